package org.fracstudy.report;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.fracstudy.study.PrintedNumbers;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/**
 * Counts the rejections in a report's tables again, and holds each "rejects in two of the five" against them. It does not
 * know which column a sentence means, so a count passes if some column of the tables at hand gives it. That lets about half of all
 * errors of one through.
 */
public final class Recount {
    private static final String NUMBER = "(?:none|one|two|three|four|five|six|seven|eight|nine|\\d+)\\b";

    /**
     * A verb of rejection, the first count that follows it within its clause, and any count of the rest. "The failure to
     * reject" opens a count of conflicts with the answers, which is no count of a column.
     */
    private static final Pattern COUNT = Pattern.compile("(?<not>not |fails? to )?(?<!failure to )"
            + "\\b(?:reject(?:s|ed)?\\b|finds? (?:cointegration|(?:serial )?correlat))(?:(?!reject|;).)*?"
            + "\\b(?:in|for|of) (?:(?<some>any|" + NUMBER + ") of (?:the|its)|all) (?<all>" + NUMBER + ")"
            + "(?<samples> samples)?(?:[^,]*, but not for the other (?<rest>" + NUMBER + "))?");

    private static final Pattern P_VALUE = Pattern.compile("(?<![a-zA-Z])p(?![a-z])");

    private record Tally(long rejections, long of) {}

    /** One p-value, with the words that name its row. It is superseded if a calibrated one stands beside it. */
    private record Verdict(String column, String sample, List<String> row, boolean rejects, boolean superseded) {}

    private final Path folder;
    private final List<CSVRecord> pValues = new ArrayList<>();

    private Recount(Path folder) {
        this.folder = folder;
    }

    /** Fails if a count of rejections is in none of its tables. */
    public static void holdsIn(Path folder) throws IOException {
        assertThat(new Recount(folder).unsupported(Jsoup.parse(folder.resolve("report.html"))))
                .as("counts that no table gives")
                .isEmpty();
    }

    private List<String> unsupported(Document html) throws IOException {
        var faults = new ArrayList<String>();
        for (Element passage : html.select("section > p, section > ul > li, section td.words")) {
            for (String sentence : OneVoice.text(passage).split("(?<=\\.) (?=[A-Z])", -1)) {
                Matcher count = COUNT.matcher(sentence);
                while (count.find()) {
                    Tally stated = stated(count);
                    boolean bySample = count.group("samples") != null;
                    if (tablesOf(passage).stream()
                            .flatMap(table -> parts(table, sentence))
                            .flatMap(part -> tallies(part, bySample))
                            .noneMatch(stated::equals)) {
                        faults.add(sentence);
                    }
                }
            }
        }
        return faults;
    }

    private static Tally stated(Matcher count) {
        int all = OneVoice.number(count.group("all"));
        String word = count.group("some");
        int some = word == null || word.equals("any") ? all : OneVoice.number(word);
        if (count.group("rest") != null) {
            assertThat(some + OneVoice.number(count.group("rest")))
                    .as(count.group())
                    .isEqualTo(all);
        }
        return new Tally(count.group("not") == null ? some : all - some, all);
    }

    /** A passage speaks of the tables that it cites or that its section has. A summary may speak of any. */
    private List<List<Verdict>> tablesOf(Element passage) throws IOException {
        Element section = passage.closest("section");
        Set<String> anchors = new HashSet<>(passage.select("a[href^=#exhibit-]").eachAttr("href"));
        if (passage.closest("table") == null) {
            anchors.addAll(section.select("figure.table").eachAttr("id"));
        }
        if (anchors.isEmpty() || section.hasClass("summary")) {
            anchors.addAll(passage.root().select("figure.table").eachAttr("id"));
        }
        var tables = new ArrayList<List<Verdict>>();
        for (String anchor : anchors) {
            String id = anchor.replaceFirst("#?exhibit-", "");
            // A claim may rest on tests that only results.csv has.
            tables.add(passage.closest("#exhibit-claims") == null ? printed(id) : results(id));
        }
        return tables;
    }

