package org.fracstudy.question;

import java.util.List;

/**
 * The answer to one question about one series or system.
 *
 * @param ask for a comparison of periods, that of the later one; of datasets, one with an empty dataset
 * @param label what a report calls the series, or all those of a system
 * @param estimates what a report quotes: one, or for a comparison the earlier or lower one first. None if it failed
 * @param evidence the keys of results.csv that decided, each as its six fields
 * @param others what other analyses of the same series found
 */
public record Answer(
        Ask ask,
        String label,
        Verdict verdict,
        Reason reason,
        List<Estimate> estimates,
        List<List<String>> evidence,
        List<Opinion> others) {
    /** What another analysis would answer, taken on its own assumptions. */
    public record Opinion(String analysis, Verdict verdict) {}

    static Answer of(Ask ask, String label, Verdict verdict, Reason reason, List<Estimate> estimates) {
        return new Answer(
                ask,
                label,
                verdict,
                reason,
                estimates,
                estimates.stream().flatMap(each -> each.keys().stream()).toList(),
                List.of());
    }

    static Answer missing(Ask ask, String label, Reason reason) {
        return of(ask, label, Verdict.UNCLEAR, reason, List.of());
    }

    Answer with(List<Opinion> opinions) {
        return new Answer(ask, label, verdict, reason, estimates, evidence, opinions);
    }

    public Question question() {
        return ask.question();
    }

    /** What a no rules out or an unclear answer leaves, as sentences. Nothing for a yes or a comparison. */
    public String implications() {
        return Implications.of(this);
    }

    /** The least half-life that the data leave open, where the implications name one. Else nothing. */
    public String halfLifeBound() {
        return Implications.halfLifeBound(this);
    }

    /** The later memory less the earlier one, and the limits of its 95% interval. Nothing unless two periods were compared. */
    public List<Double> change() {
        if (question() != Question.MEMORY_CHANGED || estimates.size() != 2) {
            return List.of();
        }
        Estimate earlier = estimates.get(0);
        Estimate later = estimates.get(1);
        return List.of(
                later.value() - earlier.value(),
                -ComparisonRules.most(earlier, later, 1),
                ComparisonRules.most(later, earlier, 1));
    }

    /** The series column of answers.csv, which is empty for a system. */
    public String series() {
        return question() == Question.COINTEGRATED ? "" : ask.series().get(0).name();
    }

    /** The sample as a report names it, or nothing for a comparison of datasets. */
    public String sample() {
        return question() == Question.MEMORY_DIFFERS
                ? ""
                : question() == Question.MEMORY_CHANGED || estimates.isEmpty()
                        ? ask.dataset().label()
                        : estimates.get(0).run().sample().label();
    }
}
