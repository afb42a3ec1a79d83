package org.fracstudy.report.prose;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Figure;
import org.fracstudy.analysis.exhibit.Table;
import org.fracstudy.study.Results;
import org.fracstudy.study.Study;
import org.fracstudy.study.config.Config;
import org.fracstudy.study.config.ReportOptions;
import org.fracstudy.study.config.StudyConfig;
import org.fracstudy.study.data.Dataset;
import org.fracstudy.study.data.DatasetLoader;
import org.fracstudy.study.data.PreparedDataset;
import org.fracstudy.study.data.PreparedSample;
import org.fracstudy.study.files.InputFile.Kind;
import org.fracstudy.study.files.Resources;

/** What templates see. These names are a promise to users' templates: docs/templates.md lists them. */
public final class TemplateVariables {
    private TemplateVariables() {}

    /**
     * The variables of report.ftl.
     *
     * @param exhibits the exhibits of each section, by the section's name
     * @param owned the ids of each entry's exhibits, by the entry's id
     */
    public static Map<String, Object> of(
            Results results,
            List<String> sections,
            Map<String, List<Exhibit>> exhibits,
            Map<String, List<String>> owned,
            Map<String, Object> replication) {
        Study study = results.study();
        StudyConfig config = study.config().study();
        Map<String, Object> analyses = analyses(results, owned);
        Map<String, Object> model = map(
                "title",
                config.title(),
                "authors",
                config.authors(),
                "own_references",
                config.references(),
                "abstract",
                Objects.requireNonNullElse(config.synopsis(), ""),
                "date",
                config.date() == null
                        ? ""
                        : DateTimeFormatter.ofPattern("d MMMM y", Locale.UK).format(config.date()),
                "version",
                Resources.version(),
                "seed",
                Long.toString(config.seed()),
                "appendix",
                config.report().appendix() != null,
                "appendix_prefix",
                Optional.ofNullable(config.report().appendix())
                        .map(ReportOptions.Appendix::prefix)
                        .orElse(""),
                "significance_level",
                Cell.LEVEL,
                "decimals",
                config.report().decimals(),
                "sections",
                sections,
                "datasets",
                study.datasets().stream().map(TemplateVariables::dataset).toList(),
                "samples",
                study.samples().size(),
                "idle",
                study.config().entries().stream()
                        .map(entry -> entry.analysis().name())
                        .filter(name -> !analyses.containsKey(name))
                        .toList(),
                "absent",
                study.absent().stream().map(TemplateVariables::absent).toList(),
                "inputs",
                study.inputs().stream()
                        .map(file -> map("name", file.name(), "sha256", file.sha256()))
                        .toList(),
                "failed",
                results.faults().size(),
                "doubtful",
                results.cautions().stream().map(Results.Remark::key).distinct().count(),
                "analyses",
                analyses,
                "replication",
                replication);
        var listed = new LinkedHashMap<String, Object>();
        exhibits.forEach((section, own) ->
                listed.put(section, own.stream().map(TemplateVariables::exhibit).toList()));
        model.put("exhibits", listed);
        model.putAll(map(
                "chaptered",
                config.report().sections() == null,
                "supplement",
                config.report().supplement()));
        model.putAll(AnswerVariables.of(results));
        model.putAll(TemplateFunctions.of(results));
        return model;
    }

    /** A map that keeps its order, from names and values in turn. */
    public static Map<String, Object> map(Object... pairs) {
        var map = new LinkedHashMap<String, Object>();
        for (int i = 0; i < pairs.length; i += 2) {
            map.put((String) pairs[i], pairs[i + 1]);
        }
        return map;
    }

    private static Map<String, Object> dataset(PreparedDataset data) {
        Dataset dataset = data.dataset();
        var labels = new LinkedHashMap<String, String>();
        data.samples().forEach(prepared -> labels.putAll(prepared.sample().labels()));
        return map(
                "id",
                dataset.named().id(),
                "label",
                dataset.named().label(),
                "source",
                Objects.requireNonNullElse(dataset.config().source(), ""),
                "stands_in",
                !dataset.config().insteadOf().isEmpty(),
                "files",
                dataset.fileNames(),
                "formulas",
                data.formulas(),
                "labels",
                labels,
                "assumed",
                data.notes(),
                "dropped",
                data.dropped(),
                "warnings",
                data.warnings(),
                "samples",
                data.samples().stream().map(TemplateVariables::sample).toList());
    }

