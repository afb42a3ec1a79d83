package org.fracstudy.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.fracstudy.Cli;
import org.fracstudy.Folders;
import org.fracstudy.report.render.Format;
import org.fracstudy.study.Progress;
import org.fracstudy.study.RunCache;
import org.fracstudy.study.Study;
import org.fracstudy.study.Workers;
import org.fracstudy.study.files.DiskInputs;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What users stored with earlier releases must still work. Never regenerate a folder: if its numbers differ, either the
 * change is wrong, or it mends a wrong result and belongs in Corrections.
 */
class ReleasedFoldersTest {
    private static final RunCache TOUR = new RunCache();

    static Stream<Path> folders() throws IOException {
        try (Stream<Path> all = Files.list(Folders.RELEASED)) {
            return all.filter(folder -> !folder.endsWith("api")).sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("folders")
    void stillVerifies(Path folder) {
        Cli.run("verify", folder).succeeds();
    }

    /** A user may have copied all the templates, or only those that others build on, or only those of the analyses. */
    @ParameterizedTest
    @ValueSource(strings = {".*", "(classical|memory|.*-model|sources|library|summary)\\.ftl", "analyses|summary.ftl"})
    void theReleasedTemplatesStillRenderTheReleasedTour(String copied, @TempDir Path folder) throws IOException {
        FileUtils.copyDirectory(new File("src/test/resources/released-templates/0.1.0"), folder.toFile());
        for (File each : folder.resolve("templates").toFile().listFiles((parent, name) -> !name.matches(copied))) {
            FileUtils.forceDelete(each);
        }
        Path config = folder.resolve("tour.yaml");
        Files.writeString(config, "report: {templates: templates}\n", StandardOpenOption.APPEND);
        // Shows that the copy, and not the built-in template, wrote the report.
        Folders.edit(folder.resolve("templates/summary.ftl"), ">Findings<", ">Findings, as released<");

        Output output = new Workers(2)
                .call(() -> Output.of(
                        Study.load(DiskInputs.of(config, List.of(Path.of("data")))),
                        Set.of(Format.HTML),
                        Progress.SILENT,
                        TOUR));
        assertThat(output.results().failures()).isEmpty();
        assertThat(output.programErrors()).isEmpty();
        assertThat(Jsoup.parse(new String(output.files().get("report.html"), StandardCharsets.UTF_8))
                        .text())
                .contains("Findings, as released")
                .doesNotContain("NaN", "not shown here");
    }
}
