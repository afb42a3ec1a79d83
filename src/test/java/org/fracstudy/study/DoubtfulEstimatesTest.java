package org.fracstudy.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.fracstudy.Cli;
import org.fracstudy.Studies;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.method.Samples;
import org.fracstudy.method.breaks.BreakTest;
import org.fracstudy.method.breaks.LagChoice;
import org.fracstudy.method.breaks.ZivotAndrews;
import org.fracstudy.method.cointegration.CointegratingRegression;
import org.fracstudy.method.cycles.ConfidenceRegion;
import org.fracstudy.method.cycles.Poles;
import org.fracstudy.method.cycles.Robinson;
import org.fracstudy.method.cycles.Trend;
import org.fracstudy.method.fcvar.FcvarParameters;
import org.fracstudy.method.fcvar.FcvarProcess;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data on which an estimator or a search goes wrong must give the right value, or say that they do not. */
class DoubtfulEstimatesTest {
    @TempDir
    Path folder;

    private static double[][] pair(int rows, long replicate) {
        double[] x = Samples.integrated(1, rows, replicate);
        return new double[][] {Vectors.plus(Samples.integrated(0.1, rows, replicate + 500), 1, x), x};
    }

    @Test
    void aJumpFromZeroNamesInitialValues() {
        double[][] x = pair(80, 1);
        Results results = Studies.on(folder, """
                - fcvar: &jump {name: jump, series: [y, x], deterministic: restricted-constant}
                - fcvar: {<<: *jump, name: dropped, initial-values: 2}
                - fcvar: {<<: *jump, name: level, deterministic: level}
                - fcvar-rank: *jump
                - fcvar-responses: *jump
                """, "y,x", Vectors.minus(x[0], -200), Vectors.minus(x[1], -200));

        assertThat(List.of("fcvar,,jump", "fcvar-rank,,jump r=0", "fcvar-responses,y"))
                .allSatisfy(key -> assertThat(Studies.cautions(results, "data,all," + key))
                        .contains("'initial-values' to at least 2"));
        assertThat(Studies.cautions(results, "data,all,fcvar,,dropped")
                        + Studies.cautions(results, "data,all,fcvar,,level"))
                .doesNotContain("jump");
    }

    @Test
    void equalOrdersAreTestedInASpaceThatSurroundsThem() {
        var truth = FcvarParameters.of(
                0.5,
                1,
                new double[][] {{-0.3}, {0.3}},
                new double[][] {{1}, {-1}},
                new double[0][][],
                Matrices.identity(2));
        Results results = Studies.on(folder, """
                - fcvar: &equal {name: bounded, series: [y, x], lags: 0, order-restrictions: [[1, -1, 0]]}
                - fcvar: {<<: *equal, name: free, orders: free}
                - fcvar: {name: floor, series: [y, x], lags: 0, d-bounds: [0.8, 2], d: 0.8, orders: free}
                """, "y,x", FcvarProcess.of(truth).simulate(400, 1, 0));

        assertThat(Studies.value(results, "data,all,fcvar,,bounded,lr"))
                .isGreaterThan(20)
                .isCloseTo(Studies.value(results, "data,all,fcvar,,free,lr"), within(1e-6));
        assertThat(Studies.value(results, "data,all,fcvar,,floor,lr")).isGreaterThan(20);
    }

    @Test
    void twoConstantsThatAreNearlyOneAreNamed() {
        Results results = Studies.on(folder, """
                - fcvar: &both {name: both, series: [y, x], lags: 0, deterministic: both-constants, d: 1, b: 0.98}
                - fcvar: {<<: *both, name: apart, b: 0.3}
                """, "y,x", pair(200, 2));

        assertThat(Studies.cautions(results, "data,all,fcvar,,both")).contains("nearly collinear");
        assertThat(Studies.cautions(results, "data,all,fcvar,,apart")).doesNotContain("nearly collinear");
    }

    @ParameterizedTest
    @CsvSource({"2, gph", "2, local-whittle", "2.6, elw", "-1, elw", "-1, gph", "-1, two-step-elw"})
    void theIntervalCoversAMemoryOutsideTheRangeOfItsEstimator(double d, String estimator) {
        for (int replicate = 0; replicate < 5; replicate++) {
            double[] x = Arrays.copyOfRange(Samples.integrated(d, 601, replicate), 1, 601);
            Results results = Studies.on(folder, "- " + estimator + ": {series: y, bandwidths: 0.6}", "y", x);
            String key = "data,all," + estimator + ",y,m=T^0.6,";

            assertThat(d)
                    .isBetween(
                            Studies.value(results, key + "lower.calibrated"),
                            Studies.value(results, key + "upper.calibrated"));
        }
    }

    @Test
    void everyPieceOfRobinsonsSetIsShownAndNoFindingRestsOnOne() throws IOException {
        var method = Robinson.withDefaults().with(Trend.of(Trend.Terms.TREND)).withArOrder(1);
        double[] walk = LongStream.range(0, 100)
                .mapToObj(replicate -> Samples.integrated(1, 300, replicate))
                .filter(x -> method.estimate(x).poles().d1() < 0.3
                        && method.test(x, Poles.atZero(1)).pValue() > 0.05)
                .findFirst()
                .orElseThrow();
        List<ConfidenceRegion> set = method.estimate(walk).confidenceSet(0.95);

        for (double d : Vectors.grid(-0.5, 2, 200)) {
            assertThat(set.stream()
                            .map(piece -> piece.bands().get(0))
                            .anyMatch(band -> band.lower() <= d && d <= band.upper()))
                    .as("d = " + d)
                    .isEqualTo(method.test(walk, Poles.atZero(d)).pValue() > 0.05);
        }
        assertThat(report("- robinson: {series: y, ar: 1, terms: trend}", "y", walk))
                .contains("does not lie wholly on one side of 1", "separate pieces")
                .doesNotContain("lies below 1");
    }

    @Test
    void proseAndTablePrintATinySlopeAlike() throws IOException {
        double[][] x = pair(200, 3);
        double[] large = Matrices.scale(x[1], 1e6);
        var slope = Numbers.Scientific.of(
                CointegratingRegression.withDefaults().estimate(x[0], large).coefficients()[0]);

        assertThat(report("- fmols: {series: [y, x]}", "y,x", x[0], large).replace('\u202f', ' '))
                .contains("slope is " + slope.digits() + " × 10⁻", slope.digits() + " × 10−" + -slope.exponent())
                .doesNotContain("is 0.000");
    }

    @Test
    void longLagsCostTheEarliestBreakDatesAndChangeNoOthers() {
        double[] x = Samples.integrated(1, 62, 4);
        var test = ZivotAndrews.withDefaults().with(LagChoice.fixed(8));
        BreakTest wide = test.test(x);

        assertThat(wide.firstCandidate()).isEqualTo(10);
        assertThat(wide.profile()).containsSequence(test.withTrim(0.2).test(x).profile());
        assertThat(Studies.cautions(Studies.on(folder, "- zivot-andrews: {series: y, lags: 8}", "y", x), "data"))
                .contains("starts at row 11");
    }

    private String report(String analyses, String header, double[]... columns) throws IOException {
        Path out = folder.resolve("out");
        Cli.run("run", Studies.config(folder, analyses, header, columns), "--format", "html", "--out", out)
                .succeeds();
        return Studies.text(out);
    }
}
