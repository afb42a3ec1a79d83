package org.fracstudy.report.render.pdf;

import static org.fracstudy.report.render.draw.Drawing.length;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.fracstudy.report.render.draw.Drawing;
import org.fracstudy.report.render.draw.Drawing.Fill;
import org.fracstudy.report.render.draw.Drawing.Label;
import org.fracstudy.report.render.draw.Drawing.Stroke;
import org.fracstudy.report.render.text.Fonts;
import org.fracstudy.report.render.text.TrueTypeFace;

/** A drawing as compressed PDF operators. They are written once, and serve the report and the figure's own file. */
public final class PdfDrawing extends PdfGraphic {
    /** Italic letters and strokes may reach a little beyond a drawing's box. */
    private static final float OVERHANG = 4;

    private final Drawing drawing;
    private final List<TrueTypeFace> faces = new ArrayList<>();
    private final List<Fonts.FontRun> runs = new ArrayList<>();
    private final byte[] operators;

    public PdfDrawing(Drawing drawing, Fonts fonts) {
        this.drawing = drawing;
        var out = new StringBuilder("1 0 0 -1 0 " + length(drawing.height()) + " cm 1 j 0 J\n");
        for (Drawing.Mark mark : drawing.marks()) {
            if (mark instanceof Fill fill) {
                out.append(colour(fill.rgb())).append("rg\n");
                path(out, fill.shape(), "f\n");
            } else if (mark instanceof Stroke stroke) {
                out.append(colour(stroke.rgb()) + "RG " + length(stroke.width()) + " w [");
                for (float dash : stroke.dashes()) {
                    out.append(length(dash)).append(' ');
                }
                path(out.append("] 0 d\n"), stroke.shape(), "S\n");
            } else if (mark instanceof Label label) {
                text(out, label, fonts);
            }
        }
        operators = out.toString().getBytes(StandardCharsets.US_ASCII);
    }

    Drawing drawing() {
        return drawing;
    }

    private static String colour(int rgb) {
        return length((rgb >> 16) / 255.0) + " " + length(((rgb >> 8) & 0xFF) / 255.0) + " "
                + length((rgb & 0xFF) / 255.0) + " ";
    }

    private static void path(StringBuilder out, Shape shape, String paint) {
        double[] p = new double[6];
        double x = 0;
        double y = 0;
        int start = out.length();
        for (PathIterator steps = shape.getPathIterator(null); !steps.isDone(); steps.next()) {
            int kind = steps.currentSegment(p);
            if (kind == PathIterator.SEG_QUADTO) {
                p = new double[] {
                    (x + 2 * p[0]) / 3, (y + 2 * p[1]) / 3, (p[2] + 2 * p[0]) / 3, (p[3] + 2 * p[1]) / 3, p[2], p[3]
                };
            }
            int count = kind == PathIterator.SEG_CLOSE ? 0 : kind <= PathIterator.SEG_LINETO ? 2 : 6;
            for (int i = 0; i < count; i += 2) {
                x = p[i];
                y = p[i + 1];
                Drawing.appendHundredths(out, Math.round(100 * x)).append(' ');
                Drawing.appendHundredths(out, Math.round(100 * y)).append(' ');
            }
            out.append("mlcch".charAt(kind)).append('\n');
        }
        out.append(out.length() > start ? paint : "");
    }

    private void text(StringBuilder out, Label label, Fonts fonts) {
        double back = label.anchor() * label.size() * fonts.width(label.text(), label.typeface());
        out.append("0 0 0 rg BT ")
                .append(
                        label.upwards()
                                ? "0 -1 -1 0 " + length(label.x()) + " " + length(label.y() + back)
                                : "1 0 0 -1 " + length(label.x() - back) + " " + length(label.y()))
                .append(" Tm");
        for (Fonts.FontRun run : fonts.runs(label.text(), label.typeface())) {
            if (!faces.contains(run.face())) {
                faces.add(run.face());
            }
            runs.add(run);
            out.append(" /F" + faces.indexOf(run.face()) + " " + length(label.size()) + " Tf <");
            // PDFBox keeps a font's glyph numbers as the character codes of its subset.
            run.text()
                    .codePoints()
                    .forEach(c -> out.append(
                            HexFormat.of().toHexDigits((short) run.face().glyph(c))));
            out.append("> Tj");
        }
        out.append(" ET\n");
    }

    PDResources resources(EmbeddedFonts embedding) throws IOException {
        var resources = new PDResources();
        for (int i = 0; i < faces.size(); i++) {
            resources.put(COSName.getPDFName("F" + i), embedding.font(faces.get(i)));
        }
        for (Fonts.FontRun run : runs) {
            PDType0Font font = embedding.font(run.face());
            run.text().codePoints().forEach(font::addToSubset);
        }
        return resources;
    }

    byte[] operators() {
        return operators;
    }

    @Override
    PDFormXObject form(EmbeddedFonts embedding, double width) throws IOException {
        double scale = width / drawing.width();
        var form = new PDFormXObject(embedding.document());
        PdfFiles.compress(form.getCOSObject(), operators);
        form.setResources(resources(embedding));
        form.setBBox(new PDRectangle(
                -OVERHANG, -OVERHANG, (float) drawing.width() + 2 * OVERHANG, (float) drawing.height() + 2 * OVERHANG));
        form.setMatrix(AffineTransform.getScaleInstance(scale, scale));
        return form;
    }
}
