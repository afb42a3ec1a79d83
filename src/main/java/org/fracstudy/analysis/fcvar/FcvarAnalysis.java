package org.fracstudy.analysis.fcvar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.fracstudy.EstimationException;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Contribution;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SavedTable;
import org.fracstudy.analysis.core.Spec;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.core.TestKeys;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.diagnostics.Portmanteau;
import org.fracstudy.method.fcvar.FcvarEstimate;
import org.fracstudy.method.fcvar.FcvarFit;
import org.fracstudy.method.fcvar.ResidualBootstrap;
import org.fracstudy.option.Option;
import org.fracstudy.work.Lazy;
import org.jspecify.annotations.Nullable;

/** One FCVAR: its estimates, the test of its restrictions, its roots, its residuals and its forecasts. */
public final class FcvarAnalysis extends Analysis<FcvarAnalysis.Options> {
    static final Statistics STATISTICS = FcvarCells.SEARCH
            .and(ParameterCells.STATISTICS)
            .and(ParameterCells.TRENDS)
            .and("rank lags initial-values root.#.{re,im,unit} least-modulus stable")
            .and(TestCells.STATISTICS)
            .and(FullBootstraps.STATISTICS)
            .and(SavedEstimates.WORDS)
            .andWords("relation.#")
            .and("forecast.#.# forecast.#.#.{lower,upper} q q.p q-squares q-squares.p");
    static final Spec RESIDUALS = Spec.flag("residuals");

    private static final TestKeys LEVELS = TestKeys.named("q");
    private static final TestKeys SQUARES = TestKeys.named("q-squares");

    /** Beyond this many rows the χ² limit serves for the test of the squared residuals. */
    private static final int MOST_SHUFFLED = 1000;

    /** A table or figure that an entry can show. */
    public enum Part {
        ESTIMATES,
        TRENDS,
        RELATIONS,
        COMPONENTS,
        DIAGNOSTICS,
        MAXIMA,
        LIKELIHOOD,
        ROOTS
    }

    public record Options(
            @Option(doc = "The model.", inline = true) FitOptions fit,

            @Option(doc = "The lags of the residual tests.", fallback = "12", min = 1, max = 1000)
            int residualLags,

            @Option(
                    doc = "Replicates of a wild bootstrap test of the restrictions, such as 999.",
                    fallback = "0",
                    min = 0,
                    max = 99_999)
            int bootstrap,

            @Option(doc = "How many rows to forecast beyond the sample.", fallback = "0", min = 0, max = 1000)
            int forecast,

            @Option(doc = "The coverage of the forecast intervals.", fallback = "0.95", min = 0.5, max = 0.999)
            double coverage,

            @Option(
                    doc = "The tables and figures to show. `[]` suits an entry that `fcvar-comparison` lists.",
                    fallback = "[estimates, trends, relations, diagnostics, maxima]")
            List<Part> show,

            @Option(
                    doc = "The name of a larger `fcvar` entry to test this one against. By default the test "
                            + "is against this entry without its restrictions.")
            @Nullable
            String against,

            @Option(
                    doc =
                            "What is written to the folder `estimates` as CSV. Components that are shown are written too.",
                    fallback = "[residuals, relations, covariance]")
            List<SavedEstimates.Kind> save) {
        public Options {
            if (bootstrap > 0 && !fit.restricted() && against == null) {
                throw new IllegalArgumentException(
                        "'bootstrap' tests restrictions, and there are none. Add some or 'against'. For the "
                                + "rank, put it in 'fcvar-rank'");
            }
            if (forecast > 0 && !fit.model().dummies().exogenous().isEmpty()) {
                throw new IllegalArgumentException(
                        "'forecast' would need the future of the 'exogenous' series. Remove one of the two keys");
            }
        }

        Set<SavedEstimates.Kind> saved() {
            var kinds = new LinkedHashSet<>(save);
            if (show.contains(Part.COMPONENTS)) {
                kinds.add(SavedEstimates.Kind.COMPONENTS);
            }
            return kinds;
        }

        boolean tested() {
            return against != null || fit.restricted();
        }
    }

