package org.fracstudy.analysis.fcvar;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.SavedTable;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.core.Timeline;
import org.fracstudy.analysis.fcvar.FcvarAnalysis.Options;
import org.fracstudy.method.fcvar.FcvarEstimate;

/** The residuals, the relations and the covariance matrix of an {@code fcvar} entry, for other programs. */
public final class SavedEstimates {
    /** What an entry can save. */
    public enum Kind {
        RESIDUALS,
        RELATIONS,
        COVARIANCE
    }

    static final Statistics WORDS = Statistics.NONE.andWords("covariance");

    private SavedEstimates() {}

    /** Keeps in the cell what the files and the figure of the relations need. */
    static void keep(Cell cell, FcvarEstimate estimate, Options options) {
        FcvarOptions model = options.fit().model();
        keep(cell, Kind.RELATIONS, estimate.relations());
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
        return run.options().save().stream()
                .distinct()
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
                    parameters,
                    columns,
                    false);
        }
        Timeline time = run.sample().timeline();
        Stream<String> names = kind == Kind.RESIDUALS
                ? run.options().fit().model().series().stream().map(SeriesName::name)
                : IntStream.rangeClosed(1, columns.length).mapToObj(j -> "relation." + j);
        List<String> labels = IntStream.range(time.days().length - columns[0].length, time.days().length)
                .mapToObj(row -> time.dated() ? time.label(row) : Integer.toString(time.code(row)))
                .toList();
        return new SavedTable(
                name,
                Stream.concat(Stream.of(time.dated() ? "date" : "row"), names).toList(),
                labels,
                columns,
                true);
    }
}
