package org.fracstudy.report.render;

import java.util.List;
import java.util.Map;
import org.fracstudy.study.config.Author;

/**
 * What LaTeX and Markdown hand on as data, for a journal's style to set.
 *
 * @param works those in the list of references, by their ids there
 * @param bibtex the same as report.bib
 */
public record PaperDetails(List<Author> authors, List<String> keywords, Map<String, Work> works, String bibtex) {
    public static final PaperDetails NONE = new PaperDetails(List.of(), List.of(), Map.of(), "");

    /** A work's key in report.bib, and the words that cite it. */
    public record Work(String key, String authors, String year) {}
}
