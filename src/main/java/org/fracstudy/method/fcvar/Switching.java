package org.fracstudy.method.fcvar;

import java.util.ArrayList;
import java.util.Arrays;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.ReducedRank;
import org.fracstudy.numeric.Vectors;

/**
 * Maximises the likelihood over restricted α and β at given (d, b) and μ.
 *
 * <p>The start is the closed-form maximum under the restrictions' column spaces (Johansen 1995, chapters 7 and 8). It
 * is the answer at rank one, for a known β, and whenever all relations share their restrictions. Otherwise generalised
 * least squares for β and for α alternate (Boswijk and Doornik 2004), with the line search of Doornik (2018).
 */
final class Switching {
    private static final int STARTS = 16;
    private static final int ROUGH_STARTS = 4;

    /** The tolerance to which rival starts are followed. */
    private static final double SCREENING = 1e-8;

    private static final int MOST_ROUNDS = 2000;

    private final Restrictions restrictions;
    private final double[][] z0;
    private final double[][] z1;
    private final int rows;
    private final int rank;
    private boolean converged = true;

    Switching(Restrictions restrictions, ReducedRank regression) {
        this.restrictions = restrictions;
        int split = regression.others() + regression.longRun();
        z1 = regression.partial(regression.others(), split);
        z0 = regression.partial(split, regression.r().length);
        rows = z0[0].length;
        rank = restrictions.rank;
    }

    /** The closed form. Its α and β have the right product, but need not be in a basis that the restrictions allow. */
    ReducedRank.Solution withinSpaces() {
        var columns = new ArrayList<>(Arrays.asList(Matrices.multiply(restrictions.alphaComplement, z0, rows)));
        int exogenous = columns.size();
        columns.addAll(Arrays.asList(Matrices.multiply(restrictions.betaSpace, z1, rows)));
        columns.addAll(Arrays.asList(Matrices.multiply(restrictions.alphaSpace, z0, rows)));
        var conditional = ReducedRank.of(columns.toArray(new double[0][]), exogenous, restrictions.betaSpace.length);
        ReducedRank.Solution solution = conditional.solve(rank);
        return new ReducedRank.Solution(
                Matrices.multiply(solution.alpha(), restrictions.alphaSpace, z0.length),
                Matrices.multiply(solution.beta(), restrictions.betaSpace, z1.length),
                solution.logDeterminant() + ReducedRank.logDeterminant(conditional.r(), 0, exogenous));
    }

    /** The best of several starts, each followed until a round gains less than the tolerance in log determinant. */
    ReducedRank.Solution solve(double tolerance) {
        ReducedRank.Solution relaxed = withinSpaces();
        double[][] spread = factor(relaxed.alpha(), relaxed.beta());
        double loose = Math.max(tolerance, SCREENING);
        ReducedRank.Solution best = iterate(round(relaxed.alpha(), spread), loose);
        var stream = new RandomStream(1, 0);
        int starts = tolerance < SCREENING ? STARTS : ROUGH_STARTS;
        for (int start = 1; start < starts && best.logDeterminant() > relaxed.logDeterminant() + loose; start++) {
            double[][] mix = Matrices.split(stream.normals(rank * rank), rank);
            double[][] alpha = Matrices.multiply(mix, relaxed.alpha(), z0.length);
            ReducedRank.Solution found =
                    iterate(start % 2 == 0 ? round(alpha, spread) : fromRandomBeta(stream, spread), loose);
            if (found.logDeterminant() < best.logDeterminant()) {
                best = found;
            }
        }
        return iterate(best, tolerance);
    }

    /** The allowed β whose relations are nearest to random ones, and its α. */
    private ReducedRank.Solution fromRandomBeta(RandomStream stream, double[][] spread) {
        double[][] effects = new double[restrictions.betaBasis.length][];
        Arrays.setAll(
                effects,
                m -> Matrices.flatten(Matrices.multiply(Matrices.split(restrictions.betaBasis[m], rank), z1, rows)));
        return withBestAlpha(restrictions.beta(LeastSquares.solve(stream.normals(rank * rows), effects)), spread);
    }

