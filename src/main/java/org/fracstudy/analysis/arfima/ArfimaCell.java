package org.fracstudy.analysis.arfima;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fracstudy.EstimationException;
import org.fracstudy.analysis.arfima.ArfimaAnalysis.Options;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.core.TestKeys;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.inference.TestResult;
import org.fracstudy.inference.Withheld;
import org.fracstudy.method.arfima.Arfima;
import org.fracstudy.method.arfima.ArfimaChoice;
import org.fracstudy.method.arfima.ArfimaEffect;
import org.fracstudy.method.arfima.ArfimaErrors;
import org.fracstudy.method.arfima.ArfimaFit;
import org.fracstudy.method.arfima.ArfimaForecast;
import org.fracstudy.method.arfima.ArfimaProfile;
import org.fracstudy.method.diagnostics.Portmanteau;
import org.fracstudy.method.unitroot.AugmentedDickeyFuller.Criterion;
import org.fracstudy.method.unitroot.Deterministic;
import org.fracstudy.numeric.Tails;
import org.fracstudy.work.Steps;

/** Writes the statistics and the cautions of one series's ARFIMA model. */
final class ArfimaCell {
    static final Statistics STATISTICS =
            Statistics.of("n ar-order ma-order d ar.# ma.# mean trend variance loglik aic bic root-near-one "
                    + "d.{lower,upper,restricted} "
                    + "{zero,half,one}.p residual-lags ljung-box ljung-box.{df,p} squares squares.p "
                    + "order.#.#.{d,loglik,aic,bic} maxima maximum.#.{d,loglik,ar.#,ma.#,on-bound} "
                    + "{forecast,exogenous}.# {forecast,exogenous}.#.{lower,upper} exogenous.#.p");

    /** The most maxima that are listed, the highest included. */
    static final int MOST_MAXIMA = 4;

    private static final int MOST_DEFAULT_LAGS = 40;

    private static final double COVERAGE = 1 - Cell.LEVEL;
    private static final double STATIONARY_BELOW = 0.5;

    /** The exact likelihood falls to −∞ at ½, so an interval that ends nearer than this was cut off by the model. */
    private static final double OPEN_FROM = 0.49;

    /** The values of d that are tested. */
    enum Hypothesis {
        ZERO("zero.p", 0, "$d = 0$"),
        HALF("half.p", 0.5, "$d = 1/2$"),
        ONE("one.p", 1, "$d = 1$");

        final String key;
        final double d;
        final String header;

        Hypothesis(String key, double d, String header) {
            this.key = key;
            this.d = d;
            this.header = header;
        }
    }

    private final Cell cell;
    private final ArfimaChoice choice;
    private final ArfimaFit fit;
    private final Options options;
    private final double[] residuals;

    ArfimaCell(Cell cell, ArfimaChoice choice, Options options) {
        this.cell = cell;
        this.choice = choice;
        this.options = options;
        fit = choice.best();
        residuals = fit.residuals();
    }

    void fill() {
        cell.put("n", residuals.length)
                .put("ar-order", fit.model().arOrder())
                .put("ma-order", fit.model().maOrder())
                .dependsOnOrigin(options.deterministic() == Deterministic.NONE);
        estimates();
        orders();
        maxima();
        if (options.forecast() > 0) {
            ArfimaForecast forecast = fit.forecast(options.forecast());
            double[] mean = forecast.mean();
            IntStream.range(0, mean.length).forEach(h -> cell.put("forecast." + (h + 1), mean[h]));
            uncertainty(forecast, "");
        }
        cell.calibrate(Text.worded("arfima.calibration"), verdicts(), unused -> profile());
        residualTests();
        cautions();
    }

    private List<String> verdicts() {
        Stream<String> intervals = Stream.concat(
                Stream.of("d"), IntStream.rangeClosed(1, options.forecast()).mapToObj(h -> "forecast." + h));
        return Stream.concat(
                        intervals.flatMap(name -> Stream.of(name + ".lower", name + ".upper")),
                        Stream.concat(
                                hypotheses().map(each -> each.key),
                                regressors().stream()
                                        .flatMap(name -> Stream.of(".robust-se", ".lower", ".upper", ".p")
                                                .map(name::concat))))
                .toList();
    }

