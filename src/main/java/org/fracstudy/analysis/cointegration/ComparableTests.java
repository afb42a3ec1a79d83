package org.fracstudy.analysis.cointegration;

import java.util.List;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Spec;

/** The options of an analysis whose tests take part in the comparison. */
public interface ComparableTests {
    List<SeriesName> series();

    /** The tests of no cointegration that a run with these options makes. */
    List<Test> tests();

    /**
     * Where a run keeps one test.
     *
     * @param spec its cell
     * @param statistic its name in that cell
     * @param p the name of its p-value
     * @param family the name of the method
     * @param symbol the statistic in a table, as a pattern of Text
     * @param model its deterministic terms or break
     */
    record Test(Spec spec, String statistic, String p, String family, String symbol, String model) {}
}
