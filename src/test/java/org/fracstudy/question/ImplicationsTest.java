package org.fracstudy.question;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.special.Gamma;
import org.fracstudy.Studies;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.RandomStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImplicationsTest {
    @TempDir
    Path folder;

    private List<Answer> answers(String questions, double d, int rows) {
        Studies.writeColumns(
                folder.resolve("data.csv"),
                "y,x",
                FractionalFilter.difference(new RandomStream(1, 0).normals(rows), -d),
                FractionalFilter.difference(new RandomStream(2, 0).normals(rows), -d));
        return Studies.run(folder, "datasets: {data: data.csv}\nquestions: " + questions)
                .answers();
    }

    /** Hosking (1981) gives the autocorrelations. With d = 0.75 a shock leaves 0.515 after 6 rows, and 0.497 after 7. */
    @Test
    void theUnitsAreThoseOfFractionalNoise() {
        assertThat(Implications.autocorrelation(0.2, 50))
                .isCloseTo(Gamma.gamma(0.8) * Gamma.gamma(50.2) / Gamma.gamma(0.2) / Gamma.gamma(50.8), within(1e-12));
        assertThat(Implications.halfLife(0.75, 100)).isEqualTo(7);
        assertThat(Implications.halfLife(1, 100)).isEqualTo(100);
    }

    @Test
    void aNoSaysWhatItRulesOut() {
        assertThat(answers("[long-memory: x]", 0, 1500).get(0).implications())
                .contains("autocorrelation above 0.01 after 50 observations");
        assertThat(answers("[mean-reverting: y, cointegrated: [y, x]]", 1, 3000))
                .hasSize(2)
                .allSatisfy(each -> {
                    assertThat(each.verdict()).isEqualTo(Verdict.NO);
                    assertThat(each.implications()).containsPattern("half-life under \\d{2,} observations");
                    assertThat(each.implications()).contains("under " + each.halfLifeBound());
                    assertThat(each.halfLifeBound()).endsWith(" observations");
                });
    }

    @Test
    void anUnclearAnswerSaysWhatRemains() {
        assertThat(answers("[stationary: x]", 0.5, 3000).get(0).implications())
                .startsWith("The data allow stationary long memory or nonstationary memory that fades."
                        + " They rule out short memory and a unit root.");
    }

    @Test
    void aVagueEstimateIsNotQuoted() throws IOException {
        assertThat(answers("[stationary: x]", 0.5, 40).get(0).estimates().get(0).isPrecise())
                .isFalse();
        Studies.writeHtml(folder, "datasets: {data: data.csv}\nquestions: [stationary: x]");
        assertThat(Studies.text(folder.resolve("out"))).contains("The memory d is between");
    }
}
