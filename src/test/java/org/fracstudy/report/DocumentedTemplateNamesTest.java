package org.fracstudy.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fracstudy.Cli;
import org.fracstudy.Studies;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.study.files.Resources;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A user's section can use every macro, function and variable that docs/templates.md lists. */
class DocumentedTemplateNamesTest {
    private static final int ROWS = 120;

    private static final String STUDY = """
            datasets: {data: data.csv, missing: {file: missing.csv, optional: true, source: Elsewhere}}
            authors: [{name: The author, affiliation: A university, email: author@example.org}]
            periods: {p: {from: 1}}
            inference: asymptotic
            analyses: [descriptive: {series: t}, gph: {series: [y, x]}, elw: {series: y}]
            questions: [long-memory: y, cointegrated: [y, x]]
            claims: [{says: It has long memory., question: long-memory, answer: yes}]
            published: {file: printed.csv}
            report: {templates: mine, sections: [data, gph, remarks, references]}
            """;

    /** Cells that the template makes itself, and a function that lists the names within a variable at any depth. */
    private static final String SETTING = """
            <#function cell id sample series d p shown=d unreliable=[] more={}>
              <#return {"id": id, "sample": sample, "period": "all", "series": series, "label": series?upper_case,
                "v": {"d": d, "p": p, "period": id + 3} + more, "shown": {"d": shown}, "unreliable": unreliable}>
            </#function>
            <#assign cells = [cell(1, "A", "x", 0.1, 0.01, 0.2, ["it is odd", "it is short"]), cell(2, "A", "y", 0.3, 0.02),
              cell(3, "B", "x", 0.5, 0.04, 0.5, ["it is short"]), cell(4, "B", "y", 0.7, 0.7),
              cell(5, "C", "x", 0.9, 0.05, 1, [], {"lr.p": 0})]>
            <#assign systems = [{"entry": "first", "options": {"series": ["x", "y"]}, "labels": {}},
              {"entry": "second", "options": {"series": ["x", "z"]}, "labels": {}}]>
            <#function ids some><#return some?map(each -> each.id)?join(" ")></#function>
            <#function names value>
              <#if value?is_macro || value?is_method><#return ""></#if>
              <#if value?is_sequence><#return value?map(names)?join(" ")></#if>
              <#return value?is_hash_ex?then(value?keys?map(key -> key + " " + names(value[key]!""))?join(" "), "")>
            </#function>
            <#list .data_model as name, value><p id="variable-${name}">${name} ${names(value)}</p></#list>
            <section id="placed">
              <p>Before <@m>d</@m>.<@pause analyses.elw.entries, [""]/>After.</p>
              <@equation "mine">d = 1</@equation><@exhibit "descriptive"/>
            </section>
            """;

    /** Each line is a call and what it gives, where … stands for anything. */
    private static final List<String> CALLS =
            Resources.text("/wording/calls.txt").lines().toList();

    private static Document report;

    @BeforeAll
    static void writeReport(@TempDir Path folder) throws IOException {
        double[] walk = FractionalFilter.difference(new RandomStream(1, 0).normals(ROWS), -1);
        Studies.writeColumns(
                folder.resolve("data.csv"),
                "y,x,t",
                Vectors.plus(walk, 1, new RandomStream(2, 0).normals(ROWS)),
                walk,
                IntStream.range(0, ROWS).mapToDouble(t -> t % 4).toArray());
        Cli.write(
                folder.resolve("printed.csv"),
                "dataset,period,analysis,series,spec,statistic,printed,source\ndata,p,descriptive,t,,mean,1.5,Table 1\n");
        Cli.write(
                folder.resolve("mine/remarks.ftl"),
                calls().mapToObj(i -> "<p id='call-" + i + "'>" + part(i, 0) + "</p>")
                        .collect(Collectors.joining("\n", SETTING, "")));
        Studies.writeHtml(folder, STUDY);
        report = Jsoup.parse(folder.resolve("out/report.html"));
    }

    static IntStream calls() {
        return IntStream.range(0, CALLS.size());
    }

    private static String part(int call, int index) {
        return CALLS.get(call).split(" => ", -1)[index];
    }

    @ParameterizedTest
    @MethodSource("calls")
    void aCallGivesWhatTheManualSays(int call) {
        assertThat(report.select("#call-" + call).text().replace('\u00a0', ' '))
                .as(part(call, 0))
                .matches(Stream.of(part(call, 1).split("…", -1))
                        .map(Pattern::quote)
                        .collect(Collectors.joining(".*")));
    }

    @Test
    void exhibitsAndEquationsStandWhereTheyAreCalled() {
        assertThat(report.select("#placed").text())
                .containsSubsequence("Before", "Table", "Whittle", "After.", "(2)", "Table", "Descriptive statistics");
    }

    @Test
    void everyDocumentedCallIsTried() throws IOException {
        List<String> documented = Stream.concat(rows("## Macros and functions"), rows("## Selecting and counting"))
                .flatMap(row -> matches("`(?:<@)?(\\w+)[ (>]", row))
                .toList();
        assertThat(documented).hasSizeGreaterThan(50);
        assertThat(matches("(?:<@|\\b(?=\\w+\\())(\\w+)", SETTING + CALLS)).containsAll(documented);
    }

    @Test
    void everyDocumentedVariableIsThere() throws IOException {
        List<String> rows = rows("## Variables").toList();
        assertThat(rows).hasSizeGreaterThan(15);
        for (String row : rows) {
            String head = row.substring(0, row.indexOf(" | "));
            List<String> variables = head.contains("A cell")
                    ? List.of("analyses")
                    : head.contains("An answer")
                            ? List.of("questions")
                            : matches("`(\\w+)`", head).toList();
            assertThat(variables).allMatch(name -> report.getElementById("variable-" + name) != null);
            // A row may mention these two in passing.
            String names = variables.stream()
                    .map(name -> report.select("#variable-" + name).text())
                    .collect(Collectors.joining(" ", "sections idle ", ""));
            assertThat(names.split(" "))
                    .as(row)
                    .containsAll(matches("`(\\w+)`", row).toList());
        }
    }

    /** The rows of the manual's table under a heading. */
    private static Stream<String> rows(String heading) throws IOException {
        return Files.readAllLines(Path.of("docs/templates.md")).stream()
                .dropWhile(line -> !line.equals(heading))
                .skip(1)
                .takeWhile(line -> !line.startsWith("## "))
                .filter(line -> line.startsWith("| ") && line.contains("`"));
    }

    private static Stream<String> matches(String regex, String text) {
        return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1));
    }
}
