package org.fracstudy.method.fcvar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.fracstudy.numeric.Matrices;
import org.junit.jupiter.api.Test;

class RestrictionsTest {
    private static final double[][] UNIT = Matrices.identity(6);
    private static final FcvarSample SAMPLE =
            FcvarSample.of(FcvarProcess.of(MonteCarlo.RANK_TWO).simulate(400, 7, 0));
    private static final Fcvar MODEL = Fcvar.withDefaults()
            .withRank(2)
            .with(FractionalOrders.withDefaults().withD(1).withB(0.75));
    private static final FcvarFit FREE = MODEL.estimate(SAMPLE);

    /** SciPy's minimize (BFGS) on the nine free parameters: the best of twelve starts, of which six stop short. */
    @Test
    void switchingAgreesWithAGeneralOptimiser() {
        double[][] unit = Matrices.identity(8);

        FcvarFit fit = MODEL.with(FractionalOrders.withDefaults().withD(0.8).withB(0.8))
                .withInitialValues(12)
                .withAlphaRestrictions(unit[2], unit[4])
                .withBetaRestrictions(
                        new double[][] {unit[0], unit[2], unit[4], unit[5], unit[6]}, new double[] {1, 0, 0, 1, -1})
                .estimate(PoliticalSupportTest.columns("lib", "ir_can", "ir_us", "un_can"));

        assertThat(fit.logLikelihood()).isCloseTo(200.55393, within(1e-5));
        assertThat(fit.parameters().beta()[3][1]).isCloseTo(1.1185, within(1e-3));
        assertThat(fit.identified()).isTrue();
        assertThat(fit.freeParameters()).isEqualTo(9 + 16);
        assertThat(fit.standardErrors().orElseThrow().alpha()[2][0]).isZero();
    }

    @Test
    void justIdentifyingRestrictionsLeaveNothingToTest() {
        FcvarFit fit = MODEL.withBetaRestrictions(
                        new double[][] {UNIT[0], UNIT[2], UNIT[3], UNIT[5]}, new double[] {1, 0, 0, 1})
                .estimate(SAMPLE);

        assertThat(fit.identified()).isTrue();
        assertThat(fit.parameters().beta()[2]).containsExactly(0, 1);
        assertSamePi(fit);
        assertThatThrownBy(() -> LikelihoodRatio.of(fit, FREE)).hasMessageContaining("nothing to test");
    }

    @Test
    void aZeroThatAnyRotationCanMeetDoesNotBind() {
        assertSamePi(MODEL.withAlphaRestrictions(UNIT[0]).estimate(SAMPLE));
        assertSamePi(MODEL.withBetaRestrictions(new double[][] {UNIT[2]}, new double[1])
                .estimate(SAMPLE));
    }

    private static void assertSamePi(FcvarFit fit) {
        assertThat(fit.freeParameters()).isEqualTo(FREE.freeParameters());
        assertThat(Matrices.flatten(fit.parameters().pi()))
                .containsExactly(Matrices.flatten(FREE.parameters().pi()), within(1e-6));
    }

    /** One known vector out of r removes p − r parameters (Johansen 1995, chapter 7). */
    @Test
    void oneKnownVectorIsTestableButDoesNotIdentifyTheOther() {
        Fcvar model = MODEL.withBetaRestrictions(new double[][] {UNIT[0], UNIT[1], UNIT[2]}, new double[] {1, 1, -1.5});
        FcvarFit fit = model.estimate(SAMPLE);

        double meanStatistic = IntStream.range(0, 100)
                .mapToObj(
                        i -> FcvarSample.of(FcvarProcess.of(MonteCarlo.RANK_TWO).simulate(400, 7, i)))
                .mapToDouble(sample -> LikelihoodRatio.of(model.estimate(sample), MODEL.estimate(sample))
                        .statistic())
                .average()
                .orElseThrow();

        assertThat(LikelihoodRatio.of(fit, FREE).degreesOfFreedom()).hasValue(1);
        assertThat(meanStatistic).isBetween(0.6, 1.45);
        assertThat(fit.identified()).isFalse();
        assertThat(fit.whyNoStandardErrors()).contains("the restrictions do not identify alpha and beta");
    }

    @Test
    void aKnownBetaLeavesTheRestrictedConstantFree() {
        Fcvar model = MODEL.with(Deterministics.RESTRICTED_CONSTANT);
        FcvarFit free = model.estimate(SAMPLE);

        FcvarFit fit =
                model.withBeta(Matrices.transpose(free.parameters().beta(), 2)).estimate(SAMPLE);

        assertThat(fit.parameters().rho()).containsExactly(free.parameters().rho(), within(1e-8));
        assertThat(LikelihoodRatio.of(fit, free).degreesOfFreedom()).hasValue(2);
    }

    @Test
    void aLinearRestrictionOnTheOrdersHolds() {
        FcvarFit fit = MODEL.with(FractionalOrders.withDefaults().withRestriction(1, -1, 0.25))
                .estimate(SAMPLE);

        assertThat(fit.d() - fit.b()).isCloseTo(0.25, within(1e-12));
        assertThat(fit.standardErrors().orElseThrow().dMinusB()).isZero();
        assertThat(LikelihoodRatio.of(FREE, fit).degreesOfFreedom()).hasValue(1);
    }

    @Test
    void contradictoryRestrictionsAreRefused() {
        Fcvar model = MODEL.withBetaRestrictions(new double[][] {UNIT[0], UNIT[0]}, new double[] {1, 2});

        assertThatThrownBy(() -> model.estimate(SAMPLE)).hasMessageContaining("contradict");
    }
}
