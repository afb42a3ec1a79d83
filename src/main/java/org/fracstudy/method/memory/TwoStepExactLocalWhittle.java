package org.fracstudy.method.memory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fracstudy.numeric.Fourier;
import org.fracstudy.numeric.ScalarSearch;
import org.fracstudy.numeric.Vectors;

/**
 * Shimotsu's (2010) two-step exact local Whittle estimator, for an unknown mean. It is normal for −½ &lt; d &lt; 2, or
 * for d &lt; 7/4 if the caller has removed a polynomial trend by least squares.
 *
 * <p>The first step is the tapered local Whittle estimator of Hurvich and Chen (2000). The second goes downhill from
 * there on the objective of {@link ExactLocalWhittle}, to a minimum that need not be the global one. If it is not, one
 * of the other minima has a negative excess.
 */
public final class TwoStepExactLocalWhittle {
    private static final SearchRange RANGE = SearchRange.DEFAULT;

    private final Bandwidth bandwidth;

    private TwoStepExactLocalWhittle(Bandwidth bandwidth) {
        this.bandwidth = bandwidth;
    }

    /** m = T^0.6. The range searched is −1.5 ≤ d ≤ 3. */
    public static TwoStepExactLocalWhittle withDefaults() {
        return new TwoStepExactLocalWhittle(Bandwidth.DEFAULT);
    }

    /** Sets the bandwidth of both steps. */
    public TwoStepExactLocalWhittle with(Bandwidth bandwidth) {
        return new TwoStepExactLocalWhittle(bandwidth);
    }

    /** Estimates the memory of x. */
    public WhittleEstimate estimate(double[] x) {
        Vectors.requireVariation(x);
        int m = bandwidth.frequencies(x.length);
        var objective = new ExactWhittleObjective(x, m, RANGE);
        List<ScalarSearch.Minimum> minima = new ArrayList<>(objective.minima(m));
        double start = tapered(x, m);
        double downhill = objective.value(start + 1e-6, m) < objective.value(start - 1e-6, m) ? 1 : -1;
        // The nearest minimum on the downhill side. There is none only if the start is a minimum already.
        var reached = minima.stream()
                .min(Comparator.comparing((ScalarSearch.Minimum each) -> downhill * (each.x() - start) < -1e-6)
                        .thenComparingDouble(each -> Math.abs(each.x() - start)))
                .orElseThrow();
        minima.remove(reached);
        minima.add(0, reached);
        return WhittleEstimate.of(minima, m);
    }

    /** Hurvich and Chen's estimate, from the differences tapered by 1 − exp(−2πi(t − ½)/n). */
    static double tapered(double[] x, int m) {
        double[] changes = Vectors.difference(x);
        var w = Fourier.of(changes.length, m + 1).transform(changes).tapered(m);
        // The start stays inside the range, so that the slope there is defined.
        var search = new LocalWhittleSearch(Vectors.grid(1.5, m + 0.5, m), RANGE.lower() - 0.99, RANGE.upper() - 1.01);
        return 1 + search.minimum(w.periodogram());
    }
}
