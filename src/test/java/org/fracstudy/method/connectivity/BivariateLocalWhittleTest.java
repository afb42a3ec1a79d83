package org.fracstudy.method.connectivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.fracstudy.EstimationException;
import org.fracstudy.method.Samples;
import org.fracstudy.method.connectivity.BivariateFit.Estimate;
import org.fracstudy.method.memory.Bandwidth;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;
import org.junit.jupiter.api.Test;

class BivariateLocalWhittleTest {
    private static final BivariateLocalWhittle ESTIMATOR = BivariateLocalWhittle.withDefaults();

    // Both: SciPy's Nelder-Mead on the full likelihood of Baek, Kechagias and Pipiras, with nothing concentrated out.
    @Test
    void agreesWithTheFullLikelihood() {
        double[] range = Samples.sp500("2003-2007", "range");
        var fit = ESTIMATOR.estimate(Arrays.stream(range).map(StrictMath::log).toArray(), Matrices.scale(range, 100));

        assertThat(values(fit))
                .containsExactly(
                        new double[] {0.455515, 0.511149, 0.047394, 0.06433, 0.05894, 0.059037, 0}, within(2e-5));
    }

    @Test
    void agreesWithTheFullLikelihoodUnderCointegration() {
        double[][] x = Samples.sp500("2003-2007");
        var fit = ESTIMATOR.estimateCointegrated(Matrices.scale(x[0], 100), Matrices.scale(x[1], 100));

        assertThat(values(fit))
                .containsExactly(
                        new double[] {0.585999, 1.076157, -0.27607, 0.040251, 1.587156, -0.067024, 0.994328},
                        within(2e-5));
        assertThat(fit.logLikelihood()).isCloseTo(-414.677146, within(1e-5));
        assertThat(fit.withinTheory()).isFalse();
    }

    @Test
    void informationGivesThePublishedVariances() {
        double[][] x = pair(0.2, 0.4, 0, 0.6, 0);
        var fit = ESTIMATOR.estimate(x[0], x[1]);
        double rho2 = fit.coherence().value();

        assertThat(fit.phase().standardError()).isCloseTo(Math.sqrt((1 - rho2) / (2 * rho2 * fit.m())), within(1e-12));
        assertThat(fit.coherence().standardError())
                .isCloseTo(Math.sqrt(2 * rho2 / fit.m()) * (1 - rho2), within(1e-12));
        // With Σ(ln λⱼ)² = m, its limit, the information gives Var d̂ = (2 − ρ²)/(8m).
        assertThat(new Covariance(0.6, 0.3, 0.2, new double[] {-1, 1, -1, 1}, false).standardError(0, 0, 0, 0, 1))
                .isCloseTo(Math.sqrt((2 - 0.45) / 32), within(1e-12));
    }

    @Test
    void standardErrorsUnderCointegrationMatchTheSimulatedSpread() {
        List<BivariateFit> fits = simulate(0.5);
        List<Function<BivariateFit, Estimate>> parameters = List.of(
                BivariateFit::beta,
                BivariateFit::d1,
                BivariateFit::d2,
                BivariateFit::gap,
                BivariateFit::phase,
                BivariateFit::omega11,
                BivariateFit::omega22,
                BivariateFit::omega12,
                BivariateFit::r1,
                BivariateFit::r2,
                BivariateFit::coherence);
        for (var parameter : parameters) {
            var values = new DescriptiveStatistics(
                    fits.stream().map(parameter).mapToDouble(Estimate::value).toArray());
            var errors = new DescriptiveStatistics(fits.stream()
                    .map(parameter)
                    .mapToDouble(Estimate::standardError)
                    .toArray());
            assertThat(errors.getPercentile(50))
                    .isCloseTo((values.getPercentile(84.13) - values.getPercentile(15.87)) / 2, withinPercentage(20));
        }
        // Fractional noise has the phase (d₁ − d₂)π/2.
        assertThat(fits.stream()
                        .mapToDouble(fit -> fit.phase().value())
                        .average()
                        .orElseThrow())
                .isCloseTo(-0.2 * Math.PI, within(0.1));
    }

    @Test
    void onlyTheAdjustedTestKeepsItsSizeUnderCointegration() {
        List<BivariateFit> fits = simulate(0);

        assertThat(fits.stream().filter(fit -> fit.adjustedPValue() < 0.05).count())
                .isBetween(6L, 28L);
        assertThat(fits.stream()
                        .filter(fit -> fit.connectivityTest().pValue() < 0.05)
                        .count())
                .isGreaterThan(60);
    }

    @Property(tries = 12, seed = "8")
    void unitsLevelsAndBetaChangeNothingElse(
            @ForAll @IntRange(max = 1000) int seed, @ForAll @IntRange(min = -6, max = 6) int power) {
        double[][] x = pair(0.05, 0.45, 1, 0.5, seed);
        double unit = StrictMath.pow(10, power);
        var fit = ESTIMATOR.estimateCointegrated(x[0], x[1]);
        var moved = ESTIMATOR.estimateCointegrated(
                Matrices.scale(Vectors.plus(x[0], 50, x[1]), unit), Vectors.minus(x[1], 100));

        assertThat(moved.beta().value() / unit - 50).isCloseTo(fit.beta().value(), within(1e-4));
        assertThat(moved.d1().value()).isCloseTo(fit.d1().value(), within(1e-4));
        assertThat(moved.adjustedPValue()).isCloseTo(fit.adjustedPValue(), within(1e-4));
    }

    @Test
    void namesWhatIsWrongWithDegenerateSeries() {
        double[] x = Samples.integrated(0.3, 300, 0);

        assertThatThrownBy(() -> ESTIMATOR.estimate(x, Vectors.minus(Matrices.scale(x, 3), 1)))
                .isInstanceOf(EstimationException.class)
                .hasMessageContaining("collinear");
        assertThatThrownBy(() -> ESTIMATOR.estimate(x, new double[300])).hasMessageContaining("constant");
        assertThatThrownBy(() -> ESTIMATOR.with(Bandwidth.fixed(4)).estimate(x, Samples.integrated(0.3, 300, 1)))
                .hasMessageContaining("needs 6 frequencies");
    }

    private static List<BivariateFit> simulate(double correlation) {
        return IntStream.range(0, 300)
                .mapToObj(replicate -> pair(0.05, 0.45, 1, correlation, replicate))
                .map(x -> ESTIMATOR.estimateCointegrated(x[0], x[1]))
                .toList();
    }

    private static double[][] pair(double d1, double d2, double beta, double correlation, int replicate) {
        var random = new RandomStream(8, replicate);
        double[] shocks = random.normals(2048);
        double[] own = Matrices.scale(random.normals(2048), Math.sqrt(1 - correlation * correlation));
        double[] second = FractionalFilter.difference(shocks, -d2);
        double[] error = FractionalFilter.difference(Vectors.plus(own, correlation, shocks), -d1);
        return new double[][] {Vectors.plus(error, beta, second), second};
    }

    private static double[] values(BivariateFit fit) {
        return List.of(fit.d1(), fit.d2(), fit.phase(), fit.omega11(), fit.omega22(), fit.omega12(), fit.beta())
                .stream()
                .mapToDouble(Estimate::value)
                .toArray();
    }
}
