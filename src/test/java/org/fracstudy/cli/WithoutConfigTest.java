package org.fracstudy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.Cli;
import org.fracstudy.Fixtures;
import org.fracstudy.Studies;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.report.OneVoice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WithoutConfigTest {
    @TempDir
    Path folder;

    private Path prices(String name) throws IOException {
        return Cli.write(
                folder.resolve(name),
                String.join("\n", Files.readAllLines(Fixtures.SP500).subList(0, 700)));
    }

    @Test
    void runsEachFileUnderItsNameAsTheConfigFromInitDoes() throws IOException {
        Path first = prices("a/it's mine.csv");
        Path second = prices("b/it's mine.csv");
        Cli.run("run", first, second, "--format", "csv", "--out", folder.resolve("plain"))
                .succeeds();
        Path config = Cli.write(
                folder.resolve("study.yaml"),
                Cli.run("init", first, second).succeeds().out());
        Cli.run("run", config, "--format", "csv", "--out", folder.resolve("configured"))
                .succeeds();

        assertThat(Files.readString(folder.resolve("plain/results.csv")))
                .contains("it's mine,all,fcvar,,unrestricted,d,", "it's mine-2,all,fcvar,,restricted,b,")
                .isEqualTo(Files.readString(folder.resolve("configured/results.csv")));
        Cli.run("verify", folder.resolve("plain")).succeeds();
    }

    @Test
    void oneSeriesGetsTheQuestionsAboutMemory() throws IOException {
        Path file = Studies.writeColumns(folder.resolve("one.csv"), "rain", new RandomStream(1, 1).normals(1500));
        assertThat(Cli.run("run", file, "--out", folder.resolve("out"))
                        .succeeds()
                        .out())
                .contains("Does rain have long memory? no (d = ", "Is rain stationary? yes");
        assertThat(answers())
                .containsExactly(
                        "one,all,long-memory,rain,no",
                        "one,all,stationary,rain,yes",
                        "one,all,mean-reverting,rain,yes");
        OneVoice.holdsIn(folder.resolve("out"));
        assertThat(Studies.text(folder.resolve("out")))
                .contains("Does rain have long memory? No. A no to long memory rules out d ≥ 1/4")
                .doesNotContain("Logarithms");
        Cli.run("verify", folder.resolve("out")).succeeds();
    }

    @Test
    void pricesAreTakenInLogarithmsAndIdleColumnsAreNamed() throws IOException {
        double[] price =
                Arrays.stream(walk(1, 300)).map(x -> 50 * FastMath.exp(x / 100)).toArray();
        Path file = Studies.writeColumns(folder.resolve("p.csv"), "price,flat", price, Vectors.ones(300));
        Cli.run("run", file, "--format", "html", "--out", folder.resolve("out")).succeeds();
        OneVoice.holdsIn(folder.resolve("out"));
        assertThat(Studies.text(folder.resolve("out")))
                .contains(
                        "Logarithms are taken of price",
                        "a mere count of the rows: flat",
                        "Is log price stationary, and do shocks to it fade? No. For shocks, a no means");
    }

    @Test
    void aFewSeriesAreOneSystem() throws IOException {
        double[] trend = walk(2, 300);
        Path file = Studies.writeColumns(
                folder.resolve("pair.csv"), "y,x", Vectors.plus(new RandomStream(3, 1).normals(300), 2, trend), trend);
        Cli.run("run", file, "--format", "html", "--out", folder.resolve("out")).succeeds();
        assertThat(answers()).hasSize(7).contains("pair,all,cointegrated,,yes");
        OneVoice.holdsIn(folder.resolve("out"));
        assertThat(Studies.text(folder.resolve("out")))
                .containsPattern("Their steadiest combination, y − (1\\.9|2\\.0)\\d+ x,")
                .contains("The number of lags in the FCVAR", "Exclusion and weak exogeneity");
    }

    @Test
    void manySeriesAreACrossSection() throws IOException {
        Path file = Studies.writeColumns(
                folder.resolve("many.csv"),
                "a,b,c,d,e,f,g,h",
                IntStream.range(0, 8).mapToObj(i -> walk(i, 120)).toArray(double[][]::new));
        Cli.run("run", file, "--format", "html", "--out", folder.resolve("out")).succeeds();
        assertThat(answers()).hasSize(24).noneMatch(row -> row.contains("cointegrated"));
        OneVoice.holdsIn(folder.resolve("out"));
        assertThat(Studies.text(folder.resolve("out")))
                .contains(
                        "Each of the 8 series is studied alone",
                        "What do the 8 series of many show together?",
                        "Our procedure for the memory of a group");
        assertThat(Cli.run("init", "data/us-macro.csv").succeeds().out()).doesNotContain("group-memory");
    }

    @Test
    void anAgencysCountriesAreAGroupWithoutItsAggregates() throws IOException {
        List<String> names =
                List.of("Chile", "Korea, Rep.", "World", "South Africa", "Peru", "Euro area", "Japan", "Chad");
        var text = new StringBuilder("Country Name,Indicator Name");
        IntStream.range(1960, 2020).forEach(year -> text.append("," + year));
        for (int i = 0; i < names.size(); i++) {
            text.append("\n\"" + names.get(i) + "\",Inflation (%)");
            Arrays.stream(new RandomStream(i, 0).normals(60)).forEach(value -> text.append("," + value));
        }
        Path file = Cli.write(folder.resolve("wb.csv"), text.toString());
        Path out = folder.resolve("out");
        String chosen = "Country Name=" + String.join(",", names.subList(0, 7));

        assertThat(Cli.run("run", file, "--where", chosen, "--format", "csv", "--out", out)
                        .succeeds()
                        .out())
                .contains(
                        "Answers" + System.lineSeparator()
                                + "  What do the 5 countries show together about Inflation (%)?",
                        "The mean leaves out 2 aggregates");
        assertThat(answers()).hasSize(21).noneMatch(row -> row.startsWith("Chad"));
        Cli.run("run", file, "--where", "Country Name=Chile,Pery", "--out", out).refuses("no row has \"Pery\"");
    }

    @Test
    void aGroupIsOfOneMeasureAndSaysWhatItsMembersAre() throws IOException {
        var text = new StringBuilder("REF_AREA,Reference area,MEASURE,Measure");
        IntStream.range(1980, 2020).forEach(year -> text.append("," + year));
        var random = new RandomStream(3, 0);
        for (String area : List.of("5R,Advanced economies", "AT,Austria", "BE,Belgium")) {
            for (String measure : List.of("P,Prices", "R,Rents", "W,Wages")) {
                text.append("\n" + area + "," + measure);
                Arrays.stream(random.normals(40)).forEach(value -> text.append("," + value));
            }
        }
        Path file = Cli.write(folder.resolve("areas.csv"), text.toString());
        assertThat(Cli.run("init", file).succeeds().out()).doesNotContain("group-memory");

        String config = """
                datasets: {a: {file: areas.csv, where: {%s}}}
                questions: [long-memory: value]
                analyses: [group-memory: {members: countries}]
                """;
        Path out = folder.resolve("out");
        Path study = Cli.write(folder.resolve("study.yaml"), config.replace("%s", "Measure: Rents"));
        assertThat(Cli.run("run", study, "--format", "csv", "--out", out)
                        .succeeds()
                        .out())
                .contains("the 3 countries and aggregates show", "Belgium:", "Their mean memory d lies between");
        Cli.run("verify", out).succeeds();
        Cli.write(study, config.replace("%s", "REF_AREA: AT"));
        assertThat(Cli.run("run", study, "--format", "csv", "--out", out)
                        .succeeds()
                        .out())
                .contains("the 3 series show");
    }

    @Test
    void codesGoByTheNamesThatTheFileGivesThem() {
        Path file = Cli.write(folder.resolve("sdmx.csv"), """
                REF_AREA,Reference area,MEASURE,Measure,UNIT_MEASURE,Unit of measure,TIME_PERIOD,OBS_VALUE
                AUT,Austria,UNE,Unemployment,PC,Per cent,2001,4.1
                AUT,Austria,UNE,Unemployment,PC,Per cent,2002,-4.4
                AUT,Austria,UNE,Unemployment,PC,Per cent,2003,4.9
                BEL,Belgium,UNE,Unemployment,PC,Per cent,2001,6.6
                BEL,Belgium,UNE,Unemployment,PC,Per cent,2002,7.5
                BEL,Belgium,UNE,Unemployment,PC,Per cent,2003,8.1
                """);

        assertThat(Cli.run("init", file).succeeds().out())
                .contains("AUT: Austria", "OBS_VALUE: Unemployment (Per cent)");
    }

    @Test
    void seriesTakesFormulasAndAMemoryWellAboveOneSuggestsDifferencing() throws IOException {
        Path file = Studies.writeColumns(
                folder.resolve("s.csv"), "level,other", FractionalFilter.difference(walk(4, 300), -0.8), walk(5, 300));
        assertThat(Cli.run("run", file, "--series", "level", "--format", "csv", "--out", folder.resolve("first"))
                        .succeeds()
                        .out())
                .contains("Study its changes instead");
        Cli.run("run", file, "--series", "step=diff(other)", "--format", "csv", "--out", folder.resolve("out"))
                .succeeds();
        assertThat(answers()).hasSize(3).contains("s,all,stationary,step,yes");
    }

    @Test
    void severalFilesAreSeveralDatasetsUnlessTheyAreJoined() throws IOException {
        Path first = dated("first.csv", walk(6, 150));
        Path second = dated("second.csv", walk(7, 150));
        Cli.run("run", first, second, "--format", "csv", "--out", folder.resolve("out"))
                .succeeds();
        assertThat(answers()).hasSize(6).anyMatch(row -> row.startsWith("second,all,stationary,value,"));
        Cli.run("run", first, second, "--join", "--format", "csv", "--out", folder.resolve("out"))
                .succeeds();
        assertThat(answers())
                .hasSize(7)
                .anyMatch(row -> row.startsWith("joined,all,cointegrated,,"))
                .anyMatch(row -> row.startsWith("joined,all,stationary,second,"));
    }

    private Path dated(String name, double[] values) {
        return Cli.write(
                folder.resolve(name),
                IntStream.range(0, values.length)
                        .mapToObj(t -> (1801 + t) + "," + values[t] + "\n")
                        .collect(Collectors.joining("", "year,value\n", "")));
    }

    private static double[] walk(int seed, int rows) {
        return FractionalFilter.difference(new RandomStream(seed, 0).normals(rows), -1);
    }

    /** The rows of answers.csv, without their evidence. */
    private List<String> answers() throws IOException {
        return Files.readAllLines(folder.resolve("out/answers.csv")).stream()
                .skip(1)
                .map(row -> String.join(",", List.of(row.split(",", -1)).subList(0, 5)))
                .toList();
    }

    @Test
    void aColumnWithTextInItIsNamedAndLeftOut() throws IOException {
        double[] x = walk(8, 80);
        Path file = Cli.write(
                folder.resolve("t.csv"),
                IntStream.range(0, 80)
                        .mapToObj(t -> (1901 + t) + "," + x[t] + "," + (t == 3 ? "see note" : x[79 - t]) + "\n")
                        .collect(Collectors.joining("", "year,good,mixed\n", "")));
        assertThat(Cli.run("run", file, "--format", "csv", "--out", folder.resolve("out"))
                        .succeeds()
                        .err())
                .contains("for a cell that is no valid number: mixed");
        assertThat(answers()).hasSize(3);
        Cli.run("run", file, "--series", "mixed", "--out", folder.resolve("out"))
                .refuses("see note");
    }
}
