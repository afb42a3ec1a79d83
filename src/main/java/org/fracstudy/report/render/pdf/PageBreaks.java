package org.fracstudy.report.render.pdf;

import java.util.ArrayList;
import java.util.List;

/**
 * Fills pages as LaTeX does. A table or figure that does not fit floats to the top of a later page, and the text that
 * follows closes the gap. Tables keep their order, as do figures.
 */
final class PageBreaks {
    /** Text that runs over a page break is taken to lose this share of a page to whole lines. */
    private static final double LOSS = 0.05;
    /** A section, or anything that will break, does not start in less than this share of a page. */
    private static final double WORTH_STARTING = 0.2;

    /** The share of a page that looks wrong when left blank. */
    private static final double LARGE_GAP = 0.4;

    private final double page;
    private final List<Place> places = new ArrayList<>();
    private final List<PageItem> waiting = new ArrayList<>();
    private double used;
    private double spaceBelow;
    private boolean turned;

    enum Kind {
        SECTION,
        /** The heading of a section that no exhibit passes, such as the references. */
        CLOSING,
        /** Text that no exhibit passes, so that the figure of the first page comes before it. */
        CONTENTS,
        /** Stays with what follows: a subheading, or the lead into an equation. */
        LEAD,
        TEXT,
        /** Text that is not broken. */
        WHOLE,
        TABLE,
        FIGURE
    }

    /**
     * A block's margins and height.
     *
     * @param head the height of what every page of the block repeats, or of the whole block if it has no pieces
     * @param pieces the heights of the stretches between which a long table may break
     * @param slack how much height it can give up by shrinking
     */
    record PageItem(int index, Kind kind, double above, double head, List<Double> pieces, double below, double slack) {
        boolean floats() {
            return kind == Kind.TABLE || kind == Kind.FIGURE;
        }

        double height(int from, int to) {
            double height = head;
            for (double piece : pieces.subList(from, to)) {
                height += piece;
            }
            return height;
        }
    }

    /** A block, or a range of its pieces, in its final order and with the height that it gives up. */
    record Place(int index, int from, int to, boolean startsPage, boolean overflows, double shrink) {}

    private PageBreaks(double page) {
        this.page = page;
    }

    static List<Place> arrange(List<PageItem> blocks, double pageHeight) {
        var breaks = new PageBreaks(pageHeight);
        int start = 0;
        for (int end = 0; end < blocks.size(); end++) {
            Kind kind = blocks.get(end).kind();
            if ((kind != Kind.SECTION && kind != Kind.CLOSING && kind != Kind.LEAD) || end == blocks.size() - 1) {
                breaks.add(blocks.subList(start, end + 1), nextExhibit(blocks.subList(end + 1, blocks.size())));
                start = end + 1;
            }
        }
        breaks.flush();
        return breaks.places;
    }

    /** The height of the first exhibit among the blocks, if no heading comes before it. */
    private static double nextExhibit(List<PageItem> blocks) {
        return blocks.stream()
                .takeWhile(block -> block.kind() != Kind.SECTION && block.kind() != Kind.CLOSING)
                .filter(PageItem::floats)
                .findFirst()
                .map(block -> block.above() + block.height(0, block.pieces().size()))
                .orElse(0.0);
    }

    /** Adds blocks that stay together, which lead to an exhibit of some height. */
    private void add(List<PageItem> run, double exhibit) {
        PageItem first = run.get(0);
        if (run.size() == 1 && first.floats()) {
            waiting.add(first);
            release();
            return;
        }
        // Text runs ahead of waiting exhibits only if its own can join them on the next page.
        while (!waiting.isEmpty() && ahead() + exhibit / page > 1) {
            turn();
        }
        if (first.kind() == Kind.SECTION) {
            while (!waiting.isEmpty() && !mayStartSection()) {
                turn();
            }
        }
        if (first.kind() == Kind.CLOSING
                || first.kind() == Kind.CONTENTS
                || run.get(run.size() - 1).floats()) {
            flush();
        }
        while (used > 0 && !fits(run)) {
            turn();
        }
        run.forEach(this::place);
    }

    /**
     * A section may start ahead of exhibits that leave room for its own on the next page, or that fill that page if the
     * gap is large.
     */
    private boolean mayStartSection() {
        double gap = (page - used) / page;
        return gap >= LARGE_GAP || (gap >= WORTH_STARTING && ahead() <= 1 - LARGE_GAP);
    }

    /** The pages that the waiting exhibits fill. */
    private double ahead() {
        return waiting.stream()
                        .mapToDouble(block -> block.height(0, block.pieces().size()))
                        .sum()
                / page;
    }

    private boolean fits(List<PageItem> run) {
        double end = used;
        double below = spaceBelow;
        for (PageItem block : run) {
            end += Math.max(below, block.above()) + opening(block);
            below = block.below();
        }
        return end <= page;
    }

    /** The room that a block needs to start. Only long text breaks, since a forced break keeps the reckoning exact. */
    private double opening(PageItem block) {
        if (!block.pieces().isEmpty()) {
            return Math.max(WORTH_STARTING * page, block.height(0, 1));
        }
        double least = block.head() - block.slack();
        return block.kind() == Kind.TEXT || block.kind() == Kind.CONTENTS || least > page
                ? Math.min(least, WORTH_STARTING * page)
                : least;
    }

    private void place(PageItem block) {
        int from = 0;
        while (true) {
            double start = used == 0 ? 0 : used + Math.max(spaceBelow, block.above());
            int to = Math.min(from + 1, block.pieces().size());
            while (to < block.pieces().size() && start + block.height(from, to + 1) <= page) {
                to++;
            }
            double end = start + block.height(from, to);
            double shrink = Math.min(block.slack(), Math.max(0, end - page));
            used = shrink < block.slack() ? Math.min(end, page) : end - shrink;
            places.add(new Place(block.index(), from, to, turned, used > page, shrink));
            while (used > page) {
                used -= (1 - LOSS) * page;
            }
            spaceBelow = block.below();
            turned = to < block.pieces().size();
            if (!turned) {
                return;
            }
            used = 0;
            from = to;
        }
    }

    /** Places the waiting blocks that fit and are first of their kind. */
    private void release() {
        var blocked = new ArrayList<Kind>();
        for (PageItem block : List.copyOf(waiting)) {
            // A long table overtakes nothing, since what it passed would wait for all its pages.
            boolean free = block.pieces().isEmpty() ? !blocked.contains(block.kind()) : blocked.isEmpty();
            if (free && (used == 0 || fits(List.of(block)))) {
                waiting.remove(block);
                place(block);
            } else {
                blocked.add(block.kind());
            }
        }
    }

    private void turn() {
        used = 0;
        turned = true;
        release();
    }

    private void flush() {
        while (!waiting.isEmpty()) {
            turn();
        }
    }
}
