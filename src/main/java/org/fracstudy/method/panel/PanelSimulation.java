package org.fracstudy.method.panel;

import java.util.Arrays;
import org.fracstudy.inference.Replicates;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Tails;
import org.fracstudy.work.Steps;

/**
 * The rejection rates of the residual-based tests in one design, by Monte Carlo.
 *
 * <p>The bootstrap takes one draw in each replicate, and its critical value from the draws of all of them (Giacomini,
 * Politis and White 2013). That gives the rate of the full bootstrap as the sample grows, at the cost of one more
 * sample.
 */
public final class PanelSimulation {
    /** The tests simulated. */
    public enum Test {
        /** The gap d̂ − γ̂ against its bootstrap. */
        BOOTSTRAP,
        /** {@link ResidualTest.Result#demeaned}. */
        DEMEANED,
        /** {@link ResidualTest.Result#within}. */
        WITHIN,
        /** {@link ResidualTest.Result#printed}. */
        MW,
        /** F_w by least squares on the units laid end to end as one series, without their fixed effects. */
        FW,
        /** F_w for the first unit alone. */
        PAIR
    }

    /** A rejection rate and its simulation standard error. */
    public record Rate(double value, double standardError) {
        /** A share of so many independent replicates. */
        public static Rate of(double share, int replicates) {
            return new Rate(share, Math.sqrt(share * (1 - share) / replicates));
        }

        /** The one-sided normal p-value of the hypothesis that this rate is at most the other, taken as independent. */
        public double pValueAbove(Rate other) {
            double error = Math.sqrt(standardError * standardError + other.standardError * other.standardError);
            return error > 0 ? Tails.normal((value - other.value) / error) : value > other.value ? 0 : 1;
        }
    }

    private record Replicate(ResidualTest.Result result, double stacked, double pair, double gapUnderNull) {}

    private final Replicate[] replicates;

    private PanelSimulation(Replicate[] replicates) {
        this.replicates = replicates;
    }

    /** Runs the replicates in parallel.  */
    public static PanelSimulation run(ResidualTest test, PanelDesign design, int replicates, long seed) {
        if (replicates < 1) {
            throw new IllegalArgumentException("a simulation needs at least one replicate");
        }
        LowBand band = test.band(design.length());
        LowBand stackedBand = test.band(design.length() * design.units());
        return new PanelSimulation(Steps.inParallel(replicates, index -> {
                    var random = new RandomStream(seed, index);
                    var draw = design.draw(random);
                    var regression = new PanelRegression(band, draw.y(), draw.x());
                    var pair = new PanelRegression(band, Arrays.copyOf(draw.y(), 1), Arrays.copyOf(draw.x(), 1));
                    return new Replicate(
                            ResidualTest.result(regression, band.m()),
                            PooledRegression.of(stackedBand, draw.y(), draw.x()).statistic(),
                            pair.form(pair.beta()).statistic(),
                            regression.gapUnderNull().draw(random)[0]);
                })
                .toArray(Replicate[]::new));
    }

    /** How often a test rejects at a level. The bootstrap's error includes that of its critical value. */
    public Rate rate(Test test, double level) {
        Arguments.requireLevel(level);
        double rate = share(test, level);
        double step = Math.sqrt(level * (1 - level) / replicates.length);
        double below = Math.max(level - step, Math.min(level, 1.0 / replicates.length));
        double shift = test == Test.BOOTSTRAP ? (share(test, level + step) - share(test, below)) / 2 : 0;
        return new Rate(rate, Math.sqrt(rate * (1 - rate) / replicates.length + shift * shift));
    }

    private double share(Test test, double level) {
        double critical = test == Test.BOOTSTRAP ? bootstrapCritical(level) : Tails.normalQuantile(1 - level / 2);
        return (double) Arrays.stream(replicates)
                        .filter(each -> statistic(test, each) > critical)
                        .count()
                / replicates.length;
    }

    private double bootstrapCritical(double level) {
        double[] draws = Arrays.stream(replicates)
                .mapToDouble(Replicate::gapUnderNull)
                .sorted()
                .toArray();
        return Replicates.criticalValue(draws, level).orElse(Double.POSITIVE_INFINITY);
    }

    private static double statistic(Test test, Replicate replicate) {
        var result = replicate.result();
        return switch (test) {
            case BOOTSTRAP -> result.gap();
            case DEMEANED -> Math.abs(result.demeaned().statistic());
            case WITHIN -> Math.abs(result.within().statistic());
            case MW -> Math.abs(result.printed().statistic());
            case FW -> Math.abs(replicate.stacked());
            case PAIR -> Math.abs(replicate.pair());
        };
    }
}
