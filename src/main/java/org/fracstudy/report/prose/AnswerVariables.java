package org.fracstudy.report.prose;

import static org.fracstudy.report.prose.TemplateVariables.map;

import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.persistence.MemoryGapAnalysis;
import org.fracstudy.question.Answer;
import org.fracstudy.question.AnswerGroup;
import org.fracstudy.question.Estimate;
import org.fracstudy.question.MemoryRules;
import org.fracstudy.study.Results;
import org.fracstudy.study.replication.Claim;

/** The answers and the claims as templates see them. */
final class AnswerVariables {
    private AnswerVariables() {}

    static Map<String, Object> of(Results results) {
        return map(
                "questions",
                results.answerGroups().stream().map(AnswerVariables::group).toList(),
                "claims",
                Claim.check(results).stream().map(AnswerVariables::claim).toList());
    }

    private static Map<String, Object> group(AnswerGroup group) {
        return map(
                "question",
                group.question().key(),
                "label",
                group.label(),
                "quartiles",
                group.quartiles(),
                "answers",
                group.answers().stream()
                        .map(each -> answer(each, group.nameOf(each)))
                        .toList());
    }

    private static Map<String, Object> answer(Answer answer, String name) {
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
                word(answer.reason()),
                "because",
                answer.reason().words(),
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
                "needs_differencing",
                !estimate.isGap() && MemoryRules.needsDifferencing(estimate));
        Cell cell = estimate.cell();
        if (estimate.isGap()) {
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

    private static Map<String, Object> claim(Claim claim) {
        return map(
                "says",
                claim.config().says().strip().replaceFirst("(?<=[\\p{L}\\p{N})])$", "."),
                "by",
                claim.config().by(),
                "cases",
                claim.cases().stream()
                        .map(each -> map(
                                "sample",
                                each.sample(),
                                "series",
                                each.series(),
                                "outcome",
                                word(each.outcome()),
                                "doubts",
                                each.doubts()))
                        .toList());
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
