package org.fracstudy.report.answers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Figure;
import org.fracstudy.analysis.exhibit.Figure.Axis;
import org.fracstudy.analysis.exhibit.Figure.Panel;
import org.fracstudy.analysis.exhibit.Figure.Scales;
import org.fracstudy.analysis.exhibit.Layer;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.analysis.persistence.GroupMemoryAnalysis;
import org.fracstudy.analysis.persistence.PersistenceAnalysis;
import org.fracstudy.question.Answer;
import org.fracstudy.question.AnswerGroup;
import org.fracstudy.question.Doubts;
import org.fracstudy.question.Estimate;
import org.fracstudy.question.GroupAnswer;
import org.fracstudy.question.Question;
import org.fracstudy.question.Reason;

/** The figure and the tables of the answers. */
public final class AnswerExhibits {
    /** More names than this do not fit on the first page. */
    private static final int MOST_NAMED = 32;

    private AnswerExhibits() {}

    public static List<Exhibit> exhibits(List<GroupAnswer> together, List<AnswerGroup> groups) {
        List<Answer> all =
                groups.stream().flatMap(group -> group.answers().stream()).toList();
        var exhibits = new ArrayList<Exhibit>();
        figure(all, together).ifPresent(exhibits::add);
        table(
                        "answers-memory",
                        "The answers about each series",
                        all.stream()
                                .filter(each -> each.question().isOfOneSeries())
                                .toList())
                .ifPresent(exhibits::add);
        table(
                        "answers-cointegration",
                        "The answers about cointegration",
                        all.stream()
                                .filter(each -> each.question() == Question.COINTEGRATED)
                                .toList())
                .ifPresent(exhibits::add);
        return exhibits;
    }

    private static Optional<Exhibit> figure(List<Answer> all, List<GroupAnswer> together) {
        Map<Boolean, List<Estimate>> byGap = all.stream()
                .flatMap(answer -> answer.estimates().stream())
                .distinct()
                .collect(Collectors.partitioningBy(Estimate::isGap));
        List<Estimate> memories = ordered(Objects.requireNonNull(byGap.get(false)));
        var gaps = new ArrayList<>(ordered(Objects.requireNonNull(byGap.get(true))));
        List<Sample> order = memories.stream().map(each -> each.run().sample()).toList();
        // Panels in one order can share their names.
        gaps.sort(Comparator.comparingInt(each -> order.indexOf(each.run().sample())));
        var panels = new ArrayList<Panel>();
        var notes = new ArrayList<Text>();
        if (!memories.isEmpty()) {
            Panel panel = panel(memories, "Memory d", 0, 0.5, 1);
            panels.add(
                    together.size() == 1 && memories.stream().allMatch(together.get(0)::covers)
                            ? withMean(panel, together.get(0).cell(), memories.size())
                            : panel);
            notes.add(Text.worded("report.answers.memory-rules"));
        }
        if (memories.stream().anyMatch(Estimate::reachesLimit)) {
            notes.add(Text.worded("questions.figure.limit"));
        }
        if (memories.stream().anyMatch(Estimate::isPrecise)
                && !memories.stream().allMatch(Estimate::isPrecise)) {
            notes.add(Text.worded("questions.figure.vague"));
        }
        // One gap beside several memories would be a panel for one number.
        if (gaps.size() > (memories.size() > 2 ? 1 : 0)) {
            panels.add(panel(gaps, "Gap b", 0));
            notes.add(Text.worded("report.answers.gap"));
        }
        return panels.isEmpty()
                ? Optional.empty()
                : Optional.of(new Figure(
                        "answers",
                        Text.of(
                                Stream.concat(memories.stream(), gaps.stream()).anyMatch(Estimate::isPrecise)
                                        ? "The estimates behind the answers, with 95% intervals"
                                        : "The 95% intervals behind the answers"),
                        panels,
                        panels.size(),
                        Scales.FREE,
                        notes));
    }

    /** In the study's order, since intervals that overlap allow no ranking. Those too many to name go by their lower ends. */
    private static List<Estimate> ordered(List<Estimate> estimates) {
        return estimates.size() <= MOST_NAMED
                ? estimates
                : estimates.stream()
                        .sorted(Comparator.comparingDouble(Estimate::lower).thenComparingDouble(Estimate::upper))
                        .toList();
    }

    /** Adds the group's mean and its interval to those of its members. */
    private static Panel withMean(Panel panel, Cell group, int count) {
        boolean named = count <= MOST_NAMED;
        double first = named ? -0.5 : 0.5;
        double last = first + count;
        double lower = group.get("lower");
        double upper = group.get("upper");
        double[] span = {first, last};
        double[] mean = {group.get("d"), group.get("d")};
        var layers = new ArrayList<>(panel.layers());
        String label = "95% interval of the group’s mean";
        if (GroupMemoryAnalysis.isPrecise(group)) {
            layers.add(new Layer.Line("The group’s mean", named ? mean : span, named ? span : mean));
            label = "Its 95% interval";
        }
        // Many intervals would hide a band.
        layers.add(
                named
                        ? new Layer.Region(
                                label, new double[] {lower, upper, upper, lower}, new double[] {first, first, last, last
                                })
                        : new Layer.Line(label, new double[] {first, last, Double.NaN, first, last}, new double[] {
                            lower, lower, Double.NaN, upper, upper
                        }));
        return new Panel(panel.title(), panel.x(), panel.y(), layers);
    }

