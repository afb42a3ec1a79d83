package org.fracstudy.report.render.table;

import java.util.List;
import org.fracstudy.analysis.exhibit.Text;

/**
 * An entry as it is printed.
 *
 * @param beneath further lines, in brackets
 * @param stars how many significance marks follow
 * @param letters the letter of the note that applies, or nothing
 */
record PrintedEntry(Kind kind, Text text, List<Text> beneath, int stars, String letters) {
    enum Kind {
        WORDS,
        NUMBER,
        FAILURE
    }
}
