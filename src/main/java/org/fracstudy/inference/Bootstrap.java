package org.fracstudy.inference;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Tails;
import org.fracstudy.numeric.Vectors;

/**
 * Refers a statistic to its own simulated distribution. A method supplies a {@link Scheme}, which draws a sample under
 * the null hypothesis and computes the statistic with the same settings.
 *
 * <p>The dearer a replicate, the fewer are drawn. That depends on the size of the problem and never on the clock, so no
 * result depends on the machine. Immutable.
 */
public final class Bootstrap {
    /** Rough counts of the multiplications in one replicate, above which fewer are drawn. */
    private static final double CHEAP = 1e5;

    private static final double DEAR = 3e6;

    /** If none of so many replicates reaches a statistic, its p-value is two simulation errors below 5%. */
    private static final int DECISIVE = 79;

    /** The weakest level that a table marks. */
    private static final double NEARLY_REJECTS = 0.1;

    /** A statistic that would still have this p-value at so many times the scale needs no exact replicates. */
    private static final double OVERWHELMING = 0.01;

    private static final double WORST_SCALE = 2.5;
    private static final int SHAPE_REPLICATES = 100;
    private static final int FEWEST_EXACT = 20;
    private static final int MOST_EXACT = 200;

    /** With the fewest, chance could turn a verdict whose p-value is within this factor of the level. */
    private static final double MARGINAL = 2.75;

    private final long seed;
    private final Replicates.Effort effort;

    private Bootstrap(long seed, Replicates.Effort effort) {
        this.seed = seed;
        this.effort = effort;
    }

    /** Seed 1, and the replicates of a cheap statistic. */
    public static Bootstrap withDefaults() {
        return new Bootstrap(1, effortFor(0));
    }

    /** Sets the seed. */
    public Bootstrap withSeed(long newSeed) {
        return new Bootstrap(newSeed, effort);
    }

    /** Up to 999, 399 or 199 replicates, by a rough count of the multiplications in one, and more near 5%. */
    public Bootstrap forWork(double multiplications) {
        return new Bootstrap(seed, effortFor(multiplications));
    }

    /** For a verdict at 5% whose p-value is not printed. It stops once chance could not turn that verdict. */
    public Bootstrap forVerdictAlone() {
        return new Bootstrap(seed, new Replicates.Effort(effort.enough(), DECISIVE, DECISIVE + 1, effort.marginal()));
    }

    /** Draws just this many replicates, whatever they cost. */
    public Bootstrap withReplicates(int count) {
        Arguments.require(count > 0, "a bootstrap needs at least one replicate");
        return new Bootstrap(seed, new Replicates.Effort(count, count, count, count));
    }

    private static Replicates.Effort effortFor(double work) {
        if (work <= CHEAP) {
            return new Replicates.Effort(50, 199, 999, 2999);
        }
        return work <= DEAR ? new Replicates.Effort(20, 99, 399, 1999) : new Replicates.Effort(10, 99, 199, 599);
    }

    /** The replicates themselves, for a use that the methods below do not cover. */
    public Replicates replicates(Scheme<double[]> statistics) {
        return new Replicates(statistics, seed, effort);
    }

    /** Gives a test its verdict, from a scheme that draws its statistic. It is withheld if too many replicates fail. */
    public TestResult test(TestResult published, Scheme<double[]> statistic) {
        return tests(List.of(published), statistic).get(0);
    }

    /** The same for several tests that share their replicates. Each stops by its own count. */
    public List<TestResult> tests(List<TestResult> published, Scheme<double[]> statistics) {
        Replicates drawn = replicates(statistics);
        try {
            return IntStream.range(0, published.size())
                    .mapToObj(i -> published.get(i).calibrated(pValue(published.get(i), drawn, i)))
                    .toList();
        } catch (Replicates.TooManyFailures e) {
            return published.stream()
                    .map(each -> each.withheld(Withheld.REPLICATES_FAIL))
                    .toList();
        }
    }

    private static PValue pValue(TestResult test, Replicates drawn, int place) {
        return drawn.pValue(
                test.tail().extremity(test.statistic()), each -> test.tail().extremity(each[place]));
    }

    /**
     * The same for a statistic shaped like χ², whose exact replicates are too dear to draw in numbers. It is referred to
     * a large-sample form of them. If that nearly rejects, but not overwhelmingly, a few exact replicates measure the
     * statistic's true scale (a Bartlett correction; Rocke 1989), and the larger p-value stands. More are drawn while the
     * verdict is marginal.
     */
    public TestResult testAtTrueScale(TestResult published, Scheme<double[]> approximate, Scheme<double[]> exact) {
        try {
            return published.calibrated(atTrueScale(published.statistic(), replicates(approximate), replicates(exact)));
        } catch (Replicates.TooManyFailures e) {
            return published.withheld(Withheld.REPLICATES_FAIL);
        }
    }

    private static PValue atTrueScale(double statistic, Replicates approximate, Replicates exact) {
        PValue first = approximate.pValue(statistic, each -> each[0]);
        if (first.value() > NEARLY_REJECTS) {
            return first;
        }
        double[] rough = approximate.first(SHAPE_REPLICATES, each -> each[0]);
        double mean = Vectors.mean(rough);
        double df = 2 * mean * mean / StatUtils.variance(rough);
        if (!(df > 0) || Tails.chiSquared(df * statistic / (WORST_SCALE * mean), df) < OVERWHELMING) {
            return first;
        }
        int count = 0;
        double p;
        do {
            count += FEWEST_EXACT;
            p = atScale(statistic, df, mean, exact.first(count, each -> each[0]));
        } while (count < MOST_EXACT && first.value() <= Replicates.LEVEL && isMarginal(p, count));
        return p > first.value() ? PValue.of(p) : first;
    }

    private static boolean isMarginal(double p, int count) {
        return Math.abs(FastMath.log(p / Replicates.LEVEL))
                < FastMath.log(MARGINAL) * Math.sqrt((double) FEWEST_EXACT / count);
    }

    private static double atScale(double statistic, double df, double roughMean, double[] exact) {
        double mean = Vectors.mean(exact);
        // A search over weakly identified parameters raises the mean partly as more degrees of freedom would.
        double shape = df * Math.sqrt(Math.max(1, mean / roughMean));
        // The ratio of two scaled χ² variables is F, which allows for the noise in so few replicates.
        return Beta.regularizedBeta(
                exact.length / (exact.length + statistic / mean), exact.length * shape / 2, shape / 2);
    }

    /** For each of a scheme's statistics, the size that it stays below with the given probability. */
    public double[] margins(double probability, Scheme<double[]> statistics) {
        Replicates drawn = replicates(statistics);
        return IntStream.range(0, drawn.width())
                .mapToDouble(i -> drawn.quantile(probability, each -> Math.abs(each[i])))
                .toArray();
    }

    /**
     * The factors by which standard errors must grow for ±1.96 of them to be a 95% interval.
     *
     * @param tRatios each estimate less its value in the simulated model, over its standard error
     */
    public double[] standardErrorFactors(Scheme<double[]> tRatios) {
        return Matrices.scale(margins(0.95, tRatios), 1 / Tails.normalQuantile(0.975));
    }
}
