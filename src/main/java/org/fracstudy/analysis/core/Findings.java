package org.fracstudy.analysis.core;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Figure;
import org.fracstudy.analysis.exhibit.Figure.Panel;
import org.fracstudy.analysis.exhibit.Figure.Scales;
import org.fracstudy.analysis.exhibit.Table;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.analysis.exhibit.Text;

/**
 * What one config entry found in all its samples, and the way to lay that out as tables and figures.
 *
 * @param id the entry's part of an exhibit id, such as "fcvar-restricted"
 */
public record Findings<O extends Record>(Analysis<O> analysis, String id, String name, List<Run<O>> runs) {
    private static final int MOST_NAMED = 6;
    private static final int PANEL_ROWS_PER_PAGE = 5;

    /** The analysis's tables and figures, with each note of the cells beneath the first table unless another has it. */
    public List<Exhibit> exhibits() {
        var exhibits = new ArrayList<>(runs.isEmpty() ? List.of() : analysis.exhibits(this));
        if (!exhibits.isEmpty()) {
            Stream<Text> own = runs.stream()
                    .flatMap(run -> run.cells().stream())
                    .flatMap(cell -> cell.notes().stream())
                    .filter(note ->
                            exhibits.stream().noneMatch(each -> each.notes().contains(note)));
            Exhibit first = exhibits.stream()
                    .filter(Table.class::isInstance)
                    .findFirst()
                    .orElse(exhibits.get(0));
            exhibits.set(
                    exhibits.indexOf(first),
                    first.withNotes(Stream.concat(first.notes().stream(), own)
                            .distinct()
                            .toList()));
        }
        return exhibits;
    }

    /** Whether any cell has a calibrated statistic. */
    public boolean calibrated() {
        return runs.stream()
                .flatMap(run -> run.cells().stream())
                .flatMap(cell -> cell.values().keySet().stream())
                .anyMatch(name -> name.endsWith(Cell.CALIBRATED));
    }

    public List<Run<O>> successes() {
        return runs.stream().filter(Run::ok).toList();
    }

    /** These findings in the samples that pass a test. */
    public Findings<O> where(Predicate<Run<O>> test) {
        return new Findings<>(analysis, id, name, runs.stream().filter(test).toList());
    }

    /** The series that an option names in any sample, as a caption lists them. */
    public Text labels(Function<O, List<SeriesName>> series) {
        List<String> labels = runs.stream()
                .flatMap(run -> series.apply(run.options()).stream().map(run.sample()::labelOf))
                .distinct()
                .toList();
        return labels.size() > MOST_NAMED ? Text.of("%s series", labels.size()) : Text.list(labels, "and");
    }

    /** Panels in a row of a grid with one panel for each sample: a dataset's periods stand side by side. */
    public int gridColumns() {
        int periods = byDataset().stream().mapToInt(List::size).max().orElse(1);
        return periods == 2 || periods == 4 || (periods == 1 && runs.size() <= 4) ? 2 : 3;
    }

    /** The runs of each dataset. */
    public Collection<List<Run<O>>> byDataset() {
        return runs.stream()
                .collect(Collectors.groupingBy(run -> run.sample().dataset(), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /** A setting for a note: its commonest value, then any other with its samples, as in "1 (but in DAX, 2)". */
    public Text setting(Function<O, ?> setting) {
        var samples = new LinkedHashMap<Object, List<String>>();
        runs.forEach(run -> samples.computeIfAbsent(setting.apply(run.options()), value -> new ArrayList<>())
                .add(run.sample().label()));
        var cases = new ArrayList<>(samples.entrySet());
        cases.sort(Comparator.comparingInt(each -> -each.getValue().size()));
        Text usual = cases.isEmpty() ? Text.EMPTY : Text.of("%s", cases.get(0).getKey());
        return cases.stream()
                .skip(1)
                .map(each -> Text.worded("core.setting.exception", Text.list(each.getValue(), "and"), each.getKey()))
                .reduce((some, next) -> Text.of("%s; %s", some, next))
                .map(exceptions -> Text.worded("core.setting.usual", usual, exceptions))
                .orElse(usual);
    }

    /**
     * A table with the samples down the side. For each run that did not fail whole, {@code fill} takes as many rows as
     * it needs from the supplier; they come already named. A single sample is named in the caption instead.
     *
     * @param part tells this entry's exhibits apart; empty for the main one
     */
    public TableBuilder table(String part, Text caption, BiConsumer<Run<O>, Supplier<TableBuilder.Row>> fill) {
        Text title = runs.size() == 1
                ? Text.of("%s (%s)", titled(caption), runs.get(0).sample().label())
                : titled(caption);
        var table = new TableBuilder(idOf(part), title);
        int datasets = byDataset().size();
        for (Run<O> run : runs) {
            var rows = new SampleRows(table, run.sample(), datasets, runs.size());
            if (run.failure() == null) {
                fill.accept(run, rows);
            } else {
                rows.get().fail(run.failure());
            }
        }
        return table;
    }

    /** Panels as figures of at most a page each: none if there are no panels. */
    public List<Exhibit> figures(
            String part, Text caption, List<Panel> panels, int columns, Scales scales, Text... notes) {
        int perPage = columns * PANEL_ROWS_PER_PAGE;
        int pages = (panels.size() + perPage - 1) / perPage;
        var figures = new ArrayList<Exhibit>();
        for (int page = 0; page < pages; page++) {
            List<Panel> some = panels.subList(page * perPage, Math.min(panels.size(), (page + 1) * perPage));
            figures.add(new Figure(
                    idOf(part) + (page == 0 ? "" : "-" + (page + 1)),
                    pages == 1 ? titled(caption) : Text.of("%s (%s of %s)", titled(caption), page + 1, pages),
                    some,
                    Math.min(columns, panels.size()),
                    scales,
                    List.of(notes)));
        }
        return figures;
    }

    public String idOf(String part) {
        return part.isEmpty() ? id : id + "-" + part;
    }

    /** The caption with the entry's name, if it has one. */
    public Text titled(Text caption) {
        return name.isEmpty() ? caption : Text.of("%s: %s", caption, name);
    }

    /** Names a sample on its first row: by dataset and period, leaving out whichever does not vary. */
    private static final class SampleRows implements Supplier<TableBuilder.Row> {
        private final TableBuilder table;
        private final Sample sample;
        private final int datasets;
        private final int samples;
        private boolean first = true;

        SampleRows(TableBuilder table, Sample sample, int datasets, int samples) {
            this.table = table;
            this.sample = sample;
            this.datasets = datasets;
            this.samples = samples;
        }

        @Override
        public TableBuilder.Row get() {
            boolean named = first;
            first = false;
            if (samples == 1) {
                return table.row(Text.EMPTY);
            }
            if (datasets == samples) {
                return table.row(Text.EMPTY).stub("Data", named ? sample.label() : "");
            }
            return table.row(Text.plain(sample.dataset().label()))
                    .stub("Period", named ? sample.period().label() : "");
        }
    }
}
