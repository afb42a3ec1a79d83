package org.fracstudy.method.memory;

import java.util.List;
import org.fracstudy.numeric.Fourier;
import org.fracstudy.numeric.Vectors;

/**
 * The local Whittle estimator of d (Künsch 1987; Robinson 1995), which minimises ln mean(λⱼ²ᵈI(λⱼ)) − 2d·mean(ln λⱼ)
 * over j = 1..m. It is normal for −½ &lt; d &lt; ¾, and tends to 1 when d exceeds 1: see {@link ExactLocalWhittle}.
 */
public final class LocalWhittle {
    private final Bandwidth bandwidth;
    private final SearchRange range;

    private LocalWhittle(Bandwidth bandwidth, SearchRange range) {
        this.bandwidth = bandwidth;
        this.range = range;
    }

    /** m = T^0.6 and −1.5 ≤ d ≤ 3. */
    public static LocalWhittle withDefaults() {
        return new LocalWhittle(Bandwidth.DEFAULT, SearchRange.DEFAULT);
    }

    /** Sets the bandwidth. */
    public LocalWhittle with(Bandwidth bandwidth) {
        return new LocalWhittle(bandwidth, range);
    }

    /** Sets the range searched, within −3 ≤ d ≤ 4. */
    public LocalWhittle withBounds(double lower, double upper) {
        return new LocalWhittle(bandwidth, new SearchRange(lower, upper));
    }

    /** Estimates the memory of x. The objective is convex, so there are no other minima. */
    public WhittleEstimate estimate(double[] x) {
        Vectors.requireVariation(x);
        int m = bandwidth.frequencies(x.length);
        var fourier = Fourier.of(x.length, m);
        var low = LowFrequencies.of(x, fourier);
        low.requirePower(m);
        var search = new LocalWhittleSearch(fourier.frequencies(), range.lower(), range.upper());
        double d = search.minimum(low.periodogram());
        return WhittleEstimate.of(d, m, search.isBound(d), List.of());
    }
}
