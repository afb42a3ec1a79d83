package org.fracstudy.method.panel;

import org.fracstudy.EstimationException;
import org.fracstudy.method.memory.LocalWhittleSearch;
import org.fracstudy.numeric.Fourier;
import org.fracstudy.numeric.Fourier.Transform;
import org.fracstudy.numeric.Vectors;

/**
 * Estimates from the low frequencies of series of one length. A simulation makes millions of them, so it keeps the
 * tables of the transform and skips the checks of the data, which {@code LocalWhittle} repeats at each call.
 */
final class LowBand {
    private final Fourier fourier;
    private final LocalWhittleSearch search;
    private final int m;
    private final int narrowBand;

    LowBand(int length, int m, int narrowBand) {
        EstimationException.requireRows(
                length, 2 * (narrowBand + 1L), "a narrow band of " + narrowBand + " frequencies");
        this.m = m;
        this.narrowBand = narrowBand;
        fourier = Fourier.of(length, Math.max(m, narrowBand + 1));
        search = new LocalWhittleSearch(Vectors.trend(m), -1.5, 3);
    }

    int m() {
        return m;
    }

    Transform transform(double[] x) {
        return fourier.transform(x);
    }

    /** The local Whittle estimate of d. */
    double memory(Transform w) {
        double d = search.minimum(w.periodogram());
        if (search.isBound(d)) {
            throw new EstimationException("a memory lies outside the range searched, from −1.5 to 3");
        }
        return d;
    }

    /** The sum of the tapered cross-periodogram over the narrow band. */
    double taperedProduct(Transform a, Transform b) {
        return Vectors.sum(a.tapered(narrowBand).cospectrum(b.tapered(narrowBand)));
    }
}
