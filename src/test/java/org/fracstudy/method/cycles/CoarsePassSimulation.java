package org.fracstudy.method.cycles;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.method.cycles.ConfidenceRegion.Band;
import org.fracstudy.method.cycles.Trend.Terms;
import org.fracstudy.method.forecast.Arima;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.LongSample;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;

/**
 * How often each coarse pass misses the answer of the exhaustive search, for docs/methods/cycles.md. Run it with the name of a
 * search (periods, line, break or arima) and the number of draws of each kind.
 */
final class CoarsePassSimulation {
    /** Just long enough for a coarse pass, since the exhaustive search must be run too. */
    private static final int ROWS = LongSample.ABOVE_ROWS + 1;

    private static final int ROWS_WITH_CYCLE = 1010;

    private CoarsePassSimulation() {}

    /** Whether the searches agree, how much twice the log-likelihood falls short, and how far any end of a band moves inwards, as a share of its width. */
    private record Outcome(boolean same, double loss, double shift) {}

    private record World(String name, Poles poles, double phi) {
        double[] draw(int rows, int replicate) {
            return CycleSimulation.series(poles, phi, rows, replicate);
        }
    }

    public static void main(String[] arguments) {
        int draws = Integer.parseInt(arguments[1]);
        var worlds = List.of(
                new World("walk", Poles.atZero(1), 0),
                new World("d = 0.4, AR(1)", Poles.atZero(0.4), 0.5),
                new World("cycle of 8", new Poles(1, 0.3, 8), 0),
                new World("cycle of 60, AR(1)", new Poles(0.4, 0.3, 60), 0.5));
        for (World world : worlds) {
            print(world.name, draws, i -> switch (arguments[0]) {
                case "periods" -> periods(method(i), world.draw(ROWS_WITH_CYCLE, i));
                case "line" -> line(method(i), world.draw(ROWS, i));
                case "arima" -> arima(world.draw(ROWS, i));
                // Every other series turns into fractional noise.
                default ->
                    dates(
                            i % 2 == 0
                                    ? world.draw(ROWS, i)
                                    : Matrices.flatten(new double[][] {
                                        world.draw(ROWS / 2 + 1, i),
                                        CycleSimulation.series(Poles.atZero(0.2), 0, ROWS / 2 + 1, -i)
                                    }));
            });
        }
    }

    /** The nine default models in turn. */
    private static Robinson method(int draw) {
        return Robinson.withDefaults().withArOrder(draw % 3).with(Trend.of(Terms.values()[draw / 3 % 3]));
    }

    private static Outcome periods(Robinson method, double[] y) {
        return compare(
                method.estimateWithCycle(y), method.withExhaustiveSearch(true).estimateWithCycle(y), y.length);
    }

    private static Outcome line(Robinson method, double[] y) {
        return compare(method.estimate(y), method.withExhaustiveSearch(true).estimate(y), y.length);
    }

    private static Outcome compare(RobinsonFit coarse, RobinsonFit exact, int rows) {
        Arguments.require(coarse.coarse() && !exact.coarse(), "the sample is too short for a coarse pass");
        boolean same = coarse.poles().period() == exact.poles().period()
                && Math.abs(coarse.poles().d1() - exact.poles().d1())
                                + Math.abs(coarse.poles().d2() - exact.poles().d2())
                        < 1e-4;
        double shift = 0;
        if (same) {
            double[] found = extent(coarse);
            double[] wanted = extent(exact);
            for (int i = 0; i < found.length; i++) {
                shift = Math.max(
                        shift, (i % 2 == 0 ? 1 : -1) * (found[i] - wanted[i]) / (wanted[i | 1] - wanted[i & ~1]));
            }
        }
        return new Outcome(same, rows * FastMath.log(coarse.variance() / exact.variance()), shift);
    }

    /** The lower and the upper end of each order, over the whole 95% set. */
    private static double[] extent(RobinsonFit fit) {
        List<ConfidenceRegion> set = fit.confidenceSet(0.95);
        var ends = new ArrayList<Double>();
        for (int i = 0; i < set.get(0).bands().size(); i++) {
            int order = i;
            List<Band> bands =
                    set.stream().map(piece -> piece.bands().get(order)).toList();
            ends.add(bands.stream().mapToDouble(Band::lower).min().orElseThrow());
            ends.add(bands.stream().mapToDouble(Band::upper).max().orElseThrow());
        }
        return ends.stream().mapToDouble(end -> end).toArray();
    }

    private static Outcome dates(double[] y) {
        var method = FractionalBreak.withDefaults();
        return new Outcome(
                method.estimate(y).breakAfter()
                        == method.withExhaustiveSearch(true).estimate(y).breakAfter(),
                0,
                0);
    }

    private static Outcome arima(double[] y) {
        double[] time = Vectors.trend(y.length);
        double penalty = FastMath.log(y.length - 1);
        Arima.Fit coarse = Arima.of(2, 1, 2)
                .withCoarsePass(true)
                .bestNested(penalty, y, time)
                .fit(y, time);
        Arima.Fit exact = Arima.chosen(1, 2, penalty, y, time).fit(y, time);
        double loss = 2 * (exact.logLikelihood() - coarse.logLikelihood())
                + penalty * (coarse.parameters() - exact.parameters());
        return new Outcome(loss < 0.01, loss, 0);
    }

    private static void print(String name, int draws, IntFunction<Outcome> experiment) {
        List<Outcome> all = IntStream.range(0, draws).mapToObj(experiment).toList();
        System.out.printf(
                "%s: %d of %d differ, with losses %s; bands that shrink by over 5%% of their width: %s%n",
                name,
                all.stream().filter(each -> !each.same).count(),
                draws,
                IntStream.range(0, draws)
                        .filter(i -> !all.get(i).same)
                        .mapToObj(i -> "draw " + i + ": " + Math.rint(100 * all.get(i).loss) / 100)
                        .toList(),
                all.stream()
                        .filter(each -> each.shift > 0.05)
                        .map(each -> Math.rint(100 * each.shift) / 100)
                        .toList());
    }
}
