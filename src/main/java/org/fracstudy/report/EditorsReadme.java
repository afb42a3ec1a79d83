package org.fracstudy.report;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.report.folder.Manifest;
import org.fracstudy.report.render.Format;
import org.fracstudy.study.Key;
import org.fracstudy.study.Results;
import org.fracstudy.study.Study;
import org.fracstudy.study.config.StudyConfig;
import org.fracstudy.study.data.Dataset;
import org.fracstudy.study.data.PreparedDataset;
import org.fracstudy.study.files.Resources;

/** The README of an output folder, for a data editor: the program, the command, sources, failures and exhibits. */
final class EditorsReadme {
    private static final int MOST_FAILURES = 100;

    private EditorsReadme() {}

    static byte[] of(
            Results results,
            Map<String, Throwable> programErrors,
            List<Manifest.Input> inputs,
            List<Manifest.Shown> exhibits,
            Set<Format> formats) {
        Study study = results.study();
        boolean complete = inputs.stream().allMatch(input -> input.path() != null);
        boolean whole = study.config().study().copies() == StudyConfig.Copies.ORIGINALS;
        var text = new StringBuilder("# " + escape(study.config().study().title()) + "\n\n");
        text.append("""
                This folder was written by fracstudy %1$s, which needs Java 17 or later and no network.

                ## To get the program

                It is not in this folder. Ask the study's authors for any one of these, in version %1$s or later:

                - The archive `fracstudy-%1$s.zip`. Unpack it; the command is `bin/fracstudy`, or `bin\\fracstudy.cmd` on Windows.
                - The single file `fracstudy.jar`. Type `java -jar fracstudy.jar` in place of `fracstudy`.
                - The source. `make install` builds it, with a JDK, Maven and make; Maven downloads the libraries.

                Version %1$s compares every byte. Another one compares the numbers, and lists any that differ.

                ## To check it

                    fracstudy verify .%2$s

                That computes everything again from `%3$s`%4$s,
                and compares it with this folder byte for byte. To write the results afresh:

                    fracstudy run "%3$s" --data-dir %5$s --format %6$s --out ../again

                `results.csv` has every estimate at full precision, and `answers.csv` the answers to any questions.
                `manifest.json` has the settings with their defaults
                filled in, the seed, and the SHA-256 of each file.
                """.formatted(
                        Resources.version(),
                        complete ? "" : " --data-dir DIR",
                        inputs.get(0).path(),
                        complete ? " and the data in `inputs/data`" : " and the data, which you must put in DIR",
                        complete ? "inputs/data" : "DIR",
                        String.join(",", Formats.names(formats))));
        if (!whole) {
            text.append("""

                    `inputs/` holds only what the study used of each file. The manifest has the SHA-256 of each original. If you have the
                    original data, add `--data-dir` with their folder, and `verify` reads them in place of the extracts.
                    """);
        }
        if (!study.datasets().isEmpty()) {
            text.append("\n## Data\n\n| Dataset | File | Source | Copy |\n|---|---|---|---|\n");
        }
        for (PreparedDataset data : study.datasets()) {
            Dataset dataset = data.dataset();
            row(
                    text,
                    dataset.named().label(),
                    String.join(", ", dataset.fileNames()),
                    Objects.requireNonNullElse(dataset.config().source(), "not stated"),
                    !dataset.config().share()
                            ? "may not be shared"
                            : whole ? "in inputs/data" : "the columns in use, in inputs/data");
        }
        study.absent()
                .forEach(absent ->
                        text.append('\n').append(escape(absent.sentence())).append('\n'));
        failures(text, results.failures());
        programErrors(text, programErrors);
        if (!exhibits.isEmpty()) {
            text.append("\n## Tables and figures\n\n| Number | Caption | Files | Made by, in the config "
                    + "|\n|---|---|---|---|\n");
        }
        for (Manifest.Shown exhibit : exhibits) {
            String folder = exhibit.number().startsWith("Table") ? "tables/" : "figures/";
            row(text, exhibit.number(), exhibit.caption(), folder + exhibit.id() + ".*", exhibit.origin());
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static void failures(StringBuilder text, List<Results.Remark> failures) {
        text.append("\n## Failed estimates\n\n");
        if (failures.isEmpty()) {
            text.append("None.\n");
            return;
        }
        text.append("These have no rows in `results.csv`, and the report shows a dash.\n\n")
                .append("| Dataset | Period | Analysis | Series | Spec | Reason |\n|---|---|---|---|---|---|\n");
        for (Results.Remark failure : failures.subList(0, Math.min(failures.size(), MOST_FAILURES))) {
            Key key = failure.key();
            row(text, key.dataset(), key.period(), key.analysis(), key.series(), key.spec(), failure.reason());
        }
        if (failures.size() > MOST_FAILURES) {
            text.append("\n`manifest.json` lists all ").append(failures.size()).append(".\n");
        }
    }

    private static void programErrors(StringBuilder text, Map<String, Throwable> errors) {
        if (!errors.isEmpty()) {
            text.append("\n## Errors in the program\n\n")
                    .append("This folder is incomplete, because fracstudy itself failed. `run.log` has the "
                            + "details.\n\n");
            ProgramErrors.lines(errors)
                    .forEach(line -> text.append("- ").append(escape(line)).append('\n'));
        }
    }

    private static void row(StringBuilder text, String... cells) {
        text.append(Stream.of(cells).map(EditorsReadme::escape).collect(Collectors.joining(" | ", "| ", " |\n")));
    }

    private static String escape(String words) {
        return words.replaceAll("[\\\\`*_\\[\\]<>|]", "\\\\$0").replaceAll("\\s+", " ");
    }
}
