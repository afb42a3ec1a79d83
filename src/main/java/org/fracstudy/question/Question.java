package org.fracstudy.question;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.fracstudy.words.Words;

/** What a reader can ask. */
public enum Question {
    /** Is d above 0, with nothing else to account for it? */
    LONG_MEMORY,
    /** Is d below ½? */
    STATIONARY,
    /** Is d below 1, so that shocks fade? */
    MEAN_REVERTING,
    /** Has some combination of persistent series less memory than they have? */
    COINTEGRATED,
    /** Does d differ from one period to the next? */
    MEMORY_CHANGED,
    /** Does d differ between datasets? */
    MEMORY_DIFFERS;

    /** Its name in a config and in answers.csv. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The question about some series, or with no label about many. */
    public String asked(String label) {
        return Words.of(wordsKey() + "asks", label.isEmpty() ? Words.pattern(wordsKey() + "subject") : label);
    }

    /** That of its column in a table. A comparison has none. */
    public String heading() {
        return Words.pattern(wordsKey() + "heading");
    }

    /** What an answer means for a reader who will model the series, if anything. */
    public Optional<String> consequence(Verdict verdict) {
        return Optional.ofNullable(Words.inFile("questions").get(wordsKey() + "follows." + verdict.key()));
    }

    /** All that words/questions.yaml has under its name, by keys such as "asks" and "interval.yes". */
    public Map<String, String> words() {
        var own = new LinkedHashMap<String, String>();
        Words.inFile("questions").forEach((key, words) -> {
            if (key.startsWith(wordsKey())) {
                own.put(key.substring(wordsKey().length()), words);
            }
        });
        return own;
    }

    private String wordsKey() {
        return "questions." + key() + ".";
    }

    /** Whether the interval for d in one sample decides it. */
    public boolean isOfOneSeries() {
        return compareTo(COINTEGRATED) < 0;
    }
}
