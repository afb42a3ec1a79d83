package org.fracstudy.report.render.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fracstudy.report.render.pdf.PageFill.Place;
import org.fracstudy.report.render.pdf.PageItem.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Chooses where tables and figures stand and where pages end, for the whole report at once. Text keeps its order, as do
 * tables and figures. A beam search merges the three, and weighs blank space against an exhibit's distance from its text.
 */
final class PageBreaks {
    /** The cost of an exhibit that comes one, two, or more pages after its text. A page half blank costs 18. */
    private static final double[] LATE = {0.7, 5, 9};

    private static final double PASSES_TEXT = 0.1;
    private static final double PASSES_SECTION = 2;
    /** The summary keeps its figure on the first page if there is room. */
    private static final double PASSES_CONTENTS = 35;

    private static final double OUT_OF_TURN = 0.8;
    /** The cost of what is done only where nothing else can be. */
    private static final double FORBIDDEN = 1000;

    private static final int BEAM = 250;
    /** A layout that costs this much more than the best of its length is given up. */
    private static final double HOPELESS = 45;
    /** Layouts of the same blocks that end within one such part of a page are taken to go on alike. */
    private static final int PARTS = 50;

    /** The text, in runs of blocks that stay together. A heading that has no text takes its exhibit along. */
    private final List<List<PageItem>> runs = new ArrayList<>();

    private final List<PageItem> tables = new ArrayList<>();
    private final List<PageItem> figures = new ArrayList<>();

    /** For each complete page from the last, the index of the first block of text that it did not reach. */
    private record Turn(int reached, @Nullable Turn before) {}

    /** The start of a layout, with so many runs, tables and figures. */
    private record Layout(
            int run,
            int table,
            int figure,
            PageFill fill,
            @Nullable Turn turn,
            double strain) {
        double cost() {
            return strain + fill.blemish();
        }
    }

    private PageBreaks(List<PageItem> blocks) {
        int start = 0;
        for (int end = 0; end < blocks.size(); end++) {
            PageItem block = blocks.get(end);
            if (block.floats() && start == end) {
                (block.kind() == Kind.TABLE ? tables : figures).add(block);
                start = end + 1;
            } else if (!block.leads() || end == blocks.size() - 1) {
                runs.add(blocks.subList(start, end + 1));
                start = end + 1;
            }
        }
    }

    static List<Place> arrange(List<PageItem> blocks, double pageHeight) {
        return new PageBreaks(blocks).search(pageHeight);
    }

    private List<Place> search(double page) {
        List<Layout> beam = List.of(new Layout(0, 0, 0, PageFill.empty(page), null, 0));
        for (int step = runs.size() + tables.size() + figures.size(); step > 0; step--) {
            var longer = new LinkedHashMap<Long, Layout>();
            beam.forEach(layout -> extend(layout, longer));
            List<Layout> sorted = longer.values().stream()
                    .sorted(Comparator.comparingDouble(Layout::cost))
                    .toList();
            beam = sorted.stream()
                    .limit(BEAM)
                    .filter(layout -> layout.cost() <= sorted.get(0).cost() + HOPELESS)
                    .toList();
        }
        return beam.get(0).fill().places();
    }

    /** Adds the next run of text, the next table or the next figure, on the same page and on a new one. */
    private void extend(Layout layout, Map<Long, Layout> longer) {
        int table = index(tables, layout.table());
        int figure = index(figures, layout.figure());
        int reached = reached(layout);
        if (layout.run() < runs.size()) {
            List<PageItem> run = runs.get(layout.run());
            int waiting = waiting(tables, layout.table(), reached) + waiting(figures, layout.figure(), reached);
            boolean closes =
                    run.get(0).kind() == Kind.CLOSING || run.get(run.size() - 1).floats();
            if (waiting == 0 || !closes) {
                double each = switch (run.get(0).kind()) {
                    case CONTENTS -> PASSES_CONTENTS;
                    case SECTION -> PASSES_SECTION;
                    default -> run.size() * PASSES_TEXT;
                };
                add(layout, run, 1, 0, waiting * each, longer);
            }
        }
        if (layout.table() < tables.size()) {
            addExhibit(layout, tables.get(layout.table()), figure, longer);
        }
        if (layout.figure() < figures.size()) {
            addExhibit(layout, figures.get(layout.figure()), table, longer);
        }
    }

