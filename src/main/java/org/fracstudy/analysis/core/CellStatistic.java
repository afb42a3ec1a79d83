package org.fracstudy.analysis.core;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.numeric.Tails;

/**
 * A statistic with what belongs to it, found from its name alone: its style, standard error, interval and test.
 *
 * @param declared the statistics of the cell's analysis
 * @param confidence the level of the cell's intervals
 */
public record CellStatistic(Statistics declared, Cell cell, String name, double confidence) {
    private static final Predicate<String> P_VALUE =
            Pattern.compile("(.*\\.)?p(\\.calibrated)?").asMatchPredicate();
    private static final Predicate<String> COARSE = Pattern.compile(
                    "(.*\\.)?(statistic|loglik|aic|[bs]ic|hq|cv\\d+|t|skewness|kurtosis)")
            .asMatchPredicate();

    /** The estimates that have a test of their own. Whatever else has one is a test statistic. */
    private static final Set<String> TESTED_ESTIMATES = Set.of("d", "gap", "change", "beta");

    /** What stands beneath a value. */
    public enum Beneath {
        NOTHING,
        ERROR,
        INTERVAL
    }

    /** How a statistic prints, unless it is a count, a date or a bound. */
    public static Style styleOf(String name) {
        return P_VALUE.test(name)
                ? Style.P_VALUE
                : COARSE.test(name)
                        ? Style.STATISTIC
                        : name.startsWith("information-share.") ? Style.RATE : Style.ESTIMATE;
    }

    public boolean isTestStatistic() {
        return !P_VALUE.test(name)
                && !TESTED_ESTIMATES.contains(name)
                && ownTest().isPresent();
    }

    /** Whether marks on it say that it is not zero. */
    public boolean isEstimate() {
        return !P_VALUE.test(name) && !isTestStatistic();
    }

    /** Whether it could be a count. */
    public boolean isWhole() {
        double value = cell.get(cell.shownName(name));
        return !cell.ok() || (value == Math.rint(value) && !P_VALUE.test(name));
    }

    public boolean hasError() {
        return cell.has(error()) || cell.has(error() + Cell.CALIBRATED);
    }

    public boolean hasInterval() {
        return hasError()
                || isDate()
                || limits().filter(start -> cell.has(start + "lower")).isPresent();
    }

    public boolean hasTest() {
        return hasError() || ownTest().isPresent();
    }

    /** Whether its marks come from a calibrated test or standard error. */
    public boolean hasCalibratedTest() {
        return isCalibrated(ownTest().orElseGet(this::error));
    }

    public boolean hasCalibratedInterval() {
        return limits().map(start -> isCalibrated(start + "lower") || isCalibrated(start + "upper"))
                .orElseGet(() -> isCalibrated(error()));
    }

    private boolean isCalibrated(String statistic) {
        return cell.has(statistic + Cell.CALIBRATED);
    }

    /** As the method's source gives it. */
    public TableEntry published(boolean withError, boolean count) {
        if (cell.has(name) && cell.words().containsKey(name)) {
            return Entries.words(cell, name);
        }
        TableEntry entry = Entries.asPublished(cell, name, style(count));
        String error = cell.has(name + ".se") ? name + ".se" : error();
        return entry instanceof TableEntry.Value value && withError && cell.has(error)
                ? new TableEntry.Value(
                        value.value(), value.style(), List.of(cell.get(error)), Double.NaN, value.cautions())
                : entry;
    }

