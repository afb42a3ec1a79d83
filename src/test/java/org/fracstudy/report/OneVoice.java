package org.fracstudy.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/**
 * Reads the prose of an HTML report as a referee would, against answers.csv and results.csv. It knows nothing of the
 * templates, so any test that has run a study can call it.
 */
public final class OneVoice {
    /** The words by which a question is known, asked or left open. */
    private static final Map<String, String> TOPICS = Map.of(
            "long-memory", "ha(s|ve) long memory",
            "stationary", "stationary",
            "mean-reverting", "shocks to .* fade",
            "cointegrated", "cointegrated");

    private static final List<Phrase> ASSERTIONS = List.of(
            new Phrase("long-memory", "yes", "(has|have|there is) long memory"),
            new Phrase("long-memory", "no", "(has|have|there is) little or no long memory"),
            new Phrase("stationary", "yes", "(is|are) stationary"),
            new Phrase("stationary", "no", "(is|are) not stationary"),
            new Phrase("mean-reverting", "yes", "shocks (to [^,;]+ )?fade(?! very slowly)"),
            new Phrase("mean-reverting", "no", "shocks (to [^,;]+ )?fade very slowly or not at all"),
            new Phrase("cointegrated", "yes", "are cointegrated(?! weakly)"),
            new Phrase(
                    "cointegrated",
                    "no",
                    "are cointegrated weakly or not at all|are not cointegrated|finds no cointegration"));

    /** A sentence that defines, supposes or speaks of series in general asserts nothing of the data. */
    private static final Pattern GENERAL = Pattern.compile(
            "(?i)\\b(whether|if|would|when|where|only|needs|an? (\\w+ )?series|series that|walks that|their changes|the changes)\\b"
                    + "|\\?$|, which has|is stationary for|does not show|among themselves");

