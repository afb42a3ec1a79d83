package org.fracstudy.input.text;

import java.util.Locale;
import java.util.Set;

/** Reads numbers as people write them. {@link java.text.NumberFormat} would accept 1,2,3 and stop silently at text. */
public final class NumberParser {
    private static final Set<String> MISSING = Set.of(
            "",
            ".",
            "..",
            "...",
            "…",
            "-",
            "--",
            "---",
            "–",
            "—",
            "−",
            "－",
            ":",
            "?",
            "na",
            "n/a",
            "n.a.",
            "n.a",
            "nan",
            "null",
            "none",
            "nil",
            "nd",
            "n/d",
            "n.d.",
            "k.a.",
            "b/d",
            "<na>",
            "nat",
            "missing",
            "\\n",
            "#n/a",
            "#n/a n/a",
            "#na",
            "#nv",
            "#n/d",
            "#n/d!",
            "#n/b",
            "#není_k_dispozici",
            "(na)");

    private static final Set<String> CURRENCIES = Set.of(
            "usd", "eur", "gbp", "gbx", "gbp.", "jpy", "chf", "pln", "czk", "cny", "rmb", "brl", "cad", "aud", "hkd",
            "inr", "sek", "nok", "dkk", "mxn", "zł", "zl", "kč", "kc", "kr", "kr.", "rs", "rs.", "fr.", "円", "元", "r$",
            "us$", "hk$", "c$", "a$", "ca$", "au$", "nt$", "s$", "%", "'");

    private static final double[] POWERS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private static final int LONGEST_MARK = 20;
    private static final int LONGEST_NUMBER = 80;

    private NumberParser() {}

    public static boolean isMissing(String cell) {
        if (cell.startsWith("**")) {
            // Fortran fills a field with stars.
            return cell.chars().allMatch(c -> c == '*');
        }
        return cell.length() < LONGEST_MARK
                && MISSING.contains((cell.startsWith(":") ? ValueFlags.strip(cell) : cell).toLowerCase(Locale.ROOT));
    }

    public static boolean isNumber(String cell) {
        return !Double.isNaN(parse(cell, '.')) || !Double.isNaN(parse(cell, ','));
    }

    /** The number, or NaN if the cell is not one with this decimal mark. */
    public static double parse(String cell, char decimal) {
        long mantissa = 0;
        int digits = 0;
        int mark = -1;
        int start = cell.startsWith("-") ? 1 : 0;
        for (int i = start; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (CellText.isDigit(c)) {
                mantissa = 10 * mantissa + (c - '0');
                digits++;
            } else if (c == decimal && mark < 0) {
                mark = digits;
            } else {
                return cell.length() > LONGEST_NUMBER || CellText.digits(CellText.narrow(cell)) == 0
                        ? Double.NaN
                        : decorated(ValueFlags.strip(CellText.narrow(cell)), decimal);
            }
        }
        if (digits == 0 || digits > LONGEST_NUMBER) {
            return Double.NaN;
        }
        if (digits >= POWERS.length) {
            return Double.parseDouble(cell.replace(decimal, '.'));
        }
        // Both operands are exact, so the quotient is rounded correctly.
        double value = mantissa / POWERS[mark < 0 ? 0 : digits - mark];
        return start == 1 ? -value : value;
    }

    /** A number with grouping, an exponent, a currency, a magnitude such as 1.2M, or an accountant's minus. */
    private static double decorated(String cell, char decimal) {
        int from = 0;
        while (!CellText.isDigit(cell.charAt(from))) {
            from++;
        }
        if (from > 0 && cell.charAt(from - 1) == decimal && (from == 1 || !Character.isLetter(cell.charAt(from - 2)))) {
            from--;
        }
        int to = cell.length();
        while (!CellText.isDigit(cell.charAt(to - 1))) {
            to--;
        }
        String before = CellText.trim(cell.substring(0, from)).replace('−', '-').replace('–', '-');
        String after = CellText.trim(cell.substring(to)).replace('−', '-');
        int signs = 0;
        if (before.contains("(") && after.contains(")")) {
            before = without(before, '(');
            after = without(after, ')');
            signs++;
        }
        if (before.contains("-")) {
            before = without(before, '-');
            signs++;
        } else if (after.equals("-")) {
            after = "";
            signs++;
        } else {
            before = without(before, '+');
        }
        int magnitude = magnitude(after);
        if (signs > 1 || !isCurrency(before) || (magnitude == 0 && !isCurrency(after))) {
            return Double.NaN;
        }
        double value = grouped(cell.substring(from, to), decimal, magnitude);
        return signs == 1 ? -value : value;
    }

    private static String without(String text, char c) {
        int at = text.indexOf(c);
        return at < 0 ? text : CellText.trim(text.substring(0, at) + text.substring(at + 1));
    }

    /** Whether the cell ends in a magnitude, which suits a volume but in a price is a slip of the finger. */
    public static boolean isAbbreviated(String cell) {
        int to = cell.length();
        while (to > 0 && !CellText.isDigit(cell.charAt(to - 1))) {
            to--;
        }
        return to < cell.length() && magnitude(CellText.trim(cell.substring(to))) > 0;
    }

    private static int magnitude(String suffix) {
        return switch (suffix) {
            case "K", "k", "Tsd." -> 3;
            case "万" -> 4;
            case "M", "m", "Mio", "Mio.", "mln" -> 6;
            case "亿", "億" -> 8;
            case "B", "bn", "Mrd", "Mrd.", "Md", "mld" -> 9;
            case "T" -> 12;
            default -> 0;
        };
    }

    private static boolean isCurrency(String text) {
        return text.isEmpty()
                || (text.length() == 1 && Character.getType(text.charAt(0)) == Character.CURRENCY_SYMBOL)
                || CURRENCIES.contains(text.toLowerCase(Locale.ROOT));
    }

    private static double grouped(String text, char decimal, int magnitude) {
        int exponent = magnitude;
        int end = Math.max(text.indexOf('e'), text.indexOf('E'));
        if (end < 0) {
            end = text.length();
        } else {
            char sign = text.charAt(end + 1);
            int size = CellText.wholeNumber(text.substring(end + (sign == '-' || sign == '+' ? 2 : 1)));
            if (size < 0) {
                return Double.NaN;
            }
            exponent += sign == '-' ? -size : size;
        }
        int mark = text.indexOf(decimal);
        int whole = mark < 0 || mark > end ? end : mark;
        StringBuilder plain = new StringBuilder("0");
        int run = 0;
        char group = 0;
        for (int i = 0; i < whole; i++) {
            char c = text.charAt(i);
            if (CellText.isDigit(c)) {
                plain.append(c);
                run++;
                continue;
            }
            // Inner groups of two are Indian: 12,34,567.
            boolean fits = group == 0
                    ? run >= 1 && run <= 3 && text.charAt(0) != '0' && end == text.length()
                    : c == group && (run == 3 || (run == 2 && c == ','));
            if (!fits || ".,' ’".indexOf(c) < 0) {
                return Double.NaN;
            }
            group = c;
            run = 0;
        }
        String fraction = whole < end ? text.substring(whole + 1, end) : "";
        if ((group != 0 && run != 3) || CellText.digits(fraction) < fraction.length()) {
            return Double.NaN;
        }
        double value = Double.parseDouble(plain + "." + fraction + "e" + exponent);
        return Double.isInfinite(value) ? Double.NaN : value;
    }
}
