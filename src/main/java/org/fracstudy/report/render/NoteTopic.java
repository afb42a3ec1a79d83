package org.fracstudy.report.render;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.option.ConfigNames;
import org.fracstudy.words.Words;

/** What a table's note is about, which its key in {@link Words} tells. A later table refers to an earlier one by topic. */
enum NoteTopic {
    MODEL,
    COLUMNS,
    ERRORS,
    SETTINGS,
    CALIBRATION;

    private static final List<String> FILES = List.of(
            "arfima",
            "breaks",
            "cointegration",
            "connectivity",
            "core",
            "cycles",
            "describe",
            "fcvar",
            "memory",
            "panel",
            "report",
            "unitroot");

    private static final Predicate<String> OF_MODEL =
            notes("fcvar\\.model\\.(settings|.*initial-values|imposes.*|free-elsewhere)");
    private static final Predicate<String> OF_COLUMNS = notes("memory\\.rejects|unitroot\\.(terms|differences)");
    private static final Predicate<String> OF_ERRORS = notes("fcvar\\.errors\\.note");
    private static final Predicate<String> OF_CALIBRATION =
            notes(".*calibration.*|fcvar\\.tests\\.(with-level|highs-and-lows)");

    private static final Predicate<String> OF_OWN_TABLES =
            notes("report\\.tables\\.(errors|intervals|stars|calibrated-.*)");

    /** An author's table says itself what its brackets and marks are, since its columns may mix kinds. */
    static boolean isAlwaysRepeated(Text note) {
        return OF_OWN_TABLES.test(note.toString());
    }

    static NoteTopic of(Text note) {
        String words = note.toString();
        if (OF_CALIBRATION.test(words)) {
            return CALIBRATION;
        }
        if (OF_MODEL.test(words)) {
            return MODEL;
        }
        return OF_COLUMNS.test(words) ? COLUMNS : OF_ERRORS.test(words) ? ERRORS : SETTINGS;
    }

    /** Whether each note says by itself what it applies to, so that a reader may be sent to some of a table's. */
    boolean isSeparable() {
        return this != MODEL && this != SETTINGS;
    }

    String words() {
        return Words.of("report.notes.topic." + ConfigNames.of(this));
    }

    /** Accepts the notes that the entries with some keys can give. */
    private static Predicate<String> notes(String keys) {
        Predicate<String> wanted = Pattern.compile(keys).asMatchPredicate();
        Stream<String> patterns = FILES.stream()
                .flatMap(file -> Words.inFile(file).entrySet().stream())
                .filter(entry -> wanted.test(entry.getKey()))
                .map(Map.Entry::getValue);
        return Pattern.compile(patterns.map(words -> Arrays.stream(words.split("%s", -1))
                                .map(Pattern::quote)
                                .collect(Collectors.joining(".*")))
                        .collect(Collectors.joining("|")))
                .asMatchPredicate();
    }
}
