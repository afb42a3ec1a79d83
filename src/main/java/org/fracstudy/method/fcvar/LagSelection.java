package org.fracstudy.method.fcvar;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.fracstudy.inference.TestResult;
import org.fracstudy.numeric.Arguments;

/**
 * The model at full rank with each number of lags from zero up, on the same rows. Full rank leaves the choice of lags
 * free of the choice of rank.
 *
 * @param fits the fit with k lags at index k
 */
public record LagSelection(List<FcvarFit> fits) {
    /** Fits 0..{@code maxLags} lags. The model's own lags, rank and restrictions on α and β play no part. */
    public static LagSelection of(Fcvar model, FcvarSample sample, int maxLags) {
        return new LagSelection(model.fitAllLags(sample, maxLags).stream()
                .map(FcvarEstimate::convergedFit)
                .toList());
    }

    /**
     * The test that the last of the given number of lags is zero. There is none for no lags, or if the choice of the
     * largest b has given the shorter model the higher likelihood.
     */
    public Optional<TestResult> lastLagTest(int lags) {
        if (lags == 0 || fits.get(lags).logLikelihood() < fits.get(lags - 1).logLikelihood()) {
            return Optional.empty();
        }
        return Optional.of(LikelihoodRatio.of(fits.get(lags - 1), fits.get(lags)));
    }

    /** The number of lags with the least AIC. */
    public int byAic() {
        return least(FcvarFit::aic);
    }

    /** The number of lags with the least BIC. */
    public int byBic() {
        return least(FcvarFit::bic);
    }

    /** The number of lags at which testing down from the longest model first rejects, at a level such as 0.05. */
    public int byLikelihoodRatio(double level) {
        Arguments.requireLevel(level);
        int lags = fits.size() - 1;
        while (lags > 0 && lastLagTest(lags).filter(test -> test.rejects(level)).isEmpty()) {
            lags--;
        }
        return lags;
    }

    private int least(ToDoubleFunction<FcvarFit> criterion) {
        int best = 0;
        for (int lags = 1; lags < fits.size(); lags++) {
            if (criterion.applyAsDouble(fits.get(lags)) < criterion.applyAsDouble(fits.get(best))) {
                best = lags;
            }
        }
        return best;
    }
}
