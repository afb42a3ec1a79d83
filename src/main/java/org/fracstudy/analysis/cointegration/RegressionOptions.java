package org.fracstudy.analysis.cointegration;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.unitroot.Deterministic;
import org.fracstudy.option.ConfigNames;
import org.fracstudy.option.Option;

/** A cointegrating regression, as keys of a config. */
public record RegressionOptions(
        @Option(doc = "The dependent series, then its regressors.", minItems = 2, maxItems = 6, fixed = true)
        List<SeriesName> series,

        @Option(doc = "The deterministic terms of the regression. `trend` includes a constant.", fallback = "constant")
        Deterministic deterministic) {
    static final Statistics STATISTICS = Statistics.of("beta beta.# constant trend");

    double[] y(Sample sample) {
        return sample.values(series.get(0));
    }

    double[][] x(Sample sample) {
        return sample.values(regressors());
    }

    List<SeriesName> regressors() {
        return series.subList(1, series.size());
    }

    /** The names of the coefficients in results.csv, in the order of the methods. */
    List<String> coefficients() {
        var names = new ArrayList<String>();
        for (int i = 1; i < series.size(); i++) {
            names.add(series.size() == 2 ? "beta" : "beta." + i);
        }
        if (deterministic != Deterministic.NONE) {
            names.add("constant");
        }
        if (deterministic == Deterministic.TREND) {
            names.add("trend");
        }
        return names;
    }

    /** Adds a column for each coefficient. */
    void put(TableBuilder.Row row, Sample sample, Cell cell) {
        List<String> names = coefficients();
        row.group("Coefficients");
        for (int i = 0; i < names.size(); i++) {
            Text header = i < regressors().size()
                    ? sample.titleOf(regressors().get(i))
                    : Text.of(names.get(i).equals("trend") ? "Trend" : "Constant");
            row.put(
                    header,
                    i == 0
                            ? Entries.flagged(cell, Entries.estimate(cell, names.get(i)))
                            : Entries.estimate(cell, names.get(i)));
        }
        row.group("");
    }

    /** Notes what a regression without a constant depends on. */
    Cell noted(Cell cell) {
        return cell.dependsOnOrigin(deterministic == Deterministic.NONE);
    }

    String model() {
        return ConfigNames.of(deterministic);
    }

    Text terms() {
        return switch (deterministic) {
            case NONE -> Text.worded("core.terms.none");
            case CONSTANT -> Text.worded("cointegration.terms.constant");
            case TREND -> Text.worded("cointegration.terms.trend");
        };
    }

    /** A title, followed by "y on x". */
    public static <O extends Record> Text caption(
            String title, Findings<O> findings, Function<O, List<SeriesName>> series) {
        return Text.of(
                title + " %s on %s",
                findings.labels(series.andThen(all -> all.subList(0, 1))),
                findings.labels(series.andThen(all -> all.subList(1, all.size()))));
    }
}
