package org.fracstudy.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Tails;
import org.fracstudy.study.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BootstrapTest {
    private static final Scheme<double[]> NORMAL = random -> new double[] {random.normal()};

    private static TestResult upper(double statistic) {
        return TestResult.of(statistic, TestResult.Tail.UPPER, 0.5);
    }

    private static double p(TestResult test) {
        return test.decisive().orElseThrow().value();
    }

    /** The statistic and its replicates are exchangeable, so the size is known in closed form: just under the level. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e6, 1e9})
    void stoppingEarlyKeepsTheSize(double work) {
        var drawn = new AtomicInteger();
        Scheme<double[]> counted = NORMAL.map(each -> {
            drawn.incrementAndGet();
            return each;
        });
        List<TestResult> tests = LongStream.range(0, 6000)
                .mapToObj(draw -> Bootstrap.withDefaults()
                        .withSeed(draw)
                        .forWork(work)
                        .test(upper(new RandomStream(-5, draw).normal()), counted))
                .toList();

        for (double level : new double[] {0.01, 0.05, 0.1}) {
            assertThat(tests.stream().filter(test -> test.rejects(level)).count() / 6000.0)
                    .isCloseTo(level, within(0.004 + level / 10));
        }
        assertThat(drawn.get() / 6000.0).isLessThan(250);
    }

    /** The true p-values are 0.035 and 0.07. Without further replicates, about one seed in ten gives the wrong verdict. */
    @ParameterizedTest
    @ValueSource(doubles = {1.8119, 1.4758})
    void theSeedSeldomTurnsAVerdictNearTheLevel(double statistic) {
        assertThat(LongStream.range(0, 400)
                        .filter(seed -> Bootstrap.withDefaults()
                                        .withSeed(seed)
                                        .forWork(1e6)
                                        .test(upper(statistic), NORMAL)
                                        .rejects(0.05)
                                != statistic > 1.6449)
                        .count())
                .isLessThan(4);
    }

    @Test
    void aStatisticThatNoReplicateReachesGivesABoundBesideThePublishedValue() {
        TestResult test = Bootstrap.withDefaults().test(upper(9), NORMAL);

        assertThat(test.verdict()).isEqualTo(new TestResult.Calibrated(PValue.below(0.005)));
        assertThat(test.published()).hasValue(PValue.of(0.5));
    }

    @Test
    void anOverwhelmingStatisticGetsThatBoundFromTheFirstReplicates() {
        var drawn = new AtomicInteger();
        Scheme<double[]> counted = NORMAL.map(each -> {
            drawn.incrementAndGet();
            return each;
        });

        assertThat(Bootstrap.withDefaults().test(upper(25), counted).verdict())
                .isEqualTo(new TestResult.Calibrated(PValue.below(0.005)));
        assertThat(drawn.getAndSet(0)).isEqualTo(Replicates.BATCH);
        Bootstrap.withDefaults().withReplicates(99).test(upper(25), counted);
        assertThat(drawn).hasValue(99);
    }

    @Test
    void eachTailIsThatOfTheNormalDistribution() {
        var all = Bootstrap.withDefaults().withReplicates(9999);

        assertThat(Stream.of(TestResult.Tail.LOWER, TestResult.Tail.UPPER, TestResult.Tail.BOTH)
                        .mapToDouble(tail -> p(all.test(TestResult.of(-1, tail), NORMAL)))
                        .toArray())
                .containsExactly(new double[] {0.1587, 0.8413, 0.3173}, within(0.015));
    }

    @Test
    void theResultDoesNotDependOnTheThreads() {
        Supplier<Double> p = () -> p(Bootstrap.withDefaults().test(upper(1.5), NORMAL));

        assertThat(new Workers(1).call(p)).isEqualTo(new Workers(7).call(p)).isCloseTo(Tails.normal(1.5), within(0.02));
    }

    @Test
    void aFewFailedReplicatesAreLeftOutAndManyWithholdTheVerdict() {
        TestResult published = TestResult.of(1, TestResult.Tail.UPPER, 0.001);
        DoubleFunction<TestResult> failingBelow = limit -> Bootstrap.withDefaults()
                .test(published, NORMAL.statistic(each -> each[0] < limit ? Double.NaN : each[0]));

        assertThat(p(failingBelow.apply(-2))).isCloseTo(Tails.normal(1), within(0.05));
        TestResult withheld = failingBelow.apply(0);
        assertThat(withheld.verdict()).isEqualTo(new TestResult.NoVerdict(Withheld.REPLICATES_FAIL));
        assertThat(withheld.rejects(0.05)).isFalse();
        assertThat(withheld.pValue()).isNaN();
        assertThat(withheld.published()).hasValue(PValue.of(0.001));
    }

    @Test
    void standardErrorsThatAreHalfWhatTheyShouldBeAreDoubled() {
        assertThat(Bootstrap.withDefaults().standardErrorFactors(NORMAL.map(each ->
                        new double[] {each[0], 2 * each[0]})))
                .containsExactly(new double[] {1, 2}, within(0.15));
    }

    /** In floating point 0.29 × 100 and 0.57 × 100 fall short of whole numbers. */
    @Test
    void aStatisticAboveTheCriticalValueIsExactlyOneWhosePValueIsAtMostTheLevel() {
        Replicates drawn = Bootstrap.withDefaults().withReplicates(99).replicates(NORMAL);
        double[] sorted =
                Arrays.stream(drawn.first(99, each -> each[0])).sorted().toArray();
        for (int percent = 1; percent < 100; percent++) {
            double level = percent / 100.0;
            double critical = Replicates.criticalValue(sorted, level).orElseThrow();

            assertThat(drawn.pValue(critical + 1e-7, each -> each[0]).value()).isLessThanOrEqualTo(level);
            assertThat(drawn.pValue(critical, each -> each[0]).value()).isGreaterThan(level);
        }
        assertThat(Replicates.criticalValue(sorted, 0.009)).isEmpty();
    }

    @Test
    void aVerdictAloneKeepsItsSizeWithFewerReplicates() {
        var draws = new AtomicInteger();
        Scheme<double[]> counted = NORMAL.map(each -> {
            draws.incrementAndGet();
            return each;
        });
        Bootstrap brief = Bootstrap.withDefaults().forVerdictAlone();
        assertThat(brief.replicates(counted).pValue(5, each -> each[0]).rejects(0.05))
                .isTrue();
        assertThat(draws.get()).isLessThan(100);

        double[] statistics = new RandomStream(7, 0).normals(2000);
        long rejected = LongStream.range(0, statistics.length)
                .filter(i -> brief.withSeed(i)
                        .replicates(NORMAL)
                        .pValue(statistics[(int) i], each -> each[0])
                        .rejects(0.05))
                .count();
        assertThat(rejected / 2000.0).isCloseTo(0.05, within(0.012));
    }
}
