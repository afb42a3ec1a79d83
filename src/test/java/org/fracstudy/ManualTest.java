package org.fracstudy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs what the README and the manual tell a reader to type. */
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)\\n(.*?)^```");
    private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");
    private static final Pattern PATH_ARGUMENT = Pattern.compile(".*\\.(csv|yaml|json)|first|second|paper|output/.*");

    @TempDir
    Path folder;

    static Stream<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(Path.of("docs"))) {
            return Stream.concat(
                    Stream.of(Path.of("README.md"), Path.of("CHANGELOG.md"), Path.of("data/README.md")),
                    docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList()
                    .stream();
        }
    }

    static List<String> blocks(Path page, String language) throws IOException {
        return BLOCK.matcher(Files.readString(page))
                .results()
                .filter(block -> block.group(1).equals(language))
                .map(block -> block.group(2))
                .toList();
    }

    static String firstConfig() throws IOException {
        return blocks(Path.of("docs/config.md"), "yaml").get(0);
    }

    /** The files that the manual supposes a reader to have. */
    @BeforeEach
    void layOutFiles() throws IOException {
        List<String> lines = Files.readAllLines(Files.copy(Fixtures.SP500, folder.resolve("sp500.csv")));
        Files.copy(Path.of("data/us-macro.csv"), folder.resolve("us-macro.csv"));
        Cli.write(folder.resolve("prices.csv"), String.join("\n", lines.subList(0, 600)));
        Cli.write(folder.resolve("dax.csv"), String.join("\n", lines).replace("high,low", "Top,Bottom"));
        Cli.write(
                folder.resolve("long.csv"),
                "ticker," + lines.get(0)
                        + Stream.of("A", "B")
                                .flatMap(ticker -> lines.stream().skip(1).map(line -> "\n" + ticker + "," + line))
                                .collect(Collectors.joining()));
        Cli.write(
                folder.resolve("intro.md"),
                blocks(Path.of("docs/writing.md"), "markdown").get(0));
        Cli.write(
                folder.resolve("refs.bib"),
                blocks(Path.of("docs/writing.md"), "bibtex").get(0));
        Cli.write(folder.resolve("study.yaml"), firstConfig());
        Cli.write(
                folder.resolve("my-templates/remarks.ftl"),
                blocks(Path.of("docs/templates.md"), "ftl").get(0));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void commandsRun(Path page) throws IOException {
        for (String line : String.join("", blocks(page, "sh")).lines().toList()) {
            String[] redirected = line.replaceFirst("\\s+#.*", "").split(" > ");
            List<String> words = List.of(redirected[0].split(" +"));
            if (words.get(0).equals("make")) {
                assertThat(Files.readString(Path.of("Makefile"))).contains("\n" + words.get(1) + ":");
            } else if (words.get(0).equals("fracstudy")) {
                String out = Cli.run(inFolder(words.subList(1, words.size())))
                        .succeeds()
                        .out();
                if (redirected.length > 1) {
                    Cli.write(folder.resolve(redirected[1]), out);
                }
            }
        }
    }

    /** A test cannot change its working folder, so paths are moved instead. */
    private Object[] inFolder(List<String> words) {
        var moved = new ArrayList<>(words);
        if (words.get(0).equals("run") && !words.contains("--out")) {
            moved.addAll(List.of("--out", "output/" + words.get(1).replaceFirst("\\..*", "")));
        }
        return moved.stream()
                .map(word -> PATH_ARGUMENT.matcher(word).matches() ? folder.resolve(word) : word)
                .toArray();
    }

    /** A block without analyses replaces the same top-level keys of the manual's first config. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "docs/config.md",
                "docs/templates.md",
                "docs/answers.md",
                "docs/tutorial.md",
                "docs/writing.md",
                "docs/tables.md",
                "README.md"
            })
    void configsRun(Path page) throws IOException {
        for (String block : blocks(page, "yaml")) {
            String config = block.contains("analyses:") ? block : firstConfig() + block;
            Path file = Cli.write(folder.resolve("block.yaml"), config);
            Cli.run("run", file, "--format", "html", "--strict", "--out", folder.resolve("out"))
                    .succeeds();
        }
    }

    @Test
    void theKeysForReadingAFileWork() throws IOException {
        String datasets = blocks(Path.of("docs/data.md"), "yaml").get(0);
        Cli.run(
                        "check",
                        Cli.write(folder.resolve("block.yaml"), datasets + "analyses: [{plot: {series: [high, low]}}]"))
                .succeeds();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) throws IOException {
        String prose = BLOCK.matcher(Files.readString(page)).replaceAll("").replaceAll("`!\\[.*?`", "");
        for (var link : LINK.matcher(prose).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(Files.readAllLines(target))
                        .filteredOn(line -> line.startsWith("#"))
                        .map(heading -> heading.toLowerCase(Locale.ROOT)
                                .replaceAll("[^\\p{L}\\d -]", "")
                                .strip()
                                .replace(' ', '-'))
                        .contains(link.group(2));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "init", "check", "inspect", "verify", "diff", "schema"})
    void eachCommandsHelpHasAnExample(String command) {
        assertThat(Cli.run(command, "--help").succeeds().out()).containsPattern("Examples?:\\s+fracstudy " + command);
    }
}
