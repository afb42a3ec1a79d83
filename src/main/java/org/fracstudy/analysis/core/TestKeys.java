package org.fracstudy.analysis.core;

/**
 * The names of one test's numbers in results.csv.
 *
 * @param statistic that of the statistic, or empty if it is not recorded
 * @param prefix what stands before "p", "df", "cv1", "cv5" and "cv10"
 */
public record TestKeys(String statistic, String prefix) {
    /** For the only test of a cell: statistic, p, df and so on. */
    public static final TestKeys PLAIN = prefixed("");

    /** For "lr": lr, lr.p, lr.df and so on. */
    public static TestKeys named(String name) {
        return new TestKeys(name, name + ".");
    }

    /** For "half.": half.statistic, half.p and so on. */
    public static TestKeys prefixed(String prefix) {
        return new TestKeys(prefix + "statistic", prefix);
    }

    /** For "half.": the same without the statistic. */
    public static TestKeys withoutStatistic(String prefix) {
        return new TestKeys("", prefix);
    }

    public String p() {
        return prefix + "p";
    }
}
