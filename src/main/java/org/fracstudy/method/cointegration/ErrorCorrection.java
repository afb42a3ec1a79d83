package org.fracstudy.method.cointegration;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.EstimationException;
import org.fracstudy.inference.Resampling;
import org.fracstudy.inference.Scheme;
import org.fracstudy.method.cointegration.Johansen.Case;
import org.fracstudy.method.cointegration.Vecm.Estimates;
import org.fracstudy.numeric.Autoregression;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.ReducedRank;
import org.fracstudy.numeric.SeriesArrays;
import org.fracstudy.numeric.Vectors;

/** The vector error-correction model of one lag order, at any rank. */
final class ErrorCorrection {
    private static final double COLLINEAR = 1e-11;

    private final double[][] x;
    private final int series;
    private final int lags;
    private final int free;

    /** How many of the free regressors are a constant or a trend. */
    private final int polynomialTerms;

    private final double[][] shortRun;
    private final double[][] levels;
    private final double[][] changes;
    /** The R of [shortRun, levels, changes]. */
    private final double[][] r;

    private final ReducedRank reducedRank;

    ErrorCorrection(double[][] x, double[][] exogenous, Case terms, int lags) {
        this.x = x;
        int length = x[0].length;
        series = x.length;
        this.lags = lags;
        polynomialTerms = terms.free;
        free = terms.free + exogenous.length;
        int all = terms.free + terms.restricted;
        EstimationException.requireRows(
                length,
                (lags + 2L) * (series + 1) + all + exogenous.length,
                "the Johansen test with " + lags + " lags",
                lags > 0 ? "take fewer lags, series or dummies" : "take fewer series or dummies");
        double[][] time = SeriesArrays.slice(SeriesArrays.polynomial(all, length), lags + 1, length);
        double[][] differences = Arrays.stream(x).map(Vectors::difference).toArray(double[][]::new);
        var blocks = new double[lags + 1][][];
        Arrays.setAll(
                blocks,
                k -> k == 0
                        ? SeriesArrays.join(
                                Arrays.copyOf(time, terms.free), SeriesArrays.slice(exogenous, lags + 1, length))
                        : SeriesArrays.slice(differences, lags - k, length - 1 - k));
        shortRun = SeriesArrays.join(blocks);
        levels = SeriesArrays.join(SeriesArrays.slice(x, lags, length - 1), Arrays.copyOfRange(time, terms.free, all));
        changes = SeriesArrays.slice(differences, lags, length - 1);
        r = LeastSquares.compress(SeriesArrays.join(shortRun, levels, changes));
        reducedRank = new ReducedRank(r, shortRun.length, levels.length);
        if (!reducedRank.isRegular(COLLINEAR)) {
            throw new EstimationException(
                    exogenous.length == 0
                            ? "the series and their lags are collinear"
                            : "the series, their lags and the further regressors are collinear in the rows used");
        }
    }

    double[][] series() {
        return x;
    }

    int lags() {
        return lags;
    }

    int rows() {
        return changes[0].length;
    }

    double[] eigenvalues() {
        return reducedRank.eigenvalues();
    }

    /** The coefficients at full rank with k lags. */
    int parameters(int k) {
        return series * (free + k * series + levels.length);
    }

    /** ln det Ω̂ at full rank, on these rows but with only k of the lags. */
    double logDeterminant(int k) {
        double[][] kept = LeastSquares.compress(SeriesArrays.join(
                Arrays.copyOf(r, free + k * series), Arrays.copyOfRange(r, shortRun.length, r.length)));
        return logDeterminant(kept);
    }

    private double logDeterminant(double[][] triangle) {
        return ReducedRank.logDeterminant(triangle, triangle.length - series, triangle.length)
                - series * FastMath.log(rows());
    }

    Vecm fit(int rank) {
        int n = rows();
        double[][] vectors = relations(rank);
        var regression = LeastSquares.on(SeriesArrays.join(Matrices.multiply(vectors, levels, n), shortRun));
        double[][] unscaled = regression.unscaledCovariance();
        var all = new Estimates(new double[series][], new double[series][unscaled.length]);
        double[][] residuals = new double[series][];
        for (int i = 0; i < series; i++) {
            var equation = regression.fit(changes[i]);
            residuals[i] = equation.residuals();
            all.values()[i] = equation.coefficients();
            double variance = equation.sumOfSquares() / n;
            Arrays.setAll(all.standardErrors()[i], j -> Math.sqrt(variance * unscaled[j][j]));
        }
        double[][] omega = Matrices.scale(Matrices.innerProducts(residuals, residuals), 1.0 / n);
        Estimates alpha = all.columns(0, rank);
        return new Vecm(
                new Estimates(Matrices.transpose(vectors, levels.length), betaErrors(alpha.values(), omega, rank)),
                alpha,
                IntStream.range(0, lags)
                        .mapToObj(k -> all.columns(rank + free + k * series, series))
                        .toList(),
                all.columns(rank, free),
                omega,
                residuals,
                -0.5
                        * n
                        * (series * (1 + FastMath.log(2 * Math.PI))
                                + logDeterminant(LeastSquares.compress(residuals))));
    }

