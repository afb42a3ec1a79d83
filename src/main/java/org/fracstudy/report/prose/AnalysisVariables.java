package org.fracstudy.report.prose;

import static org.fracstudy.report.prose.TemplateVariables.map;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.study.Results;
import org.fracstudy.study.config.Config;
import org.fracstudy.study.data.PreparedSample;
import org.fracstudy.study.files.InputFile.Kind;
import org.fracstudy.words.Advice;

/** The analyses, their entries and their cells as templates see them. */
final class AnalysisVariables {
    private final Results results;
    private final Map<String, List<String>> owned;

    /** For each series, the number of samples that have it. */
    private final Map<String, Long> samplesWith;

    /** A user's template may ask a cell for any name, and gets nothing where there is none. */
    private final boolean builtIn;

    private AnalysisVariables(Results results, Map<String, List<String>> owned) {
        this.results = results;
        this.owned = owned;
        builtIn = results.study().inputs(Kind.TEMPLATE).isEmpty();
        samplesWith = results.study().samples().stream()
                .map(PreparedSample::sample)
                .flatMap(sample -> sample.series().keySet().stream().map(name -> List.of(name, sample.label())))
                .distinct()
                .collect(Collectors.groupingBy(pair -> pair.get(0), Collectors.counting()));
    }

    /** @param owned the ids of each entry's exhibits, by the entry's id */
    static Map<String, Object> of(Results results, Map<String, List<String>> owned) {
        var variables = new AnalysisVariables(results, owned);
        var analyses = new LinkedHashMap<String, Object>();
        results.findings().stream()
                .filter(findings -> !findings.runs().isEmpty())
                .collect(Collectors.groupingBy(
                        findings -> findings.analysis().name(), LinkedHashMap::new, Collectors.toList()))
                .forEach((name, entries) -> analyses.put(name, variables.analysis(name, entries)));
        List<String> idle = results.study().config().entries().stream()
                .map(entry -> entry.analysis().name())
                .filter(name -> !analyses.containsKey(name))
                .toList();
        return map("analyses", analyses, "idle", idle);
    }

    private Map<String, Object> analysis(String name, List<Findings<?>> all) {
        List<String> supplement = results.study().config().study().report().supplement();
        var entries = new ArrayList<Object>();
        var cells = new ArrayList<Object>();
        var undecided = new ArrayList<Object>();
        for (Findings<?> findings : all) {
            List<Map<String, Object>> own = findings.runs().stream()
                    .flatMap(run -> cells(run, cell -> !cell.isUndecided()).stream())
                    .toList();
            findings.runs()
                    .forEach(run -> undecided.addAll(
                            cells(run, cell -> !cell.withheldReasons().isEmpty())));
            entries.add(map(
                    "id", findings.id(),
                    "name", findings.name(),
                    "options", Config.plain(findings.runs().get(0).options()),
                    "cells", own,
                    "exhibits", owned.getOrDefault(findings.id(), List.of()),
                    "supplementary", supplement.contains(name) || supplement.contains(name + " " + findings.name())));
            cells.addAll(own);
        }
        boolean failed = results.failures().stream()
                .anyMatch(failure -> failure.key().analysis().equals(name));
        long unestimated = all.stream()
                .flatMap(findings -> findings.runs().stream())
                .collect(Collectors.toMap(
                        run -> run.sample().label(),
                        run -> run.cells().stream().anyMatch(Cell::ok),
                        Boolean::logicalOr))
                .values()
                .stream()
                .filter(estimated -> !estimated)
                .count();
        return map(
                "name",
                name,
                "entries",
                entries,
                "cells",
                cells,
                "undecided",
                undecided,
                "failed",
                failed,
                "unestimated",
                unestimated);
    }

    /** The chosen cells that did not fail. */
    private List<Map<String, Object>> cells(Run<?> run, Predicate<Cell> chosen) {
        Function<Map<String, ?>, Object> checked =
                values -> builtIn ? new DeclaredValues(values, run.analysis().statistics()) : values;
        Sample sample = run.sample();
        Map<String, Object> options = Config.plain(run.options());
        List<?> system = options.get("series") instanceof List<?> names ? names : List.of();
        var derived = new DerivedValues(results, run, options, system);
        return run.cells().stream()
                .filter(cell -> cell.ok() && chosen.test(cell))
                .map(cell -> map(
                        "analysis",
                        run.analysis().name(),
                        "dataset",
                        sample.dataset().id(),
                        "period",
                        sample.period().id(),
                        "sample",
                        sample.label(),
                        "elsewhere",
                        samplesWith.getOrDefault(cell.series(), 2L) > 1,
                        "entry",
                        run.name(),
                        "series",
                        cell.series(),
                        "label",
                        sample.labels().getOrDefault(cell.series(), cell.series()),
                        "labels",
                        sample.labels(),
                        "system",
                        system,
                        "dimension",
                        system.size(),
                        "spec",
                        cell.spec().toString(),
                        "settings",
                        cell.spec().settings(),
                        "options",
                        options,
                        "v",
                        checked.apply(cell.values()),
                        "shown",
                        checked.apply(shown(cell)),
                        "rejects",
                        checked.apply(verdicts(cell)),
                        "reversed",
                        checked.apply(reversals(cell)),
                        "derived",
                        derived.of(cell),
                        "unreliable",
                        facts(cell.unreliable()),
                        "words",
                        checked.apply(cell.words()),
                        "undecided",
                        cell.isUndecided(),
                        "withheld",
                        cell.withheldReasons().stream().map(Entries::words).toList(),
                        "cautions",
                        facts(cell.cautions())))
                .toList();
    }

    /** The statistics, each replaced by its calibrated twin if it has one, and without those that are withheld. */
    private static Map<String, Double> shown(Cell cell) {
        var shown = new LinkedHashMap<>(cell.values());
        cell.values().forEach((name, value) -> {
            if (name.endsWith(Cell.CALIBRATED)) {
                shown.put(name.substring(0, name.length() - Cell.CALIBRATED.length()), value);
            }
        });
        shown.keySet().removeIf(cell::isWithheld);
        return shown;
    }

    /** For each p-value, whether its test rejects. */
    private static Map<String, Boolean> verdicts(Cell cell) {
        var verdicts = new LinkedHashMap<String, Boolean>();
        shown(cell).keySet().stream()
                .filter(name -> name.equals("p") || name.endsWith(".p"))
                .forEach(p -> verdicts.put(p, cell.rejects(p)));
        return verdicts;
    }

    /** For each p-value, whether only its asymptotic form rejects. */
    private static Map<String, Boolean> reversals(Cell cell) {
        var reversals = verdicts(cell);
        reversals.replaceAll((p, rejects) -> !rejects && cell.rejectsAsPublished(p));
        return reversals;
    }

    private static List<String> facts(Collection<String> messages) {
        return messages.stream().map(Advice::fact).distinct().toList();
    }
}
