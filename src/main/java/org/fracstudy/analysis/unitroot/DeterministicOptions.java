package org.fracstudy.analysis.unitroot;

import java.util.List;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.method.unitroot.Deterministic;
import org.fracstudy.option.Option;

/** The deterministic terms of a unit root test, as keys of a config. */
public record DeterministicOptions(
        @Option(doc = "The deterministic terms. `df-gls` and `kpss` refuse `none`.", fallback = "constant")
        Deterministic deterministic,

        @Option(doc = "Series that get a constant and a linear trend, whatever `deterministic` says.", fallback = "[]")
        List<SeriesName> trendIn) {

    Deterministic of(SeriesName series) {
        return trendIn.contains(series) ? Deterministic.TREND : deterministic;
    }

    static void record(Cell cell, Deterministic terms) {
        cell.put("constant", terms != Deterministic.NONE)
                .put("trend", terms == Deterministic.TREND)
                .dependsOnOrigin(terms == Deterministic.NONE);
    }

    static TableEntry entry(Deterministic terms) {
        return TableEntry.words(
                switch (terms) {
                    case NONE -> "none";
                    case CONSTANT -> "c";
                    case TREND -> "c, t";
                });
    }

    void requireConstant() {
        if (deterministic == Deterministic.NONE) {
            throw new IllegalArgumentException("the test needs a constant. Set 'deterministic' to constant or trend");
        }
    }
}
