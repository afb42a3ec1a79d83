package org.fracstudy.analysis.cointegration;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Contribution;
import org.fracstudy.analysis.core.DummyOptions;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SequentialChoice;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Setting;
import org.fracstudy.analysis.core.Spec;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.core.TestKeys;
import org.fracstudy.analysis.core.ValueOrRule;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.cointegration.Johansen;
import org.fracstudy.method.cointegration.Johansen.Case;
import org.fracstudy.method.cointegration.Johansen.Criterion;
import org.fracstudy.method.cointegration.Johansen.RankTest;
import org.fracstudy.option.ConfigNames;
import org.fracstudy.option.Option;
import org.jspecify.annotations.Nullable;

/** Johansen's rank tests, with the choice of lags and the fitted VECM. */
public final class JohansenAnalysis extends Analysis<JohansenAnalysis.Options> {
    private static final Statistics STATISTICS = Statistics.of(
                    "lags max-lags n rank max-eigenvalue-rank eigenvalue {trace,max-eigenvalue}")
            .and("{trace,max-eigenvalue}.{cv5,p} aic bic hq loglik")
            .and("{alpha,beta,gamma#,omega}.#.# beta.{constant,trend}.# {constant,trend}.#")
            .and(DummyOptions.STATISTICS)
            .andWords("case");

    private static final Setting<Case> CASE = Setting.bare("deterministic", Case.class);
    private static final Setting<Integer> RANK = Setting.withSymbol("rank", Integer.class, "r");
    private static final Setting<Integer> LAGS = Setting.withSymbol("lags", Integer.class, "k");

    public record Options(
            @Option(
                    doc = "The series. The relations are normalised on the first ones.",
                    minItems = 2,
                    maxItems = Johansen.MAX_SERIES,
                    fixed = true)
            List<SeriesName> series,

            @Option(
                    doc = "The deterministic cases, each tested in turn.",
                    fallback = "[restricted-constant]",
                    minItems = 1)
            List<Case> deterministic,

            @Option(
                    doc = "Lagged differences, one fewer than the VAR has lags, or the criterion that chooses them.",
                    fallback = "bic",
                    min = 0,
                    max = 100)
            ValueOrRule<Integer, Criterion> lags,

            @Option(
                    doc = "The most lags that a criterion may choose. By default 10, or fewer in a short sample.",
                    min = 0,
                    max = 100)
            @Nullable
            Integer maxLags,

            @Option(doc = "Whether the error-correction model is reported.", fallback = "true")
            boolean vecm,

            @Option(
                    doc = "The rank of that model. By default, the one that the trace test chooses at 5%. If "
                            + "calibration changes that choice, the spec `vecm calibrated` has the model at that "
                            + "rank too, and is the one shown.",
                    min = 0,
                    max = Johansen.MAX_SERIES)
            @Nullable
            Integer rank,

            @Option(doc = "Further regressors.", inline = true)
            DummyOptions dummies) {
        public Options {
            if (rank != null && rank > series.size()) {
                throw new IllegalArgumentException("'rank' cannot exceed the number of series, " + series.size());
            }
        }
    }

    public JohansenAnalysis() {
        super(
                "johansen",
                Options.class,
                STATISTICS,
                "Johansen's trace and maximum-eigenvalue tests of the cointegrating rank, and the fitted VECM.");
    }

    static Spec spec(Case terms) {
        return CASE.is(terms);
    }

    static String words(Case terms) {
        return ConfigNames.of(terms).replace('-', ' ');
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        for (Case terms : options.deterministic()) {
            var base = Johansen.withDefaults().with(terms);
            Integer most = options.maxLags();
            var test =
                    options.lags().map(base::withLags, rule -> most == null ? base.with(rule) : base.with(rule, most));
            out.cell(spec(terms), cell -> {
                var result =
                        test.withExogenous(options.dummies().columns(sample)).test(sample.values(options.series()));
                int rank = result.rank(RankTest::trace, Cell.LEVEL);
                cell.dependsOnOrigin(terms == Case.NONE)
                        .put("lags", result.lags())
                        .put("n", result.observations())
                        .put("rank", rank)
                        .put("max-eigenvalue-rank", result.rank(RankTest::maxEigenvalue, Cell.LEVEL))
                        .putWords("case", words(terms));
                if (!result.lagOrders().isEmpty()) {
                    cell.put("max-lags", result.lagOrders().size() - 1);
                }
                List<Cell> tests = recordTests(result, terms, options, out);
                SequentialChoice.calibrate(cell, "rank", tests, "trace.p", Cell.LEVEL);
                SequentialChoice.calibrate(cell, "max-eigenvalue-rank", tests, "max-eigenvalue.p", Cell.LEVEL);
                recordLagOrders(result, spec(terms), out);
                if (options.vecm()) {
                    VecmTable.record(result, cell, terms, options, out);
                }
            });
        }
    }

