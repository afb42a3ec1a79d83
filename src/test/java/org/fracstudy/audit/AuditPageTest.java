package org.fracstudy.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

class AuditPageTest {
    @Test
    void everyClaimHasItsCountsAndThePageFollowsThem() throws IOException {
        List<Tally> tallies = Tally.read(Audit.COUNTS);
        assertThat(tallies.stream().map(Tally::claim))
                .doesNotHaveDuplicates()
                .containsExactlyInAnyOrderElementsOf(Audit.parts().stream()
                        .flatMap(part -> part.claims().stream())
                        .toList());
        String page = Files.readString(Audit.PAGE);
        assertThat(page).isEqualTo(AuditPage.filled(page, tallies));
    }

    @Test
    void aVerdictThatIsWrongOrBlindIsListed() {
        String page = AuditPage.filled(
                "<!-- wrong -->\n<!-- end -->\n<!-- blind -->\n<!-- end -->\n<!-- summary -->\n<!-- end -->\n",
                List.of(tally("sound", 0.10, 0.75), tally("liberal", 0.11, 0.9), tally("weak", 0.05, 0.7)));
        assertThat(page)
                .contains("| `kpss` | liberal | noise | 50 | 11% |", "| `kpss` | weak | a walk | 50 | 70% | 72% |")
                .contains("| `kpss` | 3 | 30% | 11% | 0% | 80% | 78% |")
                .doesNotContain("sound");
    }

    private static Tally tally(String label, double wrong, double power) {
        var claim = new Tally.Claim("kpss: {}", label, "noise", 50);
        return new Tally(claim, Check.Kind.TEST, 100, 0.3, wrong, 0, "a walk", 0.8, power);
    }
}
