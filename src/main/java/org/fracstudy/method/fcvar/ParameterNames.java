package org.fracstudy.method.fcvar;

import java.util.LinkedHashMap;
import java.util.Map;

/** The estimates as one list, named as in results.csv. Indices count from 1. */
final class ParameterNames {
    private ParameterNames() {}

    /** Linear in its arguments, so it also turns a change in the coefficients into one in the named parameters. */
    static Map<String, Double> of(double d, double b, Coefficients c, DesignColumns layout) {
        var values = new LinkedHashMap<String, Double>();
        values.put("d", d);
        values.put("b", b);
        values.put("d-b", d - b);
        int p = layout.variables();
        for (int j = 0; j < c.beta().length; j++) {
            for (int i = 0; i < layout.longRun(); i++) {
                values.put(i < p ? name("beta", i, j) : name("rho", j), c.beta()[j][i]);
            }
            for (int i = 0; i < p; i++) {
                values.put(name("alpha", i, j), c.alpha()[j][i]);
            }
        }
        for (int i = 0; i < p; i++) {
            values.put(name("mu", i), c.level()[i]);
            for (int m = 0; m < layout.shortRun(); m++) {
                int lagged = m - layout.unfiltered();
                String name = m < layout.constants()
                        ? name("xi", i)
                        : lagged < 0
                                ? name("regressor", m - layout.constants(), i)
                                : name("gamma" + (lagged / p + 1), i, lagged % p);
                values.put(name, c.shortRun()[i][m]);
            }
        }
        return values;
    }

    static String name(String matrix, int... indices) {
        var name = new StringBuilder(matrix);
        for (int index : indices) {
            name.append('.').append(index + 1);
        }
        return name.toString();
    }
}