    private static List<Cell> recordTests(Johansen.Result result, Case terms, Options options, CellRecorder out) {
        return result.tests().stream()
                .map(test -> out.cell(spec(terms).and(RANK.is(test.rank())), cell -> {
                    cell.dependsOnOrigin(terms == Case.NONE).put("eigenvalue", test.eigenvalue());
                    cell.putTests(
                            List.of(TestKeys.named("trace"), TestKeys.named("max-eigenvalue")),
                            List.of(test.trace(), test.maxEigenvalue()),
                            Text.worded("cointegration.johansen.calibration"),
                            bootstrap -> {
                                if (result.missesDrift(test.rank())) {
                                    cell.note("cointegration.johansen.drift");
                                }
                                return result.calibrate(test.rank(), bootstrap);
                            });

                    if (options.dummies().moveRankTests() && !cell.has("trace.p" + Cell.CALIBRATED)) {
                        cell.unreliable("core.caution.dummies-ignored");
                    }
                }))
                .toList();
    }

    private static void recordLagOrders(Johansen.Result result, Spec spec, CellRecorder out) {
        for (Johansen.LagOrder order : result.lagOrders()) {
            out.cell(
                    spec.and(LAGS.is(order.lags())),
                    cell -> cell.put("aic", order.aic()).put("bic", order.bic()).put("hq", order.hq()));
        }
    }

    @Override
    public List<Contribution<?>> contributions(Run<Options> run) {
        return run.options().deterministic().stream()
                .flatMap(terms -> Stream.of(
                        contribution(run, terms, "trace", "Trace"),
                        contribution(run, terms, "max-eigenvalue", "Max. eigenvalue")))
                .toList();
    }

    private static Contribution<?> contribution(Run<Options> run, Case terms, String name, String symbol) {
        var test = new NoCointegration(run.options().series(), TestKeys.named(name), "Johansen", symbol, words(terms));
        // A model that failed has no cells for its ranks, and holds the reason itself.
        Cell model = run.cell(spec(terms));
        return new Contribution<>(run, model.ok() ? run.cell(spec(terms).and(RANK.is(0))) : model, test);
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        Text caption = Text.of("Johansen tests of the cointegrating rank of %s", findings.labels(Options::series));
        boolean several = findings.runs().stream()
                        .flatMap(run -> run.options().deterministic().stream())
                        .distinct()
                        .count()
                > 1;
        var table = findings.table("", caption, (run, rows) -> {
            for (Case terms : run.options().deterministic()) {
                Cell whole = run.cell(spec(terms));
                for (int r = 0; r < (whole.ok() ? run.options().series().size() : 1); r++) {
                    var row = rows.get();
                    if (several) {
                        row.stub("Case", r == 0 ? words(terms) : "");
                    }
                    row.stub("$r$", r)
                            .put("$k$", r == 0 ? Entries.value(whole, "lags", Style.COUNT) : TableEntry.BLANK);
                    put(row, whole.ok() ? run.cell(spec(terms).and(RANK.is(r))) : whole);
                }
            }
        });
        table.note("cointegration.johansen.null-hypothesis");
        if (!several) {
            table.note(
                    "cointegration.johansen.terms",
                    findings.setting(options -> words(options.deterministic().get(0))));
        }
        SettingNames.noteLags(table, findings, Options::lags);
        table.note("cointegration.johansen.lags");
        if (findings.runs().stream()
                .anyMatch(run -> !run.options().dummies().names().isEmpty())) {
            table.note(
                    "cointegration.johansen.dummies",
                    findings.setting(options -> options.dummies().names().isEmpty()
                            ? Text.worded("cointegration.johansen.no-dummies")
                            : Text.list(options.dummies().describe(), "and")));
        }
        table.note(
                findings.calibrated()
                        ? "cointegration.johansen.critical-values"
                        : "cointegration.johansen.p-values-too");
        var exhibits = new ArrayList<Exhibit>(List.of(table.build()));
        exhibits.addAll(VecmTable.of(findings));
        return exhibits;
    }

    private static void put(TableBuilder.Row row, Cell cell) {
        row.put("$\\hat\\lambda_{r+1}$", Entries.flagged(cell, Entries.value(cell, "eigenvalue")));
        for (String name : List.of("trace", "max-eigenvalue")) {
            row.group(name.equals("trace") ? "Trace" : "Maximum eigenvalue")
                    .put("LR", Entries.test(cell, name, name + ".p"))
                    .put("5%", Entries.value(cell, name + ".cv5"))
                    .put("$p$", Entries.value(cell, name + ".p"));
        }
    }
}
