package org.fracstudy.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.fracstudy.EstimationException;
import org.junit.jupiter.api.Test;

class StepsTest {
    private final List<Double> advances = Collections.synchronizedList(new ArrayList<>());

    @Test
    void nestedLoopsAdvanceInSmallStepsThatAddUpToOne() {
        List<List<Integer>> found =
                Steps.watched(advances::add, () -> Steps.inParallel(4, i -> Steps.inParallel(25, j -> 100 * i + j)));
        assertThat(found.get(3).get(24)).isEqualTo(324);
        assertThat(advances).hasSize(105);
        assertThat(advances.stream().mapToDouble(each -> each).sum()).isCloseTo(1, within(1e-12));
        assertThat(advances.subList(0, 104)).allMatch(each -> each > 0 && each < 0.03);
    }

    @Test
    void theEarliestFailureIsThrownAndTheShareIsStillCounted() {
        assertThatThrownBy(() -> Steps.watched(
                        advances::add,
                        () -> Steps.inParallel(1000, i -> {
                            if (i >= 400) {
                                throw new EstimationException("step " + i);
                            }
                            return i;
                        })))
                .hasMessage("step 400");
        assertThat(advances.stream().mapToDouble(each -> each).sum()).isCloseTo(1, within(1e-12));
    }

    @Test
    void aLaterJobTellsNothingToAnEarlierListener() {
        Steps.watched(advances::add, () -> 0);
        Steps.inTurn(3, i -> {});
        assertThat(advances).containsExactly(1.0);
    }
}
