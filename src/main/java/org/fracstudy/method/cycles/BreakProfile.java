package org.fracstudy.method.cycles;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fracstudy.numeric.Chebyshev;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.ScalarSearch;
import org.fracstudy.numeric.ScalarSearch.Minimum;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.work.Steps;

/**
 * The least sum of squares of {@link FractionalBreak} at every date. At a fixed order the moments of each regime are
 * updated from one date to the next, and between such orders the sum of squares, which is smooth in d, is interpolated.
 */
final class BreakProfile {
    /** The grid on which an order is sought. Each gap is a panel of the interpolation. */
    static final double[] ORDERS = Vectors.grid(-1, 3, 21);

    private static final int PANELS = ORDERS.length - 1;
    private static final int DEGREE = 8;
    private static final Chebyshev INTERPOLATION = new Chebyshev(ORDERS[0], ORDERS[PANELS], PANELS, DEGREE);

    private final double[] y;
    private final Trend trend;
    private final int earliest;
    private final int dates;
    private final UnaryOperator<double[]> filter;

    private BreakProfile(double[] series, Trend trend, int earliest) {
        // Each regime fits the trend anyway, and without it the moments lose fewer digits.
        y = LeastSquares.fit(series, trend.regressors(series.length)).residuals();
        this.trend = trend;
        this.earliest = earliest;
        dates = y.length - 2 * earliest + 1;
        filter = Transforms.filterOf(y);
    }

    /**
     * The sums for old regimes of {@code earliest} to T − {@code earliest} rows.
     *
     * @param likely orders whose span the new regime's search begins with. It widens while any date's best is at an end
     */
    static double[] of(double[] y, Trend trend, int earliest, double[] likely) {
        var profile = new BreakProfile(y, trend, earliest);
        return Vectors.plus(profile.least(profile::oldRegime, ORDERS), 1, profile.least(profile::newRegime, likely));
    }

    private double[] least(DoubleFunction<double[]> sumsAt, double[] likely) {
        double[] nodes = INTERPOLATION.nodes();
        Map<Integer, double[]> sums = new HashMap<>();
        var span = Arrays.stream(likely).mapToInt(BreakProfile::panelOf).summaryStatistics();
        int from = span.getMin();
        int to = span.getMax() + 1;
        while (true) {
            List<Integer> missing = IntStream.rangeClosed(from * DEGREE, to * DEGREE)
                    .filter(node -> !sums.containsKey(node))
                    .boxed()
                    .toList();
            List<double[]> made = Steps.part(0.4, () -> Steps.inParallel(missing, node -> sumsAt.apply(nodes[node])));
            IntStream.range(0, made.size()).forEach(i -> sums.put(missing.get(i), made.get(i)));
            double[][] known = IntStream.rangeClosed(from * DEGREE, to * DEGREE)
                    .mapToObj(sums::get)
                    .toArray(double[][]::new);
            List<Minimum> best = minima(known, from, to);
            boolean lower = from > 0 && reaches(best, ORDERS[from]);
            boolean higher = to < PANELS && reaches(best, ORDERS[to]);
            if (!lower && !higher) {
                return best.stream().mapToDouble(Minimum::value).toArray();
            }
            from -= lower ? 1 : 0;
            to += higher ? 1 : 0;
        }
    }

    private List<Minimum> minima(double[][] sums, int from, int to) {
        double[] grid = Arrays.copyOfRange(ORDERS, from, to + 1);
        var interpolation = new Chebyshev(ORDERS[from], ORDERS[to], to - from, DEGREE);
        return Steps.part(
                0.2,
                () -> Steps.inParallel(dates, date -> {
                    double[][] values = new double[sums.length][];
                    Arrays.setAll(values, node -> new double[] {sums[node][date]});
                    return ScalarSearch.minima(d -> interpolation.interpolate(values, d)[0], grid)
                            .get(0);
                }));
    }

    private static boolean reaches(List<Minimum> minima, double end) {
        return minima.stream().anyMatch(minimum -> minimum.x() == end);
    }

    private static int panelOf(double d) {
        return (int) IntStream.range(1, PANELS).filter(i -> ORDERS[i] <= d).count();
    }

    /** The filter starts at the first row whatever the date, so each date adds one row to the moments. */
    private double[] oldRegime(double d) {
        double[] weights = FractionalFilter.weights(d, y.length);
        var regressors = new Regressors(trend.filtered(weights));
        double[] u = filter.apply(weights);
        double[] squares = runningProducts(u, u);
        double[][] cross = Arrays.stream(regressors.columns)
                .map(z -> runningProducts(z, u))
                .toArray(double[][]::new);
        return IntStream.range(earliest, earliest + dates)
                .mapToDouble(rows -> squares[rows]
                        - regressors.explained(
                                rows,
                                Arrays.stream(cross)
                                        .mapToDouble(sums -> sums[rows])
                                        .toArray()))
                .toArray();
    }

    /**
     * The filter starts at the date, so a date one row earlier adds that row's echo to every later row: O(T²) in all.
     */
    private double[] newRegime(double d) {
        int n = y.length;
        double[] weights = FractionalFilter.weights(d, n);
        var regressors = new Regressors(trend.filtered(weights));
        double[] sums = new double[dates];
        double[] u = new double[n];
        for (int rows = 1; rows <= n - earliest; rows++) {
            // Shifting u keeps it in line with the weights, which lets the JVM vectorise the sum.
            System.arraycopy(u, 0, u, 1, rows - 1);
            u[0] = 0;
            double first = y[n - rows];
            for (int t = 0; t < rows; t++) {
                u[t] += first * weights[t];
            }
            if (rows >= earliest) {
                double[] cross = new double[regressors.columns.length];
                for (int i = 0; i < cross.length; i++) {
                    cross[i] = Vectors.dot(regressors.columns[i], 0, u, 0, rows);
                }
                sums[n - rows - earliest] = Vectors.dot(u, 0, u, 0, rows) - regressors.explained(rows, cross);
            }
        }
        return sums;
    }

    /** Element k is Σ xₜzₜ over the first k rows. */
    private static double[] runningProducts(double[] x, double[] z) {
        return Vectors.cumulative(0, Score.product(x, z));
    }

    /** The filtered regressors of a regime, at most two, with their cross-products over any first rows. */
    private static final class Regressors {
        private final double[][] columns;
        private final double[][] squares;
        private final double[] mixed;

        Regressors(double[][] columns) {
            this.columns = columns;
            squares = Arrays.stream(columns).map(z -> runningProducts(z, z)).toArray(double[][]::new);
            mixed = columns.length == 2 ? runningProducts(columns[0], columns[1]) : new double[0];
        }

        /** The sum of squares that they explain, given their products with the filtered series. */
        double explained(int rows, double[] cross) {
            if (columns.length == 0) {
                return 0;
            }
            double byFirst = cross[0] * cross[0] / squares[0][rows];
            if (columns.length == 1) {
                return byFirst;
            }
            double slope = mixed[rows] / squares[0][rows];
            double rest = cross[1] - slope * cross[0];
            return byFirst + rest * rest / (squares[1][rows] - slope * mixed[rows]);
        }
    }
}
