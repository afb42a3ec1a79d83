package org.fracstudy.method.arfima;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.EstimationException;
import org.fracstudy.Fixtures;
import org.fracstudy.method.unitroot.AugmentedDickeyFuller.Criterion;
import org.fracstudy.method.unitroot.Deterministic;
import org.fracstudy.numeric.Autoregression;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The stored values are from NumPy and SciPy: a dense Cholesky factor of the covariance matrix or a direct convolution,
 * Nelder and Mead's search, and statsmodels' numerical derivatives with σ² among the parameters.
 */
class ArfimaTest {
    /** Quarterly US inflation, 202 rows. */
    private static final double[] INFLATION =
            Arrays.copyOfRange(Fixtures.column(Path.of("data", "us-macro.csv"), "\"infl\""), 1, 203);

    @Test
    void theExactFitIsThatOfTheDenseLikelihood() {
        ArfimaFit fit = Arfima.of(1, 1).with(Arfima.Method.EXACT).fit(INFLATION);
        ArfimaErrors errors = fit.standardErrors().orElseThrow();
        ArfimaForecast forecast = fit.forecast(8);

        assertThat(fit.parameters())
                .containsExactly(new double[] {-0.2055108, 0.9611174, -0.4120360, 3.7878446}, within(1e-4));
        assertThat(fit.estimate().logLikelihood()).isCloseTo(-453.5347000, within(1e-6));
        assertThat(fit.variance()).isCloseTo(5.1968394, within(1e-5));
        assertThat(errors.classical())
                .containsExactly(new double[] {0.2337111, 0.0360603, 0.2088961, 0.8243391}, within(2e-4));
        assertThat(errors.robust())
                .containsExactly(new double[] {0.1447776, 0.0280010, 0.1328354, 0.7662562}, within(2e-4));
        assertThat(ends(forecast.mean())).containsExactly(new double[] {2.3387619, 2.8959971}, within(1e-4));
        assertThat(ends(forecast.standardErrors())).containsExactly(new double[] {2.2798493, 2.8575378}, within(1e-4));
        assertThat(fit.hasRootNearOne()).isTrue();
    }

    /** The standard errors are from central differences of the dense likelihood. */
    @Test
    void aRegressionIsThatOfTheDenseLikelihoodWhateverTheRegressorsLevel() {
        double[] unemployment =
                Arrays.copyOfRange(Fixtures.column(Path.of("data", "us-macro.csv"), "\"unemp\""), 1, 203);
        Arfima model = Arfima.of(0, 0).with(Deterministic.TREND);
        ArfimaFit css = model.fit(INFLATION, unemployment);
        ArfimaFit exact = model.with(Arfima.Method.EXACT).fit(INFLATION, unemployment);
        ArfimaFit moved = model.fit(INFLATION, Vectors.minus(unemployment, 1e7));

        assertThat(css.parameters())
                .containsExactly(new double[] {0.4585837, 6.4165979, 0.003343, -0.6541031}, within(1e-4));
        assertThat(css.standardErrors().orElseThrow().classical())
                .containsExactly(new double[] {0.0479493, 2.00268, 0.0139552, 0.2637228}, within(2e-4));
        assertThat(exact.parameters())
                .containsExactly(new double[] {0.4357707, 7.2304981, -0.0006524, -0.6287921}, within(1e-4));
        assertThat(exact.standardErrors().orElseThrow().classical())
                .containsExactly(new double[] {0.0409137, 3.3503546, 0.0141127, 0.2540546}, within(2e-4));
        assertThat(moved.standardErrors().orElseThrow().classical()[3]).isCloseTo(0.2637228, within(2e-4));
    }

    @Test
    void theConditionalFitWithATrendIsThatOfTheDirectFilter() {
        ArfimaFit fit = Arfima.of(1, 0).with(Deterministic.TREND).fit(INFLATION);
        ArfimaErrors errors = fit.standardErrors().orElseThrow();
        ArfimaForecast forecast = fit.forecast(8);

        assertThat(fit.parameters())
                .containsExactly(new double[] {0.5666037, -0.1995264, 2.5307600, 0.0008849}, within(1e-5));
        assertThat(fit.estimate().logLikelihood()).isCloseTo(-454.9900379, within(1e-6));
        assertThat(errors.classical())
                .containsExactly(new double[] {0.0748575, 0.0946036, 1.5899600, 0.0179536}, within(1e-4));
        assertThat(errors.robust())
                .containsExactly(new double[] {0.0969085, 0.1727620, 0.7369816, 0.0188845}, within(1e-4));
        assertThat(ends(forecast.mean())).containsExactly(new double[] {2.5590484, 2.5101538}, within(1e-5));
        assertThat(ends(forecast.standardErrors())).containsExactly(new double[] {2.3013304, 2.9219849}, within(1e-5));
        assertThat(fit.forecast(INFLATION, 8)).containsExactly(forecast.mean(), within(1e-10));
    }

    @Test
    void theProfileIsThatOfTheRestrictedLikelihood() {
        ArfimaProfile profile = ArfimaProfile.of(List.of(Arfima.of(0, 0)), INFLATION);

        assertThat(profile.d()).isCloseTo(0.4620017, within(1e-5));
        assertThat(profile.varianceRatio()).isCloseTo(2.0152441, within(1e-4));
        assertThat(profile.interval(0.95)).containsExactly(new double[] {0.3311942, 0.6172110}, within(1e-5));
        assertThat(profile.pValue(0.5)).isCloseTo(0.6057565, within(1e-5));
    }

