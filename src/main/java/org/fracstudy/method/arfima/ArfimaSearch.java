package org.fracstudy.method.arfima;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.fracstudy.EstimationException;
import org.fracstudy.numeric.Autoregression;
import org.fracstudy.numeric.Bfgs;
import org.fracstudy.numeric.Iterations;
import org.fracstudy.numeric.Maximiser;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.work.Steps;

/**
 * Finds the maxima of an ARFIMA likelihood by climbing from many starts.
 *
 * <p>The variables are angles. The sine of the first places d between its bounds, and those of the others are partial
 * autocorrelations of φ and of θ. So every point is admissible, and a maximum on a bound is an ordinary one.
 */
public final class ArfimaSearch {
    private static final double D_SPACING = 0.25;
    private static final int STARTS_ALONG_D = 11;

    /** The gain in the log-likelihood below which a climb ends. */
    private static final double TOLERANCE = 1e-9;

    private static final double ROUGH_TOLERANCE = 1e-2;

    /** In radians. A longer step could leap over a maximum. */
    private static final double LONGEST_STEP = 0.4;

    /** Maxima closer than this in every parameter are one. */
    private static final double SAME = 0.01;

    /** A sine this close to ±1 is on its bound. */
    private static final double ON_BOUND = 1e-5;

    final Arfima model;
    final ArfimaData data;
    final ArfimaLikelihood likelihood;
    private final boolean restricted;
    private final double largestMaRoot;
    private final List<double[]> starts;
    private final double tolerance;

    /** A maximum, over all parameters or at a given d. */
    public record Peak(double[] arma, ArfimaDynamics dynamics, double value, boolean dAtBound, boolean converged) {
        boolean rootAtBound() {
            return Arrays.stream(arma).anyMatch(ArfimaSearch::atBound);
        }
    }

    public ArfimaSearch(
            Arfima model, ArfimaData data, ArfimaLikelihood likelihood, boolean restricted, double largestMaRoot) {
        this(
                model,
                data,
                likelihood,
                restricted,
                largestMaRoot,
                ArmaStarts.all(model.arOrder(), model.maOrder()),
                TOLERANCE);
    }

    private ArfimaSearch(
            Arfima model,
            ArfimaData data,
            ArfimaLikelihood likelihood,
            boolean restricted,
            double largestMaRoot,
            List<double[]> starts,
            double tolerance) {
        this.model = model;
        this.data = data;
        this.likelihood = likelihood;
        this.restricted = restricted;
        this.largestMaRoot = largestMaRoot;
        this.starts = starts;
        this.tolerance = tolerance;
    }

    static ArfimaSearch of(Arfima model, double[] x, boolean restricted, double[]... exogenous) {
        requireRows(model, x.length, exogenous.length);
        var data = ArfimaData.withExogenous(x, model.deterministic(), exogenous);
        ArfimaLikelihood likelihood = model.method() == Arfima.Method.EXACT
                ? new ExactLikelihood(data)
                : new ConditionalLikelihood(data, model.arOrder(), model.maOrder());
        return new ArfimaSearch(model, data, likelihood, restricted, model.largestRoot());
    }

    /** A quick search that stops early, from a few starts. It can miss a maximum. */
    public ArfimaSearch roughly() {
        return from(ArmaStarts.few(model.arOrder() + model.maOrder()), ROUGH_TOLERANCE);
    }

    /**
     * The same search from the best coefficients at some values of d. That serves an autoregression, whose maxima
     * differ mostly in d.
     */
    public ArfimaSearch alongD() {
        ArfimaSearch few = from(ArmaStarts.few(model.arOrder() + model.maOrder()), tolerance);
        Stream<double[]> best = Arrays.stream(Vectors.grid(model.lowerBound(), model.upperBound(), STARTS_ALONG_D))
                .mapToObj(d -> ArmaStarts.inside(few.highestAt(d, List.of()).arma));
        return from(Stream.concat(best, few.starts.stream()), tolerance);
    }

    private ArfimaSearch from(Stream<double[]> others, double gain) {
        return new ArfimaSearch(model, data, likelihood, restricted, largestMaRoot, others.toList(), gain);
    }

    static void requireRows(Arfima model, int rows, int exogenous) {
        int terms = model.arOrder() + model.maOrder();
        EstimationException.requireRows(
                rows,
                model.rowsNeeded() + (long) exogenous,
                "an ARFIMA(" + model.arOrder() + ", d, " + model.maOrder() + ") model",
                terms > 0 ? "lower the AR or MA order, or its maximum" : "");
    }

