package org.fracstudy.study.config;

import java.util.List;
import org.fracstudy.option.Option;
import org.jspecify.annotations.Nullable;

/** An author of the report, and where they work. */
public record Author(
        @Option(doc = "The author's name.") String name,

        @Option(doc = "One institution, or a list.", fallback = "[]")
        List<String> affiliation,

        @Option(doc = "An address for correspondence.") @Nullable
        String email) {}
