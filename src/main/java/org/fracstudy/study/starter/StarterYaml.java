package org.fracstudy.study.starter;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.input.ReadOptions;
import org.fracstudy.option.ConfigNames;
import org.fracstudy.study.files.Resources;
import org.fracstudy.study.starter.StarterDataset.Kind;

/** Writes the config of some datasets, from the commented pieces among the resources. */
record StarterYaml(List<StarterDataset> datasets, List<String> notes, ReadOptions reading) {
    private static final int MOST_LAGS = 3;
    private static final int MOST_PLOTTED = 12;

    /** Fewer tables of one series are read one by one. */
    private static final int FEWEST_IN_GROUP = 5;

    /** Each lag needs so many rows for each series. */
    private static final int ROWS_PER_LAG = 10;

    private static final int LONG_SAMPLE = 100;
    private static final Pattern BLANK = Pattern.compile("<([a-z]+)>");

    String text() {
        Map<Kind, List<StarterDataset>> kinds = datasets.stream()
                .collect(Collectors.groupingBy(
                        StarterDataset::kind, () -> new EnumMap<>(Kind.class), Collectors.toList()));
        var questions = new StringBuilder();
        var analyses = new StringBuilder();
        var grouped = new ArrayList<StarterDataset>();
        kinds.forEach((kind, some) -> {
            boolean alike = some.stream()
                                    .map(each -> List.copyOf(each.series().keySet()))
                                    .distinct()
                                    .count()
                            == 1
                    && kind != Kind.MANY;
            var blanks = Map.of(
                    "only",
                    kinds.size() == 1 ? "" : ", datasets: " + list(some.stream().map(StarterDataset::id)),
                    "series",
                    alike ? list(some.get(0).series().keySet().stream()) : "\"*\"",
                    "lags",
                    Integer.toString(Math.min(MOST_LAGS, rowsPerSeries(some) / ROWS_PER_LAG)),
                    "model",
                    model(some));
            String[] parts = fill(piece(kind, some), blanks).split("(?m)^(questions|analyses):\n", -1);
            questions.append(parts[1]);
            analyses.append(parts[2]);
            if (kind == Kind.MANY || (kind == Kind.ONE && tables(some) >= FEWEST_IN_GROUP)) {
                grouped.addAll(some);
            }
            if (kind == Kind.PRICES
                    && (some.size() > 1 || some.get(0).files().get(0).tables().size() > 1)) {
                questions.append("  - memory-differs: {series: range" + blanks.get("only") + "}\n");
            }
        });
        analyses.append(groupEntry(ofOneMeasure(grouped)));
        boolean shared = datasets.stream()
                        .map(each -> List.copyOf(each.series().entrySet()))
                        .distinct()
                        .count()
                == 1;
        return fill(
                "study",
                Map.of(
                        "title",
                        title(kinds.keySet()),
                        "notes",
                        quoted(String.join(" ", notes)),
                        "datasets",
                        datasets.stream().map(each -> dataset(each, shared)).collect(Collectors.joining()),
                        "series",
                        (shared ? "series:\n" + pairs("  ", datasets.get(0).series()) : "") + labels(),
                        "sample",
                        kinds.keySet().equals(Set.of(Kind.PRICES))
                                        || datasets.get(0).joined()
                                ? "common"
                                : "own",
                        "questions",
                        questions.toString(),
                        "analyses",
                        analyses.toString(),
                        "lengths",
                        grouped.isEmpty() ? "" : fill("lengths", Map.of()) + hidden(grouped),
                        "supplement",
                        list(Stream.of(
                                        "descriptive",
                                        "acf",
                                        "adf",
                                        "kpss",
                                        "elw",
                                        "gph",
                                        "engle-granger",
                                        "johansen",
                                        "equality",
                                        "semiparametric-rank",
                                        "memory-comparison",
                                        "fcvar-lags",
                                        kinds.containsKey(Kind.FEW) ? "" : "fcvar-rank")
                                .filter(name -> analyses.indexOf("- " + name + ":") >= 0))));
    }

