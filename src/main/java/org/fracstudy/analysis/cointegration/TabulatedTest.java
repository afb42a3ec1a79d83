package org.fracstudy.analysis.cointegration;

import java.util.List;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;

/** The cells, columns and notes of a test whose p-value comes from a simulated table. */
public final class TabulatedTest {
    private TabulatedTest() {}

    /** Gives the caution of a key if a test has no p-value, since it is outside the table and was not calibrated. */
    public static void explainMissing(Cell cell, String p, String outsideTable) {
        if (!cell.has(p) && !cell.has(p + Cell.CALIBRATED)) {
            cell.caution(outsideTable);
        }
    }

    /** Adds the statistic with the cell's cautions, its 5% critical value and its p-value. */
    public static TableBuilder.Row put(
            TableBuilder.Row row, String header, Cell cell, String statistic, String prefix) {
        return row.put(header, Entries.flagged(cell, Entries.test(cell, statistic, prefix + "p")))
                .put("5%", Entries.value(cell, prefix + "cv5", Style.STATISTIC))
                .put("$p$", Entries.value(cell, prefix + "p", Style.P_VALUE));
    }

    /** The note for a table with a column of critical values. */
    public static <O extends Record> TableBuilder note(TableBuilder table, Findings<O> findings) {
        return note(
                table,
                findings,
                findings.calibrated()
                        ? "cointegration.simulated.critical-values"
                        : "cointegration.simulated.p-values-too");
    }

    /** Says where the values come from, and whether a sample is longer than the table. */
    public static <O extends Record> TableBuilder note(TableBuilder table, Findings<O> findings, String sourceKey) {
        table.note(sourceKey);
        List<Integer> longest = findings.runs().stream()
                .flatMap(run -> run.cells().stream()
                        .filter(cell ->
                                cell.get("table-length") < run.sample().size() - 1)) // Differencing costs a row.
                .map(cell -> (int) cell.get("table-length"))
                .distinct()
                .toList();
        return longest.isEmpty() ? table : table.note("cointegration.simulated.beyond-table", Text.list(longest, "or"));
    }
}
