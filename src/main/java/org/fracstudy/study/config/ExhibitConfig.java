package org.fracstudy.study.config;

import java.util.List;
import org.fracstudy.option.Option;
import org.jspecify.annotations.Nullable;

/** An author's changes to one table or figure. */
public record ExhibitConfig(
        @Option(doc = "Its caption, in Markdown.") @Nullable String caption,

        @Option(
                doc =
                        "Its notes, in Markdown. Under `exhibits` they replace the built-in ones, but not the lettered cautions.")
        @Nullable
        String notes,

        @Option(doc = "Columns to leave out, by their heading or that of their group.", fallback = "[]")
        List<String> hide,

        @Option(doc = "Columns to put first, in this order, by their heading or that of their group.", fallback = "[]")
        List<String> order,

        @Option(doc = "Its decimals, in place of the report's.", min = 1, max = 8) @Nullable
        Integer decimals,

        @Option(doc = "Leaves it out of the report.", fallback = "false")
        boolean omit) {}
