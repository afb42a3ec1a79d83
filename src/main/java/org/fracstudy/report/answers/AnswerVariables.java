package org.fracstudy.report.answers;

import static org.fracstudy.report.prose.TemplateVariables.map;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.persistence.MemoryGapAnalysis;
import org.fracstudy.question.Answer;
import org.fracstudy.question.AnswerGroup;
import org.fracstudy.question.Estimate;
import org.fracstudy.question.GroupAnswer;
import org.fracstudy.question.MemoryRules;
import org.fracstudy.question.Question;
import org.fracstudy.question.Reason;
import org.fracstudy.question.Verdict;
import org.fracstudy.study.Results;

/** The answers as templates see them. */
public final class AnswerVariables {
    /** The first page has room to name the rows of so many series. */
    private static final int MOST_SET_ASIDE = 3;

    private static final int MOST_CONSEQUENCES = 2;

    private AnswerVariables() {}

    public static Map<String, Object> of(Results results) {
        List<AnswerGroup> groups = results.answerGroups();
        List<GroupAnswer> together = results.groupAnswers();
        Map<String, Object> variables = map(
                "questions",
                        groups.stream()
                                .map(group -> new GroupVariables(group, groups).variables(together))
                                .toList(),
                "answered",
                        overall(groups.stream()
                                .flatMap(group -> group.answers().stream())
                                .toList()));
        variables.put("set_aside", RowsSetAside.sentences(groups, MOST_SET_ASIDE));
        variables.put(
                "together", together.stream().map(AnswerVariables::together).toList());
        return variables;
    }

    private static Map<String, Object> together(GroupAnswer group) {
        return map(
                "asks",
                group.asked(),
                "members",
                group.members(),
                "noun",
                group.noun(),
                "size",
                group.cell().get("members"),
                "label",
                group.group().label(),
                "of_one_dataset",
                !group.group().acrossDatasets(),
                "setting",
                group.setting(),
                "sentences",
                group.sentences().stream()
                        .map(sentence -> sentence.replaceAll(" -(?=\\d)", " −"))
                        .toList(),
                "settled",
                group.settled(),
                "assumption",
                group.assumption(),
                "differs",
                group.differs(),
                "effective",
                group.cell().get("effective-members"));
    }

    /** What a report says once, of all the answers. */
    private static Map<String, Object> overall(List<Answer> all) {
        return map(
                "remedies",
                        all.stream()
                                .filter(each -> each.verdict() == Verdict.UNCLEAR)
                                .flatMap(each -> each.reason().remedy().stream())
                                .distinct()
                                .toList(),
                "consequences", consequences(all));
    }

    /** What follows for a modeller: from the commonest kinds of series, and from the answers on cointegration. */
    private static List<String> consequences(List<Answer> all) {
        Map<Estimate, Map<Question, Verdict>> kinds = new LinkedHashMap<>();
        all.stream()
                .filter(each -> each.question().isOfOneSeries())
                .forEach(each -> each.estimates()
                        .forEach(estimate -> kinds.computeIfAbsent(estimate, key -> new EnumMap<>(Question.class))
                                .put(each.question(), each.verdict())));
        List<String> ofSeries = kinds.values().stream()
                .flatMap(verdicts -> consequence(verdicts).stream())
                .toList();
        return Stream.concat(
                        ofSeries.stream()
                                .distinct()
                                .sorted(Comparator.comparingInt(each -> -Collections.frequency(ofSeries, each)))
                                .limit(MOST_CONSEQUENCES),
                        all.stream()
                                // Series without memory have no relation, but do not drift apart either.
                                .filter(each -> each.question() == Question.COINTEGRATED
                                        && each.reason() != Reason.SHORT_MEMORY)
                                .map(Answer::verdict)
                                .distinct()
                                .sorted()
                                .flatMap(verdict -> Question.COINTEGRATED.consequence(verdict).stream()))
                .toList();
    }

    /** That of the answer which says most about one series. Shocks that fade are news only if it is not stationary. */
    private static Optional<String> consequence(Map<Question, Verdict> verdicts) {
        return Stream.of(Question.MEAN_REVERTING, Question.STATIONARY, Question.LONG_MEMORY)
                .filter(question -> question != Question.MEAN_REVERTING
                        || verdicts.get(question) == Verdict.NO
                        || verdicts.get(Question.STATIONARY) == Verdict.NO)
                .flatMap(question -> Stream.ofNullable(verdicts.get(question))
                        .flatMap(verdict -> question.consequence(verdict).stream()))
                .findFirst();
    }

    static Map<String, Object> answer(Answer answer, String name) {
        return map(
                "dataset",
                answer.ask().dataset().id(),
                "period",
                answer.ask().period().id(),
                "period_label",
                answer.ask().period().label(),
                "series",
                answer.series(),
                "system",
                answer.ask().series().stream().map(SeriesName::name).toList(),
                "label",
                answer.label(),
                "sample",
                answer.sample(),
                "name",
                name,
                "answer",
                answer.verdict().key(),
                "reason",
                answer.reason().key(),
                "because",
                answer.reason().words(),
                "implies",
                answer.implications(),
                "estimates",
                answer.estimates().stream().map(AnswerVariables::estimate).toList(),
                "others",
                answer.others().stream()
                        .map(other -> map(
                                "analysis",
                                other.analysis(),
                                "answer",
                                other.verdict().key()))
                        .toList());
    }

    private static Map<String, Object> estimate(Estimate estimate) {
        Sample sample = estimate.run().sample();
        Map<String, Object> values = map(
                "value",
                estimate.value(),
                "precise",
                estimate.isPrecise(),
                "label",
                estimate.label(),
                "lower",
                estimate.lower(),
                "upper",
                estimate.upper(),
                "dataset",
                sample.dataset().label(),
                "period",
                sample.period().label(),
                "cautions",
                estimate.cell().cautions(),
                "set_aside",
                estimate.rows().setAside(),
                "needs_differencing",
                !estimate.isGap() && MemoryRules.needsDifferencing(estimate));
        Cell cell = estimate.cell();
        if (estimate.isGap()) {
            values.put("combination_d", cell.get("combination.d"));
            values.put("p", cell.get("p"));
            values.put("bent", cell.get("bends") > 0);
            values.put("tested_d", cell.get("tested.d"));
            values.put("members", MemoryGapAnalysis.seriesOf(cell).size());
            values.put("combination", MemoryGapAnalysis.combination(cell, sample));
        } else {
            values.put("seasonal", estimate.persistence().seasons().isPresent());
            values.put(
                    "shifts",
                    IntStream.rangeClosed(
                                    1,
                                    estimate.persistence().aroundShifts()
                                            ? estimate.persistence().shifts().size()
                                            : 0)
                            .mapToObj(i -> cell.words("shift." + i))
                            .toList());
        }
        return values;
    }
}
