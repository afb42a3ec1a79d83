package org.fracstudy.report.render.math;

import java.awt.Font;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.fracstudy.InputException;
import org.fracstudy.report.render.draw.Drawing;
import org.fracstudy.report.render.draw.Drawing.Mark;
import org.fracstudy.report.render.draw.RecordingGraphics;
import org.fracstudy.report.render.text.FaultyMarkup;
import org.fracstudy.report.render.text.TrueTypeFace;
import org.fracstudy.report.render.text.Typeface;
import org.scilab.forge.jlatexmath.Box;
import org.scilab.forge.jlatexmath.Char;
import org.scilab.forge.jlatexmath.DefaultTeXFont;
import org.scilab.forge.jlatexmath.FontInfo;
import org.scilab.forge.jlatexmath.JMathTeXException;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;

/**
 * Lays out formulas with JLaTeXMath. Letters and digits are swapped for those of the body's font, as LaTeX's mathptmx
 * does. JLaTeXMath is given fonts that are only names, so that AWT never loads one and no system font is needed.
 */
final class TexEngine implements BiFunction<String, Boolean, Drawing> {
    /** The font size of the drawings. */
    static final double POINTS_PER_EM = 10;

    private static final String FOLDER = "/org/scilab/forge/jlatexmath/";
    /** Commands that read files, use system fonts, or change how later formulas are set. */
    private static final Pattern REFUSED = Pattern.compile(
            "\\\\(includegraphics|jlm[A-Za-z]*|(re)?new(command|environment)|Declare[A-Za-z]*|magnification|definecolor"
                    + "|makeatletter)|\\^\\^");

    private final Map<Integer, FontInfo> fonts = new HashMap<>();
    /** By font name and character code. */
    private final Map<String, Substitute> substitutes = new HashMap<>();

    private record Substitute(Typeface typeface, char character, double shift) {}

    /** Only {@link IsolatedTex} makes one, since this changes the static state of the library. */
    TexEngine() {
        new TeXFormula();
        var tex = new DefaultTeXFont(1);
        try {
            for (Object value : ((Map<?, ?>) field("fonts").get(null)).values()) {
                var info = (FontInfo) value;
                field("font").set(info, new Font(FOLDER + field("path").get(info), Font.PLAIN, 1));
                fonts.put(info.getId(), info);
            }
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("This version of JLaTeXMath keeps its fonts elsewhere", e);
        }
        DefaultTeXFont roman = new DefaultTeXFont(1, false, true, false, false, false);
        for (char c = '0'; c <= 'z'; c++) {
            if (Character.isLetterOrDigit(c)) {
                substitute(tex.getDefaultChar(c, 0), c, Character.isLetter(c));
                substitute(roman.getDefaultChar(c, 0), c, false);
            }
        }
        Symbols.GREEK.forEach((name, letter) ->
                substitute(tex.getChar(name, 0), letter.charAt(0), Character.isLowerCase(letter.charAt(0))));
    }

    private static Field field(String name) throws NoSuchFieldException {
        Field field = FontInfo.class.getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }

    private void substitute(Char original, char character, boolean italic) {
        Typeface typeface = italic ? Typeface.ITALIC : Typeface.ROMAN;
        FontInfo info = fonts.get(original.getFontCode());
        if (info == null || typeface.face().glyph(character) == 0) {
            return;
        }
        Rectangle2D ink = ShapeBounds.of(typeface.face().outline(character));
        double shift = italic ? Math.max(0.02, -ink.getMinX()) : 0;
        double width = typeface.face().width(String.valueOf(character)) + shift;
        double overhang = Math.max(0, ink.getMaxX() + shift - width + (italic ? 0.02 : 0));
        info.setMetrics(original.getChar(), new float[] {
            (float) width, (float) -ink.getMinY(), (float) Math.max(0, ink.getMaxY()), (float) overhang
        });
        substitutes.put(original.getFont().getName() + original.getChar(), new Substitute(typeface, character, shift));
    }

