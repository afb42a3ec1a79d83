package org.fracstudy.analysis.fcvar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Figure.Axis;
import org.fracstudy.analysis.exhibit.Figure.Panel;
import org.fracstudy.analysis.exhibit.Figure.Scales;
import org.fracstudy.analysis.exhibit.Layer;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.analysis.fcvar.FcvarAnalysis.Options;
import org.fracstudy.method.fcvar.CharacteristicRoots;
import org.fracstudy.method.fcvar.Fcvar;
import org.fracstudy.method.fcvar.FcvarSample;
import org.fracstudy.numeric.Vectors;

/** The likelihood and the roots of an {@code fcvar} entry. */
final class FcvarFigures {
    private static final int GRID = 49;
    private static final double MARGIN = 0.3;

    /** The top shade is the 95% confidence region, since half of χ²(2) exceeds 3 once in twenty times. */
    private static final double[] SHADES = {-300, -100, -30, -10, -3};

    private static final String FALL = "Relative log-likelihood";

    private FcvarFigures() {}

    static List<Exhibit> likelihood(Findings<Options> all) {
        var findings = all.where(run -> run.cell().has("b"));
        return findings.figures(
                "likelihood",
                Text.of("The FCVAR likelihood over $d$ and $b$"),
                findings.runs().stream().map(FcvarFigures::likelihood).toList(),
                2,
                Scales.FREE,
                Text.worded("fcvar.figure.likelihood"));
    }

    private static Panel likelihood(Run<Options> run) {
        Cell cell = run.cell();
        FcvarOptions model = run.options().fit().model();
        Fcvar method = run.options().fit().method(run.sample());
        FcvarSample data = model.data(run.sample());
        run.sample().release();
        double[] d = maxima(cell, "d");
        double[] b = maxima(cell, "b");
        double[] falls = Vectors.minus(maxima(cell, "loglik"), cell.get("loglik"));
        boolean equal = model.orders() == FcvarOptions.Relation.EQUAL;
        if (equal || (model.d() == null) != (model.b() == null)) {
            boolean alongB = !equal && model.d() != null;
            double[] x = alongB ? around(b, model.bBounds()) : around(d, model.dBounds());
            DoubleUnaryOperator profile = at -> method.profileLikelihood(
                            data, new double[] {alongB ? d[0] : at}, new double[] {alongB || equal ? at : b[0]})[0][0];
            double[] y = Vectors.minus(Arrays.stream(x).map(profile).toArray(), cell.get("loglik"));
            return new Panel(
                    run.sample().label(),
                    Axis.linear(equal ? "d = b" : alongB ? "b" : "d"),
                    Axis.linear(FALL),
                    marked(new Layer.Line("", x, y), alongB ? b : d, falls));
        }
        double[] x = around(d, model.dBounds());
        double[] y = around(b, model.bBounds());
        double[][] z = method.profileLikelihood(data, x, y);
        Arrays.setAll(z, i -> Vectors.minus(z[i], cell.get("loglik")));
        return new Panel(
                run.sample().label(),
                Axis.linear("d"),
                Axis.linear("b"),
                marked(new Layer.Surface(FALL, x, y, z, SHADES), d, b));
    }

    /** One statistic at the estimate, and then at each other maximum. */
    private static double[] maxima(Cell cell, String statistic) {
        return IntStream.rangeClosed(0, (int) cell.get("other-maxima"))
                .mapToDouble(i -> cell.get(i == 0 ? statistic : "other." + i + "." + statistic))
                .toArray();
    }

    private static double[] around(double[] maxima, List<Double> bounds) {
        var range = Arrays.stream(maxima).summaryStatistics();
        boolean single = bounds.get(0).equals(bounds.get(1));
        return Vectors.grid(
                single ? range.getMin() - MARGIN : Math.max(bounds.get(0), range.getMin() - MARGIN),
                single ? range.getMax() + MARGIN : Math.min(bounds.get(1), range.getMax() + MARGIN),
                GRID);
    }

    private static List<Layer> marked(Layer likelihood, double[] x, double[] y) {
        var layers = new ArrayList<>(
                List.of(likelihood, new Layer.Points("Estimate", Arrays.copyOf(x, 1), Arrays.copyOf(y, 1))));
        if (x.length > 1) {
            layers.add(new Layer.Points(
                    "Other local maximum", Arrays.copyOfRange(x, 1, x.length), Arrays.copyOfRange(y, 1, y.length)));
        }
        return layers;
    }

    static List<Exhibit> roots(Findings<Options> all) {
        var findings = all.where(run -> run.cell().has("b"));
        return findings.figures(
                "roots",
                Text.of("The characteristic roots of the FCVAR"),
                findings.runs().stream().map(FcvarFigures::roots).toList(),
                2,
                Scales.ISOMETRIC,
                Text.worded("fcvar.figure.roots"));
    }

    private static Panel roots(Run<Options> run) {
        Cell cell = run.cell();
        double[][] region = new CharacteristicRoots(cell.get("b"), List.of()).boundary(121);
        double[][] circle = new CharacteristicRoots(1, List.of()).boundary(121);
        var layers = new ArrayList<Layer>(List.of(
                new Layer.Region("Region of instability", region[0], region[1]),
                new Layer.Line("Unit circle", circle[0], circle[1])));
        for (int unit = 0; unit <= 1; unit++) {
            var names = new ArrayList<String>();
            for (int i = 1; cell.has("root." + i + ".unit"); i++) {
                if (cell.get("root." + i + ".unit") == unit) {
                    names.add("root." + i);
                }
            }
            if (!names.isEmpty()) {
                layers.add(new Layer.Points(
                        unit == 1 ? "Imposed unit root" : "Root",
                        names.stream()
                                .mapToDouble(name -> cell.get(name + ".re"))
                                .toArray(),
                        names.stream()
                                .mapToDouble(name -> cell.get(name + ".im"))
                                .toArray()));
            }
        }
        return new Panel(run.sample().label(), Axis.linear("Real part"), Axis.linear("Imaginary part"), layers);
    }
}
