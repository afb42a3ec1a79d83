package org.fracstudy.analysis.cointegration;

import java.util.List;
import java.util.Optional;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.exhibit.Entry.Style;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.cointegration.Significance;

/** The cells, columns and notes of a test whose p-value comes from a simulated table. */
public final class TabulatedTest {
    private TabulatedTest() {}

    /**
     * Records p, the critical values and the length they are for, or says that there is no p-value. Any calibration
     * comes first.
     */
    public static void record(Cell cell, String prefix, Optional<Significance> significance, String coverage) {
        if (significance.isEmpty()) {
            if (!cell.has(prefix + "p" + Cell.CALIBRATED)) {
                cell.caution("there is no p-value, because the simulated table covers only " + coverage);
            }
            return;
        }
        Significance found = significance.get();
        cell.put(prefix + "p", found.pValue());
        if (found.bounded()) {
            cell.put(prefix + "p.bound", found.pValue() < 0.5 ? -1 : 1);
        }
        cell.put(prefix + "cv1", found.onePercent())
                .put(prefix + "cv5", found.fivePercent())
                .put(prefix + "cv10", found.tenPercent())
                .put("table-length", found.length());
    }

    /** Adds the statistic with the cell's cautions, its 5% critical value and its p-value. */
    public static TableBuilder.Row put(
            TableBuilder.Row row, String header, Cell cell, String statistic, String prefix) {
        return row.put(header, cell.flagged(cell.test(statistic, prefix + "p")))
                .put("5%", cell.entry(prefix + "cv5", Style.STATISTIC))
                .put("$p$", cell.entry(prefix + "p", Style.P_VALUE));
    }

    /** The note for a table with a column of critical values. */
    public static <O extends Record> TableBuilder note(TableBuilder table, Findings<O> findings) {
        return note(table, findings, findings.calibrated() ? "The critical values" : "Critical values and $p$-values");
    }

    /** Says where the values come from, and whether a sample is longer than the table. */
    public static <O extends Record> TableBuilder note(TableBuilder table, Findings<O> findings, String subject) {
        table.note(subject + " are simulated from Gaussian data without serial correlation.");
        List<Integer> longest = findings.runs().stream()
                .flatMap(run -> run.cells().stream()
                        .filter(cell ->
                                cell.get("table-length") < run.sample().size() - 1)) // Differencing costs a row.
                .map(cell -> (int) cell.get("table-length"))
                .distinct()
                .toList();
        return longest.isEmpty()
                ? table.note("They allow for the length of the sample.")
                : table.note(
                        "The simulation ends at %s rows, and a longer sample gets the values of that length.",
                        Text.list(longest, "or"));
    }
}
