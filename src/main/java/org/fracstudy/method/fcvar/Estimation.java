package org.fracstudy.method.fcvar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import org.fracstudy.EstimationException;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.ReducedRank;
import org.fracstudy.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/** One model on one sample: the search, and the fit at the maximum that it chooses. */
final class Estimation {
    /** A larger gap between the compressed and the direct log-likelihood sends the search to the direct filter. */
    private static final double FILTER_TOLERANCE = 1e-4;

    /** A first observation this many standard deviations of a change from zero is no ordinary shock. */
    private static final double JUMP = 5;

    /** A regressor that another explains but for this share has a tenfold variance. */
    private static final double OWN_SHARE = 0.1;

    private final Fcvar model;
    private final FcvarSample sample;
    private final DesignColumns layout;
    private final OrderSpace space;
    private final Restrictions restrictions;
    private final FcvarSample.Filtered data;
    private final Likelihood likelihood;
    private final ProfileSearch search;

    Estimation(Fcvar model, FcvarSample sample) {
        this.model = model;
        this.sample = sample;
        int p = sample.series().length;
        layout = model.layout(p, sample.regressors().length);
        space = model.space();
        restrictions = model.restrictions(layout);
        data = sample.filtered(layout, model.initialValues(), model.subtractsFirstRow(), space);
        likelihood = new Likelihood(layout, data.observations(), restrictions);
        search = new ProfileSearch(data, space, likelihood, model.choice());
    }

    /** Fits models 0..last, each nested in the next, so that the highest likelihood never falls. */
    static List<FcvarEstimate> nested(int last, IntFunction<Fcvar> models, FcvarSample sample) {
        var fits = new ArrayList<FcvarEstimate>();
        ProfileSearch.Peak floor = null;
        // The largest comes first, so that a sample too short for any of them hears how many rows all of them need.
        var estimations = new ArrayDeque<Estimation>();
        for (int i = last; i >= 0; i--) {
            estimations.push(new Estimation(models.apply(i), sample));
        }
        for (Estimation estimation : estimations) {
            List<ProfileSearch.Peak> maxima = estimation.maxima(floor);
            floor = maxima.get(0);
            fits.add(estimation.fit(maxima));
        }
        return List.copyOf(fits);
    }

    List<ProfileSearch.Peak> maxima(ProfileSearch.@Nullable Peak floor) {
        return search.maxima(floor);
    }

    /** The profile likelihood, or NaN outside the bounds and where the regressors are collinear. */
    double profile(double d, double b) {
        double value = space.isWithinBounds(d, b) ? search.value(d, b) : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
    }

    ProfileSearch.Peak choose(List<ProfileSearch.Peak> maxima) {
        ProfileSearch.Peak chosen = maxima.get(0);
        if (model.choice() == Fcvar.Choice.LARGEST_B) {
            for (ProfileSearch.Peak peak : maxima) {
                boolean onUpperBound = peak.b() > model.orders().maxB - 1e-6;
                chosen = !onUpperBound && peak.b() > chosen.b() + 1e-6 ? peak : chosen;
            }
        }
        return chosen;
    }

    FcvarEstimate fit(List<ProfileSearch.Peak> maxima) {
        ProfileSearch.Peak peak = choose(maxima);
        double d = peak.d();
        double b = peak.b();
        Coefficients raw = likelihood.allowedCoefficients(peak.point());
        Restrictions.Normalised normalised = restrictions.normalise(raw.alpha(), raw.beta());
        var coefficients = new Coefficients(normalised.alpha(), normalised.beta(), raw.shortRun(), raw.level());
        int n = data.observations();
        double[][] residuals =
                Matrices.multiply(coefficients.weights(layout), data.direct().columns(d, b), n);
        double[][] spread = Matrices.copy(residuals);
        Matrices.triangularise(spread);
        double direct = likelihood.of(ReducedRank.logDeterminant(spread, 0, spread.length));
        double error = Math.abs(direct - peak.point().value());
        if (!(error < FILTER_TOLERANCE)) {
            return refit(b);
        }
        double[][] omega = Matrices.scale(Matrices.innerProducts(residuals, residuals), 1.0 / n);
        var point = new Coordinates(
                layout,
                d,
                b,
                coefficients,
                restrictions,
                space.directionsAt(d, b),
                restrictions.betaDirections(normalised));
        var fit = new FcvarFit(
                FcvarParameters.of(d, b, coefficients, layout, data.origin(), omega),
                peak.point().value(),
                model.freeParameters(sample),
                residuals,
                normalised.identified() ? standardErrors(point.withBetaFixed()) : Optional.empty(),
                space.activeBounds(d, b),
                others(maxima, peak),
                normalised.identified(),
                !space.holdsB(),
                error);
        return new FcvarEstimate(fit, this, point, peak.converged() && ProfileSearch.converged(maxima));
    }

    private Optional<StandardErrors> standardErrors(Coordinates point) {
        return Matrices.invertPositive(Information.of(point, data.fast().near(point.b()), data.observations()))
                .map(inverse -> new FcvarCovariance(point, inverse).laidOut(layout, model.rank()));
    }

    /** The derivatives of the residuals in every free parameter, across an active bound too. */
    double[][][] derivatives(Coordinates point) {
        return point.withOrderDirections(space.directions()).derivatives(data.direct());
    }

    FcvarSample sample() {
        return sample;
    }

    FcvarSample.Filtered data() {
        return data;
    }

    Fcvar model() {
        return model;
    }

    boolean startsWithJump() {
        if (!model.dependsOnOrigin() || model.initialValues() > model.lags()) {
            return false;
        }
        return Arrays.stream(sample.series()).anyMatch(x -> {
            double[] changes = Vectors.demean(Vectors.difference(x));
            return Math.abs(x[0]) > JUMP * Vectors.norm(changes) / Math.sqrt(changes.length);
        });
    }

    boolean constantsCollinear(double d, double b) {
        if (layout.constants() == 0 || layout.series() == layout.variables() || model.rank() == 0) {
            return false;
        }
        double[] filtered = data.direct().columns(d, b)[layout.column(layout.variables(), DesignColumns.LONG_RUN)];
        double[] own = Vectors.demean(filtered);
        return Vectors.dot(own, own) < OWN_SHARE * Vectors.dot(filtered, filtered);
    }

    private FcvarEstimate refit(double b) {
        if (data.fast().near(b) instanceof DirectDesign) {
            throw new EstimationException(String.format(
                    Locale.ROOT,
                    "the maximum is near b = %.2f, where the regressors are too nearly collinear for an accurate"
                            + " estimate: use fewer lags, or raise the lower bound of b",
                    b));
        }
        return model.fit(sample.uncompressed());
    }

    private List<FcvarFit.LocalMaximum> others(List<ProfileSearch.Peak> maxima, ProfileSearch.Peak chosen) {
        var others = new ArrayList<FcvarFit.LocalMaximum>();
        for (ProfileSearch.Peak peak : maxima) {
            if (peak.converged() && (peak.d() != chosen.d() || peak.b() != chosen.b())) {
                boolean atBound = !space.activeBounds(peak.d(), peak.b()).isEmpty();
                others.add(new FcvarFit.LocalMaximum(
                        peak.d(), peak.b(), peak.point().value(), atBound));
            }
        }
        return List.copyOf(others);
    }
}
