package org.fracstudy.analysis.fcvar;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fracstudy.EstimationException;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SavedTable;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.core.Timeline;
import org.fracstudy.analysis.fcvar.FcvarAnalysis.Options;
import org.fracstudy.method.fcvar.CommonTrends;
import org.fracstudy.method.fcvar.FcvarEstimate;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.SeriesArrays;
import org.fracstudy.numeric.Vectors;

/** The residuals, the relations, the components and the covariance matrix of an {@code fcvar} entry, for other programs. */
public final class SavedEstimates {
    /** What an entry can save. */
    public enum Kind {
        RESIDUALS,
        RELATIONS,
        COVARIANCE,
        COMPONENTS
    }

    static final Statistics WORDS = Statistics.NONE.andWords("covariance");

    private SavedEstimates() {}

    /** Keeps in the cell what the files and the figures need. */
    static void keep(Cell cell, FcvarEstimate estimate, Sample sample, Options options) {
        FcvarOptions model = options.fit().model();
        keep(cell, Kind.RELATIONS, estimate.relations());
        if (options.saved().contains(Kind.COMPONENTS) && cell.has("alpha-perp.1.1")) {
            keepComponents(cell, estimate, sample.values(model.series()));
        }
        if (options.save().contains(Kind.RESIDUALS)) {
            keep(cell, Kind.RESIDUALS, estimate.fit().residuals());
        }
        if (options.save().contains(Kind.COVARIANCE)) {

            estimate.covariance(model.standardErrors()).ifPresent(covariance -> {
                // d − b would make the matrix singular.
                int[] kept = IntStream.range(0, covariance.names().size())
                        .filter(i -> !covariance.names().get(i).equals("d-b"))
                        .toArray();
                double[][] all = covariance.matrix();
                keep(
                        cell,
                        Kind.COVARIANCE,
                        Arrays.stream(kept)
                                .mapToObj(i -> Arrays.stream(kept)
                                        .mapToDouble(j -> all[Math.max(i, j)][Math.min(i, j)])
                                        .toArray())
                                .toArray(double[][]::new));
                cell.putWords(
                        "covariance",
                        Arrays.stream(kept)
                                .mapToObj(i -> ParameterCells.statistic(
                                        covariance.names().get(i), model))
                                .collect(Collectors.joining(" ")));
            });
        }
    }

    /** The permanent component of each series, then the transitory ones, then the common trends. */
    private static void keepComponents(Cell cell, FcvarEstimate estimate, double[][] x) {
        try {
            var trends = CommonTrends.of(estimate.fit().parameters());
            double[][] transitory = trends.transitory(columns(cell, Kind.RELATIONS));
            double[][] permanent = new double[x.length][];
            Arrays.setAll(permanent, i -> Vectors.plus(x[i], -1, transitory[i]));
            double[][] weights = Matrices.transpose(trends.weights(), trends.weights()[0].length);
            keep(
                    cell,
                    Kind.COMPONENTS,
                    SeriesArrays.join(permanent, transitory, Matrices.multiply(weights, x, x[0].length)));
        } catch (EstimationException e) {
            cell.caution("fcvar.caution.fit.no-common-trends", e.getMessage());
        }
    }

    private static void keep(Cell cell, Kind kind, double[][] columns) {
        for (int j = 0; j < columns.length; j++) {
            cell.putCurve(kind + "." + j, columns[j]);
        }
    }

    static double[][] columns(Cell cell, Kind kind) {
        return IntStream.iterate(0, j -> cell.hasCurve(kind + "." + j), j -> j + 1)
                .mapToObj(j -> cell.curve(kind + "." + j))
                .toArray(double[][]::new);
    }

    static List<SavedTable> of(Run<Options> run) {
        return run.options().saved().stream()
                .filter(kind -> columns(run.cell(), kind).length > 0)
                .map(kind -> table(run, kind))
                .toList();
    }

    private static SavedTable table(Run<Options> run, Kind kind) {
        double[][] columns = columns(run.cell(), kind);
        String name = kind.name().toLowerCase(Locale.ROOT);
        if (kind == Kind.COVARIANCE) {
            List<String> parameters = List.of(run.cell().words("covariance").split(" ", -1));
            return new SavedTable(
                    name,
                    Stream.concat(Stream.of("parameter"), parameters.stream()).toList(),
                    parameters::get,
                    columns,
                    false);
        }
        List<String> series = run.options().fit().model().series().stream()
                .map(SeriesName::name)
                .toList();
        Stream<String> names = switch (kind) {
            case RESIDUALS -> series.stream();
            case COMPONENTS ->
                Stream.concat(
                        Stream.of(".permanent", ".transitory")
                                .flatMap(part -> series.stream().map(each -> each + part)),
                        numbered("trend.", columns.length - 2 * series.size()));
            default -> numbered("relation.", columns.length);
        };
        return overTime(name, run.sample().timeline(), names, columns);
    }

    private static Stream<String> numbered(String stem, int count) {
        return IntStream.rangeClosed(1, count).mapToObj(j -> stem + j);
    }

    /** Series that end where the sample does. */
    static SavedTable overTime(String name, Timeline time, Stream<String> names, double[][] columns) {
        int first = time.days().length - columns[0].length;
        return new SavedTable(
                name,
                Stream.concat(Stream.of(time.dated() ? "date" : "row"), names).toList(),
                row -> time.dated() ? time.label(first + row) : Integer.toString(time.code(first + row)),
                columns,
                true);
    }
}
