package org.fracstudy.report.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.fracstudy.Cli;
import org.fracstudy.Studies;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellStatistic;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Figure;
import org.fracstudy.analysis.exhibit.Layer;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.analysis.exhibit.Table;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.TableEntry.Value;
import org.fracstudy.inference.Withheld;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.report.render.Typesetter;
import org.fracstudy.study.Key;
import org.fracstudy.study.Results;
import org.fracstudy.study.Study;
import org.fracstudy.study.files.DiskInputs;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables that a config describes, held against the rows of results.csv. */
class DescribedTablesTest {
    private static final String STUDY = """
            datasets:
              a: {file: a.csv, label: Åland}
              b: {file: b.csv, label: Belgium & Co}
              c: {file: c.csv, label: Chad}
              gone: {file: gone.csv, optional: true, source: nowhere}
            series: {x: v, z: w}
            questions: [long-memory: x]
            analyses:
              - elw: {series: [x, z]}
              - gph: {series: x}
              - adf: {series: [x, z], lags: 1}
              - fmols: {series: [x, z]}
              - zivot-andrews: {series: x, lags: 0, datasets: a}
            report:
              tables:
            """;

    private static final String TABLES = """
                by-country: &same
                  rows: [dataset]
                  columns:
                    - {heading: ELW, result: "elw,x,m=T^0.6,d", show: stars}
                    - {heading: GPH, result: "gph,x,m=T^0.5,d", show: interval}
                    - {result: "long-memory,x", show: answer}
                    - {result: "sample,,,n"}
                    - {heading: Break, result: "zivot-andrews,x,*,break"}
                roots:
                  rows: [dataset, series]
                  across: [spec]
                  where: {dataset: [b, a, gone], spec: [difference, level]}
                  columns:
                    - {result: "sample,n"}
                    - {heading: '$\\tau$', result: "adf,statistic", show: stars}
                    - {heading: Published, result: "adf,p", show: published}
                    - {heading: Calibrated, result: "adf,p"}
                slopes:
                  rows: [dataset]
                  columns: [{result: "fmols,,*,beta", show: [interval, stars]}]
                mixed:
                  rows: [dataset]
                  where: {dataset: [a, b]}
                  columns:
                    - {heading: Published, result: "fmols,,*,beta.se", show: published}
                    - {heading: Calibrated, result: "fmols,,*,beta.se"}
                ranked: {<<: *same, sort: -ELW, limit: 2, hide: GPH}
              figures:
                dots: {<<: *same, sort: dataset}
            """;

    @TempDir
    static Path folder;

    private static Results results;
    private static Map<String, Exhibit> made;

    /** In a, w follows the walk v. In b they are unrelated walks. In c, v is constant. */
    @BeforeAll
    static void run() {
        var random = new Random(3);
        for (String name : List.of("a", "b", "c")) {
            var csv = new StringBuilder("year,v,w\n");
            double v = 0;
            double w = 0;
            for (int year = 1901; year <= 2020; year++) {
                v = name.equals("c") ? 1 : v + random.nextGaussian();
                w = (name.equals("a") ? 2 * v : w) + random.nextGaussian();
                csv.append(year + "," + v + "," + w + "\n");
            }
            Cli.write(folder.resolve(name + ".csv"), csv.toString());
        }
        results = Studies.run(folder, STUDY + TABLES);
        made = DescribedExhibits.of(results, Typesetter.formulas()).stream()
                .collect(Collectors.toMap(Exhibit::id, each -> each));
    }

    private static double result(String key) {
        return Studies.value(results, key);
    }

    private static TableEntry at(String id, int row, int column) {
        return ((Table) made.get(id)).rows().get(row).entries().get(column);
    }

    private static List<String> words(String id, int column) {
        return ((Table) made.get(id))
                .rows().stream()
                        .map(row -> ((TableEntry.Words) row.entries().get(column))
                                .text()
                                .toString())
                        .toList();
    }

    private static List<String> headings(String id) {
        return ((Table) made.get(id))
                .columns().stream()
                        .map(column -> (column.group() + " " + column.header()).strip())
                        .toList();
    }

