package org.fracstudy.study.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fracstudy.Studies.value;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.fracstudy.Cli;
import org.fracstudy.Studies;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.api.Fracstudy;
import org.fracstudy.study.Key;
import org.fracstudy.study.Results;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One file whose columns differ in length: a and b run from 1861 to 2000, and late from 1901. */
class OwnRowsTest {
    private static final String DATA = "datasets: {d: d.csv}\n";
    private static final String OWN = DATA + "sample: own\n";
    private static final String TWO = "analyses: [{adf: {series: a}}, {descriptive: {series: late}}]\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writeData() {
        var random = new Random(7);
        var text = new StringBuilder("year,a,b,late\n");
        double walk = 0;
        for (int year = 1861; year <= 2000; year++) {
            walk += random.nextGaussian();
            double late = walk + random.nextGaussian();
            text.append(
                    year + "," + walk + "," + (walk + random.nextGaussian()) + "," + (year > 1900 ? late : "") + "\n");
        }
        Cli.write(folder.resolve("d.csv"), text.toString());
    }

    private Results run(String yaml) {
        return Studies.run(folder, yaml);
    }

    private static Map<Key, Double> estimates(Results results) {
        var rows = new LinkedHashMap<>(results.rows());
        rows.keySet().removeIf(key -> key.analysis().equals("sample"));
        return rows;
    }

    @Test
    void aColumnThatCutsTheSampleOfOthersIsNamedWithTheRowsAndTheCure() {
        Results results = run(DATA + TWO);

        assertThat(value(results, "d,all,sample,,,n")).isEqualTo(100);
        assertThat(results.study().warnings())
                .singleElement()
                .asString()
                .contains("'late' cuts 40 rows between 1861 and 1900", "adf (a)", "`sample: own`")
                .doesNotContain("descriptive");
    }

    @Test
    void nothingIsSaidWhereNoAnalysisLosesARowToAnother() {
        assertThat(run(DATA + "analyses: [{johansen: {series: [a, late]}}, {adf: {series: late}}]")
                        .study()
                        .warnings())
                .isEmpty();
        assertThat(run(DATA + TWO + "periods: {p: {from: 1901}}").study().warnings())
                .isEmpty();
        assertThat(run(OWN + TWO).study().warnings()).isEmpty();
    }

    @Test
    void aShortColumnOfAnotherFrequencyIsNamedToo() {
        var months = new StringBuilder("date,m\n");
        for (int month = 0; month < 120; month++) {
            months.append((1991 + month / 12) + "M" + (1 + month % 12) + "," + month % 7 + "\n");
        }
        Cli.write(folder.resolve("m.csv"), months.toString());
        Results results = run("""
                datasets: {d: {files: {y: d.csv, x: m.csv}}}
                series: {total: "yearly(m, sum)"}
                analyses: [{descriptive: {series: a}}, {plot: {series: total}}]
                """);

        assertThat(results.study().warnings())
                .singleElement()
                .asString()
                .contains("'x.m' cuts 130 rows", "descriptive (a)");
    }

    @Test
    void withOwnRowsEveryEntryFindsWhatItWouldAlone() {
        List<String> entries = List.of(
                "{adf: {series: a}}",
                "{adf: {name: change, series: da}}",
                "{elw: {series: late}}",
                "{johansen: {series: [a, late]}}",
                "{engle-granger: {series: [a, b]}}");
        String rest = "series: {da: diff(a)}\nperiods: {early: {to: 1980}, whole: {from: 1861}}\nanalyses: ";
        var alone = new LinkedHashMap<Key, Double>();
        entries.forEach(entry -> alone.putAll(estimates(run(DATA + rest + List.of(entry)))));
        Results together = run(OWN + rest + entries);

        assertThat(together.failures()).isEmpty();
        assertThat(estimates(together)).isEqualTo(alone);
        assertThat(value(together, "d,whole,sample,a,adf,n")).isEqualTo(140);
        assertThat(value(together, "d,whole,sample,da,adf change,first")).isEqualTo(18_620_101);
        assertThat(value(together, "d,early,sample,a,johansen,n")).isEqualTo(80);
        assertThat(value(together, "d,early,sample,late,elw,dropped")).isEqualTo(40);
        assertThat(together.value(new Key("d", "whole", "sample", "", "", "n"))).isNull();
    }

    @Test
    void entriesWithTheSameRowsShareOneSample() {
        Results results = run(OWN + "analyses: [{adf: {series: a}}, {kpss: {series: b}}]");

        assertThat(results.study().samples())
                .extracting(prepared -> prepared.sample().label())
                .containsExactly("d");
        assertThat(value(results, "d,all,sample,,,n")).isEqualTo(140);
    }

    @Test
    void aPeriodKeepsItsLabelWhereALagCostsARow() {
        Results results = run(OWN + """
                series: {change: diff(a)}
                periods: {whole: {label: Both centuries}}
                analyses: [{gph: {series: a}}, {descriptive: {series: [change, late]}}]
                """);

        assertThat(results.study().samples())
                .extracting(prepared -> prepared.sample().period().label())
                .containsExactly("Both centuries", "Both centuries", "Both centuries, 1901 to 2000");
    }

    @Test
    void aDifferenceKeepsItsOwnValuesWhereAnotherEntryJoinsItToASparserFile() {
        Cli.write(folder.resolve("x.csv"), "date,x\n2020-01-06,1\n2020-01-07,2\n2020-01-08,4\n2020-01-09,8\n");
        Cli.write(folder.resolve("y.csv"), "date,y\n2020-01-06,10\n2020-01-08,30\n2020-01-09,70\n");
        List<PreparedSample> samples = run("""
                datasets: {pair: {files: {a: x.csv, b: y.csv}}}
                sample: own
                series: {dx: diff(x)}
                periods: {late: {from: 2020-01-08}}
                analyses: [{plot: {series: dx}}, {plot: {name: both, series: [dx, y]}}]
                """).study().samples();

        assertThat(samples.get(0).sample().values(new SeriesName("dx"))).containsExactly(2, 4);
        assertThat(samples.get(1).sample().values(new SeriesName("dx"))).containsExactly(3, 4);
        assertThat(samples).extracting(prepared -> prepared.sample().label()).doesNotHaveDuplicates();
    }

    @Test
    void comparisonsReadAcrossSamplesAndTheReportSaysWhoseRowsEachAre() throws IOException {
        Results results = run(OWN + """
                analyses:
                  - elw: {series: a}
                  - fcvar: {series: [a, late], rank: 1, lags: 0}
                  - zivot-andrews: {series: a}
                  - bai-perron: {series: late}
                  - memory-comparison: {series: a, fcvar: ['']}
                  - break-dates: {}
                """);
        Fracstudy.study(folder.resolve("study.yaml")).write(folder.resolve("out"));

        assertThat(results.failures()).isEmpty();
        assertThat(value(results, "d,all,memory-comparison,a,fcvar,d")).isEqualTo(value(results, "d,all,fcvar,,,d-b"));
        assertThat(value(results, "d,all,memory-comparison,a,,estimates")).isEqualTo(3);
        assertThat(results.rows().keySet().stream()
                        .filter(key -> key.analysis().equals("break-dates"))
                        .map(Key::series))
                .contains("a", "late");
        assertThat(Studies.text(folder.resolve("out")))
                .contains(
                        "The sample “d, 1861 to 2000” is used by elw, zivot-andrews (a).",
                        "The sample “d, 1901 to 2000” is used by fcvar (a, late); bai-perron (late).",
                        "tests of a unit root (d, 1861 to 2000)");
    }
}
