package org.fracstudy.method.arfima;

import java.util.Arrays;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The likelihood of a series that is zero before the sample, whose maximum has the least conditional sum of squares.
 */
final class ConditionalLikelihood implements ArfimaLikelihood {
    private final ArfimaData data;

    /** The exogenous regressors, and last the series. */
    private final FractionalFilter[] observed;

    private final int arOrder;
    private final boolean autoregressive;

    /** A search changes d less often than the ARMA coefficients. */
    private volatile @Nullable Differenced latest;

    /** Δᵈ of the data's columns; for an autoregression, the R of the QR decomposition of those and their lags. */
    private record Differenced(double d, double[][] columns) {}

    ConditionalLikelihood(ArfimaData data, int arOrder, int maOrder) {
        this.data = data;
        this.arOrder = arOrder;
        autoregressive = maOrder == 0 && arOrder > 0;
        observed = Arrays.stream(data.columns)
                .skip(data.deterministicCount())
                .map(FractionalFilter::new)
                .toArray(FractionalFilter[]::new);
    }

    @Override
    public WhitenedMoments moments(ArfimaDynamics model) {
        double[][] columns = differenced(model.d());
        double[][] white = new double[data.columns.length][];
        for (int i = 0; i < white.length; i++) {
            if (autoregressive) {
                int first = i * (arOrder + 1);
                white[i] = columns[first].clone();
                for (int lag = 1; lag <= arOrder; lag++) {
                    Matrices.addTo(white[i], -model.ar()[lag - 1], columns[first + lag]);
                }
            } else {
                white[i] = model.removeArma(columns[i]);
            }
        }
        return new WhitenedMoments(products(white), 0, data.rows);
    }

    static double[][] products(double[][] columns) {
        double[][] products = new double[columns.length][columns.length];
        for (int i = 0; i < columns.length; i++) {
            for (int j = 0; j <= i; j++) {
                products[i][j] = Matrices.tailProduct(columns[i], columns[j], 0);
                products[j][i] = products[i][j];
            }
        }
        return products;
    }

    private double[][] differenced(double d) {
        Differenced known = latest;
        if (known == null || known.d != d) {
            int k = data.deterministicCount();
            double[][] plain = new double[data.columns.length][];
            for (int i = 0; i < k; i++) {
                // The ones and the trend are a unit impulse summed once and twice.
                plain[i] = Matrices.scale(FractionalFilter.weights(d - 1 - i, data.rows), data.columns[i][0]);
            }
            double[] weights = FractionalFilter.weights(d, data.rows);
            for (int i = k; i < plain.length; i++) {
                plain[i] = observed[i - k].convolve(weights);
            }
            known = new Differenced(d, autoregressive ? compressed(plain) : plain);
            latest = known;
        }
        return known.columns;
    }

    /**
     * These few rows have the inner products of all T, so the AR coefficients can change at a cost that is free of T.
     */
    private double[][] compressed(double[][] columns) {
        double[][] lags = new double[columns.length * (arOrder + 1)][];
        Arrays.setAll(lags, c -> ArfimaDynamics.lagged(columns[c / (arOrder + 1)], c % (arOrder + 1)));
        return LeastSquares.compress(lags);
    }

    @Override
    public Innovations innovations(ArfimaDynamics model, double[] u) {
        return new Innovations(model.removeArma(FractionalFilter.difference(u, model.d())), Vectors.ones(u.length));
    }
}
