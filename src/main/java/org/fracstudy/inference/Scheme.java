package org.fracstudy.inference;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.fracstudy.numeric.RandomStream;

/**
 * One way to draw a replicate: a sample like the data in which the null hypothesis is true, or something computed from
 * such a sample. It is called from several threads at once, and takes all its randomness from the stream.
 */
@FunctionalInterface
public interface Scheme<T> {
    /** One replicate. It may throw {@link org.fracstudy.EstimationException}, and is then left out. */
    T draw(RandomStream random);

    /** The scheme that draws something computed from each of this one's replicates. */
    default <U> Scheme<U> map(Function<T, U> function) {
        return random -> function.apply(draw(random));
    }

    /** The same for one statistic, in the form that a {@link Bootstrap} takes. */
    default Scheme<double[]> statistic(ToDoubleFunction<T> statistic) {
        return map(sample -> new double[] {statistic.applyAsDouble(sample)});
    }
}
