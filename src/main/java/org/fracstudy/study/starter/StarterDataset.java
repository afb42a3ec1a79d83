package org.fracstudy.study.starter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fracstudy.EstimationException;
import org.fracstudy.InputException;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.input.table.SeriesKeys;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.study.StudySize;

/**
 * One dataset of a study without a config, and the series that are taken from it.
 *
 * @param files one, or several that are joined
 * @param series the formula of each
 * @param notes sentences that say what was chosen
 */
record StarterDataset(
        String id,
        List<StarterFile> files,
        boolean joined,
        Kind kind,
        Map<String, String> series,
        Set<String> logged,
        List<String> notes) {
    /** A system of more series than this has too many parameters for most samples. */
    static final int MOST_IN_SYSTEM = 5;

    /** Each series gets at least so many, so a file of too many is refused before its columns are parsed. */
    private static final int FEWEST_ANALYSES = 4;

    private static final int MOST_NAMED = 6;

    /** Which study it gets. */
    enum Kind {
        PRICES,
        ONE,
        FEW,
        MANY
    }

    /** A column that could be a series: its name in a formula, and its values. */
    private record Candidate(String column, double[] values) {}

    /** @param wanted columns or formulas, or none for all that the file has */
    static StarterDataset of(StarterFile file, List<String> wanted, StudySize size) {
        if (wanted.isEmpty() && file.hasRange()) {
            return prices(file);
        }
        var candidates = new LinkedHashMap<String, Candidate>();
        if (wanted.isEmpty()) {
            long columns = file.headers().count();
            size.add(file.name(), FEWEST_ANALYSES * columns * file.tables().size(), columns * file.rows());
            file.columns().forEach((name, values) -> candidates.put(name, new Candidate(name, values)));
        }
        var notes = new ArrayList<String>();
        List<String> unreadable = wanted.isEmpty() ? file.unreadable() : List.of();
        if (!unreadable.isEmpty()) {
            unreadable.forEach(candidates::remove);
            notes.add("Left out, for a cell that is no valid number: " + list(unreadable)
                    + ". Name such a column in --series to see where.");
        }
        List<String> calendar = wanted.isEmpty() ? file.calendar() : List.of();
        if (!calendar.isEmpty()) {
            calendar.forEach(candidates::remove);
            notes.add("Left out, as another way to write the date: " + list(calendar) + ".");
        }
        return choose(file.id(), List.of(file), false, candidates, wanted, notes);
    }

    private static StarterDataset prices(StarterFile file) {
        boolean logs = file.hasPositiveLows();
        var series = new LinkedHashMap<String, String>();
        boolean split = logs && file.hasSplit();
        String scale = split ? " * adjusted / close" : "";
        series.put("high", logs ? "log(high" + scale + ")" : "high");
        series.put("low", logs ? "log(low" + scale + ")" : "low");
        series.put("range", logs ? "log(high) - log(low)" : "high - low");
        String note = logs
                ? "High and low are in logarithms, and the range is their difference."
                : "Some lows are not positive, so high and low are taken as they are. The range is their difference.";
        return new StarterDataset(
                file.id(),
                List.of(file),
                false,
                Kind.PRICES,
                series,
                Set.of(),
                List.of(note
                        + (split ? " Both are adjusted as the close is, since the prices span a split." : "")
                        + (file.headers().count() > 2 && !split ? " No other column is used." : "")
                        + (file.isOftenFlat()
                                ? " High often equals low here. To study the close instead, add --series close."
                                : "")));
    }

    /** A table of prices gives its close, adjusted if it can be, and any other table all its columns. */
    static StarterDataset joining(List<StarterFile> files, List<String> wanted, StudySize size) {
        var candidates = new LinkedHashMap<String, Candidate>();
        var notes = new ArrayList<>(List.of("The series are joined on the dates that they share."));
        for (StarterFile file : files) {
            file.tables().forEach((ticker, table) -> {
                String part = files.size() == 1 ? ticker : ticker.isEmpty() ? file.id() : file.id() + "." + ticker;
                boolean adjusted = StarterFile.hasAdjusted(table);
                boolean quotes = (adjusted && table.has("volume"))
                        || (table.has("close")
                                && (file.hasRange()
                                        || table.has("volume")
                                        || table.has("open")
                                        || table.has("adjusted")));
                List<String> names = quotes
                        ? List.of(adjusted ? "adjusted" : "close")
                        : table.names().stream().map(table::header).toList();
                if (wanted.isEmpty()) {
                    size.add(file.name(), (long) FEWEST_ANALYSES * names.size(), (long) names.size() * table.rows());
                }
                if (quotes && wanted.isEmpty()) {
                    notes.add("Of a table of prices, the " + (adjusted ? "adjusted " : "") + "close is used.");
                }
                for (String name : names) {
                    String key = names.size() == 1 ? part : part + "." + name;
                    if (wanted.isEmpty() || wanted.contains(key)) {
                        candidates.put(key, new Candidate(part + "." + name, table.column(name)));
                    }
                }
            });
        }
        return choose(files.size() == 1 ? files.get(0).id() : "joined", files, true, candidates, wanted, notes);
    }

    private static StarterDataset choose(
            String id,
            List<StarterFile> files,
            boolean joined,
            Map<String, Candidate> candidates,
            List<String> wanted,
            List<String> notes) {
        var series = new LinkedHashMap<String, String>();
        var columns = new LinkedHashMap<String, Candidate>();
        if (wanted.isEmpty()) {
            candidates.forEach((name, candidate) -> {
                if (isSeries(candidate.values)) {
                    columns.put(name, candidate);
                }
            });
            List<String> idle = candidates.keySet().stream()
                    .filter(name -> !columns.containsKey(name))
                    .toList();
            if (columns.isEmpty()) {
                throw new InputException(files.get(0).name()
                        + " has no column of numbers that varies. 'fracstudy inspect FILE' shows how it is read.");
            }
            if (!idle.isEmpty()) {
                notes.add("Left out, as empty, constant or a mere count of the rows: " + list(idle) + ".");
            }
            columns.keySet().forEach(name -> series.put(name, ""));
        }
        for (String item : wanted) {
            Candidate known = candidates.containsKey(item)
                    ? candidates.get(item)
                    : files.get(0)
                            .column(item)
                            .filter(values -> !joined)
                            .map(values -> new Candidate(item, values))
                            .orElse(null);
            String[] parts = known == null ? item.split("\\s*=\\s*", 2) : new String[] {item};
            series.put(parts[0], parts[parts.length - 1]);
            if (known != null) {
                columns.put(item, known);
            }
        }
        var values = new LinkedHashMap<String, double[]>();
        columns.values().forEach(each -> values.put(each.column, each.values));
        Logarithms logarithms = Logarithms.among(values);
        List<String> inLogs = logarithms.taken();
        var logged = new LinkedHashSet<String>();
        columns.forEach((name, each) -> {
            String quoted = each.column.matches("\\p{L}\\w*(\\.\\w+)*")
                    ? each.column
                    : each.column.contains("\"") ? "`" + each.column + "`" : "\"" + each.column + "\"";
            series.put(name, inLogs.contains(each.column) ? "log(" + quoted + ")" : quoted);
            if (inLogs.contains(each.column)) {
                logged.add(name);
            }
        });
        if (!logged.isEmpty()) {
            notes.add("Logarithms are taken of "
                    + list(logged.stream().map(name -> titleOf(name, files)).toList())
                    + (logged.size() == 1
                            ? ", as a price or an amount that moves in proportion to its level."
                            : ", which are treated alike as prices or amounts."));
        }
        if (!logarithms.percentages().isEmpty()) {
            notes.add("Left without logarithms, for values like those of a rate in per cent: "
                    + list(logarithms.percentages().stream()
                            .map(name -> titleOf(name, files))
                            .toList()) + ".");
        }
        // A star in a name would make it a pattern.
        var named = new LinkedHashMap<String, String>();
        series.forEach((name, formula) -> named.put(name.replace('*', '×'), formula));
        Kind kind = series.size() == 1 ? Kind.ONE : series.size() <= MOST_IN_SYSTEM ? Kind.FEW : Kind.MANY;
        if (kind == Kind.MANY) {
            notes.add("Each of the " + series.size() + " series is studied alone. Cointegration is asked only of "
                    + MOST_IN_SYSTEM + " series or fewer.");
        }
        return new StarterDataset(id, files, joined, kind, named, logged, notes);
    }

    /** What a report calls a series: its name, or the indicator that its file gives the values. */
    String labelOf(String name) {
        return (logged.contains(name) ? "log " : "") + titleOf(name, files);
    }

    private static String titleOf(String name, List<StarterFile> files) {
        String indicator = files.get(0).indicator();
        return SeriesKeys.isValue(name) && !indicator.isEmpty() ? indicator : name;
    }

    /** The rows of its shortest table. */
    int rows() {
        return files.stream()
                .flatMap(file -> file.tables().values().stream())
                .mapToInt(table -> table.column(table.names().get(0)).length)
                .min()
                .orElse(0);
    }

    private static boolean isSeries(double[] column) {
        try {
            Vectors.requireVariation(
                    Arrays.stream(column).filter(Double::isFinite).toArray());
            return true;
        } catch (EstimationException e) {
            return false;
        }
    }

    private static String list(List<String> names) {
        return Text.list(
                        names.size() <= MOST_NAMED
                                ? names
                                : Stream.concat(
                                                names.stream().limit(MOST_NAMED - 1),
                                                Stream.of(names.size() - MOST_NAMED + 1 + " others"))
                                        .toList(),
                        "and")
                .toString();
    }
}
