package org.fracstudy.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fracstudy.Cli;
import org.fracstudy.Studies;
import org.fracstudy.analysis.Analyses;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.report.OneVoice;
import org.fracstudy.study.files.DiskInputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TourTest {
    private static final Path TOUR = Path.of("config/tour.yaml");
    private static final String KEY_OR_ADVICE =
            "`|\\s'[a-z][a-z: -]+'|\\s--[a-z]|[;:] (use|set|lower|raise|change) |date-column|config";

    @Test
    void runsAndTypesetsEveryAnalysisOnShippedData(@TempDir Path out) throws IOException {
        assertThat(Study.load(DiskInputs.of(TOUR, List.of())).tasks())
                .<Analysis<?>>map(task -> task.entry().analysis())
                .containsAll(Analyses.ALL);

        assertThat(Cli.run("run", TOUR, "--strict", "--out", out).succeeds().err())
                .doesNotContain("No font");
        OneVoice.holdsIn(out);
        assertThat(Studies.text(out))
                .doesNotContain("NaN", "not shown here")
                .doesNotContainPattern(KEY_OR_ADVICE)
                .contains(
                        "(FCVAR) of high and low lacks a drift or a level",
                        "and the uncalibrated bootstrap reject at 5%",
                        "In forecasts of activity (Sunspots) out of sample, one step ahead",
                        "this agreement is no sign of robustness",
                        "finds a relation between consumption and income")
                .doesNotContain("That on the restrictions survives", "That relation is")
                .containsOnlyOnce("mark significance")
                .containsOnlyOnce("depends on the units of the series")
                .containsOnlyOnce("wild bootstrap of random walks");
        assertThat(out.resolve("tables/df-gls.tex"))
                .content()
                .contains("mark significance", "wild bootstrap of random walks");
    }

    /** Each analysis must fail with a reason, and each template must still read well enough to render. */
    @ParameterizedTest
    @ValueSource(ints = {4, 150})
    void degenerateDataGiveReasonsAndAReport(int rows, @TempDir Path folder) throws IOException {
        String table =
                "date,high,low,realcons,realdpi,realint,infl,tbilrate,SUNACTIVITY,nonfarm,construction,manufacturing,retail_trade\n"
                        + IntStream.range(0, rows)
                                .mapToObj(t -> LocalDate.of(2003, 1, 1).plusDays(t) + ",2" + ",1".repeat(11) + "\n")
                                .collect(Collectors.joining());
        Stream.of("sp500", "us-macro", "sunspots", "us-employment")
                .forEach(name -> Cli.write(folder.resolve(name + ".csv"), table));
        Path out = folder.resolve("out");
        Cli.run("run", TOUR, "--data-dir", folder, "--format", "html", "--out", out)
                .succeeds();

        OneVoice.holdsIn(out);
        assertThat(Studies.text(out))
                .doesNotContain("NaN", "the program failed")
                .doesNotContainPattern(KEY_OR_ADVICE);
        assertThat(Files.readAllLines(out.resolve("results.csv")))
                .filteredOn(line -> !line.startsWith("simulation,") && !line.contains(",sample,"))
                .containsExactly("dataset,period,analysis,series,spec,statistic,value");
    }
}
