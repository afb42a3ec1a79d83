package org.fracstudy.report.author;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fracstudy.analysis.Analyses;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.question.Answer;
import org.fracstudy.question.Ask;
import org.fracstudy.question.Question;
import org.fracstudy.study.Key;
import org.fracstudy.study.Results;
import org.fracstudy.study.Study;
import org.fracstudy.study.config.Mistakes;
import org.jspecify.annotations.Nullable;

/**
 * The results and answers that an author quotes by their keys. Before the run it checks as much of a key as the config
 * settles.
 */
final class QuotedResults {
    private static final Pattern DECIMALS = Pattern.compile("(.*?)\\s*\\|\\s*(\\d)");
    private static final List<String> ANSWER_COLUMNS = List.of("dataset", "period", "question", "series");

    private final Study study;
    private final @Nullable Results results;

    /** A number as text and as mathematics, with any reasons to doubt it. */
    record Quoted(String text, String latex, List<String> cautions) {}

    QuotedResults(Study study, @Nullable Results results) {
        this.study = study;
        this.results = results;
    }

    /** Whether some text between double braces in a formula is meant as a key, and not as LaTeX. */
    static boolean isKey(String text) {
        return text.chars().filter(c -> c == ',').count() >= Key.COLUMNS.size() - 1;
    }

    /** For "KEY" or "KEY | DECIMALS". A mistake is passed on as a clause. */
    Quoted result(String request, Consumer<String> mistake) {
        Matcher decimals = DECIMALS.matcher(request);
        List<String> key = fields(decimals.matches() ? decimals.group(1) : request);
        if (!decimals.matches() && request.contains("|") && request.lastIndexOf('|') > request.lastIndexOf(',')) {
            mistake.accept("after the bar of '" + request + "' comes the number of decimals. Write a digit");
            return new Quoted("0", "0", List.of());
        }
        Double value = key.size() == Key.COLUMNS.size() && results != null ? results.value(Key.of(key)) : null;
        if (value == null) {
            whyNot(key)
                    .ifPresent(
                            reason -> mistake.accept("there is no result '" + String.join(",", key) + "': " + reason));
            return new Quoted("0", "0", List.of());
        }
        int usual = study.config().study().report().decimals();
        int places = decimals.matches() ? Integer.parseInt(decimals.group(2)) : value == Math.rint(value) ? 0 : usual;
        String text = places == 0 ? Numbers.rounded(value, 0) : Numbers.inSentence(value, places, usual);
        var scientific = Numbers.Scientific.of(value);
        String latex = (text.contains("×") ? scientific.digits() + " \\times 10^{" + scientific.exponent() + "}" : text)
                .replace('−', '-');
        return new Quoted(text, latex, cautions(key));
    }

    private List<String> cautions(List<String> key) {
        Results known = Objects.requireNonNull(results);
        var cautions = new ArrayList<>(known.cautions().stream()
                .filter(remark -> remark.key().fields().subList(0, 5).equals(key.subList(0, 5)))
                .map(Results.Remark::reason)
                .toList());
        Double bound = known.value(Key.of(Stream.concat(key.stream().limit(5), Stream.of(key.get(5) + ".bound"))
                .toList()));
        if (bound != null) {
            cautions.add("the true value is " + (bound < 0 ? "below" : "above") + " this one");
        }
        return cautions;
    }

    private Optional<String> whyNot(List<String> key) {
        if (key.size() != Key.COLUMNS.size()) {
            return Optional.of("a key has the six columns " + String.join(",", Key.COLUMNS) + " of results.csv");
        }
        if (results != null) {
            return results.failureOf(Key.of(key))
                    .map(reason -> "it failed, because " + reason)
                    .or(() -> unknown(
                            key,
                            Key.COLUMNS,
                            results.rows().keySet().stream().map(Key::fields).toList()));
        }
        List<List<String>> planned = study.tasks().stream()
                .flatMap(task -> Stream.of(task.entry().analysis().name(), "sample")
                        .map(name -> List.of(
                                task.prepared().sample().dataset().id(),
                                task.prepared().sample().period().id(),
                                name)))
                .toList();
        return unknown(key.subList(0, 3), Key.COLUMNS, planned)
                .or(() -> Analyses.ALL.stream()
                        .filter(analysis -> analysis.name().equals(key.get(2))
                                && !analysis.statistics().declares(key.get(5)))
                        .findFirst()
                        .map(analysis -> "'" + key.get(2) + "' has no statistic '" + key.get(5) + "'. "
                                + Mistakes.suggest(
                                        key.get(5), analysis.statistics().names())));
    }

    /** The verdict, or with its reason, for "dataset,period,question,series". */
    String answer(String request, boolean withReason, Consumer<String> mistake) {
        List<String> key = new ArrayList<>(fields(request));
        if (key.size() == 3) {
            key.add("");
        }
        List<List<String>> known = results != null
                ? results.answers().stream()
                        .map(answer -> keyOf(answer.ask(), answer.series()))
                        .toList()
                : study.asks().stream()
                        .flatMap(ask -> ask.series().stream()
                                .map(series ->
                                        keyOf(ask, ask.question() == Question.COINTEGRATED ? "" : series.name())))
                        .toList();
        Optional<String> flaw = key.size() != ANSWER_COLUMNS.size()
                ? Optional.of("its key has the columns " + String.join(",", ANSWER_COLUMNS) + " of answers.csv")
                : unknown(key, ANSWER_COLUMNS, known);
        flaw.ifPresent(reason -> mistake.accept("there is no answer '" + request + "': " + reason));
        if (flaw.isPresent() || results == null) {
            return "";
        }
        if (Collections.frequency(known, key) > 1) {
            mistake.accept("several systems have the answer '" + request
                    + "'. Ask of one system in each dataset, to quote it");
        }
        Answer answer = results.answers().get(known.indexOf(key));
        return answer.verdict().key()
                + (withReason && !answer.reason().words().isEmpty()
                        ? ", because " + answer.reason().words()
                        : "");
    }

    private static List<String> keyOf(Ask ask, String series) {
        return List.of(
                ask.question() == Question.MEMORY_DIFFERS ? "" : ask.dataset().id(),
                ask.period().id(),
                ask.question().key(),
                series);
    }

    /** The first field that no known key continues with, and the nearest that one does. */
    private static Optional<String> unknown(List<String> key, List<String> columns, List<List<String>> known) {
        List<List<String>> alike = known;
        for (int i = 0; i < key.size(); i++) {
            int column = i;
            List<String> choices =
                    alike.stream().map(each -> each.get(column)).distinct().toList();
            if (!choices.contains(key.get(i))) {
                return Optional.of("the " + columns.get(i) + " '" + key.get(i) + "' is not there. "
                        + (choices.equals(List.of(""))
                                ? "Leave it empty"
                                : Mistakes.suggest(
                                        key.get(i),
                                        choices.stream()
                                                .map(choice -> choice.isEmpty() ? "(empty)" : choice)
                                                .toList())));
            }
            alike = alike.stream()
                    .filter(each -> each.get(column).equals(key.get(column)))
                    .toList();
        }
        return Optional.empty();
    }

    /** A field with a comma stands in double quotes, as in the file. */
    private static List<String> fields(String key) {
        return Stream.of(key.split(",(?=[^\"]*(?:\"[^\"]*\"[^\"]*)*$)", -1))
                .map(field -> field.strip().replaceFirst("^\"(.*)\"$", "$1"))
                .toList();
    }
}
