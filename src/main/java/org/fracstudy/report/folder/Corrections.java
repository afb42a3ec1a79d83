package org.fracstudy.report.folder;

import static org.fracstudy.report.folder.Correction.Effect.CHANGED;
import static org.fracstudy.report.folder.Correction.Effect.CHANGED_OR_WITHDRAWN;
import static org.fracstudy.report.folder.Correction.Effect.WITHDRAWN;

import java.util.List;
import org.fracstudy.analysis.cointegration.KernelOptions;
import org.fracstudy.analysis.unitroot.DickeyFullerLags;
import org.fracstudy.study.data.PreparedSample;

/** Every result that a release has corrected, oldest first. An entry stays for ever, since old folders do. */
final class Corrections {
    private static final String SHORT_SAMPLE =
            "In a short sample the default 'max-lags' left almost no degrees of freedom.";
    private static final String STOPPED_SHORT =
            "The FCVAR search stopped below the maximum, on a ridge or over the level parameter.";
    private static final String EMPTY_ROWS = "Empty rows in a file without dates were neither counted nor numbered.";

    /** From here on Schwert's rule sets the default lags, as it did in 0.1.0, whatever the deterministic terms. */
    private static final int LONG_ENOUGH_FOR_LAGS = 55;

    static final List<Correction> ALL = List.of(
            new Correction(
                    "0.2.0",
                    CHANGED,
                    List.of("fmols", "ccr"),
                    List.of("beta*", "constant*", "trend*", "bandwidth", "long-run-variance", "wald", "wald.p"),
                    Corrections::hasAnotherAutomaticBandwidth,
                    "Andrews' bandwidth depended on the units of the series."),
            new Correction(
                    "0.2.0",
                    CHANGED,
                    List.of("adf", "engle-granger"),
                    List.of("statistic", "p", "lags", "max-lags"),
                    Corrections::hasFewerDefaultLags,
                    SHORT_SAMPLE),
            new Correction(
                    "0.2.0",
                    CHANGED,
                    List.of("cointegration-comparison"),
                    List.of("statistic", "p", "rejects", "rejections"),
                    Corrections::repeatsFewerDefaultLags,
                    SHORT_SAMPLE),
            new Correction(
                    "0.2.0",
                    CHANGED,
                    List.of("fcvar", "fcvar-robustness", "fcvar-comparison"),
                    List.of("lr", "lr.p", "bootstrap.*"),
                    FcvarFaults::testedOnBound,
                    "A hypothesis on a bound of d or b, such as d = b, was tested against a model that could "
                            + "not cross it."),
            new Correction(
                    "0.2.0",
                    CHANGED_OR_WITHDRAWN,
                    List.of("fcvar*", "memory-comparison"),
                    List.of("*"),
                    FcvarFaults::stoppedShort,
                    STOPPED_SHORT),
            new Correction(
                    "0.2.0",
                    CHANGED_OR_WITHDRAWN,
                    List.of("fcvar", "fcvar-lags", "fcvar-rank"),
                    List.of("other-maxima", "other.*"),
                    FcvarFaults::listedUnfinishedClimbs,
                    "Some of the FCVAR's other maxima were unfinished climbs."),
            new Correction(
                    "0.2.0",
                    WITHDRAWN,
                    List.of("robinson*"),
                    List.of("*"),
                    Corrections::fitsExactly,
                    "The model fits the series exactly, so its statistic was only rounding error."),
            new Correction(
                    "0.2.0",
                    CHANGED_OR_WITHDRAWN,
                    List.of("robinson-cycle", "robinson-choice", "robinson-recursive"),
                    List.of("*"),
                    CycleFaults::foundBetterZero,
                    "With AR errors, the search for two poles missed the estimate of least variance."),
            new Correction(
                    "0.2.0",
                    CHANGED,
                    List.of("robinson-cycle", "robinson-choice"),
                    List.of("periods-solved", "other.*"),
                    CycleFaults::foundMoreZeros,
                    "With AR errors, the search for two poles missed some zeros of the score."),
            new Correction(
                    "0.2.0",
                    CHANGED,
                    List.of("robinson-forecast"),
                    List.of("forecast.*", "rmse.*", "on-bound", "statistic", "p", "better"),
                    CycleFaults::restsOnArimaRidge,
                    "The search of an ARIMA benchmark stopped below the maximum, on a ridge."),
            new Correction(
                    "0.2.0",
                    CHANGED,
                    List.of("sample"),
                    List.of("dropped", "first", "last"),
                    Corrections::countsEmptyRows,
                    EMPTY_ROWS),
            new Correction(
                    "0.2.0",
                    CHANGED,
                    List.of("*"),
                    List.of("break", "*.break", "break.*", "*.break.*", "end", "from", "first-origin"),
                    Corrections::countsEmptyRows,
                    EMPTY_ROWS));

    private Corrections() {}

    private static boolean hasAnotherAutomaticBandwidth(RecomputedCell cell) {
        return cell.options(KernelOptions.class, kernel -> kernel.bandwidth().first() == null)
                && Math.abs(cell.rise("bandwidth")) > 0;
    }

    private static boolean hasFewerDefaultLags(RecomputedCell cell) {
        return cell.options(DickeyFullerLags.class, lags -> lags.lags().first() == null && lags.maxLags() == null)
                && cell.run()
                        .filter(run -> run.sample().size() < LONG_ENOUGH_FOR_LAGS)
                        .isPresent()
                && cell.rise("max-lags") < 0;
    }

    /** The comparison's copy of such an Engle–Granger test, or its count of rejections. */
    private static boolean repeatsFewerDefaultLags(RecomputedCell cell) {
        return cell.cellsOf("engle-granger")
                .filter(Corrections::hasFewerDefaultLags)
                .anyMatch(test -> cell.has("rejections")
                        || cell.key()
                                .spec()
                                .endsWith("engle-granger " + test.key().spec() + " statistic"));
    }

    /** A failure has no type, only its reason. */
    private static boolean fitsExactly(RecomputedCell cell) {
        return cell.results()
                .failureOf(cell.key())
                .filter(reason -> reason.endsWith("the model fits the series exactly"))
                .isPresent();
    }

    /** A count or a row number has risen, by no more than the empty rows. */
    private static boolean countsEmptyRows(RecomputedCell cell) {
        double rise = cell.rise(cell.key().statistic());
        return rise > 0 && rise <= emptyRows(cell);
    }

    /** How many more rows an undated sample drops, though it keeps as many as it did. */
    private static double emptyRows(RecomputedCell cell) {
        RecomputedCell sample = cell.other("sample", "", "");
        boolean undated = cell.results().study().datasets().stream()
                .flatMap(dataset -> dataset.samples().stream())
                .map(PreparedSample::sample)
                .anyMatch(each -> each.dataset().id().equals(cell.key().dataset())
                        && !each.timeline().dated());
        return undated && sample.rise("n") == 0 ? sample.rise("dropped") : 0;
    }
}
