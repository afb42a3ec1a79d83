package org.fracstudy.analysis.memory;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Spec;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Figure.Panel;
import org.fracstudy.analysis.exhibit.Figure.Scales;
import org.fracstudy.analysis.exhibit.Text;

/** Figures with a panel for each series in each sample, drawn from one of the series' cells. */
final class SeriesPanels {
    private static final int COLUMNS = 2;

    /** Draws one panel. */
    interface Drawing<O extends Record> {
        Panel panel(String title, Run<O> run, Cell cell);
    }

    private SeriesPanels() {}

    static <O extends Record> List<Exhibit> figures(
            Findings<O> findings,
            Function<O, List<SeriesName>> seriesOf,
            Spec spec,
            String part,
            Text caption,
            Scales scales,
            Drawing<O> drawing,
            Text... notes) {
        var panels = new ArrayList<Panel>();
        for (Run<O> run : findings.runs()) {
            List<SeriesName> all = seriesOf.apply(run.options());
            for (SeriesName series : all) {
                Cell cell = run.cell(series, spec);
                if (cell.ok()) {
                    String label = run.sample().label();
                    panels.add(drawing.panel(
                            all.size() == 1
                                    ? label
                                    : label + ": " + run.sample().labelOf(series),
                            run,
                            cell));
                }
            }
        }
        return findings.figures(part, caption, panels, Math.max(1, Math.min(COLUMNS, panels.size())), scales, notes);
    }
}
