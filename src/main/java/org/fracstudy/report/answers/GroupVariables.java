package org.fracstudy.report.answers;

import static org.fracstudy.report.prose.TemplateVariables.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fracstudy.analysis.persistence.MemoryGapAnalysis;
import org.fracstudy.question.Answer;
import org.fracstudy.question.AnswerGroup;
import org.fracstudy.question.Ask;
import org.fracstudy.question.Estimate;
import org.fracstudy.question.GroupAnswer;
import org.fracstudy.question.MemoryRules;
import org.fracstudy.question.Question;
import org.fracstudy.question.Reason;
import org.fracstudy.question.Verdict;

/** A group of answers, counted and sorted for templates/answers.ftl. */
final class GroupVariables {
    /** A sentence names up to so many answers, and counts more. */
    private static final int MOST_NAMED = 4;

    /** In a larger group only a minority is named. */
    private static final int SMALL_GROUP = 6;

    private final AnswerGroup group;
    private final List<AnswerGroup> all;
    private final Map<Ask, Map<String, Object>> byAsk = new HashMap<>();

    /** One of all the groups of a study. */
    GroupVariables(AnswerGroup group, List<AnswerGroup> all) {
        this.group = group;
        this.all = all;
    }

    Map<String, Object> variables(List<GroupAnswer> together) {
        List<Answer> estimated = answers(each -> !each.estimates().isEmpty());
        List<Answer> yes = group.with(Verdict.YES);
        var with = new LinkedHashMap<String, Object>();
        Arrays.stream(Verdict.values()).forEach(verdict -> with.put(verdict.key(), some(group.with(verdict))));
        Map<String, Object> values = map(
                "question",
                group.question().key(),
                "label",
                group.label(),
                "quartiles",
                group.quartiles(),
                "answers",
                each(group.answers()),
                "words",
                group.question().words(),
                "topic",
                topic(),
                "pattern",
                group.answers().stream().map(each -> each.verdict().key()).collect(Collectors.joining(" ")),
                "single",
                group.answers().size() == 1,
                "with",
                with,
                "settled",
                Stream.of(Verdict.YES, Verdict.NO)
                        .filter(verdict -> !group.with(verdict).isEmpty())
                        .map(Verdict::key)
                        .toList(),
                "verdicts",
                verdicts(),
                "estimated",
                each(estimated),
                "dissent",
                dissent());
        values.put("pooled", isPooled(estimated, together));
        if (group.question() == Question.MEMORY_CHANGED) {
            values.putAll(changes(estimated));
        } else if (group.question() != Question.MEMORY_DIFFERS) {
            values.put("cautions", cautions(estimated));
        }
        if (group.question() == Question.COINTEGRATED) {
            values.put(
                    "among_others",
                    all.stream()
                                    .filter(other -> other.question() == Question.COINTEGRATED)
                                    .count()
                            > 1);
            values.put(
                    "beyond_pairs",
                    yes.stream()
                            .anyMatch(answer ->
                                    MemoryGapAnalysis.seriesOf(first(answer).cell())
                                                    .size()
                                            > 2));
        }
        if (group.question().isOfOneSeries()) {
            values.putAll(map(
                    "at_limit",
                            some(estimated.stream()
                                    .filter(answer -> first(answer).reachesLimit())
                                    .toList()),
                    "seasonal",
                            yes.stream()
                                    .anyMatch(answer -> first(answer)
                                            .persistence()
                                            .seasons()
                                            .isPresent()),
                    "shifted",
                            some(yes.stream()
                                    .filter(answer ->
                                            first(answer).persistence().aroundShifts())
                                    .toList()),
                    "far_above_one",
                            some(estimated.stream()
                                    .filter(answer -> MemoryRules.needsDifferencing(first(answer)))
                                    .toList())));
        }
        return values;
    }

    /** Whether a mean over these very series stands before the answers. */
    private boolean isPooled(List<Answer> estimated, List<GroupAnswer> together) {
        return group.question().isOfOneSeries()
                && !estimated.isEmpty()
                && estimated.stream()
                        .allMatch(answer -> together.stream().anyMatch(each -> each.covers(first(answer))));
    }

    /** Some of the group's answers, with what a sentence needs to name or to count them. */
    private Map<String, Object> some(List<Answer> some) {
        int count = some.size();
        int total = group.answers().size();
        return map(
                "answers",
                each(some),
                "count",
                count,
                "total",
                total,
                "unit",
                unit(),
                "few",
                count < total && count <= MOST_NAMED && (2 * count <= total || total <= SMALL_GROUP),
                "most",
                2 * count > total);
    }

