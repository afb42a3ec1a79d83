package org.fracstudy.method.arfima;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.fracstudy.method.unitroot.AugmentedDickeyFuller.Criterion;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.work.Steps;

/** Several {@link Arfima} models of one series, and the one that an information criterion prefers. Immutable. */
public final class ArfimaChoice {
    private final double[] x;
    private final double[][] exogenous;
    private final List<ArfimaFit> fits;
    private final ArfimaFit best;

    private ArfimaChoice(double[] x, double[][] exogenous, List<ArfimaFit> fits, ArfimaFit best) {
        this.x = x;
        this.exogenous = exogenous;
        this.fits = fits;
        this.best = best;
    }

    /**
     * Fits each model, of which there may be just one. They may differ in their orders alone.
     *
     * @throws org.fracstudy.EstimationException if any fit fails
     */
    public static ArfimaChoice among(List<Arfima> models, Criterion criterion, double[] x, double[]... exogenous) {
        ArfimaProfile.requireAlike(models);
        Arfima largest = Collections.max(models, Comparator.comparingInt(Arfima::rowsNeeded));
        ArfimaSearch.requireRows(largest, x.length, exogenous.length);
        List<ArfimaFit> fits = Steps.part(0.5, () -> Steps.inParallel(models, model -> model.fit(x, exogenous)));
        return new ArfimaChoice(
                x.clone(),
                Matrices.copy(exogenous),
                fits,
                Collections.min(fits, Comparator.comparingDouble(fit -> fit.criterion(criterion))));
    }

    /** In the order of the models. */
    public List<ArfimaFit> fits() {
        return fits;
    }

    /** The fit with the least criterion. */
    public ArfimaFit best() {
        return best;
    }

    /**
     * The profile of d over all the models. Its inverse roots are held to 1 − 1/√T, since one nearer to 1 mimics a
     * whole unit of d, and no value of d could be ruled out without its neighbours d ± 1. If the best fit has a large
     * root, the limit is instead halfway between that root and 1.
     */
    public ArfimaProfile profile() {
        double limit = Math.max(1 - 1 / Math.sqrt(x.length), (1 + best.state.dynamics.largestRoot()) / 2);
        return ArfimaProfile.of(
                        fits.stream()
                                .map(ArfimaFit::model)
                                .map(model -> model.withLargestRoot(Math.min(model.largestRoot(), limit)))
                                .toList(),
                        x,
                        exogenous)
                .allowingForRivals();
    }
}
