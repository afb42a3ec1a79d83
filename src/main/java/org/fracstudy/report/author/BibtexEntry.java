package org.fracstudy.report.author;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fracstudy.analysis.exhibit.Text;

/**
 * One entry of a .bib file.
 *
 * @param fields in LaTeX, by their lower-case names, with abbreviations expanded
 */
record BibtexEntry(String type, String key, Map<String, String> fields, int line) {
    private static final Pattern YEAR = Pattern.compile("\\d{4}");

    private static final Pattern STATUS = Pattern.compile("(?i)(forthcoming|in press|to appear|accepted)\\.?");
    /** BibLaTeX's words for a type or a state. */
    private static final Map<String, String> KEYWORDS = Map.of(
            "phdthesis",
            "PhD thesis",
            "mastersthesis",
            "Master’s thesis",
            "mathesis",
            "Master’s thesis",
            "bathesis",
            "Bachelor’s thesis",
            "candthesis",
            "Candidate thesis",
            "techreport",
            "Technical report",
            "resreport",
            "Research report",
            "inpress",
            "in press",
            "inpreparation",
            "in preparation",
            "prepublished",
            "published online");

    private static final Set<String> PUBLIC_FIELDS = Set.of(
            ("author editor translator title subtitle titleaddon booktitle booksubtitle maintitle journal journaltitle series edition volume"
                            + " volumes number issue chapter pages eid year month date pubstate publisher address location institution"
                            + " organization school howpublished type version doi isbn issn url eprint eprinttype archiveprefix primaryclass")
                    .split(" "));

    /** The work in the style of the report's own references. */
    CitedWork work(String id) {
        List<BibtexName> names = BibtexName.all(first("author", "editor"));
        String title = titled("title", "subtitle");
        boolean others =
                !names.isEmpty() && names.get(names.size() - 1).family().equals("others");
        List<BibtexName> named = names.isEmpty()
                ? List.of(new BibtexName(
                        Stream.of(text("institution", "organization"), title, key)
                                .filter(each -> !each.isEmpty())
                                .findFirst()
                                .orElseThrow(),
                        "",
                        ""))
                : names.subList(0, Math.max(1, names.size() - (others ? 1 : 0)));
        List<String> listed = IntStream.range(0, named.size())
                .mapToObj(i -> i == 0 ? named.get(i).inverted() : named.get(i).direct())
                .toList();
        var all = new LinkedHashMap<String, String>();
        all.put(
                "authors",
                others || named.size() > 2
                        ? named.get(0).family() + " et al."
                        : Text.list(named.stream().map(BibtexName::family).toList(), "and")
                                .toString());
        all.put(
                "names",
                (others
                                ? String.join(", ", listed) + " et al."
                                : Text.list(listed, "and").toString())
                        + (first("author").isEmpty() ? asEditors(names) : ""));
        all.put("year", year());
        all.put("title", title);
        place(all);
        return new CitedWork(id, all, source());
    }

    /** A title with any subtitle. */
    private String titled(String main, String sub) {
        String title = text(main).replaceFirst("(?<!\\.\\p{Lu})\\.$", "");
        return text(sub).isEmpty()
                ? title
                : title + (title.matches(".*[?!:]") ? " " : ": ") + text(sub).replaceFirst("\\.$", "");
    }

    private String year() {
        Matcher date = YEAR.matcher(text("date"));
        return !text("year").isEmpty()
                ? text("year")
                : date.find() ? date.group() : state().isEmpty() ? "n.d." : state();
    }

    private String state() {
        return KEYWORDS.getOrDefault(text("pubstate"), text("pubstate"));
    }

    private static String asEditors(List<BibtexName> names) {
        return names.isEmpty() ? "" : names.size() == 1 ? " (ed.)" : " (eds.)";
    }

