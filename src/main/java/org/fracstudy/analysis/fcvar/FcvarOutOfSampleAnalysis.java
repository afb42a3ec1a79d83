package org.fracstudy.analysis.fcvar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fracstudy.EstimationException;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SavedTable;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Setting;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.core.TestKeys;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.arfima.Arfima;
import org.fracstudy.method.arfima.ArfimaFit;
import org.fracstudy.method.fcvar.Deterministics;
import org.fracstudy.method.fcvar.Fcvar;
import org.fracstudy.method.fcvar.FcvarEstimate;
import org.fracstudy.method.fcvar.Forecast;
import org.fracstudy.method.fcvar.FractionalOrders;
import org.fracstudy.method.forecast.Backtest;
import org.fracstudy.method.forecast.ClarkWest;
import org.fracstudy.method.forecast.DieboldMariano;
import org.fracstudy.method.forecast.Har;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.option.Option;
import org.fracstudy.work.Lazy;
import org.jspecify.annotations.Nullable;

/** Forecasts of rows that the estimates have not seen, by the FCVAR and its rivals. */
public final class FcvarOutOfSampleAnalysis extends Analysis<FcvarOutOfSampleAnalysis.Options> {
    static final Setting<Integer> HORIZON = Setting.withSymbol("horizon", Integer.class, "h");
    private static final Statistics STATISTICS =
            Statistics.of("n rmse {vecm,random-walk,arfima,har}.{rmse,ratio,dm,p} {vecm,random-walk}.{cw,cw.p}");
    private static final int HELD_OUT_PER_STEP = 3;
    private static final double[] ALONE = {1};
    private static final String ACTUAL = "actual";
    private static final String OWN = "fcvar";

    /** What the FCVAR is compared with. */
    enum Rival {
        VECM("vecm", "VECM"),
        WALK("random-walk", "Random walk"),
        ARFIMA("arfima", "ARFIMA"),
        HAR("har", "HAR");

        final String key;
        final String label;

        Rival(String key, String label) {
            this.key = key;
            this.label = label;
        }
    }

    /** One model’s forecasts of a weighted sum of its series. */
    private record Forecaster(Backtest.Result<?> backtest, double[] weights) {
        double[] errors(int horizon) {
            return backtest.errors(weights, horizon);
        }

        double[] forecasts(int horizon) {
            return backtest.forecasts(weights, horizon);
        }
    }

    public record Options(
            @Option(doc = "The model.", inline = true) FitOptions fit,

            @Option(
                    doc = "The share of the rows, at the end, that is forecast.",
                    fallback = "0.2",
                    min = 0.01,
                    max = 0.9)
            double holdout,

            @Option(doc = "How many rows ahead.", fallback = "[1, 5, 20]", minItems = 1, min = 1, max = 1000)
            List<Integer> horizons,

            @Option(doc = "Weighted sums of the series to forecast too, such as `{range: [1, -1]}`.", fallback = "{}")
            Map<String, List<Double>> combinations,

            @Option(
                    doc = "Rows between new estimates, each on all rows so far. By default there is one estimate.",
                    min = 1)
            @Nullable
            Integer refitEvery,

            @Option(
                    doc = "The lagged differences of the VECM. By default, as many as the FCVAR has lags.",
                    min = 0,
                    max = 24)
            @Nullable
            Integer vecmLags,

            @Option(
                    doc = "The orders [p, q] of the ARFIMA model that also forecasts each combination.",
                    fallback = "[1, 0]",
                    minItems = 2,
                    maxItems = 2,
                    min = 0,
                    max = Arfima.MOST_ORDER)
            List<Integer> arfima,

            @Option(
                    doc = "The windows of the HAR model that also forecasts each combination.",
                    fallback = "[1, 5, 22]",
                    minItems = 1,
                    min = 1,
                    max = 1000)
            List<Integer> har,

            @Option(
                    doc =
                            "Adds the test of Clark and West against the VECM and the random walk, where the FCVAR nests them.",
                    fallback = "false")
            boolean clarkWest) {
        public Options {
            if (!har.equals(har.stream().distinct().sorted().toList())) {
                throw new IllegalArgumentException("list the windows of 'har' in rising order, each once");
            }
            if (!fit.model().dummies().exogenous().isEmpty()) {
                throw new IllegalArgumentException(
                        "a forecast would need the future of the 'exogenous' series. Move them to 'series', or "
                                + "remove them");
            }
            List<SeriesName> series = fit.model().series();
            combinations.forEach((name, weights) -> {
                if (weights.size() != series.size() || series.contains(new SeriesName(name))) {
                    throw new IllegalArgumentException("the combination '" + name + "' needs a name of its own and "
                            + series.size() + " weights, one for each series");
                }
            });
        }

        /** Each series and each combination, with its weights. */
        Map<String, double[]> targets() {
            var targets = new LinkedHashMap<String, double[]>();
            List<SeriesName> series = fit.model().series();
            series.forEach(name -> targets.put(name.name(), Matrices.identity(series.size())[series.indexOf(name)]));
            combinations.forEach((name, weights) -> targets.put(
                    name, weights.stream().mapToDouble(weight -> weight).toArray()));
            return targets;
        }
    }

