package org.fracstudy.analysis.cycles;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.CalibratedCautions;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.core.Timeline;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.cycles.ConfidenceRegion;
import org.fracstudy.method.cycles.ConfidenceRegion.Band;
import org.fracstudy.method.cycles.Poles;
import org.fracstudy.method.cycles.RobinsonFit;
import org.fracstudy.method.cycles.RobinsonFit.Solution;
import org.fracstudy.method.cycles.Trend.Regressor;
import org.fracstudy.method.cycles.Trend.Terms;
import org.fracstudy.method.memory.ChangingVariance;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.words.Words;

/** Records a fitted model as the statistics of a cell. */
final class RobinsonCells {
    private static final String REGRESSORS = "{alpha,alpha1,alpha2,beta,beta2}";

    static final Statistics SETTINGS = Statistics.of("period break degree");
    static final Statistics FIT = SETTINGS.and(
                    "d lower upper {d1,d2} {d1,d2}.{lower,upper} {ar,ma,bloomfield,seasonal-ar}.# variance loglik")
            .and("d1-above-d2 largest-changes outweighed pieces {set,piece.#}.{lower,upper} "
                    + "{set,piece.#}.{d1,d2}.{lower,upper}")
            .and(REGRESSORS + " " + REGRESSORS
                    + ".t chebyshev.# chebyshev.#.{t,p} other.#.{d,d1,d2,variance,downward}");
    static final Statistics CHOICE = SETTINGS.and(
                    "poles cycle broken {ar,ma,bloomfield,seasonal-ar}-order has-" + REGRESSORS)
            .andWords("family errors terms");

    /** The ends of the band with one pole, which a calibration corrects. */
    static final List<String> BAND = List.of("lower", "upper", "set.lower", "set.upper");

    /** The same with two. */
    static final List<String> BANDS = Stream.of("d1.", "d2.", "set.d1.", "set.d2.")
            .flatMap(order -> Stream.of(order + "lower", order + "upper"))
            .toList();

    private static final int LARGEST_CHANGES = 3;

    /** In fewer rows, three Gaussian changes often outweigh the rest. */
    private static final int FEWEST_TO_OUTWEIGH = 40;

    private RobinsonCells() {}

    static String key(Regressor regressor) {
        return regressor.name().toLowerCase(Locale.ROOT);
    }

    /** The key of the coefficient of a Chebyshev trend's cosine, counted from 1. */
    static String cosine(int i) {
        return "chebyshev." + i;
    }

    /** Says so if the search for this model began with a coarse pass. */
    static void noteSearch(Cell cell, RobinsonFit fit) {
        if (!fit.coarse()) {
            return;
        }
        cell.note(fit.poles().cyclical() ? "cycles.search.coarse-two-poles" : "cycles.search.coarse-one-pole");
    }

    /** The period and the break, where the model has them, and what qualifies any use of it. */
    static void putSettings(Cell cell, RobinsonFit fit, Timeline timeline) {
        cell.dependsOnOrigin(fit.trend().terms() == Terms.NONE);
        noteSearch(cell, fit);
        if (fit.poles().cyclical()) {
            cell.put("period", fit.poles().period());
        }
        if (fit.trend().degree() > 0) {
            cell.put("degree", fit.trend().degree())
                    .note("cycles.chebyshev.terms", fit.trend().degree());
        }
        if (fit.trend().terms().hasBreak()) {
            cell.putTime("break", timeline, fit.trend().breakAfter() - 1);
        }
    }

    /**
     * Everything but the settings. A single order is d, with lower and upper; two are d1 and d2, with d1.lower and so
     * on.
     */
    static void put(Cell cell, RobinsonFit fit, List<ConfidenceRegion> set) {
        putOrders(cell, "", fit.poles());
        putSet(cell, "", set);
        if (fit.poles().cyclical()) {
            cell.put("d1-above-d2", fit.poles().d1() > fit.poles().d2());
        }
        double[] coefficients = fit.coefficients();
        double[] errors = fit.standardErrors();
        int named = coefficients.length - fit.trend().degree();
        for (int i = 0; i < named; i++) {
            String key = key(fit.trend().terms().regressors().get(i));
            cell.put(key, coefficients[i], errors[i]).put(key + ".t", coefficients[i] / errors[i]);
        }
        // These get no standard error, from which an author's table would make marks that take the orders as known.
        for (int i = named; i < coefficients.length; i++) {
            String key = cosine(i + 1 - named);
            cell.put(key, coefficients[i]).put(key + ".t", coefficients[i] / errors[i]);
        }
        double[] shortRun = fit.errorCoefficients();
        for (int k = 0; k < shortRun.length; k++) {
            cell.put(RobinsonModel.errorsKey(fit.errors()) + "." + (k + 1), shortRun[k]);
        }
        cell.put("variance", fit.variance()).put("loglik", fit.logLikelihood());
        int count = 0;
        for (Solution other : fit.otherZeros()) {
            String prefix = "other." + ++count + ".";
            putOrders(cell, prefix, other.poles());
            cell.put(prefix + "variance", other.variance()).put(prefix + "downward", other.downward());
        }
    }

