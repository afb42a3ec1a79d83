package org.fracstudy.report.render;

import java.util.EnumSet;
import java.util.Set;

/** What a report can be typeset as. */
public enum Format {
    HTML,
    PDF,
    TEX,
    DOCX,
    MD;

    /** What a run makes unless it is told otherwise. */
    public static Set<Format> defaults() {
        return EnumSet.of(HTML, PDF, TEX);
    }
}
