package org.fracstudy.input.checks;

import org.apache.commons.math3.util.FastMath;

/** Finds a price that no market can have had, such as one whose decimal point has slipped. */
final class StrayPrices {
    /** Fewer neighbours do not show what a price should be. */
    private static final int FEWEST = 5;

    /** A market whose prices lie this factor apart within days may fall below zero, as oil did in April 2020. */
    private static final double COLLAPSE = 1.8;

    /** No crash has moved a price by this factor and back again within days. */
    private static final double FACTOR = 5;

    /** In logarithms, it must also lie so many times further from its neighbours than they lie apart. */
    private static final double SPREADS = 3;

    /** The same for a price without a high and a low, which may be that of electricity or gas in a cold week. */
    private static final double SPREADS_ALONE = 10;

    private StrayPrices() {}

    /** Whether a price is positive and near enough to the two beside it that it cannot be stray. That spares most rows a sort. */
    static boolean isInLine(double[] prices, int place) {
        return place > 0
                && place + 1 < prices.length
                && isNear(prices[place], prices[place - 1])
                && isNear(prices[place], prices[place + 1]);
    }

    private static boolean isNear(double price, double other) {
        return price < FACTOR * other && other < FACTOR * price;
    }

    /**
     * @param around the positive prices of the rows on either side, in rising order
     * @param ofBar whether it stands among highs and lows
     */
    static boolean isStray(double price, double[] around, boolean ofBar) {
        if (!(price > 0) || around.length < FEWEST) {
            return false;
        }
        // A second stray price must not hide the first.
        double least = around[1];
        double most = around[around.length - 2];
        double factor = Math.max(price / most, least / price);
        return factor > FACTOR && FastMath.log(factor) > (ofBar ? SPREADS : SPREADS_ALONE) * FastMath.log(most / least);
    }

    /** Whether a negative price among these can be real. */
    static boolean isCollapsing(double[] around) {
        return around.length >= FEWEST && around[around.length - 1] > COLLAPSE * around[0];
    }
}