    /** The distinct maxima, highest first. */
    public List<Peak> maxima() {
        int count = Math.max(4, (int) Math.ceil((model.upperBound() - model.lowerBound()) / D_SPACING));
        double[][] values = new double[starts.size()][count];
        double[] angles = new double[count];
        for (int i = 0; i < count; i++) {
            angles[i] = FastMath.asin((2 * i + 1.0) / count - 1);
            for (int s = 0; s < values.length; s++) {
                values[s][i] = value(d(angles[i]), starts.get(s));
            }
        }
        var found = new ArrayList<Peak>();
        Steps.inTurn(values.length, s -> {
            for (int i = 0; i < count; i++) {
                if (Double.isFinite(values[s][i])
                        && (i == 0 || values[s][i] > values[s][i - 1])
                        && (i == count - 1 || values[s][i] >= values[s][i + 1])) {
                    Peak peak = climb(ArfimaDynamics.join(new double[] {angles[i]}, starts.get(s)), found);
                    if (!hasArrived(peak.dynamics.d(), peak.arma, found)) {
                        found.add(peak);
                    }
                }
            }
        });
        found.sort(Comparator.comparingDouble(peak -> -peak.value));
        if (found.isEmpty()) {
            throw new EstimationException("the ARFIMA likelihood is nowhere finite");
        }
        if (!found.get(0).converged) {
            throw Iterations.limitReached("the search of the ARFIMA likelihood", Bfgs.MOST_STEPS);
        }
        var distinct = new ArrayList<Peak>();
        for (Peak peak : found) {
            if (peak.converged && !isAmong(peak.dynamics, distinct)) {
                distinct.add(peak);
            }
        }
        return List.copyOf(distinct);
    }

    /** Climbs from the angles of d and the ARMA terms. */
    Peak climb(double[] start, List<Peak> known) {
        var top = maximiser()
                .climb(
                        x -> value(d(x[0]), arma(x)) / data.rows,
                        start,
                        here -> hasArrived(d(here.point()[0]), arma(here.point()), known));
        double[] x = top.point();
        return new Peak(arma(x), dynamics(d(x[0]), arma(x)), top.value() * data.rows, atBound(x[0]), top.converged());
    }

    /** The maximum at a given d, from the best start there and from the ARMA terms of some maxima. */
    public Peak at(double d, List<Peak> guides) {
        Peak highest = highestAt(d, guides);
        if (!highest.converged) {
            throw Iterations.limitReached("the search of the ARFIMA likelihood", Bfgs.MOST_STEPS);
        }
        return highest;
    }

    private Peak highestAt(double d, List<Peak> guides) {
        double[] values = starts.stream().mapToDouble(start -> value(d, start)).toArray();
        int best = IntStream.range(0, values.length).reduce(0, (a, b) -> values[b] > values[a] ? b : a);
        var from = new ArrayList<>(List.of(starts.get(best)));
        guides.forEach(guide -> from.add(ArmaStarts.inside(guide.arma)));
        var found = new ArrayList<Peak>();
        for (double[] start : from) {
            var top =
                    maximiser().climb(x -> value(d, x) / data.rows, start, here -> hasArrived(d, here.point(), found));
            found.add(new Peak(top.point(), dynamics(d, top.point()), top.value() * data.rows, false, top.converged()));
        }
        return Collections.max(found, Comparator.comparingDouble(Peak::value));
    }

    /** For the log-likelihood of one row, whose curvature in the angles is of order one. */
    private Maximiser maximiser() {
        return new Bfgs(tolerance / data.rows, LONGEST_STEP);
    }

    private boolean hasArrived(double d, double[] arma, List<Peak> known) {
        ArfimaDynamics here = dynamics(d, arma);
        return known.stream()
                .anyMatch(peak -> peak.converged && isSame(here, peak.dynamics) && peak.value >= value(d, arma));
    }

    private static boolean isAmong(ArfimaDynamics dynamics, List<Peak> peaks) {
        return peaks.stream().anyMatch(peak -> isSame(dynamics, peak.dynamics));
    }

    private static boolean isSame(ArfimaDynamics first, ArfimaDynamics second) {
        return Math.abs(first.d() - second.d()) < SAME
                && MathArrays.distanceInf(first.ar(), second.ar()) < SAME
                && MathArrays.distanceInf(first.ma(), second.ma()) < SAME;
    }

    private static boolean atBound(double angle) {
        return Math.abs(FastMath.sin(angle)) > 1 - ON_BOUND;
    }

    private static double[] arma(double[] angles) {
        return Arrays.copyOfRange(angles, 1, angles.length);
    }

    private double d(double angle) {
        return model.lowerBound() + (model.upperBound() - model.lowerBound()) * (1 + FastMath.sin(angle)) / 2;
    }

    private double value(double d, double[] arma) {
        return likelihood.moments(dynamics(d, arma)).logLikelihood(restricted);
    }

    private ArfimaDynamics dynamics(double d, double[] arma) {
        int p = model.arOrder();
        return new ArfimaDynamics(
                d, polynomial(arma, 0, p, 1, model.largestRoot()), polynomial(arma, p, arma.length, -1, largestMaRoot));
    }

    /** Replacing L by ρL draws every inverse root from the unit disc into that of radius ρ. */
    private static double[] polynomial(double[] angles, int from, int to, double sign, double radius) {
        double[] partials = new double[to - from];
        Arrays.setAll(partials, i -> FastMath.sin(angles[from + i]));
        double[] coefficients = Autoregression.fromPartials(partials);
        double power = sign;
        for (int i = 0; i < coefficients.length; i++) {
            power *= radius;
            coefficients[i] *= power;
        }
        return coefficients;
    }

    public Arfima model() {
        return model;
    }
}
