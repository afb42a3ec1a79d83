package org.fracstudy.method.unitroot;

import org.apache.commons.math3.util.FastMath;

/** The choice of lags in a Dickey-Fuller regression, with or without breaks. */
public final class LagOrders {
    private LagOrders() {}

    /** Chooses from the residual sum of squares at each order, with some other regressors, on the same rows. */
    public interface Chooser {
        int choose(double[] squares, int rows, int others);
    }

    /** Schwert's longest order, ⌈12(T/100)^¼⌉. */
    public static int schwert(int length) {
        return (int) Math.ceil(12 * Math.sqrt(Math.sqrt(length / 100.0)));
    }

    /** The first k of least n ln(SSRₖ) + penalty·k, from the residual sum of squares at each order on n rows. */
    public static int byCriterion(double[] squares, int n, double penalty) {
        // The criterion is exponentiated, because a search for two breaks would take millions of logarithms.
        double price = FastMath.exp(penalty / n);
        double least = Double.POSITIVE_INFINITY;
        double factor = 1;
        int best = 0;
        for (int k = 0; k < squares.length; k++) {
            if (squares[k] * factor < least) {
                least = squares[k] * factor;
                best = k;
            }
            factor *= price;
        }
        return best;
    }
}
