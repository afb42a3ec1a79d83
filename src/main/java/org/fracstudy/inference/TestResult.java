package org.fracstudy.inference;

import java.util.Optional;
import java.util.OptionalInt;
import org.fracstudy.numeric.Tails;
import org.jspecify.annotations.Nullable;

/**
 * What any test finds. It holds two things apart. The <i>published</i> values are those that the method's source
 * defines: the statistic, and any p-value, degrees of freedom and critical values. The {@link Verdict} is what
 * fracstudy asserts. Immutable.
 */
public final class TestResult {
    /** Which values of the statistic speak against the null hypothesis. */
    public enum Tail {
        LOWER,
        UPPER,
        BOTH;

        /** The statistic so signed that large values reject. */
        double extremity(double statistic) {
            return this == LOWER ? -statistic : this == UPPER ? statistic : Math.abs(statistic);
        }
    }

    /** What stars, prose and answers follow. */
    public sealed interface Verdict {}

    /** The published p-value stands, since no calibration was asked for or none is needed. */
    public record AsPublished() implements Verdict {}

    /** A p-value that holds its level in a sample like this. */
    public record Calibrated(PValue p) implements Verdict {}

    /** The test neither rejects nor fails to. */
    public record NoVerdict(Withheld reason) implements Verdict {}

    private final double statistic;
    private final Tail tail;
    private final OptionalInt degreesOfFreedom;
    private final @Nullable PValue published;
    private final @Nullable CriticalValues criticalValues;
    private final Verdict verdict;

    private TestResult(
            double statistic,
            Tail tail,
            OptionalInt degreesOfFreedom,
            @Nullable PValue published,
            @Nullable CriticalValues criticalValues,
            Verdict verdict) {
        this.statistic = statistic;
        this.tail = tail;
        this.degreesOfFreedom = degreesOfFreedom;
        this.published = published;
        this.criticalValues = criticalValues;
        this.verdict = verdict;
    }

    /** A statistic that has no published p-value, or none yet. */
    public static TestResult of(double statistic, Tail tail) {
        return new TestResult(statistic, tail, OptionalInt.empty(), null, null, new AsPublished());
    }

    /** A statistic with its published p-value. */
    public static TestResult of(double statistic, Tail tail, double p) {
        return of(statistic, tail).with(PValue.of(p));
    }

    /** A statistic that is χ² under the null hypothesis. */
    public static TestResult chiSquared(double statistic, int degreesOfFreedom) {
        return of(statistic, Tail.UPPER, Tails.chiSquared(statistic, degreesOfFreedom))
                .withDegreesOfFreedom(degreesOfFreedom);
    }

    /** The two-sided test of a statistic that is standard normal under the null hypothesis. */
    public static TestResult normal(double statistic) {
        return of(statistic, Tail.BOTH, 2 * Tails.normal(Math.abs(statistic)));
    }

    /** Sets the published p-value. */
    public TestResult with(PValue p) {
        return new TestResult(statistic, tail, degreesOfFreedom, p, criticalValues, verdict);
    }

    public TestResult with(CriticalValues values) {
        return new TestResult(statistic, tail, degreesOfFreedom, published, values, verdict);
    }

    public TestResult withDegreesOfFreedom(int count) {
        return new TestResult(statistic, tail, OptionalInt.of(count), published, criticalValues, verdict);
    }

    /** The same published values, with a verdict from a p-value that holds its level. */
    public TestResult calibrated(PValue p) {
        return with(new Calibrated(p));
    }

    /** The same published values, with the verdict of another test of the hypothesis that holds its level. */
    public TestResult calibratedBy(TestResult valid) {
        return valid.verdict instanceof AsPublished
                ? calibrated(valid.published().orElseThrow())
                : with(valid.verdict);
    }

    /** The same published values, with no verdict. */
    public TestResult withheld(Withheld reason) {
        return with(new NoVerdict(reason));
    }

    private TestResult with(Verdict other) {
        return new TestResult(statistic, tail, degreesOfFreedom, published, criticalValues, other);
    }

    public double statistic() {
        return statistic;
    }

    public Tail tail() {
        return tail;
    }

    public OptionalInt degreesOfFreedom() {
        return degreesOfFreedom;
    }

    /** The p-value as the method's source defines it; nothing for a case that the source does not cover. */
    public Optional<PValue> published() {
        return Optional.ofNullable(published);
    }

    /** The p-value that the verdict follows, as a number: the published one unless it was calibrated, and NaN if there is no verdict. */
    public double pValue() {
        return decisive().map(PValue::value).orElse(Double.NaN);
    }

    public Optional<CriticalValues> criticalValues() {
        return Optional.ofNullable(criticalValues);
    }

    public Verdict verdict() {
        return verdict;
    }

    /** The p-value that the verdict follows; nothing if there is no verdict. */
    public Optional<PValue> decisive() {
        if (verdict instanceof Calibrated calibrated) {
            return Optional.of(calibrated.p);
        }
        return verdict instanceof NoVerdict ? Optional.empty() : published();
    }

    /** Whether the verdict is to reject at a level such as 0.05. A test without a verdict does not reject. */
    public boolean rejects(double level) {
        return decisive().filter(p -> p.rejects(level)).isPresent();
    }
}
