package org.fracstudy.question;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.Cli;
import org.fracstudy.Studies;
import org.fracstudy.method.persistence.Persistence;
import org.fracstudy.method.persistence.Seasons;
import org.fracstudy.numeric.Autoregression;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.study.Key;
import org.fracstudy.study.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnswersTest {
    @TempDir
    Path folder;

    private List<Answer> answers(String yaml, String header, double[]... columns) {
        Studies.writeColumns(folder.resolve("data.csv"), header, columns);
        return Studies.run(folder, "datasets: {data: {file: data.csv}}\n" + yaml)
                .answers();
    }

    private static double[] noise(double d, int rows, int seed) {
        return FractionalFilter.difference(new RandomStream(seed, 0).normals(rows), -d);
    }

    private static double[] joined(double[] first, double[] second) {
        return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }

    @Test
    void memoryThatRemainsAroundShiftsIsNotPutDownToThem() {
        double[] x = noise(0.2, 3000, 1);
        IntStream.range(1000, 2000).forEach(t -> x[t] += 3);
        List<Answer> answers = answers("questions: [long-memory: x, stationary: x, mean-reverting: x]", "x", x);
        assertThat(answers).extracting(Answer::verdict).containsExactly(Verdict.YES, Verdict.YES, Verdict.YES);
        assertThat(answers)
                .extracting(Answer::reason)
                .containsExactly(Reason.BEYOND_SHIFTS, Reason.NET_OF_SHIFTS, Reason.NET_OF_SHIFTS);
    }

    /** Its fourth lag looks like a season, whose factor would leave the other lags to be read as memory. */
    @ParameterizedTest
    @ValueSource(ints = {600, 2500})
    void anAutoregressionThatLooksSeasonalIsNotLongMemory(int rows) {
        long wrong = IntStream.range(0, 20)
                .filter(seed -> {
                    double[][] x = {new RandomStream(seed, 0).normals(rows)};
                    Autoregression.run(new double[][] {{0.3, 0.1, 0.1, 0.3}}, x, 0);
                    return Persistence.of(x[0], Seasons.guesses(rows)).lower() > 0;
                })
                .count();
        assertThat(wrong).isLessThanOrEqualTo(1);
    }

    /** Such a series is fractionally cointegrated with its walk. Without that rival, one sample in six was wrong. */
    @Test
    void shocksToAWalkBeneathLongMemoryAreSeldomSaidToFade() {
        long wrong = IntStream.range(0, 40)
                .mapToObj(seed -> Vectors.plus(noise(1, 2500, seed), 2, noise(0.4, 2500, 100 + seed)))
                .filter(x -> Persistence.of(x, List.of()).upper() < 1)
                .count();
        assertThat(wrong).isLessThanOrEqualTo(3);
    }

    @Test
    void aRelationInAPairThatIsAskedAboutIsOneInTheWholeSystemToo() {
        double[] x = noise(1, 500, 5);
        List<Answer> answers = answers(
                "questions: [cointegrated: [y, x, u], cointegrated: [y, x]]",
                "y,x,u",
                Vectors.plus(noise(0, 500, 6), 1, x),
                x,
                noise(0, 500, 7));
        assertThat(answers).extracting(Answer::verdict).containsExactly(Verdict.YES, Verdict.YES);
        assertThat(answers.get(0).reason()).isEqualTo(Reason.IN_PART);
    }

    @Test
    void levelShiftsAreNotLongMemoryThoughAnEstimatorAloneSaysSo() {
        double[] x = noise(0, 900, 1);
        IntStream.range(300, 650).forEach(t -> x[t] += 1.5);
        Answer answer = answers("questions: [long-memory: x]\nanalyses: [elw: {series: x}]", "x", x)
                .get(0);
        assertThat(answer.verdict()).isEqualTo(Verdict.NO);
        assertThat(answer.reason()).isEqualTo(Reason.AROUND_SHIFTS);
        assertThat(answer.others()).containsExactly(new Answer.Opinion("elw", Verdict.YES));
        assertThat(answer.estimates().get(0).cell().get("shift.1")).isCloseTo(301, within(5.0));
    }

    @Test
    void aShortSampleIsUnclearAndOneTooShortHasNoEstimate() {
        assertThat(answers("questions: [stationary: x]", "x", noise(0.5, 30, 2))
                        .get(0)
                        .reason())
                .isEqualTo(Reason.FEW_ROWS);
        Answer failed =
                answers("questions: [stationary: x]", "x", noise(0.5, 12, 2)).get(0);
        assertThat(failed.verdict()).isEqualTo(Verdict.UNCLEAR);
        assertThat(failed.reason()).isEqualTo(Reason.NOT_ESTIMATED);
    }

    @Test
    void correlatedNoiseIsNotCointegrated() {
        double[] x = noise(0, 1000, 3);
        Answer answer = answers("questions: [cointegrated: [y, x]]", "y,x", Vectors.plus(noise(0, 1000, 4), 3, x), x)
                .get(0);
        assertThat(answer.verdict()).isEqualTo(Verdict.NO);
        assertThat(answer.reason()).isEqualTo(Reason.SHORT_MEMORY);
    }

    @Test
    void aRelationAmongSomeSeriesIsFoundBesideAStationaryOne() {
        double[] x = noise(1, 600, 5);
        Answer answer = answers(
                        "questions: [cointegrated]", "y,x,z", Vectors.plus(noise(0, 600, 6), 1, x), x, noise(0, 600, 7))
                .get(0);
        assertThat(answer.verdict()).isEqualTo(Verdict.YES);
        assertThat(answer.estimates().get(0).label()).isEqualTo("y and x");
    }

    @Test
    void aSeasonInOneSeriesLeavesTheRelationItsMemory() {
        double[] x = noise(1, 600, 8);
        double[] y = Vectors.plus(noise(0, 600, 9), 1, x);
        Arrays.setAll(y, t -> y[t] + 4 * FastMath.sin(2 * Math.PI * t / 12));
        Answer answer = answers("questions: [cointegrated]", "y,x", y, x).get(0);
        assertThat(answer.verdict()).isEqualTo(Verdict.YES);
        assertThat(answer.estimates().get(0).value()).isCloseTo(1, within(0.25));
    }

    @Test
    void aChangeIsAYesAndOnlyPreciseEstimatesMakeANo() {
        String yaml = "periods: {first: {to: 3000}, second: {from: 3001}}\nquestions: [memory-changed: [moved, kept]]";
        List<Answer> answers =
                answers(yaml, "moved,kept", joined(noise(0, 3000, 1), noise(0.6, 3000, 2)), noise(0, 6000, 3));
        assertThat(answers).extracting(Answer::verdict).containsExactly(Verdict.YES, Verdict.NO);
        assertThat(answers.get(0).ask().period().id()).isEqualTo("second");
        assertThat(answers(
                        yaml.replace("3000", "60").replace("3001", "61"),
                        "moved,kept",
                        noise(0.3, 120, 4),
                        noise(0.3, 120, 5)))
                .extracting(Answer::reason)
                .containsOnly(Reason.IMPRECISE);
    }

    @Test
    void periodsThatOverlapAreNotCompared() {
        assertThat(answers(
                        "periods: {whole: {}, late: {from: 100}}\nquestions: [memory-changed: x]",
                        "x",
                        noise(0, 300, 1)))
                .extracting(Answer::reason)
                .containsExactly(Reason.NOTHING_TO_COMPARE);
    }

    @Test
    void datasetsDifferIfAnyTwoDo() {
        Studies.writeColumns(folder.resolve("a.csv"), "x", noise(0, 800, 1));
        Studies.writeColumns(folder.resolve("b.csv"), "x", noise(0, 800, 2));
        Studies.writeColumns(folder.resolve("c.csv"), "x", noise(1, 800, 3));
        Results results =
                Studies.run(folder, "datasets: {a: a.csv, b: b.csv, c: c.csv}\nquestions: [memory-differs: x]");
        assertThat(results.answers()).extracting(Answer::verdict).containsExactly(Verdict.YES);
        assertThat(results.answers().get(0).evidence())
                .isNotEmpty()
                .allMatch(key -> results.value(Key.of(key)) != null);
    }

    @Test
    void aMistakenQuestionNamesItsLineAndTheNearest() {
        Studies.writeColumns(folder.resolve("data.csv"), "x", noise(0, 50, 1));
        Cli.run(
                        "check",
                        Cli.write(
                                folder.resolve("study.yaml"),
                                "datasets: {data: data.csv}\nquestions:\n  - long-memroy: x\n  - cointegrated: x\n"))
                .refuses("line 3", "long-memory", "different series");
    }
}
