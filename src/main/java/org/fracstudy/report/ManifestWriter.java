package org.fracstudy.report;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.report.folder.Manifest;
import org.fracstudy.report.prose.TemplateVariables;
import org.fracstudy.report.render.Format;
import org.fracstudy.study.Results;
import org.fracstudy.study.Study;
import org.fracstudy.study.Task;
import org.fracstudy.study.config.AnalysisEntry;
import org.fracstudy.study.config.Config;
import org.fracstudy.study.config.JsonLayout;
import org.fracstudy.study.config.Mistakes;
import org.fracstudy.study.files.InputFile;
import org.fracstudy.study.files.Resources;
import org.jspecify.annotations.Nullable;

/** Writes manifest.json. */
final class ManifestWriter {
    private ManifestWriter() {}

    static byte[] write(
            Results results,
            Set<Format> formats,
            List<Manifest.Input> inputs,
            List<Manifest.Shown> exhibits,
            List<Manifest.Quoted> quotes,
            SortedMap<String, byte[]> files) {
        Study study = results.study();
        var outputs = new TreeMap<String, String>();
        Set<@Nullable String> copies = inputs.stream().map(Manifest.Input::path).collect(Collectors.toSet());
        files.forEach((path, bytes) -> {
            if (!copies.contains(path)) {
                outputs.put(path, InputFile.sha256(bytes));
            }
        });
        return JsonLayout.bytes(TemplateVariables.map(
                "format",
                Manifest.FORMAT,
                "program",
                "fracstudy",
                "version",
                Resources.version(),
                "seed",
                study.config().study().seed(),
                "formats",
                Formats.names(formats),
                "config",
                resolved(study),
                "inputs",
                inputs.stream().map(Manifest.Input::plain).toList(),
                "outputs",
                outputs,
                "exhibits",
                exhibits.stream()
                        .map(each -> TemplateVariables.map(
                                "id", each.id(), "number", each.number(), "made-by", each.origin()))
                        .toList(),
                "quotes",
                quotes.stream().map(Manifest.Quoted::plain).toList(),
                "absent",
                study.absent().stream().map(absent -> absent.named().id()).toList(),
                "assumed",
                study.datasets().stream()
                        .flatMap(each -> each.notes().stream()
                                .map(note -> each.dataset().named().label() + ": " + note))
                        .toList(),
                "warnings",
                study.warnings(),
                "failures",
                remarks(results.failures()),
                "cautions",
                remarks(results.cautions())));
    }

    /**
     * The config with every default filled in, and one override for each sample whose options differ from its entry's.
     */
    private static Map<String, Object> resolved(Study study) {
        Map<String, Object> config = Config.plain(study.config().study());
        var bases = new IdentityHashMap<AnalysisEntry<?>, Map<String, Object>>();
        var analyses = new ArrayList<Object>();
        for (AnalysisEntry<?> entry : study.config().entries()) {
            Map<String, Object> options = entry.resolve(List.of(), new Mistakes(""))
                    .map(base -> Config.plain(base.options()))
                    .orElse(Map.of());
            bases.put(entry, options);
            Map<String, Object> keys = Config.plain(entry.common());
            keys.putAll(options);
            analyses.add(Map.of(entry.analysis().name(), keys));
        }
        var overrides = new ArrayList<Object>();
        for (Task<?> task : study.tasks()) {
            Map<String, Object> base = Objects.requireNonNull(bases.get(task.entry()));
            Map<String, Object> own = Config.plain(task.options());
            var changed = new LinkedHashMap<String, @Nullable Object>(
                    Map.of("name", task.entry().common().name()));
            Stream.concat(base.keySet().stream(), own.keySet().stream())
                    .filter(key -> !Objects.equals(base.get(key), own.get(key)))
                    .forEach(key -> changed.put(key, own.get(key)));
            if (changed.size() > 1) {
                Sample sample = task.prepared().sample();
                overrides.add(TemplateVariables.map(
                        "dataset",
                        sample.dataset().id(),
                        "period",
                        sample.period().id(),
                        task.entry().analysis().name(),
                        changed));
            }
        }
        config.put("questions", study.config().plainQuestions());
        config.put("analyses", analyses);
        config.put("overrides", overrides);
        return config;
    }

    private static List<Map<String, Object>> remarks(List<Results.Remark> remarks) {
        return remarks.stream()
                .map(remark -> TemplateVariables.map(
                        "cell", String.join(",", remark.key().fields().subList(0, 5)), "reason", remark.reason()))
                .toList();
    }
}