    public FcvarOutOfSampleAnalysis() {
        super(
                "fcvar-out-of-sample",
                Options.class,
                STATISTICS,
                "Forecasts the end of the sample from earlier rows alone, and compares the FCVAR with a VECM "
                        + "and a random walk, and for combinations such as the range with ARFIMA and HAR models. It "
                        + "refuses `exogenous` series, whose future it does not know.");
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        FcvarOptions model = options.fit().model();
        double[][] x = sample.values(model.series());
        int size = sample.size();
        int first = size - (int) Math.round(options.holdout() * size);
        int longest = options.horizons().stream()
                .filter(horizon -> size - first > HELD_OUT_PER_STEP * horizon)
                .max(Integer::compare)
                .orElseThrow(() -> tooFar(Collections.min(options.horizons()), size - first));
        int every = Objects.requireNonNullElse(options.refitEvery(), size);
        Backtest backtest = Backtest.of(first, longest, x).withRefitEvery(every);
        double[][] dummies = model.dummies().columns(sample, longest);
        if (Arrays.stream(dummies).anyMatch(column -> Vectors.norm(Arrays.copyOf(column, first)) == 0)) {
            throw new EstimationException(
                    "a dummy is zero in all rows before " + sample.timeline().label(first)
                            + ", from which the model is estimated; remove it from this entry, or lower 'holdout'");
        }
        // Only a cell asks for the forecasts, so a rehearsal makes none.
        Function<Function<Sample, FcvarEstimate>, Lazy<Backtest.Result<FcvarEstimate>>> forecastsOf =
                fit -> Lazy.of(() -> backtest.run(
                        rows -> EstimationException.withRowsAside(
                                size - rows, "lower 'holdout'", () -> fit.apply(sample.rows(0, rows))),
                        (estimate, from, to) -> means(estimate.process(dummies).forecasts(x, from, to, longest))));
        var ofFcvar = forecastsOf.apply(options.fit()::estimate);
        var ofVecm = forecastsOf.apply(known -> vecm(known, options));
        options.targets().forEach((name, weights) -> {
            double[] target = Matrices.combine(weights, x, size);
            Backtest alone = Backtest.of(first, longest, target).withRefitEvery(every);
            var doubts = new ArrayList<Consumer<Cell>>();
            var entered = Lazy.of(() -> {
                var rivals = new EnumMap<Rival, Forecaster>(Rival.class);
                rivals.put(Rival.VECM, new Forecaster(ofVecm.get(), weights));
                rivals.put(Rival.WALK, new Forecaster(alone.randomWalk(), ALONE));
                if (options.combinations().containsKey(name)) {
                    enter(Rival.ARFIMA, () -> arfima(alone, options, longest, doubts), rivals, doubts);
                    enter(Rival.HAR, () -> har(alone, options, longest), rivals, doubts);
                }
                return rivals;
            });
            for (int horizon : options.horizons()) {
                out.cell(new SeriesName(name), HORIZON.is(horizon), cell -> {
                    if (horizon > longest) {
                        throw tooFar(horizon, size - first);
                    }
                    Backtest.Result<FcvarEstimate> fractional = ofFcvar.get();
                    double[] own = fractional.errors(weights, horizon);
                    cell.put("n", own.length).put("rmse", Backtest.rootMeanSquare(own));
                    var method = DieboldMariano.atHorizon(horizon)
                            .with(DieboldMariano.Window.BARTLETT)
                            .withReuse(backtest.reuse());
                    cell.putCurve(ACTUAL, Arrays.copyOfRange(target, size - own.length, size))
                            .putCurve(OWN, fractional.forecasts(weights, horizon));
                    entered.get().forEach((rival, theirs) -> {
                        cell.putCurve(rival.key, theirs.forecasts(horizon));
                        compare(cell, rival, own, theirs.errors(horizon), method);
                        if (options.clarkWest() && nests(options, fractional.estimates(), rival)) {
                            var test =
                                    ClarkWest.atHorizon(horizon).withReuse(rival == Rival.VECM ? backtest.reuse() : 0);
                            compareNested(cell, rival, own, theirs.errors(horizon), test);
                        }
                    });
                    doubts.forEach(doubt -> doubt.accept(cell));
                    fractional.estimates().forEach(each -> FcvarCells.distortions(cell, each));
                    if (!ofVecm.get().estimates().stream().allMatch(FcvarEstimate::converged)) {
                        cell.caution("fcvar.caution.forecast.vecm-not-converged");
                    }
                    if (!fractional.estimates().stream()
                            .allMatch(each -> each.fit().roots().isStable())) {
                        cell.unreliable("fcvar.caution.forecast.unstable");
                    }
                });
            }
        });
    }

