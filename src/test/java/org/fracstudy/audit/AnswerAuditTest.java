package org.fracstudy.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AnswerAuditTest {
    private static final int DRAWS = 12;

    static Stream<Named<AnswerWorld>> worlds() {
        return AnswerWorlds.required().stream().map(world -> Named.of(world.name() + ", T = " + world.rows(), world));
    }

    /** The bounds of the audit, widened by one standard error of so few draws. */
    @ParameterizedTest
    @MethodSource("worlds")
    void theAnswersAreSeldomWrongAndSettledWhereTheyMustBe(AnswerWorld world) {
        assertThat(world.scores(DRAWS)).isNotEmpty().allSatisfy(score -> {
            assertThat(score.wrong()).as(score.toString()).isLessThan(Audit.MOST_WRONG + error(Audit.MOST_WRONG));
            if (world.settled().contains(score.question())) {
                assertThat(score.right())
                        .as(score.toString())
                        .isGreaterThan(Audit.LEAST_RIGHT - error(Audit.LEAST_RIGHT));
            }
        });
    }

    private static double error(double share) {
        return Math.sqrt(share * (1 - share) / DRAWS);
    }
}
