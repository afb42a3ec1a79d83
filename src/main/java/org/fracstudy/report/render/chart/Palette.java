package org.fracstudy.report.render.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.fracstudy.analysis.exhibit.Figure;
import org.fracstudy.analysis.exhibit.Layer;

/**
 * The look of each label in a figure. Hues follow Okabe and Ito's set for colour-blind readers. Neighbours in the list
 * also differ in lightness, dashes and marker, so that they stay apart in greyscale.
 */
final class Palette {
    static final Color AXIS = new Color(0x333333);

    private static final int[] COLOURS = {0x12355B, 0xD55E00, 0x56B4E9, 0x007A59, 0xE69F00, 0x9C4A82, 0x000000, 0x8C8C8C
    };
    private static final float[][] DASHES = {
        {}, {4, 1.6f}, {1.2f, 1.2f}, {5, 1.4f, 1.2f, 1.4f}, {2.4f, 1}, {8, 2}, {1, 2.2f}, {4, 1.2f, 1, 1.2f, 1, 1.2f}
    };
    private static final float[][] RULE_DASHES = {{3, 2}, {1, 1.5f}, {6, 1.5f, 1, 1.5f}, {7, 3}};
    private static final int[] SHADES = {0xD9E2EC, 0xB4C5D8, 0xF3D9C0, 0xC9C9C9};
    private static final Color QUIET = new Color(0x8C8C8C);
    /** Dashes are lost in a line of more points than this. */
    private static final int DENSE = 600;
    /** So many solid lines differ enough in lightness. */
    private static final int SOLID = 3;

    private final List<Layer> layers;
    private final List<String> series;
    private final List<String> shades;
    private final List<String> rules;

    Palette(Figure figure) {
        layers = figure.panels().stream()
                .flatMap(panel -> panel.layers().stream())
                .toList();
        series = labels(Palette::isSeries);
        shades = labels(layer -> isShade(layer) && !series.contains(layer.label()));
        rules = labels(layer -> layer instanceof Layer.Rule);
    }

    private List<String> labels(Predicate<Layer> kind) {
        return layers.stream()
                .filter(kind)
                .map(Layer::label)
                .filter(label -> !label.isEmpty())
                .distinct()
                .toList();
    }

    static boolean isSeries(Layer layer) {
        return layer instanceof Layer.Line || layer instanceof Layer.Points || layer instanceof Layer.Stems;
    }

    static boolean isShade(Layer layer) {
        return layer instanceof Layer.Band || layer instanceof Layer.Region;
    }

    /** The labels of the legend, series first. */
    List<String> legend() {
        return List.of(series, shades, rules).stream()
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /**
     * How far a series is moved off the line of its category, so that equal values do not hide each other. Nothing
     * moves if the figure has placed its points between categories itself.
     */
    double nudge(Layer layer) {
        boolean onLines = layers.stream()
                .filter(Palette::isSeries)
                .allMatch(other -> !other.label().isEmpty()
                        && Arrays.stream(Extent.values(other, false))
                                .allMatch(y -> Double.isNaN(y) || y == Math.rint(y)));
        return onLines && series.size() > 1 ? 0.4 * series.indexOf(layer.label()) / (series.size() - 1) - 0.2 : 0;
    }

    List<Layer> layersOf(String label) {
        return layers.stream().filter(layer -> layer.label().equals(label)).toList();
    }

    Color colour(Layer layer) {
        int index = series.indexOf(layer.label());
        if (layer instanceof Layer.Rule) {
            return layer.label().isEmpty() ? QUIET : AXIS;
        } else if (isShade(layer)) {
            return index >= 0
                    ? tint(COLOURS[index % COLOURS.length], 0.2)
                    : new Color(SHADES[Math.max(0, shades.indexOf(layer.label())) % SHADES.length]);
        }
        return index < 0 && !series.isEmpty() ? QUIET : new Color(COLOURS[Math.max(0, index) % COLOURS.length]);
    }

    BasicStroke stroke(Layer layer) {
        if (layer instanceof Layer.Rule) {
            int index = rules.indexOf(layer.label());
            return index < 0 ? stroke(0.4) : stroke(0.55, RULE_DASHES[index % RULE_DASHES.length]);
        }
        int index = Math.max(0, series.indexOf(layer.label()));
        boolean dense = (layer.label().isEmpty() ? List.of(layer) : layersOf(layer.label()))
                .stream().anyMatch(other -> other instanceof Layer.Line line && isRough(line.y()));
        // The shift gives each further round of colours other dashes.
        float[] dashes = DASHES[(index + index / COLOURS.length) % DASHES.length];
        return dense ? stroke(0.45, index < SOLID ? DASHES[0] : dashes) : stroke(index == 2 ? 1.3 : 0.95, dashes);
    }

    /** Whether a long line turns so often that it reads as a texture. */
    private static boolean isRough(double[] y) {
        int turns = 0;
        for (int t = 2; t < y.length; t++) {
            turns += (y[t] - y[t - 1]) * (y[t - 1] - y[t - 2]) < 0 ? 1 : 0;
        }
        return turns > DENSE / 4;
    }

    static BasicStroke stroke(double width, float... dashes) {
        return new BasicStroke(
                (float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes.length == 0 ? null : dashes, 0);
    }

    /** A marker around the origin: a disc, then polygons of three or four corners in various turns. */
    Shape marker(Layer layer, double radius) {
        int index = Math.max(0, series.indexOf(layer.label())) % 7;
        if (index == 0) {
            return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
        }
        int corners = index == 1 || index == 3 ? 4 : 3;
        double turn = new double[] {0, 0.125, 0.75, 0, 0.25, 0, 0.5}[index];
        double reach = radius * (corners == 3 ? 1.4 : 1.25);
        var polygon = new Path2D.Double();
        for (int i = 0; i < corners; i++) {
            double angle = 2 * Math.PI * (turn + (double) i / corners);
            Contours.extend(polygon, i == 0, reach * StrictMath.cos(angle), reach * StrictMath.sin(angle));
        }
        polygon.closePath();
        return polygon;
    }

    /** The shade above a contour level, where level −1 is the ground. */
    static Color shade(int level, int levels) {
        return tint(0x2B5C8F, 0.06 + 0.8 * (level + 1) / Math.max(levels, 1));
    }

    private static Color tint(int rgb, double strength) {
        int mixed = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            mixed |= (int) Math.round(255 - strength * (255 - ((rgb >> shift) & 0xFF))) << shift;
        }
        return new Color(mixed);
    }
}
