package org.fracstudy.method.breaks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fracstudy.method.persistence.BayerHanck;
import org.fracstudy.numeric.RandomStream;

/** Prints the critical-values.csv of the package named by the argument: breaks, cointegration or persistence. */
public final class CriticalValueGenerator {
    private static final long SEED = 1992;
    private static final double[] LEVELS = {
        0.01, 0.025, 0.05, 0.075, 0.1, 0.15, 0.2, 0.3, 0.5, 0.7, 0.8, 0.9, 0.95, 0.99
    };

    /** Draws several statistics from one sample. */
    interface Draw {
        Map<String, Double> from(RandomStream random, int length);
    }

    private CriticalValueGenerator() {}

    public static void main(String[] arguments) {
        System.out.println("# Written by CriticalValueGenerator in the test sources, with seed " + SEED + ".");
        System.out.println("case,length,replications,"
                + Arrays.stream(LEVELS).mapToObj(Double::toString).collect(Collectors.joining(",")));
        if (arguments[0].equals("cointegration")) {
            print(NullStatistics::za, 40_000, 30, 60, 120, 250, 1000);
            return;
        }
        if (arguments[0].equals("persistence")) {
            print(NullStatistics::bayerHanck, 20_000, BayerHanck.TABLE_LENGTH);
            return;
        }
        print(NullStatistics::oneBreak, 20_000, 30, 60, 120, 250, 1000);
        print(NullStatistics::supF, 20_000, 60, 120, 250, 1000);
        print(NullStatistics::twoBreaks, 10_000, 30, 60, 120);
        print(NullStatistics::twoBreaks, 3000, 250);
        print(NullStatistics::gregoryHansen, 10_000, 60, 120, 250);
        print(NullStatistics::gregoryHansen, 5000, 1000);
    }

    private static void print(Draw draw, int replications, int... lengths) {
        for (int length : lengths) {
            rows(draw, replications, length).forEach(System.out::println);
        }
    }

    static List<String> rows(Draw draw, int replications, int length) {
        List<Map<String, Double>> draws = IntStream.range(0, replications)
                .parallel()
                .mapToObj(i -> draw.from(new RandomStream(SEED + length, i), length))
                .toList();
        var rows = new ArrayList<String>();
        for (String name : draws.get(0).keySet()) {
            double[] sorted =
                    draws.stream().mapToDouble(each -> each.get(name)).sorted().toArray();
            var row = new StringBuilder(name + "," + length + "," + replications);
            for (double level : LEVELS) {
                int below = (int) Math.round((name.matches("(sup-f|fisher).*") ? 1 - level : level) * replications);
                row.append(String.format(Locale.ROOT, ",%.3f", (sorted[below - 1] + sorted[below]) / 2));
            }
            rows.add(row.toString());
        }
        return rows;
    }
}