    private static EstimationException tooFar(int horizon, int heldOut) {
        return new EstimationException(
                "forecasts " + horizon + (horizon == 1 ? " row" : " rows") + " ahead need more than "
                        + HELD_OUT_PER_STEP * horizon + " rows held out, and there are " + heldOut
                        + "; use a longer period, raise 'holdout' or shorten 'horizons'");
    }

    /** A rival that cannot be estimated is left out, with its reason, and the other comparisons stand. */
    private static void enter(
            Rival rival,
            Supplier<Backtest.Result<?>> backtest,
            Map<Rival, Forecaster> rivals,
            List<Consumer<Cell>> doubts) {
        try {
            rivals.put(rival, new Forecaster(backtest.get(), ALONE));
        } catch (EstimationException e) {
            doubts.add(cell -> cell.caution("fcvar.caution.forecast.rival-failed", rival.label, e.getMessage()));
        }
    }

    private static Backtest.Result<?> arfima(
            Backtest backtest, Options options, int steps, List<Consumer<Cell>> doubts) {
        Arfima model = Arfima.of(options.arfima().get(0), options.arfima().get(1));
        var result = backtest.runOnOneSeries(model::fit, (fit, known) -> fit.forecast(known, steps));
        if (result.estimates().stream()
                .map(ArfimaFit::estimate)
                .anyMatch(each -> each.dAtBound() || each.rootAtBound())) {
            doubts.add(cell -> cell.caution("fcvar.caution.forecast.arfima-on-bound"));
        }
        return result;
    }

    private static Backtest.Result<?> har(Backtest backtest, Options options, int steps) {
        Har model = Har.of(options.har().stream().mapToInt(window -> window).toArray());
        return backtest.runOnOneSeries(model::fit, (fit, known) -> fit.forecast(known, steps));
    }

