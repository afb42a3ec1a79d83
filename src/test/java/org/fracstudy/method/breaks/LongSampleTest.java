package org.fracstudy.method.breaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.fracstudy.method.cointegration.LongRunCovariance;
import org.fracstudy.method.cointegration.PhillipsOuliaris;
import org.fracstudy.method.unitroot.DetrendedSeries;
import org.fracstudy.method.unitroot.DickeyFullerRegression;
import org.fracstudy.method.unitroot.LineSegment;
import org.fracstudy.method.unitroot.RunningSums;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.SeriesArrays;
import org.fracstudy.numeric.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The searches of long samples, against the exhaustive ones. */
class LongSampleTest {
    private static double[] walk(int seed, int rows) {
        return Vectors.cumulative(0, new RandomStream(7, seed).normals(rows - 1));
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "3, 1", "3, -0.4"})
    void momentsGiveTheStatisticsOfTheResidualsAtEveryDate(int shifting, double memory) {
        int rows = 90;
        double[][] regressors = {Vectors.ones(rows), walk(1, rows), walk(2, rows)};
        double[] y = Vectors.plus(
                FractionalFilter.difference(new RandomStream(7, 3).normals(rows), -memory), 2, regressors[1]);
        var covariance = LongRunCovariance.withDefaults()
                .with(LongRunCovariance.Kernel.PARZEN)
                .withBandwidth(9);
        var moving = new ShiftingRegression(y, regressors, shifting, 12);
        for (int date = 6; date < rows - 6; date += 1 + date % 3) {
            double[][] shifts = Matrices.copy(Arrays.copyOf(regressors, shifting));
            for (double[] shift : shifts) {
                Arrays.fill(shift, 0, date + 1, 0);
            }
            double[] e =
                    LeastSquares.fit(y, SeriesArrays.join(regressors, shifts)).residuals();
            var exact = PhillipsOuliaris.Statistics.of(e, covariance);
            moving.moveTo(date);
            assertThat(moving.phillips(covariance).zt()).isCloseTo(exact.zt(), within(1e-8));
            assertThat(moving.phillips(covariance).za()).isCloseTo(exact.za(), within(1e-8));
            assertThat(DickeyFullerRegression.fit(moving, new LineSegment[0], null, 4)
                            .statistic())
                    .isCloseTo(
                            DickeyFullerRegression.fit(
                                            new DetrendedSeries(new RunningSums(e, 4)), new LineSegment[0], null, 4)
                                    .statistic(),
                            within(1e-8));
        }
    }

    @ParameterizedTest
    @EnumSource(GregoryHansen.Model.class)
    void gregoryHansenFindsTheDatesAndValuesOfTheExhaustiveSearch(GregoryHansen.Model model) {
        int rows = 3001;
        double[] x = walk(4, rows);
        double[] y = Vectors.plus(FractionalFilter.difference(new RandomStream(7, 5).normals(rows), -0.7), 1, x);
        var test = GregoryHansen.withDefaults().with(model).withTrim(0.4);
        assertThat(test.isCoarse(rows)).isTrue();
        assertThat(test.test(y, x))
                .usingRecursiveComparison()
                .ignoringFieldsMatchingRegexes(".*profile")
                .isEqualTo(test.withExhaustiveSearch(true).test(y, x));
    }

    @Test
    void theCoarseSearchFindsAValleyBetweenItsDatesAndAnOddRow() {
        PairSearch.Statistic valley = (i, j) -> Math.abs(i - 1234) + Math.abs(j - 3001);
        assertThat(new PairSearch(4000, 3, valley).coarse()).isEqualTo(new PairSearch.Pair(1234, 3001, 0));
        var search = new PairSearch(4000, 3, (i, j) -> valley.at(i, j) - (i == 77 ? 2000 : 0));
        assertThat(search.coarse()).isEqualTo(new PairSearch.Pair(77, 3001, 1157 - 2000));
        assertThat(Arrays.stream(search.profile())).allMatch(Double::isFinite);
    }
}
