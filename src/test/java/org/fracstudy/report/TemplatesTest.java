package org.fracstudy.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.fracstudy.Cli;
import org.fracstudy.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplatesTest {
    private static final String STUDY = """
            datasets: {sp500: sp500.csv}
            periods: {p: {from: 2003, to: 2012}}
            series: {range: log(high) - log(low)}
            analyses: [{gph: {series: range}}]
            report: {templates: mine, sections: [data, remarks, gph]}
            """;

    @TempDir
    Path folder;

    private Cli run(String remarks) {
        Cli.write(folder.resolve("mine/remarks.ftl"), remarks);
        Path config = Cli.write(folder.resolve("study.yaml"), STUDY);
        return Cli.run("run", config, "--data-dir", "data", "--format", "html", "--out", folder.resolve("out"));
    }

    @Test
    void ownProseQuotesResultsAndAnyOneTemplateCanBeReplaced() throws IOException {
        Cli.write(folder.resolve("mine/title.ftl"), "\uFEFF<h1>Mine: ${title}</h1>\r\n");
        run("<p>Memory is ${num(result('sp500,p,gph,range,m=T^0.6,d'), 2)} in <@ref 'gph'/>.</p>")
                .succeeds();

        assertThat(Studies.text(folder.resolve("out")))
                .contains("Mine: Long memory", "Memory is 0.67 in Table 2.")
                .doesNotContain("Provenance");
        assertThat(folder.resolve("out/inputs/mine/remarks.ftl")).exists();
        Cli.run("verify", folder.resolve("out")).succeeds();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            <#if>                                                       | malformed
            <@ref 'nosuch'/>                                            | no section
            <@m>\\badcommand{x</@m>                                      | cannot be typeset
            ${titel}                                                    | titel
            ${result('sp500,p,gph,range,m=T^0.9,d')}                    | there is no result
            ${num('a')}                                                 | num takes a number
            ${span([], 'd')}                                            | was given no cells
            ${distinct(analyses.gph.cells, 'seris')?size}               | distinct was given an item that has no "seris"
            ${rejects(analyses.gph.cells, 'it', 'lr.p')}                | has no number "lr.p"
            ${having(title, 'd')?size}                                  | where it takes a list
            ${where(datasets, 'id')?size}                               | where lacks its argument 3
            ${'freemarker.template.utility.Execute'?new()('true')}      | not allowed
            ${title?api.getClass()}                                     | api
            ${datasets[0].class.name}                                   | missing
            <#include '../study.yaml'>                                  | not found
            <#include '/etc/passwd' parse=false>                        | not found
            """)
    void aMistakeNamesItsFileAndLineAndNothingOutsideIsReachable(String line, String message) {
        Cli cli = run("<p>Fine.</p>\n" + line);
        assertThat(cli.status()).isEqualTo(2);
        assertThat(cli.err()).contains("remarks.ftl, line 2: ", message).doesNotContain("\tat ");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aSharedTemplateNeedsOnlyWhatItChanges() throws IOException {
        Cli.write(folder.resolve("mine/memory.ftl"), "<#macro strictness cells>My own caveat.</#macro>");
        run("").succeeds();
        assertThat(Studies.text(folder.resolve("out"))).contains("The estimates are in", "My own caveat.");

        Cli.write(folder.resolve("mine/memory.ftl"), "<#macro strictness>No parameter.</#macro>");
        run("").refuses("memory.ftl: ", "Compare it with line");
    }

    @Test
    void aCopyOfTheSourcesAddsToTheBuiltInOnes() throws IOException {
        Cli.write(folder.resolve("mine/sources.ftl"), """
                <#global sources = {"mine": {"authors": "Nobody", "year": "2001", "names": "Nobody, A.",
                  "title": "A work", "venue": "A journal", "pages": "1, 2–3"}}>
                """);
        run("<p><@cite 'mine'/> follows <@cite 'johansen-2008'/>.</p>").succeeds();

        assertThat(Studies.text(folder.resolve("out"))).contains("Nobody (2001) follows Johansen (2008).");
    }

    @Test
    void verifyFindsATemplateThatReadsTheClock() {
        run("<p>Written at ${.now?long?c}.</p>").succeeds();
        Cli verify = Cli.run("verify", folder.resolve("out"));

        assertThat(verify.status()).isEqualTo(1);
        assertThat(verify.out()).contains("report.html is not what its inputs give", "The numbers agree.");
    }

    @Test
    void aPhraseChangedInTheLibraryChangesEverywhere() throws IOException {
        Cli.write(
                folder.resolve("mine/library.ftl"),
                "<#function span cells statistic places=2><#return 'is mine'></#function>");
        run("<p>It ${span([], 'd')}.</p>").succeeds();
        assertThat(Studies.text(folder.resolve("out")))
                .contains("It is mine.", "For range, the estimate of d is mine.");

        Cli.write(folder.resolve("mine/library.ftl"), "\n<#assign lowest = least([], 'd')>");
        run("").refuses("library.ftl, line 2: ", "was given no cells");
    }

    @Test
    void aVariableOfASectionHidesNothingFromTheLibrary() throws IOException {
        run("<#assign least = 1 listed = 2><p>It ${span([{'v': {'d': 0.5}}], 'd')}.</p>")
                .succeeds();
        assertThat(Studies.text(folder.resolve("out"))).contains("It is 0.50.");
    }

    @Test
    void aLongListOfTheParsersTokensIsLeftOut() {
        assertThat(run("<#if true>Never closed.").err()).contains("remarks.ftl").doesNotContain("STATIC_TEXT");
    }

    @Test
    void checkWarnsOfATemplateThatNothingUses() {
        Cli.write(folder.resolve("mine/memroy.ftl"), "");
        Cli.write(folder.resolve("mine/part.ftl"), "");
        run("<#include 'part.ftl'>").succeeds();
        assertThat(Cli.run("check", folder.resolve("study.yaml"), "--data-dir", "data")
                        .err())
                .contains("memroy.ftl replaces no built-in template")
                .doesNotContain("part.ftl", "remarks.ftl");
    }

    @Test
    void endlessRecursionIsAClearError() {
        run("<#macro again><@again/></#macro><@again/>").refuses("remarks.ftl", "without end");
    }
}
