package org.fracstudy.analysis.panel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.Setting;
import org.fracstudy.analysis.core.Spec;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.analysis.memory.Bandwidths;
import org.fracstudy.method.panel.OneSeriesSimulation;
import org.fracstudy.method.panel.PanelDesign;
import org.fracstudy.method.panel.PanelSimulation;
import org.fracstudy.method.panel.PanelSimulation.Rate;
import org.fracstudy.method.panel.PanelSimulation.Test;
import org.fracstudy.method.panel.ResidualTest;
import org.fracstudy.option.Option;
import org.fracstudy.work.Steps;
import org.jspecify.annotations.Nullable;

/** The size and power of the residual-based tests, by Monte Carlo over a grid of designs. */
public final class PanelSimulationAnalysis extends Analysis<PanelSimulationAnalysis.Options> {
    private static final Statistics STATISTICS =
            Statistics.of("d gamma replicates").and(RateCell.STATISTICS).andWords("level");
    private static final long MOST_OBSERVATIONS = 1_000_000;

    private static final Setting<Double> D = Setting.withSymbol("d", Double.class, "d");
    private static final Setting<Double> GAMMA = Setting.withSymbol("gamma", Double.class, "gamma");
    private static final Setting<Double> RHO = Setting.withSymbol("correlation", Double.class, "rho");
    private static final Setting<Integer> LENGTH = Setting.withSymbol("length", Integer.class, "T");

    /** Whose regressor it is. */
    public enum Regressor {
        SEPARATE,
        COMMON
    }

    public record Options(
            @Option(
                    doc = "Pairs [d, γ]: the memories of the regressor and of the error. Equal ones give the size.",
                    minItems = 1)
            List<List<Double>> memories,

            @Option(
                    doc = "The numbers of dates T.",
                    fallback = "[100, 250, 500]",
                    minItems = 1,
                    min = 20,
                    max = 100_000)
            List<Integer> lengths,

            @Option(
                    doc = "The correlations of the two shocks.",
                    fallback = "[0]",
                    minItems = 1,
                    min = -0.99,
                    max = 0.99)
            List<Double> correlations,

            @Option(doc = "The number of units.", fallback = "5", min = 1, max = 1000)
            int units,

            @Option(doc = "Whether each unit has a regressor of its own, or all share one.", fallback = "separate")
            Regressor regressor,

            @Option(
                    doc = "The mean of the regressor, whose shocks have variance 1.",
                    fallback = "0",
                    min = -1e6,
                    max = 1e6)
            double mean,

            @Option(doc = "The fixed effect of unit i is i times this.", fallback = "5", min = -1e6, max = 1e6)
            double effect,

            @Option(
                    doc = "The significance levels.",
                    fallback = "[0.01, 0.05, 0.1]",
                    minItems = 1,
                    min = 0.001,
                    max = 0.5)
            List<Double> levels,

            @Option(doc = "The samples of each design.", fallback = "1000", min = 100, max = 1_000_000)
            int replicates,

            @Option(doc = "The bandwidth m, as in `residual-test`.", fallback = "0.75")
            double bandwidth,

            @Option(doc = "The narrow band, as in `residual-test`.", fallback = "5", min = 1)
            int narrowBand,

            @Option(
                    doc = "A built-in file of printed rates. A table shows them beside those of the panel, and of one "
                            + "series with as many rows.")
            @Nullable
            String beside) {
        public Options {
            Bandwidths.of(bandwidth);
            PrintedRates.of(beside);
            for (List<Double> pair : memories) {
                if (pair.size() != 2 || !(-0.5 <= pair.get(1) && pair.get(1) <= pair.get(0) && pair.get(0) <= 1.5)) {
                    throw new IllegalArgumentException(
                            "'memories' lists pairs [d, gamma] with -0.5 <= gamma <= d <= 1.5, such as [[0.6, "
                                    + "0.6], [0.6, 0.3]]");
                }
            }
            if (lengths.stream().anyMatch(length -> (long) length * units > MOST_OBSERVATIONS)) {
                throw new IllegalArgumentException("'units' times 'lengths' may be at most " + MOST_OBSERVATIONS);
            }
        }

        PanelDesign design(List<Double> memory, double correlation, int length) {
            return new PanelDesign(
                    units,
                    length,
                    memory.get(0),
                    memory.get(1),
                    correlation,
                    effect,
                    mean,
                    regressor == Regressor.COMMON);
        }

        /** The level that the figure and the prose speak of. */
        double mainLevel() {
            return levels.contains(0.05) ? 0.05 : levels.get(0);
        }
    }

    public PanelSimulationAnalysis() {
        super(
                "panel-simulation",
                Options.class,
                STATISTICS,
                "The size and power of the tests in `residual-test`, by Monte Carlo over a grid of designs. It "
                        + "needs no data.");
    }

    @Override
    public Scope scope() {
        return Scope.NOTHING;
    }

    static Spec spec(PanelDesign design) {
        return D.is(design.d())
                .and(GAMMA.is(design.gamma()))
                .and(RHO.is(design.correlation()))
                .and(LENGTH.is(design.length()));
    }

    static String name(Test test) {
        return test.name().toLowerCase(Locale.ROOT);
    }

    static String statistic(Test test, double level) {
        return name(test) + "." + Numbers.exact(level);
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        var designs = new ArrayList<PanelDesign>();
        for (double correlation : options.correlations()) {
            for (List<Double> memory : options.memories()) {
                options.lengths().forEach(length -> designs.add(options.design(memory, correlation, length)));
            }
        }
        var test = ResidualTest.withDefaults()
                .with(Bandwidths.of(options.bandwidth()))
                .withNarrowBand(options.narrowBand());
        var printed = PrintedRates.of(options.beside());
        out.expect(designs.size());
        var shortest = new HashMap<List<Double>, Rate>();
        int least = Collections.min(options.lengths());
        for (PanelDesign design : designs) {
            // A design keeps its random numbers whatever else the grid holds.
            long seed = out.seed() + spec(design).toString().hashCode();
            out.cell(spec(design), cell -> {
                cell.put("d", design.d()).put("gamma", design.gamma()).put("replicates", options.replicates());
                cell.putWords("level", Numbers.exact(options.mainLevel()));
                var panel = Steps.part(
                        printed.has(cell.spec()) ? 0.7 : 1,
                        () -> PanelSimulation.run(test, design, options.replicates(), seed));
                var rates = new RateCell(cell, options, printed);
                rates.putPanel(panel);
                if (printed.has(cell.spec())) {
                    rates.putOneSeries(OneSeriesSimulation.run(test, design, options.replicates(), ~seed));
                }
                Rate mw = panel.rate(Test.MW, options.mainLevel());
                Rate fw = panel.rate(Test.FW, options.mainLevel());
                var orders = List.of(design.d(), design.gamma(), design.correlation());
                if (design.gamma() == design.d()) {
                    rates.compareSizes(mw, fw);
                } else {
                    rates.comparePowers(mw, fw, shortest.get(orders));
                }
                if (design.length() == least) {
                    shortest.put(orders, mw);
                }
            });
        }
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        return SimulationExhibits.of(findings);
    }
}
