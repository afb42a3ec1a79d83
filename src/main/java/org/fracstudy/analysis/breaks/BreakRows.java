package org.fracstudy.analysis.breaks;

import java.util.List;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Timeline;

/** The breaks that a search found, each as the last row of the old regime. */
public record BreakRows(List<Integer> rows) {
    /** Records "break", or "break.1", "break.2" and so on, and keeps the rows for {@link BreakDatesAnalysis}. */
    public Cell putIn(Cell cell, String prefix, Timeline time) {
        for (int i = 0; i < rows.size(); i++) {
            cell.putTime(prefix + (rows.size() == 1 ? "break" : "break." + (i + 1)), time, rows.get(i));
        }
        return cell.keep(this);
    }
}
