package org.fracstudy.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KeptTest {
    private final Kept<Object> kept = new Kept<>();

    private Object table(int key, long size) {
        return kept.get(List.of(key), size, Object::new);
    }

    @Test
    void keepsEachTableUnderItsKey() {
        assertThat(table(1, 100)).isSameAs(table(1, 100)).isNotSameAs(table(2, 100));
    }

    @Test
    void holdsNoMoreThanItsAllowance() {
        assertThat(table(0, 1 << 22)).isNotSameAs(table(0, 1 << 22));
        Object first = table(1, 1 << 18);
        IntStream.range(2, 12).forEach(key -> table(key, 1 << 18));
        assertThat(table(1, 1 << 18)).isNotSameAs(first);
    }
}
