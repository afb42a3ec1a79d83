package org.fracstudy.question;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.persistence.MemoryGapAnalysis;

/** The answer about a system. */
final class CointegrationRules {

    /** Each series of a system is tested, some twice, so a unit root is given up only at this level. */
    private static final double UNIT_ROOT_LEVEL = 0.01;

    private static final List<String> UNIT_ROOT_TESTS = List.of("unit-root.p", "unit-root.bends.p");

    /** With a smaller gap the combination is in effect the least persistent series, and the test is of that alone. */
    private static final double LEAST_GAP = 0.05;

    private CointegrationRules() {}

    /**
     * Yes if any part of the system is cointegrated, and no if none is.
     *
     * @param parts the gap of the whole system, then those of its parts
     * @param memory the memory of a series, which the question has brought
     */
    static Answer answer(Ask ask, List<Estimate> parts, Function<SeriesName, Optional<Estimate>> memory) {
        List<Answer> answers = parts.stream()
                .map(gap -> ofPart(
                        ask,
                        parts.get(0).label(),
                        gap,
                        MemoryGapAnalysis.seriesOf(gap.cell()).stream()
                                .map(memory)
                                .flatMap(Optional::stream)
                                .toList()))
                .toList();
        return Stream.of(Verdict.YES, Verdict.UNCLEAR, Verdict.NO)
                .flatMap(verdict -> answers.stream().filter(each -> each.verdict() == verdict))
                .findFirst()
                .orElseThrow();
    }

    private static Answer ofPart(Ask ask, String label, Estimate gap, List<Estimate> series) {
        Reason reason = reason(gap, series);
        Verdict verdict = reason == Reason.INTERVAL
                ? Verdict.of(gap.cell().rejects("p"), true)
                : Verdict.of(false, reason == Reason.SHORT_MEMORY);
        var evidence = new ArrayList<>(gap.keys());
        for (Estimate each : series) {
            Stream.concat(Stream.of("lower", "upper"), UNIT_ROOT_TESTS.stream())
                    .filter(each.cell()::has)
                    .map(each::key)
                    .forEach(evidence::add);
        }
        boolean inPart = verdict == Verdict.YES
                && MemoryGapAnalysis.seriesOf(gap.cell()).size() < ask.series().size();
        return new Answer(ask, label, verdict, inPart ? Reason.IN_PART : reason, List.of(gap), evidence, List.of());
    }

    private static Reason reason(Estimate gap, List<Estimate> series) {
        Cell cell = gap.cell();
        if (series.stream().anyMatch(each -> MemoryGapAnalysis.hasNoMemoryToShare(each.lower(), each.upper()))) {
            return Reason.SHORT_MEMORY;
        }
        if (cell.rejects("p") && gap.value() > LEAST_GAP) {
            return series.stream().allMatch(CointegrationRules::isPersistent)
                    ? Reason.INTERVAL
                    : Reason.PERSISTENCE_IN_DOUBT;
        }
        if (cell.rejects("p") || gap.lower() > 0) {
            return Reason.METHODS_DISAGREE;
        }
        if (cell.get("p") < MemoryGapAnalysis.SUGGESTIVE) {
            return Reason.BORDERLINE;
        }
        return gap.upper() < MemoryRules.MARGIN
                        && !MemoryGapAnalysis.tested(cell).gap().mayRevertSlowly()
                ? Reason.INTERVAL
                : Reason.SLOW_RELATION;
    }

    private static boolean isPersistent(Estimate memory) {
        return memory.lower() > 0
                || (memory.upper() > 0.5
                        && UNIT_ROOT_TESTS.stream()
                                .filter(memory.cell()::has)
                                .allMatch(test -> memory.cell().get(test) > UNIT_ROOT_LEVEL));
    }
}
