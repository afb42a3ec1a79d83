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
import org.jspecify.annotations.Nullable;

/** The answers, choices, verdicts and stars that two runs both give, and give differently. */
final class Flips {
    /** The statistics that are a finding in themselves, and no estimate. */
    private static final Set<String> CHOICES =
            Set.of("rank", "max-eigenvalue-rank", "breaks", "cointegrated", "connected", "stable", "cycle");

    private static final String P_COLUMN = " (p-value)";
    private static final int ANSWER_COLUMN = 4;

    private final StoredRun before;
    private final StoredRun after;

    Flips(StoredRun before, StoredRun after) {
        this.before = before;
        this.after = after;
    }

    /** The weightiest come first. */
    void addTo(Differences found) {
        changed(Flips::answers).forEach(line -> found.add("Answers that flipped", line));
        changed(Flips::starsInTables).forEach(line -> found.add("Stars that flipped in your tables", line));
        var verdicts = new ArrayList<>(changed(Flips::choices));
        var stars = new ArrayList<String>();
        for (Key key : shownKeys(after, name -> name.equals("p") || name.endsWith(".p"))) {
            Test was = Test.of(before, key);
            Test now = Test.of(after, key);
            if (was != null && now != null && !was.verdict.equals(now.verdict)) {
                verdicts.add(name(key) + ": " + was.verdict + was.p + " -> " + now.verdict + now.p);
            } else if (was != null && now != null && !was.stars.equals(now.stars)) {
                stars.add(name(key) + ": " + was.stars + was.p + " -> " + now.stars + now.p);
            }
        }
        Stream.concat(verdicts.stream(), stars.stream())
                .forEach(line -> found.add("Verdicts and stars that flipped", line));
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

    /** These include the stars on estimates, which no row of results.csv holds. */
    private static Map<String, String> starsInTables(StoredRun run) {
        var stars = new LinkedHashMap<String, String>();
        for (String id : run.describedTables()) {
            List<List<String>> csv = run.csv("tables/" + id + ".csv");
            int stubs = run.listed("report.tables." + id + ".rows").size();
            for (List<String> row : csv.stream().skip(1).toList()) {
                List<String> header = csv.get(0);
                // A column whose verdicts are all withheld has no p-values, so every column counts.
                for (int i = stubs; i < header.size() && row.size() == header.size(); i++) {
                    int p = header.indexOf(header.get(i) + P_COLUMN);
                    stars.put(
                            id + ", " + name(row.subList(0, stubs)) + ", " + header.get(i),
                            stars(run, p < 0 ? Double.NaN : number(row.get(p))));
                }
            }
        }
        return stars;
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

    private static String stars(StoredRun run, double p) {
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

    private static String name(List<String> fields) {
        return fields.stream().filter(field -> !field.isEmpty()).collect(Collectors.joining(" "));
    }
}
