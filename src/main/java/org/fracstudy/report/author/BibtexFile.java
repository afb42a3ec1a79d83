package org.fracstudy.report.author;

import java.io.StringReader;
import java.time.Month;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fracstudy.study.config.Mistakes;
import org.jbibtex.BibTeXEntry;
import org.jbibtex.BibTeXObject;
import org.jbibtex.BibTeXParser;
import org.jbibtex.BibTeXString;
import org.jbibtex.Key;
import org.jbibtex.ParseException;
import org.jbibtex.TokenMgrException;
import org.jspecify.annotations.Nullable;

/**
 * Reads a .bib file. JBibTeX is given one entry at a time: of a whole file it keeps no line numbers, drops an entry
 * whose key is taken, and cannot go on after a broken last entry.
 */
final class BibtexFile {
    private static final Pattern START = Pattern.compile("(?m)(?:^|(?<=[})]))[ \\t,]*+(@\\s*(\\w+)\\s*[{(])");
    /** JBibTeX would open the file that this names, which no manifest would list. */
    private static final Pattern INCLUSION = Pattern.compile("(?id)@(?:\\s|%.*+)*+include(?:\\s|%.*+)*+\\{");

    /** Abbreviations that are made of others can double in length with each line. */
    private static final int MOST_EXPANDED_CHARACTERS = 100_000;

    private BibtexFile() {}

    /** The sound entries. Text between them is comment, as it is for BibTeX. */
    static List<BibtexEntry> read(String source, Mistakes mistakes) {
        // An entry that is pasted from a web page may have no-break spaces.
        String text = source.replace('\u00A0', ' ');
        var lines = new LineIndex(text);
        var entries = new ArrayList<BibtexEntry>();
        List<MatchResult> starts = START.matcher(text).results().toList();
        Parser parser = Parser.create();
        for (int i = 0; i < starts.size(); i++) {
            MatchResult start = starts.get(i);
            String item = text.substring(
                    start.start(1), i + 1 < starts.size() ? starts.get(i + 1).start() : text.length());
            int line = lines.of(start.start(1));
            if (start.group(2).matches("(?i)comment|preamble")) {
                continue;
            }
            try {
                BibTeXObject object = parser.first(item);
                if (object instanceof BibTeXString abbreviation) {
                    parser.addMacro(
                            abbreviation.getKey().getValue(),
                            abbreviation.getValue().toUserString());
                } else if (object instanceof BibTeXEntry entry) {
                    entries.add(entry(entry, line));
                }
            } catch (BrokenEntry broken) {
                mistakes.add(line + broken.line - 1, String.valueOf(broken.getMessage()));
            }
        }
        return entries;
    }

    private static BibtexEntry entry(BibTeXEntry entry, int line) {
        var fields = new LinkedHashMap<String, String>();
        entry.getFields()
                .forEach((name, value) ->
                        fields.put(lowerCase(name), value.toUserString().replaceAll("\\s+", " ")));
        return new BibtexEntry(lowerCase(entry.getType()), entry.getKey().getValue(), fields, line);
    }

    private static String lowerCase(Key name) {
        return name.getValue().toLowerCase(Locale.ROOT);
    }

    private static final class Parser extends BibTeXParser {
        private int expanded;

        private Parser() throws ParseException {}

        static Parser create() {
            try {
                var parser = new Parser();
                // Crossref's entries have such months without braces.
                Stream.concat(Stream.of(Month.values()).map(Month::name), Stream.of("SEPT"))
                        .forEach(month -> parser.addMacro(
                                month, month.charAt(0) + month.substring(1).toLowerCase(Locale.ROOT)));
                return parser;
            } catch (ParseException e) {
                throw new IllegalStateException(e);
            }
        }

        /** The entry or abbreviation with which a text begins. */
        BibTeXObject first(String item) {
            if (INCLUSION.matcher(item).find()) {
                throw new BrokenEntry(1, "@include is not read. List that file under `bibliography`");
            }
            expanded = 0;
            try {
                // The library would take "book(key" for one word.
                return parse(new StringReader(item.replaceFirst("[{(]", " $0 ")))
                        .getObjects()
                        .get(0);
            } catch (ParseException | TokenMgrException | StackOverflowError e) {
                // What follows a whole entry is comment, to which the library objects.
                return getDatabase().getObjects().stream().findFirst().orElseThrow(() -> broken(item));
            }
        }

        private BrokenEntry broken(String item) {
            return token.kind == EOF
                    ? new BrokenEntry(1, "a brace or quote in this entry never closes. Close it")
                    : new BrokenEntry(
                            token.endLine,
                            "the entry '" + item.lines().findFirst().orElse("").replaceFirst("(?<=,|.{60}).*", "")
                                    + "' cannot be read beyond this line. Look for a missing comma, = or brace");
        }

        @Override
        public void checkStringResolution(Key key, @Nullable BibTeXString abbreviation) {
            if (abbreviation == null) {
                throw new BrokenEntry(
                        token.beginLine, "'" + key + "' is no abbreviation from @string. Put it in braces");
            }
            expanded += abbreviation.getValue().toUserString().length();
            if (expanded > MOST_EXPANDED_CHARACTERS) {
                throw new BrokenEntry(
                        token.beginLine,
                        "abbreviations make over " + MOST_EXPANDED_CHARACTERS + " characters here. Shorten them");
            }
        }

        @Override
        public void checkCrossReferenceResolution(Key key, @Nullable BibTeXEntry parent) {
            // The bibliography finds the parent, which may stand in another file.
        }
    }

    private static final class BrokenEntry extends RuntimeException {
        /** Within the entry, from 1. */
        private final int line;

        BrokenEntry(int line, String message) {
            super(message, null, false, false);
            this.line = line;
        }
    }
}
