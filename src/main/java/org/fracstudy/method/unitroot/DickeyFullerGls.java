package org.fracstudy.method.unitroot;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.fracstudy.EstimationException;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.CriticalValues;
import org.fracstudy.inference.RandomWalks;
import org.fracstudy.inference.TestResult;
import org.fracstudy.inference.TestResult.Tail;
import org.fracstudy.numeric.Arguments;
import org.fracstudy.numeric.Autoregression;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.SeriesArrays;
import org.fracstudy.numeric.Vectors;

/**
 * The DF-GLS test of Elliott, Rothenberg and Stock (1996): the Dickey–Fuller regression, without deterministic terms,
 * of x less a constant or trend. That is fitted to xₜ − (1 + c/T)xₜ₋₁, with c = −7 or −13.5, and to x₁ itself.
 *
 * <p>Lags are chosen on the series detrended by least squares, since the choice on the other loses power (Perron and Qu
 * 2007). P-values and critical values are the response surfaces that Kevin Sheppard simulated for the Python package
 * arch. Immutable.
 */
public final class DickeyFullerGls {
    private static final double[] P_CONSTANT = {
        -17.5613,
        -0.47950761,
        13.3654,
        0.67422739,
        1.25475826,
        0.03572509,
        0.50612497,
        0.98305664,
        -0.05648525,
        0.00140875
    };
    private static final double[] P_TREND = {
        -13.6812,
        -2.19604044,
        8.7374,
        2.38767685,
        1.57454737,
        0.05754439,
        2.60561421,
        1.67850224,
        0.0373599,
        -0.01017936
    };
    private static final double[][] CRITICAL_CONSTANT = {
        {-2.56781793, -20.5575392, 182.727674, -1778.66664},
        {-1.94363325, -21.7272746, 260.815068, -2269.14916},
        {-1.61998241, -23.2734708, 306.474378, -2574.83557}
    };
    private static final double[][] CRITICAL_TREND = {
        {-3.40689134, -21.69971242, 27.26295939, -816.84404772},
        {-2.84677178, -19.69109364, 84.7664136, -799.40722401},
        {-2.55890707, -19.42621991, 116.53759752, -840.31342847}
    };

    /** The response surfaces turn sharply below this many rows. */
    private static final int FEWEST_ROWS = 15;

    private final Deterministic terms;
    private final AugmentedDickeyFuller regression;

    private DickeyFullerGls(Deterministic terms, AugmentedDickeyFuller regression) {
        Arguments.require(terms != Deterministic.NONE, "the DF-GLS test needs a constant or a trend");
        this.terms = terms;
        this.regression = regression.with(Deterministic.NONE);
    }

    /** A constant, and the default lags of {@link AugmentedDickeyFuller}. */
    public static DickeyFullerGls withDefaults() {
        return new DickeyFullerGls(Deterministic.CONSTANT, AugmentedDickeyFuller.withDefaults());
    }

    /** Sets the deterministic terms: a constant, or a trend. */
    public DickeyFullerGls with(Deterministic newTerms) {
        return new DickeyFullerGls(newTerms, regression);
    }

    /** Takes the lags from this test. Its own deterministic terms play no part. */
    public DickeyFullerGls with(AugmentedDickeyFuller lags) {
        return new DickeyFullerGls(terms, lags);
    }

    /** Tests x for a unit root. */
    public UnitRootTest test(double[] x) {
        Vectors.requireVariation(x);
        EstimationException.requireRows(x.length, FEWEST_ROWS, "the DF-GLS test");
        UnitRootTest choice = regression.test(terms.residuals(x));
        int lags = choice.lags();
        double tau =
                regression.withLags(lags).test(detrending(x.length).apply(x)).statistic();
        boolean trend = terms == Deterministic.TREND;
        return new UnitRootTest(
                TestResult.of(tau, Tail.LOWER, MacKinnon.fromPolynomials(tau, trend ? P_TREND : P_CONSTANT))
                        .with(CriticalValues.at(x.length - 1 - lags, trend ? CRITICAL_TREND : CRITICAL_CONSTANT)),
                lags,
                choice.maxLags());
    }

    /** The p-value from a wild bootstrap, as for {@link AugmentedDickeyFuller#calibrate}. */
    public TestResult calibrate(double[] x, Bootstrap bootstrap) {
        UnitRootTest found = test(x);
        var walks = RandomWalks.unlessReturning(found.lags(), x);
        UnaryOperator<double[]> detrending = detrending(x.length);
        AugmentedDickeyFuller chooser = regression.forReplicates(x.length, found.lags());
        return bootstrap
                .forWork(100.0 * x.length)
                .test(
                        found.test(),
                        walks.statistic(walk -> regression
                                .withLags(chooser.fromMoments(terms.residuals(walk[0]))
                                        .lags())
                                .statistic(detrending.apply(walk[0]))));
    }

    private UnaryOperator<double[]> detrending(int rows) {
        double[] root = {1 + (terms == Deterministic.TREND ? -13.5 : -7) / rows};
        double[][] time = SeriesArrays.polynomial(terms.count(), rows);
        var filtered = LeastSquares.on(Arrays.stream(time)
                .map(term -> Autoregression.filter(root, term))
                .toArray(double[][]::new));
        return x -> {
            double[] centred = Vectors.demean(x);
            double[] coefficients =
                    filtered.fit(Autoregression.filter(root, centred)).coefficients();
            return Vectors.plus(centred, -1, Matrices.combine(coefficients, time, rows));
        };
    }
}
