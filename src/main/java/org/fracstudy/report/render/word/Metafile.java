package org.fracstudy.report.render.word;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fracstudy.report.render.draw.Drawing;
import org.fracstudy.report.render.text.Fonts;

/**
 * Writes a drawing as an enhanced metafile, the vector format that every Word and LibreOffice reads. Letters become
 * outlines.
 */
public final class Metafile {
    /** Units to the point. */
    private static final int GRAIN = 20;

    private static final int HEADER_BYTES = 108;

    // The types of records, from Microsoft's [MS-EMF].
    private static final int POLY_LINE_TO_16 = 89;
    private static final int POLY_BEZIER_TO_16 = 88;
    private static final int END = 14;
    private static final int SET_FILL_MODE = 19;
    private static final int MOVE_TO = 27;
    private static final int SELECT_OBJECT = 37;
    private static final int CREATE_BRUSH = 39;
    private static final int DELETE_OBJECT = 40;
    private static final int BEGIN_PATH = 59;
    private static final int END_PATH = 60;
    private static final int CLOSE_FIGURE = 61;
    private static final int FILL_PATH = 62;
    private static final int STROKE_PATH = 64;
    private static final int CREATE_PEN = 95;

    /** A geometric pen with flat ends, and the bits that add a pattern of dashes. */
    private static final int PEN = 0x10200;

    private static final int DASHED = 7;
    private static final int NO_BRUSH = 0x80000005;
    private static final int NO_PEN = 0x80000008;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final int width;
    private final int height;
    private int records = 1;

    private Metafile(Drawing drawing) {
        width = (int) Math.ceil(drawing.width() * GRAIN);
        height = (int) Math.ceil(drawing.height() * GRAIN);
    }

    public static byte[] of(Drawing drawing, Fonts fonts) {
        var file = new Metafile(drawing);
        file.record(SELECT_OBJECT, NO_PEN);
        for (Drawing.Mark mark : drawing.marks()) {
            if (mark instanceof Drawing.Fill fill) {
                file.fill(fill.shape(), fill.rgb());
            } else if (mark instanceof Drawing.Stroke stroke) {
                file.stroke(stroke);
            } else if (mark instanceof Drawing.Label label) {
                file.fill(outline(label, fonts), 0);
            }
        }
        file.record(END, 0, 16, 20);
        return file.withHeader();
    }

    private static Shape outline(Drawing.Label label, Fonts fonts) {
        var place = AffineTransform.getTranslateInstance(label.x(), label.y());
        place.quadrantRotate(label.upwards() ? -1 : 0);
        place.scale(label.size(), label.size());
        place.translate(-label.anchor() * fonts.width(label.text(), label.typeface()), 0);
        var letters = new Path2D.Double();
        for (Fonts.FontRun run : fonts.runs(label.text(), label.typeface())) {
            run.text().codePoints().forEach(c -> {
                letters.append(run.face().outline(c).getPathIterator(place), false);
                place.translate(run.face().width(Character.toString(c)), 0);
            });
        }
        return letters;
    }

    private void fill(Shape shape, int rgb) {
        record(SET_FILL_MODE, shape.getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD ? 1 : 2);
        record(CREATE_BRUSH, 1, 0, colour(rgb), 0);
        paint(shape, FILL_PATH, NO_BRUSH);
    }

    private void stroke(Drawing.Stroke stroke) {
        float[] dashes = stroke.dashes();
        IntStream pen = IntStream.of(
                1,
                0,
                0,
                0,
                0,
                PEN | (dashes.length > 0 ? DASHED : 0),
                Math.max(1, units(stroke.width())),
                0,
                colour(stroke.rgb()),
                0,
                dashes.length);
        record(
                CREATE_PEN,
                IntStream.concat(
                                pen,
                                IntStream.range(0, Math.max(1, dashes.length))
                                        .map(i -> dashes.length == 0 ? 0 : units(dashes[i])))
                        .toArray());
        paint(stroke.shape(), STROKE_PATH, NO_PEN);
    }

    private void paint(Shape shape, int how, int afterwards) {
        record(SELECT_OBJECT, 1);
        record(BEGIN_PATH);
        trace(shape);
        record(END_PATH);
        record(how, 0, 0, width, height);
        record(SELECT_OBJECT, afterwards);
        record(DELETE_OBJECT, 1);
    }

    /** Neighbouring segments of one kind share a record. */
    private void trace(Shape shape) {
        var points = new ArrayList<Integer>();
        int pending = POLY_LINE_TO_16;
        double[] p = new double[6];
        double[] last = new double[2];
        for (PathIterator steps = shape.getPathIterator(null); !steps.isDone(); steps.next()) {
            int kind = steps.currentSegment(p);
            int type = kind == PathIterator.SEG_LINETO
                    ? POLY_LINE_TO_16
                    : kind == PathIterator.SEG_QUADTO || kind == PathIterator.SEG_CUBICTO ? POLY_BEZIER_TO_16 : 0;
            if (type != pending) {
                flush(pending, points);
                pending = type;
            }
            switch (kind) {
                case PathIterator.SEG_MOVETO -> record(MOVE_TO, units(p[0]), units(p[1]));
                case PathIterator.SEG_LINETO -> points.add(point(p[0], p[1]));
                case PathIterator.SEG_QUADTO ->
                    points.addAll(List.of(
                            point((last[0] + 2 * p[0]) / 3, (last[1] + 2 * p[1]) / 3),
                            point((p[2] + 2 * p[0]) / 3, (p[3] + 2 * p[1]) / 3),
                            point(p[2], p[3])));
                case PathIterator.SEG_CUBICTO ->
                    points.addAll(List.of(point(p[0], p[1]), point(p[2], p[3]), point(p[4], p[5])));
                default -> record(CLOSE_FIGURE);
            }
            System.arraycopy(
                    p, kind == PathIterator.SEG_CUBICTO ? 4 : kind == PathIterator.SEG_QUADTO ? 2 : 0, last, 0, 2);
        }
        flush(pending, points);
    }

    private void flush(int type, List<Integer> points) {
        if (!points.isEmpty()) {
            record(
                    type,
                    IntStream.concat(
                                    IntStream.of(0, 0, width, height, points.size()),
                                    points.stream().mapToInt(point -> point))
                            .toArray());
        }
        points.clear();
    }

    private static int point(double x, double y) {
        return units(y) << 16 | (units(x) & 0xFFFF);
    }

    private static int units(double points) {
        return (int) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, Math.round(points * GRAIN)));
    }

    private static int colour(int rgb) {
        return Integer.reverseBytes(rgb) >>> 8;
    }

    private void record(int type, int... fields) {
        ByteBuffer bytes = ByteBuffer.allocate(8 + 4 * fields.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(type).put(bytes.capacity()).put(fields);
        out.writeBytes(bytes.array());
        records++;
    }

    /** The device is a square of ten inches with a pixel for each unit. The frame is in hundredths of a millimetre. */
    private byte[] withHeader() {
        int side = 720 * GRAIN;
        ByteBuffer file = ByteBuffer.allocate(HEADER_BYTES + out.size()).order(ByteOrder.LITTLE_ENDIAN);
        file.asIntBuffer().put(new int[] {
            1,
            HEADER_BYTES,
            0,
            0,
            width,
            height,
            0,
            0,
            width * 25_400 / side,
            height * 25_400 / side,
            0x464D4520,
            0x10000,
            file.capacity(),
            records,
            2,
            0,
            0,
            0,
            side,
            side,
            254,
            254,
            0,
            0,
            0,
            254_000,
            254_000
        });
        return file.put(HEADER_BYTES, out.toByteArray()).array();
    }
}
