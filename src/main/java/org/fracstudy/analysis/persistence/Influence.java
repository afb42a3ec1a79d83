package org.fracstudy.analysis.persistence;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fracstudy.EstimationException;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Timeline;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.inference.Withheld;
import org.fracstudy.method.persistence.SuspectRows;
import org.fracstudy.words.Words;

/**
 * The check that no answer rests on a few rows, a frozen stretch or interpolation. An estimate is made again without the
 * {@link SuspectRows}, and if that matters, the second one stands.
 *
 * @param found the estimate that stands
 * @param timeline that of the rows it was made from
 * @param setAside the other rows in words, with their dates; nothing if there are none
 * @param withAll the estimate from all the rows, if some are set aside and it can be made
 */
public record Influence<T>(T found, Timeline timeline, String setAside, Optional<T> withAll) {
    /** A calibrated p-value, standard error, limit, rank, number of lags or breaks, or count of estimates outside a band. */
    private static final Pattern VERDICT =
            Pattern.compile("((?:.*[.-])?(?:p|se|lower|upper|rank|breaks|outside)|lags\\.lr)\\.calibrated");

    /** So many stretches of a kind are named, the weightiest first. */
    private static final int NAMED = 3;

    /**
     * @param estimate from the values of the series in some rows, and the places of those rows in the sample
     * @param alike whether the estimate from all the rows may stand beside that from fewer
     */
    static <T> Influence<T> check(
            Sample sample,
            List<SeriesName> series,
            BiFunction<double[][], int[], T> estimate,
            BiPredicate<T, T> alike) {
        Timeline time = sample.timeline();
        double[][] x = sample.values(series);
        Supplier<T> whole =
                () -> estimate.apply(x, IntStream.range(0, sample.size()).toArray());
        SuspectRows suspects = suspects(sample, series);
        if (suspects.isSlight()) {
            return new Influence<>(whole.get(), time, "", Optional.empty());
        }
        int[] kept = suspects.kept();
        String named = named(suspects, time);
        T without;
        try {
            without = estimate.apply(Arrays.stream(x).map(suspects::keptOf).toArray(double[][]::new), kept);
        } catch (EstimationException e) {
            throw new EstimationException("without " + named + ", " + e.getMessage());
        }
        Optional<T> withAll = attempt(whole);
        return withAll.filter(all -> !suspects.isGross() && alike.test(all, without))
                .map(all -> new Influence<>(all, time, "", Optional.<T>empty()))
                .orElseGet(() -> new Influence<>(without, time.rows(kept), named, withAll));
    }

    /** Says of another analysis’s cell, which keeps every row of its series, if some of them distort any estimate. It then gives no verdict. */
    public static void doubt(Cell cell, Sample sample, List<SeriesName> series) {
        if (series.isEmpty()) {
            return;
        }
        String named = sample.shared(
                String.class,
                List.of(Influence.class, series),
                () -> attempt(() -> suspects(sample, series))
                        .filter(SuspectRows::isGross)
                        .map(suspects -> named(suspects, sample.timeline()))
                        .orElse(""));
        if (!named.isEmpty()) {
            cell.unreliable("persistence.caution.distorted", named);
            List.copyOf(cell.values().keySet()).stream()
                    .map(VERDICT::matcher)
                    .filter(Matcher::matches)
                    .forEach(name -> cell.withhold(name.group(1), Withheld.SUSPECT_ROWS));
        }
    }

    private static SuspectRows suspects(Sample sample, List<SeriesName> series) {
        return sample.shared(
                SuspectRows.class,
                series,
                () -> SuspectRows.joined(
                        series.stream()
                                .map(each -> sample.shared(
                                        SuspectRows.class,
                                        each,
                                        () -> SuspectRows.ofSeries(
                                                sample.values(each),
                                                sample.timeline().days())))
                                .toList(),
                        sample.values(series)));
    }

    private static <T> Optional<T> attempt(Supplier<T> estimate) {
        try {
            return Optional.of(estimate.get());
        } catch (EstimationException e) {
            return Optional.empty();
        }
    }

    /** Whether an estimate moves by less than a standard error, which is a quarter of the width of its interval. */
    static boolean staysPut(double shift, double width) {
        return Math.abs(shift) < width / 4;
    }

    private static String named(SuspectRows suspects, Timeline time) {
        return Text.list(
                        Arrays.stream(SuspectRows.Kind.values())
                                .filter(kind -> !suspects.stretches(kind).isEmpty())
                                .map(kind -> named(kind, suspects.stretches(kind), time))
                                .toList(),
                        "and")
                .toString();
    }

    private static String named(SuspectRows.Kind kind, List<SuspectRows.Stretch> stretches, Timeline time) {
        int rows = stretches.stream().mapToInt(SuspectRows.Stretch::rows).sum();
        List<SuspectRows.Stretch> main = stretches.stream()
                .sorted(Comparator.comparingDouble(each -> -each.weight()))
                .limit(NAMED)
                .sorted(Comparator.comparingInt(SuspectRows.Stretch::first))
                .toList();
        String dates = Text.list(
                        main.stream()
                                .map(each -> dates(each.first(), each.last(), time))
                                .toList(),
                        "and")
                .toString();
        if (stretches.size() > NAMED) {
            boolean scattered = kind != SuspectRows.Kind.EXTREME
                    && 2 * main.stream().mapToInt(SuspectRows.Stretch::rows).sum() < rows;
            dates = scattered
                    ? Words.of(
                            "persistence.rows.scattered",
                            dates(
                                    stretches.get(0).first(),
                                    stretches.get(stretches.size() - 1).last(),
                                    time))
                    : Words.of("persistence.rows.chiefly", dates);
        }
        String noun = rows == 1 ? "row" : "rows";
        return switch (kind) {
            case REPEATED -> Words.of("persistence.rows.repeated", rows, noun, dates);
            case INTERPOLATED -> Words.of("persistence.rows.interpolated", rows, noun, dates);
            case EXTREME -> Words.of("persistence.rows.extreme", rows, noun, dates);
        };
    }

    private static String dates(int first, int last, Timeline time) {
        return first == last ? time.label(first) : time.label(first) + " to " + time.label(last);
    }

    /** Records the rows in use, and notes the others beneath the table. */
    void record(Cell cell, Sample sample, String label) {
        cell.keep(this).put("n", timeline.days().length);
        if (!setAside.isEmpty()) {
            cell.put("set-aside", sample.size() - timeline.days().length)
                    .note("persistence.set-aside", sample.label(), label, setAside);
        }
    }
}
