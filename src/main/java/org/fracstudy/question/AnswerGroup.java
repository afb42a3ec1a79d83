package org.fracstudy.question;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The answers to one question that a report gives together: those about one series in every sample, or about a
 * cross-section.
 */
public record AnswerGroup(Question question, List<Answer> answers) {
    /** Up to so many series are taken one at a time, if they are asked of in several samples. */
    private static final int MOST_APART = 2;

    /** A system has one question where a series has three, so the first page has room for more. */
    private static final int MOST_SYSTEMS_APART = 4;

    /** In the order of the answers. */
    public static List<AnswerGroup> of(List<Answer> all) {
        var groups = new ArrayList<AnswerGroup>();
        for (Question question : Question.values()) {
            List<Answer> own =
                    all.stream().filter(each -> each.question() == question).toList();
            long labels = own.stream().map(Answer::label).distinct().count();
            boolean apart = labels <= (question == Question.COINTEGRATED ? MOST_SYSTEMS_APART : MOST_APART)
                    && (labels < own.size() || !question.isOfOneSeries());
            own.stream()
                    .collect(Collectors.groupingBy(
                            each -> apart ? each.label() : "", LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .forEach(some -> groups.add(new AnswerGroup(question, some)));
        }
        return groups;
    }

    /** The label that its answers share, or nothing for a cross-section. */
    public String label() {
        return answers.stream().map(Answer::label).distinct().count() == 1
                ? answers.get(0).label()
                : "";
    }

    /** What tells one of its answers from the others. */
    public String nameOf(Answer answer) {
        boolean oneDataset =
                answers.stream().map(each -> each.ask().dataset()).distinct().count() == 1;
        // Where the series tell the answers apart, their periods need not.
        boolean onePeriod =
                answers.stream().map(each -> each.ask().period()).distinct().count() == 1
                        || answers.stream().map(Answer::label).distinct().count() == answers.size();
        String sample = ((oneDataset ? "" : answer.ask().dataset().label()) + " "
                        + (onePeriod ? "" : answer.ask().period().label()))
                .strip();
        if (!label().isEmpty()) {
            return sample;
        }
        return sample.isEmpty() ? answer.label() : answer.label() + " (" + sample + ")";
    }

    public List<Answer> with(Verdict verdict) {
        return answers.stream().filter(each -> each.verdict() == verdict).toList();
    }

    /** The least estimate, the three quartiles and the greatest, interpolated as in R; nothing if there is none. */
    public List<Double> quartiles() {
        double[] values = answers.stream()
                .flatMap(each -> each.estimates().stream())
                .mapToDouble(Estimate::value)
                .sorted()
                .toArray();
        return IntStream.rangeClosed(0, values.length == 0 ? -1 : 4)
                .mapToObj(i -> {
                    double place = (values.length - 1) * i / 4.0;
                    return values[(int) place]
                            + (place - Math.floor(place)) * (values[(int) Math.ceil(place)] - values[(int) place]);
                })
                .toList();
    }
}
