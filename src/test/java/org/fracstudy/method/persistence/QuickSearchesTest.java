package org.fracstudy.method.persistence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.fracstudy.method.arfima.Arfima;
import org.fracstudy.method.arfima.ArfimaData;
import org.fracstudy.method.arfima.ArfimaProfile;
import org.fracstudy.method.arfima.ArfimaSearch;
import org.fracstudy.method.unitroot.Deterministic;
import org.fracstudy.numeric.Autoregression;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.RandomStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The two searches of {@link Persistence} that save work, held against those that save none. */
class QuickSearchesTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 0.6, 1, 1.4})
    void aRoughFitAroundShiftsIsWithinTheMarginOfTheFullOne(double d) {
        int rows = 600;
        for (int seed = 0; seed < 4; seed++) {
            double[] x = FractionalFilter.difference(new RandomStream(seed, 0).normals(rows), -d);
            Matrices.addTo(x, 4, new ShiftSearch.Shift(200 + 50 * seed, false).column(rows));
            var quick = new ArrayList<double[]>();
            double[] full = MemoryModels.of(x, List.of())
                    .with(ShiftSearch.columns(ShiftSearch.in(x, StrictMath.log(rows)), rows), quick::add)
                    .orElseThrow()
                    .state()
                    .residuals();
            assertThat(-ShiftedFit.gain(quick.get(0), full)).isGreaterThan(ShiftedFit.HOPELESS / 2);
        }
    }

    /** Such a likelihood often has a second maximum, at a lower d with a root near 1. */
    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5})
    void startsAlongDGiveAnAutoregressionTheSameEstimateAndInterval(int lags) {
        int withTwo = 0;
        for (int seed = 0; seed < 10; seed++) {
            var random = new RandomStream(seed, lags);
            double[] partials = DoubleStream.generate(() -> 1.4 * random.uniform() - 0.7)
                    .limit(lags)
                    .toArray();
            double[][] x = {FractionalFilter.difference(random.normals(300), -1.2 * random.uniform())};
            Autoregression.run(new double[][] {Autoregression.fromPartials(partials)}, x, 0);
            var data = new ArfimaData(x[0], Deterministic.TREND);
            Arfima model = MemoryModels.small(MemoryModels.AR_ROOT).get(0).withOrders(lags, 0);
            var search = new ArfimaSearch(model, data, new CosineLikelihood(data, 1, 0), true, MemoryModels.MA_ROOT);
            var full = ArfimaProfile.over(List.of(search), 1);
            var quick = ArfimaProfile.over(List.of(search.alongD()), 1);
            assertThat(quick.d()).isCloseTo(full.d(), within(1e-4));
            assertThat(quick.interval(0.95)).containsExactly(full.interval(0.95), within(1e-4));
            withTwo += search.maxima().stream()
                                    .filter(peak -> peak.value() > full.floor(0.95) + lags)
                                    .count()
                            > 1
                    ? 1
                    : 0;
        }
        assertThat(withTwo).isPositive();
    }
}
