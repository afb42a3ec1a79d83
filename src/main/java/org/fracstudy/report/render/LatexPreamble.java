package org.fracstudy.report.render;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.fracstudy.report.render.draw.Drawing;
import org.fracstudy.report.render.math.Formulas;
import org.fracstudy.report.render.math.LatexFormula;
import org.fracstudy.report.render.pdf.PdfDrawing;
import org.fracstudy.report.render.pdf.PdfFiles;
import org.fracstudy.report.render.text.Fonts;
import org.fracstudy.report.render.text.Typeface;
import org.fracstudy.study.files.Resources;

/**
 * Writes report-preamble.tex, with which any engine compiles the other LaTeX files. A letter or a formula that LaTeX may not know is
 * drawn as in our own PDF, on a page of report-drawn.pdf, so no font or package has to be installed for it.
 */
final class LatexPreamble {
    /** Every engine has the other Latin letters, and the usual punctuation. */
    private static final Pattern RARE = Pattern.compile("[ĦħĸĿŀŉŊŋŦŧ[^\\x00-\\x{17E}–—‘’“”„…•†‡€]]");

    private static final double EM = Formulas.POINTS_PER_EM;
    private static final double LETTER_HEIGHT = 0.7 * EM;
    private static final double LETTER_DEPTH = 0.2 * EM;

    private final Fonts fonts;
    private final List<PdfDrawing> pages = new ArrayList<>();

    private LatexPreamble(Fonts fonts) {
        this.fonts = fonts;
    }

    /** Adds it to the files, and puts pictures in place of the formulas that are marked for that. */
    static void addTo(SortedMap<String, byte[]> files, Formulas formulas, Fonts fonts, List<String> warnings) {
        var preamble = new LatexPreamble(fonts);
        var letters = new TreeSet<Integer>();
        var drawn = new HashMap<String, String>();
        files.replaceAll((path, bytes) -> {
            if (!path.endsWith(".tex") && !path.endsWith(".bib")) {
                return bytes;
            }
            String text = new String(bytes, StandardCharsets.UTF_8);
            RARE.matcher(text)
                    .results()
                    .forEach(letter -> letters.add(letter.group().codePointAt(0)));
            return path.endsWith(".bib")
                    ? bytes
                    : LatexFormula.DRAWN
                            .matcher(text)
                            .replaceAll(mark -> Matcher.quoteReplacement(drawn.computeIfAbsent(mark.group(), key -> {
                                String source = LatexFormula.source(mark);
                                warnings.add(
                                        "LaTeX may not take the formula `" + LatexFormula.oneLine(source)
                                                + "`, so its files show a picture of it. To keep it editable, write it as amsmath and amssymb take it.");
                                return preamble.page(
                                        formulas.drawing(source, mark.group(1).equals("D")));
                            })))
                            .getBytes(StandardCharsets.UTF_8);
        });
        String declarations = letters.stream().map(preamble::letter).collect(Collectors.joining());
        String text = Resources.text("/org/fracstudy/report/preamble.tex");
        if (!preamble.pages.isEmpty()) {
            text += Resources.text("/org/fracstudy/report/drawn.tex") + declarations;
            files.put("report-drawn.pdf", PdfFiles.figure(preamble.pages, (float) EM));
        }
        files.put("report-preamble.tex", text.getBytes(StandardCharsets.UTF_8));
    }

    private String letter(int code) {
        String letter = Character.toString(code);
        var label = new Drawing.Label(letter, Typeface.ROMAN, EM, 0, LETTER_HEIGHT, 0, false);
        String page =
                page(new Drawing(EM * fonts.width(letter), LETTER_HEIGHT + LETTER_DEPTH, LETTER_DEPTH, List.of(label)));
        // Chinese and Japanese have no spaces to break a line at.
        return String.format(
                Locale.ROOT,
                "\\fracstudyletter{%04X}{%s}{%s%s}\n",
                code,
                letter,
                page,
                Character.isIdeographic(code) ? "\\hskip0pt plus.1em\\relax" : "");
    }

    private String page(Drawing drawing) {
        pages.add(new PdfDrawing(drawing, fonts));
        return DoubleStream.of(drawing.width(), drawing.height() - drawing.depth(), drawing.depth())
                .mapToObj(points -> "{" + Drawing.length(points / EM) + "}")
                .collect(Collectors.joining("", "\\fracstudydrawn{" + pages.size() + "}", ""));
    }
}
