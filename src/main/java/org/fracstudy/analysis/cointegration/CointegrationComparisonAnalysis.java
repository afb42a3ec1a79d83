package org.fracstudy.analysis.cointegration;

import java.util.List;
import org.fracstudy.EstimationException;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Contribution;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Setting;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.option.Option;

/** Sets side by side every test of "no cointegration" that the other analyses made on the same series. */
public final class CointegrationComparisonAnalysis extends Analysis<CointegrationComparisonAnalysis.Options> {
    private static final Statistics STATISTICS =
            Statistics.of("statistic p rejects tests rejections").andWords("family symbol model analysis test");

    private static final Setting<String> TEST = Setting.bare("test", String.class);

    public record Options(
            @Option(doc = "The series. Tests of exactly these, in any order, are compared.", minItems = 2, fixed = true)
            List<SeriesName> series) {}

    public CointegrationComparisonAnalysis() {
        super(
                "cointegration-comparison",
                Options.class,
                STATISTICS,
                "Puts the other analyses' tests of cointegration side by side, and says where they disagree.");
    }

    @Override
    public Scope scope() {
        return Scope.RESULTS;
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        NoCointegration.testsOf(options.series(), out.earlier()).forEach(test -> copy(test, out));
        List<Cell> tests = out.cells().stream().filter(cell -> cell.shows("p")).toList();
        out.cell(cell -> {
            if (tests.isEmpty()) {
                throw new EstimationException("no other analysis has a p-value for the cointegration of these series");
            }
            tests.forEach(test -> cell.dependsOnOrigin(test.dependsOnOrigin()));
            cell.put("tests", (double)
                            tests.stream().filter(test -> test.has("p")).count())
                    .put("rejections", (double) tests.stream()
                            .filter(test -> test.rejectsAsPublished("p"))
                            .count());
            if (tests.stream().anyMatch(test -> test.has("p" + Cell.CALIBRATED))) {
                cell.put("tests" + Cell.CALIBRATED, tests.size()).put("rejections" + Cell.CALIBRATED, (double)
                        tests.stream().filter(test -> test.rejects("p")).count());
            }
        });
    }

    private static void copy(Contribution<NoCointegration> source, CellRecorder out) {
        NoCointegration test = source.what();
        Run<?> run = source.run();
        String statistic = test.keys().statistic();
        Cell cell = out.cell(source.origin().and(TEST.is(statistic)), own -> {
            source.repeatIn(own)
                    .put("statistic", source.cell().get(statistic))
                    .copy("p", source.cell(), test.keys().p());
            if (own.has("p")) {
                own.put("rejects", own.rejectsAsPublished("p"));
            }
            if (own.has("p" + Cell.CALIBRATED)) {
                own.put("rejects" + Cell.CALIBRATED, own.rejects("p"));
            }
        });
        cell.putWords("family", test.family())
                .putWords("analysis", run.analysis().name())
                .putWords("test", statistic)
                .putWords("symbol", test.symbol())
                .putWords("model", run.name().isEmpty() ? test.model() : test.model() + " (" + run.name() + ")");
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        var table = findings.table(
                "",
                Text.of("Tests of cointegration between %s, side by side", findings.labels(Options::series)),
                (run, rows) -> {
                    if (run.cells().size() == 1) {
                        rows.get().put("Value", Entries.value(run.cell(), "tests", Style.COUNT));
                    }
                    for (Cell cell : run.cells().subList(0, run.cells().size() - 1)) {
                        rows.get()
                                .stub("Test", cell.words("family"))
                                .stub("Model", cell.words("model"))
                                .stub("Statistic", Text.of(cell.words("symbol")))
                                .put("Value", Entries.flagged(cell, Entries.test(cell, "statistic", "p")))
                                .put("$p$", Entries.value(cell, "p"))
                                .put(
                                        "Rejects",
                                        cell.shows("p")
                                                ? TableEntry.words(cell.rejects("p") ? "yes" : "no")
                                                : TableEntry.BLANK);
                    }
                });
        table.note("cointegration.comparison.null-hypothesis");
        return List.of(table.build());
    }
}
