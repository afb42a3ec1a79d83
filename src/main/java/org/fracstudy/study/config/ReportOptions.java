package org.fracstudy.study.config;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.fracstudy.option.Option;
import org.jspecify.annotations.Nullable;

/** How the report looks. None of this changes an estimate. */
public record ReportOptions(
        @Option(doc = "The page size.", fallback = "a4") Paper paper,

        @Option(doc = "Decimals of estimates. Test statistics have one fewer.", fallback = "3", min = 1, max = 8)
        int decimals,

        @Option(
                doc = "The levels that earn one, two, three or more asterisks. An empty list prints none.",
                fallback = "[0.1, 0.05, 0.01]",
                min = 0,
                max = 1,
                maxItems = 4)
        List<Double> significanceMarks,

        @Option(
                doc =
                        "The sections to show, in order: `summary`, `contents`, `data`, `tables`, the name of an analysis, "
                                + "`replication`, `conclusion`, `references`, `provenance`, a Markdown file such "
                                + "as `intro.md`, a chapter of `config/high-low.yaml`, or a template of your own. By default all, gathered in "
                                + "chapters.")
        @Nullable
        List<String> sections,

        @Option(
                doc = "What stands after the conclusion, as supporting results: analyses, single entries "
                        + "such as `fcvar restricted`, or `replication`. It has no effect if `sections` is given.",
                fallback = "[]")
        List<String> supplement,

        @Option(doc = "Typesets the report as an appendix, without title page or contents. `{}` takes the defaults.")
        @Nullable
        Appendix appendix,

        @Option(doc = "Writes the PDF as PDF/A-1b.", fallback = "false")
        boolean pdfA,

        @Option(doc = "A folder of your own templates. Each replaces the built-in one of the same name.") @Nullable
        String templates,

        @Option(doc = "TrueType files for characters that the built-in fonts lack.", fallback = "[]")
        List<String> fonts,

        @Option(doc = "BibTeX files, whose works Markdown can cite.", fallback = "[]")
        List<String> bibliography,

        @Option(doc = "A table of more rows is not printed, and the text refers to its CSV file.", min = 1) @Nullable
        Integer longestTable,

        @Option(doc = "Changes to tables and figures, by their ids.", fallback = "{}")
        Map<String, ExhibitConfig> exhibits,

        @Option(doc = "Tables of your own, by their ids, made from any results.", fallback = "{}")
        Map<String, TableConfig> tables,

        @Option(doc = "Dot-and-whisker figures, described as tables are.", fallback = "{}")
        Map<String, TableConfig> figures,

        @Option(doc = "The heading of the section that holds those tables and figures.", fallback = "Selected results")
        String tablesHeading) {

    /** Whether a section is a Markdown file. */
    public static boolean isMarkdown(String section) {
        return section.toLowerCase(Locale.ROOT).matches(".*\\.(md|qmd|markdown)");
    }

    /** The decimals of one table. */
    public int decimalsOf(String exhibit) {
        return looksOf(exhibit)
                .map(ExhibitConfig::decimals)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(decimals);
    }

    public boolean omits(String exhibit) {
        return looksOf(exhibit).anyMatch(ExhibitConfig::omit);
    }

    private Stream<ExhibitConfig> looksOf(String exhibit) {
        return Stream.concat(
                Stream.ofNullable(exhibits.get(exhibit)),
                Stream.ofNullable(described().get(exhibit)).map(TableConfig::look));
    }

    /** The author's tables, and then the figures. */
    public Map<String, TableConfig> described() {
        var all = new LinkedHashMap<>(tables);
        all.putAll(figures);
        return all;
    }

    /** Page sizes. */
    public enum Paper {
        A4,
        LETTER
    }

    /** Numbering that continues a paper. */
    public record Appendix(
            @Option(doc = "Stands before each section, table, figure and equation number.", fallback = "A")
            String prefix,

            @Option(doc = "The first page number. By default 1, or the page after `append-to` ends.", min = 1) @Nullable
            Integer firstPage,

            @Option(doc = "Your paper's PDF. `report.pdf` is then the paper followed by the appendix.") @Nullable
            String appendTo) {}
}
