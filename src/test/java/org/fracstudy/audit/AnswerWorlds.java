package org.fracstudy.audit;

import static org.fracstudy.question.Question.COINTEGRATED;
import static org.fracstudy.question.Question.LONG_MEMORY;
import static org.fracstudy.question.Question.MEAN_REVERTING;
import static org.fracstudy.question.Question.STATIONARY;
import static org.fracstudy.question.Verdict.NO;
import static org.fracstudy.question.Verdict.YES;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.audit.Worlds.Shocks;
import org.fracstudy.numeric.Autoregression;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.SeriesArrays;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.question.Question;
import org.fracstudy.question.Verdict;

/** The worlds in which the answers are scored. */
final class AnswerWorlds {

    static final Map<Question, Verdict> SHORT = Map.of(LONG_MEMORY, NO, STATIONARY, YES, MEAN_REVERTING, YES);
    static final Map<Question, Verdict> LONG = Map.of(LONG_MEMORY, YES, STATIONARY, YES, MEAN_REVERTING, YES);
    private static final Map<Question, Verdict> LONGER = Map.of(LONG_MEMORY, YES, STATIONARY, NO, MEAN_REVERTING, YES);
    static final Map<Question, Verdict> WALK = Map.of(STATIONARY, NO, MEAN_REVERTING, NO);

    private AnswerWorlds() {}

    /** Those that the rules were built to meet. */
    static List<AnswerWorld> required() {
        return List.of(
                one("GARCH", 1000, Shocks.GARCH::draw, SHORT, LONG_MEMORY, STATIONARY, MEAN_REVERTING),
                one(
                        "AR(1) of 0.9",
                        1000,
                        (random, rows) -> Worlds.autoregression(0.9, Shocks.NORMAL, random, rows),
                        SHORT),
                one("noise with three level shifts", 1000, AnswerWorlds::shifted, Map.of(LONG_MEMORY, NO)),
                one(
                        "d = 0.3",
                        2000,
                        (random, rows) -> integrated(0.3, Shocks.NORMAL, random, rows),
                        LONG,
                        LONG_MEMORY,
                        STATIONARY,
                        MEAN_REVERTING),
                one(
                        "d = 0.7",
                        2000,
                        (random, rows) -> integrated(0.7, Shocks.NORMAL, random, rows),
                        LONGER,
                        STATIONARY,
                        MEAN_REVERTING),
                one("a walk", 1000, AnswerWorlds::walk, WALK, STATIONARY, MEAN_REVERTING),
                one("a walk", 40, AnswerWorlds::walk, WALK),
                system(
                        "two independent walks",
                        1000,
                        "y,x",
                        (random, rows) -> Worlds.integrated(2, 1, Shocks.NORMAL, random, rows),
                        NO,
                        COINTEGRATED),
                system(
                        "a walk, and 0.8 of it plus I(0.4)",
                        1000,
                        "y,x",
                        (random, rows) -> pair(walk(random, rows), integrated(0.4, Shocks.NORMAL, random, rows)),
                        YES,
                        COINTEGRATED),
                system(
                        "a walk, and 0.8 of it plus AR(1) of 0.8",
                        250,
                        "y,x",
                        (random, rows) ->
                                pair(walk(random, rows), Worlds.autoregression(0.8, Shocks.NORMAL, random, rows)),
                        YES,
                        COINTEGRATED),
                system(
                        "a walk, and 0.8 of it plus half of I(0.6)",
                        400,
                        "y,x",
                        (random, rows) -> pair(
                                walk(random, rows), Matrices.scale(integrated(0.6, Shocks.NORMAL, random, rows), 0.5)),
                        YES,
                        COINTEGRATED),
                system(
                        "a walk with drift, and 0.8 of it plus AR(1) of 0.5",
                        100,
                        "y,x",
                        (random, rows) -> pair(plus(walk(random, rows), t -> 0.3 * t), Shocks.AR.draw(random, rows)),
                        YES,
                        COINTEGRATED),
                system(
                        "highs and lows",
                        2000,
                        "high,low",
                        (random, rows) -> Stream.of(Worlds.highsAndLows(random, rows))
                                .map(AnswerWorlds::exp)
                                .toArray(double[][]::new),
                        YES,
                        COINTEGRATED));
    }

