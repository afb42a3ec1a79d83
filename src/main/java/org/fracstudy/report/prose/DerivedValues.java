package org.fracstudy.report.prose;

import static org.fracstudy.report.prose.TemplateVariables.map;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.inference.Withheld;
import org.fracstudy.method.fcvar.NestedTest;
import org.fracstudy.study.Results;

/**
 * What the prose of one analysis needs of a cell beyond its statistics: the cell's {@code derived}. These are named
 * values that a template words, and no rows of results.csv.
 *
 * @param options the run's options, as a config spells them
 * @param system the names of the run's series
 */
record DerivedValues(Results results, Run<?> run, Map<String, Object> options, List<?> system) {
    /** A difference in memory that is too large to put down to the choice of estimator. */
    private static final double FAR = 0.25;

    /** The exact likelihood exists only below 1/2, so an interval that ends here has met that limit. */
    private static final double EXACT_LIMIT = 0.49;

    /** The note of a test whose bootstrap keeps the range of highs and lows. */
    private static final Text KEEPS_RANGE = Text.worded("fcvar.tests.highs-and-lows");

    private static final List<String> RIVAL_FORECASTS = List.of("vecm", "random-walk", "arfima", "har");

    Map<String, Object> of(Cell cell) {
        var values = new LinkedHashMap<>(ofAnalysis(cell));
        values.put("keeps_range", cell.notes().contains(KEEPS_RANGE));
        return values;
    }

    private Map<String, Object> ofAnalysis(Cell cell) {
        return switch (run.analysis().name()) {
            case "arfima" -> cell.shows("d.lower") ? map("meaning", meaning(cell)) : map();
            case "break-dates" -> map("dates", breakDates(cell));
            case "fcvar" -> cell.spec().isEmpty() ? fcvar(cell) : map();
            case "fcvar-comparison" -> bootstrapVerdict(cell);
            case "fcvar-out-of-sample" -> forecastsCompared(cell);
            case "fcvar-rank" -> cell.has("loglik") ? map("more_persistent", morePersistent(cell)) : map();
            case "fcvar-responses" -> map("remaining", remainingResponse(cell));
            case "fcvar-robustness" -> robustness(cell);
            case "fcvar-simulation" -> cell.has("mean") ? map("bias", cell.get("mean") - cell.get("true")) : map();
            case "memory-comparison" ->
                cell.has("lowest") ? map("spread", cell.get("highest") - cell.get("lowest")) : map();
            case "panel-simulation" -> simulatedRates(cell);
            case "robinson-choice" -> map("doubtful", !cell.unreliable().containsAll(cell.cautions()));
            case "robinson-forecast" -> cell.get("chosen") == 1 ? againstBenchmarks(cell) : map();
            default -> map();
        };
    }

    /** What the interval for d says, whichever value in it is true. An end that is a bound of the search says nothing. */
    private String meaning(Cell cell) {
        if (cell.get("root-near-one") == 1) {
            return "root-near-one";
        }
        List<?> bounds = (List<?>) option("d-bounds");
        double low = cell.shown("d.lower");
        double high = cell.shown("d.upper");
        if (low <= ((Number) bounds.get(0)).doubleValue()) {
            low = Double.NEGATIVE_INFINITY;
        }
        if (high >= ((Number) bounds.get(1)).doubleValue()
                || (option("method").equals("exact") && high >= EXACT_LIMIT)) {
            high = Double.POSITIVE_INFINITY;
        }
        if (low >= 0.5) {
            return low > 1 ? "beyond-unit-root" : high < 1 ? "nonstationary-fading" : "nonstationary";
        }
        if (low > 0) {
            return high < 0.5 ? "long-stationary" : high < 1 ? "long-fading" : "long";
        }
        return high < 0 ? "antipersistent" : high < 0.5 ? "stationary" : high < 1 ? "fading" : "open";
    }

    private static List<Map<String, Object>> breakDates(Cell cell) {
        return cell.values().keySet().stream()
                .filter(name -> name.equals("break") || name.startsWith("break."))
                .map(name -> map("code", cell.get(name), "words", cell.words(name)))
                .toList();
    }

