package org.fracstudy.analysis.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class TimelineTest {
    @Test
    void anEarlyYearHasNoLeadingZero() {
        int[] days = {(int) LocalDate.of(622, 1, 1).toEpochDay()};
        assertThat(new Timeline(days, Timeline.Unit.YEAR).label(0)).isEqualTo("622");
    }
}