    private static Map<String, Object> sample(PreparedSample prepared) {
        Sample sample = prepared.sample();
        return map(
                "period", sample.period().id(),
                "label", sample.label(),
                "n", sample.size(),
                "withheld", Objects.requireNonNullElse(prepared.withheld(), ""));
    }

    private static Map<String, Object> absent(DatasetLoader.Absent absent) {
        return map("label", absent.named().label(), "files", absent.files(), "source", absent.source());
    }

    private static Map<String, Object> exhibit(Exhibit exhibit) {
        return exhibit instanceof Figure figure
                ? map(
                        "id",
                        exhibit.id(),
                        "kind",
                        "figure",
                        "rows",
                        (figure.panels().size() + figure.columns() - 1) / figure.columns())
                : map(
                        "id",
                        exhibit.id(),
                        "kind",
                        "table",
                        "rows",
                        ((Table) exhibit).rows().size());
    }

    /** By analysis, its entries and all their cells that did not fail. */
    private static Map<String, Object> analyses(Results results, Map<String, List<String>> owned) {
        var byName = new LinkedHashMap<String, List<Findings<?>>>();
        results.findings().stream()
                .filter(findings -> !findings.runs().isEmpty())
                .forEach(findings -> byName.computeIfAbsent(findings.analysis().name(), key -> new ArrayList<>())
                        .add(findings));
        // A user's template may ask for any name, and gets nothing where there is none.
        boolean builtIn = results.study().inputs(Kind.TEMPLATE).isEmpty();
        Map<String, Long> samplesWith = results.study().samples().stream()
                .map(PreparedSample::sample)
                .flatMap(sample -> sample.series().keySet().stream().map(name -> List.of(name, sample.label())))
                .distinct()
                .collect(Collectors.groupingBy(pair -> pair.get(0), Collectors.counting()));
        var analyses = new LinkedHashMap<String, Object>();
        byName.forEach((name, all) -> {
            var entries = new ArrayList<Object>();
            var cells = new ArrayList<Object>();
            for (Findings<?> findings : all) {
                var own = new ArrayList<Object>();
                findings.runs().forEach(run -> own.addAll(cells(run, builtIn, samplesWith)));
                entries.add(map(
                        "id",
                        findings.id(),
                        "name",
                        findings.name(),
                        "options",
                        Config.plain(findings.runs().get(0).options()),
                        "cells",
                        own,
                        "exhibits",
                        owned.getOrDefault(findings.id(), List.of())));
                cells.addAll(own);
            }
            boolean failed = results.failures().stream()
                    .anyMatch(failure -> failure.key().analysis().equals(name));
            analyses.put(name, map("name", name, "entries", entries, "cells", cells, "failed", failed));
        });
        return analyses;
    }

    private static List<Map<String, Object>> cells(Run<?> run, boolean builtIn, Map<String, Long> samplesWith) {
        Function<Map<String, ?>, Object> checked =
                values -> builtIn ? new DeclaredValues(values, run.analysis().statistics()) : values;
        Sample sample = run.sample();
        Map<String, Object> options = Config.plain(run.options());
        return run.cells().stream()
                .filter(Cell::ok)
                .map(cell -> map(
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
                        "unreliable",
                        List.copyOf(cell.unreliable()),
                        "words",
                        checked.apply(cell.words()),
                        "cautions",
                        cell.cautions()))
                .toList();
    }

    /** The statistics, each replaced by its calibrated twin if it has one. */
    private static Map<String, Double> shown(Cell cell) {
        var shown = new LinkedHashMap<>(cell.values());
        cell.values().forEach((name, value) -> {
            if (name.endsWith(Cell.CALIBRATED)) {
                shown.put(name.substring(0, name.length() - Cell.CALIBRATED.length()), value);
            }
        });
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
}
