package org.fracstudy.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

/** Runs experiments of the audit on few draws, for {@code make test}. */
public final class QuickAudit {
    private QuickAudit() {}

    /**
     * Fails if a claim is wrong more often than its limit and the chance in so few draws allow.
     *
     * @return the counts, so that a test can show what the published claims would have given
     */
    public static List<Experiment.Count> holds(Experiment experiment, int draws) {
        List<Experiment.Count> counts = experiment.withDraws(draws).run();
        for (Experiment.Count count : counts) {
            double limit = count.check().kind() == Check.Kind.TEST ? Audit.MOST_SIZE : Audit.MOST_WRONG;
            assertThat(count.withheld())
                    .as(count.check().label() + " is withheld")
                    .isLessThan(0.5);
            assertThat(count.wrong())
                    .as(count.check().label() + " in " + experiment.world())
                    .isLessThan(limit + Math.sqrt(limit * (1 - limit) / draws));
        }
        return counts;
    }
}
