package org.fracstudy.study.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.analysis.Analyses;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.study.config.RecordShape.Property;
import org.junit.jupiter.api.Test;

/** The reference page and the schema are generated from the options. {@code make docs} writes them afresh. */
class ReferenceTest {
    private static final Path PAGE = Path.of("docs/reference.md");
    private static final Path SCHEMA = Path.of("config/schema.json");

    private final StringBuilder page = new StringBuilder();

    /** The rows printed so far, under the heading of each table. */
    private final Map<String, Set<String>> printed = new LinkedHashMap<>();

    @Test
    void theCommittedFilesAreCurrent() throws IOException {
        if (Boolean.getBoolean("fracstudy.rewrite")) {
            Files.writeString(PAGE, new ReferenceTest().page());
            Files.writeString(SCHEMA, ConfigSchema.json());
        }
        assertThat(Files.readString(PAGE)).as("run make docs").isEqualTo(page());
        assertThat(Files.readString(SCHEMA)).as("run make docs").isEqualTo(ConfigSchema.json());
    }

    @Test
    void everyAnalysisHasATemplateAndLeavesTheCommonKeysAlone() {
        for (Analysis<?> analysis : Analyses.ALL) {
            assertThat(Path.of("templates/analyses", analysis.name() + ".ftl")).exists();
            assertThat(RecordShape.of(analysis.options()).keys())
                    .extracting(Property::name)
                    .doesNotHaveDuplicates()
                    .doesNotContainAnyElementsOf(
                            RecordShape.of(AnalysisEntry.Common.class).names());
        }
    }

    private String page() {
        page.append("""
                # Config reference

                Every key that a config can have. [Writing a config](config.md) shows how they work together. A list of one
                item needs no brackets. This page is generated from the program's options by `make docs`.

                Each analysis lists the [statistics](output.md#resultscsv) that it can write. There `#` stands for a whole number,
                and `{a,b}` for `a` or `b`.

                ## The study
                """);
        keys(RecordShape.of(StudyConfig.class), "");
        page.append("\n## `questions`\n\n")
                .append(QuestionEntry.DOC)
                .append(" [Questions and answers](answers.md) lists them.\n");
        keys(RecordShape.of(QuestionEntry.Subjects.class), "questions");
        page.append("\n## `analyses`\n\n")
                .append(Config.ANALYSES_DOC)
                .append(" Every analysis also takes these keys:\n");
        keys(RecordShape.of(AnalysisEntry.Common.class), "analyses");
        for (Analysis<?> analysis : Analyses.ALL) {
            page.append("\n### `")
                    .append(analysis.name())
                    .append("`\n\n")
                    .append(analysis.description())
                    .append('\n');
            if (!analysis.statistics().names().isEmpty()) {
                page.append(analysis.statistics().names().stream()
                        .collect(Collectors.joining("`, `", "\nStatistics: `", "`.\n")));
            }
            keys(RecordShape.of(analysis.options()), analysis.name());
        }
        page.append("\n## `overrides`\n\n").append(Config.OVERRIDES_DOC).append('\n');
        keys(RecordShape.of(AnalysisEntry.Where.class), "overrides");
        return page.toString();
    }

    /** The keys under a heading, which is empty for the study's own, and then the keys within them. */
    private void keys(RecordShape record, String heading) {
        var own = new ArrayList<>(record.keys());
        String shared = takeShared(own);
        if (!own.isEmpty()) {
            page.append("\n| Key | Takes | Default | Meaning |\n|---|---|---|---|\n");
            own.forEach(key -> page.append(row(key)));
        }
        if (!shared.isEmpty()) {
            page.append(own.isEmpty() ? "\nIt takes " : "\nIt also takes ")
                    .append(shared)
                    .append(".\n");
        }
        if (!heading.isEmpty()) {
            printed.put(heading, own.stream().map(ReferenceTest::row).collect(Collectors.toSet()));
        }
        for (Property key : own) {
            for (RecordShape inner : key.shape().records()) {
                String path = heading.isEmpty() ? key.name() : heading + "." + key.name();
                page.append("\n#### `").append(path).append("`\n");
                if (inner.type() == FileConfig.class) {
                    page.append("\nEach takes `file`, and the keys above from `ticker` to `intraday`.\n");
                } else {
                    keys(inner, path);
                }
            }
        }
    }

    /** Removes the keys whose rows an earlier table has, and names them with links. A single row is not worth a link. */
    private String takeShared(List<Property> keys) {
        var clauses = new StringJoiner("; ");
        while (true) {
            String home = "";
            List<Property> most = List.of();
            for (var table : printed.entrySet()) {
                List<Property> same = keys.stream()
                        .filter(key -> table.getValue().contains(row(key)))
                        .toList();
                if (same.size() > most.size()) {
                    home = table.getKey();
                    most = same;
                }
            }
            if (most.size() < 2) {
                return clauses.toString();
            }
            keys.removeAll(most);
            clauses.add(most.stream()
                            .map(key -> "`" + key.name() + "`" + (key.required() ? " (required)" : ""))
                            .collect(Collectors.joining(", "))
                    + " as in [`" + home + "`](#" + home.replace(".", "") + ")");
        }
    }

    private static String row(Property key) {
        String fallback = key.option().fallback();
        return Stream.of(
                        "`" + key.name() + "`",
                        key.shape().describe(),
                        key.required() ? "required" : fallback.isEmpty() ? "" : "`" + fallback + "`",
                        key.option().doc())
                .map(cell -> cell.replace("|", "\\|"))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
