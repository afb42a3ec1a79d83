package org.fracstudy.analysis.breaks;

import java.util.List;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Timeline;
import org.fracstudy.analysis.exhibit.Text;

/** The breaks that a search found, each as the last row of the old regime. */
public record BreakRows(List<Integer> rows) {
    /**
     * Records "break", or "break.1", "break.2" and so on, and all of them as the words "dates". It keeps the rows for
     * {@link BreakDatesAnalysis}.
     *
     * @param twin what ends each name: nothing, or {@link Cell#CALIBRATED}
     */
    public Cell putIn(Cell cell, String prefix, String twin, Timeline time) {
        for (int i = 0; i < rows.size(); i++) {
            cell.putTime(prefix + (rows.size() == 1 ? "break" : "break." + (i + 1)) + twin, time, rows.get(i));
        }
        return cell.putWords(
                        prefix + "dates",
                        Text.list(rows.stream().map(time::label).toList(), "and")
                                .toString())
                .keep(this);
    }
}
