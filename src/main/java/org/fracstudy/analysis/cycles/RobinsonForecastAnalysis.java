package org.fracstudy.analysis.cycles;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.EstimationException;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Setting;
import org.fracstudy.analysis.core.Spec;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.core.TestKeys;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.cycles.ModelChoice.Candidate;
import org.fracstudy.method.cycles.ModelChoice.Criterion;
import org.fracstudy.method.cycles.RobinsonFit;
import org.fracstudy.method.cycles.Trend;
import org.fracstudy.method.cycles.Trend.Terms;
import org.fracstudy.method.forecast.Arima;
import org.fracstudy.method.forecast.Backtest;
import org.fracstudy.method.forecast.DieboldMariano;
import org.fracstudy.option.ConfigNames;
import org.fracstudy.option.Option;
import org.fracstudy.work.Steps;

/** Forecasts of the best model of each family, out of sample, against ARIMA models. */
public final class RobinsonForecastAnalysis extends Analysis<RobinsonForecastAnalysis.Options> {
    private static final Statistics STATISTICS = RobinsonCells.CHOICE.and(
            "chosen carried-over on-bound first-origin rmse.# forecast.# statistic df p better");
    private static final int MOST_CHOSEN_ORDER = 2;
    private static final String SHORTER = "lower 'holdout'";
    static final Setting<String> BENCHMARK = Setting.bare("benchmark", String.class);
    private static final Setting<String> AGAINST = new Setting<>("against", String.class, name -> "against " + name);
    private static final Setting<Integer> HORIZON = Setting.withSymbol("horizon", Integer.class, "h");
    static final String ARIMA = "arima";
    static final String ARIMA_BREAK = "arima-break";

    public record Options(
            @Option(doc = "How the models are chosen, on the rows before the holdout.", inline = true)
            ChoiceOptions choice,

            @Option(doc = "How many observations at the end are forecast.", fallback = "30", min = 1, max = 5000)
            int holdout,

            @Option(doc = "The longest horizon.", fallback = "25", min = 1, max = 1000)
            int horizon,

            @Option(
                    doc = "The horizons h of the Diebold–Mariano tests. Each needs a holdout of 3h.",
                    fallback = "[1, 5, 10]",
                    min = 1,
                    max = 1000)
            List<Integer> testHorizons,

            @Option(
                    doc = "The weights of the autocovariances in those tests. Only `bartlett` always gives a "
                            + "positive variance.",
                    fallback = "rectangular")
            DieboldMariano.Window window,

            @Option(
                    doc = "For a series, the [p, q] of its ARIMA(p, 1, q) benchmarks. By default `criterion` "
                            + "chooses each from 0 to 2.",
                    fallback = "{}",
                    min = 0,
                    max = 3)
            Map<String, List<Integer>> arima) {
        public Options {
            if (choice.model().cosines() > 0) {
                throw new IllegalArgumentException(
                        "a Chebyshev trend is defined on the sample alone, so it cannot forecast. Remove chebyshev from 'terms'");
            }
            if (horizon > holdout) {
                throw new IllegalArgumentException("'horizon' is longer than 'holdout'. Lower it, or raise 'holdout'");
            }
            if (testHorizons.stream().anyMatch(h -> h > horizon || 3 * h > holdout)) {
                throw new IllegalArgumentException(
                        "each of 'test-horizons' may be at most 'horizon', and a third of 'holdout'. List "
                                + "shorter ones");
            }
            arima.forEach((name, orders) -> {
                if (!choice.model().series().contains(new SeriesName(name))) {
                    throw new IllegalArgumentException("'arima' names '" + name + "', which is not in 'series'");
                }
                if (orders.size() != 2) {
                    throw new IllegalArgumentException("give the ARIMA orders of '" + name + "' as [p, q]");
                }
            });
        }

        /** The terms of the first model with a break. */
        Optional<Terms> breakTerms(SeriesName series) {
            return choice.specs(series).stream()
                    .map(RobinsonModel::terms)
                    .filter(Terms::hasBreak)
                    .findFirst();
        }

        List<String> benchmarks(SeriesName series) {
            return breakTerms(series).isPresent() ? List.of(ARIMA, ARIMA_BREAK) : List.of(ARIMA);
        }
    }

    public RobinsonForecastAnalysis() {
        super(
                "robinson-forecast",
                Options.class,
                STATISTICS,
                "Out-of-sample forecasts of the models that `robinson-choice` would have chosen, with their "
                        + "RMSE and modified Diebold–Mariano tests against ARIMA models.");
    }

