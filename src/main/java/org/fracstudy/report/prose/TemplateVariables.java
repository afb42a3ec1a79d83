package org.fracstudy.report.prose;

import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Figure;
import org.fracstudy.analysis.exhibit.Table;
import org.fracstudy.study.Results;
import org.fracstudy.study.config.Author;
import org.fracstudy.study.config.ReportOptions;
import org.fracstudy.study.config.StudyConfig;
import org.fracstudy.study.files.Resources;

/** What templates see. These names are a promise to users' templates: docs/templates.md lists them. */
public final class TemplateVariables {
    private TemplateVariables() {}

    /**
     * The variables of report.ftl.
     *
     * @param exhibits the exhibits of each section, by the section's name
     * @param owned the ids of each entry's exhibits, by the entry's id
     */
    public static Map<String, Object> of(
            Results results,
            List<String> sections,
            Map<String, List<Exhibit>> exhibits,
            Map<String, List<String>> owned,
            Map<String, Object> replication) {
        var listed = new LinkedHashMap<String, Object>();
        exhibits.forEach((section, own) ->
                listed.put(section, own.stream().map(TemplateVariables::exhibit).toList()));
        Map<String, Object> model = map(
                "sections", sections,
                "exhibits", listed,
                "replication", replication,
                "failed", results.faults().size(),
                "doubtful",
                        results.cautions().stream()
                                .map(Results.Remark::key)
                                .distinct()
                                .count());
        model.putAll(settings(results.study().config().study()));
        model.putAll(DatasetVariables.of(results.study()));
        model.putAll(AnalysisVariables.of(results, owned));
        model.putAll(TemplateFunctions.of(results, exhibits));
        return model;
    }

    /** A map that keeps its order, from names and values in turn. */
    public static Map<String, Object> map(Object... pairs) {
        var map = new LinkedHashMap<String, Object>();
        for (int i = 0; i < pairs.length; i += 2) {
            map.put((String) pairs[i], pairs[i + 1]);
        }
        return map;
    }

    private static Map<String, Object> settings(StudyConfig config) {
        ReportOptions.Appendix appendix = config.report().appendix();
        String date = config.date() == null
                ? ""
                : DateTimeFormatter.ofPattern("d MMMM y", Locale.UK).format(config.date());
        return map(
                "title",
                config.title(),
                "authors",
                config.byline().stream().map(Author::name).toList(),
                "byline",
                config.byline().stream()
                        .map(author -> map(
                                "name",
                                author.name(),
                                "affiliations",
                                author.affiliation(),
                                "email",
                                Objects.requireNonNullElse(author.email(), "")))
                        .toList(),
                "keywords",
                config.keywords(),
                "jel",
                config.jel(),
                "own_references",
                config.references(),
                "abstract",
                Objects.requireNonNullElse(config.synopsis(), ""),
                "date",
                date,
                "version",
                Resources.version(),
                "seed",
                Long.toString(config.seed()),
                "appendix",
                appendix != null,
                "appendix_prefix",
                appendix == null ? "" : appendix.prefix(),
                "significance_level",
                Cell.LEVEL,
                "decimals",
                config.report().decimals(),
                "longest_table",
                Objects.requireNonNullElse(config.report().longestTable(), Integer.MAX_VALUE),
                "chaptered",
                config.report().sections() == null,
                "omitted",
                config.report().exhibits().keySet().stream()
                        .filter(config.report()::omits)
                        .toList(),
                "tables_heading",
                config.report().tablesHeading(),
                "supplement",
                config.report().supplement());
    }

    private static Map<String, Object> exhibit(Exhibit exhibit) {
        int rows = exhibit instanceof Figure figure
                ? (figure.panels().size() + figure.columns() - 1) / figure.columns()
                : ((Table) exhibit).rows().size();
        return map("id", exhibit.id(), "kind", exhibit instanceof Figure ? "figure" : "table", "rows", rows);
    }
}
