package org.fracstudy.report.tables;

import static org.fracstudy.report.tables.KeyedResult.ANY;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.question.Question;
import org.fracstudy.study.Key;
import org.fracstudy.study.config.Mistakes;
import org.fracstudy.study.config.TableConfig;
import org.fracstudy.study.config.TableConfig.Field;
import org.fracstudy.study.config.TableConfig.Show;
import org.fracstudy.study.files.Wildcards;

/** Finds the results that one column of a description means, field by field, and says where the search runs dry. */
final class ColumnSearch {
    private static final Predicate<String> COMPANION = Pattern.compile(
                    ".*\\.(se|robust-se|joint-se|bound|calibrated|withheld)")
            .asMatchPredicate();

    private final TableConfig table;
    private final TableConfig.Column column;
    private final boolean ofAnswers;
    /** The fields that are left for {@code result}. */
    private final List<Field> left;

    private final List<String> typed;
    private Optional<Flaw> unfilled = Optional.empty();

    ColumnSearch(TableConfig table, TableConfig.Column column) {
        this.table = table;
        this.column = column;
        ofAnswers = column.show().contains(Show.ANSWER);
        left = Stream.of(Field.values())
                .filter(field ->
                        !table.rows().contains(field) && !table.across().contains(field))
                .filter(field -> !ofAnswers || field.compareTo(Field.SERIES) <= 0)
                .toList();
        List<String> fields = column.result().equals(ANY) ? List.of() : Key.split(column.result());
        // The answer about a system names no series.
        boolean system =
                ofAnswers && left.contains(Field.SERIES) && column.result().endsWith(Question.COINTEGRATED.key());
        typed = system ? Stream.concat(fields.stream(), Stream.of("")).toList() : fields;
    }

    /** What {@code result} has for a field, or else {@code where}. */
    List<String> patterns(Field field) {
        String own = given(field);
        return !own.equals(ANY) ? List.of(own) : table.wanted(field).isEmpty() ? List.of(ANY) : table.wanted(field);
    }

    private String given(Field field) {
        int place = left.indexOf(field) - (left.size() - typed.size());
        return left.contains(field) && place >= 0 ? typed.get(place) : ANY;
    }

    /** The results meant. A field that none of them has, as the series of a sample, is open, and fits any row. */
    List<KeyedResult> in(List<KeyedResult> all, Predicate<String> absent, Consumer<Flaw> flaws) {
        if (typed.size() > left.size()) {
            flaws.accept(new Flaw(
                    column,
                    "'" + column.result() + "' has " + typed.size() + " fields, but 'rows' and 'across' leave only "
                            + names(left) + ". Remove the others",
                    true));
            return List.of();
        }
        List<KeyedResult> found = all.stream()
                .filter(each -> (each.answer() != null) == ofAnswers)
                .toList();
        for (Field field : Field.values()) {
            List<String> patterns = patterns(field);
            List<KeyedResult> open = field == Field.STATISTIC && !ofAnswers
                    ? found.stream().flatMap(each -> statistics(each, patterns)).toList()
                    : found;
            if (given(field).equals(ANY)
                    && !open.isEmpty()
                    && open.stream()
                            .allMatch(each ->
                                    each.get(field).isEmpty() || each.get(field).equals(ANY))) {
                found = open.stream().map(each -> each.with(field, ANY)).toList();
                continue;
            }
            List<KeyedResult> kept = patterns.contains(ANY)
                    ? open
                    : open.stream()
                            .filter(each -> each.get(field).equals(ANY)
                                    || patterns.stream().anyMatch(pattern -> each.goesBy(field, pattern)))
                            .toList();
            // What a failed run would have given cannot vouch for a name, if others can tell.
            if (kept.isEmpty()
                    || (kept.stream().allMatch(each -> each.get(field).equals(ANY))
                            && open.stream().anyMatch(each -> !each.get(field).equals(ANY)))) {
                if (field == Field.STATISTIC
                        && found.stream().anyMatch(each -> patterns.stream().allMatch(each::couldHave))) {
                    unfilled = Optional.of(nothing(field, found));
                } else if (field != Field.DATASET || patterns.stream().noneMatch(absent)) {
                    flaws.accept(nothing(field, found));
                }
                return List.of();
            }
            found = kept;
        }
        return found;
    }

