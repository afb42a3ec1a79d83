package org.fracstudy.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.UnaryOperator;
import org.fracstudy.audit.Worlds.Shocks;
import org.junit.jupiter.api.Test;

class FcvarAuditTest {
    private static final String EQUAL = "lags: 0, orders: equal";

    /** The first row pins the level, so the table for a restricted constant hardly ever rejects. */
    @Test
    void theRankTestWithALevelRejectsAsOftenAsItShould() {
        var count = QuickAudit.holds(
                        FcvarExperiments.rank(new FcvarExperiments.Pair(1, 0, Shocks.NORMAL, 300), EQUAL), 200)
                .get(0);

        assertThat(count.published()).isLessThan(0.011);
        assertThat(count.wrong()).isBetween(Audit.LEAST_SIZE, Audit.MOST_SIZE);
    }

    @Test
    void aRelationDoesNotStandInForADrift() {
        assertThat(QuickAudit.holds(FcvarExperiments.driftingWalks(), 15).get(0).published())
                .isGreaterThan(0.2);
    }

    @Test
    void aRestrictionHoldsItsSizeWhenTheVarianceShifts() {
        var world = new FcvarExperiments.Pair(1, 0, Shocks.SHIFT, 300);
        var count = QuickAudit.holds(FcvarExperiments.restriction(world, EQUAL, "d = 1", "d: 1"), 150)
                .get(0);

        assertThat(count.published()).isGreaterThan(0.12);
        assertThat(count.wrong()).isLessThan(0.1);
    }

    @Test
    void intervalsAndResidualTestsHoldUnderGarch() {
        var world = new FcvarExperiments.Pair(1, 0, Shocks.GARCH, 300);

        assertThat(QuickAudit.holds(FcvarExperiments.intervals(world, EQUAL), 120))
                .allMatch(count -> count.withheld() < 1.0 / 6);
        QuickAudit.holds(FcvarExperiments.residuals(world, EQUAL), 120);
    }

    /** The published test rejects this true hypothesis in every draw. */
    @Test
    void theRangeIsTheRelationOfHighsAndLowsEvenInAModelWithoutAConstant() {
        var count = QuickAudit.holds(FcvarExperiments.slope("deterministic: none, initial-values: 60"), 30)
                .get(0);
        assertThat(count.published()).isGreaterThan(0.9);
        assertThat(count.withheld()).isZero();
    }

    @Test
    void theirUnitRootStandsEvenInAModelWithoutAConstant() {
        var count = QuickAudit.holds(FcvarExperiments.rangeAndUnitRoot("deterministic: none, initial-values: 60"), 10)
                .get(0);
        assertThat(count.published()).isGreaterThan(0.9);
    }

    @Test
    void aPriceThatIsARandomWalkKeepsItsUnitRootWithTwoLags() {
        var experiment = FcvarExperiments.withTwoLags("d: 1", Check.size("d = 1", "", "lr.p"));
        var count = QuickAudit.holds(experiment, 24).get(0);
        assertThat(count.published()).isGreaterThan(0.3);
        assertThat(count.withheld()).isZero();

        assertThat(power(experiment, x -> FcvarExperiments.fading(x, 0.8))).isGreaterThan(0.8);
    }

    @Test
    void theRangeIsNotRejectedBecauseThePriceIsNoWalk() {
        var count = FcvarExperiments.slopeOfFadingPrice().withDraws(24).run().get(0);
        assertThat(count.wrong()).isLessThan(Audit.MOST_WRONG);
        assertThat(count.withheld()).isGreaterThan(0.3);
    }

    @Test
    void noIntervalLeavesOutTheUnitRootThatThePriceKeeps() {
        var count = FcvarExperiments.intervalWithTwoLags().withDraws(24).run().get(0);
        assertThat(count.wrong()).isLessThan(Audit.MOST_WRONG);
        assertThat(count.published()).isGreaterThan(0.3);
        assertThat(count.withheld()).isLessThan(0.9);
    }

    @Test
    void highsAndLowsHaveOneCommonTrendUnlessThePriceReverts() {
        var experiment = FcvarExperiments.commonTrend();
        QuickAudit.holds(experiment, 24);

        assertThat(power(experiment, x -> FcvarExperiments.reverting(x, 0.95))).isGreaterThan(0.8);
    }

    @Test
    void noRelationIsFittedToIndependentWalksUnlessTheTestsFindOne() {
        QuickAudit.holds(FcvarExperiments.chosenRank(), 24);
    }

    @Test
    void intervalsAreWithheldWhereTheOrdersAreWeak() {
        var counts = FcvarExperiments.intervals(new FcvarExperiments.Pair(0.6, 0, Shocks.NORMAL, 500), "lags: 1")
                .withDraws(30)
                .run();
        assertThat(counts.get(0).published()).isGreaterThan(0.3);
        assertThat(counts).allMatch(count -> count.wrong() < Audit.MOST_WRONG);
    }

    /** The share of a few draws that the test rejects once they are changed. */
    private static double power(Experiment experiment, UnaryOperator<double[][]> change) {
        return new Experiment(
                        "changed",
                        experiment.rows(),
                        6,
                        experiment.sample().andThen(change),
                        experiment.entry(),
                        experiment.checks())
                .run()
                .get(0)
                .wrong();
    }
}
