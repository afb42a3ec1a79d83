package org.fracstudy.cli;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fracstudy.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every size apart from the data's has a limit: what is at it passes, and what is beyond it is refused. */
class SizeLimitsTest {
    private static final String STUDY = "datasets: {d: sunspots.csv}\nanalyses: [gph: {series: SUNACTIVITY}]\n";

    @TempDir
    Path folder;

    private Cli check(String yaml) {
        return Cli.run("check", Cli.write(folder.resolve("study.yaml"), yaml), "--data-dir", "data");
    }

    private Cli checkText(String markdown) {
        Cli.write(folder.resolve("text.md"), markdown);
        return check(STUDY + "report: {sections: [text.md]}");
    }

    private static String items(int count, IntFunction<String> item) {
        return IntStream.rangeClosed(1, count).mapToObj(item).collect(Collectors.joining(", "));
    }

    @Test
    void formulas() {
        checkText("$x" + " ".repeat(1998) + "y$").succeeds();
        checkText("<!-- a\nb -->\n\n$x" + " ".repeat(1999) + "y$").refuses("text.md, line 4", "2,000 characters");
        checkText("$$x" + " ".repeat(4999) + "y$$").refuses("5,000 characters");
        checkText("From $5 " + "word ".repeat(500) + "to $6.").succeeds();
        checkText("Text <!-- never closed").refuses("comment that never closes");
    }

    @Test
    void depthOfMarkdown() {
        for (String level : List.of("> ", "- ")) {
            checkText(level.repeat(40) + "word").succeeds();
            checkText(level.repeat(41) + "word").refuses("over 40 deep");
            checkText(level.repeat(5000) + "word").refuses("over 40 deep");
        }
        checkText("**".repeat(41) + "word" + "**".repeat(41)).refuses("over 40 deep");
    }

    @ParameterizedTest
    @CsvSource({
        "a.md, sections: [a.md], 1",
        "a.bib, bibliography: a.bib, 20",
        "mine/a.ftl, templates: mine, 2",
        "a.ttf, fonts: a.ttf, 48",
        "a.pdf, appendix: {append-to: a.pdf}, 48"
    })
    void files(String name, String key, int mebibytes) throws IOException {
        try (var file = new RandomAccessFile(Cli.write(folder.resolve(name), "").toFile(), "rw")) {
            file.setLength((mebibytes << 20) + 1);
        }
        check(STUDY + "report: {" + key + "}").refuses(name, "limit of " + mebibytes + " MiB");
    }

    @Test
    void theConfig() {
        check(STUDY + "title: " + "x".repeat(20_001)).refuses("line 3", "20,000 characters");
        check(STUDY.replace("SUNACTIVITY", "SUNACTIVITY, bandwidths: [" + items(1001, i -> "" + (i + 1)) + "]"))
                .refuses("'bandwidths' has 1001 items");
        check(STUDY + "questions: [" + items(1001, i -> "stationary: SUNACTIVITY") + "]")
                .refuses("limit of 1000 items");
        check(STUDY.replace(
                                "gph: {series: SUNACTIVITY}",
                                items(10, i -> "gph: {series: SUNACTIVITY, name: n" + i + "}"))
                        + "periods: {" + items(10_001, i -> "p" + i + ": {from: 1800}") + "}")
                .refuses("limit of 100,000");
    }

    @Test
    void aTemplateThatNeverEnds() {
        Cli.write(folder.resolve("mine/data.ftl"), "<#list 1.. as i>" + "x".repeat(10_000) + "</#list>");
        Path config = Cli.write(folder.resolve("study.yaml"), STUDY + "report: {templates: mine}");
        Cli.run("run", config, "--data-dir", "data", "--format", "html", "--out", folder.resolve("out"))
                .refuses("16 million", "data.ftl");
    }
}