    /** What tells the answers apart. */
    private String unit() {
        long labels = group.answers().stream().map(Answer::label).distinct().count();
        return switch (group.question()) {
            case MEMORY_DIFFERS -> "period";
            case MEMORY_CHANGED -> "comparison";
            default -> labels == 1 ? "sample" : labels == group.answers().size() ? "series" : "case";
        };
    }

    /** The answers with each verdict that is given, the commonest first, and their commonest reason. */
    private List<Map<String, Object>> verdicts() {
        return Arrays.stream(Verdict.values())
                .map(group::with)
                .filter(alike -> !alike.isEmpty())
                .sorted(Comparator.comparingInt(alike -> -alike.size()))
                .map(alike -> {
                    List<Reason> reasons = alike.stream().map(Answer::reason).toList();
                    Reason usual = Collections.max(
                            reasons.stream().distinct().toList(),
                            Comparator.comparingInt(reason -> Collections.frequency(reasons, reason)));
                    int count = Collections.frequency(reasons, usual);
                    return map(
                            "answer", alike.get(0).verdict().key(),
                            "some", some(alike),
                            "because", usual.words(),
                            "often",
                                    count == alike.size()
                                            ? "always"
                                            : count > 1 && 2 * count >= alike.size() ? "mostly" : "sometimes");
                })
                .toList();
    }

    /** A number that the questions about the same single series in the same samples share, since one interval answers them. */
    private int topic() {
        return IntStream.range(0, all.size())
                .filter(i -> group.question().isOfOneSeries()
                        ? all.get(i).question().isOfOneSeries()
                                && subjects(all.get(i)).equals(subjects(group))
                        : all.get(i).equals(group))
                .findFirst()
                .orElseThrow();
    }

    private static List<List<?>> subjects(AnswerGroup group) {
        return group.answers().stream()
                .map(Answer::ask)
                .<List<?>>map(ask -> List.of(ask.dataset(), ask.period(), ask.series()))
                .toList();
    }

    private Map<String, Object> changes(List<Answer> estimated) {
        List<Double> changes = estimated.stream()
                .map(answer -> answer.estimates().get(1).value() - first(answer).value())
                .toList();
        return map(
                "changes",
                        changes.stream()
                                .map(change -> map("v", map("change", change)))
                                .toList(),
                "rises", changes.stream().filter(change -> change > 0).count(),
                "one_period",
                        estimated.stream()
                                        .map(answer -> answer.ask().period().id())
                                        .distinct()
                                        .count()
                                == 1);
    }

    /** Each caution once, with the answers whose estimates have it. */
    private List<Map<String, Object>> cautions(List<Answer> estimated) {
        var byText = new LinkedHashMap<String, List<Answer>>();
        estimated.forEach(answer -> first(answer)
                .cell()
                .cautions()
                .forEach(text ->
                        byText.computeIfAbsent(text, key -> new ArrayList<>()).add(answer)));
        return byText.entrySet().stream()
                .map(each -> map("text", each.getKey(), "some", some(each.getValue())))
                .toList();
    }

    /** The yes and the no that each other analysis would give in place of the answers. */
    private List<Map<String, Object>> dissent() {
        var opposed = new LinkedHashMap<Answer.Opinion, List<Answer>>();
        for (Answer answer : group.answers()) {
            answer.others().stream()
                    .filter(theirs -> opposes(theirs.verdict(), answer.verdict()))
                    .forEach(theirs -> opposed.computeIfAbsent(theirs, key -> new ArrayList<>())
                            .add(answer));
        }
        return opposed.entrySet().stream()
                .map(each -> map(
                        "analysis", each.getKey().analysis(),
                        "answer", each.getKey().verdict().key(),
                        "some", some(each.getValue()),
                        "more_memory",
                                (each.getKey().verdict() == Verdict.YES) == (group.question() == Question.LONG_MEMORY)))
                .toList();
    }

    /** A test that finds no relation agrees with an answer that is unclear. */
    private boolean opposes(Verdict theirs, Verdict ours) {
        return theirs != Verdict.UNCLEAR
                && theirs != ours
                && !(group.question() == Question.COINTEGRATED && theirs == Verdict.NO && ours == Verdict.UNCLEAR);
    }

    private List<Answer> answers(Predicate<Answer> test) {
        return group.answers().stream().filter(test).toList();
    }

    private List<Map<String, Object>> each(List<Answer> answers) {
        return answers.stream()
                .map(each -> byAsk.computeIfAbsent(each.ask(), ask -> AnswerVariables.answer(each, group.nameOf(each))))
                .toList();
    }

    private static Estimate first(Answer answer) {
        return answer.estimates().get(0);
    }
}
