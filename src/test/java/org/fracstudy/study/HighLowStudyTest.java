package org.fracstudy.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.Fixtures;
import org.fracstudy.Studies;
import org.fracstudy.study.replication.Comparison;
import org.fracstudy.study.replication.Comparison.Status;
import org.fracstudy.study.replication.Replication;
import org.junit.jupiter.api.Test;

class HighLowStudyTest {
    private static final Path CONFIG = Path.of("config/high-low.yaml");
    private static final String REPLICATION = "docs/replication.md";

    private static String words(String page) throws IOException {
        return Files.readString(Path.of(page)).replaceAll("\\s+", " ");
    }

    private static List<Comparison> of(String dataset, List<Comparison> all) {
        return all.stream()
                .filter(each -> each.printed().key().dataset().equals(dataset))
                .toList();
    }

    private static long count(List<Comparison> comparisons, Status status) {
        return comparisons.stream().filter(each -> each.status() == status).count();
    }

    /** The row that the manual's table must have: printed, match, close, differ and not run. */
    private static String row(String label, List<Comparison> comparisons) {
        return Stream.of(Status.MATCHES, Status.CLOSE, Status.DIFFERS, Status.NOT_RUN)
                .map(status -> count(comparisons, status) + " |")
                .collect(Collectors.joining(" ", "| " + label + " | " + comparisons.size() + " | ", ""));
    }

    @Test
    void meetsTheIndependentResultsAndThePrintedNumbers() throws IOException {
        Results results = Studies.run(CONFIG);

        assertThat(Studies.meetsExpected(results, "high-low")).isEqualTo(210);
        // NumPy 1.24: direct filter, canonical correlations, Nelder-Mead.
        assertThat(Studies.value(results, "sp500,2003-2012,fcvar,,unrestricted,loglik"))
                .isCloseTo(16821.802647, within(1e-5));
        assertThat(Studies.value(results, "sp500,2003-2012,fcvar,,restricted,loglik"))
                .isCloseTo(16815.415394, within(1e-5));
        List<Comparison> comparisons = Replication.check(results);
        List<Comparison> sp500 = of("sp500", comparisons);
        assertThat(words("README.md"))
                .contains(" " + count(sp500, Status.MATCHES) + " of the thesis's " + sp500.size()
                        + " printed S&P 500 results match");
        assertThat(words(REPLICATION))
                .contains(
                        row("S&P 500", sp500), String.format(Locale.ROOT, "| `high-low` | %,d |", comparisons.size()));
        // Dvořáková's 0.7626 is the local minimum.
        assertThat(Studies.value(results, "sp500,2003-2012,elw,range,m=T^0.5,other.1.d"))
                .isCloseTo(0.7626, within(1e-4));
        assertThat(Studies.value(results, "sp500,2003-2012,fcvar,,restricted,lr"))
                .isCloseTo(12.776, within(2e-3));
        assertThat(Studies.value(results, "sp500,2003-2007,fcvar,,restricted,lr.df"))
                .isEqualTo(2);
        assertThat(Studies.value(results, "sp500,2003-2012,fcvar,,unrestricted,stable"))
                .isEqualTo(1);
        // NumPy, as above: what the thesis does not examine.
        assertThat(Studies.value(results, "sp500,2003-2012,fcvar-robustness,,first-row,lr"))
                .isCloseTo(0.003, within(1e-3));
        assertThat(Studies.value(results, "sp500,2003-2012,fcvar-robustness,,N=10,unrestricted.b"))
                .isCloseTo(0.545, within(1e-3));
        assertThat(Studies.value(results, "sp500,2003-2007,fcvar-robustness,,,d"))
                .isCloseTo(1.036, within(1e-3));
    }

    @Test
    void runsAllFiveMarketsAndWithholdsThePxSamplesWithoutARange() throws IOException {
        Results results = Studies.run(CONFIG, Fixtures.data());

        assertThat(Studies.value(results, "nikkei225,2008-2012,fcvar,,unrestricted,b"))
                .isCloseTo(0.541, within(1e-3));
        assertThat(Studies.value(results, "nikkei225,2008-2012,fcvar-rank,,,rank"))
                .isEqualTo(1);
        assertThat(results.rows().keySet())
                .filteredOn(key -> key.dataset().equals("px") && !key.analysis().equals("sample"))
                .extracting(Key::period)
                .containsOnly("2008-2012");
        assertThat(results.faults()).isEmpty();
        List<Comparison> comparisons = Replication.check(results);
        assertThat(words(REPLICATION))
                .contains(
                        row("FTSE 100", of("ftse100", comparisons)),
                        row("DAX", of("dax", comparisons)),
                        row("NIKKEI 225", of("nikkei225", comparisons)),
                        row("PX", of("px", comparisons)));
        assertThat(comparisons)
                .filteredOn(each -> each.status() != Status.MATCHES)
                .noneMatch(each -> each.status() != Status.CLOSE && each.note().isEmpty());
    }
}
