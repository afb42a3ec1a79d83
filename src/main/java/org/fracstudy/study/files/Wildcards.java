package org.fracstudy.study.files;

import org.apache.commons.io.FilenameUtils;

/** Patterns in which a star is any text and a question mark any one character. Nothing else is special. */
public final class Wildcards {
    private Wildcards() {}

    public static boolean isPattern(String text) {
        return text.indexOf('*') >= 0 || text.indexOf('?') >= 0;
    }

    public static boolean matches(String pattern, String text) {
        return isPattern(pattern) ? FilenameUtils.wildcardMatch(text, pattern) : pattern.equals(text);
    }
}
