package org.fracstudy.method.panel;

import java.util.Arrays;
import java.util.stream.Stream;
import org.fracstudy.inference.Resampling;
import org.fracstudy.inference.Scheme;
import org.fracstudy.inference.TestResult;
import org.fracstudy.method.memory.ShortRunDynamics;
import org.fracstudy.numeric.Autoregression;
import org.fracstudy.numeric.Fourier.Transform;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The regression yᵢₜ = μᵢ + βxᵢₜ + uᵢₜ of one panel, and the statistics built on it. There is one x, or one for each y.
 */
final class PanelRegression {
    private final LowBand band;
    private final double[][] y;
    private final double[][] x;
    private final double[] means;
    private final Transform[] wy;
    private final Transform[] wx;
    private final double d;
    private final double beta;
    private final double gamma;
    private double @Nullable [][] differenced;

    PanelRegression(LowBand band, double[][] units, double[][] regressors) {
        this.band = band;
        y = Arrays.stream(units).map(Vectors::demean).toArray(double[][]::new);
        x = Arrays.stream(regressors).map(Vectors::demean).toArray(double[][]::new);
        means = Arrays.stream(regressors).mapToDouble(Vectors::mean).toArray();
        wy = Arrays.stream(y).map(band::transform).toArray(Transform[]::new);
        wx = Arrays.stream(x).map(band::transform).toArray(Transform[]::new);
        d = Vectors.mean(Arrays.stream(wx).mapToDouble(band::memory).toArray());
        beta = tapered() ? taperedSlope() : slope(0);
        gamma = memoryOfResiduals(beta);
    }

    double d() {
        return d;
    }

    double beta() {
        return beta;
    }

    double gamma() {
        return gamma;
    }

    double gap() {
        return d - gamma;
    }

    boolean tapered() {
        return d <= 0.5;
    }

    /** Least squares with y demeaned, and the means of x counted as they are (1) or removed (0). */
    private double slope(int meansKept) {
        double products = 0;
        double squares = 0;
        for (int i = 0; i < y.length; i++) {
            int k = i % x.length;
            products += Vectors.dot(x[k], y[i]);
            squares += Vectors.dot(x[k], x[k]) + meansKept * x[k].length * means[k] * means[k];
        }
        return products / squares;
    }

    /** β as the paper defines it. The taper removes any mean, so only least squares differs. */
    double printedBeta() {
        return tapered() ? beta : slope(1);
    }

    private double taperedSlope() {
        double products = 0;
        double squares = 0;
        for (int i = 0; i < y.length; i++) {
            Transform own = wx[i % x.length];
            products += band.taperedProduct(own, wy[i]);
            squares += band.taperedProduct(own, own);
        }
        return products / squares;
    }

    Transform residuals(int unit, double slope) {
        return wy[unit].plus(-slope, wx[unit % x.length]);
    }

    private double memoryOfResiduals(double slope) {
        double sum = 0;
        for (int i = 0; i < y.length; i++) {
            sum += band.memory(residuals(i, slope));
        }
        return sum / y.length;
    }

    /** √ΣᵢΣₜ(Δᵈxᵢₜ)², over the regressors as they were given. */
    double scale() {
        double[] level = Filters.ofOnes(d, x[0].length);
        double squares = 0;
        for (int i = 0; i < y.length; i++) {
            double[] own = Vectors.plus(differenced()[i % x.length], means[i % x.length], level);
            squares += Vectors.dot(own, own);
        }
        return Math.sqrt(squares);
    }

    /** ΣᵢΣₜΔ^order xᵢₜ, over the regressors as they were given. */
    double sum(double order) {
        return Filters.sum(Vectors.minus(total(x), -Vectors.sum(means)), order) * y.length / x.length;
    }

    /** The statistic with the residuals of one estimate of β. */
    ResidualTest.Form form(double slope) {
        double memory = slope == beta ? gamma : memoryOfResiduals(slope);
        return new ResidualTest.Form(slope, memory, TestResult.normal(sum(memory) / scale()));
    }

    /** The statistic of the sum of the demeaned regressors, whose variance takes in their correlation. */
    double demeaned() {
        return Filters.sum(total(x), gamma) / Vectors.norm(total(differenced()));
    }

    /** Δᵈ of the demeaned regressors, which a bootstrap sample never needs. */
    private double[][] differenced() {
        if (differenced == null) {
            differenced = Filters.difference(x, d);
        }
        return differenced;
    }

    private static double[] total(double[][] x) {
        return Matrices.combine(Vectors.ones(x.length), x, x[0].length);
    }

    private double[][] residuals() {
        double[][] residuals = new double[y.length][];
        Arrays.setAll(residuals, i -> Vectors.plus(y[i], -beta, x[i % x.length]));
        return residuals;
    }

    private static double[][] joined(double[][] first, double[][] second) {
        return Stream.of(first, second).flatMap(Arrays::stream).toArray(double[][]::new);
    }

    /**
     * Draws the gap of a sample without cointegration. All shocks are integrated by d. The gap does not depend on β or
     * μ.
     */
    Scheme<double[]> gapUnderNull() {
        double[][] shocks = joined(Filters.shocks(residuals(), gamma), Filters.shocks(x, d));
        return gapOf(shocks, new double[shocks.length][0], d);
    }

    /**
     * The same, where each series also has an AR(1) term of its own. Unless BIC finds that term beside a free d, it is
     * fitted with one memory for all, as the null hypothesis has it. With a memory for each, the errors in d̂ and γ̂
     * would pass into it.
     */
    Scheme<double[]> gapUnderNullWithDynamics() {
        double common = (d + gamma) / 2;
        double[][] series = joined(residuals(), x);
        double[][] shocks = Filters.shocks(series, common);
        double[][] phi = new double[series.length][];
        for (int i = 0; i < series.length; i++) {
            var dynamics = ShortRunDynamics.of(series[i]);
            var model = dynamics.chosen(each -> each.ma() == 0);
            boolean found = model.ar() != 0;
            phi[i] = new double[] {
                found ? model.ar() : Vectors.lagProduct(shocks[i], 1) / Vectors.dot(shocks[i], shocks[i])
            };
            shocks[i] = found ? dynamics.shocks(model) : Autoregression.filter(phi[i], shocks[i]);
        }
        return gapOf(shocks, phi, common);
    }

    private Scheme<double[]> gapOf(double[][] shocks, double[][] phi, double memory) {
        var integration = new FractionalFilter(FractionalFilter.weights(-memory, x[0].length));
        return Resampling.randomSigns(shocks).statistic(signed -> {
            double[][] series = new double[signed.length][];
            Arrays.setAll(series, i -> integration.convolve(Autoregression.unfilter(phi[i], signed[i], 0)));
            return new PanelRegression(
                            band, Arrays.copyOf(series, y.length), Arrays.copyOfRange(series, y.length, series.length))
                    .gap();
        });
    }
}
