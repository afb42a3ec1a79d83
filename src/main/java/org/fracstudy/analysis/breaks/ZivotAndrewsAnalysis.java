package org.fracstudy.analysis.breaks;

import java.util.List;
import org.fracstudy.analysis.core.Contribution;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.method.breaks.Shift;
import org.fracstudy.method.breaks.ZivotAndrews;
import org.fracstudy.option.Option;

/** The Zivot–Andrews test. */
public final class ZivotAndrewsAnalysis extends UnitRootBreakAnalysis<ZivotAndrewsAnalysis.Options> {
    public record Options(
            @Option(doc = "The series to test.", minItems = 1, oneAtATime = true)
            List<SeriesName> series,

            @Option(doc = "What changes at the break. Each is tested in turn.", fallback = "[both]", minItems = 1)
            List<Shift> models,

            @Option(doc = "The lags.", inline = true) BreakSearchOptions search,

            @Option(doc = BreakSearchOptions.TRIM, fallback = "0.15", min = 0.01, max = 0.45)
            double trim)
            implements Settings {}

    public ZivotAndrewsAnalysis() {
        super(
                "zivot-andrews",
                Options.class,
                "The Zivot–Andrews test of a unit root against a trend with one break at an unknown date.",
                "Zivot–Andrews",
                "breaks.caution.outside-table.zivot-andrews");
    }

    @Override
    List<Variant> variants(Options options) {
        var test = ZivotAndrews.withDefaults().with(options.search().choice()).withTrim(options.trim());
        return options.models().stream()
                .map(shift -> new Variant(
                        options.search().spec(shift),
                        shift,
                        1,
                        test.with(shift)::test,
                        test.with(shift)::calibrate,
                        length -> false))
                .toList();
    }

    @Override
    public List<Contribution<?>> contributions(Run<Options> run) {
        return Contribution.ofEachCell(run, BreakDatesAnalysis.Method.ZIVOT_ANDREWS);
    }
}
