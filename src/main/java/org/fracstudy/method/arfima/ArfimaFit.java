package org.fracstudy.method.arfima;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.EstimationException;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.Resampling;
import org.fracstudy.inference.TestResult;
import org.fracstudy.method.diagnostics.Portmanteau;
import org.fracstudy.method.unitroot.AugmentedDickeyFuller.Criterion;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Tails;
import org.fracstudy.numeric.Vectors;

/** An estimated {@link Arfima} model. Immutable. */
public final class ArfimaFit {
    /** Inverse roots of φ and θ that are closer than this nearly cancel. */
    private static final double CANCELLING = 0.1;

    /** Errors below this fraction of the series are too near rounding error for a likelihood. */
    private static final double EXACT_FIT = 1e-6;

    final ArfimaState state;
    private final Arfima model;
    private final List<ArfimaSearch.Peak> peaks;

    ArfimaFit(ArfimaSearch search, List<ArfimaSearch.Peak> peaks) {
        model = search.model;
        this.peaks = peaks;
        state = new ArfimaState(search, peaks.get(0).dynamics());
        if (!(Math.sqrt(variance()) > EXACT_FIT * state.data.scale)) {
            throw new EstimationException("the model fits the series without error");
        }
    }

    /** A local maximum of the likelihood. */
    public static final class Maximum {
        private final ArfimaSearch.Peak peak;
        private final double logLikelihood;

        private Maximum(ArfimaSearch.Peak peak, double logLikelihood) {
            this.peak = peak;
            this.logLikelihood = logLikelihood;
        }

        /** The order of integration. */
        public double d() {
            return peak.dynamics().d();
        }

        /** φ₁..φₚ. */
        public double[] ar() {
            return peak.dynamics().ar().clone();
        }

        /** The q coefficients of θ(L), from the first lag. */
        public double[] ma() {
            return peak.dynamics().ma().clone();
        }

        /** The Gaussian log-likelihood, constants included. */
        public double logLikelihood() {
            return logLikelihood;
        }

        /** Whether d is on one of its bounds. */
        public boolean dAtBound() {
            return peak.dAtBound();
        }

        /** Whether an inverse root has the greatest modulus allowed. */
        public boolean rootAtBound() {
            return peak.rootAtBound();
        }
    }

    /** The model that was fitted. */
    public Arfima model() {
        return model;
    }

    /** Every maximum found, highest first. */
    public List<Maximum> maxima() {
        double units = state.data.rows * FastMath.log(state.data.scale);
        return peaks.stream()
                .map(peak -> new Maximum(peak, peak.value() - units))
                .toList();
    }

    /** The highest maximum. */
    public Maximum estimate() {
        return maxima().get(0);
    }

    /** The lower maxima that a likelihood-ratio test with one degree of freedom would not reject at a level. */
    public List<Maximum> rivals(double level) {
        Arguments.requireLevel(level);
        double least = estimate().logLikelihood - Tails.chiSquaredQuantile(1 - level, 1) / 2;
        return maxima().stream()
                .skip(1)
                .filter(each -> each.logLikelihood > least)
                .toList();
    }

    /**
     * In this order d, φ₁..φₚ, the q coefficients of θ, μ and τ if the model has them, and the coefficients of any regressors. The trend counts from t = 1.
     */
    public double[] parameters() {
        return ArfimaDynamics.join(state.dynamics.values(), state.data.coefficients(state.beta));
    }

    /** The maximum-likelihood variance of εₜ. */
    public double variance() {
        return state.sumOfSquares() / state.data.rows;
    }

    /** −2ℓ plus the criterion's penalty on each parameter, the variance included. */
    public double criterion(Criterion criterion) {
        double penalty = criterion == Criterion.AIC ? 2 : FastMath.log(state.data.rows);
        return -2 * estimate().logLikelihood + penalty * (parameters().length + 1);
    }

    /** Whether an inverse root of φ lies within 0.1 of one of θ, so that the data can hardly place either. */
    public boolean rootsNearlyCancel() {
        return state.dynamics.rootDistance() < CANCELLING;
    }

    /** Whether an inverse root lies within 1/√T of 1. It then acts much like a whole difference, which d leaves out. */
    public boolean hasRootNearOne() {
        return state.dynamics.hasRootNearOne(1 / Math.sqrt(state.data.rows));
    }

    /** Nothing if the estimate is on a bound, or the Hessian is not negative definite. Each call computes them. */
    public Optional<ArfimaErrors> standardErrors() {
        return estimate().dAtBound() || estimate().rootAtBound() ? Optional.empty() : ArfimaErrors.at(state);
    }

    /** The T one-step errors, each scaled to the variance of εₜ. */
    public double[] residuals() {
        return state.residuals();
    }

    /** The Ljung–Box test of the residuals, with a degree of freedom less for d and for each ARMA coefficient. */
    public TestResult ljungBox(int lags) {
        return Portmanteau.ljungBox(lags)
                .withFittedParameters(state.dynamics.values().length)
                .test(residuals());
    }

    /**
     * The p-value of that test from a wild bootstrap. Each replicate gives the residuals random signs, and then takes
     * one Gauss–Newton step of the estimation, which removes as much autocorrelation as the fit did.
     */
    public TestResult calibrateLjungBox(int lags, Bootstrap bootstrap) {
        double[] e = residuals();
        Portmanteau test = Portmanteau.ljungBox(lags);
        return bootstrap
                .forWork(e.length * (4.0 * lags + 200))
                .test(ljungBox(lags), Resampling.randomSigns(e).statistic(signed -> {
                    double[] drawn = Vectors.demean(signed);
                    double[][] slopes = state.dynamics.sensitivities(drawn);
                    double[] fitted = Matrices.combine(LeastSquares.solve(drawn, slopes), slopes, drawn.length);
                    return test.test(Vectors.plus(drawn, -1, fitted)).statistic();
                }));
    }

    /** The best linear forecasts 1 to {@code steps} ahead, with the uncertainty that known parameters would leave. */
    public ArfimaForecast forecast(int steps) {
        double[][] predictors = state.predictors(state.data.rows, steps);
        return new ArfimaForecast(
                state.forecast(predictors),
                Matrices.scale(ArfimaState.shockVariances(predictors), variance()),
                Tails::normalQuantile);
    }

    /**
     * Forecasts with unchanged parameters from the end of x, which begins where the sample began and may go on longer.
     */
    public double[] forecast(double[] x, int steps) {
        Arguments.require(x.length >= state.data.rows, "the series must be at least as long as the sample");
        Vectors.requireFinite(x);
        return state.forecast(x, state.predictors(x.length, steps));
    }
}
