package org.fracstudy.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fracstudy.InputException;
import org.fracstudy.Studies;
import org.fracstudy.analysis.Analyses;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.method.Samples;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.study.config.Config;
import org.fracstudy.study.config.ConfigSchema;
import org.fracstudy.study.config.JsonLayout;
import org.fracstudy.study.files.DiskInputs;
import org.fracstudy.study.files.Resources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Gives each option of each analysis values that its type allows but nobody expects. A run may refuse the config or fail
 * a cell, but never end in a programming error. {@code -Dfracstudy.every=1} tries all the cases, which takes minutes.
 */
class OddOptionsTest {
    private static final int EVERY = Integer.getInteger("fracstudy.every", 41);
    private static final int ROWS = 84;

    /** A large value of these is only slow. */
    private static final Set<String> COUNTS_OF_DRAWS = Set.of("bootstrap", "replicates", "lengths", "units", "windows");

    private static final Map<String, Object> SIMULATION =
            Map.of("memories", List.of(List.of(0.6, 0.3)), "lengths", 20, "units", 2, "replicates", 100);

    /** Something for the analyses that read results. */
    private static final List<Object> SOURCES = List.of(
            Map.of("elw", Map.of("series", "y")),
            Map.of("fcvar", Map.of("name", "level", "series", List.of("y", "x"), "lags", 0, "d", 1)),
            Map.of("engle-granger", Map.of("series", List.of("y", "x"))),
            Map.of("bai-perron", Map.of("series", "y")));

    @TempDir
    Path folder;

    private record Case(Analysis<?> analysis, Map<String, Object> usual, String key, Object value) {
        byte[] config() {
            var options = new LinkedHashMap<>(usual);
            options.put(key, value);
            var entries = new ArrayList<>(analysis.scope() == Analysis.Scope.RESULTS ? SOURCES : List.of());
            if (analysis.scope() == Analysis.Scope.GROUP) {
                entries.add(Map.of("persistence", Map.of("series", "*")));
            }
            entries.add(Map.of(analysis.name(), options));
            var data = Map.of("file", "data.csv", "date-column", "none", "decimal", "point");
            return JsonLayout.bytes(Map.of("datasets", Map.of("data", data), "analyses", entries));
        }

        @Override
        public String toString() {
            return analysis.name() + " with " + key + ": " + value;
        }
    }

    @Test
    void noneEndsInAProgrammingError() throws IOException {
        double[] x = Samples.integrated(1, ROWS, 1);
        double[] y = Vectors.plus(Samples.integrated(0.2, ROWS, 2), 0.8, x);
        Studies.writeColumns(folder.resolve("data.csv"), "y,x,z", y, x, Samples.integrated(0.3, ROWS, 3));
        List<Case> cases = cases();
        var errors = new ArrayList<String>();
        int ran = 0;
        for (int i = 0; i < cases.size(); i += EVERY) {
            Case each = cases.get(i);
            Study study;
            try {
                study = load(each.config());
            } catch (InputException refused) {
                continue;
            }
            ran++;
            try {
                Results results = new Workers(1).call(() -> Runner.run(study, Progress.SILENT));
                results.programErrors().values().forEach(cause -> errors.add(described(each, cause)));
                results.findings().forEach(Findings::exhibits);
            } catch (RuntimeException e) {
                errors.add(described(each, e));
            }
        }

        assertThat(errors).isEmpty();
        assertThat(ran).as("configs that were accepted").isGreaterThan(cases.size() / EVERY / 3);
    }

    private static String described(Case each, Throwable cause) {
        return each + " gave " + cause + " at "
                + Stream.of(cause.getStackTrace()).limit(4).toList();
    }

    private Study load(byte[] config) throws IOException {
        return Study.load(DiskInputs.of(Files.write(folder.resolve("study.yaml"), config), List.of()));
    }

