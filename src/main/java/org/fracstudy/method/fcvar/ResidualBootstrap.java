package org.fracstudy.method.fcvar;

import java.util.Arrays;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.ScoreSigns;
import org.fracstudy.inference.TestResult;
import org.fracstudy.numeric.Matrices;

/**
 * Calibrated forms of the {@link WhiteNoise} tests for the residuals of an estimate. Each replicate gives random signs
 * to the rows' contributions to the autocovariances, less the part that estimation takes up. So the tests allow both
 * for heteroskedasticity and for the fitted parameters. Immutable.
 */
public final class ResidualBootstrap {
    private final double[][] raw;
    private final WhitenedResiduals whitened;
    private final double[][] fitted;
    private final double[][] fittedScores;

    private ResidualBootstrap(FcvarEstimate estimate) {
        raw = estimate.fit().residuals();
        whitened = new WhitenedResiduals(raw);
        fitted = whitened.span(estimate.derivatives());
        fittedScores = Arrays.stream(fitted).map(whitened::scores).toArray(double[][]::new);
    }

    /** Prepares the tests of one estimate. */
    public static ResidualBootstrap of(FcvarEstimate estimate) {
        return new ResidualBootstrap(estimate);
    }

    /** {@link WhiteNoise#portmanteau} for the residuals of some equations, counted from zero. */
    public TestResult portmanteau(int lags, Bootstrap bootstrap, int... equations) {
        double[][] chosen = residualsOf(equations);
        double[][] scores = products(WhiteNoise.standardise(lags, chosen), lags, 0, true);
        double n = raw[0].length;
        int perLag = equations.length * equations.length;
        Arrays.setAll(
                scores, m -> Matrices.scale(scores[m], Math.sqrt(n * (n + 2) / (n - 1 - Math.floorDiv(m, perLag)))));
        return new ScoreSigns(scores).test(WhiteNoise.portmanteau(lags, chosen), bootstrap);
    }

    /** The same for {@link WhiteNoise#robust}. */
    public TestResult robust(int lags, Bootstrap bootstrap, int... equations) {
        double[][] chosen = residualsOf(equations);
        TestResult published = WhiteNoise.robust(lags, chosen);
        double[][] u = WhiteNoise.standardise(lags, chosen);
        double[][] spread = products(u, lags, lags, false);
        Matrices.triangularise(spread);
        return new ScoreSigns(Matrices.divide(products(u, lags, lags, true), spread, 0)).test(published, bootstrap);
    }

    private double[][] residualsOf(int... equations) {
        return Arrays.stream(equations).mapToObj(i -> raw[i]).toArray(double[][]::new);
    }

    /** Each series times each lag of each, row by row and lag by lag, from a first row on. */
    private double[][] products(double[][] u, int lags, int firstRow, boolean lessFitted) {
        int n = u[0].length;
        double[][] products = new double[lags * u.length * u.length][];
        for (int i = 0; i < u.length; i++) {
            double[] inWhitened = Matrices.scale(Matrices.apply(whitened.residuals(), u[i]), 1.0 / n);
            double[][] changes = Arrays.stream(fitted)
                    .map(direction -> Matrices.combine(inWhitened, Matrices.split(direction, raw.length), n))
                    .toArray(double[][]::new);
            for (int lag = 1; lag <= lags; lag++) {
                for (int j = 0; j < u.length; j++) {
                    double[] before = new double[n];
                    double[] product = new double[n];
                    for (int t = Math.max(lag, firstRow); t < n; t++) {
                        before[t] = u[j][t - lag];
                        product[t] = u[i][t] * before[t];
                    }
                    if (lessFitted) {
                        Matrices.addTo(product, -1, Matrices.combine(Matrices.apply(changes, before), fittedScores, n));
                    }
                    products[((lag - 1) * u.length + i) * u.length + j] = product;
                }
            }
        }
        return products;
    }
}
