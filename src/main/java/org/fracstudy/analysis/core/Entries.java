package org.fracstudy.analysis.core;

import java.util.List;
import java.util.stream.Stream;
import org.fracstudy.analysis.exhibit.Entry;
import org.fracstudy.analysis.exhibit.Entry.Style;
import org.fracstudy.words.Words;

/**
 * A cell's numbers as the entries of a table. An entry is blank if the cell lacks the statistic, and a dash if the cell
 * failed. It shows the calibrated twin wherever there is one.
 */
public final class Entries {
    private Entries() {}

    public static Entry value(Cell cell, String statistic, Style style) {
        return entry(cell, statistic, style, List.of(), Double.NaN);
    }

    /** A statistic as the method's source gives it, whether or not there is a calibrated one. */
    public static Entry asPublished(Cell cell, String statistic, Style style) {
        if (cell.has(statistic)) {
            return new Entry.Value(cell.get(statistic), style);
        }
        return cell.ok() ? Entry.BLANK : value(cell, statistic, style);
    }

    /** An estimate, with any standard error beneath. */
    public static Entry estimate(Cell cell, String statistic) {
        return estimate(cell, statistic, cell.errorOf(statistic));
    }

    /** An estimate, with a named statistic beneath, or the two ends of an interval. */
    public static Entry estimate(Cell cell, String statistic, String... beneath) {
        return entry(cell, statistic, Style.ESTIMATE, List.of(beneath), Double.NaN);
    }

    /** A test statistic, marked by the verdict of the named p-value. */
    public static Entry test(Cell cell, String statistic, String p) {
        Entry entry = entry(cell, statistic, Style.STATISTIC, List.of(), cell.significance(p));
        return cell.rejectsAsPublished(p) && cell.significance(p) >= Cell.LEVEL
                ? noted(entry, List.of(Words.of("inference.reversed")))
                : entry;
    }

    /** Words or a time. */
    public static Entry words(Cell cell, String name) {
        String failure = cell.failure();
        return failure != null ? new Entry.Failure(failure) : Entry.words("%s", cell.words(name));
    }

    /** An entry with the cell's cautions as notes. Each table flags one entry of a cell, usually the first. */
    public static Entry flagged(Cell cell, Entry entry) {
        return noted(entry, cell.cautions());
    }

    private static Entry noted(Entry entry, List<String> reasons) {
        return entry instanceof Entry.Value v
                ? new Entry.Value(
                        v.value(),
                        v.style(),
                        v.beneath(),
                        v.p(),
                        Stream.concat(v.cautions().stream(), reasons.stream()).toList())
                : entry;
    }

    private static Entry entry(Cell cell, String statistic, Style style, List<String> beneath, double p) {
        // Every name is looked up first, so that a mistyped one throws even in a cell that failed.
        List<Double> under = beneath.stream()
                .filter(each -> cell.shows(each) && !cell.isWithheld(each))
                .map(cell::shown)
                .toList();
        boolean shown = cell.shows(statistic);
        String failure = cell.failure();
        if (failure != null) {
            return new Entry.Failure(failure);
        }
        if (!shown) {
            return Entry.BLANK;
        }
        double bound = cell.get(cell.shownName(statistic) + ".bound");
        Style printed = bound < 0 ? Style.BELOW : bound > 0 ? Style.ABOVE : style;
        return new Entry.Value(
                cell.shown(statistic), printed, under.size() == beneath.size() ? under : List.of(), p, List.of());
    }
}
