package org.fracstudy.analysis.cycles;

import java.util.Objects;
import java.util.function.Supplier;
import org.fracstudy.EstimationException;
import org.jspecify.annotations.Nullable;

/**
 * An estimate that is made at most once, and whose failure is kept for the cell that asks for it. Other threads wait
 * for it, so work that threads share must not fork.
 */
final class LazyEstimate<T> {
    private final Supplier<T> work;
    private @Nullable T value;
    private @Nullable EstimationException failure;

    LazyEstimate(Supplier<T> work) {
        this.work = work;
    }

    /** Does the work now. */
    static <T> LazyEstimate<T> of(Supplier<T> work) {
        var attempt = new LazyEstimate<>(work);
        attempt.succeeds();
        return attempt;
    }

    synchronized boolean succeeds() {
        if (value == null && failure == null) {
            try {
                value = work.get();
            } catch (EstimationException e) {
                failure = e;
            }
        }
        return value != null;
    }

    synchronized T get() {
        if (!succeeds()) {
            throw Objects.requireNonNull(failure);
        }
        return Objects.requireNonNull(value);
    }
}
