package org.fracstudy.report.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fracstudy.Folders;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.study.Key;
import org.fracstudy.study.Progress;
import org.fracstudy.study.Results;
import org.fracstudy.study.Runner;
import org.fracstudy.study.Study;
import org.fracstudy.study.Workers;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shipped corrections, on a folder in which 0.1.0 met each of its faults. ReleasedFoldersTest verifies it whole. */
class CorrectionsTest {
    private static final Path FOLDER = Folders.RELEASED.resolve("0.1.0-corrected");

    private static Map<Key, String> stored;
    private static Results results;

    @BeforeAll
    static void computeAgain() {
        stored = NumberComparison.rows(FOLDER);
        var inputs = new StoredInputs(FOLDER, Manifest.read(FOLDER), List.of(), new Differences());
        results = new Workers(2).call(() -> Runner.run(Study.load(inputs), Progress.SILENT));
    }

    private static Key key(String text) {
        Key key = Key.of(List.of(text.split(",", -1)));
        assertThat(stored).containsKey(key);
        return key;
    }

    private static List<String> reasons(Key key, Map<Key, String> rows) {
        return Corrections.ALL.stream()
                .filter(each -> each.explains("0.1.0", new RecomputedCell(key, results, rows)))
                .map(Correction::why)
                .toList();
    }

    private static Map<Key, String> storedWith(Key key, double value) {
        var rows = new HashMap<>(stored);
        rows.put(key, Numbers.exact(value));
        return rows;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            short,all,fmols,,bandwidth=andrews,beta.se | Andrews
            short,all,ccr,,bandwidth=andrews,bandwidth | Andrews
            short,all,adf,y,level,statistic | max-lags
            short,all,engle-granger,,lags=bic,p | max-lags
            short,all,cointegration-comparison,,engle-granger lags=bic statistic,p | max-lags
            short,all,cointegration-comparison,,,rejections | max-lags
            short,all,fcvar,,vecm,lr | on a bound
            short,all,fcvar-comparison,,vecm,lr.p | on a bound
            macro,all,fcvar,,ridge,d | stopped below
            macro,all,fcvar,gdp,ridge residuals,q | stopped below
            macro,all,fcvar-responses,gdp,ridge,response.1.1 | stopped below
            macro,all,fcvar-comparison,,ridge,loglik | stopped below
            macro,all,memory-comparison,gdp,fcvar ridge,d | stopped below
            macro,all,fcvar,,loose,other-maxima | unfinished
            ones,all,robinson,quartic,white-noise intercept,d | exactly
            gap,all,sample,,,dropped | Empty rows
            gap,all,sample,,,last | Empty rows
            gap,all,bai-perron,y,mean,break | Empty rows
            """)
    void aWrongResultHasItsReason(String row, String reason) {
        Key key = key(row);

        assertThat(results.value(key)).isNotEqualTo(Double.valueOf(stored.get(key)));
        assertThat(reasons(key, stored)).singleElement().asString().contains(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            short,all,fmols,,stated bandwidth=2,bandwidth | 1
            short,all,fmols,,bandwidth=andrews,wald.df | 1
            short,all,phillips-ouliaris,,bandwidth=andrews,bandwidth | 1
            short,all,cointegration-comparison,,phillips-ouliaris bandwidth=andrews zt,p | 1
            short,all,adf,y,stated level,max-lags | 1
            short,all,fcvar,,vecm,lr.df | 1
            short,all,fcvar,,vecm,loglik | -1
            short,all,fcvar,,vecm,lr | 99
            macro,all,fcvar,,plain,lr | -1
            macro,all,fcvar,,plain,loglik | -1
            macro,all,fcvar,,plain,other-maxima | 1
            macro,all,fcvar-responses,gdp,plain,response.1.1 | 1
            macro,all,fcvar-comparison,,plain,d | 1
            macro,all,memory-comparison,gdp,fcvar plain,d | 1
            macro,all,fcvar,,loose,d | 1
            macro,all,fcvar,,ridge,loglik | 1
            short,all,sample,,,last | -1
            gap,all,sample,,,n | -1
            gap,all,bai-perron,y,mean,break | -1
            """)
    void anyOtherDifferenceHasNone(String row, double change) {
        Key key = key(row);

        assertThat(reasons(key, storedWith(key, Double.parseDouble(stored.get(key)) + change)))
                .isEmpty();
    }

    @Test
    void onlyAnArimaWithTwoCoefficientsCanHaveStoppedOnARidge() {
        Path folder = Folders.RELEASED.resolve("0.1.0-arima");
        var inputs = new StoredInputs(folder, Manifest.read(folder), List.of(), new Differences());
        Results again = new Workers(2).call(() -> Runner.run(Study.load(inputs), Progress.SILENT));
        Map<Key, String> rows = NumberComparison.rows(folder);

        assertThat(rows.keySet())
                .filteredOn(key -> Corrections.ALL.stream()
                        .anyMatch(each -> each.explains("0.1.0", new RecomputedCell(key, again, rows))))
                .extracting(Key::spec)
                .containsOnly("arima", "one-pole against arima h=1");
    }

    @Test
    void aFitThatGainedNothingHasNoReasonToMove() {
        Key likelihood = key("macro,all,fcvar,,ridge,loglik");

        assertThat(reasons(key("macro,all,fcvar,,ridge,d"), storedWith(likelihood, results.value(likelihood))))
                .isEmpty();
    }
}
