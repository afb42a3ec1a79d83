package org.fracstudy.report.author;

import java.text.Normalizer;
import java.util.List;

/**
 * One result as a sentence prints it.
 *
 * @param relation the sign of a bound, or "=" for a value that is known
 * @param text without the relation, and so is {@code latex}
 * @param cautions the reasons to doubt it, as clauses
 */
public record Quote(String relation, String text, String latex, List<String> cautions) {
    /** What stands in for a result before the run, or after a mistake. */
    static final Quote UNKNOWN = new Quote("=", "0", "0", List.of());

    /** A number as {@link Numbers#inSentence} or a table writes it. */
    static Quote of(String relation, String number, boolean percent, List<String> cautions) {
        String[] parts = number.split("\u202f×\u202f10", -1);
        String latex = parts.length == 1
                ? number
                : parts[0] + "\\times10^{" + Normalizer.normalize(parts[1], Normalizer.Form.NFKC) + "}";
        return new Quote(
                relation, number + (percent ? "%" : ""), latex.replace('−', '-') + (percent ? "\\%" : ""), cautions);
    }

    public boolean isBound() {
        return !relation.equals("=");
    }

    /** Whether its sign takes the place of one that was typed before it, so that "p = < 0.01" reads "p < 0.01". */
    boolean absorbs(String typed) {
        return isBound() && (typed.equals("=") || typed.equals(relation));
    }

    String signedText() {
        return isBound() ? relation + "\u202f" + text : text;
    }

    public String signedLatex() {
        return isBound() ? relation + latex : latex;
    }
}