    @Test
    void starsAndIntervalsAreTheCalibratedOnes() {
        assertThat(headings("by-country")).containsExactly("Data", "ELW", "GPH", "Long memory", "$T$", "Break");
        assertThat(words("by-country", 0)).containsExactly("Åland", "Belgium & Co", "Chad");
        var elw = (Value) at("by-country", 1, 1);
        assertThat(elw.value()).isEqualTo(result("b,all,elw,x,m=T^0.6,d"));
        assertThat(elw.p())
                .isEqualTo(result("b,all,elw,x,m=T^0.6,zero.p.calibrated"))
                .isNotEqualTo(result("b,all,elw,x,m=T^0.6,zero.p"));
        assertThat(((Value) at("by-country", 0, 2)).beneath())
                .containsExactly(
                        result("a,all,gph,x,m=T^0.5,lower.calibrated"), result("a,all,gph,x,m=T^0.5,upper.calibrated"));
    }

    @Test
    void answersCountsDatesAndFailuresPrintAsSuch() {
        assertThat(words("by-country", 3))
                .isEqualTo(results.answers().stream()
                        .map(each -> each.verdict().key())
                        .toList());
        assertThat(at("by-country", 2, 4)).isEqualTo(new Value(120, Style.COUNT));
        assertThat(words("by-country", 5).get(0)).matches("19\\d\\d|20[01]\\d");
        assertThat(at("by-country", 1, 5)).isEqualTo(TableEntry.BLANK);
        assertThat(at("by-country", 2, 1)).isInstanceOf(TableEntry.Failure.class);
    }

    @Test
    void columnsRepeatAcrossInTheOrderListed() {
        assertThat(headings("roots"))
                .containsExactly(
                        "Data",
                        "Series",
                        "$T$",
                        "difference $\\tau$",
                        "difference Published",
                        "difference Calibrated",
                        "level $\\tau$",
                        "level Published",
                        "level Calibrated");
        assertThat(words("roots", 0)).containsExactly("Belgium & Co", "", "Åland", "");
        assertThat(at("roots", 3, 2)).isEqualTo(new Value(120, Style.COUNT));
        assertThat(((Value) at("roots", 1, 7)).value()).isEqualTo(result("b,all,adf,z,level,p"));
        assertThat(((Value) at("roots", 1, 8)).value()).isEqualTo(result("b,all,adf,z,level,p.calibrated"));
        assertThat(result("b,all,adf,x,difference,p.calibrated.bound")).isEqualTo(-1);
        assertThat(((Value) at("roots", 0, 5)).style()).isEqualTo(Style.BELOW);
    }

    @Test
    void anIntervalComesFromTheCalibratedErrorAndAWithheldOneIsNotPrinted() {
        String cell = results.rows().keySet().stream()
                .map(Key::toString)
                .filter(key -> key.matches("a,all,fmols,.*,beta"))
                .findFirst()
                .orElseThrow();
        var related = (Value) at("slopes", 0, 1);
        assertThat(related.beneath().get(1))
                .isCloseTo(result(cell) + 1.959964 * result(cell + ".se.calibrated"), within(1e-7));
        assertThat(related.p()).isLessThan(0.001);
        var spurious = (Value) at("slopes", 1, 1);
        assertThat(spurious.beneath()).isEmpty();
        assertThat(spurious.p()).isNaN();
        assertThat(spurious.cautions()).anyMatch(note -> note.startsWith("no verdict is given"));
    }

