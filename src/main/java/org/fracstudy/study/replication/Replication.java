package org.fracstudy.study.replication;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.study.Key;
import org.fracstudy.study.PrintedNumber;
import org.fracstudy.study.Results;
import org.fracstudy.study.config.PublishedConfig;
import org.fracstudy.study.config.PublishedConfig.Tolerance;
import org.fracstudy.study.data.DatasetLoader.Absent;
import org.fracstudy.study.replication.Comparison.Status;

/** Holds each printed number against the result with the same key. */
public final class Replication {
    private Replication() {}

    /** One comparison for each printed number; none if the config names no paper. */
    public static List<Comparison> check(Results results) {
        PublishedConfig published = results.study().config().study().published();
        return published == null
                ? List.of()
                : results.study().printed().stream()
                        .map(printed -> compare(printed, results, published))
                        .toList();
    }

    private static Comparison compare(PrintedNumber printed, Results results, PublishedConfig published) {
        Key key = printed.key();
        Double value = results.value(key);
        if (value == null) {
            return new Comparison(printed, null, Status.NOT_RUN, whyNotRun(key, results));
        }
        var bound = new Key(
                key.dataset(), key.period(), key.analysis(), key.series(), key.spec(), key.statistic() + ".bound");
        if (matches(
                printed,
                value,
                Objects.requireNonNullElse(results.value(bound), 0.0).intValue())) {
            return new Comparison(printed, value, Status.MATCHES, "");
        }
        double target = printed.number().doubleValue();
        boolean close = published.close().stream()
                .filter(rule -> rule.rows().include(key.fields()))
                .findFirst()
                .map(rule -> Numbers.within(value, target, allowance(rule, target)))
                .orElse(false);
        return new Comparison(printed, value, close ? Status.CLOSE : Status.DIFFERS, published.noteOn(key.fields()));
    }

    /** A count must be exact: a rank of 0 is within one unit of a printed 1. */
    static boolean matches(PrintedNumber printed, double value, int bound) {
        BigDecimal target = printed.number();
        BigDecimal difference = new BigDecimal(Numbers.exact(value)).subtract(target);
        if (printed.side() != 0) {
            return bound == 0
                    ? difference.signum() == printed.side()
                    : bound == printed.side() && difference.signum() != -printed.side();
        }
        boolean count = target.scale() == 0 && value == Math.rint(value);
        return count ? difference.signum() == 0 : difference.abs().compareTo(target.ulp()) <= 0;
    }

    private static BigDecimal allowance(Tolerance rule, double target) {
        Double within = rule.within();
        return within != null
                ? Numbers.decimal(within)
                : Numbers.decimal(Objects.requireNonNull(rule.percent()))
                        .movePointLeft(2)
                        .multiply(Numbers.decimal(target).abs());
    }

    private static String whyNotRun(Key key, Results results) {
        return results.study().absent().stream()
                .filter(absent -> absent.named().id().equals(key.dataset()))
                .map(Absent::sentence)
                .findFirst()
                .or(() -> results.failureOf(key).map(reason -> "No estimate: " + reason + "."))
                .orElse("This study does not compute it.");
    }
}
