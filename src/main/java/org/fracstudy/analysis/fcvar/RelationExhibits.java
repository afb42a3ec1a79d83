package org.fracstudy.analysis.fcvar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Timeline;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Figure.Axis;
import org.fracstudy.analysis.exhibit.Figure.Panel;
import org.fracstudy.analysis.exhibit.Figure.Scales;
import org.fracstudy.analysis.exhibit.Layer;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.analysis.fcvar.FcvarAnalysis.Options;

/** The long run of an {@code fcvar} entry: its relations over time, and who drives its common trends. */
final class RelationExhibits {
    /** A weight that a restriction makes zero can fall this far below it. */
    private static final double ROUNDING = 1e-8;

    private RelationExhibits() {}

    static List<Exhibit> relations(Findings<Options> all) {
        var findings = all.where(run ->
                run.cell().get("rank") < run.options().fit().model().series().size());
        var panels = new ArrayList<Panel>();
        for (Run<Options> run : findings.runs()) {
            double[][] relations = SavedEstimates.columns(run.cell(), SavedEstimates.Kind.RELATIONS);
            Timeline time = run.sample().timeline();
            for (int j = 0; j < relations.length; j++) {
                panels.add(new Panel(
                        ModelNotes.title(findings, run, run.cell().words("relation." + (j + 1))),
                        time.axis(),
                        Axis.linear("Deviation"),
                        List.of(Layer.Rule.horizontal("", 0), new Layer.Line("", time.coordinates(), relations[j]))));
            }
        }
        return findings.figures(
                "relations",
                Text.of(
                        panels.size() > findings.runs().size()
                                ? "The cointegrating relations over time"
                                : "The cointegrating relation over time"),
                panels,
                panels.size() <= 3 ? 1 : 2,
                Scales.FREE,
                Text.worded("fcvar.figure.relations"));
    }

    static List<Exhibit> components(Findings<Options> all) {
        var findings = all.where(run -> SavedEstimates.columns(run.cell(), SavedEstimates.Kind.COMPONENTS).length > 0);
        var panels = new ArrayList<Panel>();
        for (Run<Options> run : findings.runs()) {
            double[][] components = SavedEstimates.columns(run.cell(), SavedEstimates.Kind.COMPONENTS);
            List<SeriesName> series = run.options().fit().model().series();
            Sample sample = run.sample();
            double[] dates = sample.timeline().coordinates();
            var permanent = new ArrayList<Layer>();
            var transitory = new ArrayList<Layer>(List.of(Layer.Rule.horizontal("", 0)));
            for (int i = 0; i < series.size(); i++) {
                permanent.add(new Layer.Line(sample.labelOf(series.get(i)), dates, components[i]));
                transitory.add(new Layer.Line(sample.labelOf(series.get(i)), dates, components[series.size() + i]));
            }
            Axis time = sample.timeline().axis();
            panels.add(new Panel(ModelNotes.title(findings, run, "Permanent"), time, Axis.linear("Level"), permanent));
            panels.add(new Panel(
                    ModelNotes.title(findings, run, "Transitory"), time, Axis.linear("Deviation"), transitory));
        }
        return findings.figures(
                "components",
                Text.of("The permanent and transitory components"),
                panels,
                panels.size() <= 2 ? 1 : 2,
                Scales.FREE,
                Text.worded("fcvar.figure.components"));
    }

    /** Such as "Brent − 1.07 WTI + 0.25". */
    static String formula(Cell cell, Sample sample, List<SeriesName> series, double[] path, int relation) {
        double[] weights = IntStream.rangeClosed(1, series.size() + 1)
                .mapToDouble(i -> cell.get("beta." + i + "." + relation))
                .toArray();
        double[] terms = IntStream.range(0, series.size())
                .mapToDouble(i -> weights[i] * sample.values(series.get(i))[0])
                .toArray();
        double constant = path[0] - Arrays.stream(terms).sum();
        weights[series.size()] =
                Math.abs(constant) > 1e-12 * Arrays.stream(terms).map(Math::abs).sum() ? constant : 0;
        return Numbers.combination(
                weights,
                Stream.concat(series.stream().map(sample::labelOf), Stream.of(""))
                        .toList());
    }

    static List<Exhibit> trends(Findings<Options> all) {
        var findings = all.where(run -> run.cell().has("alpha-perp.1.1"));
        if (findings.runs().isEmpty()) {
            return List.of();
        }
        var table = findings.table("trends", Text.of("Each series’ part in the common trends"), (run, rows) -> {
            Cell cell = run.cell();
            List<SeriesName> series = run.options().fit().model().series();
            // The table of estimates has the other cautions, some of which are about a test.
            List<String> doubts = run.options().show().contains(FcvarAnalysis.Part.ESTIMATES)
                    ? List.copyOf(cell.unreliable())
                    : cell.cautions();
            for (int i = 1; i <= series.size(); i++) {
                var row = rows.get().stub("Series", run.sample().labelOf(series.get(i - 1)));
                for (int j = 1; cell.has("alpha-perp.1." + j); j++) {
                    TableEntry weight = Entries.estimate(cell, "alpha-perp." + i + "." + j);
                    row.put(
                            cell.has("alpha-perp.1.2") ? Text.of("Weight in trend %s", j) : Text.of("Weight"),
                            i == 1 && j == 1 ? Entries.noted(weight, doubts) : weight);
                }
                if (cell.has("information-share.1.first")) {
                    row.group("Information share")
                            .put("Ordered last", Entries.value(cell, "information-share." + i + ".last", Style.RATE))
                            .put("Ordered first", Entries.value(cell, "information-share." + i + ".first", Style.RATE));
                }
            }
        });
        table.note("fcvar.trends.weights");
        if (findings.runs().stream()
                .flatMap(run -> run.cell().values().entrySet().stream())
                .anyMatch(each -> each.getKey().matches("alpha-perp\\.\\d+\\.\\d+") && each.getValue() < -ROUNDING)) {
            table.note("fcvar.trends.negative");
        }
        if (findings.runs().stream().anyMatch(run -> run.cell().has("information-share.1.first"))) {
            table.note("fcvar.trends.information-share");
        }
        return List.of(table.build());
    }
}
