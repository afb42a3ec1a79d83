package org.fracstudy.analysis.cycles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fracstudy.analysis.breaks.BreakDatesAnalysis;
import org.fracstudy.analysis.breaks.BreakRows;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Contribution;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Figure.Axis;
import org.fracstudy.analysis.exhibit.Figure.Panel;
import org.fracstudy.analysis.exhibit.Layer;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.cycles.FractionalBreak;
import org.fracstudy.method.cycles.Trend.Regressor;
import org.fracstudy.method.cycles.Trend.Terms;
import org.fracstudy.option.Option;

/** The date of one break in the trend and in the order of integration. */
public final class FractionalBreakAnalysis extends Analysis<FractionalBreakAnalysis.Options> {
    private static final Statistics STATISTICS =
            Statistics.of("break {before,after}.{d,alpha,beta} ssr at-end").andWords("dates");
    private static final List<String> REGIMES = List.of("before", "after");

    /** The terms of one regime. */
    public enum RegimeTerms {
        NONE,
        INTERCEPT,
        TREND
    }

    public record Options(
            @Option(doc = "The series, each with a break of its own.", minItems = 1, oneAtATime = true)
            List<SeriesName> series,

            @Option(doc = "The deterministic terms of each regime.", fallback = "trend")
            RegimeTerms terms,

            @Option(doc = "The least share of the sample in a regime.", fallback = "0.15", min = 0.01, max = 0.49)
            double trim) {}

    public FractionalBreakAnalysis() {
        super(
                "fractional-break",
                Options.class,
                STATISTICS,
                "Dates one break in the trend and the order of integration by least squares, after Gil-Alana (2008).");
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        Terms terms = Terms.valueOf(options.terms().name());
        var method = FractionalBreak.withDefaults().with(terms).withTrim(options.trim());
        out.expect(options.series().size());
        for (SeriesName series : options.series()) {
            out.cell(series, cell -> {
                var result = method.estimate(sample.values(series));
                new BreakRows(List.of(result.breakAfter() - 1))
                        .putIn(cell, "", "", sample.timeline())
                        .dependsOnOrigin(terms == Terms.NONE);
                put(cell, REGIMES.get(0), result.before(), terms);
                put(cell, REGIMES.get(1), result.after(), terms);
                int first = result.earliest() - 1;
                double[] profile = result.profile();
                boolean atEnd =
                        result.breakAfter() == result.earliest() || result.breakAfter() == first + profile.length;
                cell.put("ssr", result.before().sumOfSquares() + result.after().sumOfSquares())
                        .put("at-end", atEnd)
                        .putCurve(
                                "dates",
                                Arrays.copyOfRange(sample.timeline().coordinates(), first, first + profile.length))
                        .putCurve("profile", profile);
                if (method.isCoarse(sample.size())) {
                    cell.note("cycles.break.coarse");
                }
                if (atEnd) {
                    cell.caution("cycles.caution.break.date-at-end");
                }
            });
        }
    }

    private static void put(Cell cell, String name, FractionalBreak.Regime regime, Terms terms) {
        cell.put(name + ".d", regime.d());
        for (int i = 0; i < regime.coefficients().length; i++) {
            cell.put(name + "." + RobinsonCells.key(terms.regressors().get(i)), regime.coefficients()[i]);
        }
        if (regime.atBound()) {
            cell.caution("cycles.caution.break.order-at-end");
        }
    }

    @Override
    public List<Contribution<?>> contributions(Run<Options> run) {
        return Contribution.ofEachCell(run, BreakDatesAnalysis.Method.FRACTIONAL_BREAK);
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        var layout = new BySeries<>(findings, Options::series);
        var table = layout.table("", Text.of("A break under fractional integration"), (item, into) -> {
            Cell cell = item.cell();
            var row = item.onlyRowIn(into).put("Break", Entries.words(cell, "break"));
            for (String regime : REGIMES) {
                row.group(regime.equals("before") ? "Old regime" : "New regime")
                        .put("$d$", Entries.estimate(cell, regime + ".d"));
                for (Regressor each :
                        Terms.valueOf(item.options().terms().name()).regressors()) {
                    row.put(
                            "$" + EstimateTables.symbol(each) + "$",
                            Entries.estimate(cell, regime + "." + RobinsonCells.key(each)));
                }
            }
            row.group("").put("SSR", Entries.flagged(cell, Entries.estimate(cell, "ssr")));
        });
        table.note("cycles.break.date", findings.setting(options -> EstimateTables.percent(options.trim())));
        var exhibits = new ArrayList<Exhibit>(List.of(table.build()));
        exhibits.addAll(layout.figures(
                "profile",
                Text.of("Sum of squared residuals by date of the break"),
                item -> Optional.of(item.cell())
                        .filter(Cell::ok)
                        .map(cell -> new Panel(
                                item.title(),
                                item.timeline().axis(),
                                Axis.linear("SSR"),
                                List.of(new Layer.Line("", cell.curve("dates"), cell.curve("profile"))))),
                Text.worded("cycles.break.profile")));
        return exhibits;
    }
}
