package org.fracstudy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fracstudy.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the commands say of a guess and of a slip of the pen. */
class GuessesAndSlipsTest {
    @TempDir
    Path folder;

    private Path data(String name, String header, IntFunction<String> row) {
        return Cli.write(
                folder.resolve(name),
                IntStream.range(0, 40)
                        .mapToObj(t -> row.apply(t) + "\n")
                        .collect(Collectors.joining("", header + "\n", "")));
    }

    private Path study(String rest) {
        data("x.csv", "Year;x", t -> (1980 + t) + "/" + (1981 + t) + ";" + t * t % 17 + ",5");
        return Cli.write(folder.resolve("study.yaml"), "datasets: {a: x.csv}\nanalyses: [adf: {series: x}]\n" + rest);
    }

    @Test
    void runPrintsTheAssumptionsThatBearOnTheResults() {
        assertThat(Cli.run("run", study(""), "--format", "csv", "--out", folder.resolve("out"))
                        .succeeds()
                        .err())
                .contains(
                        "assumed: x.csv: Dates are in \"Year\", as fiscal years",
                        "assumed: x.csv: Numbers have a decimal comma (`decimal`).")
                .doesNotContain("semicolons");
    }

    private Path prices(String name, int split) {
        return data(name, "Date,High,Low,Close,Adj Close", t -> {
            int adjusted = 50 + t * t % 17;
            int close = t < 20 ? split * adjusted : adjusted;
            return LocalDate.of(2020, 1, 1).plusDays(t) + "," + (close + 2) + "," + (close - 1) + "," + close + ","
                    + adjusted;
        });
    }

    @Test
    void aStudyWithoutAConfigDoesNotCrossASplit() {
        assertThat(Cli.run("init", prices("a.csv", 4), prices("b.csv", 1), "--join")
                        .succeeds()
                        .out())
                .contains("log(a.adjusted)", "log(b.adjusted)");
        assertThat(Cli.run("init", folder.resolve("a.csv")).succeeds().out())
                .contains("log(high * adjusted / close)", "log(low * adjusted / close)");
        assertThat(Cli.run("init", folder.resolve("b.csv")).succeeds().out()).contains("high: log(high)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "question: long-memory, series: xx|Did you mean 'x'?",
                "question: long-memory, dataset: [a, b]|no dataset 'b'",
                "question: long-memory, period: late|no period 'late'",
                "rejects: true, analysis: adf, statistic: p, spec: levle|Did you mean 'level'?",
                "rejects: true, analysis: adf, statistic: p, series: y|no series 'y'",
                "value: 1, analysis: adf, statistic: lag|Did you mean 'lags'?"
            })
    void aClaimThatMatchesNothingIsAMistake(String claim, String cure) {
        Cli.run("check", study("questions: [long-memory: x]\nclaims: [{says: So., " + claim + "}]"))
                .refuses("line 4", cure);
    }

    @Test
    void aMisspeltMacroIsAMistake() {
        Path study = study(
                "report: {templates: mine}\nclaims: [{says: So., rejects: true, analysis: adf, statistic: p, spec: lev*}]");
        Path template = Cli.write(folder.resolve("mine/answers.ftl"), "\n<#macro evidnce group>Mine</#macro>");
        Cli.run("check", study).refuses("answers.ftl, line 2", "Did you mean 'evidence'?");
        Cli.write(template, "<#macro evidence group><@evidense group/></#macro>");
        Cli.run("check", study).refuses("no macro 'evidense'", "Did you mean 'evidence'?");
        Cli.write(
                template,
                "<#macro evidence group><@evidences/></#macro><#macro evidences>Mine</#macro><#-- <@evidense/> -->");
        Cli.run("check", study).succeeds();
    }
}
