package org.fracstudy.numeric;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Simulated critical values, packed as a resource. A header gives the levels in rising order. Each row has the name of
 * a case, the length of the simulated series, the number of replications and a value for each level; a case's lengths
 * rise.
 */
public final class QuantileTable {

    /**
     * Makes a result of a p-value, whether it is only a bound, the 1%, 5% and 10% values, and the length they are for.
     */
    public interface Reader<T> {
        T read(double pValue, boolean bounded, double onePercent, double fivePercent, double tenPercent, int length);
    }

    private final PackedTable table;
    private final double[] levels;

    public QuantileTable(Class<?> owner, String resource) {
        table = new PackedTable(owner, resource);
        levels = table.levels();
    }

    /**
     * Judges a statistic. Values are linear in 1/√T between lengths, and a longer series gets those of the longest.
     *
     * @return nothing if the table lacks the case, or the series is shorter than any in it
     */
    public <T> Optional<T> judge(String name, int length, double statistic, Reader<T> reader) {
        List<String[]> rows = table.rows(name);
        int shorter = (int) rows.stream().filter(row -> length(row) <= length).count() - 1;
        if (shorter < 0) {
            return Optional.empty();
        }
        String[] from = rows.get(shorter);
        String[] to = rows.get(Math.min(shorter + 1, rows.size() - 1));
        double share = length(from) == length(to)
                ? 0
                : (1 - Math.sqrt((double) length(from) / length)) / (1 - Math.sqrt((double) length(from) / length(to)));
        double[] start = PackedTable.values(from);
        double[] critical = Vectors.plus(start, share, Vectors.plus(PackedTable.values(to), -1, start));
        double p = pValue(statistic, critical);
        return Optional.of(reader.read(
                p,
                p <= levels[0] || p >= levels[levels.length - 1],
                critical[Arrays.binarySearch(levels, 0.01)],
                critical[Arrays.binarySearch(levels, 0.05)],
                critical[Arrays.binarySearch(levels, 0.10)],
                Math.min(length, length(to))));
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
