package org.fracstudy.analysis.core;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The names that an analysis may write to its cells and read back. Using any other is a programming error, so a
 * mistyped name stops a test where it would otherwise leave a blank or drop the stars.
 *
 * <p>Names are separated by spaces. In a name, # stands for a whole number and {a,b} for a or b. Each statistic may
 * have the companions that {@link Cell} describes.
 */
public final class Statistics {
    private static final String COMPANIONS = "(\\.(se|robust-se|joint-se|bound|calibrated|withheld))*";
    private static final Pattern SYNTAX = Pattern.compile("[#{},.]");

    private final List<String> names;
    private final List<String> words;
    private final Set<String> accepted = ConcurrentHashMap.newKeySet();
    private volatile @Nullable Pattern pattern;

    private Statistics(List<String> names, List<String> words) {
        this.names = names;
        this.words = words;
    }

    public static final Statistics NONE = new Statistics(List.of(), List.of());

    /** Statistics, which are rows of results.csv. */
    public static Statistics of(String names) {
        return new Statistics(split(names), List.of());
    }

    /** With further statistics. */
    public Statistics and(String more) {
        return and(of(more));
    }

    /** With those of a helper that fills part of a cell. */
    public Statistics and(Statistics more) {
        return new Statistics(union(names, more.names), union(words, more.words));
    }

    /** With names of words, which only tables and prose see. */
    public Statistics andWords(String more) {
        return new Statistics(names, union(words, split(more)));
    }

    /** The statistics as declared, for the reference page. */
    public List<String> names() {
        return names;
    }

    /** The statistics as they can be typed: each alternative apart, and 1 for every number. */
    public List<String> examples() {
        return names.stream()
                .flatMap(name -> alternatives(name.replace('#', '1')))
                .distinct()
                .toList();
    }

    private static Stream<String> alternatives(String name) {
        int open = name.lastIndexOf('{');
        if (open < 0) {
            return Stream.of(name);
        }
        int close = name.indexOf('}', open);
        return Stream.of(name.substring(open + 1, close).split(",", -1))
                .flatMap(each -> alternatives(name.substring(0, open) + each + name.substring(close + 1)));
    }

    public boolean declares(String name) {
        if (accepted.contains(name)) {
            return true;
        }
        boolean declared = pattern().matcher(name).matches();
        if (declared) {
            accepted.add(name);
        }
        return declared;
    }

    /** Returns the name, if it is declared. */
    public String require(String name) {
        if (!declares(name)) {
            throw new IllegalStateException("'" + name + "' is not among the analysis's statistics " + names);
        }
        return name;
    }

    /** Compiled on first use, since a run uses few of the analyses. */
    private Pattern pattern() {
        Pattern known = pattern;
        if (known == null) {
            String choices = SYNTAX.matcher(String.join("|", union(names, words)))
                    .replaceAll(mark -> switch (mark.group()) {
                        case "#" -> "[0-9]+";
                        case "{" -> "(?:";
                        case "}" -> ")";
                        case "," -> "|";
                        default -> "[.]";
                    });
            known = Pattern.compile("(?:" + choices + ")" + COMPANIONS);
            pattern = known;
        }
        return known;
    }

    private static List<String> split(String names) {
        return List.of(names.strip().split("\\s+"));
    }

    private static List<String> union(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
