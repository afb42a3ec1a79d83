package org.fracstudy.report.render;

import java.util.List;
import java.util.Random;
import org.fracstudy.analysis.exhibit.Table;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.TableEntry.Value;
import org.fracstudy.analysis.exhibit.Text;

/** The tables of the specimen. */
final class SpecimenTables {
    static final List<String> PERIODS = List.of("2003–2007", "2008–2012", "2003–2012");

    private SpecimenTables() {}

    static Table memory(String id, List<String> markets, int groups) {
        var random = new Random(1);
        var table = new TableBuilder(id, Text.of("Exact local Whittle estimates of $d$"));
        table.note(Text.of("The bandwidth is $m = \\lfloor T^{%s} \\rfloor$. Standard errors are in brackets.", 0.6));
        for (int market = 0; market < markets.size(); market++) {
            for (String period : PERIODS) {
                var row = table.row(Text.plain(markets.get(market))).stub("Period", period);
                if (market == 3 && !period.startsWith("2008")) {
                    row.fail("the range is zero on most days");
                    continue;
                }
                row.put("$T$", new Value(1258 + market, Style.COUNT));
                for (int group = 0; group < groups; group++) {
                    double p = random.nextDouble() / 5;
                    List<String> cautions = p < 0.008 ? List.of("the objective has a second minimum") : List.of();
                    row.group("$m = T^{%s}$", (50 + 5 * group) / 100.0)
                            .put(
                                    "$\\hat d$",
                                    new Value(random.nextDouble(), Style.ESTIMATE, List.of(0.059), p, cautions))
                            .put("ADF", new Value(8 * random.nextGaussian(), Style.STATISTIC))
                            .put(
                                    "$p$-value",
                                    p > 0.19 ? new TableEntry.Failure("no table") : new Value(p * p, Style.P_VALUE));
                }
            }
        }
        return table.build();
    }

    static Table styles() {
        var table = new TableBuilder("styles", Text.plain("Styles of entry"));
        for (double value : new double[] {-1234.5678, 0.00004, 0.25}) {
            var row = table.row(Text.EMPTY).stub("Value", value);
            for (Style style : Style.values()) {
                row.put(Text.plain(style.name().substring(0, 3)), new Value(value, style));
            }
            row.put("Interval", new Value(0.4, Style.ESTIMATE, List.of(-0.1, 0.9), Double.NaN, List.of()));
        }
        return table.build();
    }

    static Table wordy(List<String> markets) {
        var table = new TableBuilder("wordy", Text.plain("Sources"));
        for (String market : markets) {
            table.row(Text.EMPTY)
                    .stub("Dataset", market)
                    .put("First day", TableEntry.words("2003-01-02"))
                    .put("Rows with prices", new Value(2517, Style.COUNT))
                    .put(
                            "Remarks",
                            TableEntry.words(
                                    "Ten holidays have a high equal to the low. %s", "They are kept. ".repeat(5)));
        }
        return table.build();
    }

    static Table longOne(int rows) {
        var table = new TableBuilder("long", Text.plain("A long table")).note(Text.of("It runs over a page."));
        for (int i = 1; i <= rows; i++) {
            table.row(Text.of("Block %s", 1 + i / 12))
                    .stub("Horizon", "Step " + i)
                    .put("Forecast", new Value(10.0 / i - 1, Style.ESTIMATE));
        }
        return table.build();
    }
}
