package org.fracstudy.analysis.cointegration;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fracstudy.EstimationException;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.analysis.memory.Bandwidths;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.Withheld;
import org.fracstudy.method.cointegration.NarrowBand;
import org.fracstudy.method.cointegration.SlopeIntervals;
import org.fracstudy.method.persistence.MemoryGap;
import org.fracstudy.numeric.Tails;
import org.fracstudy.option.Option;
import org.fracstudy.words.Words;
import org.jspecify.annotations.Nullable;

/** Narrow-band least squares, plain and fully modified, with an interval for each slope. */
public final class NarrowBandAnalysis extends Analysis<NarrowBandAnalysis.Options> {
    private static final Statistics STATISTICS = Statistics.of(
            "m gamma residual.d {beta,fm.beta,d} {beta,fm.beta,d}.# beta.{lower,upper} beta.#.{lower,upper}");

    /** The profile likelihood rules out most spurious regressions itself, so the test of cointegration can be lenient. */
    private static final double SIGN_OF_COINTEGRATION = 0.1;

    private static final double Z = Tails.normalQuantile(0.975);

    public record Options(
            @Option(doc = "The dependent series, then its regressors.", minItems = 2, maxItems = 6, fixed = true)
            List<SeriesName> series,

            @Option(doc = Bandwidths.DOC, fallback = "[0.5]", minItems = 1)
            List<Double> bandwidths,

            @Option(
                    doc = "The order γ by which the fully modified estimate differences the series. By default it "
                            + "is the memory of the residuals, or 0 if that is negative.",
                    min = 0,
                    max = 2)
            @Nullable
            Double gamma) {
        public Options {
            Bandwidths.of(bandwidths);
        }

        /** The name in results.csv of a statistic of regressor i, counted from 0. */
        String key(String statistic, int i) {
            return series.size() == 2 ? statistic : statistic + "." + (i + 1);
        }

        List<SeriesName> regressors() {
            return series.subList(1, series.size());
        }
    }

    /** The intervals that every bandwidth of a system shares; none if they are withheld. */
    private record Intervals(List<SlopeIntervals.Interval> ofSlopes) {}

    public NarrowBandAnalysis() {
        super(
                "narrow-band",
                Options.class,
                STATISTICS,
                "Narrow-band least squares for a relation between series of any memory, plain and fully modified, "
                        + "with an interval for each slope.");
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        double[] y = sample.values(options.series().get(0));
        double[][] x = sample.values(options.regressors());
        for (double bandwidth : options.bandwidths()) {
            out.cell(Bandwidths.spec(bandwidth), cell -> {
                NarrowBand method = NarrowBand.withDefaults().with(Bandwidths.of(bandwidth));
                NarrowBand.Plain plain = method.estimate(y, x);
                cell.asEstimate().put("m", plain.m()).put("residual.d", plain.residualMemory());
                for (int i = 0; i < x.length; i++) {
                    cell.put(options.key("beta", i), plain.slopes()[i]).put(options.key("d", i), plain.memory()[i]);
                }
                Double gamma = options.gamma();
                try {
                    put(cell, options, (gamma == null ? method : method.withGamma(gamma)).modify(plain, y, x));
                } catch (EstimationException e) {
                    cell.caution("cointegration.caution.not-modified", e.getMessage());
                }
                List<String> verdicts = verdicts(cell, options);
                cell.calibrate(Text.worded("cointegration.narrow-band.calibration"), verdicts, bootstrap -> {
                    List<SlopeIntervals.Interval> found = sample.shared(
                                    Intervals.class, options.series(), () -> intervals(sample, options, bootstrap))
                            .ofSlopes();
                    if (found.isEmpty()) {
                        verdicts.forEach(name -> cell.withhold(name, Withheld.WEAK_RELATION));
                    }
                    for (int i = 0; i < found.size(); i++) {
                        put(cell, options, i, found.get(i));
                    }
                });
            });
        }
    }

