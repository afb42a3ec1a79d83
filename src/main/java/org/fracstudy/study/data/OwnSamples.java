package org.fracstudy.study.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.Sample.Named;
import org.fracstudy.analysis.core.Timeline;
import org.fracstudy.study.config.PeriodConfig;

/** The samples of one period where each analysis has its own rows. Those with the same rows become one. */
final class OwnSamples {
    /** A lag or a difference costs a few rows, which leaves the label of a period true. */
    private static final double NEARLY_WHOLE = 0.9;

    private final List<Group> groups = new ArrayList<>();

    /** Samples that can be one, and all their series. */
    private record Group(List<PreparedSample> members, Map<String, Sample.Series> series) {
        PreparedSample first() {
            return members.get(0);
        }

        /** One formula can have two values on a day, as a difference has after two different joins. */
        boolean admits(PreparedSample other) {
            Timeline own = first().sample().timeline();
            Timeline others = other.sample().timeline();
            return own.unit() == others.unit()
                    && Arrays.equals(own.days(), others.days())
                    && first().dropped() == other.dropped()
                    && Objects.equals(first().withheld(), other.withheld())
                    && other.sample().series().entrySet().stream().allMatch(each -> {
                        Sample.Series known = series.get(each.getKey());
                        return known == null
                                || Arrays.equals(known.values(), each.getValue().values());
                    });
        }

        String span() {
            Sample sample = first().sample();
            return sample.size() == 0
                    ? "no rows"
                    : sample.timeline().label(0) + " to " + sample.timeline().label(sample.size() - 1);
        }
    }

    void add(PreparedSample prepared) {
        Group group = groups.stream()
                .filter(each -> each.admits(prepared))
                .findFirst()
                .orElse(null);
        if (group == null) {
            group = new Group(new ArrayList<>(), new LinkedHashMap<>());
            groups.add(group);
        }
        group.members().add(prepared);
        group.series().putAll(prepared.sample().series());
    }

    /** Where there are several, the rows are part of each label, unless the name of the period is true enough of them. */
    List<PreparedSample> samples() {
        List<String> spans = groups.stream().map(Group::span).toList();
        int longest = groups.stream()
                .mapToInt(group -> group.first().sample().size())
                .max()
                .orElse(0);
        var samples = new ArrayList<PreparedSample>();
        for (int i = 0; i < groups.size(); i++) {
            Group group = groups.get(i);
            Sample plain = group.first().sample();
            Named period = plain.period();
            String label = plain.label();
            boolean twin = Collections.frequency(spans, spans.get(i)) > 1;
            boolean named = !period.id().equals(PeriodConfig.ALL) && plain.size() >= NEARLY_WHOLE * longest;
            if (groups.size() > 1 && (twin || !named)) {
                String span = spans.get(i) + (twin ? ", sample " + (i + 1) : "");
                period = new Named(
                        period.id(), period.id().equals(PeriodConfig.ALL) ? span : period.label() + ", " + span);
                label += ", " + span;
            }
            samples.add(new PreparedSample(
                    new Sample(plain.dataset(), period, label, plain.timeline(), group.series(), plain.inference()),
                    group.members().stream()
                            .flatMap(each -> each.uses().stream())
                            .toList(),
                    group.first().dropped(),
                    group.members().stream()
                            .flatMap(each -> each.warnings().stream())
                            .distinct()
                            .toList(),
                    group.first().withheld()));
        }
        return samples;
    }

    /** What an analysis that reads the results of these samples gets: the label of every series, and no rows. */
    PreparedSample overview(List<SeriesUse> readers, Map<String, String> labels) {
        var series = new LinkedHashMap<String, Sample.Series>();
        labels.forEach((name, label) -> series.put(name, new Sample.Series(label, new double[0])));
        PreparedSample first = groups.get(0).first();
        Sample plain = first.sample();
        var timeline = new Timeline(new int[0], plain.timeline().unit());
        boolean nothingToRead = groups.stream().allMatch(group -> group.first().withheld() != null);
        return new PreparedSample(
                new Sample(plain.dataset(), plain.period(), plain.label(), timeline, series, plain.inference()),
                readers,
                0,
                List.of(),
                nothingToRead ? first.withheld() : null);
    }
}
