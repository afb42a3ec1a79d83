package org.fracstudy.method.fcvar;

import java.util.Arrays;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;

/**
 * The free parameters of a model around its estimate: those of (d, b), then μ, α, the short-run coefficients, and last
 * β. The residuals are a set of weights times the filtered columns. The weights are linear in each parameter but d and
 * b, so only the derivatives in those two are numerical.
 *
 * @param orderDirections how (d, b) changes with each of its free coordinates
 * @param betaDirections the same for vec β; none if β is held fixed
 */
record Coordinates(
        DesignColumns layout,
        double d,
        double b,
        Coefficients at,
        Restrictions restrictions,
        double[][] orderDirections,
        double[][] betaDirections) {
    static final double STEP = 2e-4;

    Coordinates withBetaFixed() {
        return new Coordinates(layout, d, b, at, restrictions, orderDirections, new double[0][]);
    }

    Coordinates withOrderDirections(double[][] directions) {
        return new Coordinates(layout, d, b, at, restrictions, directions, betaDirections);
    }

    double[] orders() {
        return new double[] {d, b};
    }

    int levels() {
        return layout.deterministics().hasLevel() ? layout.variables() : 0;
    }

    /** The number of parameters other than d and b. The methods that take a parameter count only these. */
    int linear() {
        return firstOfBeta() + betaDirections.length;
    }

    int firstOfShortRun() {
        return levels() + restrictions.alphaBasis.length;
    }

    int firstOfBeta() {
        return firstOfShortRun() + layout.variables() * layout.shortRun();
    }

    boolean isLevelOrRegressor(int parameter) {
        if (parameter < firstOfShortRun() || parameter >= firstOfBeta()) {
            return parameter < levels();
        }
        int column = (parameter - firstOfShortRun()) % layout.shortRun();
        return column >= layout.constants() && column < layout.unfiltered();
    }

    /** How the coefficients change with one parameter. */
    Coefficients step(int parameter) {
        double[] unit = new double[linear()];
        unit[parameter] = 1;
        return unpack(unit);
    }

    /** The change in the coefficients for given changes in the parameters. */
    Coefficients unpack(double[] values) {
        double[] beta = Matrices.combine(
                Arrays.copyOfRange(values, firstOfBeta(), linear()),
                betaDirections,
                layout.longRun() * restrictions.rank);
        return new Coefficients(
                restrictions.alpha(Arrays.copyOfRange(values, levels(), firstOfShortRun())),
                Matrices.split(beta, restrictions.rank),
                Matrices.split(Arrays.copyOfRange(values, firstOfShortRun(), firstOfBeta()), layout.variables()),
                Arrays.copyOf(Arrays.copyOf(values, levels()), layout.variables()));
    }

    /** The derivative of the weights in one parameter. */
    double[][] change(int parameter) {
        if (parameter < levels()) {
            return levelChange(at.weights(layout), parameter);
        }
        Coefficients by = step(parameter);
        return parameter < firstOfBeta()
                ? new Coefficients(by.alpha(), at.beta(), by.shortRun(), at.level()).weights(layout, 0)
                : new Coefficients(at.alpha(), by.beta(), by.shortRun(), at.level()).weights(layout, 0);
    }

    /** The second derivative of the weights in a parameter of α and one of β. */
    double[][] change(int ofAlpha, int ofBeta) {
        Coefficients by = step(ofAlpha);
        return new Coefficients(by.alpha(), step(ofBeta).beta(), by.shortRun(), at.level()).weights(layout, 0);
    }

    /** The derivative of the given weights in one element of μ. */
    double[][] levelChange(double[][] weights, int series) {
        double[][] change = new double[levels()][layout.columns()];
        Coefficients.addLevel(change, weights, Matrices.identity(levels())[series], layout);
        return change;
    }

    /** The derivative of the columns along one free direction of (d, b). */
    double[][] slope(Design design, double[] orders, int direction) {
        double[] above = Vectors.plus(orders, STEP, orderDirections[direction]);
        double[] below = Vectors.plus(orders, -STEP, orderDirections[direction]);
        return Matrices.scale(design.change(above, below), 1 / (2 * STEP));
    }

    /** The central difference between values one step above and one step below. */
    static double[][] quotient(double[][] above, double[][] below) {
        double[][] out = new double[above.length][];
        Arrays.setAll(out, i -> Matrices.scale(Vectors.plus(above[i], -1, below[i]), 1 / (2 * STEP)));
        return out;
    }

    /** The derivative {@code [parameter][i][t]} of the residuals in every parameter, d and b first. */
    double[][][] derivatives(DirectDesign design) {
        int free = orderDirections.length;
        double[][] columns = design.columns(d, b);
        double[][][] derivatives = new double[free + linear()][][];
        Arrays.setAll(
                derivatives,
                i -> i < free
                        ? Matrices.multiply(at.weights(layout), slope(design, orders(), i), columns[0].length)
                        : Matrices.multiply(change(i - free), columns, columns[0].length));
        return derivatives;
    }
}
