package org.fracstudy.report.render.pdf;

import java.util.List;

/**
 * A block of the body, with its margins and height.
 *
 * @param head the height of what every page of the block repeats, or of the whole block if it has no pieces
 * @param pieces the heights of the stretches between which text or a long table may break
 * @param slack how much height it can give up by shrinking
 * @param mention the index of the block after which an exhibit may stand at the earliest
 * @param continues whether it goes on with the sentence of the text before it
 */
record PageItem(
        int index,
        Kind kind,
        double above,
        double head,
        List<Double> pieces,
        double below,
        double slack,
        int mention,
        boolean continues) {

    enum Kind {
        SECTION,
        /** The heading of a section that no exhibit passes, such as the references. */
        CLOSING,
        CONTENTS,
        /** Stays with what follows: a subheading, or the lead into an equation. */
        LEAD,
        TEXT,
        TABLE,
        FIGURE
    }

    boolean floats() {
        return kind == Kind.TABLE || kind == Kind.FIGURE;
    }

    boolean leads() {
        return kind == Kind.SECTION || kind == Kind.CLOSING || kind == Kind.LEAD;
    }

    double height(int from, int to) {
        double height = head;
        for (int i = from; i < to; i++) {
            height += pieces.get(i);
        }
        return height;
    }
}
