package org.fracstudy.report.render.math;

import java.util.Set;
import java.util.regex.Pattern;
import org.fracstudy.report.render.text.Escape;
import org.fracstudy.report.render.text.Typeface;

/**
 * Reads LaTeX as a line of styled text. Letters, relations and one level of scripts are set exactly, and cost far less
 * than a drawing. Any other formula is only given a plain reading.
 */
final class TextFormula {
    private static final double SCRIPT_SIZE = 0.72;
    private static final String SPACE = "\u00a0";
    private static final String THIN_SPACE = "\u202f";
    private static final Set<String> UPRIGHT = Set.of("mathrm", "text", "textrm", "operatorname", "mbox");
    private static final Set<String> SPACES = Set.of(",", ";", ":", " ", "quad", "qquad");

    private static final String ONE_TERM = "[\\d.]*|\\p{L}\\p{M}*";
    private static final Pattern END_OF_TERM =
            Pattern.compile("\\s*(?:$|[-+=<>,;)}\\]]|\\\\(?:right|leq?|geq?|neq?|approx|pm|to|q?quad)\\b)");

    private final String latex;
    private final StringBuilder html = new StringBuilder();
    private final StringBuilder plain = new StringBuilder();
    private int position;
    private int level;
    private double width;
    private boolean exact = true;
    private boolean faithful = true;
    private boolean complete = true;
    private boolean upright;
    private boolean inWords;
    private boolean afterOperand;
    private boolean afterScript;
    private boolean afterItalic;

    TextFormula(String latex) {
        this.latex = latex;
        while (position < latex.length()) {
            item();
        }
    }

    /** Whether {@link #html} shows the formula as TeX would. */
    boolean isExact() {
        return exact && complete;
    }

    /** Whether {@link #html} means what the formula does, however plainly it is set. */
    boolean isFaithful() {
        return faithful;
    }

    /** Whether every brace is closed and every argument given. JLaTeXMath does not mind if they are not. */
    boolean isComplete() {
        return complete;
    }

    String html() {
        return html.toString().replace("</i><i>", "");
    }

    String plain() {
        return plain.toString().replaceAll("[ \u00a0\u202f]+", " ").strip();
    }

    /** The width of {@link #html} in ems. */
    double width() {
        return width;
    }

    private void item() {
        char c = latex.charAt(position++);
        switch (c) {
            case ' ', '\n', '\t', '\r' -> plain.append(inWords ? " " : "");
            case '{' -> group();
            case '^', '_' -> script(c);
            case '\\' -> command(commandName());
            case '~' -> put(SPACE, false);
            case ',', ';', ':' -> {
                boolean bare = level > 0 || latex.startsWith("}", position);
                put(c + (bare ? "" : c == ':' ? SPACE : THIN_SPACE), false);
                afterOperand = false;
            }
            default -> {
                exact &= "}&#%$".indexOf(c) < 0;
                symbol(String.valueOf(c));
            }
        }
    }

    private void group() {
        while (position < latex.length() && latex.charAt(position) != '}') {
            item();
        }
        complete &= position++ < latex.length();
    }

    /** Reads one argument, and returns where its plain reading starts. */
    private int argument() {
        while (latex.startsWith(" ", position)) {
            position++;
        }
        int start = plain.length();
        if (position < latex.length()) {
            item();
        } else {
            complete = false;
        }
        return start;
    }

    /** Brackets the plain reading of an argument, unless it is as simple as the pattern. */
    private void bracketedArgument(String simple) {
        int start = argument();
        if (!plain.substring(start).matches(simple)) {
            plain.insert(start, '(').append(')');
        }
    }

    /** Its reading is bracketed where a neighbour could be taken for a part of it, as in (1/2)π and (√2)m. */
    private void fractionOrRoot(boolean root) {
        exact = false;
        faithful = false;
        int start = plain.length();
        boolean follows = !root && (afterOperand || plain.toString().endsWith("/"));
        if (!root) {
            bracketedArgument(ONE_TERM);
        } else if (latex.startsWith("[", position) && latex.indexOf(']', position) > 0) {
            int end = latex.indexOf(']', position);
            plain.append("^(").append(latex, position + 1, end).append(')');
            position = end + 1;
        }
        plain.append(root ? '√' : '/');
        bracketedArgument(ONE_TERM);
        if (follows
                || !END_OF_TERM
                        .matcher(latex)
                        .region(Math.min(position, latex.length()), latex.length())
                        .lookingAt()) {
            plain.insert(start, '(').append(')');
        }
        afterOperand = true;
    }

