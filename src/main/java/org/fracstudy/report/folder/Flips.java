package org.fracstudy.report.folder;

import static org.fracstudy.report.folder.StoredRun.number;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.study.Key;
import org.fracstudy.study.config.ReportOptions;
import org.jspecify.annotations.Nullable;

/** The answers, choices, verdicts and stars that two runs both give, and give differently. */
final class Flips {
    /** The statistics that are a finding in themselves, and no estimate. */
    private static final Set<String> CHOICES =
            Set.of("rank", "max-eigenvalue-rank", "breaks", "cointegrated", "connected", "stable", "cycle");

    private static final int ANSWER_COLUMN = 4;

    private final StoredRun before;
    private final StoredRun after;

    private final Differences found = new Differences();
    private final List<String> unprinted = new ArrayList<>();

    Flips(StoredRun before, StoredRun after) {
        this.before = before;
        this.after = after;
        changed(Flips::answers).forEach(line -> found.add("Answers that flipped", line));
        after.describedTables().stream()
                .flatMap(id -> TableStars.flipped(before, after, id).stream())
                .forEach(line -> found.add("Stars that flipped in your tables", line));
        Predicate<Key> printed = printedIn(before).and(printedIn(after));
        var verdicts = new ArrayList<>(changed(Flips::choices));
        var stars = new ArrayList<String>();
        for (Key key : shownKeys(after, name -> name.equals("p") || name.endsWith(".p"))) {
            Test was = Test.of(before, key);
            Test now = Test.of(after, key);
            if (was != null && now != null && !was.verdict.equals(now.verdict)) {
                (printed.test(key) ? verdicts : unprinted)
                        .add(name(key) + ": " + was.verdict + was.p + " -> " + now.verdict + now.p);
            } else if (was != null && now != null && !was.stars.equals(now.stars)) {
                (printed.test(key) ? stars : unprinted)
                        .add(name(key) + ": " + was.stars + was.p + " -> " + now.stars + now.p);
            }
        }
        Stream.concat(verdicts.stream(), stars.stream())
                .forEach(line -> found.add("Verdicts and stars that flipped", line));
    }

    /** Those that a reader would see, the weightiest first. */
    Differences printed() {
        return found;
    }

    /** Those of the tests that no table or quote of the report shows. */
    List<String> unprinted() {
        return unprinted;
    }

    /**
     * A table's file has each p-value that it prints or marks, and so tells which tests it shows. Only an author's text chooses
     * among them: our own may word any verdict. A test without a verdict leaves no trace, so the other run decides.
     */
    private static Predicate<Key> printedIn(StoredRun run) {
        List<String> sections = run.listed("report.sections");
        if (run.manifest().exhibits().isEmpty() || sections.stream().noneMatch(ReportOptions::isMarkdown)) {
            return key -> true;
        }
        // As floats, since the p-value of a bound is moved by a bit.
        Set<Float> numbers = Stream.concat(run.manifest().exhibits().keySet().stream(), run.describedTables().stream())
                .distinct()
                .flatMap(id -> run.csv("tables/" + id + ".csv").stream())
                .flatMap(List::stream)
                .map(field -> (float) number(field.replaceFirst("^[<>]", "")))
                .collect(Collectors.toSet());
        Set<List<String>> quoted =
                run.manifest().quotes().stream().map(ChangedQuotes::keyOf).collect(Collectors.toSet());
        return key -> isWithheld(run, key)
                || sections.contains(key.analysis())
                || quoted.contains(key.fields())
                || quoted.contains(shown(run, key).fields())
                || numbers.contains((float) number(run.rows().get(shown(run, key))));
    }

    private List<String> changed(Function<StoredRun, Map<String, String>> findings) {
        Map<String, String> was = findings.apply(before);
        return findings.apply(after).entrySet().stream()
                .filter(now -> was.containsKey(now.getKey()) && !now.getValue().equals(was.get(now.getKey())))
                .map(now -> now.getKey() + ": " + was.get(now.getKey()) + " -> " + now.getValue())
                .toList();
    }

    /** The answers about several systems share one key, so they stand together. */
    private static Map<String, String> answers(StoredRun run) {
        var answers = new LinkedHashMap<String, String>();
        run.csv("answers.csv").stream()
                .skip(1)
                .filter(row -> row.size() > ANSWER_COLUMN)
                .forEach(row -> answers.merge(
                        name(row.subList(0, ANSWER_COLUMN)),
                        row.get(ANSWER_COLUMN),
                        (some, next) -> some + ", " + next));
        return answers;
    }

    private static Map<String, String> choices(StoredRun run) {
        var choices = new LinkedHashMap<String, String>();
        for (Key key : shownKeys(run, CHOICES::contains)) {
            choices.put(
                    name(key),
                    isWithheld(run, key)
                            ? "no verdict"
                            : String.valueOf(run.rows().get(shown(run, key))));
        }
        return choices;
    }

    /** A test as a report words it, and its p-value in brackets. */
    private record Test(String verdict, String stars, String p) {
        static @Nullable Test of(StoredRun run, Key key) {
            if (isWithheld(run, key)) {
                return new Test("no verdict", "", "");
            }
            Key shown = shown(run, key);
            double p = number(run.rows().get(shown));
            double side = number(run.rows().get(with(shown, ".bound")));
            double comparable = side < 0 ? Math.nextDown(p) : side > 0 ? Math.nextUp(p) : p;
            return !Double.isFinite(p)
                    ? null
                    : new Test(
                            comparable < Cell.LEVEL ? "rejects" : "does not reject",
                            Flips.stars(run, comparable),
                            " (" + (side < 0 || p < 0.001 ? "<" : side > 0 ? ">" : "")
                                    + Numbers.fixed(Math.max(p, 0.001), 3) + ")");
        }
    }

    static String stars(StoredRun run, double p) {
        long count = run.listed("report.significance-marks").stream()
                .distinct()
                .filter(level -> p < number(level))
                .count();
        return count == 0 ? "no star" : "*".repeat((int) count);
    }

    /** The keys with such a statistic, also where there is only its calibrated twin. */
    private static List<Key> shownKeys(StoredRun run, Predicate<String> statistic) {
        return run.rows().keySet().stream()
                .filter(key -> statistic.test(key.statistic().replace(Cell.CALIBRATED, "")))
                .map(key -> key.withStatistic(key.statistic().replace(Cell.CALIBRATED, "")))
                .distinct()
                .toList();
    }

    private static Key shown(StoredRun run, Key key) {
        return run.rows().containsKey(with(key, Cell.CALIBRATED)) ? with(key, Cell.CALIBRATED) : key;
    }

    private static boolean isWithheld(StoredRun run, Key key) {
        return run.rows().containsKey(with(key, Cell.WITHHELD));
    }

    private static Key with(Key key, String ending) {
        return key.withStatistic(key.statistic() + ending);
    }

    private static String name(Key key) {
        return name(key.fields());
    }

    static String name(List<String> fields) {
        return fields.stream().filter(field -> !field.isEmpty()).collect(Collectors.joining(" "));
    }
}
