package org.fracstudy.report.author;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.fracstudy.report.render.Typesetter;
import org.fracstudy.report.render.draw.Drawing;
import org.fracstudy.study.config.Mistakes;
import org.jsoup.nodes.Element;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the cases, ¶ ends a line. */
class MarkdownTest {
    private static Element read(String text) {
        var mistakes = new Mistakes("a.md");
        Element read = Markdown.read(text.replace('¶', '\n'), mistakes);
        mistakes.throwIfAny();
        return read;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '¬',
            value = {
                "+---+---+¶| a | b |¶+---+---+§5: a grid table",
                "Name  Value¶----  -----¶a     1§6: a table ruled with dashes",
                "| a | b |¶|---|¶| 1 | 2 |§5: these bars make no table",
                "| A line¶| block§5: these bars",
                "Term¶:   Its meaning§6: a line that starts with ':'",
                "(a) one¶(b) two§5: a list is marked",
                "1. one¶   a. first¶   b. second§6: a list is marked",
                "- [x] done§5: a list has no boxes",
                "Some ~~old~~ words§5: text cannot be struck",
                "A [span]{.smallcaps}§5: '{.smallcaps}' has no effect",
                "Words¶and \\citet{a}§6: '\\citet' is LaTeX. Cite with",
                "\\begin{itemize}¶\\item a¶\\end{itemize}§5: '\\begin{itemize}' is LaTeX",
                "# A \\textbf{b}§5: '\\textbf' is LaTeX",
                "With $ \\alpha $ spaced§5: '\\alpha' is LaTeX",
                "| a |¶|---|¶| 1<br>2 |§7: '<br>' is HTML",
                "<div class=\"x\">¶words¶</div>§5: '<div class=\"x\">' is HTML",
                "```{r}¶plot(x)¶```§5: a report runs no code",
                "It is `r mean(x)`.§5: a report runs no code",
                "a[^1]¶¶[^1]: b[^2]¶¶[^2]: c§7: a footnote cannot call",
                "$$a \\label{eq:a} \\\\ b \\label{eq:b}$$§5: a formula has one number"
            })
    void whatIsNotSupportedIsAMistakeWithItsLine(String markdown, String message) {
        assertThatThrownBy(() -> read("$$¶x¶$$¶¶" + markdown)).hasMessageContaining("a.md, line " + message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "If a<b and c>d, then |d| < 1 for {1, 2} and {.5}.",
                "J. Smith and¶K. Lee wrote (a) this and¶(b) that.",
                "(a) A paragraph.¶¶(b) Another.",
                "`\\input <b>` and¶¶    \\begin{table} <br>¶¶```r¶x <- 1¶```",
                "% of GDP, ~5 or ~6, C:\\\\data, \\(1\\)",
                "# One {#sec-a .unnumbered}¶¶| a |¶|---|¶| 1 |¶¶: Mine {#tbl-a}¶¶---"
            })
    void ordinaryTextIsNoMistake(String markdown) {
        assertThat(read(markdown).select("x-math, x-equation")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '¬',
            value = {
                "\\begin{equation} a = b \\label{eq:a} % mine¶\\end{equation}§eq:a§a = b",
                "\\[¶a = b¶\\]¶{#eq-a}§eq-a§a = b",
                "$$\\lvert d \\rvert \\textnormal{ in US\\$}$$§¬¬§\\lvert d \\rvert \\text{ in US\\$}",
                "$$β ≤ 1 \\kern2pt \\text{if $x$}$$§¬¬§\\beta \\le 1 \\, \\text{if $x$}",
                "$$a &= b \\\\[4pt] &= c$$§¬¬§\\begin{aligned}a &= b \\\\[4pt] &= c\\end{aligned}",
                "\\begin{eqnarray}a &=& b\\end{eqnarray}§¬¬§\\begin{aligned}a &= b\\end{aligned}"
            })
    void ordinaryLatexIsAnEquation(String markdown, String label, String latex) {
        Element equation = read(markdown).expectFirst("x-equation");
        String respelled = AmsSpelling.of(equation.wholeText());
        assertThat(equation.id()).isEqualTo(label);
        assertThat(respelled).isEqualToNormalizingWhitespace(latex);
        assertThat(Typesetter.formulas().drawing(respelled, true).marks())
                .noneMatch(mark ->
                        mark instanceof Drawing.Label letter && letter.text().equals("4"));
    }
}
