package org.fracstudy.analysis.cycles;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.core.TestKeys;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.inference.TestResult;
import org.fracstudy.method.cycles.CalibratedOrders;
import org.fracstudy.method.cycles.Poles;
import org.fracstudy.method.cycles.RobinsonFit;
import org.fracstudy.option.Option;
import org.fracstudy.work.Lazy;
import org.fracstudy.work.Steps;

/** Robinson's test and estimates with a pole at frequency zero. */
public final class RobinsonAnalysis extends Analysis<RobinsonAnalysis.Options> {
    private static final Statistics STATISTICS = RobinsonCells.FIT.and("statistic p {zero,half,one}.{statistic,p}");

    /** The orders that are always tested: short memory, the edge of stationarity and a unit root. */
    private static final List<Hypothesis> USUAL =
            List.of(new Hypothesis("zero.", 0), new Hypothesis("half.", 0.5), new Hypothesis("one.", 1));

    /** An order to test, and what its statistics begin with. */
    private record Hypothesis(String prefix, double d) {
        TestKeys keys() {
            return TestKeys.prefixed(prefix);
        }
    }

    public record Options(
            @Option(doc = "The models.", inline = true) RobinsonOptions model,

            @Option(doc = "An order of integration to test, besides 0, 1/2 and 1.", fallback = "1", min = -5, max = 5)
            double hypothesis) {}

    public RobinsonAnalysis() {
        super(
                "robinson",
                Options.class,
                STATISTICS,
                "Robinson's (1994) test of the order of integration, with the estimate and band that it "
                        + "implies, around a trend that may break.");
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        Steps.inTurn(options.model().series(), series -> {
            var models = new FittedModels(sample, series, sample.size(), options.model(), PeriodOptions.ALL);
            List<RobinsonModel> specs = options.model().specs(series, false);
            List<Lazy<RobinsonFit>> fits = models.estimate(specs);
            out.expect(specs.size());
            for (int i = 0; i < specs.size(); i++) {
                RobinsonModel candidate = specs.get(i);
                Lazy<RobinsonFit> fit = fits.get(i);
                out.cell(series, candidate.spec(), cell -> {
                    RobinsonCells.put(
                            cell,
                            fit.get(),
                            fit.get().confidenceSet(options.model().confidence()));
                    RobinsonCells.putSettings(cell, fit.get(), sample.timeline());
                    List<Hypothesis> tested = new ArrayList<>(USUAL);
                    tested.add(new Hypothesis("", options.hypothesis()));
                    for (Hypothesis each : tested) {
                        cell.putTest(
                                each.keys(),
                                models.method(candidate)
                                        .test(models.values(), Poles.atZero(each.d))
                                        .signedRoot());
                    }
                    List<String> cosines = testCosines(cell, fit.get());
                    List<String> corrected = Stream.of(
                                    tested.stream().map(each -> each.keys().p()),
                                    RobinsonCells.BAND.stream(),
                                    cosines.stream())
                            .flatMap(each -> each)
                            .toList();
                    cell.calibrate(Text.worded("cycles.calibration"), corrected, bootstrap -> {
                        CalibratedOrders orders = fit.get().calibrate(bootstrap);
                        tested.forEach(each -> cell.put(each.keys().p() + Cell.CALIBRATED, orders.test(each.d)));
                        RobinsonCells.putCalibratedSet(
                                cell, orders.confidenceSet(options.model().confidence()));
                        calibrateCosines(cell, cosines, fit.get(), orders);
                    });
                    RobinsonCells.doubtSet(cell);
                    RobinsonCells.doubtVariance(cell, sample.values(series));
                });
            }
        });
    }

    /** Records the published tests of a Chebyshev trend's cosines, and returns the names of their p-values. */
    private static List<String> testCosines(Cell cell, RobinsonFit fit) {
        var names = new ArrayList<String>();
        for (int i = 1; i <= fit.trend().degree(); i++) {
            String key = RobinsonCells.cosine(i);
            cell.putTest(TestKeys.withoutStatistic(key + "."), TestResult.normal(cell.get(key + ".t")));
            names.add(key + ".p");
        }
        return names;
    }

    private static void calibrateCosines(Cell cell, List<String> names, RobinsonFit fit, CalibratedOrders orders) {
        if (!names.isEmpty()) {
            double[] greatest = fit.greatestPValues(orders.likely());
            for (int i = 0; i < names.size(); i++) {
                cell.put(names.get(i) + Cell.CALIBRATED, greatest[greatest.length - names.size() + i]);
            }
            cell.note("cycles.chebyshev.calibration");
        }
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        var exhibits = new ArrayList<>(new EstimateTables<>(findings, Options::model, false)
                .build(
                        "Order of integration with one pole",
                        (row, cell) -> row.put(
                                        "$d$",
                                        Entries.flagged(cell, Entries.estimate(cell, "d", "set.lower", "set.upper")))
                                .put("Pieces", RobinsonCells.pieces(cell)),
                        table -> table.note("cycles.estimates.pieces")));
        exhibits.add(tests(findings));
        return exhibits;
    }

    private static Exhibit tests(Findings<Options> findings) {
        var table = new BySeries<>(findings, options -> options.model().series())
                .table("tests", Text.of("Robinson’s tests of the order of integration"), (item, into) -> {
                    var shown = new ArrayList<>(USUAL);
                    if (USUAL.stream()
                            .noneMatch(each -> each.d == item.options().hypothesis())) {
                        shown.add(new Hypothesis("", item.options().hypothesis()));
                    }
                    for (RobinsonModel candidate : item.options().model().specs(item.series(), false)) {
                        Cell cell = item.cell(candidate.spec());
                        var row = item.rowIn(into)
                                .stub("Terms", (candidate.terms().hasBreak() ? "break: " : "") + candidate.termsLabel())
                                .stub("Errors", candidate.errorsLabel());
                        for (Hypothesis each : shown) {
                            row.group("$d = %s$", each.d)
                                    .put("$\\hat{s}$", Entries.test(cell, each.prefix + "statistic", each.prefix + "p"))
                                    .put("$p$", Entries.value(cell, each.prefix + "p", Style.P_VALUE));
                        }
                    }
                });
        table.note("cycles.tests.sides");
        if (findings.calibrated()) {
            table.note("cycles.tests.calibration");
        }
        return table.build();
    }
}
