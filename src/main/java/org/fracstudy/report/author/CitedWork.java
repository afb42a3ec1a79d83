package org.fracstudy.report.author;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/**
 * A work that can be cited.
 *
 * @param id safe as part of an HTML id
 * @param fields as references.ftl takes them: authors, year, names, title, and a venue with any pages, or a publisher
 * @param bibtex its entry in a .bib file
 */
record CitedWork(String id, Map<String, String> fields, String bibtex) {
    String field(String name) {
        return fields.getOrDefault(name, "");
    }

    /** What two entries for one work have in common. */
    String identity() {
        return field("year") + field("title").toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    /** That of its first author, or nothing for an institution. */
    String initial() {
        return field("names").replaceFirst("(?s)^(?:[^,]*, (\\p{Lu}\\.))?.*", "$1");
    }

    /** The same with a letter after its year. */
    CitedWork lettered(String letter) {
        return with("year", field("year") + (field("year").matches(".*\\d") ? "" : "-") + letter);
    }

    /** The same, cited with the initial of its first author. */
    CitedWork withInitial() {
        return with("authors", (initial() + " " + field("authors")).strip());
    }

    private CitedWork with(String name, String value) {
        var changed = new LinkedHashMap<>(fields);
        changed.put(name, value);
        return new CitedWork(id, changed, bibtex);
    }
}