    /** The trace and the maximum-eigenvalue statistic of one rank. */
    double[] statistics(int rank) {
        double[] terms = Arrays.stream(eigenvalues())
                .skip(rank)
                .map(value -> -rows() * FastMath.log1p(-value))
                .toArray();
        return new double[] {Vectors.sum(terms), terms[0]};
    }

    /** Samples from a fit of this model, with the data's first rows and a random sign on each row of its residuals. */
    Scheme<double[][]> replicates(Vecm model) {
        return replicates(model, 1);
    }

    /**
     * The share of α that is left after one standard error of the weakest relation's adjustment. A short sample overstates
     * the speed of return, and intervals miss most where it does.
     */
    double slowerAdjustment(int rank) {
        return Math.max(0, 1 - 1 / Math.sqrt(statistics(rank - 1)[1]));
    }

    /** The same with α multiplied by a speed. The relations keep their mean and trend. */
    Scheme<double[][]> replicates(Vecm model, double speed) {
        int n = rows();
        double[][] pi =
                Matrices.innerProducts(model.alpha().values(), model.beta().values());
        double[][] shocks = new double[series][];
        double[][] fixed = new double[series][];
        for (int i = 0; i < series; i++) {
            shocks[i] = Vectors.demean(model.residuals()[i]);
            fixed[i] = Matrices.combine(model.deterministic().values()[i], shortRun, n);
            if (speed < 1 && polynomialTerms > 0) {
                double[] lost = Matrices.scale(Matrices.combine(pi[i], levels, n), 1 - speed);
                Matrices.addTo(
                        fixed[i],
                        1,
                        Vectors.plus(
                                lost,
                                -1,
                                LeastSquares.fit(lost, Arrays.copyOf(shortRun, polynomialTerms))
                                        .residuals()));
            }
            pi[i] = Matrices.scale(pi[i], speed);
            for (int j = series; j < levels.length; j++) {
                Matrices.addTo(fixed[i], pi[i][j], levels[j]);
            }
        }
        double[][] phi = inLevels(pi, model.gamma());
        return Resampling.randomSigns(shocks).map(errors -> {
            double[][] path = Matrices.copy(x);
            for (int i = 0; i < series; i++) {
                Matrices.addTo(errors[i], 1, fixed[i]);
                System.arraycopy(errors[i], 0, path[i], lags + 1, n);
            }
            Autoregression.run(phi, path, lags + 1);
            return path;
        });
    }

    /** The coefficients of the same model as an autoregression of the levels. */
    private double[][] inLevels(double[][] pi, List<Estimates> gamma) {
        double[][] phi = new double[series][(lags + 1) * series];
        for (int i = 0; i < series; i++) {
            System.arraycopy(pi[i], 0, phi[i], 0, series);
            phi[i][i] += 1;
            for (int c = 0; c < lags * series; c++) {
                double effect = gamma.get(c / series).values()[i][c % series];
                phi[i][c] += effect;
                phi[i][c + series] -= effect;
            }
        }
        return phi;
    }

    /** About how many multiplications a fit takes. */
    double work() {
        return 10.0 * rows() * r.length * r.length;
    }

    /** The first eigenvectors, combined so that they begin with the identity. */
    private double[][] relations(int rank) {
        double[][] raw = reducedRank.solve(rank).beta();
        var leading = LeastSquares.on(SeriesArrays.slice(raw, 0, rank));
        double[][] identity = Matrices.identity(rank);
        double[][] vectors = new double[rank][];
        for (int j = 0; j < rank; j++) {
            vectors[j] = Matrices.combine(leading.fit(identity[j]).coefficients(), raw, levels.length);
            System.arraycopy(identity[j], 0, vectors[j], 0, rank);
        }
        return vectors;
    }

    /** The free rows of β have the variance (α′Ω⁻¹α)⁻¹ ⊗ (R′R)⁻¹, where R is their levels given the short run. */
    private double[][] betaErrors(double[][] alpha, double[][] omega, int rank) {
        double[][] adjustment = Matrices.transpose(alpha, rank);
        double[][] across = Matrices.invertCovariance(Matrices.innerProducts(
                Matrices.multiply(adjustment, Matrices.invertCovariance(omega), series), adjustment));
        int end = shortRun.length + levels.length;
        double[][] down = LeastSquares.on(
                        SeriesArrays.slice(Arrays.copyOfRange(r, shortRun.length + rank, end), shortRun.length, end))
                .unscaledCovariance();
        double[][] errors = new double[levels.length][rank];
        for (int i = rank; i < levels.length; i++) {
            for (int j = 0; j < rank; j++) {
                errors[i][j] = Math.sqrt(down[i - rank][i - rank] * across[j][j]);
            }
        }
        return errors;
    }
}
