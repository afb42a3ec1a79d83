package org.fracstudy.report.render.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * A table that runs over pages. It breaks between panels, and within those that are long. Each page repeats the
 * caption, the header and the heading of a broken panel.
 */
final class LongTable {
    /** A panel up to this height, in points, stays whole. */
    private static final double SHORT_PANEL = 150;
    /** The room for a repeated panel heading, and for the word that a caption gains. */
    private static final double REPEATS = 20;

    /** The fewest rows that open or end a table on a page of their own. */
    private static final int FEWEST_ROWS = 5;

    private final Element frame;
    private final List<Element> rows;
    /** The first row of each piece, and then the number of rows. */
    private final List<Integer> starts = new ArrayList<>();

    private final List<Double> pieces = new ArrayList<>();
    private final double head;

    /**
     * Takes the rows out of an exhibit.
     *
     * @param edges the distance from the exhibit's top to the top of each row, then to the last row's foot
     */
    LongTable(Element exhibit, double[] edges, double height) {
        frame = exhibit;
        rows = List.copyOf(exhibit.expectFirst("tbody").children());
        exhibit.expectFirst("tbody").empty();
        int first = 0;
        for (int end = 1; end <= rows.size(); end++) {
            if (end == rows.size() || isHeading(end)) {
                starts.add(first);
                boolean breakable = edges[end] - edges[first] > SHORT_PANEL;
                for (int row = first + 3; breakable && row < end - 1; row++) {
                    // A row with a blank stub belongs with the one above it.
                    if (rows.get(row).child(0).hasText()
                            || edges[row] - edges[starts.get(starts.size() - 1)] > SHORT_PANEL) {
                        starts.add(row);
                    }
                }
                first = end;
            }
        }
        starts.removeIf(row -> row > 0 && (dataRows(0, row) < FEWEST_ROWS || dataRows(row, rows.size()) < FEWEST_ROWS));
        starts.add(rows.size());
        edges[rows.size()] = height; // The notes stay with the last rows.
        for (int i = 1; i < starts.size(); i++) {
            pieces.add(edges[starts.get(i)] - edges[starts.get(i - 1)]);
        }
        head = edges[0] + REPEATS;
    }

    private long dataRows(int from, int to) {
        return IntStream.range(from, to)
                .filter(row -> !isHeading(row))
                .limit(FEWEST_ROWS)
                .count();
    }

    private boolean isHeading(int row) {
        return rows.get(row).hasClass("panel");
    }

    double head() {
        return head;
    }

    List<Double> pieces() {
        return pieces;
    }

    /** The exhibit with a range of its pieces. */
    Element page(int from, int to) {
        Element page = frame.clone();
        Element body = page.expectFirst("tbody");
        int first = starts.get(from);
        Element heading = isHeading(first) ? null : headingAbove(first);
        if (heading != null) {
            body.appendChild(heading.clone()).expectFirst("th").appendText(" (continued)");
        }
        body.appendChildren(rows.subList(first, starts.get(to)));
        if (from > 0 && page.removeAttr("id").selectFirst(".continued") == null) {
            page.expectFirst(".caption").append(" <span class=\"continued\">(continued)</span>");
        }
        if (to < pieces.size()) {
            page.select(".notes").remove();
        }
        return page;
    }

    private @Nullable Element headingAbove(int row) {
        int above = row;
        while (above >= 0 && !isHeading(above)) {
            above--;
        }
        return above < 0 ? null : rows.get(above);
    }
}
