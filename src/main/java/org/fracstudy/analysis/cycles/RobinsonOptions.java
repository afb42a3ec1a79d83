package org.fracstudy.analysis.cycles;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.TimePoint;
import org.fracstudy.analysis.core.ValueOrRule;
import org.fracstudy.method.cycles.ErrorModel;
import org.fracstudy.method.cycles.Trend.Terms;
import org.fracstudy.option.Option;
import org.jspecify.annotations.Nullable;

/**
 * The keys that every analysis built on Robinson's test takes. Each kind of errors is crossed with each set of terms.
 */
public record RobinsonOptions(
        @Option(doc = "The series to model, each on its own.", minItems = 1, oneAtATime = true)
        List<SeriesName> series,

        @Option(
                doc = "The orders of the autoregressive errors; 0 is white noise. `[]` leaves only the other kinds.",
                fallback = "[0, 1, 2]",
                min = 0,
                max = 12)
        List<Integer> ar,

        @Option(
                doc = "The orders of moving-average errors, which are tried besides those of `ar`.",
                fallback = "[]",
                min = 1,
                max = 12)
        List<Integer> ma,

        @Option(
                doc = "The orders of Bloomfield errors, which are tried besides those of `ar`.",
                fallback = "[]",
                min = 1,
                max = 12)
        List<Integer> bloomfield,

        @Option(
                doc = "The orders of autoregressive errors at multiples of `seasons` alone, which are tried "
                        + "besides those of `ar`.",
                fallback = "[]",
                min = 1,
                max = 12)
        List<Integer> seasonalAr,

        @Option(doc = "For `seasonal-ar`, the rows in one round of seasons: 12 for months.", min = 2, max = 366)
        @Nullable
        Integer seasons,

        @Option(
                doc = "The deterministic terms. A break without `trend` in its name has no slope before the break.",
                fallback = "[none, intercept, trend]",
                minItems = 1)
        List<Terms> terms,

        @Option(
                doc = "For the terms `chebyshev`, the number of cosines. By default 3.",
                min = 1,
                max = 12,
                fixed = true)
        @Nullable
        Integer degree,

        @Option(
                doc = "For terms with a break, the last observation of the old regime. `estimate` takes the date that "
                        + "`fractional-break` finds with its defaults.",
                name = "break",
                fallback = "estimate")
        ValueOrRule<TimePoint, Dating> breakDate,

        @Option(doc = "Series whose break is `level-break`, whichever break `terms` names.", fallback = "[]")
        List<SeriesName> levelBreakIn,

        @Option(
                doc = "The least and the greatest order of integration searched.",
                fallback = "[-1, 3]",
                min = -5,
                max = 5,
                minItems = 2,
                maxItems = 2)
        List<Double> range,

        @Option(doc = "The confidence level of the bands.", fallback = "0.95", min = 0.5, max = 0.999)
        double confidence) {

    /** What the applied papers take. */
    private static final int USUAL_DEGREE = 3;

    /** The alternative to a given date. */
    public enum Dating {
        ESTIMATE
    }

    public RobinsonOptions {
        if (ar.isEmpty() && ma.isEmpty() && bloomfield.isEmpty() && seasonalAr.isEmpty()) {
            throw new IllegalArgumentException(
                    "no errors are named. Give an order in 'ar', 'ma', 'bloomfield' or 'seasonal-ar'");
        }
        if (seasonalAr.isEmpty() != (seasons == null)) {
            throw new IllegalArgumentException(
                    seasons == null
                            ? "'seasonal-ar' needs the length of a round of seasons. Add 'seasons', such as 12 "
                                    + "for months"
                            : "'seasons' has no effect. Add an order, as in 'seasonal-ar: 1'");
        }
        if (range.get(0) >= range.get(1)) {
            throw new IllegalArgumentException("'range' must rise, as in [-1, 3]");
        }
        if (breakDate.value() != null && terms.stream().noneMatch(Terms::hasBreak)) {
            throw new IllegalArgumentException("'break' has no effect. Add a break, such as level-break, to 'terms'");
        }
        if (degree != null && !terms.contains(Terms.CHEBYSHEV)) {
            throw new IllegalArgumentException("'degree' has no effect. Add chebyshev to 'terms'");
        }
    }

    /** The cosines of a Chebyshev trend; 0 if the terms have none. */
    int cosines() {
        return terms.contains(Terms.CHEBYSHEV) ? Objects.requireNonNullElse(degree, USUAL_DEGREE) : 0;
    }

    List<RobinsonModel> specs(SeriesName name, boolean cyclical) {
        return terms.stream()
                .map(each -> each.hasBreak() && levelBreakIn.contains(name) ? Terms.LEVEL_BREAK : each)
                .flatMap(each -> errors().map(errors -> new RobinsonModel(cyclical, errors, each)))
                .distinct()
                .toList();
    }

    Stream<ErrorModel> errors() {
        return Stream.of(
                        ar.stream().map(ErrorModel::autoregressive),
                        ma.stream().map(ErrorModel::movingAverage),
                        bloomfield.stream().map(ErrorModel::bloomfield),
                        seasonalAr.stream().map(p -> ErrorModel.seasonal(p, Objects.requireNonNull(seasons))))
                .flatMap(each -> each);
    }
}
