package org.fracstudy.inference;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.fracstudy.numeric.PackedTable;
import org.fracstudy.numeric.Tails;
import org.fracstudy.numeric.Vectors;

/**
 * Simulated critical values, packed as a resource. A header gives the levels in rising order. Each row has the name of
 * a case, the length of the simulated series, the number of replications and a value for each level; a case's lengths
 * rise.
 */
public final class QuantileTable {

    private final PackedTable table;
    private final double[] levels;

    public QuantileTable(Class<?> owner, String resource) {
        table = new PackedTable(owner, resource);
        levels = table.levels();
    }

    /**
     * Gives a statistic its p-value and critical values. Values are linear in 1/√T between lengths, and a longer series gets those of the longest.
     *
     * @return the test as it was if the table lacks the case, or the series is shorter than any in it
     */
    public TestResult judge(String name, int length, TestResult test) {
        List<String[]> rows = table.rows(name);
        int shorter = (int) rows.stream().filter(row -> length(row) <= length).count() - 1;
        if (shorter < 0) {
            return test;
        }
        String[] from = rows.get(shorter);
        String[] to = rows.get(Math.min(shorter + 1, rows.size() - 1));
        double share = length(from) == length(to)
                ? 0
                : (1 - Math.sqrt((double) length(from) / length)) / (1 - Math.sqrt((double) length(from) / length(to)));
        double[] start = PackedTable.values(from);
        double[] critical = Vectors.plus(start, share, Vectors.plus(PackedTable.values(to), -1, start));
        double p = pValue(test.statistic(), critical);
        return test.with(
                        p <= levels[0]
                                ? PValue.below(p)
                                : p >= levels[levels.length - 1] ? PValue.above(p) : PValue.of(p))
                .with(new CriticalValues(
                        critical[Arrays.binarySearch(levels, 0.01)],
                        critical[Arrays.binarySearch(levels, 0.05)],
                        critical[Arrays.binarySearch(levels, 0.10)],
                        OptionalInt.of(Math.min(length, length(to)))));
    }

    /**
     * Linear on the normal scale. The critical values rise for a test in the left tail, and fall for one in the right.
     */
    private double pValue(double statistic, double[] critical) {
        for (int i = 1; i < levels.length; i++) {
            double share = (statistic - critical[i - 1]) / (critical[i] - critical[i - 1]);
            if (share <= 0) {
                return levels[i - 1];
            }
            if (share < 1) {
                return Tails.normal(
                        -(1 - share) * Tails.normalQuantile(levels[i - 1]) - share * Tails.normalQuantile(levels[i]));
            }
        }
        return levels[levels.length - 1];
    }

    private static int length(String[] row) {
        return Integer.parseInt(row[1]);
    }
}