    @Test
    void notesSayWhatIsCalibratedAndAWithheldValueIsADash() {
        assertThat(made.get("by-country").notes().toString())
                .contains("The marks come from calibrated tests", "The intervals are calibrated");
        assertThat(made.get("mixed").notes().toString()).doesNotContain("calibrated");
        assertThat(at("mixed", 0, 2)).isInstanceOf(Value.class);
        assertThat(at("mixed", 1, 1)).isInstanceOf(Value.class);
        assertThat(((TableEntry.Failure) at("mixed", 1, 2)).reason()).startsWith("no verdict is given");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"ar.1|AR(1)", "ma.12|MA(12)", "ljung-box.p|Ljung–Box p", "gamma2.1.3|$(\\Gamma_{2})_{1,3}$"})
    void aStatisticGoesByItsUsualName(String name, String label) {
        assertThat(KeyLabels.statistic(name)).hasToString(label);
    }

    @Test
    void rowsThatAreSetAsideAreNamedWhereverTheEstimateOrItsAnswerStands() throws IOException {
        var random = new Random(1);
        var csv = new StringBuilder("country,year,v\n");
        for (int row = 0; row < 160; row++) {
            csv.append((row < 80 ? "\"Korea, Rep.\"," : "Peru,") + (1901 + row % 80) + ","
                    + (row == 40 ? 60 : random.nextGaussian()) + "\n");
        }
        Cli.write(folder.resolve("panel.csv"), csv.toString());
        String text = """
                {{ answer: "Korea, Rep.",all,long-memory,x }}.

                {{ "Korea, Rep.",all,persistence,x,,d }}.

                {{ reason: Peru,all,long-memory,x }}.
                """;
        Cli.write(folder.resolve("aside.md"), text);
        Path config = Cli.write(folder.resolve("aside.yaml"), """
                datasets:
                  panel: {file: panel.csv, series: {x: v}}
                  a: {file: a.csv, series: {y: v}, periods: {early: {to: 1960}, late: {from: 1961}}}
                inference: asymptotic
                questions: [long-memory: {datasets: panel, series: x}]
                analyses: [arfima: {datasets: panel, series: x, ar: 0, ma: 0}]
                report:
                  sections: [aside.md]
                  tables:
                    memory: &memory {rows: dataset, where: {dataset: panel}, columns: [{result: "persistence,x,,n"}, {result: "persistence,x,,d"}]}
                    said: {rows: dataset, where: {series: x}, columns: [{result: "sample,,,n"}, {result: "long-memory,x", show: answer}]}
                    terms: {rows: statistic, across: dataset, where: {statistic: [d, "ar.*"]}, columns: {result: "arfima,x,"}}
                  figures: {drawn: *memory}
                """);
        Path out = folder.resolve("aside");
        Cli.run("run", config, "--format", "md", "--out", out).succeeds();
        String note = "estimate sets aside 1 extreme row (1941); with every row, d would be";
        assertThat(Files.readString(out.resolve("report.md")).lines().filter(line -> line.contains(note)))
                .hasSize(2)
                .anyMatch(line -> line.contains("Caution about the answer for x in Korea, Rep.:"));
        for (String id : List.of("memory", "said", "answers-memory")) {
            assertThat(Files.readAllLines(out.resolve("tables/" + id + ".csv")))
                    .hasSize(3)
                    .filteredOn(line -> line.contains(note))
                    .singleElement()
                    .asString()
                    .contains("Korea");
        }
        Cli.write(
                folder.resolve("aside.md"),
                text.replace("\"Korea, Rep.\",all,p", "Korea, Rep.,all,p").replace("\"Korea, Rep.\"", "Korea Rep."));
        Cli.run("check", config)
                .refuses("Did you mean '\"Korea, Rep.\"'?", "Did you mean '\"Korea, Rep.\",all,persistence,x,,d'?");
    }

    @Test
    void anEstimateWhoseErrorIsWithheldGetsNoStarsFromItsOwnTest() {
        var declared = Statistics.of("beta beta.p");
        Cell cell = Cell.unpublished(declared, each -> each.put("beta", 1, 0.1).put("beta.p", 0.001));
        var statistic = new CellStatistic(declared, cell, "beta", 0.95);
        assertThat(((Value) statistic.entry(CellStatistic.Beneath.NOTHING, true, false)).p())
                .isEqualTo(0.001);
        cell.withhold("beta.se", Withheld.MEMORY_OUT_OF_RANGE);
        assertThat(((Value) statistic.entry(CellStatistic.Beneath.NOTHING, true, false)).p())
                .isNaN();
    }

    @Test
    void sortsCutsAndDraws() {
        assertThat(headings("ranked")).doesNotContain("GPH");
        assertThat(((Table) made.get("ranked")).rows()).hasSize(2);
        assertThat(((Value) at("ranked", 0, 1)).value()).isGreaterThan(((Value) at("ranked", 1, 1)).value());
        Figure.Panel panel = ((Figure) made.get("dots")).panels().get(0);
        assertThat(panel.y().categories()).containsExactly("Åland", "Belgium & Co", "Chad");
        assertThat(panel.layers()).extracting(Layer::label).containsExactly("ELW", "ELW", "GPH", "GPH");
        assertThat(((Layer.Line) panel.layers().get(0)).x())
                .startsWith(
                        result("a,all,elw,x,m=T^0.6,lower.calibrated"), result("a,all,elw,x,m=T^0.6,upper.calibrated"));
        assertThat(made.get("dots").notes().toString()).contains("For Chad");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            columns: {result: "elx,x,m=T^0.6,d"}                      | no analysis 'elx'. Did you mean 'elw'?
            columns: {result: "elw,x,m=T^0.7,d"}                      | no spec 'm=T^0.7'. Did you mean 'm=T^0.5'?
            columns: {result: "elw,x,m=T^0.6,dd"}                     | no statistic 'dd'. Did you mean 'd'?
            columns: {result: "elw,x,*,d"}                            | differ in the spec: 'm=T^0.5', 'm=T^0.6'
            columns: {result: "a,all,elw,x,m=T^0.6,d"}                | leave only period,analysis,series,spec,statistic
            columns: {result: "long-memory,x"}                        | add 'show: answer'
            columns: {result: "stationary,x", show: answer}           | no question 'stationary'. Choose from: long-memory
            columns: {result: "sample,,,n", show: se}                 | has no standard error
            columns: {result: "sample,,,n", heading: '$\\frac{1$'}    | formula
            columns: {result: "sample,,,n"}, sort: Size               | has no column 'Size'
            columns: {result: "sample,,,n"}, where: {dataset: [a, d]} | the dataset 'd', which is not there
            """)
    void checkFindsAMistakeWithItsLine(String keys, String message) {
        Cli.run("check", Cli.write(folder.resolve("wrong.yaml"), STUDY + "    t: {rows: dataset, " + keys + "}\n"))
                .refuses("line 16: ", message);
    }

    @Test
    void checkLetsPassWhatOnlyARunCanKnow() {
        String comparison = STUDY.replace("report:", "  - memory-comparison: {series: x}\nreport:") + """
        t:
          rows: [dataset]
          across: [spec, statistic]
          where: {spec: [m=T^0.6, "elw m=T^0.6"], statistic: [d, "*.p"]}
          columns: [{result: "elw,x"}, {result: "memory-comparison,x"}]
    """;
        Cli.run("check", Cli.write(folder.resolve("later.yaml"), comparison)).succeeds();
    }

    @Test
    void aTextPlacesOneAndEveryTableIsWritten() throws IOException {
        Cli.write(folder.resolve("text.md"), "# Memory\n\nSee @tbl-mine.\n");
        Path config = Cli.write(folder.resolve("paper.yaml"), """
                datasets: {a: a.csv, b: b.csv}
                analyses: [elw: {series: v}]
                report:
                  sections: [text.md, tables]
                  tables:
                    mine: {caption: My *own*, decimals: 1, rows: dataset, columns: {result: "elw,v,m=T^0.6,d"}}
                    aside: {omit: true, rows: spec, across: dataset, columns: {result: "elw,v,d"}}
                """);
        Path out = folder.resolve("out");
        Cli.run("run", config, "--format", "html", "--out", out).succeeds();
        double d = result("a,all,elw,x,m=T^0.6,d");
        assertThat(Studies.text(out))
                .contains("See Table 1.", "Table 1. My own", "a " + Numbers.rounded(d, 1) + " b")
                .doesNotContain("Table 2", "Selected results");
        assertThat(out.resolve("tables/elw.csv")).exists();
        String aside = Files.readString(out.resolve("tables/aside.csv"));
        assertThat(aside).startsWith("Setting,a,b");
        Cli.run("run", config, "--format", "csv", "--out", out).succeeds();
        assertThat(out.resolve("tables/aside.csv")).hasContent(aside);
    }

    @Test
    void aRehearsalKeepsTheSharedWorkOfItsFirstSamplesOnly(@TempDir Path own) {
        for (int i = 10; i < 40; i++) {
            Studies.writeColumns(own.resolve("p" + i + ".csv"), "x", new RandomStream(1, i).normals(40));
        }
        Study study = Study.load(DiskInputs.of(Cli.write(own.resolve("study.yaml"), """
                datasets: {many: {file: "p*.csv", date-column: none, decimal: point}}
                analyses: [gph: {series: x}]
                report: {tables: {mine: {rows: [dataset], columns: [{result: "gph,x,m=T^0.5,d"}]}}}
                """), List.of()));
        study.samples().forEach(each -> each.sample().shared(String.class, "work", () -> "kept"));

        DescribedExhibits.check(study, Typesetter.formulas(), false);

        assertThat(study.samples().stream().map(each -> each.sample().shared(String.class, "work", () -> "dropped")))
                .startsWith("kept")
                .endsWith("dropped");
    }
}
