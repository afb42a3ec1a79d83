package org.fracstudy.method.panel;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.fracstudy.method.panel.PanelSimulation.Rate;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Tails;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.work.Steps;

/**
 * Rejection rates when a panel of n units and T dates is drawn as one series of nT dates. That is no panel, but it
 * gives most of the powers of M_w and the sizes of F_w that Olaniran et al. (2024) print.
 */
public final class OneSeriesSimulation {
    private record Replicate(double mw, double fw) {}

    private final Replicate[] replicates;

    private OneSeriesSimulation(Replicate[] replicates) {
        this.replicates = replicates;
    }

    /** Runs the replicates in parallel. */
    public static OneSeriesSimulation run(ResidualTest test, PanelDesign panel, int replicates, long seed) {
        Arguments.require(replicates > 0, "a simulation needs at least one replicate");
        int length = panel.units() * panel.length();
        var series = new PanelDesign(1, length, panel.d(), panel.gamma(), panel.correlation(), 0, panel.mean(), false);
        LowBand band = test.band(length);
        double[] effects = new double[length];
        Arrays.setAll(effects, t -> panel.effect() * Math.floorDiv(t + panel.length(), panel.length()));
        var steps = band.transform(effects);
        return new OneSeriesSimulation(Steps.inParallel(replicates, index -> {
                    var draw = series.draw(new RandomStream(seed, index));
                    var regression = new PanelRegression(band, draw.y(), draw.x());
                    double[] x = draw.x()[0];
                    double slope = (Vectors.dot(x, draw.y()[0]) + Vectors.dot(x, effects)) / Vectors.dot(x, x);
                    double gamma = band.memory(regression.residuals(0, slope).plus(1, steps));
                    double scale = regression.scale();
                    return new Replicate(regression.sum(regression.gamma()) / scale, regression.sum(gamma) / scale);
                })
                .toArray(Replicate[]::new));
    }

    /** The rate of M_w on the series without fixed effects, with an intercept in the regression. */
    public Rate mw(double level) {
        return rate(Replicate::mw, level);
    }

    /**
     * The rate of F_w by least squares without an intercept, once the effect of unit i is added to the i-th T dates of
     * y.
     */
    public Rate fw(double level) {
        return rate(Replicate::fw, level);
    }

    private Rate rate(ToDoubleFunction<Replicate> statistic, double level) {
        Arguments.requireLevel(level);
        double critical = Tails.normalQuantile(1 - level / 2);
        long rejections = Arrays.stream(replicates)
                .filter(each -> Math.abs(statistic.applyAsDouble(each)) > critical)
                .count();
        return Rate.of((double) rejections / replicates.length, replicates.length);
    }
}
