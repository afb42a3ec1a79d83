package org.fracstudy.analysis.cycles;

import java.util.Locale;
import org.fracstudy.method.cycles.ErrorModel;
import org.fracstudy.method.cycles.RobinsonFit;
import org.fracstudy.method.cycles.Trend.Terms;

/** One model to estimate, with its names in results.csv and in a report. */
record ModelSpec(boolean cyclical, ErrorModel errors, Terms terms) {
    static ModelSpec of(RobinsonFit fit) {
        return new ModelSpec(fit.poles().cyclical(), fit.errors(), fit.trend().terms());
    }

    ModelFamily family() {
        if (cyclical) {
            return terms.hasBreak() ? ModelFamily.TWO_POLES_BREAK : ModelFamily.TWO_POLES;
        }
        return terms.hasBreak() ? ModelFamily.ONE_POLE_BREAK : ModelFamily.ONE_POLE;
    }

    /** Such as "ar1 trend". */
    String key() {
        return (errors.order() == 0 ? "white-noise" : errorsKey(errors) + errors.order()) + " "
                + terms.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The kind of errors, which also names their coefficients. */
    static String errorsKey(ErrorModel errors) {
        return errors.kind().name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    String errorsLabel() {
        return errors.order() == 0
                ? "white noise"
                : switch (errors.kind()) {
                            case AR -> "AR(";
                            case MA -> "MA(";
                            case SEASONAL_AR -> "seasonal AR(";
                            case BLOOMFIELD -> "Bloomfield(";
                        }
                        + errors.order() + ")";
    }

    String termsLabel() {
        return switch (terms) {
            case NONE -> "none";
            case INTERCEPT -> "intercept";
            case TREND -> "trend";
            case LEVEL_BREAK -> "level";
            case SLOPE_BREAK -> "slope";
            case LEVEL_SLOPE_BREAK -> "level, slope";
            case TREND_LEVEL_BREAK -> "trend; level";
            case TREND_SLOPE_BREAK -> "trend; slope";
            case TREND_LEVEL_SLOPE_BREAK -> "trend; level, slope";
        };
    }
}
