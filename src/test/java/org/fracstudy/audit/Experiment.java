package org.fracstudy.audit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.fracstudy.Studies;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Inference;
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
 * @param alternative a world in which the claims' hypotheses are false, for their power
 */
public record Experiment(
        String world,
        int rows,
        int draws,
        Function<RandomStream, double[][]> sample,
        String entry,
        List<Check> checks,
        Optional<Alternative> alternative) {
    private static final int POWER_DRAWS = 100;
    /** Draws of the published statistic alone, for its true 5% value. */
    private static final int CRITICAL_DRAWS = 400;

    public record Alternative(String world, Function<RandomStream, double[][]> sample) {}

    /**
     * What was counted for one check, as shares.
     *
     * @param published wrong claims among those that the published method makes; NaN if it makes none
     * @param wrong draws in which the report prints a wrong claim, whatever note it carries
     * @param withheld draws in which it prints none
     * @param cautioned draws with a caution on the first page
     */
    public record Count(Check check, double published, double wrong, double withheld, double cautioned) {}

    /**
     * How often a check finds the alternative.
     *
     * @param published by the published statistic at its true 5% value; NaN for a choice
     */
    public record Power(double published, double here) {}

    public Experiment(
            String world,
            int rows,
            int draws,
            Function<RandomStream, double[][]> sample,
            String entry,
            Check... checks) {
        this(world, rows, draws, sample, entry, List.of(checks));
    }

    public Experiment(
            String world,
            int rows,
            int draws,
            Function<RandomStream, double[][]> sample,
            String entry,
            List<Check> checks) {
        this(world, rows, draws, sample, entry, checks, Optional.empty());
    }

    public Experiment withDraws(int count) {
        return new Experiment(world, rows, count, sample, entry, checks, alternative);
    }

    public Experiment against(String name, Function<RandomStream, double[][]> other) {
        return new Experiment(world, rows, draws, sample, entry, checks, Optional.of(new Alternative(name, other)));
    }

    /** Runs the entry as a study would, with its defaults. The draws depend on the world's name and length alone. */
    public List<Count> run() {
        List<List<Optional<Cell>>> found = claims(true);
        // A model that is fitted at a chosen rank or lag keeps no record of the published choice.
        var published = checks.stream().anyMatch(check -> check.kind() == Check.Kind.CHOICE) ? claims(false) : found;
        return IntStream.range(0, checks.size())
                .mapToObj(i -> {
                    Check check = checks.get(i);
                    List<Cell> cells = column(found, i);
                    return new Count(
                            check,
                            count(column(published, i), check.wrongAsPublished().and(check::madeAsPublished))
                                    / count(column(published, i), check::madeAsPublished),
                            count(cells, check::printedWrong) / draws,
                            (draws - count(cells, check::printed)) / draws,
                            count(cells, cell -> !cell.unreliable().isEmpty()) / draws);
                })
                .toList();
    }

    /** The power of each check against the alternative. A withheld verdict finds nothing. */
    public List<Power> power() {
        Alternative other = alternative.orElseThrow();
        int count = Math.min(draws, POWER_DRAWS);
        var underNull = withDraws(Math.min(CRITICAL_DRAWS, 4 * draws)).claims(false);
        var found = new Experiment(other.world(), rows, count, other.sample(), entry, checks).claims(true);
        return IntStream.range(0, checks.size())
                .mapToObj(i -> {
                    Check check = checks.get(i);
                    double critical = StatUtils.percentile(
                            column(underNull, i).stream()
                                    .mapToDouble(check.evidence())
                                    .toArray(),
                            95);
                    List<Cell> cells = column(found, i);
                    double beyond = count(cells, cell -> check.evidence().applyAsDouble(cell) > critical);
                    return new Power(
                            Double.isNaN(critical) ? Double.NaN : beyond / count,
                            count(cells, check::printedWrong) / count);
                })
                .toList();
    }

    private static List<Cell> column(List<List<Optional<Cell>>> found, int check) {
        return found.stream().flatMap(each -> each.get(check).stream()).toList();
    }

    private static double count(List<Cell> cells, Predicate<Cell> condition) {
        return cells.stream().filter(condition).count();
    }

    /** For each draw, the cell of each check. */
    private List<List<Optional<Cell>>> claims(boolean calibrated) {
        Task<?> task = task();
        return IntStream.range(0, draws)
                .parallel()
                .mapToObj(draw -> {
                    Run<?> run = run(task, draw, calibrated);
                    run.errors().forEach(error -> {
                        throw new AssertionError(entry + " in " + world, error.cause());
                    });
                    return checks.stream().map(check -> check.in(run)).toList();
                })
                .toList();
    }

    private double[][] draw(int number) {
        return sample.apply(new RandomStream(31L * world.hashCode() + rows, number));
    }

    private <O extends Record> Run<O> run(Task<O> task, int number, boolean calibrated) {
        double[][] x = draw(number);
        var series = new LinkedHashMap<String, Sample.Series>();
        for (int i = 0; i < x.length; i++) {
            series.put("x" + (i + 1), new Sample.Series("x" + (i + 1), x[i]));
        }
        Sample first = task.prepared().sample();
        Analysis<O> analysis = task.entry().analysis();
        var inference = new Inference(number, calibrated);
        return new CellRecorder(analysis.statistics(), number, List.of())
                .with(calibrated ? inference.bootstrap() : null)
                .run(
                        analysis,
                        "",
                        new Sample(first.dataset(), first.period(), world, first.timeline(), series, inference),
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
