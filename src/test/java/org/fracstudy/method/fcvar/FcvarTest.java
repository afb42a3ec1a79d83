package org.fracstudy.method.fcvar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.fracstudy.EstimationException;
import org.fracstudy.Fixtures;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FcvarTest {
    private static final Fcvar THESIS = Fcvar.withDefaults().withInitialValues(60);
    private static final double[] SPREAD = {1, -1};

    /**
     * The estimates in sp500.csv come from NumPy, straight from the formulas. Its standard errors are those of
     * Dvořáková (2014), Table 8, to one unit of the last printed digit.
     */
    @ParameterizedTest
    @CsvSource({"2003, 2012, 70", "2003, 2007, 80", "2008, 2012, 60"})
    void reproducesTheHighLowStudy(int first, int last, int initialValues) throws IOException {
        var sample = FcvarSample.of(Fixtures.sp500(first, last));
        Fcvar model = THESIS.withInitialValues(initialValues);
        List<FcvarFit> ranks = model.estimateAllRanks(sample);
        FcvarFit restricted = (last == 2007 ? model.with(model.orders().withD(1)) : model)
                .withBeta(SPREAD)
                .estimate(sample);
        List<String[]> rows =
                Files.readAllLines(Path.of("src/test/resources/org/fracstudy/method/fcvar/sp500.csv")).stream()
                        .map(line -> line.split(",", -1))
                        .filter(row -> row[0].equals(first + "-" + last))
                        .toList();

        assertThat(rows).hasSize(41);
        for (String[] row : rows) {
            FcvarFit fit = switch (row[1]) {
                case "restricted" -> restricted;
                case "unrestricted" -> ranks.get(1);
                default -> ranks.get(Integer.parseInt(row[1].substring(2)));
            };
            double value = row[2].equals("lr") ? LikelihoodRatio.trace(fit, ranks.get(2)) : Statistics.of(fit, row[2]);
            assertThat(value)
                    .as(row[1] + " " + row[2])
                    .isCloseTo(Double.parseDouble(row[3]), within(Double.parseDouble(row[4])));
        }
        assertThat(ranks.get(1).roots().isStable()).isTrue();
        assertThat(ranks.get(1).filterError()).isLessThan(1e-7);
        assertThat(LikelihoodRatio.of(restricted, ranks.get(1)).degreesOfFreedom())
                .hasValue(last == 2007 ? 2 : 1);
    }

    @Test
    void passesOverTheNikkeiMaximumOnTheBoundary() {
        FcvarFit fit = THESIS.estimate(Fixtures.logHighLow(Fixtures.data().resolve("nikkei225.csv"), 2008, 2012));

        assertThat(fit.b()).isCloseTo(0.541, within(0.001));
        assertThat(fit.otherMaxima()).anyMatch(other -> other.b() == 0.01 && other.atBound());
    }

    @Test
    void namesTheActiveBound() {
        FcvarFit fit = THESIS.withInitialValues(80).withRank(0).estimate(Fixtures.sp500(2003, 2007));

        assertThat(fit.activeBounds()).containsExactly(FcvarFit.Bound.B_AT_MOST_D);
    }

    @ParameterizedTest
    @CsvSource({"0", "60"})
    void theLevelParameterAbsorbsTheUnitOfPrice(int initialValues) {
        double[][] x = Fixtures.sp500(2008, 2012);
        double shift = StrictMath.log(1000);
        Fcvar model = THESIS.withInitialValues(initialValues).with(Deterministics.LEVEL);

        FcvarFit quoted = model.estimate(x);
        FcvarFit divided = model.estimate(Vectors.minus(x[0], shift), Vectors.minus(x[1], shift));

        assertThat(divided.d()).isCloseTo(quoted.d(), within(1e-6));
        assertThat(divided.b()).isCloseTo(quoted.b(), within(1e-6));
        assertThat(divided.parameters().mu()[0]).isCloseTo(quoted.parameters().mu()[0] - shift, within(1e-5));
    }

    @Test
    void theUnitsOfTheSeriesChangeNoOrderErrorOrRoot() {
        double[][] x = Fixtures.sp500(2003, 2007);
        Fcvar model = THESIS.withInitialValues(0).with(Deterministics.LEVEL);

        FcvarFit plain = model.estimate(x);
        FcvarFit scaled = model.estimate(Matrices.scale(x[0], 1e-6), Matrices.scale(x[1], 1e9));

        assertThat(scaled.b()).isCloseTo(plain.b(), within(1e-6));
        assertThat(Statistics.of(scaled, "b.se")).isCloseTo(Statistics.of(plain, "b.se"), within(1e-5));
        assertThat(scaled.roots().roots().get(0).modulus())
                .isCloseTo(plain.roots().roots().get(0).modulus(), within(1e-5));
    }

    @Test
    void standardErrorsOnABoundHoldItFixed() {
        FcvarFit fit = Fcvar.withDefaults().with(Deterministics.LEVEL).estimate(Fixtures.sp500(2008, 2012));

        assertThat(fit.activeBounds()).containsExactly(FcvarFit.Bound.B_AT_MOST_D);
        StandardErrors errors = fit.standardErrors().orElseThrow();
        assertThat(errors.d()).isPositive().isCloseTo(errors.b(), within(1e-12));
        assertThat(errors.dMinusB()).isZero();
    }

    @Test
    void sharingASampleChangesNoBit() {
        double[][] x = Fixtures.sp500(2008, 2010);
        var shared = FcvarSample.of(x);
        THESIS.withBeta(SPREAD).estimate(shared);

        assertThat(THESIS.estimateAllRanks(shared).get(1).residuals())
                .isDeepEqualTo(THESIS.estimate(x).residuals());
    }

    @Test
    void thePlainBaselineFindsTheSameMaximum() {
        double[][] x = Fixtures.sp500(2008, 2009);

        FcvarFit plain = PlainBaseline.estimate(THESIS, x);
        FcvarFit fast = THESIS.estimate(x);

        assertThat(fast.logLikelihood()).isCloseTo(plain.logLikelihood(), within(1e-7));
        assertThat(fast.b()).isCloseTo(plain.b(), within(1e-5));
    }

    @Test
    void bDropsOutWithoutRankOrLags() {
        FcvarFit fit = THESIS.withLags(0).withRank(0).estimate(Fixtures.sp500(2008, 2009));

        assertThat(fit.bIdentified()).isFalse();
        assertThat(fit.freeParameters()).isEqualTo(1);
        assertThat(fit.otherMaxima()).isEmpty();
    }

    @Test
    void degenerateDataFailWithAReason() {
        double[] x = Fixtures.sp500(2008, 2009)[0];

        assertFails("identical or collinear", x, x);
        assertFails("identical or collinear", x, Vectors.minus(Matrices.scale(x, 2), 1));
        assertFails("exact function of earlier values", Arrays.copyOf(x, 400), Arrays.copyOfRange(x, 1, 401));
        assertFails("constant", x, Vectors.ones(x.length));
        assertFails("straight line", x, Vectors.trend(x.length));
        assertFails("too short", Arrays.copyOf(x, 70), Arrays.copyOfRange(x, 70, 140));
    }

    private static void assertFails(String reason, double[]... x) {
        assertThatThrownBy(() -> THESIS.estimate(x))
                .isInstanceOf(EstimationException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void contradictorySettingsAreRefused() {
        double[][] x = Fixtures.sp500(2008, 2008);

        assertThatThrownBy(() -> THESIS.with(THESIS.orders().withD(0.5).withB(0.8)))
                .hasMessageContaining("no d and b meet");
        assertThatThrownBy(() -> THESIS.withRank(3).estimate(x)).hasMessageContaining("cannot exceed");
        assertThatThrownBy(() -> THESIS.withBeta(new double[] {1, -1, 0}).estimate(x))
                .hasMessageContaining("needs 2 weights");
        assertThatThrownBy(() -> THESIS.withBeta(new double[2]).estimate(x))
                .hasMessageContaining("less than the cointegrating rank");
    }
}
