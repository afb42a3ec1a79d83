package org.fracstudy.analysis.connectivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.analysis.connectivity.ConnectivityAnalysis.Options;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Figure.Axis;
import org.fracstudy.analysis.exhibit.Figure.Panel;
import org.fracstudy.analysis.exhibit.Figure.Scales;
import org.fracstudy.analysis.exhibit.Layer;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.connectivity.Connectivity.Case;
import org.fracstudy.numeric.Tails;
import org.fracstudy.numeric.Vectors;

/** The nine local Whittle plots of one sample, and its verdict at each bandwidth. */
final class WhittlePlots {
    private static final double Z = Tails.normalQuantile(0.975);
    private static final Axis BANDWIDTH = Axis.of("Bandwidth m", Axis.Kind.LOGARITHMIC);
    private static final Layer ZERO = Layer.Rule.horizontal("", 0);
    private static final String FIRST = "Estimate";
    private static final String SECOND = "Second estimate (d₂, r₂)";

    private final Cell scan;
    private final String model;
    private final double[] m;

    private WhittlePlots(Cell scan, String model) {
        this.scan = scan;
        this.model = model;
        m = scan.curve("m");
    }

    static List<Exhibit> of(Findings<Options> findings) {
        var figures = new ArrayList<Exhibit>();
        Text bands = Text.worded("connectivity.scan.bands");
        int count = 0;
        for (Run<Options> run : findings.runs()) {
            Cell scan = run.cell(ConnectivityAnalysis.SCAN);
            if (!scan.ok()) {
                continue;
            }
            String suffix = ++count == 1 ? "" : "-" + count;
            String label = run.sample().label();
            figures.addAll(findings.figures(
                    "plots" + suffix,
                    Text.of("%s: local Whittle plots without cointegration", label),
                    new WhittlePlots(scan, BandwidthScan.PLAIN).panels(),
                    2,
                    Scales.SHARED_X,
                    bands));
            var cointegrated = new WhittlePlots(scan, BandwidthScan.COINTEGRATED);
            if (Arrays.stream(cointegrated.curve(Parameter.BETA.key)).noneMatch(Double::isFinite)) {
                continue;
            }
            var panels = new ArrayList<>(List.of(cointegrated.beta()));
            panels.addAll(cointegrated.panels());
            panels.add(cointegrated.verdicts());
            figures.addAll(findings.figures(
                    "cointegrated-plots" + suffix,
                    Text.of("%s: local Whittle plots with cointegration", label),
                    panels,
                    2,
                    Scales.SHARED_X,
                    bands,
                    Text.worded("connectivity.scan.gaps")));
        }
        return figures;
    }

    private List<Panel> panels() {
        var memories = estimates(Parameter.D1, FIRST);
        memories.addAll(estimates(Parameter.D2, SECOND));
        memories.add(Layer.Rule.horizontal("", 0.5));
        var cross = estimates(Parameter.R1, FIRST);
        cross.addAll(estimates(Parameter.R2, SECOND));
        cross.add(ZERO);
        return List.of(
                panel("Memory", "d₁ and d₂", memories),
                phase(),
                panel("Cross-spectrum", "r₁ and r₂", cross),
                coherence());
    }

    private Panel beta() {
        var layers = estimates(Parameter.BETA, FIRST);
        layers.add(ZERO);
        return panel("Cointegrating coefficient", "β", layers);
    }

    private Panel phase() {
        double[] phase = curve(Parameter.PHASE.key).clone();
        // From the widest bandwidth down, because its estimate is the most precise.
        double previous = 0;
        for (int i = phase.length - 1; i >= 0; i--) {
            if (!Double.isNaN(phase[i])) {
                phase[i] -= Math.PI * Math.rint((phase[i] - previous) / Math.PI);
                previous = phase[i];
            }
        }
        double[] error = curve(Parameter.PHASE.key + ".se");
        double[] reach =
                Arrays.stream(error).map(se -> Math.min(Z * se, Math.PI / 2)).toArray();
        return panel(
                "Phase",
                "φ",
                List.of(
                        new Layer.Band("", m, Vectors.plus(phase, -1, reach), Vectors.plus(phase, 1, reach)),
                        new Layer.Line(FIRST, m, phase),
                        ZERO));
    }

    private Panel coherence() {
        double[] rho2 = curve(Parameter.RHO2.key);
        double[] error = curve(Parameter.RHO2.key + ".se");
        var layers = new ArrayList<Layer>();
        layers.add(new Layer.Band(
                "", m, withinUnit(Vectors.plus(rho2, -Z, error)), withinUnit(Vectors.plus(rho2, Z, error))));
        layers.add(new Layer.Line(FIRST, m, rho2));
        layers.add(new Layer.Line(
                "5% critical value",
                m,
                IntStream.range(0, m.length)
                        .mapToDouble(i -> -FastMath.log(Cell.LEVEL) * curve("inflation")[i] / m[i])
                        .toArray()));
        if (model.equals(BandwidthScan.COINTEGRATED)) {
            layers.add(new Layer.Line("Adjusted coherence", m, curve("adjusted")));
        }
        return panel("Squared coherence", "ρ²", layers);
    }

    private static double[] withinUnit(double[] x) {
        return Arrays.stream(x).map(value -> Math.max(0, Math.min(1, value))).toArray();
    }

    private Panel verdicts() {
        return new Panel(
                "Verdict",
                BANDWIDTH,
                Axis.categories(
                        Arrays.stream(Case.values()).map(VerdictNames::label).toList()),
                List.of(new Layer.Points("", m, scan.curve("case"))));
    }

    /** A line in its band. One barely identified estimate would otherwise set the scale of the panel. */
    private List<Layer> estimates(Parameter parameter, String label) {
        double[] value = curve(parameter.key).clone();
        double[] error = curve(parameter.key + ".se");
        double[] sorted = Arrays.stream(error).filter(Double::isFinite).sorted().toArray();
        if (model.equals(BandwidthScan.COINTEGRATED) && sorted.length > 0) {
            Arrays.setAll(value, i -> error[i] > 4 * sorted[sorted.length / 2] ? Double.NaN : value[i]);
        }
        return new ArrayList<>(List.of(
                new Layer.Band("", m, Vectors.plus(value, -Z, error), Vectors.plus(value, Z, error)),
                new Layer.Line(label, m, value)));
    }

    private double[] curve(String name) {
        return scan.curve(model + name);
    }

    private static Panel panel(String title, String axis, List<Layer> layers) {
        return new Panel(title, BANDWIDTH, Axis.linear(axis), layers);
    }
}
