package org.fracstudy.method.fcvar;

/**
 * The parameters other than d, b and Ω, as the estimation holds them.
 *
 * @param alpha the adjustment vector of each cointegrating relation
 * @param beta each cointegrating vector, with its restricted constant last
 * @param shortRun each equation's coefficients on the unrestricted regressors of the {@link DesignColumns}
 * @param level μ, or zeros
 */
record Coefficients(double[][] alpha, double[][] beta, double[][] shortRun, double[] level) {
    /** For each equation, the combination of the filtered columns that is its residual. */
    double[][] weights(DesignColumns layout) {
        return weights(layout, 1);
    }

    /** The same with any weight on each equation's own ΔᵈX. With zero, the result is linear in α and the lags. */
    double[][] weights(DesignColumns layout, double own) {
        double[][] weights = new double[layout.variables()][layout.columns()];
        for (int i = 0; i < weights.length; i++) {
            double[] row = weights[i];
            row[layout.column(i, DesignColumns.DIFFERENCE)] = own;
            for (int j = 0; j < beta.length; j++) {
                for (int s = 0; s < beta[j].length; s++) {
                    row[layout.column(s, DesignColumns.LONG_RUN)] -= alpha[j][i] * beta[j][s];
                }
            }
            for (int c = 0; c < shortRun[i].length; c++) {
                row[layout.shortRunColumn(c)] = -shortRun[i][c];
            }
        }
        if (layout.deterministics().hasLevel()) {
            addLevel(weights, weights, level, layout);
        }
        return weights;
    }

    /**
     * Adds to {@code target} the weights on the filtered ones that take the level off the series in {@code weights}.
     */
    static void addLevel(double[][] target, double[][] weights, double[] level, DesignColumns layout) {
        for (int i = 0; i < weights.length; i++) {
            for (int term = 0; term < layout.terms(); term++) {
                for (int s = 0; s < level.length; s++) {
                    target[i][layout.column(level.length, term)] -= level[s] * weights[i][layout.column(s, term)];
                }
            }
        }
    }
}
