package org.fracstudy.question;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.persistence.Persistence.Span;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.words.Words;

/** What a no rules out, in the reader’s units, and what an unclear answer leaves. */
final class Implications {
    /** The lag at which an autocorrelation stands for the distant past. */
    private static final int DISTANT = 50;

    /** To rule out a shorter half-life, in rows, says nothing. */
    private static final double LEAST_HALF_LIFE = 2;

    private Implications() {}

    /** Whole sentences, or nothing. */
    static String of(Answer answer) {
        if (answer.verdict() == Verdict.YES || answer.estimates().size() != 1) {
            return "";
        }
        Estimate estimate = answer.estimates().get(0);
        if (estimate.isGap()) {
            return ofSystem(answer, estimate);
        }
        return answer.verdict() == Verdict.NO ? ruledOut(answer.question(), estimate) : remaining(estimate);
    }

    /** The half-life under which those sentences rule out a return, such as "5 years", or nothing. */
    static String halfLifeBound(Answer answer) {
        if (answer.verdict() == Verdict.YES || answer.estimates().size() != 1) {
            return "";
        }
        Estimate estimate = answer.estimates().get(0);
        boolean bounded = estimate.isGap()
                ? isPersistent(answer)
                : answer.question() == Question.MEAN_REVERTING && answer.verdict() == Verdict.NO;
        return bounded && leastHalfLife(estimate) >= LEAST_HALF_LIFE ? duration(leastHalfLife(estimate), estimate) : "";
    }

    private static boolean isPersistent(Answer system) {
        return system.reason() != Reason.SHORT_MEMORY && system.reason() != Reason.PERSISTENCE_IN_DOUBT;
    }

    /** In rows. A slow autoregression and a fractional memory decay differently, and the bound must hold for both. */
    private static double leastHalfLife(Estimate estimate) {
        return estimate.isGap()
                ? estimate.cell().get("half-life.lower")
                : halfLife(estimate.lower(), (int) estimate.persistence().shortestHalfLife());
    }

    private static String ofSystem(Answer answer, Estimate gap) {
        double halfLife = leastHalfLife(gap);
        if (!isPersistent(answer)) {
            return "";
        }
        if (halfLife < LEAST_HALF_LIFE) {
            return Words.of("questions.implies.any-relation");
        }
        return Words.of(
                answer.verdict() == Verdict.NO ? "questions.implies.no-relation" : "questions.implies.slow-relation",
                duration(halfLife, gap));
    }

    private static String ruledOut(Question question, Estimate memory) {
        if (question == Question.LONG_MEMORY) {
            return Words.of(
                    "questions.implies.no-long-memory",
                    Numbers.fixed(Math.max(1, Math.ceil(100 * autocorrelation(memory.upper(), DISTANT))) / 100, 2),
                    duration(DISTANT, memory));
        }
        double halfLife = leastHalfLife(memory);
        if (question == Question.MEAN_REVERTING && halfLife >= LEAST_HALF_LIFE) {
            return Words.of("questions.implies.no-reversion", duration(halfLife, memory));
        }
        // A lower bound is rounded down.
        double growth = Math.floor(100 * (FastMath.pow(2, 2 * memory.lower() - 1) - 1));
        return growth < 1
                ? Words.of("questions.implies.no-settling-barely")
                : Words.of("questions.implies.no-settling", Numbers.fixed(growth, 0));
    }

    /** That of fractional noise. */
    static double autocorrelation(double d, int lag) {
        double product = 1;
        for (int k = 1; k <= lag; k++) {
            product *= (k - 1 + d) / (k - d);
        }
        return product;
    }

    /** The rows after which at most half of a shock to fractional noise is left, or the limit if that is sooner. */
    static int halfLife(double d, int limit) {
        double[] left = FractionalFilter.weights(-d, limit);
        int rows = 0;
        while (rows < limit && left[rows] > 0.5) {
            rows++;
        }
        return rows;
    }

    private static String duration(double rows, Estimate estimate) {
        return estimate.rows().timeline().duration((int) rows);
    }

    private static String remaining(Estimate memory) {
        double lower = memory.lower();
        double upper = memory.upper();
        Map<Boolean, List<String>> accounts = Stream.of(
                        Map.entry("questions.account.short", lower <= 0),
                        Map.entry("questions.account.stationary", upper > 0 && lower < 0.5),
                        Map.entry("questions.account.fading", upper >= 0.5 && lower < 1),
                        Map.entry("questions.account.lasting", upper >= 1))
                .collect(Collectors.partitioningBy(
                        Map.Entry::getValue,
                        Collectors.mapping(each -> Words.pattern(each.getKey()), Collectors.toList())));
        List<String> excluded = Objects.requireNonNull(accounts.get(false));
        String sentence = excluded.isEmpty()
                ? Words.of("questions.implies.all-remain")
                : Words.of(
                        "questions.implies.some-remain",
                        Text.list(Objects.requireNonNull(accounts.get(true)), "or"),
                        Text.list(excluded, "and"));
        Span plain = memory.persistence().plain();
        return plain.equals(memory.persistence().interval())
                ? sentence
                : sentence + " "
                        + Words.of(
                                "questions.implies.plain",
                                Numbers.trueMinus(Numbers.fixed(plain.lower(), 2)),
                                Numbers.trueMinus(Numbers.fixed(plain.upper(), 2)));
    }
}
