package org.fracstudy.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.fracstudy.Fixtures;
import org.fracstudy.Studies;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeerConfigsTest {
    @ParameterizedTest
    @CsvSource({"one-series, 22", "systems, 19", "applied, 9"})
    void meetsEveryRow(String name, int rows) throws IOException {
        Results results =
                Studies.run(Path.of("src/test/resources/expected", name + ".yaml"), Fixtures.data(), Path.of("data"));

        assertThat(Studies.meetsExpected(results, name)).isEqualTo(rows);
        assertThat(results.failures()).isEmpty();
    }
}