    /** One series in many tables, as of an agency's countries, is a cross-section too. */
    private static String piece(Kind kind, List<StarterDataset> some) {
        return (kind == Kind.ONE && tables(some) > MOST_PLOTTED ? Kind.MANY : kind)
                .name()
                .toLowerCase(Locale.ROOT);
    }

    private static int tables(List<StarterDataset> some) {
        return some.stream()
                .mapToInt(
                        each -> each.joined() ? 1 : each.files().get(0).tables().size())
                .sum();
    }

    /**
     * The datasets, if they hold the same series for many units, or else none. Many columns of one table count as such units,
     * unless some are amounts and others not.
     */
    private static List<StarterDataset> ofOneMeasure(List<StarterDataset> some) {
        boolean alike = some.stream().flatMap(each -> each.files().stream()).allMatch(StarterFile::measuresAlike)
                && some.stream().map(each -> each.series().keySet()).distinct().count() == 1
                && some.stream()
                                .map(each -> each.files().get(0).indicator())
                                .distinct()
                                .count()
                        == 1;
        boolean oneForEachColumn = some.size() == 1
                && some.get(0).series().values().stream()
                                .map(formula -> formula.startsWith("log("))
                                .distinct()
                                .count()
                        == 1;
        return alike && (tables(some) >= FEWEST_IN_GROUP || oneForEachColumn) ? some : List.of();
    }

    private String groupEntry(List<StarterDataset> grouped) {
        if (grouped.isEmpty()) {
            return "";
        }
        boolean countries =
                grouped.stream().allMatch(each -> each.files().get(0).isOfCountries());
        return "  - group-memory: {members: " + (countries ? "countries" : "series")
                + (grouped.size() == datasets.size()
                        ? ""
                        : ", datasets: " + list(grouped.stream().map(StarterDataset::id)))
                + "}\n";
    }

    /** A column that names the same series in every row says nothing. */
    private String hidden(List<StarterDataset> grouped) {
        boolean one = grouped.size() == datasets.size()
                && datasets.stream().allMatch(each -> each.kind() == Kind.ONE)
                && datasets.stream()
                                .map(each -> each.series().keySet())
                                .distinct()
                                .count()
                        == 1;
        return one ? fill("one-series", Map.of()) : "";
    }

    private static int rowsPerSeries(List<StarterDataset> some) {
        return some.stream()
                .mapToInt(each -> each.rows() / each.series().size())
                .min()
                .orElse(0);
    }

    /**
     * A level parameter for each series is dear to search for, and a short sample repeats the search in every
     * replicate.
     */
    private static String model(List<StarterDataset> some) {
        boolean few = some.stream().allMatch(each -> each.series().size() <= 3 && each.rows() > LONG_SAMPLE);
        return "orders: equal, d-bounds: [0.25, 2], standard-errors: joint, "
                + (few ? "deterministic: level" : "deterministic: restricted-constant, subtract-first-row: true");
    }

    private String title(Set<Kind> kinds) {
        StarterDataset first = datasets.get(0);
        if (datasets.size() == 1
                && first.kind() == Kind.ONE
                && !first.files().get(0).indicator().isEmpty()) {
            return quoted("Long memory: "
                    + first.labelOf(first.series().keySet().iterator().next()));
        }
        return kinds.equals(Set.of(Kind.PRICES))
                ? "Long memory and fractional cointegration of high and low prices"
                : kinds.contains(Kind.PRICES) || kinds.contains(Kind.FEW)
                        ? "Long memory and fractional cointegration"
                        : "Long memory";
    }

