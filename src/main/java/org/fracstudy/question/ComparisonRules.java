package org.fracstudy.question;

import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.numeric.Tails;

/** The answers that compare the memory of a series in independent samples. */
final class ComparisonRules {
    private ComparisonRules() {}

    /** From one period to a later one. */
    static Answer change(Ask ask, Estimate earlier, Estimate later) {
        return answer(ask, verdict(earlier, later, 1), List.of(earlier, later));
    }

    /**
     * Yes if some pair differs, after Bonferroni’s allowance for the number of pairs, and no if all pairs are close.
     */
    static Answer difference(Ask ask, List<Estimate> all) {
        List<Estimate> rising =
                all.stream().sorted(Comparator.comparingDouble(Estimate::value)).toList();
        double pairs = all.size() * (all.size() - 1) / 2.0;
        double stretch = Tails.normalQuantile(1 - Cell.LEVEL / 2 / pairs) / Tails.normalQuantile(1 - Cell.LEVEL / 2);
        boolean differ = false;
        boolean close = true;
        for (int i = 0; i < rising.size(); i++) {
            for (Estimate higher : rising.subList(i + 1, rising.size())) {
                differ |= verdict(rising.get(i), higher, stretch) == Verdict.YES;
                close &= reach(rising.get(i), higher) < MemoryRules.MARGIN;
            }
        }
        return answer(ask, Verdict.of(differ, close), rising);
    }

    private static Answer answer(Ask ask, Verdict verdict, List<Estimate> estimates) {
        return Answer.of(
                ask,
                estimates.get(0).label(),
                verdict,
                verdict == Verdict.UNCLEAR
                        ? Reason.IMPRECISE
                        : verdict == Verdict.NO ? Reason.SMALL_DIFFERENCE : Reason.INTERVAL,
                estimates);
    }

    private static Verdict verdict(Estimate first, Estimate second, double stretch) {
        return Verdict.of(
                most(first, second, stretch) < 0 || most(second, first, stretch) < 0,
                reach(first, second) < MemoryRules.MARGIN);
    }

    /** The greatest size of the difference that the data allow. */
    private static double reach(Estimate first, Estimate second) {
        return Math.max(most(first, second, 1), most(second, first, 1));
    }

    /**
     * The upper limit of a − b. Adding the squared margins on the sides that matter keeps the skew of each interval
     * (Zou and Donner 2008).
     */
    static double most(Estimate a, Estimate b, double stretch) {
        return a.value() - b.value() + stretch * FastMath.hypot(a.upper() - a.value(), b.value() - b.lower());
    }
}
