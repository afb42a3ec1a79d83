package org.fracstudy.report.author;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fracstudy.study.config.Mistakes;

/**
 * Reads a .bib file. It is written out because JBibTeX stops at the first flaw, and gives no line for an unknown
 * abbreviation or a repeated key.
 */
final class BibtexParser {
    private static final Pattern START = Pattern.compile("(?m)(?:^|(?<=[})]))[ \\t]*@\\s*(\\w+)\\s*([{(])");
    private static final Pattern NAME = Pattern.compile("[^\\s,={}()\"#%]+");
    private static final Pattern KEY = Pattern.compile("[^\\s,={}]+");
    private static final Pattern BLANK = Pattern.compile("(?:\\s|%.*+)*+");
    private static final int LONGEST_FIELD = 100_000;

    private final String text;
    private final LineIndex lines;
    private final Map<String, String> abbreviations = new HashMap<>();
    private int at;

    private BibtexParser(String text) {
        this.text = text;
        lines = new LineIndex(text);
        Stream.of("January February March April May June July August September October November December"
                        .split(" ", -1))
                .forEach(month -> abbreviations.put(month.substring(0, 3).toLowerCase(Locale.ROOT), month));
    }

    /** The sound entries. Text between them is comment, as it is for BibTeX. */
    static List<BibtexEntry> read(String text, Mistakes mistakes) {
        var parser = new BibtexParser(text);
        var entries = new ArrayList<BibtexEntry>();
        for (Matcher start = START.matcher(text); parser.at < text.length() && start.find(parser.at); ) {
            parser.at = start.end();
            int line = parser.lines.of(start.start(1));
            try {
                parser.item(
                                start.group(1).toLowerCase(Locale.ROOT),
                                start.group(2).equals("{") ? '}' : ')',
                                line)
                        .ifPresent(entries::add);
            } catch (Flaw flaw) {
                mistakes.add(
                        flaw.line,
                        flaw.getMessage() + (flaw.line == line ? "" : ", in the entry that starts on line " + line));
                parser.at = start.end();
                if (mistakes.count() > 100) {
                    break;
                }
            }
        }
        return entries;
    }

    private Optional<BibtexEntry> item(String type, char end, int line) {
        if (type.equals("comment") || type.equals("preamble")) {
            until(end);
            return Optional.empty();
        }
        if (type.equals("string")) {
            abbreviations.putAll(fields(end));
            return Optional.empty();
        }
        String key = word(KEY, "a key");
        if (!skip(',') && peek() != end) {
            throw flaw("a comma is missing after the key '" + key + "', or the key is missing");
        }
        return Optional.of(new BibtexEntry(type, key, fields(end), line));
    }

    private Map<String, String> fields(char end) {
        var fields = new LinkedHashMap<String, String>();
        while (!skip(end)) {
            if (peek() == '@' || at == text.length()) {
                throw flaw("a closing '" + end + "' is missing");
            }
            String name = word(NAME, "the name of a field").toLowerCase(Locale.ROOT);
            if (!skip('=')) {
                throw flaw("an = is missing after '" + name + "'");
            }
            var value = new StringBuilder();
            do {
                value.append(piece());
                if (value.length() > LONGEST_FIELD) {
                    throw flaw("'" + name + "' has over " + LONGEST_FIELD + " characters. Shorten it");
                }
            } while (skip('#'));
            fields.putIfAbsent(name, value.toString().replaceAll("\\s+", " "));
            int after = at;
            if (!skip(',') && peek() != end && peek() != '@' && at < text.length()) {
                at = after;
                throw flaw("a comma is missing after the field '" + name + "'");
            }
        }
        return fields;
    }

    private String piece() {
        if (skip('{')) {
            return until('}');
        }
        if (skip('"')) {
            return until('"');
        }
        String word = word(NAME, "a value");
        String known = word.matches("\\d+") ? word : abbreviations.get(word.toLowerCase(Locale.ROOT));
        if (known == null) {
            throw flaw("'" + word + "' is no abbreviation from @string. Put it in braces");
        }
        return known;
    }

    /** The text up to a character outside braces, which is passed. */
    private String until(char end) {
        int from = at;
        for (int depth = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == end && depth == 0) {
                return text.substring(from, at++);
            }
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            at += c == '\\' && text.startsWith("\"", at + 1) && end == '"' ? 1 : 0;
        }
        at = from;
        throw flaw("a brace or quote opens and never closes");
    }

    private String word(Pattern pattern, String what) {
        peek();
        Matcher word = pattern.matcher(text).region(at, text.length());
        if (!word.lookingAt()) {
            throw flaw(what + " is missing");
        }
        at = word.end();
        return word.group();
    }

    /** The next character that is no space or comment, or zero at the end. */
    private char peek() {
        Matcher blank = BLANK.matcher(text).region(at, text.length());
        at = blank.lookingAt() ? blank.end() : at;
        return at < text.length() ? text.charAt(at) : 0;
    }

    private boolean skip(char c) {
        int from = at;
        boolean found = peek() == c;
        at = found ? at + 1 : c == '#' ? from : at;
        return found;
    }

    private Flaw flaw(String message) {
        return new Flaw(lines.of(at), message);
    }

    private static final class Flaw extends RuntimeException {
        private final int line;

        Flaw(int line, String message) {
            super(message, null, false, false);
            this.line = line;
        }
    }
}
