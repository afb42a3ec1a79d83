package org.fracstudy.report.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.fracstudy.analysis.exhibit.Table;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.Text;
import org.junit.jupiter.api.Test;

class ReportNotesTest {
    private static final Text MODEL = Text.worded(
            "fcvar.model.settings", "one relation, two lags, a level parameter and the same bounds on both orders");
    private static final Text IMPOSES = Text.worded("fcvar.model.imposes", "a slope of one");
    private static final Text CALIBRATION = Text.worded("fcvar.tests.calibration");

    private static final TypesetReport TYPESET = Typesetter.typeset(
            Specimen.of(
                    "<x-exhibit ref=a></x-exhibit><x-exhibit ref=b></x-exhibit><x-exhibit ref=c></x-exhibit>",
                    table("a", MODEL, IMPOSES, CALIBRATION),
                    table("b", MODEL, CALIBRATION),
                    table("c", MODEL, IMPOSES, CALIBRATION)),
            Set.of(Format.HTML, Format.TEX, Format.MD));

    private static Table table(String id, Text... notes) {
        var table = new TableBuilder(id, Text.plain(id));
        List<String> cautions = id.equals("a") ? List.of("it is short; raise 'trim'") : List.of();
        table.row(Text.EMPTY)
                .stub("Series", "x")
                .put("LR", new TableEntry.Value(9, TableEntry.Style.STATISTIC, List.of(), 0.001, cautions));
        List.of(notes).forEach(table::note);
        return table.build();
    }

    private static String notes(String id) {
        return Reading.html(TYPESET).select("#exhibit-" + id + " .notes").text();
    }

    @Test
    void whatTablesShareIsSaidOnceAndWithoutAdvice() {
        assertThat(notes("a"))
                .contains("wild bootstrap")
                .endsWith("1% levels, here and in later tables. a It is short.");
        assertThat(notes("c")).isEqualTo("Notes: See Table 1 for the model and the calibration.");
        assertThat(Reading.text(TYPESET, "report.md"))
                .containsOnlyOnce("wild bootstrap")
                .containsOnlyOnce("mark significance");
        assertThat(Reading.text(TYPESET, "report-body.tex"))
                .contains("See Table~\\ref{tab:a} for the model and the calibration.");
    }

    @Test
    void aReaderIsNotSentToAModelWithAFurtherRestriction() {
        assertThat(notes("b")).isEqualTo("Notes: " + MODEL + " See Table 1 for the calibration.");
    }

    @Test
    void aTablesOwnFilesStandAlone() {
        for (String file : List.of("tables/c.tex", "tables/c.md")) {
            assertThat(Reading.text(TYPESET, file))
                    .contains("a slope of one", "wild bootstrap", "mark significance")
                    .doesNotContain("See Table");
        }
    }
}
