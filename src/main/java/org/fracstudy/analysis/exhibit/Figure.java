package org.fracstudy.analysis.exhibit;

import java.util.List;

/**
 * A grid of panels under one legend. Text inside a figure is plain Unicode. Layers with the same label look the same in
 * every panel.
 *
 * @param columns panels in each row of the grid
 */
public record Figure(String id, Text caption, List<Panel> panels, int columns, Scales scales, List<Text> notes)
        implements Exhibit {
    /** Whether it is a plot of one estimate, which a sentence gives better. */
    public boolean showsOneNumber() {
        int categories = 0;
        long points = 0;
        for (Panel panel : panels) {
            int own = panel.x().categories().size() + panel.y().categories().size();
            if (own == 0) {
                return false;
            }
            categories += own;
            for (Layer layer : panel.layers()) {
                points += layer instanceof Layer.Points dots ? dots.x().length : 0;
            }
        }
        return categories == 1 && points <= 1;
    }

    /** Which axes have one range in all panels. */
    public enum Scales {
        SHARED,
        SHARED_X,
        SHARED_Y,
        FREE,
        /** Free, with a unit as long on one axis as on the other, so that a circle is round. */
        ISOMETRIC
    }

    /** One plot. The title may be empty. Layers are drawn in order. */
    public record Panel(String title, Axis x, Axis y, List<Layer> layers) {}

    /** An axis. On one with categories, the value i stands for category i, counted from zero. */
    public record Axis(String label, Kind kind, List<String> categories) {
        /** What the values mean. A date is a count of days since 1970-01-01. */
        public enum Kind {
            LINEAR,
            LOGARITHMIC,
            COUNT,
            DATE,
            CATEGORY
        }

        public static Axis of(String label, Kind kind) {
            return new Axis(label, kind, List.of());
        }

        public static Axis linear(String label) {
            return of(label, Kind.LINEAR);
        }

        public static Axis count(String label) {
            return of(label, Kind.COUNT);
        }

        public static Axis categories(List<String> names) {
            return new Axis("", Kind.CATEGORY, names);
        }
    }
}
