package org.fracstudy.report.render.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fracstudy.analysis.exhibit.Figure;
import org.fracstudy.analysis.exhibit.Figure.Axis;
import org.fracstudy.analysis.exhibit.Figure.Axis.Kind;
import org.fracstudy.analysis.exhibit.Figure.Panel;
import org.fracstudy.analysis.exhibit.Layer;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.report.render.draw.Drawing;
import org.fracstudy.report.render.text.Fonts;
import org.junit.jupiter.api.Test;

class ChartTest {
    private static final Fonts FONTS = new Fonts(List.of());

    private static List<String> ticks(Kind kind, double low, double high) {
        return Scale.of(new Extent(Axis.of("", kind), low, high, true), 5).ticks().stream()
                .map(Scale.Tick::label)
                .toList();
    }

    private static double day(String date) {
        return LocalDate.parse(date).toEpochDay();
    }

    private static List<Drawing> draw(int columns, List<Panel> panels) {
        return Chart.draw(
                new Figure("f", Text.EMPTY, panels, columns, Figure.Scales.SHARED, List.of()), 459, 600, FONTS);
    }

    private static <T> List<T> marks(Drawing drawing, Class<T> kind) {
        return drawing.marks().stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    @Test
    void aFigureOfOneEstimateIsTold() {
        assertThat(dots(List.of("a"), 0).showsOneNumber()).isTrue();
        assertThat(dots(List.of("a"), 0, 0).showsOneNumber()).isFalse();
        assertThat(dots(List.of("a", "b"), 0).showsOneNumber()).isFalse();
    }

    private static Figure dots(List<String> names, double... rows) {
        var panel = new Panel("", Axis.linear("d"), Axis.categories(names), List.of(new Layer.Points("", rows, rows)));
        return new Figure("f", Text.EMPTY, List.of(panel), 1, Figure.Scales.FREE, List.of());
    }

    @Test
    void ticksAreRound() {
        assertThat(ticks(Kind.LINEAR, -0.25, 0.61)).containsExactly("−0.2", "0", "0.2", "0.4", "0.6");
        assertThat(ticks(Kind.COUNT, 0, 2)).containsExactly("0", "1", "2");
        assertThat(ticks(Kind.LOGARITHMIC, -2, 1)).containsExactly("0.01", "0.1", "1", "10");
        assertThat(ticks(Kind.DATE, day("1789-01-01"), day("2012-01-01")))
                .containsExactly("1800", "1850", "1900", "1950", "2000");
        assertThat(ticks(Kind.DATE, day("2020-02-10"), day("2020-11-01")))
                .containsExactly("Apr 2020", "Jul 2020", "Oct 2020");
    }

    @Property(tries = 800, seed = "1")
    void anyRangeHasDistinctTicksWithinIt(
            @ForAll @IntRange(min = -999, max = 999) int start,
            @ForAll @IntRange(max = 999) int length,
            @ForAll @IntRange(min = -12, max = 12) int power) {
        double unit = StrictMath.pow(10, power);
        Scale scale = Scale.of(new Extent(Axis.linear(""), start * unit, (start + length) * unit, false), 3);
        assertThat(scale.ticks()).hasSizeBetween(2, 8).allMatch(t -> t.at() >= scale.low() && t.at() <= scale.high());
        assertThat(scale.ticks()).extracting(Scale.Tick::label).doesNotHaveDuplicates();
    }

    @Test
    void aPointLiesAtTheLabelsOfItsValues() {
        List<Layer> layers = List.of(
                new Layer.Line("", new double[] {0, 10}, new double[] {100, 200}),
                new Layer.Points("", new double[] {4}, new double[] {180}));
        Drawing drawing = draw(1, List.of(new Panel("", Axis.linear(""), Axis.linear(""), layers)))
                .get(0);
        Rectangle2D point = marks(drawing, Drawing.Fill.class).get(0).shape().getBounds2D();
        List<Drawing.Label> labels = marks(drawing, Drawing.Label.class);
        assertThat(labels)
                .filteredOn(label -> label.text().equals("4"))
                .singleElement()
                .satisfies(label -> assertThat(label.x()).isCloseTo(point.getCenterX(), within(0.01)));
        assertThat(labels)
                .filteredOn(label -> label.text().equals("180"))
                .singleElement()
                .satisfies(
                        label -> assertThat(label.y() - label.size() / 3).isCloseTo(point.getCenterY(), within(0.01)));
    }

    @Test
    void fiftyPanelsContinueOnFurtherSheets() {
        List<Layer> layers = List.of(new Layer.Line("", new double[] {0, 1}, new double[] {0, Double.NaN}));
        List<Panel> panels = IntStream.range(0, 50)
                .mapToObj(i -> new Panel("Panel " + i, Axis.linear("x"), Axis.linear("y"), layers))
                .toList();
        List<Drawing> sheets = draw(2, panels);
        assertThat(sheets).hasSizeGreaterThan(1).allMatch(sheet -> sheet.height() <= 601);
        assertThat(sheets.stream()
                        .flatMap(sheet -> marks(sheet, Drawing.Label.class).stream())
                        .map(Drawing.Label::text))
                .containsOnlyOnceElementsOf(panels.stream().map(Panel::title).toList());
    }

    @Test
    void aLongDotPlotKeepsEachPointBesideItsName() {
        List<String> names =
                IntStream.range(0, 150).mapToObj(i -> "Sample " + i).toList();
        Layer point = new Layer.Points("", new double[] {0.4}, new double[] {120});
        List<Drawing> sheets =
                draw(1, List.of(new Panel("", Axis.linear("d"), Axis.categories(names), List.of(point))));
        assertThat(sheets)
                .extracting(sheet -> marks(sheet, Drawing.Fill.class).size())
                .containsExactly(0, 0, 1);
        double y = marks(sheets.get(2), Drawing.Fill.class)
                .get(0)
                .shape()
                .getBounds2D()
                .getCenterY();
        assertThat(marks(sheets.get(2), Drawing.Label.class))
                .filteredOn(label -> label.text().equals("Sample 120"))
                .singleElement()
                .matches(label -> label.size() > 7 && Math.abs(label.y() - label.size() / 3 - y) < 0.01);
    }

    @Test
    void aContourOfAPlaneIsItsLine() {
        double[] grid = {0, 1, 2, 3};
        double[][] z = {{0, 1, 2, 3}, {1, 2, 3, 4}, {2, 3, 4, 5}, {3, 4, 5, 6}};
        Path2D above = Contours.above(grid, grid, z, 2.5);
        for (double x = 0.07; x < 3; x += 0.2) {
            for (double y = 0.11; y < 3; y += 0.2) {
                assertThat(above.contains(x, y)).isEqualTo(x + y > 2.5);
            }
        }
    }

    @Test
    void thinningKeepsExtremesAndGaps() {
        double[] x = {0, 1, 2, 3, 4, 5, 6, 7, 8};
        double[] y = {0, 1, 9, 2, -9, 3, 4, Double.NaN, 5};
        assertThat(LineThinning.kept(x, y, 100)).containsExactly(0, 2, 4, 6, 7, 8);
    }
}
