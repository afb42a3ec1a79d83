package org.fracstudy.analysis.cycles;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.fracstudy.EstimationException;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.TimePoint;
import org.fracstudy.analysis.core.Timeline;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.TestResult;
import org.fracstudy.method.cycles.FractionalBreak;
import org.fracstudy.method.cycles.Robinson;
import org.fracstudy.method.cycles.RobinsonFit;
import org.fracstudy.method.cycles.Trend;
import org.fracstudy.method.cycles.Trend.Terms;
import org.fracstudy.work.Lazy;
import org.fracstudy.work.Steps;

/** The models of one series on the first rows of a sample. Each is estimated once, whichever analyses ask for it. */
record FittedModels(Sample sample, SeriesName series, int rows, RobinsonOptions options, PeriodOptions periods) {
    /** Estimates these models in parallel, and returns them in order. */
    List<Lazy<RobinsonFit>> estimate(List<RobinsonModel> specs) {
        List<Lazy<RobinsonFit>> attempts = specs.stream().map(this::attempt).toList();
        // Cycles take most of an analysis, and models without one little of it.
        Steps.part(
                specs.stream().anyMatch(RobinsonModel::cyclical) ? 0.7 : 0.2,
                () -> Steps.inParallel(attempts, Lazy::succeeds));
        return attempts;
    }

    /**
     * The model with one pole that is tested for a cycle. It has dynamics if the entry lists any, since a lag that SIC
     * misses would pass for a cycle.
     */
    RobinsonFit withoutCycle() {
        List<Lazy<RobinsonFit>> all = estimate(options.specs(series, false));
        return all.stream()
                .filter(Lazy::succeeds)
                .map(Lazy::get)
                .min(Comparator.comparing((RobinsonFit fit) -> fit.errors().order() == 0)
                        .thenComparingDouble(RobinsonFit::sic))
                .orElseGet(all.get(0)::get);
    }

    TestResult testForCycle(Bootstrap bootstrap) {
        return withoutCycle().testForCycle(periods.shortestCycle(), periods.longest(), bootstrap);
    }

    double[] values() {
        return Arrays.copyOf(sample.values(series), rows);
    }

    Trend trend(Terms terms) {
        if (terms == Terms.CHEBYSHEV) {
            return Trend.chebyshev(options.cosines());
        }
        return terms.hasBreak()
                ? new Trend(terms, options.breakDate().map(this::rowsUpTo, rule -> estimatedBreak()))
                : Trend.of(terms);
    }

    Robinson method(RobinsonModel candidate) {
        return Robinson.withDefaults()
                .with(trend(candidate.terms()))
                .with(candidate.errors())
                .withBounds(options.range().get(0), options.range().get(1));
    }

    @SuppressWarnings("unchecked") // Only this method shares attempts.
    private Lazy<RobinsonFit> attempt(RobinsonModel candidate) {
        // Dating the break forks, so it is done before any thread can wait for the fit.
        Lazy<Robinson> method = Lazy.now(() -> method(candidate));
        var key = List.of(
                series,
                rows,
                candidate,
                candidate.terms() == Terms.CHEBYSHEV ? options.cosines() : 0,
                options.breakDate(),
                options.range(),
                candidate.cyclical() ? periods : "");
        return sample.shared(
                Lazy.class,
                key,
                () -> Lazy.of(() -> candidate.cyclical()
                        ? method.get().estimateWithCycle(values(), periods.shortestCycle(), periods.longest())
                        : method.get().estimate(values())));
    }

    private int estimatedBreak() {
        return sample.shared(
                        FractionalBreak.Result.class,
                        List.of(series, rows),
                        () -> FractionalBreak.withDefaults().estimate(values()))
                .breakAfter();
    }

    private int rowsUpTo(TimePoint time) {
        Timeline timeline = sample.timeline();
        if (!timeline.dated() && !time.isWholeNumber()) {
            throw new EstimationException("the data have no dates, so the break must be a row number");
        }
        int count = timeline.rowFrom(time.last(timeline.dated()) + 1);
        if (count == 0 || count >= rows) {
            throw new EstimationException(
                    "the break after " + time + " is outside the rows that the model is estimated on");
        }
        return count;
    }
}
