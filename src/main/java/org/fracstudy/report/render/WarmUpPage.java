package org.fracstudy.report.render;

import java.util.List;
import java.util.Map;
import org.fracstudy.analysis.exhibit.Figure;
import org.fracstudy.analysis.exhibit.Figure.Axis;
import org.fracstudy.analysis.exhibit.Layer;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.study.config.ReportOptions;

/** A page with one of everything, which is set to load the libraries while the estimates run. */
final class WarmUpPage {
    private WarmUpPage() {}

    static Manuscript manuscript() {
        var table = new TableBuilder("table", Text.plain("Table"));
        table.row(Text.plain("Panel"))
                .stub("Series", "x")
                .group("$m$")
                .put("$\\hat d$", new TableEntry.Value(0.5, TableEntry.Style.ESTIMATE));
        double[] values = {0, 1};
        var panel = new Figure.Panel(
                "", Axis.linear("x"), Axis.linear("y"), List.of(new Layer.Line("Line", values, values)));
        var figure = new Figure("figure", Text.plain("Figure"), List.of(panel), 1, Figure.Scales.FREE, List.of());
        return new Manuscript(
                "Warm-up",
                List.of(),
                null,
                "<x-contents></x-contents><section id=\"s\"><h2>Section</h2><p><code>a</code> <x-ref ref=\"s\"></x-ref>"
                        + "</p><x-equation>\\sum_{j=1}^m \\frac{1}{j}</x-equation><x-exhibit ref=\"table\"></x-exhibit>"
                        + "<x-exhibit ref=\"figure\"></x-exhibit></section>",
                Map.of("table", table.build(), "figure", figure),
                new ReportOptions(
                        ReportOptions.Paper.A4,
                        3,
                        List.of(),
                        null,
                        List.of(),
                        null,
                        false,
                        null,
                        List.of(),
                        List.of(),
                        null,
                        Map.of(),
                        Map.of(),
                        Map.of(),
                        ""),
                name -> "body{font-family:serif}",
                List.of(),
                null,
                true,
                PaperDetails.NONE);
    }
}
