package org.fracstudy.method.arfima;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.numeric.RandomStream;

/** Where an {@link ArfimaSearch} starts its ARMA terms, in its angles. */
final class ArmaStarts {
    /** The starting partial autocorrelations. Other maxima mostly have a root near 1 or −1, or a pair that cancels. */
    private static final double[] STARTS = {0, 0.9, -0.9};

    private static final double[] STARTS_OF_ONE = {0, 0.5, -0.5, 0.9, -0.9, 0.995};
    private static final double[] CANCELLING = {0.99, -0.99};

    /** With no root near 1, one and two. Each such root can stand in for a unit of d. */
    private static final double[][] FEW_STARTS = {{0}, {0.9}, {0.9, -0.9}};

    /** Up to this many ARMA terms every combination of starts is tried, and beyond it a random choice. */
    private static final int MOST_COMBINED = 3;

    private static final int RANDOM_STARTS = 60;

    /** Two AR and two MA roots can cut a notch in the spectrum anywhere. So many frequencies get a start for one. */
    private static final int NOTCHES = 40;

    /** On a bound the slope in an angle is zero, so a climb starts at least this far inside. */
    private static final double INSIDE = 0.9999;

    private ArmaStarts() {}

    static List<double[]> all(int p, int q) {
        int terms = p + q;
        List<double[]> partials = new ArrayList<>(List.of(new double[terms]));
        for (int i = 0; terms <= MOST_COMBINED && i < terms; i++) {
            var longer = new ArrayList<double[]>();
            for (double start : terms == 1 ? STARTS_OF_ONE : STARTS) {
                for (double[] each : partials) {
                    longer.add(each.clone());
                    longer.get(longer.size() - 1)[i] = start;
                }
            }
            partials = longer;
        }
        for (int i = 0; terms > MOST_COMBINED && i < RANDOM_STARTS; i++) {
            var random = new RandomStream(1, i);
            double[] drawn = new double[terms];
            Arrays.setAll(drawn, j -> FastMath.sin(Math.PI * (random.uniform() - 0.5)));
            partials.add(drawn);
        }
        for (int i = 0; p > 0 && q > 0 && i < CANCELLING.length; i++) {
            double[] pair = new double[terms];
            pair[0] = CANCELLING[i];
            pair[p] = CANCELLING[i];
            partials.add(pair);
        }
        for (int i = 0; p > 1 && q > 1 && i < NOTCHES; i++) {
            double[] pair = new double[terms];
            pair[0] = FastMath.cos(Math.PI * (i + 0.5) / NOTCHES);
            pair[1] = -0.9;
            pair[p] = pair[0];
            pair[p + 1] = -0.98;
            partials.add(pair);
        }
        return partials.stream().map(ArmaStarts::angles).toList();
    }

    private static double[] angles(double[] partials) {
        return Arrays.stream(partials).map(FastMath::asin).toArray();
    }

    /** For a quick search. */
    static Stream<double[]> few(int terms) {
        return Arrays.stream(FEW_STARTS).map(first -> angles(Arrays.copyOf(first, terms)));
    }

    /** A start at an earlier maximum. */
    static double[] inside(double[] angles) {
        return Arrays.stream(angles)
                .map(angle -> FastMath.asin(INSIDE * FastMath.sin(angle)))
                .toArray();
    }
}