    /** Each changes one key of an analysis's first entry in every-analysis.yaml. */
    private List<Case> cases() throws IOException {
        var usual = new LinkedHashMap<String, Map<String, Object>>(Map.of("panel-simulation", SIMULATION));
        for (Task<?> task : load(Resources.text("/every-analysis.yaml").getBytes(StandardCharsets.UTF_8))
                .tasks()) {
            usual.putIfAbsent(task.entry().analysis().name(), Config.plain(task.options()));
        }
        Object schema = JSON.std.mapFrom(ConfigSchema.json());
        var cases = new ArrayList<Case>();
        for (Analysis<?> analysis : Analyses.ALL) {
            // Were the usual options refused, every case would be too, and would test nothing.
            load(new Case(analysis, usual.get(analysis.name()), "name", "usual").config());
            Map<?, ?> keys = at(schema, "properties", "analyses", "items", "properties", analysis.name(), "properties");
            keys.forEach((name, type) -> {
                String key = name.toString();
                if (!Set.of("name", "datasets", "periods").contains(key)) {
                    oddValues(key, at(type)).stream()
                            .distinct()
                            .forEach(value -> cases.add(new Case(analysis, usual.get(analysis.name()), key, value)));
                }
            });
        }
        return cases;
    }

    private static List<?> oddValues(String key, Map<?, ?> type) {
        if (type.get("anyOf") instanceof List<?> choices) {
            // A list's item may also stand alone, which is no further case.
            return choices.stream()
                    .limit("array".equals(at(choices.get(0)).get("type")) ? 1 : choices.size())
                    .flatMap(choice -> oddValues(key, at(choice)).stream())
                    .toList();
        }
        if (type.get("enum") instanceof List<?> words) {
            return words;
        }
        return switch (type.get("type").toString()) {
            case "boolean" -> List.of(true, false);
            case "integer" ->
                COUNTS_OF_DRAWS.contains(key)
                        ? numbers(type, Integer.MAX_VALUE, 1)
                                .filter(draws -> draws <= 100)
                                .toList()
                        : numbers(type, Integer.MAX_VALUE, 0, 1, 3, ROWS / 2, ROWS - 1, ROWS)
                                .toList();
            case "number" ->
                numbers(type, 1e300, -1, 0, 1e-9, 0.5, 0.999, 1, 3, ROWS).toList();
            case "array" -> lists(oddValues(key, at(type, "items")));
            case "object" ->
                oddValues(key, at(type, "additionalProperties")).stream()
                        .map(value -> Map.of("y", value))
                        .toList();
            default -> List.of("y", "z", "", "1", Integer.toString(ROWS), "2000-01-01");
        };
    }

    /** The least value, the given ones that are allowed, and the greatest. */
    private static Stream<Double> numbers(Map<?, ?> type, double huge, double... between) {
        double least = type.get("minimum") instanceof Number limit ? limit.doubleValue() : -huge;
        double most = type.get("maximum") instanceof Number limit ? limit.doubleValue() : huge;
        return Stream.of(new double[] {least}, between, new double[] {most})
                .flatMapToDouble(Arrays::stream)
                .filter(value -> value >= least && value <= most)
                .boxed();
    }

    /** No item, each alone, and some repeated, in order and out of it. */
    private static List<?> lists(List<?> items) {
        var lists = new ArrayList<List<?>>(List.of(List.of()));
        items.forEach(item -> lists.add(List.of(item)));
        Object last = items.get(items.size() - 1);
        Object middle = items.get(items.size() / 2);
        lists.addAll(List.of(
                List.of(items.get(0), last),
                List.of(last, items.get(0)),
                List.of(middle, last),
                List.of(items.get(0), items.get(0)),
                List.of(middle, middle),
                List.of(middle, middle, middle)));
        return lists;
    }

    private static Map<?, ?> at(Object json, String... path) {
        Object found = json;
        for (String key : path) {
            found = ((Map<?, ?>) found).get(key);
        }
        return (Map<?, ?>) found;
    }
}
