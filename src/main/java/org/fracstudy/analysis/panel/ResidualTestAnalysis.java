package org.fracstudy.analysis.panel;

import java.util.List;
import org.fracstudy.EstimationException;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Spec;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.core.TestKeys;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.analysis.memory.Bandwidths;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.TestResult;
import org.fracstudy.method.memory.LocalWhittle;
import org.fracstudy.method.memory.MemoryEquality;
import org.fracstudy.method.memory.MemoryInference;
import org.fracstudy.method.memory.MemoryInterval;
import org.fracstudy.method.memory.MemoryRange;
import org.fracstudy.method.memory.WhittleEstimate;
import org.fracstudy.method.panel.ResidualTest;
import org.fracstudy.option.Option;
import org.fracstudy.work.Steps;

/** Residual-based tests of fractional cointegration, for each unit of a panel and for the panel as a whole. */
public final class ResidualTestAnalysis extends Analysis<ResidualTestAnalysis.Options> {
    private static final Statistics STATISTICS = Statistics.of(
                    "d m regressor.d tapered beta gamma statistic df p mw.{beta,gamma,statistic,p}")
            .and("demeaned.{statistic,p} gap bootstrap.p units");

    static final Spec PANEL = Spec.flag("panel");
    static final Spec POOLED = Spec.flag("pooled");
    static final Spec EQUALITY = Spec.flag("equality");
    private static final TestKeys GAP = new TestKeys("gap", "bootstrap.");

    public record Options(
            @Option(
                    doc = "The units' series, one or many. A regressor among them is left out.",
                    minItems = 1,
                    fixed = true)
            List<SeriesName> series,

            @Option(
                    doc = "One regressor common to all units, or one for each unit in the same order.",
                    minItems = 1,
                    fixed = true)
            List<SeriesName> regressor,

            @Option(
                    doc = "The bandwidth m of d and γ: an exponent of T, or a whole number of frequencies.",
                    fallback = "0.75")
            double bandwidth,

            @Option(
                    doc = "The frequencies in the tapered estimate of β, which serves when d ≤ 0.5.",
                    fallback = "5",
                    min = 1)
            int narrowBand,

            @Option(doc = "The bootstrap samples of each test.", fallback = "999", min = 19, max = 1_000_000)
            int replicates) {
        public Options {
            Bandwidths.of(bandwidth);
            series = series.stream().filter(each -> !regressor.contains(each)).toList();
            if (series.isEmpty()) {
                throw new IllegalArgumentException("'series' must name a unit that is not a regressor");
            }
            if (series.stream().distinct().count() < series.size()) {
                throw new IllegalArgumentException("'series' names a unit twice");
            }
            if (regressor.size() != 1 && regressor.size() != series.size()) {
                throw new IllegalArgumentException("'regressor' names " + regressor.size()
                        + " series. Name one for all units, or one for each of the " + series.size());
            }
        }

        SeriesName regressorOf(int unit) {
            return regressor.get(unit % regressor.size());
        }
    }

    public ResidualTestAnalysis() {
        super(
                "residual-test",
                Options.class,
                STATISTICS,
                "Residual-based tests of fractional cointegration for pairs and for a panel with fixed effects, "
                        + "as published and by a bootstrap, with tests of equal memory.");
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        List<SeriesName> units = options.series();
        for (int i = 0; i < units.size(); i++) {
            SeriesName unit = units.get(i);
            SeriesName regressor = options.regressorOf(i);
            Cell own = out.cell(regressor, cell -> putMemory(cell, sample, options, regressor));
            Cell equality = out.cell(unit, EQUALITY, cell -> equality(cell, sample, options, List.of(unit, regressor)));
            // The panel takes as long as all its units.
            double share = units.size() == 1 ? 1 : 1.0 / (2 * units.size() - i);
            Steps.part(
                    share,
                    () -> out.cell(unit, cell -> {
                        putMemory(cell, sample, options, unit);
                        if (!own.ok()) {
                            throw new EstimationException("the regressor has no estimate, because " + own.failure());
                        }
                        test(cell, sample, options, List.of(unit), List.of(regressor), out.seed());
                        if (equality.rejects("p")) {
                            cell.caution("panel.caution.memories-differ");
                        }
                    }));
        }
        if (units.size() > 1) {
            out.cell(EQUALITY, cell -> equality(cell, sample, options, units));
            out.cell(PANEL, cell -> {
                requireEveryUnit(sample, units, out.cells());
                test(cell, sample, options, units, options.regressor(), out.seed());
                cell.put("units", units.size());
            });
            out.cell(POOLED, cell -> {
                requireEveryUnit(sample, units, out.cells());
                putForm(cell, "", method(options).pooled(sample.values(units), sample.values(options.regressor())));
                cell.dependsOnOrigin(true).dependsOnUnits(true);
            });
        }
    }