    private static double[] fourLags(RandomStream random, int rows) {
        double[][] x = {random.normals(rows)};
        Autoregression.run(new double[][] {{0.3, 0.1, 0.1, 0.3}}, x, 0);
        return x[0];
    }

    /** Trends, seasons, drift, short samples and changing variance. */
    static List<AnswerWorld> further() {
        return Stream.of(furtherSeries(), furtherSystems(), unrelatedPairs())
                .flatMap(List::stream)
                .toList();
    }

    private static List<AnswerWorld> furtherSeries() {
        return List.of(
                one("a walk with drift", 300, (random, rows) -> plus(walk(random, rows), t -> 0.3 * t), WALK),
                one("a walk, variance shift", 500, (random, rows) -> integrated(1, Shocks.SHIFT, random, rows), WALK),
                one(
                        "half a walk plus AR(1) of 0.3",
                        400,
                        (random, rows) -> Vectors.plus(
                                Worlds.autoregression(0.3, Shocks.NORMAL, random, rows), 0.5, walk(random, rows)),
                        WALK),
                one(
                        "a walk plus twice I(0.4)",
                        2500,
                        (random, rows) ->
                                Vectors.plus(walk(random, rows), 2, integrated(0.4, Shocks.NORMAL, random, rows)),
                        WALK),
                one(
                        "a walk plus AR(1) of 0.7",
                        800,
                        (random, rows) -> Vectors.plus(
                                walk(random, rows), 1, Worlds.autoregression(0.7, Shocks.NORMAL, random, rows)),
                        WALK),
                one("AR(4) of 0.3, 0.1, 0.1 and 0.3", 600, AnswerWorlds::fourLags, SHORT),
                one(
                        "a price that grows",
                        150,
                        (random, rows) -> exp(Matrices.scale(plus(walk(random, rows), t -> 0.3 * t), 0.15)),
                        WALK),
                one(
                        "AR(1) of 0.5 around a trend",
                        300,
                        (random, rows) -> plus(Shocks.AR.draw(random, rows), t -> 0.03 * t),
                        SHORT),
                one(
                        "AR(1) of 0.5 around a broken trend",
                        300,
                        (random, rows) -> plus(Shocks.AR.draw(random, rows), t -> 0.08 * Math.max(0, t - 120)),
                        Map.of(LONG_MEMORY, NO)),
                one(
                        "AR(1) of 0.5 with 12 seasons",
                        480,
                        (random, rows) -> plus(
                                Shocks.AR.draw(random, rows),
                                t -> 2 * FastMath.sin(Math.PI * t / 6) + (t % 12 == 0 ? 2 : 0)),
                        SHORT),
                one("AR(1) of 0.5", 60, Shocks.AR::draw, SHORT),
                one(
                        "AR(1) of 0.98",
                        1000,
                        (random, rows) -> Worlds.autoregression(0.98, Shocks.NORMAL, random, rows),
                        SHORT),
                one(
                        "absolute GARCH returns",
                        2000,
                        (random, rows) -> Arrays.stream(Shocks.GARCH.draw(random, rows))
                                .map(Math::abs)
                                .toArray(),
                        SHORT),
                one(
                        "d = 0.3 with AR(1) of 0.5",
                        1000,
                        (random, rows) -> integrated(0.3, Shocks.AR, random, rows),
                        LONG),
                one(
                        "d = 0.7 with 4 seasons",
                        400,
                        (random, rows) -> plus(integrated(0.7, Shocks.NORMAL, random, rows), t -> t % 4),
                        LONGER));
    }

