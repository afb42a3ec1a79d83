package org.fracstudy.input.text;

import java.util.Arrays;
import java.util.Set;

/** Tells running text from the names of columns. */
public final class RunningText {
    /** A name such as "Rate of change" is shorter. */
    private static final int FEWEST_WORDS = 4;

    private static final Set<String> SMALL_WORDS = Set.of(
            "the", "of", "and", "in", "for", "from", "to", "is", "are", "was", "were", "by", "with", "since", "as",
            "on", "at", "this", "these", "der", "die", "und", "von", "des", "les", "et", "pour", "los", "por");

    private RunningText() {}

    /** Whether a line has several words, and small ones among them or a full stop after them. */
    public static boolean isSentence(String line) {
        String[] words = line.strip().split("\\s+", -1);
        if (words.length < FEWEST_WORDS) {
            return false;
        }
        long small = Arrays.stream(words).filter(SMALL_WORDS::contains).count();
        // A row of many names may have a "from" or a "to" among them.
        return 10 * small >= words.length
                || words[0].equals("The")
                || words[0].equals("This")
                || words[0].endsWith(":")
                || (words[words.length - 1].matches("\\p{Ll}{5,}\\.") && Character.isUpperCase(words[0].charAt(0)));
    }
}