    @Test
    void theIntervalOverSeveralOrdersHoldsJustTheValuesThatAreNotRejected() {
        ArfimaProfile profile = ArfimaChoice.among(Arfima.of(2, 1).andLowerOrders(), Criterion.BIC, INFLATION)
                .profile();

        for (double end : profile.interval(0.9)) {
            if (end > profile.model().lowerBound()) {
                assertThat(profile.pValue(end)).isCloseTo(0.1, within(1e-4));
            }
        }
        assertThat(profile.pValue(profile.interval(0.9)[1] + 0.05)).isLessThan(0.1);
        assertThat(profile.pValue(profile.d())).isCloseTo(1, within(1e-3));
    }

    /** The fast likelihood and the Durbin–Levinson recursion share only the autocovariances. */
    @ParameterizedTest
    @CsvSource({"0, 0", "1, 0", "0, 2", "2, 1", "1, 3", "3, 3"})
    void theFastExactLikelihoodIsThatOfTheRecursion(int p, int q) {
        var data = new ArfimaData(INFLATION, Deterministic.TREND);
        var likelihood = new ExactLikelihood(data);
        for (int draw = 0; draw < 20; draw++) {
            var random = new RandomStream(5, draw);
            var model = new ArfimaDynamics(
                    draw == 0 ? 0 : 1.45 * random.uniform() - 0.96,
                    stable(p, random),
                    Matrices.scale(stable(q, random), -1));
            double[] beta = {0.3, -0.2};
            double[] e = likelihood.innovations(model, data.deviations(beta)).errors();
            double logDeterminant = Arrays.stream(likelihood.predictors(model, 0, data.rows))
                    .mapToDouble(predictor -> FastMath.log(predictor[0]))
                    .sum();

            assertThat(likelihood.moments(model).sumOfSquares(beta))
                    .isCloseTo(Vectors.dot(e, e), withinPercentage(1e-4));
            assertThat(likelihood.moments(model).logDeterminant()).isCloseTo(logDeterminant, within(1e-5));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 0, CSS", "1, 1, CSS", "1, 1, EXACT"})
    void randomStartsFindNoHigherMaximum(int p, int q, Arfima.Method method) {
        assertThat(SearchCheck.shortfall(Arfima.of(p, q).with(method), INFLATION))
                .isLessThan(1e-5);
    }

    @Test
    void eachListedMaximumIsOne() {
        ArfimaFit fit = Arfima.of(1, 0).fit(INFLATION);

        assertThat(fit.maxima()).hasSize(2);
        assertThat(fit.maxima().get(1).ar()[0]).isGreaterThan(0.9);
        assertThat(fit.estimate().d() - fit.maxima().get(1).d()).isGreaterThan(0.8);
    }

    @Test
    void theCriterionFindsTheOrdersOfALongSample() {
        double[] e = new RandomStream(2, 0).normals(1500);
        double[] x = FractionalFilter.difference(Autoregression.filter(new double[] {-0.6}, e), -0.8);
        ArfimaFit best = ArfimaChoice.among(Arfima.of(1, 1).andLowerOrders(), Criterion.BIC, x)
                .best();

        assertThat(best.model().arOrder()).isZero();
        assertThat(Arrays.copyOf(best.parameters(), 2)).containsExactly(new double[] {0.8, 0.6}, within(0.07));
    }

    @Test
    void boundsAndCancellingRootsAreReported() {
        double[] noise = new RandomStream(4, 0).normals(300);
        ArfimaFit overDifferenced = Arfima.of(0, 0).fit(Vectors.difference(noise));

        assertThat(overDifferenced.estimate().dAtBound()).isTrue();
        assertThat(overDifferenced.standardErrors()).isEmpty();
        assertThat(Arfima.of(0, 0)
                        .withBounds(-2, 1)
                        .fit(Vectors.difference(noise))
                        .estimate()
                        .d())
                .isLessThan(-0.7);
        assertThat(new ArfimaDynamics(0, new double[] {1.1, -0.3}, new double[] {-0.55}).rootDistance())
                .isCloseTo(0.05, within(1e-12));
    }

    @Test
    void badSamplesAndSettingsAreRefused() {
        assertThatThrownBy(() -> Arfima.of(2, 1).fit(Arrays.copyOf(INFLATION, 20)))
                .hasMessageContainingAll("20 rows and needs 22", "lower the AR or MA order");
        assertThatThrownBy(() -> Arfima.of(0, 0).fit(Vectors.trend(50))).isInstanceOf(EstimationException.class);
        assertThatThrownBy(() -> Arfima.of(0, 0).withBounds(0.6, 1).with(Arfima.Method.EXACT))
                .isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> ArfimaProfile.of(
                        List.of(Arfima.of(0, 0), Arfima.of(1, 0).with(Deterministic.TREND)), INFLATION))
                .isInstanceOf(IllegalArgumentException.class);
    }

    private static double[] stable(int order, RandomStream random) {
        double[] partials = new double[order];
        Arrays.setAll(partials, i -> 1.8 * random.uniform() - 0.9);
        return Autoregression.fromPartials(partials);
    }

    private static double[] ends(double[] x) {
        return new double[] {x[0], x[x.length - 1]};
    }
}