    private static void requireEveryUnit(Sample sample, List<SeriesName> units, List<Cell> cells) {
        for (Cell cell : cells) {
            var unit = new SeriesName(cell.series());
            if (!cell.ok() && cell.spec().isEmpty() && units.contains(unit)) {
                throw new EstimationException(
                        "the panel needs every unit, and for " + sample.labelOf(unit) + " " + cell.failure());
            }
        }
    }

    private static WhittleEstimate memory(Sample sample, Options options, SeriesName series) {
        var estimate = LocalWhittle.withDefaults()
                .with(Bandwidths.of(options.bandwidth()))
                .estimate(sample.values(series));
        if (estimate.atBound()) {
            throw new EstimationException("a memory lies outside the range searched, from −1.5 to 3");
        }
        return estimate;
    }

    private static MemoryInterval interval(Sample sample, Options options, SeriesName series) {
        return sample.shared(
                MemoryInterval.class,
                List.of(PANEL, series, options.bandwidth()),
                () -> MemoryInference.of(sample.values(series))
                        .interval(memory(sample, options, series), MemoryRange.LEVELS));
    }

    private static void putMemory(Cell cell, Sample sample, Options options, SeriesName series) {
        WhittleEstimate estimate = memory(sample, options, series);
        cell.put("d", estimate.d(), estimate.standardError())
                .calibrate(
                        Text.worded("panel.test.calibration"),
                        List.of("d.se"),
                        unused -> cell.put(
                                "d.se.calibrated",
                                interval(sample, options, series).coveringError()));
    }

    private static void equality(Cell cell, Sample sample, Options options, List<SeriesName> series) {
        double[] d = series.stream()
                .mapToDouble(each -> memory(sample, options, each).d())
                .toArray();
        var comparison = MemoryEquality.withDefaults()
                .with(Bandwidths.of(options.bandwidth()))
                .compare(sample.values(series), d);
        cell.putTest(
                TestKeys.PLAIN,
                comparison.test(MemoryEquality.Tuning.INVERSE_ROOT_LOG).test(),
                Text.worded("panel.test.calibration"),
                unused -> {
                    List<MemoryInterval> intervals = series.stream()
                            .map(each -> interval(sample, options, each))
                            .toList();
                    return comparison.calibrate(MemoryEquality.Tuning.INVERSE_ROOT_LOG, intervals);
                });
    }

    private static ResidualTest method(Options options) {
        return ResidualTest.withDefaults()
                .with(Bandwidths.of(options.bandwidth()))
                .withNarrowBand(options.narrowBand());
    }

    private static void test(
            Cell cell, Sample sample, Options options, List<SeriesName> units, List<SeriesName> regressors, long seed) {
        var test = method(options);
        double[][] y = sample.values(units);
        double[][] x = sample.values(regressors);
        var result = test.test(y, x);
        cell.dependsOnOrigin(true).dependsOnUnits(units.size() > 1);
        cell.put("m", result.m()).put("regressor.d", result.d()).put("tapered", result.tapered());
        putForm(cell, "", result.within());
        putForm(cell, "mw.", result.printed());
        cell.putTest(TestKeys.prefixed("demeaned."), result.demeaned().test());
        TestResult gap =
                test.testGap(y, x, Bootstrap.withDefaults().withSeed(seed).withReplicates(options.replicates()));
        cell.putOwnTest(GAP, gap);
        if (cell.has(GAP.p())) {
            cell.calibrate(
                    Text.worded("panel.test.gap-calibration"),
                    List.of(GAP.p()),
                    bootstrap -> cell.putTest(
                            GAP,
                            TestResult.of(gap.statistic(), gap.tail())
                                    .calibratedBy(test.calibrateGap(y, x, bootstrap))));
        }
    }

    private static void putForm(Cell cell, String prefix, ResidualTest.Form form) {
        cell.put(prefix + "beta", form.beta())
                .put(prefix + "gamma", form.gamma())
                .putTest(TestKeys.prefixed(prefix), form.test());
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        return ResidualTestExhibits.of(findings);
    }
}
