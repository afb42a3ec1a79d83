package org.fracstudy.study.starter;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.numeric.Vectors;

/** Which columns are studied in logarithms. */
final class Logarithms {
    /** The lead in log-likelihood at which the data alone decide for logarithms. */
    private static final double DECISIVE = 10;

    private static final Pattern PRICE =
            Pattern.compile("(?i)(.*\\P{L})?(open|high|low|close|adjusted|prices?|last|settle)(\\P{L}.*)?");
    private static final Pattern NO_LEVEL = Pattern.compile(
            "(?i)(.*\\P{L})?(log|ln|return|change|growth|inflation|interest|ir|yield|spread)s?(\\P{L}.*)?");

    private Logarithms() {}

    /**
     * Those that are positive, and are named as prices or move in proportion to their level. Columns of one kind should
     * be treated alike, so once one is taken, a slight preference is enough for the others.
     */
    static Set<String> among(Map<String, double[]> columns) {
        var leads = new LinkedHashMap<String, Double>();
        columns.forEach((name, values) -> {
            double[] x = Arrays.stream(values).filter(Double::isFinite).toArray();
            if (arePositive(x) && !NO_LEVEL.matcher(name).matches()) {
                leads.put(name, PRICE.matcher(name).matches() ? Double.POSITIVE_INFINITY : lead(x));
            }
        });
        boolean any = leads.values().stream().anyMatch(lead -> lead > DECISIVE);
        leads.values().removeIf(lead -> !(any && lead > 0));
        return leads.keySet();
    }

    static boolean arePositive(double[] values) {
        return Arrays.stream(values).noneMatch(value -> value <= 0);
    }

    /** Box and Cox’s comparison of a random walk in the logarithms with one in the levels. */
    private static double lead(double[] x) {
        if (x.length < 3) {
            return 0;
        }
        double[] logs = Arrays.stream(x).map(FastMath::log).toArray();
        return (x.length - 1) * FastMath.log(spread(x) / spread(logs)) - (Vectors.sum(logs) - logs[0]);
    }

    private static double spread(double[] x) {
        return Vectors.norm(Vectors.demean(Vectors.difference(x)));
    }
}
