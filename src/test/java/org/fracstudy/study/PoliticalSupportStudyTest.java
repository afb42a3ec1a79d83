package org.fracstudy.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.fracstudy.Fixtures;
import org.fracstudy.Studies;
import org.junit.jupiter.api.Test;

class PoliticalSupportStudyTest {
    @Test
    void meetsTheResultsOfTheRPackage() throws IOException {
        Results results = Studies.run(Path.of("config/political-support.yaml"), Fixtures.data());

        assertThat(Studies.meetsExpected(results, "political-support")).isEqualTo(34);
        assertThat(results.faults()).isEmpty();
        // Twice the gap between the log-likelihoods of FCVAR 0.1.4.
        assertThat(Studies.value(results, "canada,all,fcvar-comparison,,support-excluded,lr"))
                .isCloseTo(2 * (451.17386 - 444.39533), within(1e-3));
        // One hypothesis has one verdict, whichever entry tests it.
        assertThat(Studies.value(results, "canada,all,fcvar,,support-excluded,lr.p.calibrated"))
                .isCloseTo(
                        Studies.value(results, "canada,all,fcvar-hypotheses,support,exclusion,lr.p.calibrated"),
                        within(1e-6))
                .isLessThan(0.05);
        assertThat(Studies.value(results, "canada,all,fcvar,,interest-exogenous,lr.p.calibrated"))
                .isCloseTo(
                        Studies.value(results, "canada,all,fcvar-hypotheses,interest,weak-exogeneity,lr.p.calibrated"),
                        within(1e-6))
                .isGreaterThan(0.2);
    }
}
