package org.fracstudy.analysis.cointegration;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.core.TestKeys;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.inference.Withheld;
import org.fracstudy.method.cointegration.CointegratingRegression;
import org.fracstudy.method.cointegration.CointegratingRegression.Method;
import org.fracstudy.method.cointegration.EngleGranger;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.option.ConfigNames;
import org.fracstudy.option.Option;
import org.jspecify.annotations.Nullable;

/** FMOLS or CCR estimates of a cointegrating relation, with a Wald test of its slopes. */
public final class CointegratingRegressionAnalysis extends Analysis<CointegratingRegressionAnalysis.Options> {
    private static final Statistics STATISTICS =
            RegressionOptions.STATISTICS.and("bandwidth long-run-variance wald wald.df wald.p");
    /** A bandwidth above this fraction of the sample leaves too few independent stretches for the normal limit. */
    private static final double WIDE = 0.1;

    /**
     * An Engle–Granger p-value above this leaves a spurious regression open, which the bootstrap does not allow for.
     */
    private static final double NO_SIGN_OF_COINTEGRATION = 0.1;

    private final Method method;

    public record Options(
            @Option(doc = "The regression.", inline = true) RegressionOptions relation,

            @Option(doc = "The long-run covariance.", inline = true)
            KernelOptions smoothing,

            @Option(doc = "The slopes under the null of the Wald test, one for each regressor. By default each is 1.")
            @Nullable
            List<Double> beta) {
        public Options {
            if (beta != null && beta.size() != relation.regressors().size()) {
                throw new IllegalArgumentException("'beta' takes one value for each series after the first");
            }
        }

        List<Double> hypothesis() {
            return beta != null
                    ? beta
                    : Collections.nCopies(relation.regressors().size(), 1.0);
        }
    }

    public static CointegratingRegressionAnalysis fmols() {
        return new CointegratingRegressionAnalysis(
                Method.FMOLS, "Fully modified least squares for a cointegrating relation, with a Wald test.");
    }

    public static CointegratingRegressionAnalysis ccr() {
        return new CointegratingRegressionAnalysis(
                Method.CCR, "Park's canonical cointegrating regression, with a Wald test.");
    }

    private CointegratingRegressionAnalysis(Method method, String description) {
        super(ConfigNames.of(method), Options.class, STATISTICS, description);
        this.method = method;
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        RegressionOptions relation = options.relation();
        out.cell(options.smoothing().spec(), cell -> {
            var regression = CointegratingRegression.withDefaults()
                    .with(method)
                    .with(relation.deterministic())
                    .with(options.smoothing().estimator());
            var result = regression.estimate(relation.y(sample), relation.x(sample));
            List<String> names = relation.coefficients();
            for (int i = 0; i < names.size(); i++) {
                cell.put(names.get(i), result.coefficients()[i], result.standardError(i));
            }
            double[] slopes = options.hypothesis().stream()
                    .mapToDouble(Double::doubleValue)
                    .toArray();
            double[][] tested = Arrays.copyOf(Matrices.identity(names.size()), slopes.length);
            var wald = result.wald(tested, slopes);
            relation.noted(cell)
                    .dependsOnUnits(Vectors.norm(slopes) > 0)
                    .put("bandwidth", result.bandwidth())
                    .put("long-run-variance", result.longRunVariance());
            cell.putTest(TestKeys.named("wald"), wald);
            List<String> verdicts = Stream.concat(
                            Stream.of("wald.p"), names.stream().map(name -> name + ".se"))
                    .toList();
            cell.calibrate(Text.worded("cointegration.regression.calibration"), verdicts, bootstrap -> {
                double[] y = relation.y(sample);
                double[][] x = relation.x(sample);
                if (EngleGranger.withDefaults()
                                .with(relation.deterministic())
                                .test(y, x)
                                .pValue()
                        > NO_SIGN_OF_COINTEGRATION) {
                    verdicts.forEach(name -> cell.withhold(name, Withheld.NO_RELATION));
                    return;
                }
                cell.putTest(TestKeys.named("wald"), regression.calibrateWald(y, x, tested, slopes, bootstrap));
                double[] factors = regression.standardErrorFactors(y, x, bootstrap);
                for (int i = 0; i < names.size(); i++) {
                    cell.put(names.get(i) + ".se" + Cell.CALIBRATED, factors[i] * result.standardError(i));
                }
            });
            if (result.bandwidth() > WIDE * sample.size() && out.bootstrap().isEmpty()) {
                cell.unreliable("cointegration.caution.wide-bandwidth");
            }
        });
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        Text caption = RegressionOptions.caption(
                method + " regression of",
                findings,
                options -> options.relation().series());
        var table = findings.table("", caption, (run, rows) -> {
            Cell cell = run.cell(run.options().smoothing().spec());
            var row = rows.get();
            run.options().relation().put(row, run.sample(), cell);
            row.put("Bandwidth", Entries.value(cell, "bandwidth", Style.STATISTIC))
                    .put("Wald", Entries.test(cell, "wald", "wald.p"))
                    .put("$p$", Entries.value(cell, "wald.p"));
        });
        table.note(findings.calibrated() ? "core.standard-errors" : "cointegration.regression.asymptotic-errors");
        table.note(
                "cointegration.regression.covariance",
                findings.setting(options -> options.smoothing().words()));
        table.note(
                "cointegration.regression.wald",
                findings.setting(options -> Text.worded(
                        options.hypothesis().size() == 1
                                ? "cointegration.regression.one-slope"
                                : "cointegration.regression.slopes",
                        Text.list(options.hypothesis(), "and"))));
        return List.of(table.build());
    }
}
