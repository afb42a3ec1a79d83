package org.fracstudy.report.folder;

import static org.fracstudy.report.folder.StoredRun.number;

import java.util.Map;
import java.util.Set;
import org.fracstudy.study.Key;

/**
 * How far a number may move from one version to another. A search stops once its step falls below 0.00005, so one that
 * is refined may move an order of integration that far, and with it all that is estimated at that order.
 */
final class Tolerance {
    /** Twice that step, and a tenth of the last digit that a report prints by default. */
    static final double SHARE = 1e-4;

    /** An estimate near zero has no size to take a share of, but its standard error has the same unit. */
    private static final double SHARE_OF_STANDARD_ERROR = 1e-3;

    /** What rounding leaves of an exact zero, such as a coefficient that a restriction removes. */
    private static final double ROUNDING = 1e-12;

    /** From here on a double is whole for want of digits, and not because it counts something. */
    private static final double LARGEST_COUNT = 1e15;

    /** Only differences of these mean anything, so their size must not widen the tolerance. */
    private static final Set<String> LIKELIHOODS = Set.of("loglik", "aic", "bic", "hq", "sic");

    /** These have no unit, so a value near zero needs no more decimals than one near 1. */
    private static final Set<String> UNIT_FREE = Set.of("d", "d1", "d2", "b", "d-b", "p", "lr", "re", "im");

    private Tolerance() {}

    /** Whether an earlier version's value agrees with a later version's rows. Values are as results.csv has them. */
    static boolean agrees(Key key, String earlier, Map<Key, String> later) {
        double was = number(earlier);
        double now = number(later.getOrDefault(key, ""));
        if (isCount(was) && isCount(now)) {
            return was == now;
        }
        return Double.isFinite(now) && Math.abs(was - now) <= allowed(key, now, later);
    }

    private static double allowed(Key key, double value, Map<Key, String> rows) {
        String last = key.statistic().substring(key.statistic().lastIndexOf('.') + 1);
        if (LIKELIHOODS.contains(last)) {
            return SHARE;
        }
        double size = Math.max(Math.abs(value), UNIT_FREE.contains(last) ? 1 : 0);
        var error =
                new Key(key.dataset(), key.period(), key.analysis(), key.series(), key.spec(), key.statistic() + ".se");
        return Math.max(
                Math.max(SHARE * size, ROUNDING), SHARE_OF_STANDARD_ERROR * number(rows.getOrDefault(error, "0")));
    }

    /** Counts, dates, ranks and verdicts are whole. */
    private static boolean isCount(double value) {
        return value == Math.rint(value) && Math.abs(value) < LARGEST_COUNT;
    }
}