    private static List<double[][]> means(List<Forecast> forecasts) {
        return forecasts.stream().map(Forecast::mean).toList();
    }

    /** The same rank and restrictions at d = b = 1, with the constant that gives each relation a mean. */
    private static FcvarEstimate vecm(Sample known, Options options) {
        Fcvar fcvar = options.fit().method(known);
        int lags = Objects.requireNonNullElse(options.vecmLags(), fcvar.lags());
        return fcvar.with(FractionalOrders.withDefaults().withD(1).withB(1))
                .withLags(lags)
                .withInitialValues(Math.max(fcvar.initialValues(), lags + 1))
                .with(
                        fcvar.deterministics().hasUnrestrictedConstant()
                                ? Deterministics.UNRESTRICTED_CONSTANT
                                : Deterministics.RESTRICTED_CONSTANT)
                .fit(options.fit().model().data(known));
    }

    private static void compare(Cell cell, Rival rival, double[] own, double[] theirs, DieboldMariano method) {
        var keys = new TestKeys(rival.key + ".dm", rival.key + ".");
        double ratio = Vectors.norm(own) / Vectors.norm(theirs);
        cell.put(rival.key + ".rmse", Backtest.rootMeanSquare(theirs)).put(rival.key + ".ratio", ratio);
        try {
            cell.putTest(
                    keys,
                    method.test(own, theirs),
                    Text.worded("core.calibration.cosines"),
                    unused -> method.calibrate(own, theirs));
        } catch (EstimationException e) {
            cell.caution("fcvar.caution.forecast.comparison-failed", e.getMessage());
        }
    }

    /** Whether the rival is the FCVAR with some of its parameters fixed. */
    private static boolean nests(Options options, List<FcvarEstimate> estimates, Rival rival) {
        FcvarOptions model = options.fit().model();
        int lags = Objects.requireNonNullElse(options.vecmLags(), 0);
        return switch (rival) {
            case WALK -> model.allowsOrders(1, estimates.get(0).fit().b()) || model.allowsOrders(1, 1);
            case VECM ->
                model.allowsOrders(1, 1)
                        && estimates.stream()
                                .allMatch(each -> each.fit().parameters().gamma().length >= lags);
            default -> false;
        };
    }

    private static void compareNested(Cell cell, Rival rival, double[] own, double[] theirs, ClarkWest method) {
        try {
            cell.putTest(
                    TestKeys.named(rival.key + ".cw"),
                    method.test(own, theirs),
                    Text.EMPTY,
                    unused -> method.calibrate(own, theirs));
        } catch (EstimationException e) {
            cell.caution("fcvar.caution.forecast.comparison-failed", e.getMessage());
        }
    }

    /** A file for each horizon, with a row for each date that is forecast. */
    @Override
    public List<SavedTable> savedTables(Run<Options> run) {
        List<String> curves = Stream.concat(
                        Stream.of(ACTUAL, OWN), Stream.of(Rival.values()).map(rival -> rival.key))
                .toList();
        var tables = new ArrayList<SavedTable>();
        for (int horizon : new TreeSet<>(run.options().horizons())) {
            var columns = new LinkedHashMap<String, double[]>();
            for (String target : run.options().targets().keySet()) {
                Cell cell = run.cell(new SeriesName(target), HORIZON.is(horizon));
                curves.stream()
                        .filter(cell::hasCurve)
                        .forEach(name -> columns.put(target + "." + name, cell.curve(name)));
            }
            if (!columns.isEmpty()) {
                tables.add(SavedEstimates.overTime(
                        "forecasts-h" + horizon,
                        run.sample().timeline(),
                        columns.keySet().stream(),
                        columns.values().toArray(double[][]::new)));
            }
        }
        return tables;
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        return OutOfSampleTables.of(findings);
    }
}
