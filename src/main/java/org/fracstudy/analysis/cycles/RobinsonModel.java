package org.fracstudy.analysis.cycles;

import org.fracstudy.analysis.core.Setting;
import org.fracstudy.analysis.core.Spec;
import org.fracstudy.method.cycles.ErrorModel;
import org.fracstudy.method.cycles.RobinsonFit;
import org.fracstudy.method.cycles.Trend.Terms;
import org.fracstudy.option.ConfigNames;

/** One model to estimate, with its names in results.csv and in a report. */
record RobinsonModel(boolean cyclical, ErrorModel errors, Terms terms) {
    private static final Setting<String> ERRORS = Setting.bare("errors", String.class);
    private static final Setting<Terms> TERMS = Setting.bare("terms", Terms.class);

    static RobinsonModel of(RobinsonFit fit) {
        return new RobinsonModel(
                fit.poles().cyclical(), fit.errors(), fit.trend().terms());
    }

    ModelFamily family() {
        if (cyclical) {
            return terms.hasBreak() ? ModelFamily.TWO_POLES_BREAK : ModelFamily.TWO_POLES;
        }
        return terms.hasBreak() ? ModelFamily.ONE_POLE_BREAK : ModelFamily.ONE_POLE;
    }

    /** Such as "ar1 trend". */
    Spec spec() {
        return ERRORS.is(errors.order() == 0 ? "white-noise" : errorsKey(errors) + errors.order())
                .and(TERMS.is(terms));
    }

    /** The kind of errors, which also names their coefficients. */
    static String errorsKey(ErrorModel errors) {
        return ConfigNames.of(errors.kind());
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
            case CHEBYSHEV -> "Chebyshev";
            case LEVEL_BREAK -> "level";
            case SLOPE_BREAK -> "slope";
            case LEVEL_SLOPE_BREAK -> "level, slope";
            case TREND_LEVEL_BREAK -> "trend; level";
            case TREND_SLOPE_BREAK -> "trend; slope";
            case TREND_LEVEL_SLOPE_BREAK -> "trend; level, slope";
        };
    }
}