    private String dataset(StarterDataset dataset, boolean sharedSeries) {
        var text = new StringBuilder("  " + quoted(dataset.id()) + ":\n");
        if (dataset.files().size() == 1) {
            text.append("    file: " + quoted(dataset.files().get(0).name()) + "\n");
            readKeys().forEach(key -> text.append("    " + key + "\n"));
            text.append(names(dataset));
        } else {
            text.append("    label: "
                    + quoted(Text.list(
                                    dataset.files().stream()
                                            .map(StarterFile::id)
                                            .toList(),
                                    "and")
                            .toString()
                            .replaceFirst("^(.{40}).{20,}", "$1…"))
                    + "\n    files:\n");
            dataset.files()
                    .forEach(file -> text.append("      " + quoted(file.id()) + ": {file: " + quoted(file.name())
                            + readKeys().stream().map(key -> ", " + key).collect(Collectors.joining()) + "}\n"));
        }
        if (dataset.joined()
                && dataset.files().stream().anyMatch(file -> !file.tables().containsKey(""))) {
            text.append("    join: true\n");
        }
        return text + (sharedSeries ? "" : "    series:\n" + pairs("      ", dataset.series()));
    }

    /** What the file calls the tables: the one that {@code where} leaves by its values, and several by their keys. */
    private String names(StarterDataset dataset) {
        StarterFile file = dataset.files().get(0);
        if (file.tables().size() == 1 && !reading.where().isEmpty()) {
            String chosen = reading.where().values().stream()
                    .flatMap(List::stream)
                    .filter(value -> !file.indicator().contains(value))
                    .collect(Collectors.joining(", "));
            return chosen.isEmpty() ? "" : "    label: " + quoted(chosen) + "\n";
        }
        Map<String, String> labels = file.labels();
        return dataset.joined() || labels.isEmpty() ? "" : "    labels:\n" + pairs("      ", labels);
    }

    /** Each option of reading that is not at its default, as "key: value". */
    private List<String> readKeys() {
        var keys = new ArrayList<String>();
        for (RecordComponent component : ReadOptions.class.getRecordComponents()) {
            try {
                Object value = component.getAccessor().invoke(reading);
                if (value != null && !value.equals(component.getAccessor().invoke(ReadOptions.DEFAULTS))) {
                    keys.add(component.getName().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT) + ": "
                            + flow(value));
                }
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
        return keys;
    }

    private static String flow(Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(each -> flow(each.getKey()) + ": " + flow(each.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof List<?> items) {
            return items.stream().map(StarterYaml::flow).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Enum<?> choice) {
            return ConfigNames.of(choice);
        }
        return value instanceof String text ? (text.equals("\t") ? "tab" : quoted(text)) : value.toString();
    }

    /** A label holds in every dataset, so it is given only if it is true in all. */
    private String labels() {
        var labels = new LinkedHashMap<String, String>();
        datasets.forEach(each -> each.series()
                .keySet()
                .forEach(name ->
                        labels.merge(name, each.labelOf(name), (one, other) -> one.equals(other) ? one : name)));
        labels.entrySet().removeIf(label -> label.getKey().equals(label.getValue()));
        return labels.isEmpty() ? "" : "labels:\n" + pairs("  ", labels);
    }

    private static String pairs(String indent, Map<String, String> map) {
        return map.entrySet().stream()
                .map(each -> indent + quoted(each.getKey()) + ": " + quoted(each.getValue()) + "\n")
                .collect(Collectors.joining());
    }

    /** In one pass, so that no name of the user's is taken for a blank. */
    private static String fill(String piece, Map<String, String> blanks) {
        return BLANK.matcher(Resources.text("/org/fracstudy/starter/" + piece + ".yaml"))
                .replaceAll(blank -> Matcher.quoteReplacement(Objects.requireNonNull(blanks.get(blank.group(1)))));
    }

    private static String list(Stream<String> items) {
        return items.map(StarterYaml::quoted).collect(Collectors.joining(", ", "[", "]"));
    }

    private static String quoted(String text) {
        boolean plain = text.matches("[A-Za-z_]([\\w./() -]*[\\w.)])?") && !text.equalsIgnoreCase("null");
        return plain ? text : "'" + text.replace("'", "''").replaceAll("\\p{Cntrl}", " ") + "'";
    }
}
