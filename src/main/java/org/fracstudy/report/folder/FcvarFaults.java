package org.fracstudy.report.folder;

import java.util.List;
import java.util.Optional;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.fcvar.FcvarOptions;
import org.fracstudy.method.fcvar.Deterministics;

/** Which cells the faults in the FCVAR of 0.1.0 could reach. */
final class FcvarFaults {
    /** Above the rounding error of a likelihood, and below the least gain for which a search follows a ridge. */
    private static final double GAIN = 1e-7;

    /** Below this d, the first row no longer pins the level parameter down. */
    private static final double STATIONARY_BELOW = 0.5;

    private static final List<String> WITH_LIKELIHOODS =
            List.of("fcvar", "fcvar-lags", "fcvar-rank", "fcvar-robustness");

    private FcvarFaults() {}

    /** The alternative now has more room than the config gives it, which cannot lower the statistic. */
    static boolean testedOnBound(RecomputedCell cell) {
        RecomputedCell test = source(cell);
        return test.options(FcvarOptions.class, FcvarOptions::widensOrders) && test.rise("lr") > -Tolerance.SHARE;
    }

    /** The cell rests on a fit that was hard to find, and whose likelihood is now higher than the stored one. */
    static boolean stoppedShort(RecomputedCell cell) {
        if (cell.key().analysis().equals("memory-comparison")) {
            return cell.cellsOf("fcvar")
                    .filter(FcvarFaults::climbed)
                    .anyMatch(fit -> cell.has("estimates")
                            || cell.key().spec().endsWith(("fcvar " + fit.key().spec()).strip()));
        }
        RecomputedCell own = source(cell);
        if (fell(own)) {
            return false;
        }
        if (WITH_LIKELIHOODS.contains(own.key().analysis())) {
            return own.run().stream().flatMap(own::cellsOf).anyMatch(FcvarFaults::climbed) || alternativeClimbed(cell);
        }
        // Responses, forecasts and the like have no likelihood in results.csv. Another entry of the same model must
        // show it.
        Optional<FcvarOptions> model = own.options(FcvarOptions.class);
        return WITH_LIKELIHOODS.stream()
                .flatMap(own::cellsOf)
                .filter(FcvarFaults::climbed)
                .anyMatch(fit -> fit.options(FcvarOptions.class).equals(model));
    }

    static boolean listedUnfinishedClimbs(RecomputedCell cell) {
        return isHard(cell) && cell.has("loglik") && !fell(cell);
    }

    /** The likelihood of a test's alternative shows only in its statistic. */
    private static boolean alternativeClimbed(RecomputedCell cell) {
        return List.of("lr", "lr.p").contains(cell.key().statistic()) && isHard(source(cell)) && cell.rise("lr") > GAIN;
    }

    private static boolean climbed(RecomputedCell fit) {
        return fit.rise("loglik") > GAIN && isHard(fit);
    }

    private static boolean fell(RecomputedCell fit) {
        return fit.rise("loglik") < -Tolerance.SHARE;
    }

    /**
     * Ridges come from series that start far from the model's zero, and many maxima from a level that nothing pins
     * down.
     */
    private static boolean isHard(RecomputedCell fit) {
        return fit.options(
                FcvarOptions.class,
                model -> !model.subtractFirstRow()
                        && (model.deterministic() != Deterministics.LEVEL
                                || model.initialValues() > 0
                                || fit.get("initial-values") > 0
                                || fit.get("d") < STATIONARY_BELOW));
    }

    /** The cell itself, or the fit that a comparison has copied it from. */
    private static RecomputedCell source(RecomputedCell cell) {
        if (!cell.key().analysis().equals("fcvar-comparison")) {
            return cell;
        }
        String comparison = cell.run().map(Run::name).orElse("");
        return cell.other(
                "fcvar", "", cell.key().spec().substring(comparison.length()).strip());
    }
}
