package org.fracstudy.analysis.connectivity;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.EstimationException;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.method.connectivity.BivariateFit;
import org.fracstudy.method.connectivity.BivariateLocalWhittle;
import org.fracstudy.method.connectivity.CalibratedConnectivity;
import org.fracstudy.method.connectivity.Connectivity;
import org.fracstudy.method.connectivity.Connectivity.Case;
import org.fracstudy.method.memory.Bandwidth;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.work.Steps;

/** Both models over a range of bandwidths: the curves of the plots, and how often each verdict comes. */
final class BandwidthScan {
    static final String PLAIN = "plain.";
    static final String COINTEGRATED = "cointegrated.";
    private static final int POINTS = 60;
    private static final int LEAST = 8;

    private BandwidthScan() {}

    static void fill(Cell cell, double[][] x, List<Double> exponents) {
        int length = x[0].length;
        double least = Math.max(LEAST, FastMath.pow((double) length, exponents.get(0)));
        double most = Math.min((length - 1) / 2.0, FastMath.pow((double) length, exponents.get(1)));
        if (most < least + 1) {
            throw new EstimationException("the sample is too short for a range of bandwidths of at least " + LEAST
                    + " frequencies; use a longer period, or widen 'scan'");
        }
        List<Bandwidth> bandwidths = Arrays.stream(Vectors.grid(FastMath.log(least), FastMath.log(most), POINTS))
                .mapToInt(log -> (int) (FastMath.exp(log) + 1e-9))
                .distinct()
                .mapToObj(Bandwidth::fixed)
                .toList();
        List<Connectivity> pairs = Steps.part(
                0.6,
                () -> Steps.inParallel(
                        bandwidths,
                        each -> Connectivity.of(
                                BivariateLocalWhittle.withDefaults().with(each), x[0], x[1])));
        double[] m = pairs.stream().mapToDouble(pair -> pair.plain().m()).toArray();
        cell.put("count", m.length).put("from", m[0]).put("to", m[m.length - 1]).putCurve("m", m);
        cell.put("share.at-bound", share(pairs, pair -> pair.cointegrated().atBound()));
        verdicts(cell, "", pairs.stream().map(pair -> pair.verdict(Cell.LEVEL)).toList());
        cell.put("share.wald", share(pairs, pair -> VerdictNames.cointegrated(pair.verdict(Cell.LEVEL))));
        cell.put("share.lr", share(pairs, pair -> pair.likelihoodRatio().rejects(Cell.LEVEL)));
        curves(cell, PLAIN, pairs.stream().map(Connectivity::plain).toList());
        curves(
                cell,
                COINTEGRATED,
                pairs.stream().map(Connectivity::cointegrated).toList());
        cell.putCurve(PLAIN + "inflation", Vectors.ones(m.length))
                .putCurve(COINTEGRATED + "inflation", Vectors.ones(m.length));
        ConnectivityAnalysis.calibrate(
                cell,
                x,
                (int) m[m.length / 2],
                List.of("share.commonest", "share.lr"),
                () -> calibrate(cell, CalibratedConnectivity.of(pairs, x[0], x[1])));
    }

    /** Curves and words are replaced, so that figures and prose follow the calibration. */
    private static void calibrate(Cell cell, List<CalibratedConnectivity> pairs) {
        verdicts(
                cell,
                Cell.CALIBRATED,
                pairs.stream().map(pair -> pair.verdict(Cell.LEVEL)).toList());
        cell.put(
                "share.lr.calibrated",
                share(pairs, pair -> pair.cointegrationTest().rejects(Cell.LEVEL)));
        curves(cell, PLAIN, pairs.stream().map(CalibratedConnectivity::plain).toList());
        curves(
                cell,
                COINTEGRATED,
                pairs.stream().map(CalibratedConnectivity::cointegrated).toList());
        cell.putCurve(
                        PLAIN + "inflation",
                        pairs.stream()
                                .mapToDouble(pair -> pair.inflation(false))
                                .toArray())
                .putCurve(
                        COINTEGRATED + "inflation",
                        pairs.stream().mapToDouble(pair -> pair.inflation(true)).toArray());
    }

    private static void verdicts(Cell cell, String twin, List<Case> verdicts) {
        for (Case verdict : Case.values()) {
            cell.put(VerdictNames.share(verdict) + twin, share(verdicts, verdict::equals));
        }
        Case commonest = Arrays.stream(Case.values())
                .max(Comparator.comparingDouble(verdict -> share(verdicts, verdict::equals)))
                .orElseThrow();
        cell.put("share.commonest" + twin, share(verdicts, commonest::equals))
                .putWords("commonest", VerdictNames.words(commonest))
                .putCurve(
                        "case",
                        verdicts.stream()
                                .mapToDouble(List.of(Case.values())::indexOf)
                                .toArray());
    }

    private static <T> double share(List<T> items, Predicate<T> test) {
        return (double) items.stream().filter(test).count() / items.size();
    }

    private static void curves(Cell cell, String prefix, List<BivariateFit> fits) {
        for (Parameter parameter : Parameter.values()) {
            cell.putCurve(
                    prefix + parameter.key, curve(fits, fit -> parameter.of(fit).value()));
            cell.putCurve(
                    prefix + parameter.key + ".se",
                    curve(fits, fit -> parameter.of(fit).standardError()));
        }
        cell.putCurve(prefix + "adjusted", curve(fits, fit -> fit.adjustedStatistic() / fit.m()));
    }

    private static double[] curve(List<BivariateFit> fits, ToDoubleFunction<BivariateFit> value) {
        return fits.stream()
                .mapToDouble(fit -> fit.atBound() ? Double.NaN : value.applyAsDouble(fit))
                .toArray();
    }
}