    /** As verdicts take it. A withheld p-value, standard error, limit or choice is a dash, lest it be read as the calibrated one. */
    public TableEntry entry(Beneath beneath, boolean marks, boolean count) {

        if (cell.isWithheld(name)) {
            return new TableEntry.Failure(whyNone(name).get(0));
        }
        if (isDate()) {
            return date(beneath == Beneath.INTERVAL);
        }
        TableEntry plain = Entries.value(cell, name, style(count));
        if (!(plain instanceof TableEntry.Value value)) {
            return plain;
        }
        TableEntry.Value under = switch (beneath) {
            case NOTHING -> value;
            case ERROR -> (TableEntry.Value) Entries.estimate(cell, name, error());
            case INTERVAL -> interval(value);
        };
        TableEntry.Value tested = marks ? tested(value) : value;
        return new TableEntry.Value(
                        value.value(), value.style(), under.beneath(), under.calibrated(), tested.p(), under.cautions())
                .noted(tested.cautions());
    }

    private Style style(boolean count) {
        return count ? Style.COUNT : isTestStatistic() ? Style.STATISTIC : styleOf(name);
    }

    private TableEntry.Value interval(TableEntry.Value value) {
        Optional<String> start = limits();
        if (start.isPresent()) {
            return (TableEntry.Value) Entries.estimate(cell, name, start.get() + "lower", start.get() + "upper");
        }
        double reach = Math.abs(Tails.normalQuantile((1 - confidence) / 2)) * cell.shown(error());
        return new TableEntry.Value(
                        value.value(),
                        value.style(),
                        Double.isNaN(reach) ? List.of() : List.of(value.value() - reach, value.value() + reach),
                        Double.NaN,
                        value.cautions())
                .noted(whyNone(error()));
    }

    private TableEntry.Value tested(TableEntry.Value value) {
        Optional<String> own = ownTest();
        if (own.isPresent() && !(isEstimate() && cell.isWithheld(error()))) {
            return isEstimate()
                    ? marked(value, cell.significance(own.get()), own.get())
                    : (TableEntry.Value) Entries.test(cell, name, own.get());
        }
        double error = cell.shown(error());
        double p = error > 0 ? 2 * Tails.normal(Math.abs(value.value()) / error) : Double.NaN;
        return marked(value, p, error());
    }

    private TableEntry.Value marked(TableEntry.Value value, double p, String source) {
        return new TableEntry.Value(value.value(), value.style(), List.of(), p, whyNone(source));
    }

    private List<String> whyNone(String statistic) {
        return Entries.whyNoVerdict(cell, Stream.of(statistic));
    }

    private boolean isDate() {
        return cell.words().containsKey(cell.shownName(name));
    }

    private TableEntry date(boolean withInterval) {
        String shown = cell.shownName(name);
        // The calibration chose another number of breaks, and this is not one of them.
        if (shown.equals(name)
                && declared.declares("breaks")
                && cell.has("breaks" + Cell.CALIBRATED)
                && cell.shown("breaks") != cell.get("breaks")) {
            return TableEntry.BLANK;
        }
        String interval = withInterval && name.startsWith("break")
                ? cell.words().getOrDefault(name.equals("break") ? "interval.1" : name.replace("break", "interval"), "")
                : "";
        return TableEntry.words("%s%s", cell.words(shown), interval.isEmpty() ? "" : " [" + interval + "]");
    }

    private String error() {
        return name.equals("d") && declared.declares("se") ? "se" : cell.errorOf(name);
    }

    /** What stands before "lower" and "upper" in the names of its interval's ends. */
    private Optional<String> limits() {
        return Stream.of(
                        "set." + name + ".",
                        name + ".",
                        name.equals("d") ? "set." : "?",
                        name.equals("d") || name.equals("gap") ? "" : "?")
                .filter(start -> declared.declares(start + "lower"))
                .findFirst();
    }

    /** The name of its p-value, if the analysis has one. */
    private Optional<String> ownTest() {
        String other = switch (name) {
            case "d" -> "zero.p";
            case "lr", "q", "change" -> "p";
            case "gap" -> limits().isPresent() ? "p" : "";
            default -> name.replaceFirst("(statistic|dm)$", "p").replace(Cell.CALIBRATED, "");
        };
        return Stream.of(name + ".p", other)
                .filter(P_VALUE)
                .filter(declared::declares)
                .findFirst();
    }
}
