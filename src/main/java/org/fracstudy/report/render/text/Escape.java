package org.fracstudy.report.render.text;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Keeps text as text in each output format. */
public final class Escape {
    private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
    private static final String[] GREEK_NAMES = ("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu"
                    + " nu xi pi rho sigma tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi"
                    + " Psi Omega")
            .split(" ", -1);

    private static final Pattern GREEK_WORD = Pattern.compile("\\p{IsGreek}{3}");

    private Escape() {}

    /** Text for HTML or SVG, in an element or a quoted attribute. */
    public static String html(String text) {
        return withoutControls(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** Replaces line breaks and other control characters, which no font draws and XML forbids, by spaces. */
    public static String withoutControls(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (Character.isISOControl(characters[i]) || characters[i] >= 0xFFFE) {
                characters[i] = ' ';
            }
        }
        return new String(characters);
    }

    /** Text for LaTeX's text mode, which prints as typed under pdfLaTeX and XeLaTeX. */
    public static String latex(String text) {
        var out = new StringBuilder();
        char previous = ' ';
        String composed = Normalizer.normalize(withoutControls(text), Normalizer.Form.NFC);
        // A Greek letter is a symbol, unless it is part of a word.
        boolean greekWords = GREEK_WORD.matcher(composed).find();
        for (int i = 0; i < composed.length(); i++) {
            char c = composed.charAt(i);
            if (c == previous && "-',".indexOf(c) >= 0) {
                out.append("{}"); // These pairs are ligatures.
            }
            out.append(greekWords && GREEK.indexOf(c) >= 0 ? String.valueOf(c) : latex(c));
            previous = c;
        }
        return out.toString();
    }

    /** Text that Pandoc and Quarto take for no markup. What starts a paragraph needs more. */
    public static String markdown(String text) {
        return withoutControls(text).replaceAll("[\\\\`*_{}\\[\\]<>#|$@~^&\"']|-(?=-)|\\.(?=\\.\\.)|!$", "\\\\$0");
    }

    private static String latex(char c) {
        return switch (c) {
            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + c;
            case '[', ']', '*' -> "{" + c + "}"; // After \\ they would be read as its options.
            case '\\' -> "\\textbackslash{}";
            case '~' -> "\\textasciitilde{}";
            case '^' -> "\\textasciicircum{}";
            case '`' -> "\\textasciigrave{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            case '"' -> "\\texttt{\\char34}";
            case '\u00a0' -> "~";
            case '\u2009', '\u202f' -> "\\,";
            case '−' -> "\\ensuremath{-}";
            case '×' -> "\\ensuremath{\\times}";
            case '≤' -> "\\ensuremath{\\leq}";
            case '≥' -> "\\ensuremath{\\geq}";
            case '≠' -> "\\ensuremath{\\neq}";
            case '≈' -> "\\ensuremath{\\approx}";
            case '∞' -> "\\ensuremath{\\infty}";
            case '′' -> "\\ensuremath{'}";
            case '⁻' -> "\\ensuremath{^-}";
            case '⁰', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹' -> "\\textsuperscript{" + (c - '⁰') + "}";
            case '₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉' -> "\\textsubscript{" + (c - '₀') + "}";
            case '→' -> "\\ensuremath{\\to}";
            default ->
                GREEK.indexOf(c) < 0 ? String.valueOf(c) : "\\ensuremath{\\" + GREEK_NAMES[GREEK.indexOf(c)] + "}";
        };
    }
}