    /** The band around the estimate, each piece of the set in rising order, and the extent of the whole as "set". */
    private static void putSet(Cell cell, String twin, List<ConfidenceRegion> set) {
        int orders = set.get(0).bands().size();
        List<ConfidenceRegion> rising = set.stream()
                .sorted(Comparator.comparingDouble(piece -> piece.bands().get(0).lower()))
                .toList();
        cell.put("pieces" + twin, set.size());
        for (int i = 0; i < orders; i++) {
            String order = orders == 1 ? "" : "d" + (i + 1) + ".";
            putBand(cell, order, twin, set.get(0).bands().get(i));
            putBand(cell, "set." + order, twin, extent(set, i));
            for (int piece = 0; set.size() > 1 && piece < set.size(); piece++) {
                putBand(
                        cell,
                        "piece." + (piece + 1) + "." + order,
                        twin,
                        rising.get(piece).bands().get(i));
            }
        }
    }

    /**
     * The calibrated set of a model with one pole. Its band spans every piece and the estimate, since the truth often
     * lies in another piece than the estimate does.
     */
    static void putCalibratedSet(Cell cell, List<Band> pieces) {
        Band whole = span(pieces, cell.get("d"));
        cell.put("pieces" + Cell.CALIBRATED, pieces.size());
        putBand(cell, "", Cell.CALIBRATED, whole);
        putBand(cell, "set.", Cell.CALIBRATED, whole);
        for (int i = 0; pieces.size() > 1 && i < pieces.size(); i++) {
            putBand(cell, "piece." + (i + 1) + ".", Cell.CALIBRATED, pieces.get(i));
        }
    }

    static Band span(List<Band> pieces, double estimate) {
        Band first = pieces.get(0);
        Band last = pieces.get(pieces.size() - 1);
        return new Band(
                Math.min(first.lower(), estimate), Math.max(last.upper(), estimate), first.cutBelow(), last.cutAbove());
    }

    /** Cautions on the set that a report shows. Any calibration comes first. */
    static void doubtSet(Cell cell) {
        String twin = cell.has("pieces" + Cell.CALIBRATED) ? Cell.CALIBRATED : "";
        var keys = new ArrayList<String>();
        if (Stream.of("set.", "set.d1.", "set.d2.")
                .anyMatch(set ->
                        cell.has(set + "lower" + twin + ".bound") || cell.has(set + "upper" + twin + ".bound"))) {
            keys.add("cycles.caution.bands.cut-off");
        }
        if (cell.shown("pieces") > 1) {
            keys.add("cycles.caution.bands.several-pieces");
        }
        keys.forEach(cell::caution);
        if (!twin.isEmpty()) {
            cell.keep(new CalibratedCautions(keys.stream().map(Words::of).toList()));
        }
    }

    /** The test takes the variance to be constant, which it is far from when a few changes outweigh all the others. */
    static void doubtVariance(Cell cell, double[] series) {
        double share = ChangingVariance.shareOfLargest(Vectors.difference(series), LARGEST_CHANGES);
        boolean outweighed = share > 0.5 && series.length >= FEWEST_TO_OUTWEIGH;
        cell.put("largest-changes", share).put("outweighed", outweighed);
        if (outweighed) {
            cell.caution("cycles.caution.bands.few-changes-decide");
        }
    }

    /** Records the calibrated twins of a fit's bands. */
    static void calibrateSet(Cell cell, RobinsonFit fit, double level, Text how) {
        if (fit.poles().cyclical()) {
            cell.calibrate(how, BANDS, bootstrap -> putCalibratedRegions(cell, fit.calibratedSet(level, bootstrap)));
        } else {
            cell.calibrate(
                    how,
                    BAND,
                    bootstrap -> putCalibratedSet(cell, fit.calibrate(bootstrap).confidenceSet(level)));
        }
    }

    static void putCalibratedRegions(Cell cell, List<ConfidenceRegion> set) {
        putSet(cell, Cell.CALIBRATED, set);
    }

    /** From the least to the greatest value of one order in any piece. */
    static Band extent(List<ConfidenceRegion> set, int order) {
        List<Band> bands = set.stream().map(piece -> piece.bands().get(order)).toList();
        Band lowest = Collections.min(bands, Comparator.comparingDouble(Band::lower));
        Band highest = Collections.max(bands, Comparator.comparingDouble(Band::upper));
        return new Band(lowest.lower(), highest.upper(), lowest.cutBelow(), highest.cutAbove());
    }

    /** For a table, the pieces of a set of one order, if it has several. */
    static TableEntry pieces(Cell cell) {
        int count = cell.shows("pieces") && cell.shows("piece.1.lower") ? (int) cell.shown("pieces") : 0;
        return TableEntry.words(
                "%s",
                IntStream.rangeClosed(1, count > 1 ? count : 0)
                        .mapToObj(i -> "[" + Numbers.rounded(cell.shown("piece." + i + ".lower"), 2) + ",\u00a0"
                                + Numbers.rounded(cell.shown("piece." + i + ".upper"), 2) + "]")
                        .collect(Collectors.joining(" ")));
    }

    private static void putOrders(Cell cell, String prefix, Poles poles) {
        if (poles.cyclical()) {
            cell.put(prefix + "d1", poles.d1()).put(prefix + "d2", poles.d2());
        } else {
            cell.put(prefix + "d", poles.d1());
        }
    }

    private static void putBand(Cell cell, String prefix, String twin, Band band) {
        cell.put(prefix + "lower" + twin, band.lower()).put(prefix + "upper" + twin, band.upper());
        if (band.cutBelow()) {
            cell.put(prefix + "lower" + twin + ".bound", -1);
        }
        if (band.cutAbove()) {
            cell.put(prefix + "upper" + twin + ".bound", 1);
        }
    }
}