    /** Says so if its wildcards found nothing in these data, which is a mistake only if the whole table is then empty. */
    Optional<Flaw> unfilled() {
        return unfilled;
    }

    static boolean matches(List<String> patterns, String value) {
        return patterns.stream().anyMatch(pattern -> Wildcards.matches(pattern, value));
    }

    /** A standard error or a calibrated twin counts only where it is named. A failed cell stands for all that it could have had. */
    private static Stream<KeyedResult> statistics(KeyedResult result, List<String> patterns) {
        Stream<String> names = result.cell().ok()
                ? result.cell().values().keySet().stream()
                        .flatMap(name -> Stream.of(name, name.replace(Cell.CALIBRATED, "")))
                        .filter(name -> patterns.contains(name) || !COMPANION.test(name))
                : patterns.stream()
                        .map(name -> Wildcards.isPattern(name) ? ANY : name)
                        .filter(name -> name.equals(ANY) || result.declared().declares(name));
        return names.distinct().map(name -> result.with(Field.STATISTIC, name));
    }

    private Flaw nothing(Field field, List<KeyedResult> candidates) {
        String sought = patterns(field).get(0);
        boolean undeclared = field == Field.STATISTIC
                && !Wildcards.isPattern(sought)
                && candidates.stream().noneMatch(each -> each.declared().declares(sought));
        List<String> choices = candidates.stream()
                .flatMap(each -> field != Field.STATISTIC
                        ? Stream.of(each.get(field))
                        : each.cell().ok()
                                ? each.cell().values().keySet().stream().filter(COMPANION.negate())
                                : each.declared().names().stream())
                .filter(choice -> !choice.equals(ANY))
                .map(choice -> choice.isEmpty() ? "(empty)" : choice)
                .distinct()
                .toList();
        boolean question = !ofAnswers
                && typed.stream()
                        .anyMatch(word -> Stream.of(Question.values())
                                .anyMatch(each -> each.key().equals(word)));
        String unasked = field == Field.STATISTIC && !undeclared && !Wildcards.isPattern(sought)
                ? "The analysis gives it only with other options or data. "
                : "";
        String cure = question
                ? "For the answer to a question, add 'show: answer'"
                : candidates.isEmpty()
                        ? "The study asks no 'questions'"
                        : choices.equals(List.of("(empty)"))
                                ? "Leave it empty"
                                : unasked + Mistakes.suggest(sought, choices);
        return new Flaw(
                column,
                "'" + column.result() + "'"
                        + (typed.isEmpty()
                                ? ""
                                : ", read as " + names(left.subList(left.size() - typed.size(), left.size())) + ",")
                        + " matches nothing: there is no " + name(field) + " '" + sought + "'"
                        + (given(field).equals(ANY) && !sought.equals(ANY) ? ", which 'where' asks for. " : ". ")
                        + cure,
                ofAnswers || question || undeclared || field.compareTo(Field.ANALYSIS) <= 0);
    }

    /** The mistake of a column that has several results for one row. */
    Flaw several(List<KeyedResult> results, String row) {
        for (Field field : Field.values()) {
            List<String> values =
                    results.stream().map(each -> each.get(field)).distinct().toList();
            if (values.size() > 1) {
                return new Flaw(
                        column,
                        "'" + column.result() + "' has " + results.size() + " values for the row " + row
                                + ", which differ in the " + name(field) + ": "
                                + values.stream()
                                        .limit(6)
                                        .map(value -> "'" + value + "'")
                                        .collect(Collectors.joining(", "))
                                + (values.size() > 6 ? " and more" : "")
                                + ". Name one in 'result' or 'where', or add '" + field + "' to 'rows' or 'across'",
                        ofAnswers || field.compareTo(Field.PERIOD) <= 0);
            }
        }
        return new Flaw(
                column,
                "several systems have the answer '" + column.result() + "' for the row " + row
                        + ". Ask of one system in each dataset",
                true);
    }

    private String names(List<Field> fields) {
        return fields.isEmpty() ? "none" : fields.stream().map(this::name).collect(Collectors.joining(","));
    }

    private String name(Field field) {
        return ofAnswers && field == Field.ANALYSIS ? "question" : field.toString();
    }
}
