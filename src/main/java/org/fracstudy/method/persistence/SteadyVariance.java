package org.fracstudy.method.persistence;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.fracstudy.method.arfima.ArfimaState;
import org.fracstudy.numeric.Autoregression;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;

/**
 * The series that a model would have given, had its errors kept a constant variance. Where a few turbulent months hold
 * most of the variance, as in a price range, the memory is estimated far more precisely from this series than from the
 * original.
 */
final class SteadyVariance {
    /**
     * The weights of the previous variance, and of the overall one, that are tried in the forecast of each variance.
     */
    private static final double[] SMOOTHING = {0.7, 0.85, 0.92, 0.96, 0.98};

    private static final double[] OVERALL = {0.02, 0.1, 0.3, 0.6};

    private SteadyVariance() {}

    /** @param seasonal the coefficients of the seasonal autoregressive factor */
    static double[] of(ArfimaState state, double[] seasonal) {
        double[] e = state.residuals();
        double[] variances = variances(e);
        double[] shocks = IntStream.range(0, e.length)
                .mapToDouble(t -> e[t] / Math.sqrt(variances[t]))
                .toArray();
        double[][] x = {Autoregression.filter(Matrices.scale(state.dynamics().ma(), -1), shocks)};
        Autoregression.run(new double[][] {state.dynamics().ar()}, x, 0);
        Autoregression.run(new double[][] {seasonal}, x, 0);
        return FractionalFilter.difference(x[0], -state.dynamics().d());
    }

    /**
     * Each rests on earlier errors, so that dividing by it adds no correlation. The weights are those of the highest
     * Gaussian likelihood.
     */
    private static double[] variances(double[] e) {
        return Arrays.stream(SMOOTHING)
                .boxed()
                .flatMap(smoothing -> Arrays.stream(OVERALL).mapToObj(overall -> variances(e, smoothing, overall)))
                .map(v -> Map.entry(deviance(e, v), v))
                .min(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .orElseThrow();
    }

    private static double deviance(double[] e, double[] variances) {
        double sum = Vectors.sumOfLogs(variances);
        for (int t = 0; t < e.length; t++) {
            sum += e[t] * e[t] / variances[t];
        }
        return sum;
    }

    private static double[] variances(double[] e, double smoothing, double overall) {
        double mean = Vectors.dot(e, e) / e.length;
        double[] first = Arrays.copyOf(e, (int) Math.sqrt(e.length));
        double recent = Vectors.dot(first, first) / first.length;
        double[] variances = new double[e.length];
        for (int t = 0; t < e.length; t++) {
            variances[t] = overall * mean + (1 - overall) * recent;
            recent = smoothing * recent + (1 - smoothing) * e[t] * e[t];
        }
        return variances;
    }
}