    /** JLaTeXMath keeps its state in static fields, so formulas are drawn one at a time. */
    @Override
    public synchronized Drawing apply(String latex, Boolean displayed) {
        var refused = REFUSED.matcher(latex);
        if (refused.find()) {
            throw mistake(latex, refused.group() + " is not available in a report");
        }
        String respelled = respelled(latex);
        respelled.codePoints().filter(c -> c > 0xFF).findFirst().ifPresent(c -> {
            throw mistake(latex, "write " + Character.toString(c) + " as a LaTeX command, or outside the formula");
        });
        try {
            Box box = new TeXFormula(respelled)
                    .createTeXIcon(
                            displayed ? TeXConstants.STYLE_DISPLAY : TeXConstants.STYLE_TEXT, (float) POINTS_PER_EM)
                    .getBox();
            var marks = new ArrayList<Mark>();
            RecordingGraphics recorder = new GlyphRecorder(marks);
            recorder.scale(POINTS_PER_EM, POINTS_PER_EM);
            box.draw(recorder, 0, box.getHeight());
            return new Drawing(
                    POINTS_PER_EM * Math.max(box.getWidth(), 0.01),
                    POINTS_PER_EM * Math.max(box.getHeight() + box.getDepth(), 0.01),
                    POINTS_PER_EM * box.getDepth(),
                    List.copyOf(marks));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (RuntimeException e) {
            boolean explained = e instanceof JMathTeXException;
            throw mistake(latex, explained ? String.valueOf(e.getMessage()) : "check its braces and arguments");
        }
    }

    /** JLaTeXMath sets the columns of cases with no gap, prints the star of an operator and the options of rows, and lacks some names. */
    private static String respelled(String latex) {
        return latex.replace("\\begin{cases}", "\\left\\{\\begin{array}{ll}")
                .replace("\\end{cases}", "\\end{array}\\right.")
                .replaceAll("\\\\[lr]([vV]ert)(?![a-zA-Z])", "\\\\$1")
                .replaceAll("\\\\pounds(?![a-zA-Z])", "£")
                .replaceAll(
                        "(\\\\\\\\|\\\\begin\\{(?:aligned|gathered|array)\\})\\[(?:-?[\\d.]+ ?[a-z]{2}|[tbc])\\]", "$1")
                .replace("{split}", "{aligned}")
                .replace("—", "{\\textemdash}")
                .replace("€", "{\\euro}")
                .replace('’', '\'')
                .replace("–", "{\\textendash}")
                .replaceAll("\\\\operatorname\\*\\s*(\\{[^{}]*\\})", "\\\\mathop{\\\\mathrm$1}");
    }

    static InputException mistake(String latex, String reason) {
        return FaultyMarkup.mistake(latex.strip(), "The formula `" + latex.strip() + "` cannot be typeset: " + reason);
    }

    private final class GlyphRecorder extends RecordingGraphics {
        private final List<Mark> marks;

        GlyphRecorder(List<Mark> marks) throws IOException {
            super(marks);
            this.marks = marks;
        }

        @Override
        public void drawString(String text, int x, int y) {
            double em = TeXFormula.FONT_SCALE_FACTOR;
            Substitute substitute = substitutes.get(getFont().getName() + text);
            if (substitute == null) {
                var outline = TrueTypeFace.builtIn(getFont().getName()).outline(text.charAt(0));
                fill(AffineTransform.getScaleInstance(em, em).createTransformedShape(outline));
                return;
            }
            AffineTransform place = getTransform();
            double size = em * place.getScaleY();
            marks.add(new Drawing.Label(
                    String.valueOf(substitute.character()),
                    substitute.typeface(),
                    size,
                    place.getTranslateX() + size * substitute.shift(),
                    place.getTranslateY(),
                    0,
                    false));
        }

        @Override
        public void drawGlyphVector(GlyphVector glyphs, float x, float y) {
            throw new UnsupportedOperationException("a system font");
        }
    }
}
