package org.fracstudy.analysis.connectivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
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
import org.fracstudy.inference.Withheld;
import org.fracstudy.method.connectivity.BivariateFit;
import org.fracstudy.method.connectivity.BivariateLocalWhittle;
import org.fracstudy.method.connectivity.CalibratedConnectivity;
import org.fracstudy.method.connectivity.Connectivity;
import org.fracstudy.method.memory.MemoryRange;
import org.fracstudy.option.Option;
import org.fracstudy.work.Steps;

/** Bivariate local Whittle estimates, and whether a pair of series is connected, cointegrated, both or neither. */
public final class ConnectivityAnalysis extends Analysis<ConnectivityAnalysis.Options> {
    private static final Statistics STATISTICS = Statistics.of(
                    "m d1 d2 gap phase rho2 omega{11,22,12} r1 r2 statistic p loglik at-bound within-theory")
            .and("beta beta.t beta.p adjusted.{statistic,p} lr lr.p cointegrated connected count from to")
            .and("share.{neither,connected,cointegrated,both,commonest,wald,lr,at-bound}")
            .andWords("verdict commonest wald-verdict");

    static final Spec COINTEGRATED = Spec.flag("cointegrated");
    static final Spec VERDICT = Spec.flag("verdict");
    static final Spec SCAN = Spec.flag("scan");

    private static final TestKeys LR = TestKeys.named("lr");
    private static final TestKeys ADJUSTED = TestKeys.prefixed("adjusted.");

    public record Options(
            @Option(
                    doc = "The pair. With cointegration, the first less β times the second has less memory.",
                    minItems = 2,
                    maxItems = 2)
            List<SeriesName> series,

            @Option(doc = Bandwidths.DOC, fallback = "[0.5, 0.6]", minItems = 1)
            List<Double> bandwidths,

            @Option(
                    doc = "The least and the greatest bandwidth of the plots against m, as exponents of T.",
                    fallback = "[0.45, 0.75]",
                    minItems = 2,
                    maxItems = 2,
                    min = 0.1,
                    max = 0.95)
            List<Double> scan) {
        public Options {
            Bandwidths.of(bandwidths);
            if (series.get(0).equals(series.get(1))) {
                throw new IllegalArgumentException("'series' must name two different series");
            }
            if (scan.get(0) >= scan.get(1)) {
                throw new IllegalArgumentException("'scan' must give the smaller exponent first, as in [0.45, 0.75]");
            }
        }
    }

    public ConnectivityAnalysis() {
        super(
                "connectivity",
                Options.class,
                STATISTICS,
                "Bivariate local Whittle estimates without and with cointegration, tests of fractal connectivity "
                        + "and of β = 0, and plots against the bandwidth.");
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        double[][] x = sample.values(options.series());
        for (double bandwidth : options.bandwidths()) {
            Spec spec = Bandwidths.spec(bandwidth);
            var estimator = BivariateLocalWhittle.withDefaults().with(Bandwidths.of(bandwidth));
            Supplier<Connectivity> pair = () -> sample.shared(
                    Connectivity.class, List.of(options.series(), spec), () -> Connectivity.of(estimator, x[0], x[1]));
            Supplier<CalibratedConnectivity> calibrated = () -> sample.shared(
                    CalibratedConnectivity.class,
                    List.of(options.series(), spec, Text.worded("connectivity.calibration")),
                    () -> Steps.part(
                            0.05,
                            () -> CalibratedConnectivity.of(List.of(pair.get()), x[0], x[1])
                                    .get(0)));
            out.cell(spec, cell -> {
                BivariateFit fit = estimator.estimate(x[0], x[1]);
                fill(cell, fit);
                calibrate(cell, x, fit.m(), corrected(cell, "p"), () -> calibratePlain(cell, calibrated.get()));
            });
            out.cell(spec.and(COINTEGRATED), cell -> {
                fillCointegrated(cell, pair.get());

                calibrate(
                        cell,
                        x,
                        pair.get().plain().m(),
                        corrected(cell, "lr.p", "adjusted.p"),
                        () -> calibrateCointegrated(cell, calibrated.get()));
            });
            out.cell(spec.and(VERDICT), cell -> {
                var verdict = pair.get().verdict(Cell.LEVEL);
                putVerdict(
                        cell.put("m", pair.get().plain().m()).putWords("wald-verdict", VerdictNames.words(verdict)),
                        "",
                        verdict);

                calibrate(
                        cell,
                        x,
                        pair.get().plain().m(),
                        List.of("cointegrated", "connected"),
                        () -> putVerdict(cell, Cell.CALIBRATED, calibrated.get().verdict(Cell.LEVEL)));
                if (cell.isWithheld("cointegrated")) {
                    cell.putWords("verdict", "none");
                }
            });
        }
        out.cell(SCAN, cell -> BandwidthScan.fill(cell, x, options.scan()));
    }

