package org.fracstudy.option;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a record component a config key, spelt in kebab-case. Validation, the JSON Schema and the reference page all
 * come from here. A key with no fallback is required, unless its type is {@code @Nullable}.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Option {
    /** What the key does, as the reference page prints it. */
    String doc();

    /** The key, where it cannot be the name of a Java component. */
    String name() default "";

    /** The default, as YAML text. */
    String fallback() default "";

    /** The least value of a number, or of each number in a list. */
    double min() default Double.NEGATIVE_INFINITY;

    /** The greatest value of a number, or of each number in a list. */
    double max() default Double.POSITIVE_INFINITY;

    /** The fewest items in a list. */
    int minItems() default 0;

    /** The most items in a list. */
    int maxItems() default Integer.MAX_VALUE;

    /** Whether overrides may not change it, because a table states it once for all its samples. */
    boolean fixed() default false;

    /**
     * Whether the analysis takes the series of this list one at a time, so that each may have rows of its own. It is
     * then run once for each set of rows, with every list of series in its options cut down to match. All its cells
     * must belong to a series.
     */
    boolean oneAtATime() default false;

    /** Whether this component is a record whose keys stand directly among its parent's. */
    boolean inline() default false;
}
