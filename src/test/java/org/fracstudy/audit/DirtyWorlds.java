package org.fracstudy.audit;

import static org.fracstudy.audit.AnswerWorlds.LONG;
import static org.fracstudy.audit.AnswerWorlds.SHORT;
import static org.fracstudy.audit.AnswerWorlds.WALK;
import static org.fracstudy.audit.AnswerWorlds.integrated;
import static org.fracstudy.audit.AnswerWorlds.one;
import static org.fracstudy.audit.AnswerWorlds.pair;
import static org.fracstudy.audit.AnswerWorlds.system;
import static org.fracstudy.audit.AnswerWorlds.walk;
import static org.fracstudy.question.Question.COINTEGRATED;
import static org.fracstudy.question.Question.LONG_MEMORY;
import static org.fracstudy.question.Question.MEAN_REVERTING;
import static org.fracstudy.question.Question.STATIONARY;
import static org.fracstudy.question.Verdict.NO;
import static org.fracstudy.question.Verdict.YES;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.fracstudy.audit.Worlds.Shocks;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;

/** Worlds whose files are spoilt, and clean ones with heavy tails. The truth is that of the clean series. */
final class DirtyWorlds {
    private DirtyWorlds() {}

    static List<AnswerWorld> all() {
        return Stream.of(extremes(), filled(), systems(), heavyTails())
                .flatMap(List::stream)
                .toList();
    }

    private static List<AnswerWorld> extremes() {
        return List.of(
                one(
                        "d = 0.3, spoilt by one wrong cell",
                        1000,
                        (random, rows) -> Dirt.wrongCells(longMemory(random, rows), 1, random),
                        LONG,
                        LONG_MEMORY),
                one(
                        "a walk, spoilt by five wrong cells",
                        1000,
                        (random, rows) -> Dirt.wrongCells(walk(random, rows), 5, random),
                        WALK,
                        STATIONARY,
                        MEAN_REVERTING),
                one(
                        "a walk, spoilt by a collapse and recovery",
                        600,
                        (random, rows) -> Dirt.collapse(walk(random, rows), 550),
                        WALK,
                        STATIONARY));
    }

    private static List<AnswerWorld> filled() {
        return List.of(
                one(
                        "white noise, spoilt by 200 frozen rows",
                        1000,
                        (random, rows) -> Dirt.frozen(random.normals(rows), 300, 500),
                        SHORT,
                        LONG_MEMORY),
                one(
                        "d = 0.3, spoilt by a line through 200 rows",
                        1000,
                        (random, rows) -> Dirt.rounded(Dirt.bridged(longMemory(random, rows), 300, 500), 2),
                        LONG,
                        MEAN_REVERTING),
                one(
                        "white noise, spoilt by lines between every third row",
                        960,
                        (random, rows) ->
                                Dirt.rounded(Dirt.interpolated(random.normals(rows), 3, new LinearInterpolator()), 2),
                        SHORT,
                        LONG_MEMORY),
                one(
                        "white noise, spoilt by a spline through every sixth row",
                        1200,
                        (random, rows) ->
                                Dirt.rounded(Dirt.interpolated(random.normals(rows), 6, new SplineInterpolator()), 3),
                        SHORT),
                one(
                        "white noise, spoilt by carrying every twelfth row forward",
                        1200,
                        (random, rows) -> Dirt.rounded(Dirt.carried(random.normals(rows), 12), 1),
                        SHORT));
    }

    private static List<AnswerWorld> systems() {
        return List.of(
                system(
                        "two independent walks, spoilt by one wrong cell",
                        500,
                        "y,x",
                        (random, rows) ->
                                new double[][] {Dirt.wrongCells(walk(random, rows), 1, random), walk(random, rows)},
                        NO),
                system(
                        "two walks that are close but unrelated, spoilt by one wrong cell",
                        500,
                        "y,x",
                        (random, rows) -> {
                            double[] apart = Matrices.scale(Dirt.wrongCells(walk(random, rows), 1, random), 0.02);
                            return pair(walk(random, rows), apart);
                        },
                        NO),
                system(
                        "a walk, and 0.8 of it plus AR(1) of 0.5, spoilt by a frozen last third",
                        600,
                        "y,x",
                        (random, rows) -> {
                            double[][] x = pair(walk(random, rows), Shocks.AR.draw(random, rows));
                            return new double[][] {Dirt.frozen(x[0], 400, rows - 1), x[1]};
                        },
                        YES,
                        COINTEGRATED));
    }

    private static List<AnswerWorld> heavyTails() {
        return List.of(
                one(
                        "white noise with t(3) shocks",
                        1000,
                        DirtyWorlds::heavy,
                        SHORT,
                        LONG_MEMORY,
                        STATIONARY,
                        MEAN_REVERTING),
                one(
                        "d = 0.3 with t(3) shocks",
                        1000,
                        (random, rows) -> FractionalFilter.difference(heavy(random, rows), -0.3),
                        LONG,
                        LONG_MEMORY),
                one(
                        "a walk with t(3) shocks",
                        1000,
                        (random, rows) -> FractionalFilter.difference(heavy(random, rows), -1),
                        WALK,
                        STATIONARY,
                        MEAN_REVERTING));
    }

    private static double[] longMemory(RandomStream random, int rows) {
        return integrated(0.3, Shocks.NORMAL, random, rows);
    }

    private static double[] heavy(RandomStream random, int rows) {
        return Arrays.stream(random.normals(rows))
                .map(z -> z / Vectors.norm(random.normals(3)))
                .toArray();
    }
}
