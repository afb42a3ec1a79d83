package org.fracstudy.analysis.core;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An option that gives a value, such as a number of lags, or else a rule for choosing it. */
public record ValueOrRule<V, R>(@Nullable V value, @Nullable R rule) {
    public <T> T map(Function<V, T> ifValue, Function<R, T> ifRule) {
        return value != null ? ifValue.apply(value) : ifRule.apply(Objects.requireNonNull(rule));
    }
}
