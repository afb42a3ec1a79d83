package org.fracstudy.inference;

/** Why no verdict is given. Each has its words under "inference.withheld". */
public enum Withheld {
    /** Over a tenth of a bootstrap's replicates gave no estimate. */
    REPLICATES_FAIL,
    /** The memory of a series lies outside the range in which the method is consistent. */
    MEMORY_OUT_OF_RANGE,
    /** Without a cycle, its period and order are not identified. */
    NO_CYCLE,
    /** The errors of a cointegrating regression mean nothing if the series are not cointegrated. */
    NO_RELATION,
    /** A regression’s errors may have as much memory as its regressors, so that its slopes are not identified. */
    WEAK_RELATION,
    /** The data do not allow the model from which a calibration starts. */
    NO_MODEL,
    /** Only a few rows bear on the hypothesis, as with an impulse dummy, and resampling cannot tell their spread. */
    FEW_ROWS_DECIDE,

    /** The shocks grow with a relation, and the series are not the highs and lows of one price. */
    RELATION_IS_VOLATILITY,

    /** The estimate of a fractional order is on a bound, where it is not normal. */
    ORDERS_ON_BOUND,

    /** The estimate of a fractional order has a close rival or is too loose for intervals that rest on it. */
    WEAK_ORDERS,

    /** In highs and lows, an FCVAR's interval for d and the test of the price disagree on whether d may be 1. */
    D_IN_DISPUTE,

    /** The test of β in highs and lows would reject, but it assumes a random walk, which the price is not. */
    PRICE_IS_NO_WALK,

    /** Extreme, repeated or interpolated rows outweigh the rest of a series, and the method keeps every row. */
    SUSPECT_ROWS,

    /** A search reached its limit of steps, so a likelihood ratio may be too small or too large. */
    NO_MAXIMUM,

    /** The persistence changed, but the short-run dynamics account for that better than the memory does. */
    SHORT_RUN_CHANGED,
    /** An FCVAR lacks a level parameter or a drift that the data need. */
    TERMS_MISSING,

    /** The tests choose full rank, but that fit does not show that the series lack a common trend. */
    FULL_RANK_MEANS_LITTLE
}
