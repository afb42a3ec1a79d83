package org.fracstudy.words;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdviceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            it is too short: it has 4 rows; use a longer period, or lower 'lags' | it is too short: it has 4 rows
            the data have no dates: give 'at' as a row number | the data have no dates
            the method needs 8 frequencies. Widen the bandwidth | the method needs 8 frequencies
            Dropped 2 faulty rows (`bad-rows`). | Dropped 2 faulty rows.
            Dropped line 3 (2020-01-02): it is "x" (if that is missing, list it in `missing`). | Dropped line 3 (2020-01-02): it is "x".
            The value -9.99 is odd. If it is missing, list it in `missing`. | The value -9.99 is odd.
            They are days. If Stata wrote them, they are later. Set `date-numbers`. | They are days. If Stata wrote them, they are later.
            The column "Price: change in %" has a gap. | The column "Price: change in %" has a gap.
            the model is unstable | the model is unstable
            """)
    void aReportGetsTheFactAlone(String message, String fact) {
        assertThat(Advice.fact(message)).isEqualTo(fact);
        assertThat(Advice.isIn(message)).isEqualTo(!message.equals(fact));
    }
}
