package org.fracstudy.method.panel;

import java.util.Arrays;
import org.fracstudy.inference.TestResult;
import org.fracstudy.method.panel.ResidualTest.Form;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;

/** F_w for a panel: its units are laid end to end as one series, and β is by least squares whatever the memory. */
final class PooledRegression {
    private PooledRegression() {}

    /** With one intercept. The band is that of the whole length, and a common regressor is repeated for each unit. */
    static Form of(LowBand band, double[][] units, double[][] regressors) {
        double[][] repeated = new double[units.length][];
        Arrays.setAll(repeated, i -> regressors[i % regressors.length]);
        double[] given = Matrices.flatten(repeated);
        double[] x = Vectors.demean(given);
        double[] y = Vectors.demean(Matrices.flatten(units));
        double beta = Vectors.dot(x, y) / Vectors.dot(x, x);
        double gamma = band.memory(band.transform(Vectors.plus(y, -beta, x)));
        double scale = Vectors.norm(FractionalFilter.difference(given, band.memory(band.transform(x))));
        return new Form(beta, gamma, TestResult.normal(Filters.sum(given, gamma) / scale));
    }
}
