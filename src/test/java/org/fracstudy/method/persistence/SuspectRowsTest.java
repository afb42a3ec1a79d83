package org.fracstudy.method.persistence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.audit.Dirt;
import org.fracstudy.method.persistence.SuspectRows.Kind;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;
import org.junit.jupiter.api.Test;

class SuspectRowsTest {
    private static final int ROWS = 600;

    private final RandomStream random = new RandomStream(7, 0);
    private final double[] noise = random.normals(ROWS);
    private final double[] walk = Vectors.cumulative(100, random.normals(ROWS - 1));

    private static SuspectRows in(double[]... x) {
        return SuspectRows.in(IntStream.range(0, ROWS).toArray(), x);
    }

    private static List<String> found(Kind kind, double[]... x) {
        return in(x).stretches(kind).stream()
                .map(each -> each.first() + "-" + each.last())
                .toList();
    }

    private static double[] map(double[] x, DoubleUnaryOperator each) {
        return Arrays.stream(x).map(each).toArray();
    }

    @Test
    void extremesAreFoundAtBothEndsAndSideBySide() {
        walk[0] = 0;
        walk[300] *= 1000;
        walk[301] += 20;
        walk[ROWS - 1] *= 2;
        assertThat(found(Kind.EXTREME, walk)).containsExactly("0-0", "300-301", "599-599");
    }

    @Test
    void aSlipThatOnlyTheSpreadShowsIsFound() {
        double[] close = Vectors.plus(walk, 0.01, noise);
        close[50] += 1;
        assertThat(in(close).isSlight()).isTrue();
        assertThat(found(Kind.EXTREME, walk, close)).containsExactly("50-50");
    }

    @Test
    void aLineIsFoundThroughRoundingAndLogarithms() {
        double[] written = Dirt.rounded(Dirt.bridged(walk, 100, 200), 2);
        assertThat(found(Kind.INTERPOLATED, written)).containsExactly("101-199");
        assertThat(found(Kind.INTERPOLATED, map(written, FastMath::log))).containsExactly("101-199");
        assertThat(found(
                        Kind.INTERPOLATED,
                        Dirt.rounded(map(Dirt.bridged(map(walk, FastMath::log), 100, 200), FastMath::exp), 4)))
                .containsExactly("101-199");
    }

    @Test
    void filledRowsAreThinnedToAboutThoseThatWereMeasured() {
        assertThat(in(Dirt.carried(noise, 3)).kept())
                .isEqualTo(IntStream.range(0, ROWS / 3).map(i -> 3 * i).toArray());
        assertThat(in(Dirt.interpolated(noise, 6, new SplineInterpolator())).kept().length)
                .isBetween(ROWS / 8, ROWS / 4);
    }

    @Test
    void whatCleanDataDoIsNotSuspect() {
        double[] shifted = IntStream.range(0, ROWS)
                .mapToDouble(t -> noise[t] + (t < 300 ? 0 : 50))
                .toArray();
        double[] christmas = IntStream.range(0, ROWS)
                .mapToDouble(t -> noise[t] + (t % 52 == 0 ? 40 : 0))
                .toArray();
        double[] rain = Dirt.rounded(map(noise, z -> Math.max(0, 10 * z)), 1);
        double[] policyRate = map(walk, value -> Math.rint(value / 5) / 4);
        assertThat(Stream.of(
                                noise,
                                walk,
                                Dirt.rounded(walk, 0),
                                Vectors.cumulative(0, Arrays.copyOf(walk, ROWS - 1)),
                                shifted,
                                christmas,
                                rain,
                                policyRate)
                        .map(x -> in(x).kept().length))
                .containsOnly(ROWS);
    }
}
