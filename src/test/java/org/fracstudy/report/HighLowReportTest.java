package org.fracstudy.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fracstudy.study.PrintedNumbers.rows;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.fracstudy.Cli;
import org.fracstudy.Studies;
import org.fracstudy.report.folder.Manifest;
import org.fracstudy.study.PrintedNumbers;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code make report} prints: the thesis's tables, and prose that agrees with them. */
class HighLowReportTest {
    private static final Path CONFIG = Path.of("config/high-low.yaml");

    private static final List<String> THESIS = List.of(
            "adf",
            "kpss",
            "elw",
            "gph",
            "equality",
            "semiparametric-rank",
            "rank",
            "unrestricted",
            "restricted",
            "comparison");

    @TempDir
    static Path folder;

    private static Path out;
    private static Cli cli;
    private static String text;

    @BeforeAll
    static void run() throws IOException {
        out = folder.resolve("out");
        cli = Cli.run("run", CONFIG, "--out", out).succeeds();
        OneVoice.holdsIn(out);
        text = Studies.text(out);
    }

    @Test
    void saysWhichMarketsAreAbsentAndPrintsTheThesisInFewPages() throws IOException {
        assertThat(cli.out()).contains("report.html", "report.pdf", "results.csv", "replication.csv", "manifest.json");
        assertThat(cli.err()).contains("DAX is left out", "^GDAXI");
        assertThat(text)
                .contains("The data for FTSE 100, DAX, NIKKEI 225 and PX are not at hand")
                .doesNotContain("NaN", "${");
        try (var pdf = Loader.loadPDF(out.resolve("report.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("Dvořáková", "0.629", "271.23", "−1.007");
            assertThat(pdf.getNumberOfPages()).isLessThanOrEqualTo(16);
        }
    }

    @Test
    void theThesisTablesKeepTheirNumbers() {
        Map<String, String> numbers = Manifest.read(out).exhibits();
        IntStream.range(0, THESIS.size())
                .forEach(i -> assertThat(numbers).containsEntry("thesis-" + THESIS.get(i), "Table " + (i + 1)));
    }

    @Test
    void everyNumberThatTheReplicationCountsIsInAPrintedTable() throws IOException {
        assertThat(PrintedNumbers.coverTheReplicationIn(
                        out,
                        row -> Double.parseDouble(row.get("value"))
                                * (row.get("statistic").startsWith("eigenvalue") ? 1e4 : 1)))
                .isEqualTo(218);
    }

    @Test
    void theFirstPageCountsWhatTheTablesHold() throws IOException {
        assertThat(column("thesis-rank", "r_c")).containsExactly("1", "1", "1");
        assertThat(column("range-answers", "Long memory?")).containsExactly("yes", "yes", "yes");
        assertThat(column("range-answers", "Stationary?")).containsExactly("no", "unclear", "no");
        assertThat(column("level-parameter", "Either model: p_c"))
                .hasSize(3)
                .allMatch(p -> Double.parseDouble(p) > 0.05);
        assertThat(column("thesis-conclusions", "We find"))
                .hasSize(16)
                .filteredOn(each -> each.startsWith("Contradicted") || each.equals("Not reproduced"))
                .hasSize(4);

        assertThat(text.substring(0, text.indexOf("A day’s highest and lowest")))
                .contains(
                        "are cointegrated in all three samples",
                        "is shown to have long memory in all three samples",
                        "nonstationary in two of the three samples",
                        "is exactly the range is not rejected in any of the three samples",
                        "examines 16 conclusions",
                        "four are at odds with our results");
    }

    @Test
    void theRatesOfErrorThatItQuotesAreTheAudits() throws IOException {
        List<CSVRecord> audit = rows(Path.of("docs/audit.csv"));
        Function<String, CSVRecord> audited = claim -> audit.stream()
                .filter(row -> row.get("world").equals("highs and lows")
                        && row.get("claim").equals(claim))
                .findFirst()
                .orElseThrow();
        CSVRecord beta = audited.apply("LR of β = (1, −1), `lags: 1`");
        CSVRecord rank = audited.apply("Rank 1");
        CSVRecord noConstant = audited.apply("LR of β = (1, −1), `deterministic: none, initial-values: 60`");

        assertThat(text)
                .contains(
                        "in " + percent(noConstant, "published-wrong") + " of them without a constant, and in "
                                + percent(beta, "published-wrong"),
                        "rejects it in " + percent(beta, "wrong") + ", and a slope that is wrong by 3% in "
                                + percent(beta, "power"),
                        "the true rank in " + percent(rank, "published-wrong") + ", and the calibrated one in "
                                + percent(rank, "wrong"));
        assertThat(audit)
                .filteredOn(row -> row.get("kind").equals("answer"))
                .isNotEmpty()
                .allMatch(row -> Double.parseDouble(row.get("wrong")) <= 0.1);
    }

    private static String percent(CSVRecord row, String column) {
        return new BigDecimal(row.get(column))
                        .movePointRight(2)
                        .stripTrailingZeros()
                        .toPlainString() + "%";
    }

    @Test
    void aUsersOwnPricesNeedOnlyTheChangesThatTheConfigNames() throws IOException {
        String own = Files.readString(CONFIG)
                .replaceFirst("(?s)\ndatasets:.*?\n\n", "\ndatasets: {mine: sp500.csv}\n")
                .replaceFirst(
                        "(?s)\nperiods:.*?\n\n", "\nperiods: {&whole recent: {from: 2017-01-01, to: 2018-12-31}}\n")
                .replaceFirst("(?s)\noverrides:.*?\nreport:", "\nreport:");
        Path mine = folder.resolve("mine");
        Cli.run(
                        "run",
                        Cli.write(folder.resolve("mine.yaml"), own),
                        "--data-dir",
                        "data",
                        "--format",
                        "html",
                        "--out",
                        mine)
                .succeeds();

        assertThat(Studies.text(mine))
                .contains("High and low are cointegrated.", "Table 10", "Are highs and lows predictable?")
                .doesNotContain(
                        "not shown here",
                        "samples in",
                        "match ours",
                        "Tokyo and Prague",
                        "we follow the thesis",
                        "NaN");
    }

    private static List<String> column(String id, String heading) throws IOException {
        return table(id).stream().map(row -> row.get(heading)).toList();
    }

    private static List<CSVRecord> table(String id) throws IOException {
        return rows(out.resolve("tables/" + id + ".csv"));
    }
}
