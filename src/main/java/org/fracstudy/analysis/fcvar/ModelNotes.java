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

    private ModelNotes() {}

    /** The series, the settings and the restrictions. */
    static <O extends Record> List<Text> of(Findings<O> findings, Function<O, FitOptions> fit) {
        var notes = new ArrayList<Text>();
        boolean one = findings.runs().stream()
                .allMatch(run -> fit.apply(run.options()).model().series().size() == 1);
        notes.add(Text.worded(
                one ? "fcvar.model.one-series" : "fcvar.model.ordered-series",
                findings.labels(options -> fit.apply(options).model().series())));
        notes.add(Text.worded(
                "fcvar.model.settings",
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
        if (counts.size() != 1) {
            return Text.worded("fcvar.model.initial-values-column");
        }
        return counts.get(0) == 0
                ? Text.worded("fcvar.model.no-initial-values")
                : Text.worded("fcvar.model.initial-values", counts.get(0));
    }

    private static <O extends Record> List<Integer> initialValues(Findings<O> findings, Function<O, FitOptions> fit) {
        return findings.runs().stream()
                .map(run -> fit.apply(run.options()).model().initialValues())
                .distinct()
                .toList();
    }

    static <O extends Record> TableBuilder add(TableBuilder table, Findings<O> findings, Function<O, FitOptions> fit) {
        of(findings, fit).forEach(table::note);
        return table;
    }

    /** Says so if a test of restrictions had to look beyond the model's bounds. */
    static <O extends Record> void addWidening(TableBuilder table, Findings<O> findings, Function<O, FitOptions> fit) {
        if (findings.runs().stream()
                .anyMatch(run -> fit.apply(run.options()).model().widensOrders())) {
            table.note("fcvar.model.widened");
        }
    }

    /** For tables that try several ranks or lags, and so have no restrictions on α and β. */
    static <O extends Record> void add(
            TableBuilder table,
            Findings<O> findings,
            Function<O, FcvarOptions> model,
            Function<FcvarOptions, Text> settings) {
        table.note(
                "fcvar.model.series",
                findings.labels(options -> model.apply(options).series()));
        table.note("fcvar.model.settings", findings.setting(model.andThen(settings)));
        if (findings.runs().stream().anyMatch(run -> model.apply(run.options()).restrictsOrders())) {
            table.note("fcvar.model.imposes-on-orders", findings.setting(options -> {
                List<Text> equations = model.apply(options).orderEquations();
                return equations.isEmpty() ? Text.worded("fcvar.model.nothing") : Text.list(equations, "and");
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
            notes.add(Text.worded("fcvar.model.imposes", Text.list(usual, "and")));
        }
        samples.forEach((equations, labels) -> {
            if (!equations.equals(usual)) {
                notes.add(
                        equations.isEmpty()
                                ? Text.worded("fcvar.model.free-elsewhere", Text.list(labels, "and"))
                                : Text.worded(
                                        "fcvar.model.imposes-elsewhere",
                                        Text.list(labels, "and"),
                                        Text.list(equations, "and")));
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