    public FcvarAnalysis() {
        super(
                "fcvar",
                Options.class,
                STATISTICS,
                "The fractionally cointegrated VAR at the global maximum of its likelihood, with standard errors, "
                        + "roots, residual tests and forecasts. Restrictions are tested against the model "
                        + "without them, or against another entry.");
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        FitOptions chosen = options.fit();
        FcvarOptions model = chosen.model();
        FcvarEstimate estimate = chosen.estimate(sample);
        FcvarFit fit = estimate.fit();
        Supplier<FcvarEstimate> larger = () -> out.against(Options.class)
                .map(other -> against(options, other).estimate(sample))
                .orElseGet(() -> chosen.freeEstimate(sample));
        out.cell(cell -> {
            ParameterCells.parameters(FcvarCells.search(cell, estimate), estimate, model);
            FcvarCells.roots(cell, fit.roots());
            cell.put("rank", fit.parameters().rank())
                    .put("lags", fit.parameters().gamma().length)
                    .put("initial-values", model.initialValues());
            ParameterCells.trends(cell, estimate);
            ParameterIntervals.calibrate(cell, sample, estimate, model);
            chosen.checkChoices(cell, sample);
            if (options.tested()) {
                TestCells.test(cell, sample, estimate, larger, FullBootstraps.of(options.bootstrap(), 1, out));
            }
            if (options.forecast() > 0) {
                Forecasts.record(cell, estimate, sample, options);
            }
            SavedEstimates.keep(cell, estimate, sample, options);
            double[][] relations = SavedEstimates.columns(cell, SavedEstimates.Kind.RELATIONS);
            for (int j = 0; j < relations.length; j++) {
                cell.putWords(
                        "relation." + (j + 1),
                        RelationExhibits.formula(cell, sample, model.series(), relations[j], j + 1));
            }
        });
        var residualTests = Lazy.of(() -> ResidualBootstrap.of(estimate));
        for (int i = 0; i < model.series().size(); i++) {
            int equation = i;
            double[] residuals = fit.residuals()[i];
            double[] squared = Arrays.stream(residuals).map(e -> e * e).toArray();
            out.cell(model.series().get(i), RESIDUALS, cell -> {
                var test = Portmanteau.ljungBox(options.residualLags());
                var levels = test.test(residuals);
                var squares = test.test(squared);
                FcvarCells.dependence(cell, estimate).putTest(LEVELS, levels).putTest(SQUARES, squares);
                // An entry that shows nothing quotes no verdict on its residuals.
                if (options.show().isEmpty()) {
                    return;
                }
                cell.putTest(
                        LEVELS,
                        levels,
                        Text.EMPTY,
                        bootstrap -> levels.calibratedBy(
                                residualTests.get().portmanteau(options.residualLags(), bootstrap, equation)));
                if (squared.length <= MOST_SHUFFLED) {
                    cell.putTest(
                            SQUARES, squares, Text.EMPTY, bootstrap -> test.calibrateByShuffling(squared, bootstrap));
                }
            });
        }
    }

    private static NestedEntries against(Options options, Options other) {
        return new NestedEntries(options.fit(), String.valueOf(options.against()), other.fit());
    }

    @Override
    public Optional<String> against(Options options) {
        return Optional.ofNullable(options.against());
    }

    @Override
    public void checkAgainst(Options options, Options other) {
        against(options, other).check();
    }

    @Override
    public List<SavedTable> savedTables(Run<Options> run) {
        return SavedEstimates.of(run);
    }

    @Override
    public List<Contribution<?>> contributions(Run<Options> run) {
        return List.of(new Contribution<>(run, run.cell(), run.options()));
    }

    /** The fit of one entry among the runs of a sample. */
    public static Contribution<Options> fitNamed(String name, List<Run<?>> runs) {
        return Contribution.gather(runs, Options.class).stream()
                .filter(fit -> fit.run().name().equals(name))
                .findFirst()
                .orElseThrow(
                        () -> new EstimationException("the model “" + name + "” was not estimated on this sample"));
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        var exhibits = new ArrayList<Exhibit>();
        for (Part part : Part.values()) {
            var shown = findings.where(run -> run.options().show().contains(part));
            // One table is enough to say why nothing was estimated.
            if (!shown.runs().isEmpty()
                    && (exhibits.isEmpty() || !shown.successes().isEmpty())) {
                exhibits.addAll(
                        switch (part) {
                            case ESTIMATES -> new FcvarTables(shown).estimates();
                            case TRENDS -> RelationExhibits.trends(shown);
                            case RELATIONS -> RelationExhibits.relations(shown);
                            case COMPONENTS -> RelationExhibits.components(shown);
                            case DIAGNOSTICS -> List.of(new FcvarTables(shown).diagnostics());
                            case MAXIMA -> new FcvarTables(shown).otherMaxima();
                            case LIKELIHOOD -> FcvarFigures.likelihood(shown);
                            case ROOTS -> FcvarFigures.roots(shown);
                        });
            }
        }
        exhibits.addAll(Forecasts.exhibits(findings.where(run -> run.cell().has("forecast.1.1"))));
        return exhibits;
    }
}