    private void script(char kind) {
        exact &= level == 0 && !afterScript;
        faithful &= level == 0;
        String tag = kind == '^' ? "sup" : "sub";
        html.append('<').append(tag).append(kind == '^' && afterItalic ? " class=\"kern\">" : ">");
        plain.append(kind);
        level++;
        afterOperand = false;
        afterScript = false;
        afterItalic = false;
        bracketedArgument("[\\p{L}\\p{M}\\d.*]*");
        level--;
        html.append("</").append(tag).append('>');
        afterOperand = true;
        afterScript = true;
        afterItalic = false;
    }

    private String commandName() {
        int start = position;
        while (position < latex.length() && Character.isLetter(latex.charAt(position))) {
            position++;
        }
        if (position == start && position < latex.length()) {
            position++;
        }
        return latex.substring(start, position);
    }

    private void command(String name) {
        if (UPRIGHT.contains(name)) {
            words(name);
        } else if (SPACES.contains(name)) {
            put(name.equals(",") ? THIN_SPACE : SPACE, false);
        } else if (Symbols.FUNCTIONS.contains(name)) {
            boolean spaced = latex.substring(position).matches("(?s)\\s*[\\\\\\p{Alnum}].*");
            put((afterOperand ? THIN_SPACE : "") + name + (spaced ? THIN_SPACE : ""), false);
            afterOperand = !spaced;
        } else if (Symbols.ACCENTS.containsKey(name)) {
            exact = false;
            faithful &= plain.substring(argument()).length() == 1;
            plain.append(Symbols.ACCENTS.get(name));
            html.insert(
                    html.toString().endsWith("</i>") ? html.length() - "</i>".length() : html.length(),
                    Symbols.ACCENTS.get(name));
        } else if (name.endsWith("frac") || name.equals("sqrt")) {
            fractionOrRoot(name.equals("sqrt"));
        } else if (name.equals("begin") || name.equals("end")) {
            exact = false;
            faithful = false;
            plain.setLength(argument());
        } else if (name.length() == 1 && !Symbols.OTHERS.containsKey(name)) {
            exact = false;
            faithful &= name.equals("!");
        } else {
            symbol(name);
        }
    }

    private void words(String command) {
        int end = latex.indexOf('}', position);
        if (!command.equals("mathrm") && latex.startsWith("{", position) && end > 0) {
            String words = latex.substring(position + 1, end);
            if (words.chars().noneMatch(c -> "\\{$".indexOf(c) >= 0)) {
                put(words.replace(" ", SPACE), false);
                position = end + 1;
                afterOperand = true;
                return;
            }
        }
        boolean outer = upright;
        upright = true;
        inWords = !command.matches("mathrm|operatorname");
        // Only TeX knows the spaces among words with commands in them, and the limits of a starred operator.
        boolean starred = latex.startsWith("*", position);
        exact &= !inWords && !starred;
        faithful &= !inWords && !starred;
        position += starred ? 1 : 0;
        argument();
        inWords = false;
        upright = outer;
    }

    private void symbol(String name) {
        String relation = Symbols.RELATIONS.get(name);
        String operator = Symbols.OPERATORS.get(name);
        if (relation != null || operator != null) {
            String space = level > 0 || (relation == null && !afterOperand) ? "" : SPACE;
            put((plain.isEmpty() ? "" : space) + (relation != null ? relation : operator) + space, false);
            afterOperand = false;
            return;
        }
        String text =
                Symbols.GREEK.getOrDefault(name, Symbols.OTHERS.getOrDefault(name, name.length() > 1 ? "" : name));
        if (text.isEmpty()) {
            exact = false;
            faithful &= name.matches("left|right|[bB]igg?[lr]?|(display|text)style|(no)?limits")
                    && !latex.startsWith(".", position);
            plain.append(name.equals("not") ? " not " : "");
            return;
        }
        char c = text.charAt(0);
        exact &= "∑∏∫".indexOf(c) < 0;
        put(text, !upright && Character.isLetter(c) && (c < 'Α' || c > 'Ω'));
        afterOperand = "([{/".indexOf(c) < 0;
    }

    private void put(String text, boolean italic) {
        var face = (italic ? Typeface.ITALIC : Typeface.ROMAN).face();
        exact &= text.chars().allMatch(c -> face.glyph(c) != 0);
        // An italic letter leans into a bracket or a prime that follows it.
        boolean kern = afterItalic && !text.isEmpty() && ")]|′/".indexOf(text.charAt(0)) >= 0;
        String escaped = Escape.html(text);
        html.append(italic ? "<i>" + escaped + "</i>" : kern ? "<span class=\"kern\">" + escaped + "</span>" : escaped);
        plain.append(text);
        width += (face.width(text) + (kern ? 0.08 : 0)) * (level > 0 ? SCRIPT_SIZE : 1);
        afterScript = false;
        afterItalic = italic;
    }
}
