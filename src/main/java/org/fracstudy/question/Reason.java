package org.fracstudy.question;

import java.util.Locale;
import java.util.Optional;
import org.fracstudy.words.Words;

/** Why an answer is what it is, where its interval alone does not say. words/questions.yaml says what each means. */
public enum Reason {
    INTERVAL,
    AROUND_SHIFTS,
    BEYOND_SHIFTS,
    NET_OF_SHIFTS,
    ANTIPERSISTENT,
    IN_PART,
    SHORT_MEMORY,
    NOT_ESTIMATED,
    FEW_ROWS,
    BORDERLINE,
    SLOW_DECAY,
    SHORT_RUN,
    SHIFTS,
    NOISE,
    SEASONAL_ROOT,
    METHODS_DISAGREE,
    PERSISTENCE_IN_DOUBT,
    SLOW_RELATION,
    SMALL_DIFFERENCE,
    IMPRECISE,
    NOTHING_TO_COMPARE;

    /** Its name in templates and among the words. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A lower-case clause that can follow "because", or nothing. */
    public String words() {
        return Words.pattern("questions.because." + key());
    }

    /** What might settle an answer that is unclear for this reason. */
    public Optional<String> remedy() {
        return Optional.ofNullable(Words.inFile("questions").get("questions.remedy." + key()));
    }
}
