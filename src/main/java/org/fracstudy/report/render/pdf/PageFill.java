package org.fracstudy.report.render.pdf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Pages filled up to some point. It never changes, so that many ways to go on can share it.
 *
 * @param page the height of a page
 * @param turns how many pages are complete
 * @param used the height that is taken on the last page
 * @param below the margin under the last block
 * @param blemish what the blank space and the breaks of the complete pages cost
 */
record PageFill(
        double page,
        int turns,
        double used,
        double below,
        double blemish,
        @Nullable Placed last) {
    /** A block that is higher than a page and has no pieces is taken to lose this share of each page. */
    private static final double LOSS = 0.05;
    /** A page with more than this share blank looks unfinished. */
    private static final double LARGE_GAP = 0.22;

    /** Kept free at the foot of a page, in points, for rounding. */
    static final double SPARE = 3;

    /** The costs of a break in text, of one in a table or the contents, of a last line alone, and of shrinking by a page. */
    private static final double BROKEN_TEXT = 0.2;

    private static final double BROKEN = 8;
    private static final double WIDOW = 8;
    private static final double SHRUNK = 10;

    /** A block, or a range of a table's pieces, in its final order and with the height that it gives up. */
    record Place(int index, int from, int to, boolean startsPage, boolean overflows, double shrink) {}

    /** A list of places, from the last. */
    record Placed(Place place, @Nullable Placed before) {}

    static PageFill empty(double page) {
        return new PageFill(page, 0, 0, 0, 0, null);
    }

    /** The top of the next page. */
    PageFill turned() {
        double gap = Math.max(0, 1 - used / page);
        return new PageFill(page, turns + 1, 0, 0, blemish + 50 * gap * gap + (gap > LARGE_GAP ? 6 : 0), last);
    }

    /** Whether blocks that stay together can start on this page. */
    boolean fits(List<PageItem> run) {
        double end = used;
        double margin = below;
        for (PageItem block : run) {
            double least = block.height(0, Math.min(1, block.pieces().size())) - block.slack();
            end += Math.max(margin, block.above()) + (least > page ? LARGE_GAP * page : least);
            margin = block.below();
        }
        return used == 0 || end <= page;
    }

    PageFill with(PageItem block) {
        int count = block.pieces().size();
        PageFill fill = this;
        int from = 0;
        while (true) {
            double start = fill.used == 0 ? 0 : fill.used + Math.max(fill.below, block.above());
            int to = Math.min(from + 1, count);
            double end = start + block.height(from, to);
            while (to < count && end + block.pieces().get(to) <= page) {
                end += block.pieces().get(to++);
            }
            boolean widow =
                    !block.floats() && to == count - 1 && end + block.pieces().get(to) / 2 <= page + SPARE;
            fill = fill.with(block, from, to, end, widow ? WIDOW : 0);
            if (to == count) {
                return fill;
            }
            fill = fill.turned();
            from = to;
        }
    }

    private PageFill with(PageItem block, int from, int to, double end, double flaw) {
        double shrink = Math.min(block.slack(), Math.max(0, end - page));
        double foot = shrink < block.slack() ? Math.min(end, page) : end - shrink;
        var place = new Place(block.index(), from, to, used == 0 && turns > 0, foot > page, shrink);
        int pages = turns;
        while (foot > page) {
            foot -= (1 - LOSS) * page;
            pages++;
        }
        double cost = flaw
                + SHRUNK * shrink / page
                + (from == 0 ? 0 : block.kind() == PageItem.Kind.TEXT ? BROKEN_TEXT : BROKEN);
        // The renderer breaks text by itself, where its pieces end.
        Placed placed = from == 0 || block.floats() ? new Placed(place, last) : last;
        return new PageFill(page, pages, foot, block.below(), blemish + cost, placed);
    }

    List<Place> places() {
        var places = new ArrayList<Place>();
        for (Placed each = last; each != null; each = each.before()) {
            places.add(each.place());
        }
        Collections.reverse(places);
        return places;
    }
}
