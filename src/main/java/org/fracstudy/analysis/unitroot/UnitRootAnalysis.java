package org.fracstudy.analysis.unitroot;

import java.util.List;
import org.fracstudy.EstimationException;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Spec;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.unitroot.Deterministic;
import org.fracstudy.numeric.Vectors;

/** What the tests of a unit root share: they run on levels and differences, and fill one kind of table. */
abstract class UnitRootAnalysis<O extends Record & UnitRootAnalysis.Subjects> extends Analysis<O> {
    static final String DIFFERENCES = "Whether first differences are tested too, without a trend.";
    static final Statistics STATISTICS = Statistics.of("statistic p cv{1,5,10} lags constant trend");

    private static final Spec LEVEL = Spec.flag("level");
    private static final Spec DIFFERENCE = Spec.flag("difference");

    /** What is tested. */
    interface Subjects {
        List<SeriesName> series();

        DeterministicOptions terms();

        boolean differences();
    }

    /** What a table calls the tests, their statistic and their lags, as patterns. */
    record Names(String caption, String statistic, String lags) {}

    private final Names names;

    UnitRootAnalysis(String name, Class<O> options, Statistics statistics, String description, Names names) {
        super(name, options, statistics, description);
        this.names = names;
    }

    abstract void fill(Cell cell, double[] x, Deterministic terms, O options);

    /** Notes how the lags came about, and whose the critical values are. */
    abstract void note(TableBuilder table, Findings<O> findings);

    @Override
    public final void run(Sample sample, O options, CellRecorder out) {
        for (SeriesName series : options.series()) {
            double[] x = sample.values(series);
            Deterministic terms = options.terms().of(series);
            out.cell(series, LEVEL, cell -> record(cell, x, terms, options));
            if (options.differences()) {
                out.cell(series, DIFFERENCE, cell -> {
                    Vectors.requireVariation(x);
                    Deterministic left = terms == Deterministic.TREND ? Deterministic.CONSTANT : terms;
                    EstimationException.withRowsAside(1, "", () -> record(cell, Vectors.difference(x), left, options));
                });
            }
        }
    }

    private Cell record(Cell cell, double[] x, Deterministic terms, O options) {
        fill(cell, x, terms, options);
        DeterministicOptions.record(cell, terms);
        return cell;
    }

    @Override
    public final List<Exhibit> exhibits(Findings<O> findings) {
        var table = findings.table("", Text.of(names.caption), (run, rows) -> {
            for (SeriesName series : run.options().series()) {
                var row = rows.get().stub("Series", run.sample().labelOf(series));
                row.put(
                        "Terms",
                        DeterministicOptions.entry(run.options().terms().of(series)));
                put(row.group("Levels"), run.cell(series, LEVEL));
                if (run.options().differences()) {
                    put(row.group("First differences"), run.cell(series, DIFFERENCE));
                }
            }
        });
        table.note("core.null-hypothesis.unit-root").note("unitroot.terms").note("unitroot.differences");
        note(table, findings);
        return List.of(table.build());
    }

    private void put(TableBuilder.Row row, Cell cell) {
        row.put(names.lags, Entries.value(cell, "lags", Style.COUNT))
                .put(names.statistic, Entries.flagged(cell, Entries.test(cell, "statistic", "p")))
                .put("5%", Entries.value(cell, "cv5"))
                .put("$p$", Entries.value(cell, "p"));
    }
}
