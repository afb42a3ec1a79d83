package org.fracstudy.analysis.fcvar;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.Withheld;
import org.fracstudy.method.fcvar.FcvarEstimate;

/** Makes an FCVAR's estimate ± 1.96 standard errors a 95% interval, or withholds it. */
final class ParameterIntervals {
    /** A rough count of the multiplications in a fit. */
    static final double FIT_WORK = 1e7;

    /** With a standard error of b below this share of it, the published errors kept their coverage in simulations. */
    private static final double FIRM_B = 0.12;

    private ParameterIntervals() {}

    /** For a cell that has the parameters and the trends, and no forecasts yet. */
    static void calibrate(Cell cell, Sample sample, FcvarEstimate estimate, FcvarOptions model) {
        List<String> names = cell.values().keySet().stream()
                .filter(name -> name.endsWith(".se"))
                .map(name -> name.substring(0, name.length() - ".se".length()))
                .toList();
        if (names.isEmpty()) {
            return;
        }
        List<String> errors = names.stream().map(cell::errorOf).toList();
        boolean resampled = estimate.hasFewRows() && !estimate.hasWeakOrders();
        cell.calibrate(resampled ? Text.worded("fcvar.errors.short-sample") : Text.EMPTY, errors, bootstrap -> {
            Optional<Withheld> reason = whyNone(cell, sample, estimate, bootstrap);
            if (reason.isPresent()) {
                errors.forEach(error -> cell.withhold(error, reason.get()));
                return;
            }
            if (estimate.estimatesBeta() && estimate.relationDrivesVariance()) {
                errors.stream()
                        .filter(error -> error.startsWith("beta.") || error.startsWith("rho."))
                        .forEach(error -> cell.withhold(error, Withheld.RELATION_IS_VOLATILITY));
            }
            if (resampled) {
                double[] factors = bootstrap
                        .forWork(FIT_WORK)
                        .standardErrorFactors(
                                estimate.replicates().map(replicate -> tRatios(names, cell, replicate, model)));
                IntStream.range(0, errors.size())
                        .filter(i -> !cell.isWithheld(errors.get(i)))
                        .forEach(i -> cell.put(
                                errors.get(i) + Cell.CALIBRATED, Math.max(1, factors[i]) * cell.get(errors.get(i))));
            } else if (estimate.loosenessOfB() > FIRM_B) {
                // The errors of the other parameters scale with b, so they are taken at the far end of its interval.
                errors.stream()
                        .filter(error -> !cell.isWithheld(error) && !error.matches("(d|mu)\\..*"))
                        .forEach(error ->
                                cell.put(error + Cell.CALIBRATED, (1 + 2 * estimate.loosenessOfB()) * cell.get(error)));
            }
        });
    }

    private static Optional<Withheld> whyNone(Cell cell, Sample sample, FcvarEstimate estimate, Bootstrap bootstrap) {
        if (estimate.missesTerms()) {
            return Optional.of(Withheld.TERMS_MISSING);
        }
        if (estimate.hasWeakOrders()) {
            return Optional.of(
                    estimate.fit().activeBounds().isEmpty() ? Withheld.WEAK_ORDERS : Withheld.ORDERS_ON_BOUND);
        }
        return cell.has("d.se")
                        && estimate.disputesUnitRoot(cell.get(cell.errorOf("d")), bootstrap, TestCells.memory(sample))
                ? Optional.of(Withheld.D_IN_DISPUTE)
                : Optional.empty();
    }

    /** A replicate on a bound gives no error for the order that it fixes, and then the data's stands in. */
    private static double[] tRatios(List<String> names, Cell truth, FcvarEstimate replicate, FcvarOptions model) {
        Cell drawn = Cell.unpublished(FcvarAnalysis.STATISTICS, cell -> {
            ParameterCells.parameters(FcvarCells.search(cell, replicate), replicate, model);
            ParameterCells.trends(cell, replicate);
        });
        return names.stream()
                .mapToDouble(name -> {
                    String error = truth.errorOf(name);
                    return (drawn.get(name) - truth.get(name)) / (drawn.has(error) ? drawn : truth).get(error);
                })
                .toArray();
    }
}
