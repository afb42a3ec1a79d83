package org.fracstudy.study.config;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.fracstudy.InputException;
import org.fracstudy.study.files.InputFile;

/** Gathers the mistakes in a config and its data, so that the user hears of them all at once. */
public final class Mistakes {
    private static final int MOST_SHOWN = 40;
    private static final int MOST_CHOICES = 30;
    private static final int NEAREST_SHOWN = 5;

    private final IntFunction<String> place;
    private final List<Mistake> found = new ArrayList<>();

    private record Mistake(int line, String message) {}

    public Mistakes(String file) {
        this(line -> file + ", line " + line + ": ");
    }

    /** With the opening of a message, from its line. */
    public Mistakes(IntFunction<String> place) {
        this.place = place;
    }

    /** For a study's config. The lines of a generated one would mean nothing to the user, so they are not named. */
    public static Mistakes in(InputFile config) {
        return config.isGenerated() ? new Mistakes(line -> "") : new Mistakes(config.origin());
    }

    /** Adds a mistake in the config. The message is a clause and a cure, without a final full stop. */
    public void add(int line, String message) {
        found.add(new Mistake(line, place.apply(line) + message + (message.endsWith("?") ? "" : ".")));
    }

    /** Adds a mistake in another file, whose message names its own place. */
    public void add(InputException elsewhere) {
        found.add(new Mistake(Integer.MAX_VALUE, String.valueOf(elsewhere.getMessage())));
    }

    /** Adds the mistakes of another file. */
    public void addAll(Mistakes others) {
        others.found.stream()
                .sorted(Comparator.comparingInt(Mistake::line))
                .forEach(each -> found.add(new Mistake(Integer.MAX_VALUE, each.message())));
    }

    /** Adds a mistake after which reading cannot go on, and returns all so far. */
    InputException fatal(int line, String message) {
        add(line, message);
        return exception();
    }

    public int count() {
        return found.size();
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw exception();
        }
    }

    private InputException exception() {
        List<String> all = found.stream()
                .sorted(Comparator.comparingInt(Mistake::line))
                .map(Mistake::message)
                .distinct()
                .toList();
        var shown = new ArrayList<>(all.subList(0, Math.min(all.size(), MOST_SHOWN)));
        if (all.size() > MOST_SHOWN) {
            shown.add("There are " + (all.size() - MOST_SHOWN) + " more mistakes.");
        }
        return new InputException(shown);
    }

    /** The cure for an unknown word: the nearest known one, or else the choices, or of very many the nearest few. */
    public static String suggest(String word, Collection<String> known) {
        if (known.isEmpty()) {
            return "There are none";
        }
        List<String> nearest = known.stream()
                .sorted(Comparator.comparingInt(choice -> distance(word, choice)))
                .toList();
        if (isSlip(word, nearest.get(0))) {
            return "Did you mean '" + nearest.get(0) + "'?";
        }
        if (known.size() <= MOST_CHOICES) {
            return "Choose from: " + String.join(", ", known);
        }
        // A word such as "rank" is far from "fcvar-rank" in edits, and yet is what was meant.
        List<String> likely = nearest.stream()
                .sorted(Comparator.comparing(choice -> !sharesPart(word, choice)))
                .limit(NEAREST_SHOWN)
                .toList();
        return "The nearest of the " + known.size() + " choices are " + String.join(", ", likely);
    }

    /** Whether a word is so near another that it was probably meant to be that one. */
    public static boolean isSlip(String word, String meant) {
        return distance(word, meant) <= Math.max(1, Math.max(word.length(), meant.length()) / 3);
    }

    private static boolean sharesPart(String word, String choice) {
        return Pattern.compile("\\P{Alnum}+")
                .splitAsStream(shortened(word))
                .anyMatch(part -> part.length() > 2 && shortened(choice).contains(part));
    }

    /** Edits between two words, where swapping neighbours is one. No library on the class path offers this. */
    private static int distance(String first, String second) {
        String a = shortened(first);
        String b = shortened(second);
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int change = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(change, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }

    private static String shortened(String word) {
        return word.substring(0, Math.min(word.length(), 60)).toLowerCase(Locale.ROOT);
    }
}
