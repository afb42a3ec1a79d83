package org.fracstudy.analysis.persistence;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Timeline;
import org.fracstudy.analysis.core.ValueOrRule;
import org.fracstudy.method.persistence.Persistence;
import org.fracstudy.method.persistence.Seasons;
import org.fracstudy.option.Option;
import org.fracstudy.work.Steps;

/** The seasons that are allowed for, as a key of a config. */
public record SeasonOptions(
        @Option(
                doc = "The number of seasons to allow for if the series shows them. `auto` tries those of "
                        + "the calendar and any period up to 52 rows.",
                fallback = "auto",
                min = 2,
                max = 366)
        ValueOrRule<Integer, Rule> seasons) {
    /** What stands in for a number of seasons. */
    public enum Rule {
        AUTO,
        NONE
    }

    /** The memory of one series, which several entries may need. */
    @SuppressWarnings("unchecked") // Nothing else is shared under this key.
    Influence<Persistence> persistence(Sample sample, SeriesName series) {
        return sample.shared(
                Influence.class,
                List.of(series, this),
                () -> Steps.part(
                        0.4,
                        () -> Influence.check(
                                sample,
                                List.of(series),
                                (x, rows) -> Persistence.of(x[0], candidates(sample.timeline(), rows)),
                                SeasonOptions::alike)));
    }

    private static boolean alike(Persistence all, Persistence without) {
        return Influence.staysPut(
                        all.d() - without.d(),
                        without.plain().upper() - without.plain().lower())
                && !affirmsWhatIsDenied(all, without)
                && !affirmsWhatIsDenied(without, all);
    }

    /** Whether long memory, stationarity or fading shocks get a yes from one and a no from the other. */
    private static boolean affirmsWhatIsDenied(Persistence one, Persistence other) {
        return (one.lower() > 0 && MemoryGapAnalysis.hasNoMemoryToShare(other.lower(), other.upper()))
                || (one.upper() < 0.5 && other.lower() > 0.5)
                || (one.upper() < 1 && other.upper() >= 1 && other.lower() > 0.75);
    }

    /** Rows keep their seasons when others are set aside, unless so few are left that they have another frequency. */
    List<Seasons> candidates(Timeline time, int[] rows) {
        if (rows.length == time.days().length) {
            return candidates(time);
        }
        return IntStream.range(1, rows.length)
                                .filter(i -> rows[i] - rows[i - 1] == 1)
                                .count()
                        > rows.length / 2
                ? candidates(time).stream().map(each -> each.inRows(rows)).toList()
                : candidates(time.rows(rows));
    }

    private List<Seasons> candidates(Timeline time) {
        return seasons.map(
                count -> List.of(time.pattern(count)),
                rule -> rule == Rule.NONE || time.unit() == Timeline.Unit.YEAR
                        ? List.of()
                        : Stream.concat(time.calendarSeasons().stream(), Seasons.guesses(time.days().length).stream())
                                .toList());
    }
}