    private static Panel panel(List<Estimate> estimates, String quantity, double... rules) {
        boolean named = estimates.size() <= MOST_NAMED;
        boolean oneLabel = estimates.stream().map(Estimate::label).distinct().count() == 1;
        boolean byLabel = estimates.stream().map(Estimate::label).distinct().count() == estimates.size();
        double[] places = IntStream.range(0, estimates.size())
                .mapToDouble(i -> named ? i : i + 1)
                .toArray();
        int[] precise = IntStream.range(0, places.length)
                .filter(i -> estimates.get(i).isPrecise())
                .toArray();
        double[] values = Arrays.stream(precise)
                .mapToDouble(i -> estimates.get(i).value())
                .toArray();
        double[] marked = Arrays.stream(precise).mapToDouble(i -> places[i]).toArray();
        double[] ends = estimates.stream()
                .flatMapToDouble(each -> DoubleStream.of(each.lower(), each.upper(), Double.NaN))
                .toArray();
        double[] across = Arrays.stream(places)
                .flatMap(at -> DoubleStream.of(at, at, Double.NaN))
                .toArray();
        var layers = new ArrayList<Layer>();
        Arrays.stream(rules).forEach(at -> layers.add(new Layer.Rule("", named, at)));
        layers.add(named ? new Layer.Line("", ends, across) : new Layer.Line("", across, ends));
        layers.add(named ? new Layer.Points("", values, marked) : new Layer.Points("", marked, values));
        List<String> names = estimates.stream()
                .map(each -> oneLabel
                        ? each.run().sample().label()
                        : byLabel ? each.label() : each.run().sample().label() + ": " + each.label())
                .toList();
        String title = oneLabel ? estimates.get(0).label() : "";
        return named
                ? new Panel(title, Axis.linear(quantity), Axis.categories(names), layers)
                : new Panel(
                        title,
                        Axis.count("Intervals, in the order of their lower ends"),
                        Axis.linear(quantity),
                        layers);
    }

    /** A row for each series or system in each sample. One row would only repeat the text. */
    private static Optional<Exhibit> table(String id, String caption, List<Answer> answers) {
        var rows = new ArrayList<>(answers.stream()
                .collect(Collectors.groupingBy(
                        each -> List.of(
                                each.ask().dataset(),
                                each.ask().period(),
                                each.ask().series()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
        if (rows.size() < 2) {
            return Optional.empty();
        }
        boolean oneLabel = answers.stream().map(Answer::label).distinct().count() == 1;
        boolean oneSample = answers.stream().map(Answer::sample).distinct().count() == 1;
        var table = new TableBuilder(
                id,
                oneLabel || oneSample
                        ? Text.of(
                                "%s (%s)",
                                caption,
                                oneLabel
                                        ? answers.get(0).label()
                                        : answers.get(0).sample())
                        : Text.plain(caption));
        var reasons = new ArrayList<Reason>();
        for (List<Answer> own : rows) {
            var row = table.row(Text.EMPTY);
            if (!oneSample) {
                row.stub("Data", own.get(0).sample());
            }
            if (!oneLabel) {
                row.stub("Series", own.get(0).label());
            }
            own.get(0)
                    .estimates()
                    .forEach(estimate -> row.put(
                                    estimate.isGap() ? "$\\hat b$" : "$\\hat d$",
                                    estimate.isPrecise()
                                            ? Entries.noted(
                                                    new TableEntry.Value(estimate.value(), TableEntry.Style.ESTIMATE),
                                                    Doubts.of(estimate.cell(), "d"))
                                            : TableEntry.words(""))
                            .group(estimate.isGap() ? "95% interval for $b$" : "95% interval for $d$")
                            .put("From", lowerEnd(estimate))
                            .put("To", PersistenceAnalysis.end(estimate.cell(), "upper"))
                            .group(""));
            own.forEach(answer -> row.put(answer.question().heading(), verdict(answer, reasons)));
            own.stream()
                    .map(Answer::halfLifeBound)
                    .filter(bound -> !bound.isEmpty())
                    .forEach(bound -> row.put("Least half-life", TableEntry.words("%s", bound)));
        }
        if (answers.stream().flatMap(each -> each.estimates().stream()).anyMatch(each -> !each.isPrecise())) {
            table.note("questions.table.vague");
        }
        answers.stream()
                .filter(each -> !each.halfLifeBound().isEmpty())
                .findFirst()
                .ifPresent(each -> table.note(
                        each.question().isOfOneSeries() ? "questions.table.half-life" : "persistence.half-life"));
        reasons.forEach(reason -> table.note("report.answers.because", reasons.indexOf(reason) + 1, reason.words()));
        return Optional.of(table.build());
    }

    /** It bears the doubts about an estimate that is too vague to print. */
    private static TableEntry lowerEnd(Estimate estimate) {
        TableEntry end = PersistenceAnalysis.end(estimate.cell(), "lower");
        return estimate.isPrecise() ? end : Entries.noted(end, Doubts.of(estimate.cell(), "d"));
    }

    private static TableEntry verdict(Answer answer, List<Reason> reasons) {
        if (answer.reason() == Reason.INTERVAL) {
            return TableEntry.words("%s", answer.verdict().key());
        }
        if (!reasons.contains(answer.reason())) {
            reasons.add(answer.reason());
        }
        return TableEntry.words("%s$^{%s}$", answer.verdict().key(), reasons.indexOf(answer.reason()) + 1);
    }
}
