package org.fracstudy.analysis.cycles;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.method.cycles.ErrorModel;
import org.fracstudy.method.cycles.Poles;
import org.fracstudy.method.cycles.RobinsonFit;
import org.fracstudy.method.cycles.Trend.Regressor;

/** A fitted model in LaTeX. */
final class Equation {
    private static final int DIGITS = 3;

    private Equation() {}

    static String of(RobinsonFit fit) {
        var trend = new StringBuilder();
        double[] coefficients = fit.coefficients();
        List<Regressor> named = fit.trend().terms().regressors();
        for (int i = 0; i < coefficients.length; i++) {
            add(trend, coefficients[i], i < named.size() ? regressor(named.get(i)) : cosine(i + 1 - named.size()));
        }
        var errors = new StringBuilder();
        double[] shortRun = fit.errorCoefficients();
        for (int k = 1; k <= shortRun.length; k++) {
            add(errors, shortRun[k - 1], lag(fit.errors(), k));
        }
        String dynamics =
                fit.errors().kind() == ErrorModel.Kind.BLOOMFIELD ? "\\exp(" + errors + ")\\," : errors + " + ";
        Poles poles = fit.poles();
        String filter = "(1-L)^{" + Numbers.fixed(poles.d1(), 2) + "}";
        if (poles.cyclical()) {
            filter += "\\left(1-2\\cos\\frac{2\\pi}{" + poles.period() + "}\\,L+L^2\\right)^{"
                    + Numbers.fixed(poles.d2(), 2) + "}";
        }
        return "\\begin{array}{l} y_t = " + trend + (trend.isEmpty() ? "" : " + ") + "x_t, \\\\ " + filter + " x_t = "
                + (shortRun.length == 0 ? "" : "u_t, \\quad u_t = " + dynamics) + "\\varepsilon_t. \\end{array}";
    }

    private static String lag(ErrorModel errors, int k) {
        return switch (errors.kind()) {
            case AR, SEASONAL_AR -> "\\,u_{t-" + k * errors.spacing() + "}";
            case MA -> "\\,\\varepsilon_{t-" + k + "}";
            case BLOOMFIELD -> "\\,L" + (k > 1 ? "^{" + k + "}" : "");
        };
    }

    private static String regressor(Regressor regressor) {
        return switch (regressor) {
            case ALPHA -> "";
            case ALPHA1 -> "\\,I(t \\le b)";
            case ALPHA2 -> "\\,I(t > b)";
            case BETA -> "\\,t";
            case BETA2 -> "\\,(t-b)\\,I(t > b)";
        };
    }

    private static String cosine(int i) {
        return "\\cos\\frac{" + (i > 1 ? i : "") + "\\pi(t-1/2)}{T}";
    }

    private static void add(StringBuilder sum, double coefficient, String term) {
        String sign = coefficient < 0 ? " - " : sum.isEmpty() ? "" : " + ";
        String[] parts = new BigDecimal(Math.abs(coefficient), new MathContext(DIGITS))
                .toString()
                .split("E\\+?", -1);
        sum.append(sign)
                .append(parts[0])
                .append(parts.length > 1 ? " \\times 10^{" + parts[1] + "}" : "")
                .append(term);
    }
}
