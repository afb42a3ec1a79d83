package org.fracstudy.analysis.cointegration;

import java.util.List;
import java.util.Set;
import org.fracstudy.analysis.core.Contribution;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.TestKeys;

/**
 * Describes a cell's test of the null hypothesis that some series are not cointegrated.
 *
 * @param family the name of the method
 * @param symbol the statistic in a table, as a pattern of Text
 * @param model its deterministic terms or break
 */
public record NoCointegration(List<SeriesName> series, TestKeys keys, String family, String symbol, String model) {
    /** The tests of exactly these series, in any order. */
    public static List<Contribution<NoCointegration>> testsOf(List<SeriesName> series, List<Run<?>> runs) {
        return Contribution.gather(runs, NoCointegration.class).stream()
                .filter(test -> Set.copyOf(test.what().series).equals(Set.copyOf(series)))
                .toList();
    }
}
