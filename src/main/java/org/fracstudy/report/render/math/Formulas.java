package org.fracstudy.report.render.math;

import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.report.render.draw.Drawing;
import org.fracstudy.report.render.text.Escape;
import org.fracstudy.report.render.text.Fonts;
import org.fracstudy.work.Cache;

/** Sets the mathematics of one report, each formula once, and the lines of text that hold it. */
public final class Formulas {
    /** The font size of the drawings. */
    public static final double POINTS_PER_EM = TexEngine.POINTS_PER_EM;

    /** A longer formula, in ems, may break after a relation. */
    private static final double LONGEST_UNBROKEN = 9;

    private final Fonts fonts;
    private final Cache<String, TextFormula> texts = new Cache<>();
    private final Cache<String, Drawing> drawings = new Cache<>();

    public Formulas(Fonts fonts) {
        this.fonts = fonts;
    }

    /** The formula as text, or else as an x-math element for the output format to replace by {@link #drawing}. */
    public String html(String latex) {
        TextFormula text = text(latex);
        if (!text.isExact()) {
            return "<x-math>" + Escape.html(latex) + "</x-math>";
        }
        String joint = "</span> <span class=\"math\">";
        String html = text.width() > LONGEST_UNBROKEN ? text.html().replace("=\u00a0", "=" + joint) : text.html();
        return "<span class=\"math\">" + html + "</span>";
    }

    public String html(Text text) {
        return join(text, Escape::html, this::html);
    }

    public Drawing drawing(String latex, boolean displayed) {
        if (!text(latex).isComplete()) {
            throw TexEngine.mistake(latex, "it lacks a closing brace or an argument");
        }
        return drawings.get((displayed ? "D" : "T") + latex, () -> IsolatedTex.draw(latex, displayed));
    }

    /** A reading of the formula in plain Unicode. */
    public String plain(String latex) {
        return text(latex).plain();
    }

    /** The same, for a formula that no report sets. */
    public static String reading(String latex) {
        return new TextFormula(latex).plain();
    }

    /** The LaTeX for a Greek letter or a sign that was typed as itself. */
    public static Optional<String> command(String character) {
        return Stream.of(Symbols.GREEK, Symbols.RELATIONS, Symbols.OPERATORS, Symbols.OTHERS)
                .flatMap(table -> table.entrySet().stream())
                .filter(symbol -> symbol.getValue().equals(character) && !character.equals("′"))
                .map(symbol -> symbol.getKey().length() > 1 ? "\\" + symbol.getKey() + " " : symbol.getKey())
                .findFirst()
                .or(() -> Optional.of("'").filter(prime -> "′’".contains(character)));
    }

    /** The formula as HTML text, however roughly, unless that would change its meaning. */
    public Optional<String> roughHtml(String latex) {
        return Optional.of(text(latex)).filter(TextFormula::isFaithful).map(TextFormula::html);
    }

    public String plain(Text text) {
        return join(text, words -> words, this::plain);
    }

    public static String latex(Text text) {
        return join(text, Escape::latex, math -> "$" + LatexFormula.of(math, false) + "$");
    }

    /** The width in ems on one line. */
    public double width(Text text) {
        double width = 0;
        for (Text.Span span : text.spans()) {
            width += span.math() ? width(span.content()) : fonts.width(span.content());
        }
        return width;
    }

    /** The width in ems of the longest stretch without a space. */
    public double longestWord(Text text) {
        double longest = 0;
        double word = 0;
        for (Text.Span span : text.spans()) {
            String[] words = span.math() ? new String[] {""} : span.content().split(" ", -1);
            for (int i = 0; i < words.length; i++) {
                word = (i == 0 ? word : 0) + (span.math() ? width(span.content()) : fonts.width(words[i]));
                longest = Math.max(longest, word);
            }
        }
        return longest;
    }

    private double width(String latex) {
        TextFormula text = text(latex);
        return text.isExact() ? text.width() : drawing(latex, false).width() / POINTS_PER_EM;
    }

    private TextFormula text(String latex) {
        return texts.get(latex, () -> new TextFormula(latex));
    }

    private static String join(Text text, UnaryOperator<String> words, UnaryOperator<String> math) {
        return text.spans().stream()
                .map(span -> (span.math() ? math : words).apply(span.content()))
                .collect(Collectors.joining());
    }
}
