package org.fracstudy.work;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/** Results by key, so that work is not done twice. What it holds changes no result, only the time taken. Thread-safe. */
public final class Cache<K, V> {
    /** What a bounded cache holds, in numbers: 16 MiB. */
    private static final long ALLOWANCE = 1 << 21;

    private final Map<K, Lazy<V>> results = new ConcurrentHashMap<>();
    private final AtomicLong held = new AtomicLong();

    /** The result of a key. It is computed once, while other threads wait, so the work must not fork: see {@link Lazy}. */
    public V get(K key, Supplier<V> work) {
        Lazy<V> known = results.get(key);
        return (known != null ? known : results.computeIfAbsent(key, absent -> Lazy.of(work))).get();
    }

    /** The same for work that forks. No thread waits, so two may both do it; they then get the same result. */
    public V getWithoutWaiting(K key, Supplier<V> work) {
        Lazy<V> known = results.get(key);
        if (known != null) {
            return known.get();
        }
        Lazy<V> made = Lazy.now(work);
        return results.computeIfAbsent(key, absent -> made).get();
    }

    /**
     * As {@link #get}, for a cache that must not grow without limit. When the results fill its allowance all are
     * dropped, and one that is too large to keep is made each time.
     *
     * @param size about how many numbers the result holds
     */
    public V getBounded(K key, long size, Supplier<V> work) {
        if (size > ALLOWANCE / 4) {
            return work.get();
        }
        if (held.get() > ALLOWANCE) {
            clear();
        }
        return get(key, () -> {
            held.addAndGet(size);
            return work.get();
        });
    }

    /** The result of a key, if it has been asked for. */
    public Optional<V> find(K key) {
        return Optional.ofNullable(results.get(key)).map(Lazy::get);
    }

    public void clear() {
        held.set(0);
        results.clear();
    }
}
