package org.fracstudy.question;

/** Why an answer is what it is, where its interval alone does not say. */
public enum Reason {
    INTERVAL(""),
    AROUND_SHIFTS("shifts in the level or the trend account for the apparent persistence"),
    BEYOND_SHIFTS("some memory remains when shifts in the level or the trend are allowed for"),
    NET_OF_SHIFTS("the memory is under 1/2 once shifts in the level or the trend are allowed for"),
    ANTIPERSISTENT("the memory is negative, as when a series is differenced too often"),
    IN_PART("some of them are cointegrated among themselves"),
    SHORT_MEMORY("a series has little or no memory to share"),
    NOT_ESTIMATED("there is no estimate"),
    FEW_ROWS("there are too few rows to tell"),
    BORDERLINE("the estimate is too near the borderline to tell"),
    SLOW_DECAY("short memory with a slow decay fits about as well as long memory"),
    SHORT_RUN("the estimate depends on how the short-run dynamics are modelled"),
    SHIFTS("level shifts or a bending trend would also produce this memory"),
    NOISE("noise may hide part of the memory"),
    SEASONAL_ROOT("the seasonal pattern may itself wander"),
    METHODS_DISAGREE("the test and the estimate of the gap disagree"),
    PERSISTENCE_IN_DOUBT("a combination is steadier than the series, but they may not be persistent themselves"),
    SLOW_RELATION("no relation is found, but a weak or slow one cannot be ruled out"),
    SMALL_DIFFERENCE("the intervals rule out a difference of 1/4 or more"),
    IMPRECISE("the estimates are too imprecise to tell"),
    NOTHING_TO_COMPARE("there is no other sample, apart in time or place, to compare with");

    private final String words;

    Reason(String words) {
        this.words = words;
    }

    /** A lower-case clause that can follow "because", or nothing. */
    public String words() {
        return words;
    }
}
