package org.fracstudy.work;

import java.util.Objects;
import java.util.function.Supplier;
import org.fracstudy.EstimationException;
import org.jspecify.annotations.Nullable;

/**
 * A value that is computed at most once. If the data do not allow it, the failure is kept for whoever asks. Other
 * threads wait for the one that computes it, so work that threads share must not fork: the waiting could deadlock.
 */
public final class Lazy<T> {
    /** Dropped once it is done, since it may hold far more than its value does. */
    private @Nullable Supplier<T> work;

    private volatile @Nullable T value;
    private @Nullable EstimationException failure;

    private Lazy(Supplier<T> work) {
        this.work = work;
    }

    /** Does the work when it is first asked for. */
    public static <T> Lazy<T> of(Supplier<T> work) {
        return new Lazy<>(work);
    }

    /** Does the work now, and keeps any failure for later. */
    public static <T> Lazy<T> now(Supplier<T> work) {
        var attempt = of(work);
        attempt.succeeds();
        return attempt;
    }

    public synchronized boolean succeeds() {
        if (work != null) {
            try {
                value = work.get();
            } catch (EstimationException e) {
                failure = e;
            }
            work = null;
        }
        return value != null;
    }

    /** The value, or else its failure is thrown. */
    public T get() {
        if (value == null && !succeeds()) {
            throw Objects.requireNonNull(failure);
        }
        return Objects.requireNonNull(value);
    }
}
