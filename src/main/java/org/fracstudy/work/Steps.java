package org.fracstudy.work;

import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fracstudy.EstimationException;
import org.jspecify.annotations.Nullable;

/**
 * Loops that tell how far they have come, so that no method needs a callback. A thread holds a share of the whole job;
 * a loop divides that among its steps, and a loop within a step divides the step's. Nothing here changes a result.
 */
public final class Steps {
    /** A loop cannot know whether another will follow it, so it leaves some of the share. */
    private static final double OF_A_LOOP = 0.9;
    /** Smaller shares are not divided, since nobody would see their parts. */
    private static final double LEAST_DIVIDED = 1e-4;

    private static final ThreadLocal<@Nullable Share> HELD = new ThreadLocal<>();

    /** Used by one thread. */
    private static final class Share {
        final DoubleConsumer advance;
        double left;

        Share(DoubleConsumer advance, double left) {
            this.advance = advance;
            this.left = left;
        }
    }

    private Steps() {}

    /** Does a job. Any thread may tell the listener of an advance, and the advances add up to one. */
    public static <T> T watched(DoubleConsumer advance, Supplier<T> job) {
        return holding(new Share(advance, 1), job);
    }

    /** Does what is expected to take the given fraction of the time that is left. */
    public static <T> T part(double fraction, Supplier<T> part) {
        return holding(take(fraction, 1).get(), part);
    }

    /** Counts a fraction of what is left as done. */
    public static void done(double fraction) {
        part(fraction, () -> true);
    }

    /** The results of the steps, in order. A failure is that of the earliest step, whatever the threads. */
    public static <T> List<T> inParallel(int count, IntFunction<T> step) {
        return attempts(count, step).stream().map(Supplier::get).toList();
    }

    /** The same for a caller that can go on after a failure: each outcome gives its result, or throws its failure. */
    public static <T> List<Supplier<T>> attempts(int count, IntFunction<T> step) {
        Supplier<@Nullable Share> shares = take(OF_A_LOOP, count);
        return IntStream.range(0, count)
                .parallel()
                .mapToObj(i -> attempt(shares.get(), () -> step.apply(i)))
                .toList();
    }

    /** As {@link #inParallel(int, IntFunction)}, for a step on each of some items. */
    public static <S, T> List<T> inParallel(List<S> items, Function<S, T> step) {
        return inParallel(items.size(), i -> step.apply(items.get(i)));
    }

    /** Starts work that another thread of the caller's pool may do meanwhile. The result is waited for when it is asked for. */
    public static <T> Supplier<T> meanwhile(Supplier<T> work) {
        ForkJoinTask<T> task = ForkJoinTask.adapt(() -> holding(null, work));
        if (ForkJoinTask.inForkJoinPool()) {
            task.fork();
        } else {
            task.quietlyInvoke();
        }
        return task::join;
    }

    /** Steps that depend on one another, on the caller's thread. */
    public static void inTurn(int count, IntConsumer step) {
        Supplier<@Nullable Share> shares = take(OF_A_LOOP, count);
        for (int i = 0; i < count; i++) {
            int index = i;
            holding(shares.get(), () -> {
                step.accept(index);
                return index;
            });
        }
    }

    /** The same for a step on each of some items. */
    public static <S> void inTurn(List<S> items, Consumer<S> step) {
        inTurn(items.size(), i -> step.accept(items.get(i)));
    }

    /** Takes a fraction of the thread's share, to hand out in equal pieces. */
    private static Supplier<@Nullable Share> take(double fraction, int pieces) {
        Share held = HELD.get();
        if (held == null || held.left < LEAST_DIVIDED || pieces == 0) {
            return () -> null;
        }
        double taken = held.left * fraction;
        held.left -= taken;
        return () -> new Share(held.advance, taken / pieces);
    }

    private static <T> Supplier<T> attempt(@Nullable Share share, Supplier<T> work) {
        try {
            T value = holding(share, work);
            return () -> value;
        } catch (EstimationException e) {
            return () -> {
                throw e;
            };
        }
    }

    /** A thread that waits for a loop helps with other work, so what it held before is put back. */
    private static <T> T holding(@Nullable Share share, Supplier<T> work) {
        Share before = HELD.get();
        HELD.set(share);
        try {
            return work.get();
        } finally {
            HELD.set(before);
            if (share != null) {
                share.advance.accept(share.left);
            }
        }
    }
}
