package org.fracstudy.report.render.text;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.HorizontalMetricsTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.fracstudy.work.Cache;

/** One TrueType font. It is read with FontBox, because AWT's metrics depend on the system's FreeType. */
public final class TrueTypeFace {
    private static final Cache<String, TrueTypeFace> BUILT_IN = new Cache<>();

    private final byte[] bytes;
    private final TrueTypeFont font;
    private final CmapLookup glyphs;
    private final HorizontalMetricsTable metrics;
    private final double unitsPerEm;

    public TrueTypeFace(byte[] bytes) throws IOException {
        this.bytes = bytes;
        font = open();
        glyphs = font.getUnicodeCmapLookup(false);
        metrics = font.getHorizontalMetrics();
        unitsPerEm = font.getUnitsPerEm();
    }

    /** The font at an absolute path among the program's resources. */
    public static TrueTypeFace builtIn(String resource) {
        return BUILT_IN.get(resource, () -> {
            try (InputStream in = Objects.requireNonNull(TrueTypeFace.class.getResourceAsStream(resource), resource)) {
                return new TrueTypeFace(in.readAllBytes());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** A copy for one thread's use. It has no ligatures, which spoil copied text. */
    public TrueTypeFont open() throws IOException {
        TrueTypeFont copy = new TTFParser().parse(new RandomAccessReadBuffer(bytes));
        copy.setEnableGsub(false);
        return copy;
    }

    /** The glyph's number, or zero if the font has none. */
    public int glyph(int codePoint) {
        return glyphs.getGlyphId(codePoint);
    }

    /** The advance width in ems. */
    public double width(String text) {
        int units = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            units += metrics.getAdvanceWidth(glyph(text.codePointAt(i)));
        }
        return units / unitsPerEm;
    }

    /** The outline in ems, with y pointing down from the baseline. */
    public synchronized Shape outline(int codePoint) {
        try {
            GlyphData data = font.getGlyph().getGlyph(glyph(codePoint));
            return data == null
                    ? new Path2D.Double()
                    : AffineTransform.getScaleInstance(1 / unitsPerEm, -1 / unitsPerEm)
                            .createTransformedShape(data.getPath());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
