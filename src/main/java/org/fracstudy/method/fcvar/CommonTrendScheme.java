package org.fracstudy.method.fcvar;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fracstudy.inference.Resampling;
import org.fracstudy.inference.Scheme;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;

/**
 * The wild bootstrap of the rank test in a long sample. In the limit only the common trends matter, so a replicate
 * builds them alone from their shocks α⊥′εₜ, and tests rank zero at the estimated d and b. It keeps the deterministic
 * terms, the regressors and the initial values, which decide the limit.
 */
final class CommonTrendScheme implements Scheme<double[]> {
    /** Longer samples are condensed to this many rows, which keeps the path of their variance. */
    private static final int MOST_ROWS = 240;

    private final DesignColumns layout;
    private final double[][] shocks;
    private final double[][] unfiltered;
    private final double[][] drift;
    private final int known;
    private final FractionalFilter integration;
    private final List<DirectDesign.Term> terms;
    private final List<Likelihood> ranks;

    CommonTrendScheme(FcvarEstimate estimate) {
        FcvarFit fit = estimate.fit();
        FcvarParameters model = fit.parameters();
        double[][] weights = Matrices.complement(Matrices.transpose(model.alpha(), model.rank()), model.variables());
        double[][] regressors = estimate.sample().regressors();
        int length = estimate.sample().series()[0].length;
        // Sums of seasonal dummies or of an exogenous series over stretches would no longer be what was fitted.
        int rows = regressors.length > 0 ? fit.observations() : Math.min(MOST_ROWS, fit.observations());
        shocks = Resampling.condensed(
                Matrices.multiply(
                        weights,
                        Arrays.stream(fit.residuals()).map(Vectors::demean).toArray(double[][]::new),
                        fit.observations()),
                rows);
        known = (int) Math.ceil((double) estimate.model().initialValues() * rows / fit.observations());
        layout = new DesignColumns(weights.length, 0, estimate.model().deterministics(), regressors.length);
        unfiltered = layout.unfilteredColumns(regressors, known + rows);
        double[][] effects = layout.unfilteredColumns(estimate.regressorEffects(), 0);
        if (layout.constants() > 0) {
            effects[0] = Matrices.scale(model.xi(), (double) length / (known + rows));
        }
        drift = Matrices.multiply(Matrices.innerProducts(weights, effects), unfiltered, known + rows);
        integration = new FractionalFilter(FractionalFilter.weights(-fit.d(), known + rows));
        terms = DirectDesign.Term.of(DirectDesign.weights(fit.d(), fit.b(), 0, known + rows));
        ranks = Stream.of(0, weights.length)
                .map(rank -> new Likelihood(
                        layout, rows, estimate.model().unrestricted(rank).restrictions(layout)))
                .toList();
    }

    @Override
    public double[] draw(RandomStream random) {
        double[][] before = Resampling.randomSigns(shocks).draw(random);
        double[][] x = Resampling.randomSigns(shocks).draw(random);
        for (int i = 0; i < x.length; i++) {
            double[] errors = drift[i].clone();
            for (int t = 0; t < errors.length; t++) {
                errors[t] += t < known ? before[i][t % before[i].length] : x[i][t - known];
            }
            x[i] = integration.convolve(errors);
        }
        double[][] triangle = Design.triangle(new DirectDesign(x, unfiltered, layout, known).columns(terms));
        Likelihood.Point below = maximum(ranks.get(0), triangle, new double[x.length]);
        double above = maximum(ranks.get(1), triangle, below.level()).value();
        if (layout.deterministics().hasLevel()) {
            above = Math.max(
                    above,
                    maximum(
                                    ranks.get(1),
                                    triangle,
                                    Arrays.stream(x).mapToDouble(Vectors::mean).toArray())
                            .value());
        }
        return new double[] {2 * (above - below.value())};
    }

    private Likelihood.Point maximum(Likelihood likelihood, double[][] triangle, double[] level) {
        Likelihood.Point start = likelihood.at(triangle, level, 1e-3, null);
        return layout.deterministics().hasLevel() ? new LevelSearch(likelihood, triangle).climb(start, 1e-3) : start;
    }
}
