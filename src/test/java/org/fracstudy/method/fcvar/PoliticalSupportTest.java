package org.fracstudy.method.fcvar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.fracstudy.Fixtures;
import org.fracstudy.numeric.Matrices;
import org.junit.jupiter.api.Test;

/** The example of Jones, Nielsen and Popiel (2014). Values from FCVARestn in the R package FCVAR 0.1.4. */
class PoliticalSupportTest {
    private static final Fcvar MODEL = Fcvar.withDefaults()
            .withLags(2)
            .with(FractionalOrders.withDefaults().withEqualOrders())
            .with(Deterministics.LEVEL);

    static double[][] columns(String... names) {
        Path file = Fixtures.data().resolve("voting-canada.csv");
        return Arrays.stream(names).map(name -> Fixtures.column(file, name)).toArray(double[][]::new);
    }

    private static double[][] data() {
        return columns("lib", "ir_can", "un_can");
    }

    private static double[] likelihoods(List<FcvarFit> fits) {
        return fits.stream().mapToDouble(FcvarFit::logLikelihood).toArray();
    }

    @Test
    void selectsLags() {
        var sample = FcvarSample.of(data());

        LagSelection highest = LagSelection.of(MODEL, sample, 3);
        LagSelection published = LagSelection.of(MODEL.with(Fcvar.Choice.LARGEST_B), sample, 3);

        assertThat(likelihoods(highest.fits()))
                .containsExactly(new double[] {413.97448, 442.47032, 452.76676, 461.21959}, within(1e-4));
        assertThat(published.fits().get(3).logLikelihood()).isCloseTo(456.42, within(0.005));
        assertThat(published.fits().get(3).otherMaxima().get(0).d()).isCloseTo(0.256, within(0.001));
        assertThat(published.lastLagTest(2).orElseThrow().pValue()).isCloseTo(0.015, within(0.0005));
        assertThat(published.fits().get(2).aic()).isCloseTo(-843.53, within(0.005));
        assertThat(published.fits().get(2).bic()).isCloseTo(-727.11, within(0.005));
        assertThat(List.of(published.byAic(), published.byBic(), published.byLikelihoodRatio(0.05)))
                .containsExactly(2, 1, 2);
    }

    @Test
    void estimatesEveryRank() {
        List<FcvarFit> fits = MODEL.estimateAllRanks(FcvarSample.of(data()));

        assertThat(likelihoods(fits))
                .containsExactly(new double[] {440.03976, 451.17386, 452.70661, 452.76676}, within(1e-4));
        assertThat(fits.stream().mapToDouble(FcvarFit::d).toArray())
                .containsExactly(new double[] {0.64311496, 0.5690115, 0.57579369, 0.58054302}, within(1e-4));
    }

    @Test
    void estimatesAndForecastsAtRankOne() {
        FcvarFit fit = MODEL.estimate(data());
        double[][] ahead = Matrices.transpose(
                FcvarProcess.of(fit.parameters()).forecast(data(), 12).mean(), 12);

        assertThat(fit.freeParameters()).isEqualTo(27);
        assertThat(Matrices.flatten(fit.parameters().beta()))
                .containsExactly(new double[] {1, 0.11142579, -0.24042082}, within(1e-4));
        assertThat(Matrices.flatten(fit.parameters().alpha()))
                .containsExactly(new double[] {-0.1801717, 0.16694507, 0.037442608}, within(1e-4));
        assertThat(fit.parameters().mu())
                .containsExactly(new double[] {-0.34530023, 11.481467, -2.8716099}, within(1e-4));
        assertThat(List.of("d", "alpha.2.1", "mu.2", "gamma1.2.3", "gamma2.1.1").stream()
                        .mapToDouble(name -> Statistics.of(fit, name + ".se"))
                        .toArray())
                .containsExactly(new double[] {0.049, 0.194, 0.548, 1.975, 0.182}, within(0.001));
        assertThat(fit.roots().roots().stream()
                        .mapToDouble(CharacteristicRoots.Root::modulus)
                        .toArray())
                .containsExactly(new double[] {2.893, 1.522, 1.371, 1.371, 1.108, 1, 1, 0.980, 0.980}, within(0.001));
        assertThat(ahead[0]).containsExactly(new double[] {-0.14848673, 5.7901389, -2.6356498}, within(1e-4));
        assertThat(ahead[11]).containsExactly(new double[] {0.19409985, 7.4235239, -2.8143885}, within(1e-4));
    }

    @Test
    void testsRestrictionsAndConstants() {
        var sample = FcvarSample.of(data());
        FcvarFit free = MODEL.estimate(sample);

        List<FcvarFit> fits = List.of(
                        MODEL.with(MODEL.orders().withD(1)),
                        MODEL.withBetaRestrictions(new double[][] {{1, 0, 0}}, new double[1]),
                        MODEL.withAlphaRestrictions(new double[] {0, 1, 0}),
                        MODEL.with(Deterministics.RESTRICTED_CONSTANT).withInitialValues(12),
                        MODEL.with(Deterministics.UNRESTRICTED_CONSTANT).withInitialValues(12))
                .stream()
                .map(model -> model.estimate(sample))
                .toList();

        assertThat(likelihoods(fits))
                .containsExactly(new double[] {442.02651, 444.39533, 450.85739, 448.98441, 450.2666}, within(1e-4));
        assertThat(fits.subList(0, 3))
                .allMatch(
                        fit -> LikelihoodRatio.of(fit, free).degreesOfFreedom().orElseThrow() == 1);
    }
}
