package org.fracstudy.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.fracstudy.EstimationException;
import org.junit.jupiter.api.Test;

class CacheTest {
    private final Cache<List<Integer>, Object> cache = new Cache<>();

    private Object table(int key, long size) {
        return cache.getBounded(List.of(key), size, Object::new);
    }

    @Test
    void keepsEachTableUnderItsKey() {
        assertThat(table(1, 100)).isSameAs(table(1, 100)).isNotSameAs(table(2, 100));
    }

    @Test
    void manyThreadsDoTheWorkOnceAndAllHearOfItsFailure() {
        var calls = new AtomicInteger();
        long failures = IntStream.range(0, 200)
                .parallel()
                .mapToObj(i -> Lazy.now(() -> cache.get(List.of(1), () -> {
                    calls.incrementAndGet();
                    throw new EstimationException("the series is constant");
                })))
                .filter(attempt -> !attempt.succeeds())
                .count();

        assertThat(failures).isEqualTo(200);
        assertThat(calls).hasValue(1);
    }

    @Test
    void workThatAsksForItsOwnKeyDoesNotWaitForItself() {
        Object outer =
                cache.getWithoutWaiting(List.of(1), () -> List.of(cache.getWithoutWaiting(List.of(1), () -> "first")));

        assertThat(outer).isEqualTo("first");
    }

    @Test
    void holdsNoMoreThanItsAllowance() {
        assertThat(table(0, 1 << 22)).isNotSameAs(table(0, 1 << 22));
        Object first = table(1, 1 << 18);
        IntStream.range(2, 12).forEach(key -> table(key, 1 << 18));
        assertThat(table(1, 1 << 18)).isNotSameAs(first);
    }
}
