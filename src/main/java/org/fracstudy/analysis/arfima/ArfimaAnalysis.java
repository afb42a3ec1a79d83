package org.fracstudy.analysis.arfima;

import java.util.List;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.ValueOrRule;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.method.arfima.Arfima;
import org.fracstudy.method.arfima.ArfimaChoice;
import org.fracstudy.method.unitroot.AugmentedDickeyFuller.Criterion;
import org.fracstudy.method.unitroot.Deterministic;
import org.fracstudy.option.Option;
import org.jspecify.annotations.Nullable;

/** ARFIMA(p, d, q) models of single series. */
public final class ArfimaAnalysis extends Analysis<ArfimaAnalysis.Options> {
    public record Options(
            @Option(doc = "The series, each of which gets a model of its own.", minItems = 1, oneAtATime = true)
            List<SeriesName> series,

            @Option(
                    doc = "`css` is the conditional sum of squares, and takes any d. `exact` is the exact "
                            + "Gaussian likelihood, for d < 1/2.",
                    fallback = "css",
                    fixed = true)
            Arfima.Method method,

            @Option(
                    doc = "The AR order p, or the criterion that chooses it.",
                    fallback = "bic",
                    min = 0,
                    max = Arfima.MOST_ORDER)
            ValueOrRule<Integer, Criterion> ar,

            @Option(
                    doc = "The MA order q, or the criterion that chooses it. By default it is chosen as p "
                            + "is, and 0 if p is given.",
                    min = 0,
                    max = Arfima.MOST_ORDER)
            @Nullable
            ValueOrRule<Integer, Criterion> ma,

            @Option(
                    doc = "The greatest p that a criterion may choose.",
                    fallback = "2",
                    min = 0,
                    max = Arfima.MOST_ORDER)
            int maxAr,

            @Option(
                    doc = "The greatest q that a criterion may choose.",
                    fallback = "1",
                    min = 0,
                    max = Arfima.MOST_ORDER)
            int maxMa,

            @Option(doc = "The deterministic terms, which are estimated with the rest.", fallback = "constant")
            Deterministic deterministic,

            @Option(
                    doc = "Regressors, for a regression with ARFIMA errors. They are filtered with the series, "
                            + "and d is then the memory of what they leave. Such a model does not forecast.",
                    fallback = "[]",
                    fixed = true)
            List<SeriesName> exogenous,

            @Option(
                    doc = "The least and greatest d. The exact likelihood stops at 0.499 in any case.",
                    fallback = "[-0.5, 2.5]",
                    minItems = 2,
                    maxItems = 2,
                    min = -2,
                    max = 4)
            List<Double> dBounds,

            @Option(
                    doc = "The lags of the tests on the residuals. By default 2√T, but at most 40.",
                    min = 2,
                    max = 1000)
            @Nullable
            Integer residualLags,

            @Option(doc = "How many rows to forecast beyond the sample.", fallback = "0", min = 0, max = 1000)
            int forecast,

            @Option(doc = "The coverage of the forecast intervals.", fallback = "0.95", min = 0.5, max = 0.999)
            double coverage) {
        public Options {
            if (forecast > 0 && !exogenous.isEmpty()) {
                throw new IllegalArgumentException(
                        "the future of the exogenous series is not known. Remove 'forecast' or 'exogenous'");
            }
            if (series.stream().anyMatch(exogenous::contains)) {
                throw new IllegalArgumentException(
                        "a series cannot be its own regressor. Remove it from 'series' or from 'exogenous'");
            }
            if (!(dBounds.get(0) < dBounds.get(1))) {
                throw new IllegalArgumentException("give 'd-bounds' as [least, greatest]");
            }
            if (method == Arfima.Method.EXACT
                    && dBounds.get(0) >= Arfima.of(0, 0).with(method).upperBound()) {
                throw new IllegalArgumentException(
                        "the exact likelihood needs d < 1/2. Lower 'd-bounds', or set 'method' to css");
            }
            if (ma != null && ar.rule() != null && ma.rule() != null && ar.rule() != ma.rule()) {
                throw new IllegalArgumentException("'ar' and 'ma' name different criteria. Give both the same one");
            }
        }

        private ValueOrRule<Integer, Criterion> maOrRule() {
            return ma != null ? ma : ar.rule() != null ? ar : new ValueOrRule<>(0, null);
        }

        /** Without a choice to make, any criterion will do. */
        Criterion criterion() {
            return ar.map(order -> maOrRule().map(other -> Criterion.BIC, rule -> rule), rule -> rule);
        }

        /** The model with the greatest orders. */
        Arfima largest() {
            return Arfima.of(ar.map(order -> order, rule -> maxAr), maOrRule().map(order -> order, rule -> maxMa))
                    .with(method)
                    .with(deterministic)
                    .withBounds(dBounds.get(0), dBounds.get(1));
        }

        List<Arfima> models() {
            return largest().andLowerOrders().stream()
                    .filter(model -> ar.map(order -> order == model.arOrder(), rule -> true))
                    .filter(model -> maOrRule().map(order -> order == model.maOrder(), rule -> true))
                    .toList();
        }
    }

    public ArfimaAnalysis() {
        super(
                "arfima",
                Options.class,
                ArfimaCell.STATISTICS,
                "ARFIMA(p, d, q) by exact likelihood or conditional sum of squares, with regressors, the choice of orders, "
                        + "tests of d, residual tests and forecasts.");
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        out.expect(options.series().size());
        for (SeriesName series : options.series()) {
            out.cell(
                    series,
                    cell -> new ArfimaCell(
                                    cell,
                                    ArfimaChoice.among(
                                            options.models(),
                                            options.criterion(),
                                            sample.values(series),
                                            sample.values(options.exogenous())),
                                    options)
                            .fill());
        }
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        return ArfimaExhibits.of(findings);
    }
}