    private List<String> regressors() {
        return IntStream.rangeClosed(1, options.exogenous().size())
                .mapToObj(i -> "exogenous." + i)
                .toList();
    }

    private boolean stationaryOnly() {
        return fit.model().upperBound() < options.dBounds().get(1);
    }

    /** The names of {@link ArfimaFit#parameters}. */
    private List<String> names() {
        var names = new ArrayList<>(List.of("d"));
        IntStream.rangeClosed(1, fit.model().arOrder()).forEach(i -> names.add("ar." + i));
        IntStream.rangeClosed(1, fit.model().maOrder()).forEach(i -> names.add("ma." + i));
        names.addAll(
                switch (options.deterministic()) {
                    case NONE -> List.of();
                    case CONSTANT -> List.of("mean");
                    case TREND -> List.of("mean", "trend");
                });
        names.addAll(regressors());
        return names;
    }

    private void estimates() {
        double[] values = fit.parameters();
        List<String> names = names();
        Optional<ArfimaErrors> errors = fit.standardErrors();
        for (int i = 0; i < values.length; i++) {
            String name = names.get(i);
            cell.put(name, values[i]);
            // Further rows say nothing of the level of a non-stationary series.
            if (errors.isPresent() && !(name.equals("mean") && fit.estimate().d() >= STATIONARY_BELOW)) {
                cell.put(name + ".se", errors.get().classical()[i])
                        .put(name + ".robust-se", errors.get().robust()[i]);
            }
        }
        cell.put("variance", fit.variance()).put("root-near-one", fit.hasRootNearOne());
        criteria("", fit);
        errors.ifPresent(each -> {
            double[] ends = each.waldInterval(COVERAGE);
            cell.put("d.lower", ends[0]).put("d.upper", ends[1]);
            for (String name : regressors()) {
                double error = cell.get(name + Cell.ROBUST);
                effect(
                        name,
                        "",
                        usualQuantile() * error,
                        TestResult.normal(cell.get(name) / error).pValue());
            }
            hypotheses()
                    .forEach(hypothesis ->
                            cell.put(hypothesis.key, each.waldTest(hypothesis.d).pValue()));
        });
        if (errors.isEmpty() && !fit.estimate().dAtBound() && !fit.estimate().rootAtBound()) {
            cell.caution("arfima.caution.flat-likelihood");
        }
    }

    private static double usualQuantile() {
        return Tails.normalQuantile((1 + COVERAGE) / 2);
    }

    private void effect(String name, String twin, double margin, double p) {
        cell.put(name + ".lower" + twin, cell.get(name) - margin)
                .put(name + ".upper" + twin, cell.get(name) + margin)
                .put(name + ".p" + twin, p);
    }

    private Stream<Hypothesis> hypotheses() {
        return Arrays.stream(Hypothesis.values())
                .filter(each -> each.d > fit.model().lowerBound()
                        && each.d < fit.model().upperBound());
    }

    private void criteria(String prefix, ArfimaFit of) {
        cell.put(prefix + "loglik", of.estimate().logLikelihood())
                .put(prefix + "aic", of.criterion(Criterion.AIC))
                .put(prefix + "bic", of.criterion(Criterion.BIC));
    }

    static String orderKey(Arfima model) {
        return "order." + model.arOrder() + "." + model.maOrder() + ".";
    }

    private void orders() {
        if (choice.fits().size() > 1) {
            for (ArfimaFit each : choice.fits()) {
                cell.put(orderKey(each.model()) + "d", each.estimate().d());
                criteria(orderKey(each.model()), each);
            }
        }
    }

    private void maxima() {
        List<ArfimaFit.Maximum> maxima = fit.maxima();
        cell.put("maxima", maxima.size());
        for (int i = 0; maxima.size() > 1 && i < Math.min(MOST_MAXIMA, maxima.size()); i++) {
            ArfimaFit.Maximum each = maxima.get(i);
            String prefix = "maximum." + (i + 1) + ".";
            cell.put(prefix + "d", each.d())
                    .put(prefix + "loglik", each.logLikelihood())
                    .put(prefix + "on-bound", each.dAtBound() || each.rootAtBound());
            IntStream.range(0, each.ar().length).forEach(j -> cell.put(prefix + "ar." + (j + 1), each.ar()[j]));
            IntStream.range(0, each.ma().length).forEach(j -> cell.put(prefix + "ma." + (j + 1), each.ma()[j]));
        }
    }

