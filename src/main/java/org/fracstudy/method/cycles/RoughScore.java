package org.fracstudy.method.cycles;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.method.cycles.Score.Point;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;

/**
 * An approximation to the two-pole score whose cost does not grow with the sample. The series is filtered once, at a
 * pilot order. Other orders multiply that periodogram by the filter's gain, over bands of frequencies that narrow
 * towards each pole.
 */
final class RoughScore {
    /** The pilot is an exact local Whittle estimate on T to this power of frequencies, which few cycles reach. */
    private static final double PILOT_BANDWIDTH = 0.6;

    /** A band is at most this share of its distance from a pole, so that ψ changes little across it. */
    private static final double BAND_SHARE = 0.3;

    /** Bands for each half-wave of the errors' highest lag. */
    private static final int BANDS_PER_LAG = 24;

    /** A filter of T weights cannot tell frequencies apart that are closer than this share of 2π/T. */
    private static final double RESOLUTION = 0.25;

    private final ErrorModel errors;
    private final int length;
    private final double pilot;

    /** The periodogram at the pilot order, for j = 1..T/2. */
    private final double[] power;

    RoughScore(Score onePole, double[] orders) {
        errors = onePole.errors();
        length = onePole.length();
        int low = (int) FastMath.pow(length, PILOT_BANDWIDTH);
        double meanLog = Vectors.mean(
                IntStream.rangeClosed(1, low).mapToDouble(this::logGain).toArray());
        double[] objective = Arrays.stream(orders)
                .map(d -> FastMath.log(Vectors.sum(Arrays.copyOf(onePole.periodogram(d), low))) - 2 * d * meanLog)
                .toArray();
        pilot = orders[Vectors.lowest(objective, 1).findFirst().orElseThrow()];
        power = onePole.periodogram(pilot);
    }

    /** The score at one period. Its variances compare across periods, but not with those of the exact score. */
    ScoreFunction at(int period) {
        double pole = (double) length / period;
        int[] edges = edges(pole);
        int bands = edges.length - 1;
        double[] sums = new double[bands];
        double[] widths = new double[bands];
        double[] frequencies = new double[bands];
        double[][] psi = new double[2][bands];
        for (int i = 0; i < bands; i++) {
            for (int j = edges[i]; j < edges[i + 1]; j++) {
                sums[i] += power[j - 1];
            }
            widths[i] = edges[i + 1] - edges[i];
            double middle = (edges[i] + edges[i + 1] - 1) / 2.0;
            frequencies[i] = 2 * Math.PI * middle / length;
            // Gauss's two points give the mean of ψ over the band.
            double spread = Math.sqrt((widths[i] * widths[i] - 1) / 12);
            for (double j : new double[] {middle - spread, middle + spread}) {
                psi[0][i] += logGain(j) / 2;
                psi[1][i] += (logGain(j - pole) + logGain(j + pole)) / 2;
            }
        }
        // The log of a filter's gain integrates to zero. Its sum must too, or the variance would reward some orders.
        Arrays.setAll(psi, k -> Vectors.minus(psi[k], Vectors.dot(psi[k], widths) / power.length));
        var spectrum = new ErrorSpectrum(errors, frequencies);
        return d -> point(d, sums, psi, spectrum);
    }

    private Point point(double[] d, double[] sums, double[][] psi, ErrorSpectrum spectrum) {
        double[] filtered = new double[sums.length];
        for (int i = 0; i < sums.length; i++) {
            filtered[i] = sums[i] * FastMath.exp(2 * ((d[0] - pilot) * psi[0][i] + d[1] * psi[1][i]));
        }
        double[] shortRun = spectrum.fit(filtered);
        double[] whitened = Score.product(filtered, spectrum.gain(shortRun));
        double total = Vectors.sum(whitened);
        return new Point(
                d,
                shortRun,
                spectrum.atLimit(shortRun),
                total,
                Matrices.scale(Matrices.apply(psi, whitened), -1 / total));
    }

    /** The first j of each band, and one beyond the last. */
    private int[] edges(double pole) {
        int end = power.length + 1;
        double widest = (double) power.length / (BANDS_PER_LAG * Math.max(2, errors.order() * errors.spacing()));
        return IntStream.concat(
                        IntStream.iterate(1, j -> j < end, j -> {
                            double width = Math.min(widest, BAND_SHARE * Math.min(j, Math.abs(j - pole)));
                            return j + Math.max(1, (int) width);
                        }),
                        IntStream.of(end))
                .toArray();
    }

    private double logGain(double j) {
        return logGain(j, length);
    }

    /** log|1 − exp(iλ)| at λ = 2πj/T. */
    static double logGain(double j, int length) {
        return FastMath.log(2 * Math.max(Math.abs(FastMath.sin(Math.PI * j / length)), Math.PI * RESOLUTION / length));
    }
}