    private static final Pattern COUNT = Pattern.compile("(Yes|No|Unclear) for (\\w+) of the (\\w+)");
    private static final List<String> SPELT =
            List.of("none", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine");

    private record Phrase(String question, String verdict, String words) {}

    private record Answer(String sample, String question, String series, String verdict) {}

    private final Document html;
    private final List<Answer> answers;
    private final List<List<String>> results;

    private OneVoice(Path folder) throws IOException {
        html = Jsoup.parse(folder.resolve("report.html"));
        results = rows(folder.resolve("results.csv"));
        // A sample that gets no estimates at all is named once, and left out of the counts.
        boolean withheld = html.select(".summary").text().contains("There are no estimates for");
        answers = rows(folder.resolve("answers.csv")).stream()
                .filter(row -> !withheld || !row.get(5).isEmpty() || isEstimated(row.subList(0, 2)))
                .map(row -> new Answer(row.get(0) + "," + row.get(1), row.get(2), row.get(3), row.get(4)))
                .toList();
    }

    private boolean isEstimated(List<String> sample) {
        return results.stream()
                .anyMatch(row -> row.subList(0, 2).equals(sample) && !row.get(2).equals("sample"));
    }

    /** Fails if two statements about one question disagree, or a count is not that of its table. */
    public static void holdsIn(Path folder) throws IOException {
        Recount.holdsIn(folder);
        if (Files.exists(folder.resolve("answers.csv"))) {
            var report = new OneVoice(folder);
            report.firstPageHasTheAnswersAndTheirCounts();
            report.tableHasTheSameCounts();
            report.sentences().forEach(report::agreesWithTheAnswers);
            report.testsThatDifferSayWhy();
        }
    }

    /** The running text under a heading. */
    static String section(Document html, String heading) {
        return html.select("section:has(> :is(h2, h3):contains(" + heading + ")) > p")
                .text();
    }

    private static List<List<String>> rows(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> List.of(line.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)", -1)))
                .toList();
    }

    private List<String> verdicts(String question) {
        return answers.stream()
                .filter(each -> each.question.equals(question))
                .map(Answer::verdict)
                .toList();
    }

    static String text(Element element) {
        return element.text().replace('\u00a0', ' ');
    }

    static int number(String word) {
        return SPELT.contains(word) ? SPELT.indexOf(word) : Integer.parseInt(word);
    }

    private void firstPageHasTheAnswersAndTheirCounts() {
        if (html.select(".answers").isEmpty()) {
            return;
        }
        TOPICS.forEach((question, words) -> {
            List<Element> items = html.select(".answers li").stream()
                    .filter(item -> Pattern.compile("^[^?]*" + words + "[^?]*\\?")
                            .matcher(text(item))
                            .find())
                    .toList();
            assertThat(items.stream().flatMap(item -> item.select("b").eachText().stream()))
                    .map(word -> word.toLowerCase(Locale.ROOT))
                    .as(question)
                    .hasSameElementsAs(verdicts(question));
            Matcher count = COUNT.matcher(items.size() == 1 ? text(items.get(0)) : "");
            while (count.find()) {
                assertThat(List.of(number(count.group(2)), number(count.group(3))))
                        .as(count.group())
                        .containsExactly(
                                Collections.frequency(
                                        verdicts(question), count.group(1).toLowerCase(Locale.ROOT)),
                                verdicts(question).size());
            }
        });
    }

    private void tableHasTheSameCounts() {
        List<String> printed = html.select("#exhibit-answers-memory tbody td").eachText().stream()
                .map(cell -> cell.replaceAll("[^a-z].*", ""))
                .filter(List.of("yes", "no", "unclear")::contains)
                .toList();
        if (!printed.isEmpty()) {
            assertThat(printed)
                    .containsExactlyInAnyOrderElementsOf(answers.stream()
                            .filter(each -> TOPICS.containsKey(each.question) && !each.series.isEmpty())
                            .map(Answer::verdict)
                            .toList());
        }
    }

    /** Those of the running text. A claim is its author's, and not the report's. */
    private List<String> sentences() {
        return html.select("section > p, .answers li").stream()
                .flatMap(paragraph -> Arrays.stream(text(paragraph).split("(?<=[.?]) ", -1)))
                .toList();
    }

    private void agreesWithTheAnswers(String sentence) {
        for (Phrase phrase : ASSERTIONS) {
            if (!GENERAL.matcher(sentence).find()
                    && Pattern.compile(phrase.words).matcher(sentence).find()) {
                requireAmong(phrase.question, phrase.verdict, sentence);
            }
        }
        if (sentence.matches(".*(do not settle.* whether|Whether .* is unclear).*")) {
            TOPICS.forEach((question, words) -> {
                if (Pattern.compile(words).matcher(sentence).find()) {
                    requireAmong(question, "unclear", sentence);
                }
            });
        }
    }

    /** The verdict must be that of each series that the sentence names, in some sample, or else of some series. */
    private void requireAmong(String question, String verdict, String sentence) {
        if (verdicts(question).isEmpty()) {
            return;
        }
        assertThat(verdicts(question)).as(sentence).contains(verdict);
        List<Answer> named = answers.stream()
                .filter(each -> each.question.equals(question) && !each.series.isEmpty())
                .filter(each -> sentence.matches(".*(that|For|and|whether) " + Pattern.quote(each.series) + "[ ,].*"))
                .toList();
        if (!named.isEmpty()) {
            assertThat(named).as(sentence).anyMatch(each -> each.verdict.equals(verdict));
        }
    }

    private void testsThatDifferSayWhy() {
        requireReason("kpss", "Tests for stationarity", "stationary", "no");
        requireReason("adf", "Tests for a unit root", "stationary", "yes");
        if (verdicts("cointegrated").size() == 1) {
            requireReason("engle-granger", "Granger test", "cointegrated", "yes");
        }
    }

    /** A rejection suggests a verdict. Where the answer is another, the section of the test must speak of it. */
    private void requireReason(String analysis, String heading, String question, String suggested) {
        boolean differs = results.stream()
                .filter(row -> row.get(2).equals(analysis) && !row.get(4).contains("difference"))
                .filter(row -> row.get(5).equals("p.calibrated") && Double.parseDouble(row.get(6)) < 0.05)
                .anyMatch(row -> answers.stream()
                        .anyMatch(each -> each.question.equals(question)
                                && each.sample.equals(row.get(0) + "," + row.get(1))
                                && each.series.equals(row.get(3))
                                && !each.verdict.equals(suggested)));
        String prose = section(html, heading);
        if (differs && !prose.isEmpty()) {
            assertThat(prose).contains("answer");
        }
    }
}