    private static List<AnswerWorld> furtherSystems() {
        return List.of(
                system(
                        "a walk, 0.8 of it plus white noise, and a third series of white noise",
                        400,
                        "y,x,u",
                        (random, rows) -> SeriesArrays.join(
                                pair(walk(random, rows), random.normals(rows)), new double[][] {random.normals(rows)}),
                        YES),
                system(
                        "two walks with drift",
                        200,
                        "y,x",
                        (random, rows) -> new double[][] {
                            plus(walk(random, rows), t -> 0.3 * t), plus(walk(random, rows), t -> 0.2 * t)
                        },
                        NO),
                system(
                        "two independent AR(1) of 0.5",
                        500,
                        "y,x",
                        (random, rows) -> Worlds.integrated(2, 0, Shocks.AR, random, rows),
                        NO),
                system(
                        "a walk, and 0.8 of it plus AR(1) of 0.5",
                        200,
                        "y,x",
                        (random, rows) -> pair(walk(random, rows), Shocks.AR.draw(random, rows)),
                        YES),
                system(
                        "a walk, and 0.8 of it plus AR(1) of 0.98",
                        1000,
                        "y,x",
                        (random, rows) ->
                                pair(walk(random, rows), Worlds.autoregression(0.98, Shocks.NORMAL, random, rows)),
                        YES));
    }

    /** Pairs that a test of cointegration easily ties. */
    private static List<AnswerWorld> unrelatedPairs() {
        return List.of(
                unrelated(
                        "walks whose trends break together",
                        200,
                        (random, rows) -> plus(walk(random, rows), t -> Math.max(0, t - 90))),
                unrelated(
                        "walks whose trends curve",
                        200,
                        (random, rows) -> plus(walk(random, rows), t -> 0.003 * t * t)),
                unrelated(
                        "AR(1) of 0.5 whose trends break together",
                        200,
                        (random, rows) -> plus(Shocks.AR.draw(random, rows), t -> 0.2 * Math.max(0, t - 90))),
                unrelated(
                        "AR(1) of 0.5 whose trends curve",
                        200,
                        (random, rows) -> plus(Shocks.AR.draw(random, rows), t -> 0.001 * t * t)),
                unrelated("I(0.7)", 250, (random, rows) -> integrated(0.7, Shocks.NORMAL, random, rows)),
                unrelated("I(1.4)", 250, (random, rows) -> integrated(1.4, Shocks.NORMAL, random, rows)),
                unrelated(
                        "walks beneath noise",
                        300,
                        (random, rows) -> Vectors.plus(walk(random, rows), 1.5, random.normals(rows))));
    }

    private static AnswerWorld unrelated(String name, int rows, BiFunction<RandomStream, Integer, double[]> series) {
        return system(
                "two unrelated " + name,
                rows,
                "y,x",
                (random, length) -> new double[][] {series.apply(random, length), series.apply(random, length)},
                NO);
    }

    static AnswerWorld one(
            String name,
            int rows,
            BiFunction<RandomStream, Integer, double[]> series,
            Map<Question, Verdict> truth,
            Question... settled) {
        return new AnswerWorld(name, rows, "x", series.andThen(x -> new double[][] {x}), truth, Set.of(settled));
    }

    static AnswerWorld system(
            String name,
            int rows,
            String header,
            BiFunction<RandomStream, Integer, double[][]> series,
            Verdict truth,
            Question... settled) {
        return new AnswerWorld(name, rows, header, series, Map.of(COINTEGRATED, truth), Set.of(settled));
    }

    static double[] integrated(double d, Shocks shocks, RandomStream random, int rows) {
        return Worlds.integrated(1, d, shocks, random, rows)[0];
    }

    static double[] walk(RandomStream random, int rows) {
        return integrated(1, Shocks.NORMAL, random, rows);
    }

    static double[] plus(double[] x, IntToDoubleFunction term) {
        return IntStream.range(0, x.length)
                .mapToDouble(t -> x[t] + term.applyAsDouble(t))
                .toArray();
    }

    static double[] exp(double[] x) {
        return Arrays.stream(x).map(FastMath::exp).toArray();
    }

    static double[][] pair(double[] trend, double[] deviation) {
        return new double[][] {plus(deviation, t -> 3 + 0.8 * trend[t]), trend};
    }

    /** Shifts of 0.8 to 1.5 either way, at any rows but the first and last tenth. */
    private static double[] shifted(RandomStream random, int rows) {
        double[] x = random.normals(rows);
        for (int i = 0; i < 3; i++) {
            double from = rows * (0.1 + 0.8 * random.uniform());
            double size = random.sign() * (0.8 + 0.7 * random.uniform());
            x = plus(x, t -> t < from ? 0 : size);
        }
        return x;
    }
}
