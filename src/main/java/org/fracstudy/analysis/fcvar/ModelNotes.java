package org.fracstudy.analysis.fcvar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.exhibit.Figure.Panel;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.analysis.exhibit.Text;

/** The sentences beneath a table or figure that say which model it shows. */
final class ModelNotes {
    static final String WIDENED =
            "Where restrictions put the orders on a bound, such as $b = d$, the model without them may pass "
                    + "that bound.";

    private ModelNotes() {}

    /** The series, the settings and the restrictions. */
    static <O extends Record> List<Text> of(Findings<O> findings, Function<O, FitOptions> fit) {
        var notes = new ArrayList<Text>();
        boolean one = findings.runs().stream()
                .allMatch(run -> fit.apply(run.options()).model().series().size() == 1);
        notes.add(Text.of(
                one ? "The series is %s." : "The series are %s, in that order.",
                findings.labels(options -> fit.apply(options).model().series())));
        notes.add(Text.of(
                "The model has %s.",
                findings.setting(options -> fit.apply(options).describe())));
        notes.add(initialValuesOf(findings, fit));
        notes.addAll(restrictions(findings, fit));
        return notes;
    }

    /** As {@link Findings#table}, with a column for the number of initial values if the samples differ in it. */
    static <O extends Record> TableBuilder table(
            Findings<O> findings,
            Function<O, FitOptions> fit,
            String part,
            Text caption,
            BiConsumer<Run<O>, Supplier<TableBuilder.Row>> fill) {
        if (initialValues(findings, fit).size() <= 1) {
            return findings.table(part, caption, fill);
        }
        return findings.table(part, caption, (run, rows) -> {
            int count = fit.apply(run.options()).model().initialValues();
            fill.accept(run, () -> rows.get().stub("$N$", count));
        });
    }

    static <O extends Record> Text initialValuesOf(Findings<O> findings, Function<O, FitOptions> fit) {
        List<Integer> counts = initialValues(findings, fit);
        return counts.size() == 1
                ? Text.of("There are %s initial values.", counts.get(0) == 0 ? "no" : counts.get(0))
                : Text.of("$N$ is the number of initial values.");
    }

    private static <O extends Record> List<Integer> initialValues(Findings<O> findings, Function<O, FitOptions> fit) {
        return findings.runs().stream()
                .map(run -> fit.apply(run.options()).model().initialValues())
                .distinct()
                .toList();
    }

    static <O extends Record> TableBuilder add(TableBuilder table, Findings<O> findings, Function<O, FitOptions> fit) {
        of(findings, fit).forEach(note -> table.note("%s", note));
        return table;
    }

    /** Says so if a test of restrictions had to look beyond the model's bounds. */
    static <O extends Record> void addWidening(TableBuilder table, Findings<O> findings, Function<O, FitOptions> fit) {
        if (findings.runs().stream()
                .anyMatch(run -> fit.apply(run.options()).model().widensOrders())) {
            table.note(WIDENED);
        }
    }

    /** For tables that try several ranks or lags, and so have no restrictions on α and β. */
    static <O extends Record> void add(
            TableBuilder table,
            Findings<O> findings,
            Function<O, FcvarOptions> model,
            Function<FcvarOptions, Text> settings) {
        table.note(
                "The series are %s.",
                findings.labels(options -> model.apply(options).series()));
        table.note("The model has %s.", findings.setting(model.andThen(settings)));
        if (findings.runs().stream().anyMatch(run -> model.apply(run.options()).restrictsOrders())) {
            table.note(
                    "It imposes %s.",
                    findings.setting(options -> {
                        List<Text> equations = model.apply(options).orderEquations();
                        return equations.isEmpty() ? Text.plain("nothing") : Text.list(equations, "and");
                    }));
        }
    }

    /** States the commonest restrictions once, and names the samples that have others. */
    private static <O extends Record> List<Text> restrictions(Findings<O> findings, Function<O, FitOptions> fit) {
        Map<List<Text>, List<String>> samples = findings.runs().stream()
                .collect(Collectors.groupingBy(
                        run -> fit.apply(run.options()).equations(),
                        LinkedHashMap::new,
                        Collectors.mapping(run -> run.sample().label(), Collectors.toList())));
        List<Text> usual = samples.entrySet().stream()
                .max(Comparator.comparingInt(each -> each.getValue().size()))
                .map(Map.Entry::getKey)
                .orElse(List.of());
        var notes = new ArrayList<Text>();
        if (!usual.isEmpty()) {
            notes.add(Text.of("The model imposes %s.", Text.list(usual, "and")));
        }
        samples.forEach((equations, labels) -> {
            if (!equations.equals(usual)) {
                notes.add(Text.of(
                        "In %s it imposes %s.",
                        Text.list(labels, "and"),
                        equations.isEmpty() ? "no restriction" : Text.list(equations, "and")));
            }
        });
        return notes;
    }

    /** A panel's title: its subject, after the sample's name if there are several. */
    static String title(Findings<?> findings, Run<?> run, String subject) {
        return findings.runs().size() == 1 ? subject : run.sample().label() + ": " + subject;
    }

    /** The columns of a figure with a panel for each series. */
    static int columns(List<Panel> panels) {
        return panels.size() % 3 == 0 ? 3 : 2;
    }
}
