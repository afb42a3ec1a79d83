package org.fracstudy.analysis.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.fracstudy.EstimationException;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.option.Option;
import org.jspecify.annotations.Nullable;

/** The further regressors of each equation of a system, as keys of a config. */
public record DummyOptions(
        @Option(doc = "The number of seasons, such as 4 or 12, for centred seasonal dummies.", min = 2, max = 60)
        @Nullable
        Integer seasons,

        @Option(
                doc = "Dates that each get a dummy of 1 in that row alone. Without dates, row numbers.",
                fallback = "[]")
        List<TimePoint> impulses,

        @Option(
                doc = "Dates from which a dummy is 1. In an equation for changes, that is a change in the drift.",
                fallback = "[]")
        List<TimePoint> steps,

        @Option(
                doc = "Your own dummies or other series, which enter each equation as they are. Give "
                        + "stationary ones, such as differences.",
                fallback = "[]")
        List<SeriesName> exogenous) {

    /** "season.3.2" is the effect of the third season on the second series, less that of the last season. */
    public static final Statistics STATISTICS = Statistics.of("{season,impulse,step,exogenous}.#.#");

    /** The start of the name of each regressor's coefficients, in the order of {@link #columns}. */
    public List<String> names() {
        var names = new ArrayList<String>();
        ObjIntConsumer<String> add =
                (kind, count) -> IntStream.rangeClosed(1, count).forEach(i -> names.add(kind + "." + i));
        add.accept("season", seasonalDummies());
        add.accept("impulse", impulses.size());
        add.accept("step", steps.size());
        add.accept("exogenous", exogenous.size());
        return names;
    }

    /** What a table calls each regressor but the seasonal ones, by its name. */
    public Map<String, String> labels(Sample sample) {
        var labels = new LinkedHashMap<String, String>();
        Iterator<String> names = names().listIterator(seasonalDummies());
        impulses.forEach(time -> labels.put(names.next(), "In " + time));
        steps.forEach(time -> labels.put(names.next(), "From " + time));
        exogenous.forEach(series -> labels.put(names.next(), sample.labelOf(series)));
        return labels;
    }

    private int seasonalDummies() {
        return seasons == null ? 0 : seasons - 1;
    }

    /** The regressors over the sample. */
    public double[][] columns(Sample sample) {
        return columns(sample, 0);
    }

    /** The regressors over the sample and so many rows beyond it. */
    public double[][] columns(Sample sample, int ahead) {
        if (ahead > 0 && !exogenous.isEmpty()) {
            throw new EstimationException("the future of the exogenous series is not known");
        }
        if (names().isEmpty()) {
            return new double[0][];
        }
        if (sample.size() == 0) {
            throw new EstimationException("the sample has no rows");
        }
        Timeline time = sample.timeline().ahead(ahead);
        int rows = time.days().length;
        var columns = new ArrayList<double[]>();
        int count = seasonalDummies() + 1;
        int[] season = time.seasons(count);
        for (int each = 0; each < seasonalDummies(); each++) {
            int own = each;
            columns.add(Arrays.stream(season)
                    .mapToDouble(s -> (s == own ? 1 : 0) - 1.0 / count)
                    .toArray());
        }
        for (TimePoint point : impulses) {
            int row = rowOf(point, sample.timeline());
            columns.add(
                    IntStream.range(0, rows).mapToDouble(t -> t == row ? 1 : 0).toArray());
        }
        for (TimePoint point : steps) {
            int row = rowOf(point, sample.timeline());
            columns.add(
                    IntStream.range(0, rows).mapToDouble(t -> t >= row ? 1 : 0).toArray());
        }
        columns.addAll(List.of(sample.values(exogenous)));
        return columns.toArray(double[][]::new);
    }

    /** The first row in a day, month or year. */
    private static int rowOf(TimePoint point, Timeline time) {
        if (!time.dated() && !point.isWholeNumber()) {
            throw new EstimationException("the data have no dates, so a dummy needs a row number in place of " + point);
        }
        int row = time.rowFrom(point.first(time.dated()));
        if (row == time.days().length || time.days()[row] > point.last(time.dated())) {
            throw new EstimationException("the sample has no row in " + point
                    + " for its dummy: name the date of a row, or leave the dummy out of this period "
                    + "under 'overrides'");
        }
        return row;
    }

    /** Whether the regressors can change the limit distribution of a rank test. Centred seasons and impulses do not. */
    public boolean moveRankTests() {
        return !steps.isEmpty() || !exogenous.isEmpty();
    }

    /** For a note, each kind of regressor in words. */
    public List<Text> describe() {
        var parts = new ArrayList<Text>();
        if (seasons != null) {
            parts.add(Text.worded("core.dummies.seasons", seasons));
        }
        if (!impulses.isEmpty()) {
            parts.add(Text.worded("core.dummies.impulses", Text.list(impulses, "and")));
        }
        if (!steps.isEmpty()) {
            parts.add(Text.worded("core.dummies.steps", Text.list(steps, "and")));
        }
        if (!exogenous.isEmpty()) {
            parts.add(Text.worded("core.dummies.exogenous", Text.list(exogenous, "and")));
        }
        return parts;
    }

    /** Whether these regressors span all of the others. */
    public boolean includes(DummyOptions others) {
        return (others.seasons == null || others.seasons.equals(seasons))
                && impulses.containsAll(others.impulses)
                && steps.containsAll(others.steps)
                && exogenous.containsAll(others.exogenous);
    }
}
