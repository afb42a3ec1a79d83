package org.fracstudy.method.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fracstudy.EstimationException;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.work.Steps;

/**
 * Forecasts from every origin of a holdout, each with a model estimated on earlier rows alone. An origin is the number
 * of rows known. Immutable.
 */
public final class Backtest {
    private final double[][] x;
    private final int first;
    private final int steps;
    private final int refitEvery;
    private final boolean carryOver;

    private Backtest(double[][] x, int first, int steps, int refitEvery, boolean carryOver) {
        this.x = x;
        this.first = first;
        this.steps = steps;
        this.refitEvery = refitEvery;
        this.carryOver = carryOver;
    }

    /** Forecasts 1 to {@code steps} ahead of the series x, with a new estimate at each origin. */
    public static Backtest of(int firstOrigin, int steps, double[]... x) {
        Arguments.requireOneLength(x);
        Arguments.require(firstOrigin > 0 && firstOrigin < x[0].length, "the first origin must lie within the data");
        Arguments.require(steps > 0, "the steps must be at least 1");
        return new Backtest(Matrices.copy(x), firstOrigin, steps, 1, false);
    }

    /** Sets the rows between estimates. */
    public Backtest withRefitEvery(int rows) {
        Arguments.require(rows > 0, "the rows between estimates must be at least 1");
        return new Backtest(x, first, steps, Math.min(rows, x[0].length), carryOver);
    }

    /**
     * An origin that gives no estimate keeps the one before, as a forecaster would. By default it fails the backtest.
     */
    public Backtest withCarryOver() {
        return new Backtest(x, first, steps, refitEvery, true);
    }

    /**
     * The forecasts made with the first estimate, over the rows behind it, as {@link DieboldMariano#withReuse} takes.
     */
    public double reuse() {
        return (double) Math.min(refitEvery, x[0].length - first) / first;
    }

    /** The forecasts of one estimated model from a run of origins. */
    @FunctionalInterface
    public interface Forecaster<M> {
        /** For each origin, both ends included, the forecast {@code [i][h - 1]} of series i, h steps ahead. */
        List<double[][]> forecasts(M model, int firstOrigin, int lastOrigin);
    }

    /**
     * Runs a model of all the series.
     *
     * @param estimate the model for a number of rows. It is called from several threads at once
     * @throws EstimationException the earliest failure of an estimate that cannot be carried over
     */
    public <M> Result<M> run(IntFunction<M> estimate, Forecaster<M> forecaster) {
        int rows = x[0].length;
        List<Supplier<M>> attempts = Steps.attempts(
                (rows - 1 - first) / refitEvery + 1, block -> estimate.apply(first + block * refitEvery));
        var models = new ArrayList<M>();
        var paths = new ArrayList<double[][]>();
        for (Supplier<M> attempt : attempts) {
            try {
                models.add(attempt.get());
            } catch (EstimationException e) {
                if (!carryOver || models.isEmpty()) {
                    throw e;
                }
            }
            int origin = first + paths.size();
            int last = Math.min(rows, origin + refitEvery) - 1;
            paths.addAll(forecaster.forecasts(models.get(models.size() - 1), origin, last));
            Arguments.require(first + paths.size() == last + 1, "the forecaster must give one path for each origin");
        }
        return new Result<>(this, List.copyOf(models), paths, attempts.size() - models.size());
    }

    /**
     * Runs a model of a single series. Both functions are given the rows known at the origin, and no others.
     *
     * @param forecast the forecasts 1, 2, ... steps beyond those rows
     */
    public <M> Result<M> runOnOneSeries(Function<double[], M> estimate, BiFunction<M, double[], double[]> forecast) {
        Arguments.require(x.length == 1, "the backtest has " + x.length + " series");
        return run(
                rows -> estimate.apply(Arrays.copyOf(x[0], rows)),
                (model, from, to) -> IntStream.rangeClosed(from, to)
                        .mapToObj(rows -> new double[][] {forecast.apply(model, Arrays.copyOf(x[0], rows))})
                        .toList());
    }

    /** The forecasts of no change. The model of each estimate is its number of rows. */
    public Result<Integer> randomWalk() {
        return run(
                rows -> rows,
                (model, from, to) -> IntStream.rangeClosed(from, to)
                        .mapToObj(rows -> Arrays.stream(x)
                                .map(series -> Matrices.scale(Vectors.ones(steps), series[rows - 1]))
                                .toArray(double[][]::new))
                        .toList());
    }

    /** The root mean square of some errors. */
    public static double rootMeanSquare(double[] errors) {
        return Vectors.norm(errors) / Math.sqrt(errors.length);
    }

    /** The forecasts of one model. */
    public static final class Result<M> {
        private final Backtest design;
        private final List<M> estimates;
        private final List<double[][]> paths;
        private final int carriedOver;

        private Result(Backtest design, List<M> estimates, List<double[][]> paths, int carriedOver) {
            this.design = design;
            this.estimates = estimates;
            this.paths = paths;
            this.carriedOver = carriedOver;
        }

        /** The estimates that succeeded, earliest first. */
        public List<M> estimates() {
            return estimates;
        }

        /** How many failed, and were replaced by the one before. */
        public int carriedOver() {
            return carriedOver;
        }

        /** The forecasts of one series from the first origin. */
        public double[] firstPath(int series) {
            return paths.get(0)[series].clone();
        }

        /** The errors of a single series, as in {@link #errors(double[], int)}. */
        public double[] errors(int h) {
            return errors(new double[] {1}, h);
        }

        /** The forecasts whose errors {@link #errors(double[], int)} gives. */
        public double[] forecasts(double[] weights, int h) {
            return paths.stream()
                    .limit(paths.size() - h + 1L)
                    .mapToDouble(path -> Matrices.combine(weights, path, design.steps)[h - 1])
                    .toArray();
        }

        /** Outcome minus forecast of a weighted sum of the series, for each origin at least h steps from the end. */
        public double[] errors(double[] weights, int h) {
            int rows = design.x[0].length;
            Arguments.require(weights.length == design.x.length, "each series needs one weight");
            Arguments.require(
                    h > 0 && h <= design.steps && h <= rows - design.first,
                    "the horizon must lie within the steps and the holdout");
            double[] errors = Arrays.copyOfRange(Matrices.combine(weights, design.x, rows), design.first + h - 1, rows);
            for (int t = 0; t < errors.length; t++) {
                for (int i = 0; i < weights.length; i++) {
                    errors[t] -= weights[i] * paths.get(t)[i][h - 1];
                }
            }
            return errors;
        }
    }
}