    private List<Verdict> printed(String id) throws IOException {
        Path file = folder.resolve("tables/" + id + ".csv");
        var verdicts = new ArrayList<Verdict>();
        for (CSVRecord record : Files.exists(file) ? PrintedNumbers.rows(file) : List.<CSVRecord>of()) {
            Map<String, String> cells = record.toMap();
            String sample = cells.get("Data") + " " + cells.get("Period");
            List<String> row = record.stream()
                    .takeWhile(cell -> !cell.matches("[-<>]?\\d+\\.\\d+.*"))
                    .toList();
            cells.forEach((column, cell) -> {
                if (isPValue(column, cell)) {
                    String twin = column.replaceFirst("p(, .*)?$", "p_c");
                    verdicts.add(new Verdict(
                            column, sample, row, rejects(cell), !twin.equals(column) && cells.containsKey(twin)));
                }
            });
        }
        return verdicts;
    }

    private List<Verdict> results(String id) throws IOException {
        if (pValues.isEmpty()) {
            PrintedNumbers.rows(folder.resolve("results.csv")).stream()
                    .filter(each -> isPValue(each.get("statistic"), each.get("value")))
                    .forEach(pValues::add);
        }
        List<CSVRecord> records = pValues.stream()
                .filter(each -> id.startsWith(each.get("analysis")))
                .toList();
        var keys = new HashSet<String>();
        records.forEach(each -> keys.add(key(each)));
        return records.stream()
                .map(each -> new Verdict(
                        // A spec without settings is a test of another kind, such as that of a whole panel.
                        each.get("statistic") + (each.get("spec").contains("=") ? "" : " " + each.get("spec")),
                        each.get("dataset") + " " + each.get("period"),
                        List.of(String.join(" ", each.toList().subList(0, 5)).split(" ", -1)),
                        rejects(each.get("value")),
                        keys.contains(key(each) + ".calibrated")))
                .toList();
    }

    private static String key(CSVRecord result) {
        return String.join(",", result.toList().subList(0, 6));
    }

    private static boolean isPValue(String column, String cell) {
        return P_VALUE.matcher(column).find() && cell.matches("[<>]?[\\d.]+(e-\\d+)?");
    }

    private static boolean rejects(String p) {
        return p.startsWith("<") || Double.parseDouble(p.replace(">", "")) < 0.05;
    }

    /** What a sentence can count: a column, or two if it speaks of several, in all rows or those with or without a word. */
    private static Stream<List<Verdict>> parts(List<Verdict> table, String sentence) {
        boolean asymptotic = sentence.contains("asymptotic");
        boolean several = sentence.matches(".*\\b(both|or|cases)\\b.*");
        Collection<List<Verdict>> columns = table.stream()
                .filter(each -> asymptotic || !each.superseded)
                .collect(groupingBy(Verdict::column))
                .values();
        Stream<List<Verdict>> pairs = columns.stream()
                .flatMap(first -> columns.stream()
                        .filter(second -> several && first.get(0).column.compareTo(second.get(0).column) < 0)
                        .map(second ->
                                Stream.concat(first.stream(), second.stream()).toList()));
        return Stream.concat(columns.stream(), pairs)
                .flatMap(own ->
                        Stream.concat(
                                Stream.of(own),
                                own.stream()
                                        .flatMap(each -> each.row.stream())
                                        .distinct()
                                        .flatMap(word -> own.stream()
                                                .collect(groupingBy(each -> each.row.contains(word)))
                                                .values()
                                                .stream())));
    }

    /** A sample counts if all its tests reject, or if any does. */
    private static Stream<Tally> tallies(List<Verdict> part, boolean bySample) {
        if (!bySample) {
            return Stream.of(tally(part, Verdict::rejects));
        }
        Collection<List<Verdict>> samples =
                part.stream().collect(groupingBy(Verdict::sample)).values();
        return Stream.of(
                tally(samples, own -> own.stream().allMatch(Verdict::rejects)),
                tally(samples, own -> own.stream().anyMatch(Verdict::rejects)));
    }

    private static <T> Tally tally(Collection<T> all, Predicate<T> rejects) {
        return new Tally(all.stream().filter(rejects).count(), all.size());
    }
}
