package org.fracstudy.analysis.panel;

import static org.fracstudy.analysis.panel.PanelSimulationAnalysis.statistic;

import java.util.List;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.analysis.panel.PanelSimulationAnalysis.Options;
import org.fracstudy.method.panel.OneSeriesSimulation;
import org.fracstudy.method.panel.PanelSimulation;
import org.fracstudy.method.panel.PanelSimulation.Rate;
import org.fracstudy.method.panel.PanelSimulation.Test;
import org.jspecify.annotations.Nullable;

/** Fills the cell of one design with its rates, and with how they compare with each other and with printed ones. */
record RateCell(Cell cell, Options options, PrintedRates printed) {
    static final String PRINTED = ".printed";
    static final String SERIES = "series.";
    private static final String RATES = "{bootstrap,demeaned,within,mw,fw,pair}.0.#";
    static final Statistics STATISTICS = Statistics.of(RATES + " " + RATES + ".{printed,agrees,close}")
            .and("series.{mw,fw}.0.# series.{mw,fw}.0.#.close mw.{size,nearer,stronger,rising}.p fw.undersized.p")
            .andWords("tolerance");

    /** Two standard errors of the difference between two rates near ½, with the paper's 5,000 replicates each. */
    private static final double CLOSE = 0.02;

    void putPanel(PanelSimulation simulation) {
        for (Test test : Test.values()) {
            for (double level : options.levels()) {
                String statistic = statistic(test, level);
                Rate rate = simulation.rate(test, level);
                put("", statistic, rate);
                printed.find(cell.spec(), statistic).ifPresent(value -> {
                    double error = Math.sqrt(
                            rate.standardError() * rate.standardError() + value * (1 - value) / options.replicates());
                    cell.put(statistic + PRINTED, value)
                            .put(statistic + ".agrees", Math.abs(rate.value() - value) <= 3 * error);
                });
            }
        }
    }

    void putOneSeries(OneSeriesSimulation simulation) {
        for (Test test : List.of(Test.MW, Test.FW)) {
            for (double level : options.levels()) {
                put(SERIES, statistic(test, level), test == Test.MW ? simulation.mw(level) : simulation.fw(level));
            }
        }
    }

    private void put(String prefix, String statistic, Rate rate) {
        cell.put(prefix + statistic, rate.value(), rate.standardError());
        printed.find(cell.spec(), statistic)
                .ifPresent(value -> cell.put(
                                prefix + statistic + ".close",
                                Numbers.within(rate.value(), value, Numbers.decimal(CLOSE)))
                        .putWords("tolerance", Numbers.exact(CLOSE)));
    }

    /** The p-values by which a claim about size is judged. Under a right size, the simulation error is the level's. */
    void compareSizes(Rate mw, Rate fw) {
        Rate level = Rate.of(options.mainLevel(), options.replicates());
        double above = new Rate(mw.value(), 0).pValueAbove(level);
        cell.put("mw.size.p", 2 * Math.min(above, 1 - above))
                .put("fw.undersized.p", level.pValueAbove(new Rate(fw.value(), 0)))
                .put("mw.nearer.p", distance(fw, level).pValueAbove(distance(mw, level)));
    }

    /** The same for power, given that of M_w in the shortest sample if this is a longer one. */
    void comparePowers(Rate mw, Rate fw, @Nullable Rate shortest) {
        cell.put("mw.stronger.p", mw.pValueAbove(fw));
        if (shortest != null) {
            cell.put("mw.rising.p", mw.pValueAbove(shortest));
        }
    }

    private static Rate distance(Rate rate, Rate level) {
        return new Rate(Math.abs(rate.value() - level.value()), rate.standardError());
    }
}
