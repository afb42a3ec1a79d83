package org.fracstudy.method.memory;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import org.fracstudy.numeric.Fourier;
import org.fracstudy.numeric.Vectors;

/**
 * The exact local Whittle estimator of d (Shimotsu and Phillips 2005), for stationary and nonstationary series alike.
 *
 * <p>It is the global minimum of R(d) = ln Ĝ(d) − 2d·mean(ln λⱼ), where Ĝ(d) is the mean periodogram of Δᵈ(x − μ(d))
 * over j = 1..m. The level is Shimotsu's (2010): μ(d) = w·x̄ + (1 − w)·x₁, with w = 1 up to d = ½, (1 + cos 4πd)/2
 * between, and 0 from ¾. The first observation is kept, and no trend is removed.
 */
public final class ExactLocalWhittle {
    private final Bandwidth bandwidth;
    private final SearchRange range;

    private ExactLocalWhittle(Bandwidth bandwidth, SearchRange range) {
        this.bandwidth = bandwidth;
        this.range = range;
    }

    /** m = T^0.6 and −1.5 ≤ d ≤ 3. */
    public static ExactLocalWhittle withDefaults() {
        return new ExactLocalWhittle(Bandwidth.DEFAULT, SearchRange.DEFAULT);
    }

    /** Sets the bandwidth. */
    public ExactLocalWhittle with(Bandwidth bandwidth) {
        return new ExactLocalWhittle(bandwidth, range);
    }

    /** Sets the range searched, within −3 ≤ d ≤ 4. */
    public ExactLocalWhittle withBounds(double lower, double upper) {
        return new ExactLocalWhittle(bandwidth, new SearchRange(lower, upper));
    }

    /** Estimates the memory of x. */
    public WhittleEstimate estimate(double[] x) {
        return estimate(x, List.of(bandwidth)).get(0);
    }

    /**
     * Estimates d at each of these bandwidths, in their order, for little more than the cost of one. The results are
     * those of separate estimates, to the bit. If the sample is too short for one bandwidth, the call fails.
     */
    public List<WhittleEstimate> estimate(double[] x, List<Bandwidth> bandwidths) {
        Vectors.requireVariation(x);
        int[] counts =
                bandwidths.stream().mapToInt(each -> each.frequencies(x.length)).toArray();
        var greatest = new HashMap<Integer, Integer>();
        Arrays.stream(counts).forEach(m -> greatest.merge(Fourier.capacity(x.length, m), m, Math::max));
        var objectives = new HashMap<Integer, ExactWhittleObjective>();
        return Arrays.stream(counts)
                .mapToObj(m -> WhittleEstimate.of(
                        objectives
                                .computeIfAbsent(
                                        greatest.get(Fourier.capacity(x.length, m)),
                                        most -> new ExactWhittleObjective(x, most, range))
                                .minima(m),
                        m))
                .toList();
    }
}
