package org.fracstudy.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.audit.GroupWorld.Trouble;
import org.fracstudy.method.persistence.GroupMemory;
import org.junit.jupiter.api.Test;

class GroupAuditTest {
    @Test
    void aSlowDecayThatAllShareDoesNotPassForMemory() {
        List<GroupMemory> found = new GroupWorld(15, 60, 0, 0, 0.8, 0.8, 0, Trouble.NONE).draw(12);

        assertThat(GroupWorld.share(found, group -> group.mean() > 0.25)).isGreaterThan(0.8);
        assertThat(GroupWorld.share(found, group -> GroupWorld.excludes(group, 0)))
                .isLessThan(0.2);
        assertThat(GroupWorld.share(found, group -> GroupWorld.excludes(group, 1)))
                .isGreaterThan(0.6);
        assertThat(GroupWorld.share(found, group -> group.equality().rejects(Cell.LEVEL)))
                .isLessThan(0.2);
    }

    @Test
    void threeSeriesOfChangesOnTheYearAreNotTakenForMild() {
        assertThat(new GroupWorld(3, 60, 0, 0, 0.5, 0.8, 0.3, Trouble.OVERLAP).draw(6))
                .noneMatch(group -> GroupWorld.excludes(group, 0))
                .noneMatch(group -> group.plain().isPresent());
    }

    @Test
    void seriesThatMoveTogetherCountForFewer() {
        assertThat(new GroupWorld(10, 60, 1, 0, 0, 0, 0.9, Trouble.NONE)
                        .draw(1)
                        .get(0)
                        .effectiveSize())
                .isLessThan(3);
        assertThat(new GroupWorld(10, 60, 1, 0, 0, 0, 0, Trouble.NONE)
                        .draw(1)
                        .get(0)
                        .effectiveSize())
                .isGreaterThan(6);
    }

    @Test
    void theTestFindsMemoriesThatDiffer() {
        assertThat(new GroupWorld(10, 250, 0.5, 1.2, 0, 0, 0, Trouble.NONE).draw(2))
                .allMatch(group -> group.equality().rejects(Cell.LEVEL));
    }
}
