package org.fracstudy.report.author;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.study.Study;
import org.fracstudy.study.config.Mistakes;
import org.fracstudy.study.config.ReportOptions;
import org.fracstudy.study.config.TableConfig;
import org.fracstudy.study.files.InputFile;

/** What an output folder keeps of a study's .bib files: the works that are cited, each in the first file that has it. */
public final class CitedEntries {
    private final Map<List<String>, StringBuilder> byFile = new HashMap<>();

    private CitedEntries() {}

    /** Mistakes are passed over, since a run that renders nothing does not stop for them. */
    public static CitedEntries of(Study study) {
        var ignored = new Mistakes("");
        ReportOptions report = study.config().study().report();
        Set<String> keys = Stream.concat(
                        Stream.concat(
                                study.inputs(InputFile.Kind.MARKDOWN).stream().map(InputFile::text),
                                AuthorText.markdownAbstract(study).stream()),
                        Stream.concat(
                                        report.exhibits().values().stream(),
                                        report.described().values().stream().map(TableConfig::look))
                                .flatMap(each -> Stream.concat(
                                        Stream.ofNullable(each.caption()), Stream.ofNullable(each.notes()))))
                .flatMap(text -> Markdown.read(text, ignored).select("x-cite").stream())
                .flatMap(cite -> Citations.keys(cite).stream())
                .collect(Collectors.toSet());
        var entries = new LinkedHashMap<String, BibtexEntry>();
        var homes = new HashMap<String, StringBuilder>();
        var cited = new CitedEntries();
        for (InputFile file : study.inputs(InputFile.Kind.BIBLIOGRAPHY)) {
            for (BibtexEntry entry : BibtexFile.read(file.text(), ignored)) {
                entries.putIfAbsent(entry.key(), entry);
                homes.putIfAbsent(entry.key(), cited.textOf(file));
            }
        }
        entries.forEach((key, entry) -> {
            if (keys.contains(key)) {
                Objects.requireNonNull(homes.get(key))
                        .append(Bibliography.published(entry, entries).source());
            }
        });
        return cited;
    }

    public byte[] in(InputFile file) {
        return textOf(file).toString().getBytes(StandardCharsets.UTF_8);
    }

    private StringBuilder textOf(InputFile file) {
        return byFile.computeIfAbsent(
                List.of(file.request(), file.name()), key -> new StringBuilder("% The works that the study cites.\n"));
    }
}