    private void addExhibit(Layout layout, PageItem exhibit, int otherKind, Map<Long, Layout> longer) {
        int reached = reached(layout);
        if (exhibit.mention() < reached) {
            boolean splitsSentence =
                    layout.run() < runs.size() && runs.get(layout.run()).get(0).continues();
            double cost = (exhibit.index() > Math.min(reached, otherKind) ? OUT_OF_TURN : 0)
                    + (splitsSentence ? FORBIDDEN : 0);
            add(layout, List.of(exhibit), 0, exhibit.kind() == Kind.TABLE ? 1 : 0, cost, longer);
        }
    }

    private void add(Layout layout, List<PageItem> blocks, int run, int table, double cost, Map<Long, Layout> longer) {
        if (layout.fill().fits(blocks)) {
            keep(placed(layout, blocks, run, table, cost), longer);
        }
        if (layout.fill().used() > 0) {
            // An exhibit of the summary that misses the summary's page follows the contents.
            boolean aboveContents = run == 0
                    && layout.run() < runs.size()
                    && runs.get(layout.run()).get(0).kind() == Kind.CONTENTS;
            Layout turned = afterTurns(layout, layout.fill().turned(), layout.fill());
            keep(placed(turned, blocks, run, table, cost + (aboveContents ? FORBIDDEN : 0)), longer);
        }
    }

    private Layout placed(Layout layout, List<PageItem> blocks, int run, int table, double cost) {
        PageFill fill = layout.fill();
        for (PageItem block : blocks) {
            fill = fill.with(block);
        }
        var next = new Layout(
                layout.run() + run,
                layout.table() + table,
                layout.figure() + 1 - run - table,
                fill,
                layout.turn(),
                layout.strain() + cost);
        return afterTurns(next, fill, layout.fill());
    }

    /** Charges the exhibits that still wait for each page that ends between two fills. */
    private Layout afterTurns(Layout layout, PageFill fill, PageFill earlier) {
        Turn turn = layout.turn();
        double strain = layout.strain();
        for (int page = earlier.turns(); page < fill.turns(); page++) {
            turn = new Turn(reached(layout), turn);
            strain += lateness(tables, layout.table(), turn) + lateness(figures, layout.figure(), turn);
        }
        return new Layout(layout.run(), layout.table(), layout.figure(), fill, turn, strain);
    }

    private static double lateness(List<PageItem> exhibits, int next, Turn last) {
        double cost = 0;
        Turn turn = last;
        for (int age = 0; age < LATE.length && turn != null; age++, turn = turn.before()) {
            cost += waiting(exhibits, next, turn.reached()) * (LATE[age] - (age == 0 ? 0 : LATE[age - 1]));
        }
        return cost;
    }

    private void keep(Layout layout, Map<Long, Layout> longer) {
        long part = (long) (PARTS * layout.fill().used() / layout.fill().page());
        long key = ((long) layout.table() * (figures.size() + 1) + layout.figure()) * (PARTS + 1) + part;
        longer.merge(key, layout, (old, rival) -> rival.cost() < old.cost() ? rival : old);
    }

    /** The index of the first block of text that is not placed. */
    private int reached(Layout layout) {
        return layout.run() < runs.size() ? runs.get(layout.run()).get(0).index() : Integer.MAX_VALUE;
    }

    private static int index(List<PageItem> exhibits, int next) {
        return next < exhibits.size() ? exhibits.get(next).index() : Integer.MAX_VALUE;
    }

    /** How many exhibits from the next on were written before a block. */
    private static int waiting(List<PageItem> exhibits, int next, int block) {
        int end = next;
        while (index(exhibits, end) < block) {
            end++;
        }
        return end - next;
    }
}
