package org.fracstudy.analysis.breaks;

import java.util.ArrayList;
import java.util.List;
import org.fracstudy.analysis.core.Contribution;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Setting;
import org.fracstudy.method.breaks.LeeStrazicich;
import org.fracstudy.method.breaks.Shift;
import org.fracstudy.option.Option;

/** The Lee–Strazicich tests with one and two breaks. */
public final class LeeStrazicichAnalysis extends UnitRootBreakAnalysis<LeeStrazicichAnalysis.Options> {
    private static final Setting<Integer> BREAKS = Setting.withSymbol("breaks", Integer.class, "breaks");

    public record Options(
            @Option(doc = "The series to test.", minItems = 1, oneAtATime = true)
            List<SeriesName> series,

            @Option(
                    doc = "What changes at a break: `intercept` or `both`. Each is tested in turn.",
                    fallback = "[both]",
                    minItems = 1)
            List<Shift> models,

            @Option(
                    doc = "The numbers of breaks, each tested in turn.",
                    fallback = "[1]",
                    min = 1,
                    max = 2,
                    minItems = 1)
            List<Integer> breaks,

            @Option(doc = "The lags.", inline = true) BreakSearchOptions search,

            @Option(doc = BreakSearchOptions.TRIM, fallback = "0.1", min = 0.01, max = 0.45)
            double trim)
            implements Settings {
        public Options {
            if (models.contains(Shift.TREND)) {
                throw new IllegalArgumentException(
                        "this test has no break in the trend alone. Use 'intercept' or 'both'");
            }
        }
    }

    public LeeStrazicichAnalysis() {
        super(
                "lee-strazicich",
                Options.class,
                "The Lee–Strazicich minimum LM test of a unit root, with one or two breaks at unknown dates.",
                "Lee–Strazicich",
                "breaks.caution.outside-table.lee-strazicich");
    }

    @Override
    List<Variant> variants(Options options) {
        var test = LeeStrazicich.withDefaults().with(options.search().choice()).withTrim(options.trim());
        var variants = new ArrayList<Variant>();
        for (Shift shift : options.models()) {
            for (int breaks : options.breaks()) {
                LeeStrazicich each = test.with(shift).withBreaks(breaks);
                variants.add(new Variant(
                        options.search().spec(shift).and(BREAKS.is(breaks)),
                        shift,
                        breaks,
                        each::test,
                        each::calibrate,
                        each::isCoarse));
            }
        }
        return variants;
    }

    @Override
    public List<Contribution<?>> contributions(Run<Options> run) {
        return Contribution.ofEachCell(run, BreakDatesAnalysis.Method.LEE_STRAZICICH);
    }
}
