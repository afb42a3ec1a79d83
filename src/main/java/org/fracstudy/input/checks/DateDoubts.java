package org.fracstudy.input.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fracstudy.input.columns.Dates;
import org.fracstudy.input.columns.ParsedTable;
import org.fracstudy.input.table.DateNotation;
import org.fracstudy.input.table.DateSource;
import org.fracstudy.input.text.CellText;

/** Looks for signs that the dates of a series were misread. */
public final class DateDoubts {
    private DateDoubts() {}

    /** The doubts about some entries, given in the order of the file. */
    public static List<String> of(ParsedTable source, int[] entries) {
        List<String> doubts = new ArrayList<>();
        int turns = source.isStacked()
                ? 0
                : Dates.turns(Arrays.stream(entries)
                        .map(entry -> source.dates.days()[entry])
                        .toArray());
        if (turns > 0) {
            doubts.add("The rows are out of date order in " + CellText.count(turns, "place")
                    + ", and were sorted. Check that no day and month are swapped.");
        }
        DateSource dates = source.dateSource;
        if (dates != null && source.dates.isDayEarly(entries, dates.notation == DateNotation.UNIX)) {
            doubts.add(
                    "The dates fall from Sunday to Thursday, and may be a day early. Unless the market trades on those days, set `time-zone` to its zone.");
        }
        if (source.mayHaveStataDays) {
            doubts.add("The dates are read as a spreadsheet's days. If Stata wrote them, they are 60 years later. "
                    + "Set `date-numbers` to spreadsheet-days or stata-days.");
        }
        return doubts;
    }
}
