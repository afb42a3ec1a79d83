package org.fracstudy.report;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecountTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            It rejects in one of the three samples.  | It rejects in two of the three samples.
            It rejects in one of the three samples.  | It rejects in one of the four samples.
            The asymptotic test rejects in all three samples. | The test rejects in all three samples.
            It fails to reject in two of the three cases. | It does not reject in any of the three cases.
            It rejects for one of the three, but not for the other two. | It rejects for one of the three, but not for the other three.
            """)
    void aWrongCountFailsInAChapterAndInTheClaims(String right, String wrong) throws IOException {
        Files.createDirectory(folder.resolve("tables"));
        Files.writeString(folder.resolve("tables/adf.csv"), "Data,p,p_c\nA,0.001,<0.01\nB,0.02,0.2\nC,0.03,0.4\n");
        Files.writeString(folder.resolve("results.csv"), """
                dataset,period,analysis,series,spec,statistic,value
                A,all,adf,x,,p,0.001
                A,all,adf,x,,p.calibrated,0.01
                B,all,adf,x,,p,0.02
                B,all,adf,x,,p.calibrated,0.2
                C,all,adf,x,,p,0.03
                C,all,adf,x,,p.calibrated,0.4
                """);

        check(right, right);
        assertThatThrownBy(() -> check(wrong, right)).isInstanceOf(AssertionError.class);
        assertThatThrownBy(() -> check(right, wrong)).isInstanceOf(AssertionError.class);
    }

    private void check(String prose, String claim) throws IOException {
        Files.writeString(
                folder.resolve("report.html"),
                "<section><p>" + prose + "</p><figure class=table id=exhibit-adf></figure></section>"
                        + "<section><table id=exhibit-claims><tr><td class=words>" + claim
                        + " <a href=#exhibit-adf>Table 1</a></td></tr></table></section>");
        Recount.holdsIn(folder);
    }
}
