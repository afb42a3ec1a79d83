package org.fracstudy.method.forecast;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.numeric.Autoregression;
import org.fracstudy.numeric.Fourier;
import org.fracstudy.numeric.Vectors;

/**
 * Whittle's approximation to the ARMA likelihood, over bands of frequencies, so that its cost does not grow with the
 * sample.
 */
final class WhittleArmaLikelihood {
    /** A band is at most this share of its distance from 0 or π, where real roots put their peaks. */
    private static final double BAND_SHARE = 0.1;

    /** Elsewhere there are this many bands to the whole range. */
    private static final int BANDS = 150;

    private final int frequencies;
    private final double[] power;
    private final int[] widths;

    /** cos kλ and sin kλ at the middle of each band, for k = 1, 2, ... */
    private final double[][] cos;

    private final double[][] sin;

    /** For a series with mean zero, and polynomials up to this order. */
    WhittleArmaLikelihood(double[] x, int order) {
        int length = x.length;
        int m = length / 2;
        frequencies = m;
        double[] periodogram = Fourier.of(length, m).transform(x).periodogram();
        int[] edges = IntStream.concat(
                        IntStream.iterate(
                                0,
                                j -> j < m,
                                j -> j + Math.max(1, Math.min(m / BANDS, (int) (BAND_SHARE * Math.min(j, m - j))))),
                        IntStream.of(m))
                .toArray();
        power = new double[edges.length - 1];
        widths = new int[power.length];
        cos = new double[power.length][order];
        sin = new double[power.length][order];
        for (int i = 0; i < power.length; i++) {
            power[i] = Vectors.sum(Arrays.copyOfRange(periodogram, edges[i], edges[i + 1]));
            widths[i] = edges[i + 1] - edges[i];
            double lambda = Math.PI * (edges[i] + edges[i + 1] + 1) / length;
            Arrays.setAll(cos[i], k -> FastMath.cos((k + 1) * lambda));
            Arrays.setAll(sin[i], k -> FastMath.sin((k + 1) * lambda));
        }
    }

    /** Up to a constant, at partial autocorrelations as {@link ArmaInnovations} takes them. */
    double logLikelihood(double[] partials, int p) {
        double[] phi = Autoregression.fromPartials(Arrays.copyOf(partials, p));
        double[] minusTheta = Autoregression.fromPartials(Arrays.copyOfRange(partials, p, partials.length));
        double sum = 0;
        // This sum is near zero over all frequencies. Over bands it stops a narrow notch from cancelling a whole band.
        double logGains = 0;
        for (int i = 0; i < power.length; i++) {
            double gain = squaredModulus(phi, i) / squaredModulus(minusTheta, i);
            sum += power[i] * gain;
            logGains += widths[i] * FastMath.log(gain);
        }
        return logGains - frequencies * FastMath.log(sum);
    }

    private double squaredModulus(double[] coefficients, int band) {
        double re = 1 - Vectors.dot(coefficients, cos[band]);
        double im = Vectors.dot(coefficients, sin[band]);
        return re * re + im * im;
    }
}
