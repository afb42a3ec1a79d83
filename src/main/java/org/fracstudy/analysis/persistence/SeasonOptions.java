package org.fracstudy.analysis.persistence;

import java.util.List;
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
    Persistence persistence(Sample sample, SeriesName series) {
        return sample.shared(
                Persistence.class,
                List.of(series, this),
                () -> Steps.part(0.4, () -> Persistence.of(sample.values(series), candidates(sample.timeline()))));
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
