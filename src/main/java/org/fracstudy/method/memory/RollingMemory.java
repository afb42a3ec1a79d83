package org.fracstudy.method.memory;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fracstudy.EstimationException;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.work.Steps;
import org.jspecify.annotations.Nullable;

/** Exact local Whittle estimates in windows of one length, evenly spaced from the start of a series to its end. */
public final class RollingMemory {
    private RollingMemory() {}

    /** The rows before {@code end}, with their estimate if they give one inside the range searched. */
    public static final class Window {
        private final int end;
        private final int length;
        private final double[] rows;
        private final @Nullable WhittleEstimate estimate;

        private Window(int end, int length, double[] rows, @Nullable WhittleEstimate estimate) {
            this.end = end;
            this.length = length;
            this.rows = rows;
            this.estimate = estimate;
        }

        /** The index after the last row. */
        public int end() {
            return end;
        }

        /** The estimate, or nothing if the window is degenerate or its memory is outside the range searched. */
        public Optional<WhittleEstimate> estimate() {
            return Optional.ofNullable(estimate);
        }

        /** The interval of {@link MemoryInference}, computed on each call. */
        public Optional<MemoryInterval> interval() {
            return estimate()
                    .map(found -> MemoryInference.of(Arrays.copyOfRange(rows, end - length, end))
                            .interval(found, MemoryRange.EXACT));
        }
    }

    /** At most {@code count} windows of {@code length} rows: fewer if x has no room for so many. */
    public static List<Window> windows(double[] x, int length, int count, Bandwidth bandwidth) {
        Arguments.require(count >= 2, "there must be at least two windows");
        EstimationException.requireRows(x.length, length + 1L, "windows of " + length + " rows", "shorten the window");
        // A bandwidth that does not fit the window is the caller's to hear of, and no gap.
        bandwidth.frequencies(length);
        var method = ExactLocalWhittle.withDefaults().with(bandwidth);
        double[] rows = x.clone();
        double[] ends = Vectors.grid(length, x.length, Math.min(count, x.length - length + 1));
        return Steps.inParallel(ends.length, i -> window(method, rows, (int) Math.round(ends[i]), length));
    }

    private static Window window(ExactLocalWhittle method, double[] x, int end, int length) {
        try {
            WhittleEstimate estimate = method.estimate(Arrays.copyOfRange(x, end - length, end));
            return new Window(end, length, x, estimate.atBound() ? null : estimate);
        } catch (EstimationException e) {
            return new Window(end, length, x, null);
        }
    }
}
