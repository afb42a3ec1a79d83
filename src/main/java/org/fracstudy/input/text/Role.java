package org.fracstudy.input.text;

/** What a column is for. */
public enum Role {
    OPEN,
    HIGH,
    LOW,
    CLOSE,
    ADJUSTED,
    VOLUME,
    DATE,
    TIME,
    YEAR,
    QUARTER,
    MONTH,
    WEEK,
    DAY,
    TICKER;

    public boolean isPrice() {
        return compareTo(VOLUME) < 0;
    }

    /** Whether it is a price or the volume. */
    public boolean isQuote() {
        return compareTo(VOLUME) <= 0;
    }

    public boolean isCalendar() {
        return !isQuote() && this != TICKER;
    }
}