    static Spec testSpec(ModelFamily family, String benchmark, int h) {
        return family.spec().and(AGAINST.is(benchmark)).and(HORIZON.is(h));
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        EstimationException.requireRows(
                sample.size(),
                options.holdout() + (long) ChosenModels.FEWEST_ROWS,
                "a holdout of " + options.holdout(),
                SHORTER);
        List<SeriesName> all = options.choice().model().series();
        Steps.inTurn(all, series -> {
            var selection = new ChosenModels(
                    sample, series, sample.size() - options.holdout(), options.choice(), out.bootstrap());
            var tests = new HashMap<String, Backtest.Result<?>>();
            out.expect(options.choice().families(series).size()
                    + options.benchmarks(series).size());
            for (ModelFamily family : options.choice().families(series)) {
                out.cell(
                        series,
                        family.spec(),
                        cell -> tests.put(
                                ConfigNames.of(family),
                                EstimationException.withRowsAside(
                                        options.holdout(),
                                        SHORTER,
                                        () -> fractional(cell, selection, family, options))));
            }
            for (String benchmark : options.benchmarks(series)) {
                out.cell(
                        series,
                        BENCHMARK.is(benchmark),
                        cell -> tests.put(
                                benchmark,
                                EstimationException.withRowsAside(
                                        options.holdout(),
                                        SHORTER,
                                        () -> arima(cell, selection.models(), benchmark, options))));
            }
            for (ModelFamily family : options.choice().families(series)) {
                for (String benchmark : options.benchmarks(series)) {
                    Backtest.Result<?> own = tests.get(ConfigNames.of(family));
                    Backtest.Result<?> rival = tests.get(benchmark);
                    if (own != null && rival != null) {
                        options.testHorizons()
                                .forEach(h -> out.cell(
                                        series,
                                        testSpec(family, benchmark, h),
                                        cell -> compare(cell, own.errors(h), rival.errors(h), h, options)));
                    }
                }
            }
        });
    }

    private static void compare(Cell cell, double[] own, double[] rival, int h, Options options) {
        var method = DieboldMariano.atHorizon(h).with(options.window());
        var test = method.test(own, rival);
        cell.putTest(
                TestKeys.PLAIN, test, Text.worded("core.calibration.cosines"), unused -> method.calibrate(own, rival));
        cell.put("better", test.statistic() < 0 && cell.rejects("p"));
    }

    private static Backtest.Result<?> fractional(
            Cell cell, ChosenModels selection, ModelFamily family, Options options) {
        FittedModels models = selection.models();
        Candidate best = selection.best(family);
        selection.describe(cell, best);
        Backtest.Result<RobinsonFit> test = backtest(models, options)
                .withCarryOver()
                .runOnOneSeries(
                        known -> known.length == models.rows()
                                ? best.fit()
                                : best.fit().refit(known),
                        (fit, known) -> fit.forecast(known, options.horizon()));
        test.estimates().forEach(fit -> RobinsonCells.noteSearch(cell, fit));
        cell.put("chosen", RobinsonModel.of(selection.best().fit()).family() == family)
                .put("carried-over", test.carriedOver());
        if (test.carriedOver() > 0) {
            cell.caution("cycles.caution.forecast.carried-over");
        }
        return put(cell, test, models, options);
    }

    private static Backtest backtest(FittedModels models, Options options) {
        return Backtest.of(models.rows(), options.horizon(), models.sample().values(models.series()));
    }

    private static Backtest.Result<?> arima(Cell cell, FittedModels models, String benchmark, Options options) {
        Trend trend = models.trend(
                benchmark.equals(ARIMA)
                        ? Terms.TREND
                        : options.breakTerms(models.series()).orElseThrow());
        double[][] regressors = withoutLevel(trend, models.sample().size() + options.horizon());
        List<Integer> orders = options.arima().get(models.series().name());
        double penalty = options.choice().criterion() == Criterion.AIC ? 2 : FastMath.log(models.rows() - 1);

        Arima model = orders == null
                ? Arima.of(MOST_CHOSEN_ORDER, 1, MOST_CHOSEN_ORDER)
                        .withCoarsePass(true)
                        .bestNested(penalty, models.values(), regressors)
                : Arima.of(orders.get(0), 1, orders.get(1)).withCoarsePass(true);
        Arima.Fit first = model.fit(models.values(), regressors);
        Backtest.Result<Arima.Fit> test = backtest(models, options)
                .runOnOneSeries(
                        known -> known.length == models.rows() ? first : first.refit(known),
                        (fit, known) -> fit.forecast(options.horizon()));
        long onBound = test.estimates().stream().filter(Arima.Fit::atBound).count();
        cell.put("ar-order", model.arOrder())
                .put("ma-order", model.maOrder())
                .put("on-bound", (double) onBound)
                .putWords("errors", "(" + model.arOrder() + ", 1, " + model.maOrder() + ")");
        if (test.estimates().stream().anyMatch(Arima.Fit::coarse)) {

            cell.note("cycles.forecast.coarse");
        }
        if (onBound > 0) {
            cell.caution("cycles.caution.forecast.unit-root");
        }
        return put(cell, test, models, options);
    }

    /** The trend's regressors, less the first, which is the level that differencing removes. */
    private static double[][] withoutLevel(Trend trend, int length) {
        double[][] all = trend.regressors(length);
        return Arrays.copyOfRange(all, 1, all.length);
    }

    private static Backtest.Result<?> put(Cell cell, Backtest.Result<?> test, FittedModels models, Options options) {
        cell.putTime("first-origin", models.sample().timeline(), models.rows() - 1);
        double[] path = test.firstPath(0);
        for (int h = 1; h <= options.horizon(); h++) {
            cell.put("rmse." + h, Backtest.rootMeanSquare(test.errors(h))).put("forecast." + h, path[h - 1]);
        }
        return test;
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        return RobinsonForecastExhibits.of(findings);
    }
}
