package org.fracstudy.analysis.fcvar;

import org.fracstudy.EstimationException;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.method.fcvar.Fcvar;
import org.fracstudy.method.fcvar.FcvarEstimate;

/** The test of one {@code fcvar} entry against another, which is named. */
record NestedEntries(FitOptions own, String name, FitOptions larger) {
    /** Throws IllegalArgumentException unless the models are nested, as far as that can be told without data. */
    void check() {
        if (!own.model().series().equals(larger.model().series())) {
            throw refusal("it has other series, or another order of them");
        }
        if (!larger.model().dummies().includes(own.model().dummies())) {
            throw refusal("it lacks some of this model's dummies or exogenous series");
        }
        // What the data will choose is taken to be the same in both for now.
        int lags = own.model()
                .lags()
                .map(given -> given, rule -> larger.model().lags().map(given -> given, other -> 0));
        int rank = own.rank().map(given -> given, rule -> larger.rank().map(given -> given, other -> 1));
        Fcvar small = own.method(lags, rank);
        Fcvar large = larger.method(
                larger.model().lags().map(given -> given, rule -> lags),
                larger.rank().map(given -> given, rule -> rank));
        small.whyNotNestedIn(large, own.model().series().size()).ifPresent(reason -> {
            throw refusal(reason);
        });
        if (own.describe().equals(larger.describe()) && small.equals(large)) {
            throw refusal("it is the same model");
        }
    }

    private IllegalArgumentException refusal(String reason) {
        return new IllegalArgumentException("this model cannot be tested against '" + name + "', because " + reason
                + ". 'against' must name a larger model, of which this one is a special case");
    }

    /** The larger model's estimate, with room around any bound on which this one lies wholly. */
    FcvarEstimate estimate(Sample sample) {
        Fcvar small = own.method(sample);
        Fcvar large = larger.method(sample);
        small.whyNotNestedIn(large, own.model().series().size()).ifPresent(reason -> {
            throw new EstimationException(
                    "with the lags and ranks that were chosen, the model is not nested in “" + name + "”: " + reason);
        });
        return larger.model().estimate(sample, large.with(large.orders().withRoomAround(small.orders())));
    }
}
