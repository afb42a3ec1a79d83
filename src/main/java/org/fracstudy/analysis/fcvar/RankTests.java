package org.fracstudy.analysis.fcvar;

import java.util.List;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.inference.TestResult;
import org.fracstudy.inference.Withheld;
import org.fracstudy.method.fcvar.Deterministics;
import org.fracstudy.method.fcvar.FcvarEstimate;
import org.fracstudy.method.fcvar.FcvarFit;
import org.fracstudy.method.fcvar.NestedTest;
import org.fracstudy.method.fcvar.RankDistribution;

/** The fits at every rank, and the limit distribution of each one's test against full rank. */
record RankTests(List<FcvarEstimate> estimates, Deterministics terms) {
    static RankTests of(FcvarOptions model, Sample sample) {
        return sample.shared(
                RankTests.class,
                List.of(model.series(), model.dummies(), model.model(sample)),
                () -> new RankTests(model.model(sample).fitAllRanks(model.data(sample)), model.deterministic()));
    }

    /** The first rank that is not rejected. With an unrestricted constant there are only calibrated tests. */
    int chosenRank(Sample sample, double level, boolean calibrated) {
        boolean resampled = calibrated || terms.hasUnrestrictedConstant();
        int rank = 0;
        while (rank < full()
                && (resampled
                        ? TestCells.rejects(sample, test(rank), level)
                        : published(rank).rejects(level))) {
            rank++;
        }
        return rank;
    }

    NestedTest test(int rank) {
        return NestedTest.of(estimates.get(rank), estimates.get(full()));
    }

    FcvarFit fit(int rank) {
        return estimates.get(rank).fit();
    }

    int full() {
        return estimates.size() - 1;
    }

    /** The trace test by its limit distribution. It fails for a case outside the table. */
    TestResult published(int rank) {
        return RankDistribution.test(test(rank).statistic(), full() - rank, b(rank), hasConstant(rank));
    }

    private double b(int rank) {
        return fit(fit(rank).bIdentified() ? rank : full()).b();
    }

    /** Below one half a level parameter adds no degrees of freedom: it is there at every rank. */
    private boolean hasConstant(int rank) {
        return terms.hasRestrictedConstant() || (terms.hasLevel() && b(rank) >= 0.5);
    }

    /** Whether a choice of full rank would not show that the series lack a common trend. */
    boolean fullRankMeansLittle() {
        FcvarFit all = fit(full());
        // Full rank with memory d is rank 0 with memory d − b and one more lag.
        return all.activeBounds().contains(FcvarFit.Bound.LOWER_B)
                || all.d() - all.b() >= 0.5
                || all.d() - fit(full() - 1).d() > all.b() / 2;
    }

    /** Withholds a rank that the tests chose if they end without a verdict, or at a full rank that means little. */
    void check(Cell cell, Sample sample, int chosen) {
        if (!sample.inference().calibrated()) {
            if (chosen == full() && fullRankMeansLittle()) {
                cell.unreliable("fcvar.caution.rank.full-means-little");
            }
        } else if (chosen == full()) {
            if (fullRankMeansLittle()) {
                cell.withhold("rank", Withheld.FULL_RANK_MEANS_LITTLE);
            }
        } else if (TestCells.calibrated(sample, test(chosen), sample.inference().bootstrap())
                        .verdict()
                instanceof TestResult.NoVerdict none) {
            cell.withhold("rank", none.reason());
        }
    }
}
