package org.fracstudy.analysis.core;

import java.util.List;
import java.util.stream.Stream;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.inference.Withheld;
import org.fracstudy.option.ConfigNames;
import org.fracstudy.words.Words;

/**
 * A cell's numbers as the entries of a table. An entry is blank if the cell lacks the statistic, and a dash if the cell
 * failed. It shows the calibrated twin wherever there is one, and that of a standard error beneath the published one. A withheld value stands as published, with a note that says
 * why, and gives no marks. A withheld interval is itself a verdict, and is not printed.
 */
public final class Entries {
    /** The weakest level that a table marks. */
    private static final double NO_STAR = 0.1;

    private Entries() {}

    /** In the style that its name calls for, as in an author's table. */
    public static TableEntry value(Cell cell, String statistic) {
        return value(cell, statistic, CellStatistic.styleOf(statistic));
    }

    public static TableEntry value(Cell cell, String statistic, Style style) {
        return entry(cell, statistic, style, List.of(), Double.NaN);
    }

    /** A statistic as the method's source gives it, whether or not there is a calibrated one. */
    public static TableEntry asPublished(Cell cell, String statistic, Style style) {
        if (cell.has(statistic)) {
            return noted(
                    new TableEntry.Value(cell.get(statistic), bounded(cell, statistic, style)),
                    whyNoVerdict(cell, Stream.of(statistic)));
        }
        return cell.ok() ? TableEntry.BLANK : value(cell, statistic, style);
    }

    /** An estimate, with any standard error beneath. */
    public static TableEntry estimate(Cell cell, String statistic) {
        return estimate(cell, statistic, cell.errorOf(statistic));
    }

    /** An estimate, with a named statistic beneath, or the two ends of an interval. */
    public static TableEntry estimate(Cell cell, String statistic, String... beneath) {
        return entry(cell, statistic, Style.ESTIMATE, List.of(beneath), Double.NaN);
    }

    /** A test statistic, marked by the verdict of the named p-value. */
    public static TableEntry test(Cell cell, String statistic, String p) {
        TableEntry entry = noted(
                entry(cell, statistic, Style.STATISTIC, List.of(), cell.significance(p)),
                whyNoVerdict(cell, Stream.of(p)));
        boolean bootstrapToo = cell.values().containsKey("bootstrap.p") && cell.rejects("bootstrap.p");
        if (cell.rejectsAsPublished(p) && cell.significance(p) >= Cell.LEVEL) {
            return noted(
                    entry,
                    List.of(Words.of(bootstrapToo ? "inference.reversed-with-bootstrap" : "inference.reversed")));
        }
        // Stars on a statistic that would earn none need a word too.
        return cell.get(p) > NO_STAR && cell.significance(p) < Cell.LEVEL
                ? noted(entry, List.of(Words.of("inference.only-calibrated")))
                : entry;
    }

    /** The entry of an estimate, marked by the verdict of the named p-value. */
    public static TableEntry marked(Cell cell, TableEntry entry, String p) {
        return entry instanceof TableEntry.Value v
                ? new TableEntry.Value(
                                v.value(), v.style(), v.beneath(), v.calibrated(), cell.significance(p), v.cautions())
                        .noted(whyNoVerdict(cell, Stream.of(p)))
                : entry;
    }

    /** Words or a time. */
    public static TableEntry words(Cell cell, String name) {
        String failure = cell.failure();
        return failure != null ? new TableEntry.Failure(failure) : TableEntry.words("%s", cell.words(name));
    }

    /** An entry with the cell's cautions as notes. Each table flags one entry of a cell, usually the first. */
    public static TableEntry flagged(Cell cell, TableEntry entry) {
        return noted(entry, cell.cautions());
    }

    static List<String> whyNoVerdict(Cell cell, Stream<String> statistics) {
        return statistics
                .flatMap(name -> cell.whyWithheld(name).stream())
                .distinct()
                .map(reason -> Words.of("inference.no-verdict", words(reason)))
                .toList();
    }

    /** Why a verdict is withheld, as a clause. */
    public static String words(Withheld reason) {
        return Words.of("inference.withheld." + ConfigNames.of(reason));
    }

    /** An entry with these clauses as notes. */
    public static TableEntry noted(TableEntry entry, List<String> reasons) {
        if (entry instanceof TableEntry.Words words && !words.text().isEmpty()) {
            return new TableEntry.Words(
                    words.text(),
                    Stream.concat(words.cautions().stream(), reasons.stream())
                            .distinct()
                            .toList());
        }
        return entry instanceof TableEntry.Value v ? v.noted(reasons) : entry;
    }

    private static Style bounded(Cell cell, String statistic, Style style) {
        double bound = cell.get(statistic + ".bound");
        return bound < 0 ? Style.BELOW : bound > 0 ? Style.ABOVE : style;
    }

    /** A calibrated standard error, if it differs from the published one. */
    private static double wider(Cell cell, String error) {
        return cell.has(error) && cell.shown(error) != cell.get(error) ? cell.shown(error) : Double.NaN;
    }

    private static TableEntry entry(Cell cell, String statistic, Style style, List<String> beneath, double p) {
        // Every name is looked up first, so that a mistyped one throws even in a cell that failed.
        List<Double> under = beneath.stream()
                .map(each ->
                        beneath.size() == 1 ? cell.get(cell.has(each) ? each : cell.shownName(each)) : cell.shown(each))
                .filter(each -> !each.isNaN())
                .toList();
        String name = cell.shownName(statistic);
        String failure = cell.failure();
        if (failure != null) {
            return new TableEntry.Failure(failure);
        }
        if (!cell.has(name)) {
            return TableEntry.BLANK;
        }

        return new TableEntry.Value(
                cell.get(name),
                bounded(cell, name, style),
                under.size() == beneath.size() ? under : List.of(),
                beneath.size() == 1 ? wider(cell, beneath.get(0)) : Double.NaN,
                p,
                whyNoVerdict(cell, Stream.concat(Stream.of(statistic), beneath.stream())));
    }
}