    /** Switches from an allowed α and β. */
    ReducedRank.Solution iterate(ReducedRank.Solution start, double tolerance) {
        ReducedRank.Solution current = evaluate(start.alpha(), start.beta());
        ReducedRank.Solution previous = current;
        converged = true;
        for (int count = 0; count < MOST_ROUNDS; count++) {
            ReducedRank.Solution plain = round(current.alpha(), factor(current.alpha(), current.beta()));
            ReducedRank.Solution best = plain;
            for (double stretch = 1.25; stretch < 1e4; stretch *= 2) {
                ReducedRank.Solution trial = evaluate(
                        extrapolate(previous.alpha(), plain.alpha(), stretch),
                        extrapolate(previous.beta(), plain.beta(), stretch));
                if (!(trial.logDeterminant() < best.logDeterminant())) {
                    break;
                }
                best = trial;
            }
            if (!(best.logDeterminant() < current.logDeterminant() - tolerance)) {
                return best.logDeterminant() < current.logDeterminant() ? best : current;
            }
            previous = plain;
            current = best;
        }
        converged = false;
        return current;
    }

    /** Whether the last run of switching stopped by its tolerance, and not at its limit of rounds. */
    boolean converged() {
        return converged;
    }

    private double[][] extrapolate(double[][] from, double[][] through, double stretch) {
        double[][] out = new double[rank][];
        for (int j = 0; j < rank; j++) {
            out[j] = Vectors.plus(from[j], stretch, Vectors.plus(through[j], -1, from[j]));
        }
        return out;
    }

    /** Estimates β given α, then α given β, weighting the equations by the given factor of Ω. */
    private ReducedRank.Solution round(double[][] alpha, double[][] spread) {
        double[] target = whiten(z0, spread);
        double[][] regressors = new double[restrictions.betaBasis.length][];
        for (int m = 0; m < regressors.length; m++) {
            regressors[m] = whiten(fitted(alpha, Matrices.split(restrictions.betaBasis[m], rank)), spread);
        }
        double[] known = whiten(fitted(alpha, Matrices.split(restrictions.betaOffset, rank)), spread);
        double[][] beta = restrictions.beta(LeastSquares.solve(Vectors.plus(target, -1, known), regressors));
        return withBestAlpha(beta, spread);
    }

    private ReducedRank.Solution withBestAlpha(double[][] beta, double[][] spread) {
        double[] target = whiten(z0, spread);
        double[][] regressors = new double[restrictions.alphaBasis.length][];
        for (int m = 0; m < regressors.length; m++) {
            regressors[m] = whiten(fitted(Matrices.split(restrictions.alphaBasis[m], rank), beta), spread);
        }
        return evaluate(restrictions.alpha(LeastSquares.solve(target, regressors)), beta);
    }

    private static double[] whiten(double[][] equations, double[][] spread) {
        return Matrices.flatten(Matrices.divide(equations, spread, 0));
    }

    private double[][] fitted(double[][] alpha, double[][] beta) {
        return Matrices.multiply(Matrices.transpose(alpha, z0.length), Matrices.multiply(beta, z1, rows), rows);
    }

    /** The R of the residuals. */
    private double[][] factor(double[][] alpha, double[][] beta) {
        double[][] residuals = fitted(alpha, beta);
        for (int i = 0; i < residuals.length; i++) {
            Matrices.addTo(residuals[i], -1, z0[i]);
        }
        Matrices.triangularise(residuals);
        return residuals;
    }

    private ReducedRank.Solution evaluate(double[][] alpha, double[][] beta) {
        return new ReducedRank.Solution(alpha, beta, ReducedRank.logDeterminant(factor(alpha, beta), 0, z0.length));
    }
}