    /** The fits use the periodogram of the levels, so nothing holds its level in series as persistent as a walk. */
    static void calibrate(Cell cell, double[][] x, int m, List<String> corrected, Runnable work) {
        cell.calibrate(Text.worded("connectivity.calibration"), corrected, unused -> {
            if (Arrays.stream(x).anyMatch(series -> MemoryRange.LEVELS.excludes(series, m))) {
                corrected.forEach(name -> cell.withhold(name, Withheld.MEMORY_OUT_OF_RANGE));
            } else {
                work.run();
            }
        });
    }

    /** The words are those of the last call, so the prose follows a calibrated verdict where there is one. */
    private static void putVerdict(Cell cell, String twin, Connectivity.Case verdict) {
        cell.put("cointegrated" + twin, VerdictNames.cointegrated(verdict))
                .put("connected" + twin, VerdictNames.connected(verdict))
                .putWords("verdict", VerdictNames.words(verdict));
    }

    /** The standard errors and some p-values, as far as the cell has them. */
    private static List<String> corrected(Cell cell, String... pValues) {
        return Stream.concat(Arrays.stream(Parameter.values()).map(each -> each.key + ".se"), Stream.of(pValues))
                .filter(cell::has)
                .toList();
    }

    private static void calibratePlain(Cell cell, CalibratedConnectivity calibrated) {
        BivariateFit fit = calibrated.plain();
        Arrays.stream(Parameter.values()).forEach(parameter -> parameter.putCalibrated(cell, fit));
        cell.putTest(TestKeys.PLAIN, calibrated.connectivityTest(false));
    }

    private static void calibrateCointegrated(Cell cell, CalibratedConnectivity calibrated) {
        BivariateFit fit = calibrated.cointegrated();
        Arrays.stream(Parameter.values()).forEach(parameter -> parameter.putCalibrated(cell, fit));
        cell.putTest(LR, calibrated.cointegrationTest());
        if (!fit.atBound()) {
            cell.putTest(ADJUSTED, calibrated.connectivityTest(true));
        }
    }

    private static void fill(Cell cell, BivariateFit fit) {
        cell.put("m", fit.m());
        for (Parameter parameter : Parameter.values()) {
            if (parameter != Parameter.BETA) {
                parameter.put(cell, fit);
            }
        }
        cell.putTest(TestKeys.PLAIN, fit.connectivityTest())
                .put("loglik", fit.logLikelihood())
                .put("at-bound", fit.atBound())
                .put("within-theory", fit.withinTheory());
        if (fit.atBound()) {
            cell.caution("connectivity.caution.memories-on-edge");
        }
    }

    private static void fillCointegrated(Cell cell, Connectivity pair) {
        BivariateFit fit = pair.cointegrated();
        fill(cell, fit);
        Parameter.BETA.put(cell, fit);
        if (!fit.atBound()) {
            cell.putTest(new TestKeys("beta.t", "beta."), fit.beta().test()).putTest(ADJUSTED, fit.adjustedTest());
        }
        cell.putTest(LR, pair.likelihoodRatio());
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        var exhibits = new ArrayList<Exhibit>(ConnectivityTables.of(findings));
        exhibits.addAll(WhittlePlots.of(findings));
        return exhibits;
    }
}
