package org.fracstudy.study.data;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fracstudy.study.config.Config;
import org.fracstudy.study.config.Mistakes;
import org.fracstudy.study.data.Dataset.Column;
import org.fracstudy.study.expression.DatedSeries;
import org.fracstudy.study.expression.Expression;
import org.fracstudy.study.expression.ExpressionException;

/**
 * What names mean in one dataset. An analysis means a series first and a column second. A formula means a column first,
 * so that {@code high: log(high)} does not refer to itself.
 */
final class SeriesNames {
    private static final int MAX_CHAIN = 20;
    private static final Pattern ANY_PART = Pattern.compile("\\*\\.([\\p{L}_][\\p{L}\\p{M}\\p{N}_.]*+)");

    private final Dataset dataset;
    private final Config config;
    private final Mistakes mistakes;
    private final Map<String, String> formulas = new LinkedHashMap<>();
    private final Map<String, Integer> lines = new HashMap<>();
    private final Map<String, Set<Column>> columns = new HashMap<>();
    private final Map<String, Long> rowsBack = new HashMap<>();

    SeriesNames(Dataset dataset, Config config, Mistakes mistakes) {
        this.dataset = dataset;
        this.config = config;
        this.mistakes = mistakes;
        config.study().series().forEach(this::define);
        dataset.config().series().forEach(this::define);
    }

    /** A name with a star defines one series for each part of a joined dataset. */
    private void define(String name, String formula) {
        List<String> aliases = name.contains("*")
                ? dataset.parts().stream()
                        .map(Dataset.Part::alias)
                        .filter(alias -> !alias.isEmpty())
                        .toList()
                : List.of("");
        for (String alias : aliases) {
            formulas.put(name.replace("*", alias), forPart(name, formula, alias));
            lines.put(name.replace("*", alias), config.lineOf(formula));
        }
    }

    private static String forPart(String name, String formula, String alias) {
        return name.contains("*")
                ? ANY_PART.matcher(formula).replaceAll(Matcher.quoteReplacement("`" + alias + ".") + "$1`")
                : formula;
    }

    List<String> names() {
        return List.copyOf(formulas.keySet());
    }

    /** Notes each formula that does not parse, whether or not anything uses it. */
    static void checkSyntax(Map<String, String> formulas, Config config, Mistakes mistakes) {
        formulas.forEach((name, formula) -> {
            try {
                Expression.parse(forPart(name, formula, "part"));
            } catch (ExpressionException e) {
                mistakes.add(config.lineOf(formula), "in the series '" + name + "', " + e.getMessage());
            }
        });
    }

    /** The formula of a series; for a column, its name. */
    String formula(String series) {
        return formulas.getOrDefault(series, series);
    }

    /** The line of a series' formula, or of the dataset for a column. */
    int lineOf(String series) {
        return lines.getOrDefault(series, config.lineOf(dataset.config()));
    }

    /** The columns behind a series that an analysis names on a line. Unknown names are noted as mistakes. */
    Set<Column> columnsOf(String series, int line) {
        return formulas.containsKey(series)
                ? columnsBehind(series, new ArrayDeque<>())
                : dataset.column(series).map(Set::of).orElseGet(() -> unknown(series, line));
    }

    private Set<Column> columnsBehind(String series, Deque<String> chain) {
        Set<Column> known = columns.get(series);
        if (known != null) {
            return known;
        }
        int line = lineOf(series);
        if (chain.contains(series) || chain.size() > MAX_CHAIN) {
            mistakes.add(
                    line,
                    "the series '" + series + "' is defined through itself, or through over " + MAX_CHAIN
                            + " others. Define it from columns");
            return Set.of();
        }
        var found = new LinkedHashSet<Column>();
        chain.push(series);
        try {
            for (String name : Expression.parse(formula(series)).names()) {
                Optional<Column> column = dataset.column(name);
                if (column.isPresent()) {
                    found.add(column.get());
                } else {
                    boolean derived = formulas.containsKey(name) && !name.equals(series);
                    found.addAll(derived ? columnsBehind(name, chain) : unknown(name, line));
                }
            }
        } catch (ExpressionException e) {
            mistakes.add(line, "in the series '" + series + "', " + e.getMessage());
        }
        chain.pop();
        columns.put(series, found);
        return found;
    }

    /** How many rows back the lags and differences of a series reach. {@link #columnsOf} must have found it sound. */
    long rowsBack(String series) {
        if (!formulas.containsKey(series)) {
            return 0;
        }
        Long known = rowsBack.get(series);
        if (known == null) {
            known = Expression.parse(formula(series))
                    .rowsBack(name -> dataset.column(name).isPresent() ? 0 : rowsBack(name));
            rowsBack.put(series, known);
        }
        return known;
    }

    private Set<Column> unknown(String name, int line) {
        var known = new LinkedHashSet<>(dataset.columnNames());
        // In a formula, the slip is nearly always in the name of a column.
        if (!lines.containsValue(line)) {
            known.addAll(formulas.keySet());
        }
        mistakes.add(
                line,
                "'" + name + "' is neither a series nor a column of " + String.join(" or ", dataset.fileNames()) + ". "
                        + Mistakes.suggest(name, known));
        return Set.of();
    }

    /** Evaluates series on given column values, each series once. */
    Function<String, DatedSeries> evaluator(Function<Column, DatedSeries> values, UnaryOperator<DatedSeries> period) {
        var scope = new Expression.Scope() {
            private final Map<String, DatedSeries> derived = new HashMap<>();

            @Override
            public DatedSeries valueOf(String name) {
                return dataset.column(name).map(values).orElseGet(() -> derive(name));
            }

            @Override
            public DatedSeries inPeriod(DatedSeries series) {
                return period.apply(series);
            }

            DatedSeries derive(String series) {
                DatedSeries result = derived.get(series);
                if (result == null) {
                    result = Expression.parse(formula(series)).evaluate(this);
                    derived.put(series, result);
                }
                return result;
            }
        };
        return series -> formulas.containsKey(series) ? scope.derive(series) : scope.valueOf(series);
    }

    /** The columns in a formula that hide a series of the same name, where that series uses a function or column that this formula lacks. */
    List<String> hiddenSeries(String series) {
        if (!formulas.containsKey(series)) {
            return List.of();
        }
        List<String> both = Expression.parse(formula(series)).names().stream()
                .filter(name -> dataset.column(name).isPresent() && formulas.containsKey(name))
                .toList();
        var own = new LinkedHashSet<>(Expression.wordsOf(formula(series)));
        if (both.size() > 1) {
            // A factor can cancel between two series, as a split's does in the range.
            both.forEach(name -> own.addAll(Expression.parse(formula(name)).names()));
        }
        return both.stream()
                .filter(name -> !own.containsAll(Expression.wordsOf(formula(name))))
                .toList();
    }

    /** The names in the formula of a series that must be other series. A column has none. */
    List<String> namesThatAreNoColumn(String series) {
        return formulas.containsKey(series)
                ? Expression.parse(formula(series)).names().stream()
                        .filter(name -> dataset.column(name).isEmpty())
                        .toList()
                : List.of();
    }
}