    private static List<String> verdicts(Cell cell, Options options) {
        return IntStream.range(0, options.regressors().size())
                .boxed()
                .flatMap(i -> Stream.concat(
                        Stream.of(".lower", ".upper").map(end -> options.key("beta", i) + end),
                        Stream.of(options.key("fm.beta", i) + ".se").filter(cell::has)))
                .toList();
    }

    /** The calibrated standard error is the least of which 1.96 to each side cover the interval. */
    private static void put(Cell cell, Options options, int i, SlopeIntervals.Interval interval) {
        String modified = options.key("fm.beta", i);
        cell.put(options.key("beta", i) + ".lower" + Cell.CALIBRATED, interval.lower())
                .put(options.key("beta", i) + ".upper" + Cell.CALIBRATED, interval.upper());
        if (cell.has(modified + ".se")) {
            double reach = Math.max(cell.get(modified) - interval.lower(), interval.upper() - cell.get(modified));
            cell.put(modified + ".se" + Cell.CALIBRATED, reach / Z);
        }
    }

    private static void put(Cell cell, Options options, NarrowBand.Modified modified) {
        cell.put("gamma", modified.gamma());
        for (int i = 0; i < modified.slopes().length; i++) {
            double slope = modified.slopes()[i];
            cell.put(options.key("fm.beta", i), slope);
            if (modified.standardErrors().isPresent()) {
                double error = modified.standardErrors().get()[i];
                double margin = Z * error;
                cell.put(options.key("fm.beta", i) + ".se", error)
                        .put(options.key("beta", i) + ".lower", slope - margin)
                        .put(options.key("beta", i) + ".upper", slope + margin);
            }
        }
    }

    private static Intervals intervals(Sample sample, Options options, Bootstrap bootstrap) {
        Optional<List<SlopeIntervals.Interval>> found =
                SlopeIntervals.of(sample.values(options.series().get(0)), sample.values(options.regressors()));
        boolean related = found.isPresent()
                && MemoryGap.of(sample.values(options.series()), bootstrap)
                        .test()
                        .rejects(SIGN_OF_COINTEGRATION);
        return new Intervals(related ? found.orElseThrow() : List.of());
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        Text caption = RegressionOptions.caption("Narrow-band regression of", findings, Options::series);
        var table = findings.table("", caption, (run, rows) -> {
            Options options = run.options();
            for (double bandwidth : options.bandwidths()) {
                Cell cell = run.cell(Bandwidths.spec(bandwidth));
                for (int i = 0; i < options.regressors().size(); i++) {
                    var row = rows.get().stub("Band", i == 0 ? Bandwidths.title(bandwidth) : Text.EMPTY);
                    if (options.regressors().size() > 1) {
                        row.stub(
                                "Regressor",
                                run.sample().labelOf(options.regressors().get(i)));
                    }
                    String slope = options.key("beta", i);
                    row.group("Memory")
                            .put("$d_x$", Entries.estimate(cell, options.key("d", i)))
                            .put("$d_u$", Entries.estimate(cell, "residual.d"))
                            .put("$\\gamma$", Entries.estimate(cell, "gamma"))
                            .group("Slope")
                            .put("Plain", Entries.flagged(cell, Entries.estimate(cell, slope)))
                            .put("Modified", Entries.estimate(cell, options.key("fm.beta", i)))
                            .group("95% interval")
                            .put("From", limit(cell, slope + ".lower"))
                            .put("To", limit(cell, slope + ".upper"));
                }
            }
        });
        table.note("cointegration.narrow-band.columns");
        if (findings.runs().stream()
                .flatMap(run -> run.cells().stream())
                .anyMatch(cell -> cell.has("fm.beta.se") || cell.has("fm.beta.1.se"))) {
            table.note("cointegration.narrow-band.errors");
        }
        return List.of(table.build());
    }

    private static TableEntry limit(Cell cell, String name) {
        return cell.whyWithheld(name)
                .map(reason -> Entries.noted(
                        TableEntry.words("none"), List.of(Words.of("inference.no-verdict", Entries.words(reason)))))
                .orElseGet(() -> Entries.value(cell, name, Style.ESTIMATE));
    }
}
