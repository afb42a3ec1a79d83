package org.fracstudy.report.author;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A person, or an institution with no given names.
 *
 * @param family with any particle, such as "van den"
 * @param suffix such as "Jr."
 */
record BibtexName(String family, String given, String suffix) {
    private static final String SUFFIX = "[JS]n?r\\.?|II|III|IV";

    BibtexName {
        suffix = suffix.replaceFirst("r$", "r.");
    }

    /** The names of an author or editor field. */
    static List<BibtexName> all(String field) {
        return split(field, "(?i)\\s+and\\s+").stream()
                .filter(name -> !name.isBlank())
                .map(BibtexName::of)
                .toList();
    }

    /** "Given von Family", "von Family, Given", "von Family, Jr, Given", or BibLaTeX's "family=Family, given=Given". */
    private static BibtexName of(String written) {
        var parts = new ArrayList<>(split(written.strip().replaceFirst(",$", ""), "\\s*,\\s*"));
        if (parts.stream().allMatch(part -> part.matches("[a-z-]+ ?=.*"))) {
            Map<String, String> named = parts.stream()
                    .map(part -> part.split(" ?=", 2))
                    .collect(Collectors.toMap(
                            pair -> pair[0], pair -> TexText.plain(pair[1]), (first, second) -> first));
            return new BibtexName(
                    (named.getOrDefault("prefix", "") + " " + named.getOrDefault("family", "")).strip(),
                    named.getOrDefault("given", named.getOrDefault("given-i", "")),
                    named.getOrDefault("suffix", ""));
        }
        String suffix = parts.stream()
                .skip(1)
                .filter(part -> TexText.plain(part).matches(SUFFIX))
                .findFirst()
                .orElse("");
        parts.subList(1, parts.size()).remove(suffix);
        if (parts.size() > 1) {
            return new BibtexName(
                            TexText.plain(String.join(" ", parts.subList(0, parts.size() - 1))),
                            TexText.plain(parts.get(parts.size() - 1)),
                            TexText.plain(suffix))
                    .withSuffixApart();
        }
        var words = new ArrayList<>(split(parts.get(0), "(?<!\\\\)~|(?<!\\\\[a-zA-Z])\\s+").stream()
                .map(TexText::plain)
                .filter(word -> !word.isEmpty())
                .toList());
        if (words.size() > 2 && words.get(words.size() - 1).matches(SUFFIX)) {
            suffix = words.remove(words.size() - 1);
        }
        int family = IntStream.range(0, words.size())
                .filter(i -> Character.isLowerCase(words.get(i).charAt(0)))
                .findFirst()
                .orElse(Math.max(0, words.size() - 1));
        return new BibtexName(
                String.join(" ", words.subList(family, words.size())),
                String.join(" ", words.subList(0, family)),
                TexText.plain(suffix));
    }

    /** Google Scholar writes "Lucas Jr, Robert E", and others "Lucas, Robert E. Jr.". */
    private BibtexName withSuffixApart() {
        Pattern last = Pattern.compile("(.+) (" + SUFFIX + ")");
        Matcher inFamily = last.matcher(family);
        Matcher inGiven = last.matcher(given);
        return inFamily.matches()
                ? new BibtexName(inFamily.group(1), given, inFamily.group(2))
                : inGiven.matches() ? new BibtexName(family, inGiven.group(1), inGiven.group(2)) : this;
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

    private String initials() {
        // Google Scholar writes "Peter CB". A particle, as in "Casper G. de", is no initial.
        return given.replaceAll("(?<=\\s\\p{Lu}{1,2})(?=\\p{Lu}{1,2}$)|(?<=^\\p{Lu})(?=\\p{Lu}$)", " ")
                .replaceAll("(?<![\\p{L}\\p{M}’'])(\\p{Lu}|(?<=-)\\p{L})[\\p{L}\\p{M}’']*\\.?", "$1.")
                .replaceAll("\\.(?=\\p{L})", ". ");
    }

    String inverted() {
        return (given.isEmpty() ? family : family + ", " + initials()) + (suffix.isEmpty() ? "" : ", " + suffix);
    }

    String direct() {
        return (initials() + " " + family + " " + suffix).strip();
    }
}
