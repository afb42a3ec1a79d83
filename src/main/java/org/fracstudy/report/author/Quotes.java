package org.fracstudy.report.author;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.analysis.exhibit.Table;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.question.Doubts;
import org.fracstudy.report.render.table.TableNumbers;
import org.fracstudy.study.Key;
import org.fracstudy.study.Results;
import org.fracstudy.study.config.ExhibitConfig;
import org.fracstudy.study.config.ReportOptions;
import org.fracstudy.words.Words;

/** Prints the results of a study for a sentence, as its tables print them. */
public final class Quotes {
    private static final Pattern P_VALUE = Pattern.compile("(.*\\.)?p(\\.calibrated)?");

    private static final Pattern STANDARD_ERROR = Pattern.compile("(.*[.-])?se");
    private static final Pattern END_OF_INTERVAL = Pattern.compile("(.*\\.)?(lower|upper)|(earliest|latest)\\.\\d+");

    private static final Pattern POWER = Pattern.compile("\\$10\\^\\{(.+)\\}\\$");

    private static final int ROUND_DIGITS = 8;

    private final Results results;
    private final int decimals;
    /** An entry holds a cell's number to the last bit, which tells it from all others unless it is round. */
    private final Map<Double, Printed> printed = new HashMap<>();

    private record Printed(TableEntry.Value entry, int decimals) {}

    /** With the exhibits as the analyses made them. */
    public Quotes(Results results, Collection<Exhibit> exhibits) {
        this.results = results;
        ReportOptions options = results.study().config().study().report();
        decimals = options.decimals();
        for (Exhibit exhibit : exhibits) {
            if (exhibit instanceof Table table) {
                int own = Optional.ofNullable(options.exhibits().get(table.id()))
                        .map(ExhibitConfig::decimals)
                        .orElse(decimals);
                table.rows().stream().flatMap(row -> row.entries().stream()).forEach(entry -> {
                    if (entry instanceof TableEntry.Value number && !isRound(number.value())) {
                        printed.putIfAbsent(number.value(), new Printed(number, own));
                    }
                });
            }
        }
    }

    /**
     * Why a row of results.csv is quoted only on request. A withheld interval would be read as a verdict, and so would
     * the date of a break that the calibrated tests do not find.
     */
    public Optional<String> refusal(Key key) {
        boolean unconfirmed = results.timeOf(key).isPresent()
                && results.value(key.withStatistic("breaks" + Cell.CALIBRATED)) != null
                && !shown(key, QuoteStyle.PLAIN).statistic().endsWith(Cell.CALIBRATED);
        if (unconfirmed) {
            return Optional.of(Words.of("report.quote.other-breaks"));
        }
        return END_OF_INTERVAL.matcher(key.statistic()).matches() ? withheld(key) : Optional.empty();
    }

    /** Why no verdict rests on a row, if none does. */
    public Optional<String> withheld(Key key) {
        return results.cellOf(key)
                .flatMap(cell -> cell.whyWithheld(key.statistic()))
                .map(reason -> Words.of("inference.no-verdict", Entries.words(reason)));
    }

    public Quote of(Key key) {
        return of(key, QuoteStyle.PLAIN);
    }

    public Quote asPublished(Key key) {
        return of(key, QuoteStyle.PUBLISHED);
    }

    /** The row that is printed for a key. A table gives a standard error both ways, and the published one first. */
    Key shown(Key key, QuoteStyle style) {
        Key twin = key.withStatistic(key.statistic() + Cell.CALIBRATED);
        boolean keepsOwn = style.published() || (isError(key) && results.value(key) != null);
        return keepsOwn || results.value(twin) == null ? key : twin;
    }

    Quote of(Key asked, QuoteStyle style) {
        Key key = shown(asked, style);
        double filed = Objects.requireNonNull(results.value(key));
        List<String> cautions = cautions(key, filed, style);
        Optional<String> time = results.timeOf(key);
        if (time.isPresent()) {
            return new Quote("=", time.get(), "\\mbox{" + time.get() + "}", cautions);
        }
        double value = style.applied(filed);
        Printed inTable = printed.get(filed);
        int usual = inTable == null ? decimals : inTable.decimals();
        Style kind = P_VALUE.matcher(key.statistic()).matches()
                ? Style.P_VALUE
                : inTable != null ? inTable.entry().style() : isWhole(filed) ? Style.COUNT : Style.ESTIMATE;
        int places = Objects.requireNonNullElse(style.decimals(), style.percent() ? Math.max(0, usual - 2) : usual);
        double side = Objects.requireNonNullElse(results.value(key.withStatistic(key.statistic() + ".bound")), 0.0);
        if (side == 0 && kind == Style.P_VALUE) {
            // With fewer than two decimals, a p-value could not be held against 5%.
            places = style.percent() ? places : Math.max(2, places);
            double least = BigDecimal.ONE
                    .movePointLeft(places + (style.percent() ? 2 : 0))
                    .doubleValue();
            side = filed < least ? -1 : 0;
            value = style.applied(Math.max(least, filed));
        }
        if (side != 0) {
            // A bound is never rounded, which could make it false.
            int needed = new BigDecimal(Numbers.exact(value)).scale();
            return Quote.of(
                    side * style.factor().signum() < 0 ? "<" : ">",
                    Numbers.rounded(value, Math.max(0, needed)),
                    style.percent(),
                    cautions);
        }
        String number;
        if (style.decimals() == null && kind == Style.COUNT && isWhole(value)) {
            number = Numbers.rounded(value, 0);
        } else if (style.decimals() == null && !style.scales() && kind != Style.P_VALUE) {
            number = inOneLine(new TableNumbers(usual).of(value, kind));
        } else {
            number = Numbers.inSentence(value, places, usual);
        }
        return Quote.of("=", number, style.percent(), cautions);
    }

    /** A table sets a power of ten as a formula. */
    private static String inOneLine(Text number) {
        return POWER.matcher(number.toString()).replaceAll(power -> "10" + Numbers.raised(power.group(1)));
    }

    private List<String> cautions(Key key, double filed, QuoteStyle style) {
        var cautions = new LinkedHashSet<String>();
        withheld(key).ifPresent(cautions::add);
        results.cellOf(key).ifPresent(cell -> cautions.addAll(Doubts.of(cell, key.statistic())));
        Optional.ofNullable(printed.get(filed))
                .ifPresent(inTable -> cautions.addAll(inTable.entry().cautions()));
        Key twin = key.withStatistic(key.statistic() + Cell.CALIBRATED);
        Double wider = results.value(twin);
        if (isError(key) && !style.published() && wider != null && wider != filed) {
            cautions.add(
                    Words.of("report.quote.calibrated-error", of(twin, style).text()));
        }
        return List.copyOf(cautions);
    }

    private static boolean isError(Key key) {
        return STANDARD_ERROR.matcher(key.statistic()).matches();
    }

    /** As counts, settings, bounds and shares of replicates are. */
    private static boolean isRound(double value) {
        return new BigDecimal(Numbers.exact(value)).precision() <= ROUND_DIGITS;
    }

    private static boolean isWhole(double value) {
        return value == Math.rint(value);
    }
}
