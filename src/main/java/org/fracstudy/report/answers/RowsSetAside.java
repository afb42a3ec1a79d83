package org.fracstudy.report.answers;

import java.util.ArrayList;
import java.util.List;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.question.AnswerGroup;
import org.fracstudy.question.Estimate;
import org.fracstudy.words.Words;

/** The rows that answers do without, as the terminal and the first page name them. */
final class RowsSetAside {
    private RowsSetAside() {}

    /** Sentences that name the rows of at most so many series and systems. More are only counted. */
    static List<String> sentences(List<AnswerGroup> groups, int most) {
        List<Estimate> all = groups.stream()
                .flatMap(group -> group.answers().stream())
                .flatMap(answer -> answer.estimates().stream())
                .distinct()
                .toList();
        boolean severalSamples =
                all.stream().map(each -> each.run().sample().label()).distinct().count() > 1;
        boolean oneLabel = all.stream().map(Estimate::label).distinct().count() == 1;
        List<Estimate> affected =
                all.stream().filter(each -> !each.rows().setAside().isEmpty()).toList();
        var sentences = new ArrayList<String>();
        for (Estimate each : affected.size() > most ? List.<Estimate>of() : affected) {
            String sample = each.run().sample().label();
            String subject =
                    severalSamples && oneLabel ? sample : each.label() + (severalSamples ? " in " + sample : "");
            String sentence =
                    Words.of("questions.set-aside.rows", subject, each.rows().setAside());
            sentences.add(
                    each.isGap() || !each.cell().has("all-rows.d")
                            ? sentence
                            : sentence + " "
                                    + Words.of(
                                            "questions.set-aside.with-all",
                                            Numbers.trueMinus(
                                                    Numbers.fixed(each.cell().get("all-rows.d"), 2))));
        }
        if (affected.size() > most) {
            sentences.add(Words.of("questions.set-aside.more", affected.size(), all.size()));
        }
        if (!affected.isEmpty()) {
            sentences.add(Words.of("questions.set-aside.others"));
        }
        return sentences;
    }
}
