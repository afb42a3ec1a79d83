package org.fracstudy.analysis.core;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.fracstudy.analysis.exhibit.Layer;

/**
 * An estimate with its interval at each of some dates or bandwidths.
 *
 * @param at the horizontal coordinate of each step
 * @param steps empty where there is no estimate, which a figure leaves as a gap
 */
public record Sweep(double[] at, List<Optional<Step>> steps) {
    public record Step(double estimate, double lower, double upper) {
        public boolean excludes(double value) {
            return value < lower || value > upper;
        }
    }

    public static <T> Sweep of(double[] at, List<Optional<T>> results, Function<T, Step> step) {
        return new Sweep(at, results.stream().map(result -> result.map(step)).toList());
    }

    public DoubleSummaryStatistics estimates() {
        return steps.stream()
                .flatMap(Optional::stream)
                .mapToDouble(Step::estimate)
                .summaryStatistics();
    }

    public int count(Predicate<Step> test) {
        return (int) steps.stream().flatMap(Optional::stream).filter(test).count();
    }

    public Layer line(String label) {
        return new Layer.Line(label, at, curve(Step::estimate));
    }

    public Layer band(String label) {
        return new Layer.Band(label, at, curve(Step::lower), curve(Step::upper));
    }

    private double[] curve(ToDoubleFunction<Step> value) {
        return steps.stream()
                .mapToDouble(step -> step.map(value::applyAsDouble).orElse(Double.NaN))
                .toArray();
    }
}
