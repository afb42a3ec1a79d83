package org.fracstudy.input.text;

import java.util.regex.Pattern;

/** The letters and stars with which agencies qualify a value, as in "2.8 p" for provisional. */
public final class ValueFlags {
    /** Eurostat's letters come in alphabetical order, which keeps out words such as "dec" and "pcs". */
    private static final Pattern FLAG = Pattern.compile(
            " +(?=[a-z])b?c?d?e?f?i?n?p?r?s?u?z?| +[PREF]| *\\([A-Za-z]\\)| *\\[[A-Za-z]\\]| *[*#†]{1,3}");

    private static final int LONGEST_CELL = 40;

    private ValueFlags() {}

    /** The cell without the flag after its last digit, or after the colon that marks it as missing. */
    public static String strip(String cell) {
        int end = cell.length();
        if (end < 2 || end > LONGEST_CELL || CellText.isDigit(cell.charAt(end - 1))) {
            return cell;
        }
        while (end > 0 && !CellText.isDigit(cell.charAt(end - 1)) && cell.charAt(end - 1) != ':') {
            end--;
        }
        return end > 0 && FLAG.matcher(cell).region(end, cell.length()).matches() ? cell.substring(0, end) : cell;
    }
}