    private void uncertainty(ArfimaForecast forecast, String twin) {
        double[] errors = forecast.standardErrors();
        double[][] ends = forecast.interval(options.coverage());
        for (int h = 0; h < errors.length; h++) {
            String name = "forecast." + (h + 1);
            cell.put(name + ".se" + twin, errors[h])
                    .put(name + ".lower" + twin, ends[0][h])
                    .put(name + ".upper" + twin, ends[1][h]);
        }
    }

    private void profile() {
        ArfimaProfile profile = Steps.part(0.6, choice::profile);
        if (stationaryOnly() && profile.d() >= OPEN_FROM) {
            verdicts().forEach(name -> cell.withhold(name, Withheld.MEMORY_OUT_OF_RANGE));
            return;
        }
        double[] ends = profile.interval(COVERAGE);
        cell.put("d.restricted", profile.d())
                .put("d.lower" + Cell.CALIBRATED, ends[0])
                .put("d.upper" + Cell.CALIBRATED, ends[1]);
        hypotheses().forEach(each -> cell.put(each.key + Cell.CALIBRATED, profile.pValue(each.d)));
        if (options.forecast() > 0) {
            uncertainty(profile.forecast(fit, options.forecast()), Cell.CALIBRATED);
        }
        if (!options.exogenous().isEmpty()) {
            Iterator<String> names = regressors().iterator();
            for (ArfimaEffect each : profile.effects(fit)) {
                String name = names.next();
                double margin = each.margin(COVERAGE);
                effect(name, Cell.CALIBRATED, margin, each.pValue());
                cell.put(name + Cell.ROBUST + Cell.CALIBRATED, margin / usualQuantile());
            }
        }
    }

    private void residualTests() {
        int rows = residuals.length;
        int fitted = 1 + fit.model().arOrder() + fit.model().maOrder();
        int usual = Math.max(fitted + 1, Math.min(MOST_DEFAULT_LAGS, (int) (2 * Math.sqrt(rows))));
        int lags = Objects.requireNonNullElse(options.residualLags(), usual);
        double[] squares =
                Arrays.stream(residuals).map(e -> e * e / fit.variance()).toArray();
        try {
            TestResult levels = fit.ljungBox(lags);
            var test = Portmanteau.ljungBox(lags);
            TestResult ofSquares = test.test(squares);
            cell.put("residual-lags", lags)
                    .putTest(
                            TestKeys.named("ljung-box"),
                            levels,
                            Text.worded("arfima.calibration"),
                            bootstrap -> fit.calibrateLjungBox(lags, bootstrap))
                    .putTest(
                            TestKeys.named("squares"),
                            ofSquares,
                            Text.worded("arfima.calibration"),
                            bootstrap -> test.calibrateByShuffling(squares, bootstrap));
        } catch (EstimationException e) {
            cell.caution("arfima.caution.residuals-untested", e.getMessage());
        }
    }

    private void cautions() {
        Arfima model = fit.model();
        if (stationaryOnly() && (cell.shown("d.upper") >= OPEN_FROM || cell.isWithheld("d.upper"))) {
            cell.caution("arfima.caution.may-be-nonstationary");
        } else if (fit.estimate().dAtBound()) {
            cell.caution("arfima.caution.d-on-bound");
        }
        if (cell.shown("d.lower") == model.lowerBound()
                || (cell.shown("d.upper") == model.upperBound() && !stationaryOnly())) {
            cell.caution("arfima.caution.interval-on-bound");
        }
        if (fit.estimate().d() < cell.shown("d.lower") || fit.estimate().d() > cell.shown("d.upper")) {
            cell.caution("arfima.caution.d-outside-interval");
        }
        if (fit.hasRootNearOne()) {
            cell.caution("arfima.caution.root-near-one");
        }
        if (fit.estimate().rootAtBound()) {
            cell.caution("arfima.caution.root-on-bound");
        }
        if (fit.rootsNearlyCancel()) {
            cell.caution("arfima.caution.roots-cancel");
        }
        if (!fit.rivals(Cell.LEVEL).isEmpty()) {
            cell.caution("arfima.caution.rival-maximum");
        }
        if (cell.rejects("ljung-box.p")) {
            cell.caution("arfima.caution.residuals-autocorrelated");
        }
    }
}