    private Map<String, Object> fcvar(Cell fit) {
        boolean fixed = options.get("d") != null
                && (options.get("b") != null || option("orders").equals("equal"));
        Map<String, Object> values = map(
                "fixed",
                fixed,
                "vecm",
                fit.get("d") == 1 && fit.get("b") == 1,
                // At full rank every combination has memory d - b, and none is a cointegrating relation.
                "related",
                fit.has("d-b") && fit.get("rank") < system.size(),
                // A model with lags that peaks on the bound b = d.
                "cornered",
                !fixed
                        && fit.get("lags") > 0
                        && fit.get("d-b") == 0
                        && option("orders").equals("b-at-most-d"),
                "more_persistent",
                morePersistent(fit),
                "less_persistent",
                lessPersistent(fit));
        values.put(
                "only_rejected",
                fit.kept(NestedTest.Culprit.class)
                        .map(each -> each.isUnitRoot() ? "d" : "beta")
                        .orElse(""));
        values.put("on_bound", lacksIntervals(fit, Withheld.ORDERS_ON_BOUND));
        values.put("loose", lacksIntervals(fit, Withheld.WEAK_ORDERS) || lacksIntervals(fit, Withheld.ORDERS_ON_BOUND));
        values.put("misses_terms", lacksIntervals(fit, Withheld.TERMS_MISSING));
        values.put(
                "tests_unit_slope",
                system.size() == 2
                        && options.get("against") != null
                        && fit.get("beta.1.1") == -fit.get("beta.2.1")
                        && ((List<?>) option("restrictions")).isEmpty());
        if (fit.has("alpha-perp.1.1")) {
            List<Double> weights = IntStream.rangeClosed(1, system.size())
                    .mapToObj(i -> fit.get("alpha-perp." + i + ".1"))
                    .toList();
            values.put("leader_weight", Collections.max(weights));
            values.put("leader", label(system.get(weights.indexOf(Collections.max(weights)))));
        }
        return values;
    }

    private static boolean lacksIntervals(Cell fit, Withheld reason) {
        return Stream.of("d-b.joint-se", "alpha.1.1.joint-se", "alpha.2.1.joint-se")
                .anyMatch(error -> fit.whyWithheld(error).equals(Optional.of(reason)));
    }

    /** The series that alone have far more memory than the d - b that a fit of full rank gives them all. */
    private List<String> morePersistent(Cell fit) {
        return labels(memories(), own -> own.get("lower") > fit.get("d") - fit.get("b") + FAR);
    }

    /** The series that alone have far less memory than both the model and another of its series, whose interval lies above theirs. */
    private List<String> lessPersistent(Cell fit) {
        List<Cell> memories = memories();
        return labels(
                memories,
                own -> memories.stream()
                        .anyMatch(other -> other.get("lower") > own.get("upper")
                                && Math.min(other.get("d"), fit.get("d")) > own.get("upper") + FAR));
    }

    /** The estimates behind the answers, for the run's series in its sample. */
    private List<Cell> memories() {
        return results.findings().stream()
                .filter(findings -> findings.analysis().name().equals("persistence"))
                .<Run<?>>flatMap(findings -> findings.runs().stream())
                .filter(other -> other.sample().dataset().equals(run.sample().dataset())
                        && other.sample().period().equals(run.sample().period()))
                .flatMap(other -> other.cells().stream())
                .filter(cell -> cell.ok() && system.contains(cell.series()))
                .toList();
    }

    /** Whether the bootstrap reverses the asymptotic verdict on a model's restrictions, where there are both. */
    private static Map<String, Object> bootstrapVerdict(Cell cell) {
        boolean calibrated = cell.has("lr.p" + Cell.CALIBRATED);
        boolean resampled = cell.has("lr.p") && (calibrated || cell.has("bootstrap.p"));
        boolean rejects = calibrated ? cell.rejects("lr.p") : cell.get("bootstrap.p") <= Cell.LEVEL;
        return map("resampled", resampled, "reversed", resampled && rejects != (cell.get("lr.p") < Cell.LEVEL));
    }

