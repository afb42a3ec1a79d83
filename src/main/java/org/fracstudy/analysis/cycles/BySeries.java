package org.fracstudy.analysis.cycles;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Spec;
import org.fracstudy.analysis.core.Timeline;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Figure.Panel;
import org.fracstudy.analysis.exhibit.Figure.Scales;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.analysis.exhibit.Text;

/** Lays out findings series by series. A sample is named only where a series is in more than one. */
record BySeries<O extends Record>(Findings<O> findings, Function<O, List<SeriesName>> series) {
    /** One series in one sample. */
    record Item<O extends Record>(Run<O> run, SeriesName series, String title) {
        Cell cell() {
            return run.cell(series);
        }

        Cell cell(Spec spec) {
            return run.cell(series, spec);
        }

        O options() {
            return run.options();
        }

        Timeline timeline() {
            return run.sample().timeline();
        }

        /** A row under this series' heading. */
        TableBuilder.Row rowIn(TableBuilder table) {
            return table.row(Text.plain(title));
        }

        /** The series' only row. */
        TableBuilder.Row onlyRowIn(TableBuilder table) {
            return table.row(Text.EMPTY).stub("Series", title);
        }
    }

    List<Item<O>> items() {
        var items = new ArrayList<Item<O>>();
        for (Run<O> run : findings.runs()) {
            for (SeriesName name : series.apply(run.options())) {
                long samples = findings.runs().stream()
                        .filter(other -> series.apply(other.options()).contains(name))
                        .count();
                String label = run.sample().labelOf(name);
                items.add(new Item<>(run, name, samples > 1 ? run.sample().label() + ": " + label : label));
            }
        }
        return items;
    }

    TableBuilder table(String part, Text caption, BiConsumer<Item<O>, TableBuilder> fill) {
        var table = new TableBuilder(findings.idOf(part), findings.titled(caption));
        items().forEach(item -> fill.accept(item, table));
        return table;
    }

    List<Exhibit> figures(String part, Text caption, Function<Item<O>, Optional<Panel>> draw, Text... notes) {
        List<Panel> panels =
                items().stream().map(draw).flatMap(Optional::stream).toList();
        return findings.figures(part, caption, panels, panels.size() <= 4 ? 2 : 3, Scales.FREE, notes);
    }
}
