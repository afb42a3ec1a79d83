package org.fracstudy.numeric;

/** Where the searches for breaks, cycles and ARIMA orders begin with a coarse pass. */
public final class LongSample {
    /** Up to this many rows a search whose time grows as T² takes seconds, and leaves nothing out. */
    public static final int ABOVE_ROWS = 3000;

    private LongSample() {}
}
