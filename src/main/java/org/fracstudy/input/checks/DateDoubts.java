package org.fracstudy.input.checks;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fracstudy.input.columns.Dates;
import org.fracstudy.input.columns.ParsedTable;
import org.fracstudy.input.table.DateNotation;
import org.fracstudy.input.table.DateSource;
import org.fracstudy.input.text.CellText;
import org.fracstudy.input.text.DateText;
import org.fracstudy.input.text.DateText.Span;
import org.fracstudy.input.text.Role;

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
            doubts.add("The dates fall from Sunday to Thursday, and may be a day early. Set `time-zone` to that "
                    + "of the market.");
        }
        if (dates != null
                && entries.length > 2
                && Arrays.stream(entries).allMatch(entry -> mayBeFiscalYear(source.dates, entry))) {
            doubts.add("Dates such as 2001-02 are read as months, but look like fiscal years. If they are, write "
                    + "each as its first year.");
        }
        if (source.mayHaveStataDays && dates != null && dates.column.is(Role.QUARTER)) {
            doubts.add("The numbers under " + dates.column.label()
                    + " are read as a spreadsheet's days. If 20011 is a quarter, write it as 2001Q1.");
        } else if (source.mayHaveStataDays) {
            doubts.add("The dates are read as a spreadsheet's days. If Stata wrote them, they are 60 years later. "
                    + "Set `date-numbers` to spreadsheet-days or stata-days.");
        }
        return doubts;
    }

    private static boolean mayBeFiscalYear(Dates dates, int entry) {
        if (dates.spans()[entry] != Span.MONTH || dates.days()[entry] == DateText.INVALID) {
            return false;
        }
        LocalDate month = LocalDate.ofEpochDay(dates.days()[entry]);
        return month.getMonthValue() == (month.getYear() + 1) % 100;
    }
}