    private void place(Map<String, String> all) {
        String pages = text("pages", "eid").replaceAll("\\s*[-–—]+\\s*", "–");
        String state = year().equals(state()) ? "" : state();
        // Beside a journal, a note is often its author's own reminder.
        String status = STATUS.matcher(text("note")).matches() && state.isEmpty()
                ? text("note").toLowerCase(Locale.ROOT)
                : state;
        if (!text("journal", "journaltitle").isEmpty()) {
            all.put("venue", text("journal", "journaltitle"));
            all.put(
                    "pages",
                    joined(
                            text("volume").isEmpty() && !text("number").isEmpty()
                                    ? "no. " + text("number")
                                    : text("volume"),
                            pages,
                            status));
        } else if (!text("booktitle").isEmpty()) {
            all.put("within", within());
            all.put("venue", titled("booktitle", "booksubtitle"));
            all.put("pages", joined(volume(), edition(), pages.isEmpty() ? chapter() : pages, issuer(), status));
        } else {
            String part = type.equals("inbook") ? joined(chapter(), pages) : "";
            String found = joined(kind(), volume(), edition(), part, issuer(), preprint());
            String place = joined(
                    found, state, text("note"), found.isEmpty() || type.matches("online|misc") ? address(found) : "");
            all.put(
                    "publisher",
                    place.matches("(vol\\.|ch\\.|edition|forthcoming).*")
                            ? place.substring(0, 1).toUpperCase(Locale.ROOT) + place.substring(1)
                            : place);
        }
        all.remove("pages", "");
    }

    private String volume() {
        return text("volume").isEmpty() ? "" : "vol. " + text("volume");
    }

    private String chapter() {
        return text("chapter").matches("\\d+") ? "ch. " + text("chapter") : text("chapter");
    }

    private String preprint() {
        String archive = text("archiveprefix", "eprinttype");
        return archive.isEmpty() || text("eprint").isEmpty()
                ? ""
                : archive.replace("arxiv", "arXiv") + ":" + text("eprint");
    }

    /** Where the work is on the web, unless the words so far say so. */
    private String address(String said) {
        String url = first("url").replaceAll("^ ?\\\\url|[{}\\\\]", "").strip();
        String doi = first("doi").replaceAll("[{}\\\\]|^.*doi\\.org/", "").strip();
        String address = !url.isEmpty() || doi.isEmpty() ? url : "https://doi.org/" + doi;
        return said.contains("://") || !preprint().isEmpty() ? "" : address;
    }

    /** What leads to the title of the book that holds a chapter. */
    private String within() {
        List<BibtexName> editors = first("author").isEmpty() ? List.of() : BibtexName.all(first("editor"));
        return editors.isEmpty()
                ? "In"
                : "In " + Text.list(editors.stream().map(BibtexName::direct).toList(), "and") + asEditors(editors)
                        + ",";
    }

    /** A thesis or a working paper, with its number. */
    private String kind() {
        String named = text("type").isEmpty() && type.matches("(phd|masters)thesis") ? type : text("type");
        String kind = KEYWORDS.getOrDefault(named, named);
        if (kind.isEmpty() && !text("series").isEmpty() && !text("number").isEmpty()) {
            kind = text("series");
        }
        if (kind.isEmpty() && type.matches("techreport|report|thesis")) {
            kind = type.equals("thesis") ? "Thesis" : "Working paper";
        }
        return kind.isEmpty() ? "" : (kind + " " + text("number")).strip();
    }

    private String edition() {
        String edition = text("edition");
        return edition.matches("\\d+")
                ? "edition " + edition
                : edition.replaceFirst("(?i)^(?!.*\\bed)(.+)", "$1 edition");
    }

    private String issuer() {
        return text("publisher", "institution", "school", "organization", "howpublished");
    }

    private static String joined(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
    }

    private String first(String... names) {
        return Stream.of(names)
                .map(fields::get)
                .filter(value -> value != null && !value.isBlank())
                .findFirst()
                .orElse("");
    }

    private String text(String... names) {
        return TexText.plain(first(names));
    }

    /**
     * The fields that identify the work, and any other that the report prints. A reference manager keeps much else for
     * its owner, under names that no list could foresee.
     */
    BibtexEntry published() {
        var kept = new LinkedHashMap<>(fields);
        kept.computeIfPresent(
                "url", (name, url) -> url.matches("(?i) ?(\\\\url\\{)?(https?://|ftp://|www\\.).*") ? url : null);
        Map<String, String> printed = new BibtexEntry(type, key, kept, line).printed();
        for (String name : fields.keySet()) {
            var without = new LinkedHashMap<>(kept);
            without.remove(name);
            if (!PUBLIC_FIELDS.contains(name)
                    && new BibtexEntry(type, key, without, line).printed().equals(printed)) {
                kept.remove(name);
            }
        }
        return new BibtexEntry(type, key, kept, line);
    }

    private Map<String, String> printed() {
        return work(key).fields();
    }

    String source() {
        return fields.entrySet().stream()
                .map(field -> "  " + field.getKey() + " = {" + field.getValue() + "},\n")
                .collect(Collectors.joining("", "@" + type + "{" + key + ",\n", "}\n"));
    }
}