    /** The rivals of the FCVAR's forecast: all, those that it beats, and those from which it differs significantly. */
    private Map<String, Object> forecastsCompared(Cell cell) {
        Predicate<String> present = rival -> cell.has(rival + ".ratio");
        Predicate<String> clear = rival -> cell.has(rival + ".p") && cell.rejects(rival + ".p");
        // A ratio that prints as 1 is a tie, unless the test tells it from 1.
        double tie =
                0.5 / FastMath.pow(10, results.study().config().study().report().decimals());
        Predicate<String> beaten = rival -> cell.get(rival + ".ratio") < (clear.test(rival) ? 1 : 1 - tie);
        return map(
                "rivals", RIVAL_FORECASTS.stream().filter(present).toList(),
                "beats", RIVAL_FORECASTS.stream().filter(beaten).toList(),
                "clearly_beats",
                        RIVAL_FORECASTS.stream().filter(clear.and(beaten)).toList(),
                "clearly_loses_to",
                        RIVAL_FORECASTS.stream()
                                .filter(clear.and(beaten.negate()))
                                .toList());
    }

    /** A series' response to its own shock at the last step, as a multiple of that on impact. */
    private double remainingResponse(Cell cell) {
        int shock = system.indexOf(cell.series()) + 1;
        return cell.get("response." + option("horizon") + "." + shock) / cell.get("response.0." + shock);
    }

    /** The conclusions of a fit, and under "given." those of the model as given in the same sample. */
    private Map<String, Object> robustness(Cell fit) {
        Map<String, Object> values = conclusions(fit);
        run.cells().stream()
                .filter(given -> given.ok() && given.spec().isEmpty())
                .forEach(given -> conclusions(given).forEach((name, answer) -> values.put("given." + name, answer)));
        return values;
    }

    private static Map<String, Object> conclusions(Cell fit) {
        var conclusions = new LinkedHashMap<String, Object>();
        if (fit.has("d-b")) {
            conclusions.put("stationary", fit.get("d-b") < 0.5 ? "yes" : "no");
        }
        if (fit.has("lr")) {
            conclusions.put("rejected", fit.rejects("lr.p") ? "yes" : "no");
        }
        return conclusions;
    }

    /** The simulation error of the main rates; and for each test, how many rates were printed and how many are close. */
    private static Map<String, Object> simulatedRates(Cell cell) {
        String level = cell.words("level");
        Map<String, Object> values =
                map("error", Math.max(cell.get("bootstrap." + level + ".se"), cell.get("mw." + level + ".se")));
        for (String test : List.of("mw", "fw", "series.mw", "series.fw")) {
            List<Double> marks = cell.values().keySet().stream()
                    .filter(name -> name.startsWith(test + ".") && name.endsWith(".close"))
                    .map(cell::get)
                    .toList();
            values.put("printed." + test, marks.size());
            values.put("close." + test, Collections.frequency(marks, 1.0));
        }
        return values;
    }

    /** Whether the chosen model has benchmarks, and a smaller error than all of them one step ahead. */
    private Map<String, Object> againstBenchmarks(Cell chosen) {
        List<Cell> benchmarks = run.cells().stream()
                .filter(cell -> cell.ok() && cell.series().equals(chosen.series()))
                .filter(cell -> cell.spec().settings().containsKey("benchmark"))
                .toList();
        return map(
                "compared",
                !benchmarks.isEmpty(),
                "wins",
                benchmarks.stream().allMatch(benchmark -> chosen.get("rmse.1") < benchmark.get("rmse.1")));
    }

    private Object option(String key) {
        return Objects.requireNonNull(options.get(key), key);
    }

    private List<String> labels(List<Cell> cells, Predicate<Cell> test) {
        return cells.stream().filter(test).map(cell -> label(cell.series())).toList();
    }

    private String label(Object series) {
        return run.sample().labels().getOrDefault(series.toString(), series.toString());
    }
}
