package org.fracstudy.report.author;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fracstudy.analysis.Analyses;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.question.Answer;
import org.fracstudy.question.Ask;
import org.fracstudy.question.Doubts;
import org.fracstudy.question.Question;
import org.fracstudy.study.Key;
import org.fracstudy.study.Results;
import org.fracstudy.study.Study;
import org.fracstudy.study.config.Mistakes;
import org.fracstudy.words.Words;
import org.jspecify.annotations.Nullable;

/**
 * The results and answers that an author quotes by their keys. Before the run it checks as much of a key as the config
 * settles.
 */
final class QuotedResults {

    private static final List<String> ANSWER_COLUMNS = List.of("dataset", "period", "question", "series");

    private final Study study;
    private final @Nullable Results results;

    private final @Nullable Quotes quotes;

    QuotedResults(Study study, @Nullable Results results, Collection<Exhibit> exhibits) {
        this.study = study;
        this.results = results;
        quotes = results == null ? null : new Quotes(results, exhibits);
    }

    /** Whether some text between double braces in a formula is meant as a key, and not as LaTeX. */
    static boolean isKey(String text) {
        return text.chars().filter(c -> c == ',').count() >= Key.COLUMNS.size() - 1;
    }

    /** For a key, and after it any options, each behind a bar. A mistake is passed on as a clause. */
    Quote result(String request, Consumer<String> mistake) {
        // A series or a spec may have a bar in it, but a statistic has none.
        List<String> parts = List.of(request.split("\\s*\\\\?\\|\\s*(?=[^,]*$)", -1));
        QuoteStyle style = QuoteStyle.of(parts.subList(1, parts.size()), mistake);
        List<String> fields = Key.split(parts.get(0));
        if (fields.size() != Key.COLUMNS.size()
                || results == null
                || quotes == null
                || results.value(quotes.shown(Key.of(fields), style)) == null) {
            whyNot(fields)
                    .ifPresent(reason ->
                            mistake.accept("there is no result '" + String.join(",", fields) + "': " + reason));
            return Quote.UNKNOWN;
        }
        Key key = Key.of(fields);
        quotes.refusal(key)
                .filter(reason -> !style.published())
                .ifPresent(reason -> mistake.accept("'" + key + "' would mislead: " + reason
                        + ". Remove the quote, or add '| published' for the value that the method's source gives"));
        if (results.timeOf(quotes.shown(key, style)).isPresent()
                && !List.of(QuoteStyle.PLAIN, QuoteStyle.PUBLISHED).contains(style)) {
            mistake.accept("'" + key + "' is a date, which cannot be rounded or scaled. Remove what follows the bar");
        }
        return quotes.of(key, style);
    }

    private Optional<String> whyNot(List<String> key) {
        if (key.size() != Key.COLUMNS.size()) {
            return Optional.of(
                    "a key has the six columns " + String.join(",", Key.COLUMNS) + " of results.csv" + onCommas(key));
        }
        if (results != null) {
            return results.failureOf(Key.of(key))
                    .map(reason -> "it failed, because " + reason)
                    .or(() -> Optional.of(Key.of(key).withStatistic(key.get(5).replaceFirst("\\.calibrated$", "")))
                            .filter(published -> Objects.requireNonNull(results).value(published) != null)
                            .flatMap(Objects.requireNonNull(quotes)::withheld)
                            .map(reason -> reason + ". Remove the quote, or its '.calibrated'"))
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
                                        key.get(5), analysis.statistics().examples())));
    }

    /**
     * An answer as a sentence prints it.
     *
     * @param name what a footnote calls it
     */
    record Answered(String text, String name, List<String> doubts) {}

    /** The verdict, or with its reason, for "dataset,period,question,series". */
    Answered answer(String request, boolean withReason, Consumer<String> mistake) {
        List<String> key = new ArrayList<>(Key.split(request));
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
                ? Optional.of("its key has the columns " + String.join(",", ANSWER_COLUMNS) + " of answers.csv"
                        + onCommas(key))
                : unknown(key, ANSWER_COLUMNS, known);
        flaw.ifPresent(reason -> mistake.accept("there is no answer '" + request + "': " + reason));
        if (flaw.isPresent() || results == null) {
            return new Answered("", "", List.of());
        }
        if (Collections.frequency(known, key) > 1) {
            mistake.accept("several systems have the answer '" + request
                    + "'. Ask of one system in each dataset, to quote it");
        }
        Answer answer = results.answers().get(known.indexOf(key));
        String text = answer.verdict().key()
                + (withReason && !answer.reason().words().isEmpty()
                        ? ", because " + answer.reason().words()
                        : "");
        if (withReason && !answer.change().isEmpty()) {
            List<String> change = answer.change().stream()
                    .map(each -> String.format(Locale.ROOT, "%.2f", each).replace('-', '−'))
                    .toList();
            text += Words.of("report.quote.change", change.get(0), change.get(1), change.get(2));
        }
        return new Answered(
                text,
                answer.sample().isEmpty()
                        ? Words.of("report.quote.answer", answer.label())
                        : Words.of("report.quote.answer-in", answer.label(), answer.sample()),
                Doubts.of(answer));
    }

    /** The cure for a key in which a dataset's name was taken for several columns. */
    private String onCommas(List<String> key) {
        return study.datasets().stream()
                .map(each -> each.dataset().named().id())
                .filter(id -> id.contains(",") && Collections.indexOfSubList(key, Key.split(id)) == 0)
                .findFirst()
                .map(id -> ", and a name with a comma stands in double quotes. Did you mean '" + typed(id) + ","
                        + String.join(",", key.subList(Key.split(id).size(), key.size())) + "'?")
                .orElse(key.size() > Key.COLUMNS.size() ? ". Put a name with a comma in double quotes" : "");
    }

    private static String typed(String field) {
        return field.contains(",") ? '"' + field + '"' : field;
    }

    private static List<String> keyOf(Ask ask, String series) {
        return List.of(
                ask.question() == Question.MEMORY_DIFFERS ? "" : ask.dataset().id(),
                ask.period().id(),
                ask.question().key(),
                series);
    }

    /** The nearest is found by its name, and given as it must be typed. */
    private static String suggestion(String sought, List<String> choices) {
        String words = Mistakes.suggest(
                sought,
                choices.stream()
                        .map(choice -> choice.isEmpty() ? "(empty)" : choice)
                        .toList());
        for (String choice : choices) {
            words = words.replace(choice, typed(choice));
        }
        return words;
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
                        + (choices.equals(List.of("")) ? "Leave it empty" : suggestion(key.get(i), choices)));
            }
            alike = alike.stream()
                    .filter(each -> each.get(column).equals(key.get(column)))
                    .toList();
        }
        return Optional.empty();
    }
}
