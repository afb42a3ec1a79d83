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

    /** The same with a letter after its year. */
    CitedWork lettered(String letter) {
        var changed = new LinkedHashMap<>(fields);
        changed.put("year", field("year") + letter);
        return new CitedWork(id, changed, bibtex);
    }
}
