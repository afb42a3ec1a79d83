package org.fracstudy.report.answers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.question.Answer;
import org.fracstudy.question.AnswerGroup;
import org.fracstudy.question.Estimate;
import org.fracstudy.question.GroupAnswer;
import org.fracstudy.question.MemoryRules;
import org.fracstudy.question.Verdict;

/** The answers as the terminal ends with them. */
public final class AnswerLines {
    /** A group of more answers than this is counted, and not listed. */
    private static final int MOST_LISTED = 6;

    private AnswerLines() {}

    public static List<String> of(List<GroupAnswer> together, List<AnswerGroup> groups) {
        var lines = new ArrayList<>(groups.isEmpty() && together.isEmpty() ? List.of() : List.of("Answers"));
        for (GroupAnswer each : together) {
            lines.add("  " + each.asked());
            each.sentences().forEach(sentence -> lines.add("    " + sentence));
        }
        var told = new HashSet<List<String>>();
        for (AnswerGroup group : groups) {
            String question = "  " + group.question().asked(group.label());
            if (group.answers().size() == 1) {
                lines.add(question + " " + words(group.answers().get(0)));
                addImplications(group.answers().get(0), "    ", lines, told);
            } else if (group.answers().size() <= MOST_LISTED) {
                lines.add(question);
                group.answers().forEach(each -> {
                    lines.add("    " + group.nameOf(each) + ": " + words(each));
                    addImplications(each, "      ", lines, told);
                });
            } else {
                lines.add(question + " "
                        + Arrays.stream(Verdict.values())
                                .filter(verdict -> !group.with(verdict).isEmpty())
                                .map(verdict -> group.with(verdict).size() + " " + verdict.key())
                                .collect(Collectors.joining(", "))
                        + " (see answers.csv)");
            }
        }
        List<Answer> ofSeries = groups.stream()
                .flatMap(group -> group.answers().stream())
                .filter(each -> each.question().isOfOneSeries())
                .toList();
        boolean severalSamples =
                ofSeries.stream().map(Answer::sample).distinct().count() > 1;
        ofSeries.stream()
                .filter(each -> each.estimates().stream().anyMatch(MemoryRules::needsDifferencing))
                .map(each -> each.label() + (severalSamples ? " in " + each.sample() : ""))
                .distinct()
                .limit(MOST_LISTED)
                .forEach(label -> lines.add(
                        "  The memory of " + label + " is well above 1. Study its changes instead, with diff(...)."));
        RowsSetAside.sentences(groups, MOST_LISTED).forEach(sentence -> lines.add("  " + sentence));
        return lines;
    }

    /** Three questions about one series often leave the same accounts, which are told once. */
    private static void addImplications(Answer answer, String indent, List<String> lines, Set<List<String>> told) {
        String implied = answer.implications();
        if (!implied.isEmpty() && told.add(List.of(answer.label(), answer.sample(), implied))) {
            lines.add(indent + implied);
        }
    }

    private static String numbers(List<Estimate> all) {
        Estimate first = all.get(0);
        Estimate last = all.get(all.size() - 1);
        if (all.size() > 1) {
            return first.isPrecise() && last.isPrecise() ? " (d = " + range(first.value(), last.value()) + ")" : "";
        }
        if (first.isGap() && first.lower() <= 0 && first.cell().rejects("p")) {
            return " (the test rejects at 5%, though the interval for the gap b runs from "
                    + range(first.lower(), first.upper()) + ")";
        }
        String name = first.isGap() ? "gap b" : "d";
        String interval = range(first.lower(), first.upper()) + ")";
        return first.isPrecise()
                ? " (" + name + " = " + Numbers.fixed(first.value(), 2) + ", 95% interval " + interval
                : " (95% interval for " + name + ": " + interval;
    }

    private static String range(double from, double to) {
        return Numbers.fixed(from, 2) + " to " + Numbers.fixed(to, 2);
    }

    private static String words(Answer answer) {
        String verdict = answer.verdict().key()
                + (answer.reason().words().isEmpty()
                        ? ""
                        : ": " + answer.reason().words());
        List<Estimate> all = answer.estimates();
        if (all.isEmpty()) {
            return verdict;
        }
        return verdict
                + numbers(all)
                + all.stream()
                        .flatMap(each -> each.cell().cautions().stream())
                        .distinct()
                        .map(caution -> "; but " + caution)
                        .collect(Collectors.joining());
    }
}
