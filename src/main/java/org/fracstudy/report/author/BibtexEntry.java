package org.fracstudy.report.author;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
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

    private static final Set<String> PUBLIC_FIELDS = Set.of(
            ("author editor translator title subtitle titleaddon booktitle booksubtitle maintitle journal journaltitle series edition volume"
                            + " volumes number issue chapter pages eid year month date pubstate publisher address location institution"
                            + " organization school howpublished type version doi isbn issn url eprint eprinttype archiveprefix primaryclass")
                    .split(" "));

    /** A person, or an institution with no given names. */
    private record Name(String family, String given) {
        String initials() {
            // Google Scholar writes "Peter CB".
            return given.replaceAll("(?<=\\s\\p{Lu}{1,2})(?=\\p{Lu}{1,2}$)|(?<=^\\p{Lu})(?=\\p{Lu}$)", " ")
                    .replaceAll("(\\p{L})[\\p{L}\\p{M}’']*\\.?", "$1.")
                    .replaceAll("\\.(?=\\p{L})", ". ");
        }

        String inverted() {
            return given.isEmpty() ? family : family + ", " + initials();
        }

        String direct() {
            return (initials() + " " + family).strip();
        }
    }

    /** The work in the style of the report's own references. */
    CitedWork work(String id) {
        List<Name> names = names(first("author", "editor"));
        String title = text("title").replaceFirst("\\.$", "");
        boolean others =
                !names.isEmpty() && names.get(names.size() - 1).family().equals("others");
        List<Name> named = names.isEmpty()
                ? List.of(new Name(
                        Stream.of(text("institution", "organization"), title, key)
                                .filter(each -> !each.isEmpty())
                                .findFirst()
                                .orElseThrow(),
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
                        : Text.list(named.stream().map(Name::family).toList(), "and")
                                .toString());
        all.put(
                "names",
                (others
                                ? String.join(", ", listed) + " et al."
                                : Text.list(listed, "and").toString())
                        + (first("author").isEmpty() ? asEditors(names) : ""));
        Matcher date = YEAR.matcher(text("date"));
        all.put("year", !text("year").isEmpty() ? text("year") : date.find() ? date.group() : "n.d.");
        all.put("title", title);
        place(all);
        return new CitedWork(id, all, source());
    }

    private static List<Name> names(String field) {
        return split(field, "(?i)\\s+and\\s+").stream()
                .filter(name -> !name.isBlank())
                .map(BibtexEntry::name)
                .toList();
    }

    private static String asEditors(List<Name> names) {
        return names.isEmpty() ? "" : names.size() == 1 ? " (ed.)" : " (eds.)";
    }

    private void place(Map<String, String> all) {
        String journal = text("journal", "journaltitle");
        String pages = text("pages").replaceAll("\\s*[-–—]+\\s*", "–");
        if (!journal.isEmpty()) {
            all.put("venue", journal);
            all.put("pages", joined(text("volume"), pages));
        } else if (!text("booktitle").isEmpty()) {
            all.put("within", within());
            all.put("venue", text("booktitle"));
            all.put("pages", joined(edition(), pages, issuer()));
        } else {
            String found = joined(kind(), edition().replaceFirst("^edition", "Edition"), issuer());
            all.put("publisher", joined(found, text("note"), found.isEmpty() ? fields.getOrDefault("url", "") : ""));
        }
        all.remove("pages", "");
    }

    /** What leads to the title of the book that holds a chapter. */
    private String within() {
        List<Name> editors = first("author").isEmpty() ? List.of() : names(first("editor"));
        return editors.isEmpty()
                ? "In"
                : "In " + Text.list(editors.stream().map(Name::direct).toList(), "and") + asEditors(editors) + ",";
    }

    /** A thesis or a working paper, with its number. */
    private String kind() {
        String kind = !text("type").isEmpty()
                ? text("type")
                : switch (type) {
                    case "phdthesis" -> "PhD thesis";
                    case "mastersthesis" -> "Master’s thesis";
                    case "techreport" -> "Working paper";
                    default -> "";
                };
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

    /** In any of BibTeX's forms: "Given von Family", "von Family, Given" and "von Family, Jr, Given". */
    private static Name name(String written) {
        List<String> parts = split(written.strip(), "\\s*,\\s*");
        if (parts.size() > 1) {
            return new Name(
                    TexText.plain(String.join(" ", parts.subList(0, parts.size() - 1))),
                    TexText.plain(parts.get(parts.size() - 1)));
        }
        List<String> words = split(parts.get(0), "(?<!\\\\)~|(?<!\\\\[a-zA-Z])\\s+").stream()
                .map(TexText::plain)
                .filter(word -> !word.isEmpty())
                .toList();
        int family = IntStream.range(0, words.size())
                .filter(i -> Character.isLowerCase(words.get(i).charAt(0)))
                .findFirst()
                .orElse(Math.max(0, words.size() - 1));
        return new Name(
                String.join(" ", words.subList(family, words.size())), String.join(" ", words.subList(0, family)));
    }

    /** At the matches outside braces. */
    private static List<String> split(String text, String separator) {
        var parts = new ArrayList<String>();
        int start = 0;
        int depth = 0;
        for (Matcher mark = Pattern.compile("[{}]|" + separator).matcher(text); mark.find(); ) {
            depth += mark.group().equals("{") ? 1 : mark.group().equals("}") ? -1 : 0;
            if (depth == 0 && !mark.group().equals("}")) {
                parts.add(text.substring(start, mark.start()));
                start = mark.end();
            }
        }
        parts.add(text.substring(start));
        return parts;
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
