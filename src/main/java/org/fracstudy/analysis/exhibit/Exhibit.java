package org.fracstudy.analysis.exhibit;

import java.util.List;

/** A numbered table or figure. */
public sealed interface Exhibit permits Table, Figure, Picture {
    /** Unique in a report, and safe as a file name: lower-case ASCII letters, digits and hyphens. */
    String id();

    /** The title, without a full stop. */
    Text caption();

    /** Sentences printed beneath, which give the settings actually used. */
    List<Text> notes();

    default Exhibit withNotes(List<Text> notes) {
        return with(caption(), notes);
    }

    default Exhibit withCaption(Text caption) {
        return with(caption, notes());
    }

    private Exhibit with(Text caption, List<Text> notes) {
        if (this instanceof Table table) {
            return new Table(id(), caption, table.stubs(), table.columns(), table.rows(), notes);
        }
        if (this instanceof Picture picture) {
            return new Picture(id(), caption, notes, picture.file(), picture.share());
        }
        Figure figure = (Figure) this;
        return new Figure(id(), caption, figure.panels(), figure.columns(), figure.scales(), notes);
    }
}
