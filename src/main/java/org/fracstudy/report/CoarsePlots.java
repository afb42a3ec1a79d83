package org.fracstudy.report;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Figure;
import org.fracstudy.analysis.exhibit.Layer;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.numeric.Vectors;
import org.fracstudy.study.Study;
import org.fracstudy.study.data.Dataset;

/** Plots against time of data that may not be shared. A drawing holds its coordinates, so it gets only means of many rows. */
final class CoarsePlots {
    private static final int FEWEST_ROWS = 10;
    private static final int MOST_POINTS = 60;

    private CoarsePlots() {}

    static List<Exhibit> of(List<Exhibit> exhibits, Findings<?> findings, Study study) {
        Set<Sample.Named> unshared =
                study.unshared().stream().map(Dataset::named).collect(Collectors.toSet());
        Set<Figure.Axis> times = findings.runs().stream()
                .map(Run::sample)
                .filter(sample -> unshared.contains(sample.dataset()))
                .map(sample -> sample.timeline().axis())
                .collect(Collectors.toSet());
        Predicate<Figure.Panel> inTime = panel -> times.stream()
                .anyMatch(time -> time.equals(panel.x())
                        || (time.kind() == Figure.Axis.Kind.DATE && panel.x().kind() == time.kind()));
        return exhibits.stream()
                .map(exhibit -> exhibit instanceof Figure figure
                                && figure.panels().stream().anyMatch(inTime)
                        ? coarse(figure, inTime)
                        : exhibit)
                .toList();
    }

    private static Figure coarse(Figure figure, Predicate<Figure.Panel> inTime) {
        List<Figure.Panel> panels = figure.panels().stream()
                .map(panel -> inTime.test(panel)
                        ? new Figure.Panel(
                                panel.title(),
                                panel.x(),
                                panel.y(),
                                panel.layers().stream().map(CoarsePlots::coarse).toList())
                        : panel)
                .toList();
        List<Text> notes = Stream.concat(
                        figure.notes().stream(), Stream.of(Text.worded("report.data.coarse", FEWEST_ROWS)))
                .toList();
        return new Figure(figure.id(), figure.caption(), panels, figure.columns(), figure.scales(), notes);
    }

    private static Layer coarse(Layer layer) {
        if (layer instanceof Layer.Line line) {
            return new Layer.Line(line.label(), means(line.x()), means(line.y()));
        } else if (layer instanceof Layer.Band band) {
            return new Layer.Band(band.label(), means(band.x()), means(band.lower()), means(band.upper()));
        } else if (layer instanceof Layer.Points points) {
            return new Layer.Points(points.label(), means(points.x()), means(points.y()));
        } else if (layer instanceof Layer.Stems stems) {
            return new Layer.Stems(stems.label(), means(stems.x()), means(stems.y()));
        }
        return layer;
    }

    /** Of stretches whose lengths differ by at most one. */
    private static double[] means(double[] values) {
        int count = Math.min(MOST_POINTS, values.length / FEWEST_ROWS);
        return IntStream.range(0, count)
                .mapToDouble(i -> Vectors.mean(Arrays.copyOfRange(
                        values, (int) ((long) i * values.length / count), (int) ((i + 1L) * values.length / count))))
                .toArray();
    }
}
