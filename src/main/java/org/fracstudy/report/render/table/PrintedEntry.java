package org.fracstudy.report.render.table;

import java.util.List;
import org.fracstudy.analysis.exhibit.Text;

/**
 * An entry as it is printed.
 *
 * @param beneath further lines, in brackets
 * @param stars how many significance marks follow
 * @param letters the lettered notes that apply, between commas
 */
record PrintedEntry(Kind kind, Text text, List<Text> beneath, int stars, String letters) {
    enum Kind {
        WORDS,
        NUMBER,
        FAILURE
    }
}
