package org.fracstudy.report.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fracstudy.analysis.exhibit.Figure;
import org.fracstudy.analysis.exhibit.Figure.Axis;
import org.fracstudy.analysis.exhibit.Figure.Panel;
import org.fracstudy.analysis.exhibit.Layer;
import org.fracstudy.analysis.exhibit.Table;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.report.render.math.Formulas;
import org.fracstudy.words.Advice;
import org.fracstudy.words.Words;

/** A table as a dot-and-whisker figure: its rows down the side, a panel for each group, and a set of dots for each column. */
final class DotPlot {
    private static final int MOST_ABREAST = 3;

    private DotPlot() {}

    static Figure of(Table table, String quantity, List<Double> rules, Formulas formulas) {
        List<String> names = table.rows().stream()
                .map(row -> row.entries().stream()
                        .limit(table.stubs())
                        .map(label -> formulas.plain(((TableEntry.Words) label).text()))
                        .filter(label -> !label.isEmpty())
                        .collect(Collectors.joining(", ")))
                .toList();
        var groups = new LinkedHashMap<Text, List<Integer>>();
        drawn(table)
                .forEach(column -> groups.computeIfAbsent(
                                table.columns().get(column).group(), same -> new ArrayList<>())
                        .add(column));
        // A legend of one entry would only name the axis.
        boolean single = groups.values().stream().allMatch(columns -> columns.size() == 1);
        var panels = new ArrayList<Panel>();
        var doubts = new LinkedHashMap<String, Set<String>>();
        groups.forEach((group, columns) -> {
            var layers = new ArrayList<Layer>();
            rules.forEach(at -> layers.add(Layer.Rule.vertical("", at)));
            String heading = "";
            for (int column : columns) {
                heading = formulas.plain(table.columns().get(column).header());
                List<TableEntry> entries = table.rows().stream()
                        .map(row -> row.entries().get(column))
                        .toList();
                layers.addAll(layers(single ? "" : heading, entries));
            }
            for (int row = 0; row < names.size(); row++) {
                List<TableEntry> entries = table.rows().get(row).entries();
                for (int column : columns) {
                    for (String doubt : doubts(entries.get(column))) {
                        boolean shared = columns.stream()
                                .allMatch(other -> doubts(entries.get(other)).contains(doubt));
                        String place = Stream.of(
                                        group,
                                        shared
                                                ? Text.EMPTY
                                                : table.columns().get(column).header())
                                .filter(each -> !each.isEmpty())
                                .map(formulas::plain)
                                .collect(Collectors.joining(", "));
                        doubts.computeIfAbsent(doubt, same -> new LinkedHashSet<>())
                                .add(names.get(row) + (place.isEmpty() ? "" : " (" + place + ")"));
                    }
                }
            }
            panels.add(new Panel(
                    formulas.plain(group), Axis.linear(single ? heading : quantity), Axis.categories(names), layers));
        });
        var notes = new ArrayList<>(table.notes());
        doubts.forEach((doubt, places) -> notes.add(
                Text.worded("report.tables.doubt", Text.list(List.copyOf(places), "and"), Advice.fact(doubt))));
        boolean alike = groups.values().stream()
                        .map(columns -> columns.stream()
                                .map(column -> table.columns().get(column).header())
                                .toList())
                        .distinct()
                        .count()
                == 1;
        return new Figure(
                table.id(),
                table.caption(),
                panels,
                Math.max(1, panels.size() == 4 ? 2 : Math.min(panels.size(), MOST_ABREAST)),
                alike ? Figure.Scales.SHARED : Figure.Scales.SHARED_Y,
                notes);
    }

    /** The columns of estimates, since counts and tests would spoil their scale. If there are none, all with numbers. */
    private static List<Integer> drawn(Table table) {
        Function<Predicate<TableEntry.Value>, List<Integer>> having =
                test -> IntStream.range(table.stubs(), table.columns().size())
                        .filter(column -> table.rows().stream()
                                .anyMatch(row -> row.entries().get(column) instanceof TableEntry.Value value
                                        && test.test(value)))
                        .boxed()
                        .toList();
        List<Integer> estimates = having.apply(value -> value.style() == Style.ESTIMATE || value.style() == Style.RATE);
        return estimates.isEmpty() ? having.apply(value -> true) : estimates;
    }

    private static List<Layer> layers(String label, List<TableEntry> entries) {
        double[] values = new double[entries.size()];
        double[] ends = new double[3 * entries.size()];
        double[] heights = new double[ends.length];
        for (double[] each : List.of(values, ends, heights)) {
            Arrays.fill(each, Double.NaN);
        }
        for (int row = 0; row < values.length; row++) {
            if (entries.get(row) instanceof TableEntry.Value value) {
                values[row] = value.value();
                for (int end = 0; end < value.beneath().size(); end++) {
                    ends[3 * row + end] = value.beneath().get(end);
                    heights[3 * row + end] = row;
                }
            }
        }
        return List.of(
                new Layer.Line(label, ends, heights),
                new Layer.Points(
                        label,
                        values,
                        IntStream.range(0, values.length).asDoubleStream().toArray()));
    }

    private static List<String> doubts(TableEntry entry) {
        if (entry instanceof TableEntry.Value value) {
            return value.style() == Style.BELOW || value.style() == Style.ABOVE
                    ? value.noted(List.of(Words.of(
                                    value.style() == Style.BELOW ? "report.tables.below" : "report.tables.above")))
                            .cautions()
                    : value.cautions();
        }
        return entry instanceof TableEntry.Failure failure ? List.of(failure.reason()) : List.of();
    }
}
