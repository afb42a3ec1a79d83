package org.fracstudy.report.render.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fracstudy.analysis.exhibit.Table;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.TableEntry.Value;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.report.render.math.Formulas;
import org.fracstudy.report.render.text.Fonts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrintedTableTest {
    private static final Formulas FORMULAS = new Formulas(new Fonts(List.of()));

    @ParameterizedTest
    @CsvSource({
        "-0.6215, ESTIMATE, 3, −0.622",
        "0.6215, ESTIMATE, 2, 0.62",
        "0, ESTIMATE, 3, 0.000",
        "-0.00004, ESTIMATE, 3, −4.00×$10^{-5}$",
        "99960000, ESTIMATE, 3, 1.00×$10^{8}$",
        "-0.001, STATISTIC, 3, 0.00",
        "12.5, STATISTIC, 1, 12.5",
        "0.009, P_VALUE, 1, <0.01",
        "2517, COUNT, 3, 2517",
        "0.00099, P_VALUE, 3, <0.001",
        "0.001, P_VALUE, 3, 0.001",
        "2.345, SCIENTIFIC, 3, 2.35",
        "0.55, EXACT, 1, 0.55",
        "0.01, BELOW, 3, <0.01",
        "0.1, ABOVE, 3, >0.1",
        "-Infinity, STATISTIC, 3, −∞"
    })
    void printsEachStyle(double value, Style style, int decimals, String printed) {
        assertThat(new TableNumbers(decimals).of(value, style).toString().replace("\u202f", ""))
                .isEqualTo(printed);
    }

    private static Table table() {
        var table = new TableBuilder("t", Text.EMPTY);
        table.row(Text.EMPTY)
                .stub("Series", "-x")
                .group("$m = T^{0.5}$")
                .put("$d$", new Value(-0.123456789, Style.ESTIMATE, List.of(0.05), 0.03, List.of("it is short")))
                .put("$b$", new Value(1, Style.ESTIMATE, List.of(), 0.05, List.of("b is at a bound", "it is short")));
        table.row(Text.EMPTY).stub("Series", "y").fail("it is short");
        return table.build();
    }

    @Test
    void aNoteThatOnlyJoinsOthersSaysThatTheyApply() {
        var table = new TableBuilder("t", Text.EMPTY);
        table.row(Text.EMPTY)
                .put("x", new Value(1, Style.ESTIMATE, List.of(), 0.05, List.of("it is short")))
                .put("y", new Value(1, Style.ESTIMATE, List.of(), 0.05, List.of("it is flat")))
                .put("z", new Value(1, Style.ESTIMATE, List.of(), 0.05, List.of("it is short", "it is flat")));
        var printed = new PrintedTable(table.build(), 3, List.of());
        printed.row(0, printed.allColumns());
        assertThat(printed.letteredNotes())
                .containsExactly("It is short.", "It is flat.", "Notes (a) and (b) apply together.");
    }

    @Test
    void noNotePointsToOneThatOnlyJoinsOthers() {
        var table = new TableBuilder("t", Text.EMPTY);
        for (String clauses : List.of("p", "q", "r", "p q", "p q r")) {
            table.row(Text.EMPTY)
                    .put("x", new Value(1, Style.ESTIMATE, List.of(), 0.05, List.of(clauses.split(" ", -1))));
        }
        var printed = new PrintedTable(table.build(), 3, List.of());
        for (int row = 0; row < 5; row++) {
            printed.row(row, printed.allColumns());
        }
        assertThat(printed.letteredNotes()).endsWith("Notes (a), (b) and (c) apply together.");
    }

    @Test
    void awardsMarksAndSharesLetters() {
        var printed = new PrintedTable(table(), 3, List.of(0.01, 0.1, 0.05));
        assertThat(printed.row(0, printed.allColumns()))
                .extracting(placed -> placed.cell().stars() + placed.cell().letters())
                .containsExactly("0", "2a", "1b");
        assertThat(printed.row(1, printed.allColumns()))
                .extracting(placed -> placed.span() + placed.cell().letters())
                .containsExactly("1", "2a");
        assertThat(printed.letteredNotes()).containsExactly("It is short.", "b is at a bound. See also (a).");
        assertThat(printed.notes()).hasToString("[*, ** and *** mark significance at the 10%, 5% and 1% levels.]");
        assertThat(new PrintedTable(table(), 3, List.of()).notes()).isEmpty();
        assertThat(PrintedTable.letter(27)).isEqualTo("ab");
    }

    @Test
    void theCsvFileKeepsEveryDigit() {
        List<String> lines = new String(CsvTable.write(table(), FORMULAS), StandardCharsets.UTF_8)
                .lines()
                .toList();
        assertThat(lines.get(0)).startsWith("Series,m = T^0.5: d,m = T^0.5: d (in brackets),m = T^0.5: d (p-value),");
        assertThat(lines.get(1))
                .isEqualTo("'-x,-0.123456789,0.05,0.03,it is short,1,0.05,b is at a bound; it is short");
        assertThat(lines.get(2)).isEqualTo("y,,,,it is short,,,it is short");
    }

    @Test
    void theCsvFileRepeatsStubsThatThePageLeavesOut() {
        var table = new TableBuilder("t", Text.EMPTY);
        table.row(Text.EMPTY).stub("Period", "early").stub("Series", "high").put("T", new Value(1, Style.COUNT));
        table.row(Text.EMPTY).stub("Period", "").stub("Series", "low").put("T", new Value(2, Style.COUNT));
        assertThat(CsvTable.write(table.build(), FORMULAS))
                .asString(StandardCharsets.UTF_8)
                .endsWith("early,low,2\n");
    }

    @Property(tries = 40, seed = "1")
    void anyTableFitsThePageWithEachColumnOnce(
            @ForAll @IntRange(min = 1, max = 40) int columns,
            @ForAll @IntRange(min = 1, max = 20) int perGroup,
            @ForAll @IntRange(min = 1, max = 30) int words) {
        var builder = new TableBuilder("t", Text.EMPTY);
        var row = builder.row(Text.EMPTY).stub("Name", "word ".repeat(words));
        for (int i = 0; i < columns; i++) {
            row.group("Group %s", i / perGroup).put(Text.of("%s", i), new Value(-100.0 * i, Style.ESTIMATE));
        }
        var layout = new TableLayout(new PrintedTable(builder.build(), 3, List.of()), FORMULAS, 459);
        assertThat(layout.fontSize()).isGreaterThanOrEqualTo(7.7);
        assertThat(layout.parts()).allMatch(part -> part.get(0) == 0 && TableLayout.sum(layout.widths(part)) < 459.01);
        assertThat(layout.parts().stream().flatMap(part -> part.stream().skip(1)))
                .isEqualTo(IntStream.rangeClosed(1, columns).boxed().toList());
    }
}
