package org.fracstudy.numeric;

import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/**
 * Tables that depend on no data, kept because tickers, windows and replicates share their lengths. When they fill
 * their allowance all are dropped, which costs only time. Thread-safe.
 */
public final class Kept<T> {
    /** In numbers, so 16 MiB. */
    private static final long ALLOWANCE = 1 << 21;

    private final ConcurrentHashMap<List<?>, T> tables = new ConcurrentHashMap<>();
    private final AtomicLong held = new AtomicLong();

    /** The table of a key, which holds about so many numbers. One that is too large to keep is made each time. */
    public T get(List<?> key, long size, Supplier<T> table) {
        if (size > ALLOWANCE / 4) {
            return table.get();
        }
        if (held.get() > ALLOWANCE) {
            held.set(0);
            tables.clear();
        }
        return tables.computeIfAbsent(key, absent -> {
            held.addAndGet(size);
            return table.get();
        });
    }
}
