package org.fracstudy.report.render.math;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;

/**
 * The bounds of a curved shape. Shape.getBounds2D counted control points until JDK 19, so it is given straight lines.
 */
final class ShapeBounds {
    private static final double FLATNESS = 0.002;

    private ShapeBounds() {}

    static Rectangle2D of(Shape shape) {
        var polygon = new Path2D.Double();
        polygon.append(shape.getPathIterator(null, FLATNESS), false);
        return polygon.getBounds2D();
    }
}
