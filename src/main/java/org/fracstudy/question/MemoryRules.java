package org.fracstudy.question;

import java.util.List;
import org.fracstudy.method.persistence.Persistence;
import org.fracstudy.method.persistence.Rival;

/** The answers about one series. All three read one interval for d, so they cannot contradict each other. */
public final class MemoryRules {
    /** A difference in memory of less than this is taken to be of no consequence. */
    static final double MARGIN = 0.25;

    /** Below this many rows even a plain series seldom settles a question. */
    static final int FEW_ROWS = 200;

    /** One model seldom gives so wide an interval in that many rows, so the doubt is which model is right. */
    private static final double WIDE = 1.5 * MARGIN;

    private MemoryRules() {}

    /** What an interval for d says of a question about one series. */
    public static Verdict verdict(Question question, double lower, double upper) {
        return switch (question) {
            case LONG_MEMORY -> Verdict.of(lower > 0, upper < MARGIN);
            case STATIONARY -> Verdict.of(upper < 0.5, lower > 0.5);
            case MEAN_REVERTING -> Verdict.of(upper < 1, lower > 1 - MARGIN);
            default -> throw new IllegalArgumentException(question + " is not about one series");
        };
    }

    /** Whether the memory is so far above 1 that the changes of the series are the better subject. */
    public static boolean needsDifferencing(Estimate memory) {
        return memory.lower() > 1 && memory.value() > 1 + MARGIN;
    }

    static Answer answer(Ask ask, Estimate memory) {
        Verdict verdict = verdict(ask.question(), memory.lower(), memory.upper());
        Reason reason = verdict == Verdict.UNCLEAR ? doubt(ask.question(), memory) : ground(ask.question(), memory);
        return Answer.of(ask, memory.label(), verdict, reason, List.of(memory));
    }

    private static Reason ground(Question question, Estimate memory) {
        if (!memory.persistence().aroundShifts()) {
            return memory.upper() < -MARGIN ? Reason.ANTIPERSISTENT : Reason.INTERVAL;
        }
        if (verdict(Question.LONG_MEMORY, memory.lower(), memory.upper()) == Verdict.NO) {
            return Reason.AROUND_SHIFTS;
        }
        return question == Question.LONG_MEMORY ? Reason.BEYOND_SHIFTS : Reason.NET_OF_SHIFTS;
    }

    private static Reason doubt(Question question, Estimate memory) {
        if (memory.cell().get("n") < FEW_ROWS) {
            return Reason.FEW_ROWS;
        }
        Persistence found = memory.persistence();
        Verdict plain = verdict(question, found.plain().lower(), found.plain().upper());
        // A plain interval that lay above the borderline was undone by a rival with less memory.
        boolean fromBelow = (plain == Verdict.YES) == (question == Question.LONG_MEMORY);
        List<Rival> suspects = fromBelow
                ? List.of(Rival.SHIFTS, Rival.DRIFTING_LEVEL, Rival.SLOW_DECAY)
                : List.of(Rival.SEASONAL_ROOT, Rival.NOISE, Rival.SHIFTS);
        return suspects.stream()
                .filter(each -> plain != Verdict.UNCLEAR && found.rivals().contains(each))
                .findFirst()
                .map(MemoryRules::reason)
                .orElse(found.plain().upper() - found.plain().lower() > WIDE ? Reason.SHORT_RUN : Reason.BORDERLINE);
    }

    private static Reason reason(Rival rival) {
        return switch (rival) {
            case SHIFTS, DRIFTING_LEVEL -> Reason.SHIFTS;
            case SLOW_DECAY -> Reason.SLOW_DECAY;
            case NOISE -> Reason.NOISE;
            case SEASONAL_ROOT -> Reason.SEASONAL_ROOT;
        };
    }
}
