package org.fracstudy.report.render.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fracstudy.report.render.pdf.PageFill.Place;
import org.fracstudy.report.render.pdf.PageItem.Kind;
import org.junit.jupiter.api.Test;

class PageBreaksTest {
    private static PageItem block(int index, Kind kind, double height) {
        return new PageItem(index, kind, 0, height, List.of(), 0, 0, index, false);
    }

    private static List<String> arrange(PageItem... blocks) {
        return PageBreaks.arrange(List.of(blocks), 100).stream()
                .map(place -> (place.startsPage() ? "|" : "") + place.index())
                .toList();
    }

    @Test
    void textClosesTheGapThatATableLeaves() {
        assertThat(arrange(block(0, Kind.TEXT, 60), block(1, Kind.TABLE, 50), block(2, Kind.TEXT, 15)))
                .containsExactly("0", "2", "|1");
    }

    @Test
    void aHeadingStaysWithItsText() {
        assertThat(arrange(block(0, Kind.TEXT, 90), block(1, Kind.SECTION, 5), block(2, Kind.TEXT, 10)))
                .containsExactly("0", "|1", "2");
    }

    @Test
    void aTableFloatsPastASectionButNotPastTheReferences() {
        PageItem text = block(0, Kind.TEXT, 60);
        PageItem table = block(1, Kind.TABLE, 50);
        assertThat(arrange(text, table, block(2, Kind.SECTION, 5), block(3, Kind.TEXT, 10)))
                .containsExactly("0", "2", "3", "|1");
        assertThat(arrange(text, table, block(2, Kind.CLOSING, 5), block(3, Kind.TEXT, 10)))
                .containsExactly("0", "|1", "2", "3");
    }

    @Test
    void aLongTableFillsEachPage() {
        var table = new PageItem(0, Kind.TABLE, 0, 10, Collections.nCopies(10, 20.0), 0, 0, 0, false);
        assertThat(PageBreaks.arrange(List.of(table), 100))
                .extracting(Place::to)
                .containsExactly(4, 8, 10);
    }

    @Property(tries = 40, seed = "1")
    void everyBlockIsPlacedOnceInTheOrderOfItsKindAndNoPageOverflows(@ForAll long seed) {
        var random = new Random(seed);
        var blocks = new ArrayList<PageItem>();
        for (int i = 0; i < 30; i++) {
            Kind kind = List.of(Kind.TEXT, Kind.TABLE, Kind.FIGURE).get(random.nextInt(3));
            blocks.add(block(i, kind, 1 + random.nextInt(100)));
        }
        var placed = new ArrayList<PageItem>();
        double used = 0;
        for (Place place : PageBreaks.arrange(blocks, 100)) {
            placed.add(blocks.get(place.index()));
            used = (place.startsPage() ? 0 : used) + blocks.get(place.index()).head();
            assertThat(used).isLessThanOrEqualTo(100);
        }
        for (Kind kind : Kind.values()) {
            assertThat(placed.stream().filter(block -> block.kind() == kind))
                    .isEqualTo(blocks.stream()
                            .filter(block -> block.kind() == kind)
                            .toList());
        }
    }

    @Test
    void aTableDoesNotSplitASentence() {
        var rest = new PageItem(3, Kind.TEXT, 0, 10, List.of(), 0, 0, 3, true);
        assertThat(arrange(block(0, Kind.TEXT, 60), block(1, Kind.TABLE, 50), block(2, Kind.TEXT, 35), rest))
                .containsExactly("0", "2", "|3", "1");
    }

    @Test
    void aFigureThatMissesTheFirstPageFollowsTheContents() {
        assertThat(arrange(block(0, Kind.TEXT, 80), block(1, Kind.FIGURE, 40), block(2, Kind.CONTENTS, 30)))
                .containsExactly("0", "|2", "1");
    }

    @Test
    void aFigureThatFitsTheFirstPageStaysThere() {
        assertThat(arrange(
                        block(0, Kind.TEXT, 50),
                        block(1, Kind.FIGURE, 25),
                        block(2, Kind.CONTENTS, 48),
                        block(3, Kind.TEXT, 40)))
                .containsExactly("0", "1", "|2", "3");
    }

    @Test
    void aTableMovesUpToItsMentionButNoFurther() {
        var table = new PageItem(3, Kind.TABLE, 0, 50, List.of(), 0, 0, 1, false);
        assertThat(arrange(block(0, Kind.TEXT, 20), block(1, Kind.TEXT, 25), block(2, Kind.TEXT, 60), table))
                .containsExactly("0", "1", "3", "|2");
    }

    /** Tables of 13 to 26 lines, with caption and notes, take 35% to 60% of a page. */
    @Test
    void tablesBetweenShortParagraphsFillTheirPagesAndStayNearTheirText() {
        var random = new Random(1);
        int pages = 0;
        int thin = 0;
        for (int report = 0; report < 20; report++) {
            var blocks = new ArrayList<PageItem>();
            for (int table = 0; table < 14; table++) {
                if (table % 3 == 0) {
                    blocks.add(block(blocks.size(), Kind.SECTION, 5));
                }
                blocks.add(block(blocks.size(), Kind.TEXT, 6 + random.nextInt(10)));
                blocks.add(block(blocks.size(), Kind.TABLE, 35 + random.nextInt(26)));
                blocks.add(block(blocks.size(), Kind.TEXT, 6 + random.nextInt(10)));
            }
            int[] pageOf = new int[blocks.size()];
            double used = 0;
            for (Place place : PageBreaks.arrange(blocks, 100)) {
                if (place.startsPage()) {
                    pages++;
                    thin += used < 75 ? 1 : 0;
                    used = 0;
                }
                used += blocks.get(place.index()).head();
                pageOf[place.index()] = pages;
            }
            blocks.stream()
                    .filter(PageItem::floats)
                    .forEach(table -> assertThat(pageOf[table.index()] - pageOf[table.index() - 1])
                            .isBetween(0, 2));
        }
        assertThat(thin).isLessThanOrEqualTo(pages / 50);
    }
}
