package org.fracstudy.audit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.fracstudy.Studies;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.study.Study;
import org.fracstudy.study.Task;
import org.fracstudy.study.files.DiskInputs;

/**
 * A world, one entry of a config that is run on its draws, and the claims that are counted.
 *
 * @param entry as a config lists it, on the series x1, x2, ...
 */
public record Experiment(
        String world,
        int rows,
        int draws,
        Function<RandomStream, double[][]> sample,
        String entry,
        List<Check> checks) {
    public Experiment(
            String world,
            int rows,
            int draws,
            Function<RandomStream, double[][]> sample,
            String entry,
            Check... checks) {
        this(world, rows, draws, sample, entry, List.of(checks));
    }

    /** What was counted for one check. Draws in which the claim is withheld or carries a first-page caution are set apart. */
    public record Count(
            Experiment experiment,
            Check check,
            int made,
            int wrongAsPublished,
            int wrongAsShown,
            int cautioned,
            int wrongWithoutCaution,
            int madeAsPublished) {
        /** The share of wrong claims among those that the published method makes; NaN if it makes none, as below the range of its table. */
        public double published() {
            return (double) wrongAsPublished / madeAsPublished;
        }

        public double shown() {
            return (double) wrongAsShown / made;
        }

        /** The share of all draws with a wrong claim and nothing on the first page to warn of it. */
        public double unwarned() {
            return (double) wrongWithoutCaution / experiment.draws;
        }
    }

    public Experiment withDraws(int count) {
        return new Experiment(world, rows, count, sample, entry, checks);
    }

    /** Runs the entry as a study would, with its defaults. The draws depend on the world's name and length alone. */
    public List<Count> run() {
        Task<?> task = task();
        List<int[][]> outcomes = IntStream.range(0, draws)
                .parallel()
                .mapToObj(draw -> outcome(run(task, draw)))
                .toList();
        return IntStream.range(0, checks.size())
                .mapToObj(i -> {
                    IntUnaryOperator total =
                            k -> outcomes.stream().mapToInt(each -> each[i][k]).sum();
                    return new Count(
                            this,
                            checks.get(i),
                            total.applyAsInt(0),
                            total.applyAsInt(1),
                            total.applyAsInt(2),
                            total.applyAsInt(3),
                            total.applyAsInt(4),
                            total.applyAsInt(5));
                })
                .toList();
    }

    private int[][] outcome(Run<?> run) {
        run.errors().forEach(error -> {
            throw new AssertionError(entry + " in " + world, error.cause());
        });
        return checks.stream()
                .map(check -> check.in(run)
                        .map(cell -> {
                            boolean wrong = check.wrongAsShown().test(cell);
                            boolean cautioned = !cell.unreliable().isEmpty();
                            return Stream.of(
                                            true,
                                            check.wrongAsPublished().test(cell),
                                            wrong,
                                            cautioned,
                                            wrong && !cautioned,
                                            check.madeAsPublished(cell))
                                    .mapToInt(yes -> yes ? 1 : 0)
                                    .toArray();
                        })
                        .orElse(new int[6]))
                .toArray(int[][]::new);
    }

    private double[][] draw(int number) {
        return sample.apply(new RandomStream(31L * world.hashCode() + rows, number));
    }

    private <O extends Record> Run<O> run(Task<O> task, int number) {
        double[][] x = draw(number);
        var series = new LinkedHashMap<String, Sample.Series>();
        for (int i = 0; i < x.length; i++) {
            series.put("x" + (i + 1), new Sample.Series("x" + (i + 1), x[i]));
        }
        Sample first = task.prepared().sample();
        Analysis<O> analysis = task.entry().analysis();
        return new CellRecorder(analysis.statistics(), number, List.of())
                .run(
                        analysis,
                        "",
                        new Sample(first.dataset(), first.period(), world, first.timeline(), series),
                        task.options());
    }

    private Task<?> task() {
        double[][] x = draw(0);
        String header =
                IntStream.rangeClosed(1, x.length).mapToObj(i -> "x" + i).collect(Collectors.joining(","));
        try {
            Path folder = Files.createTempDirectory("audit");
            try {
                return Study.load(DiskInputs.of(Studies.config(folder, "- " + entry, header, x), List.of()))
                        .tasks()
                        .get(0);
            } finally {
                PathUtils.deleteDirectory(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
