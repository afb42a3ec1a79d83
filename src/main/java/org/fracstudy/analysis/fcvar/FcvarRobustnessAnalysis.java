package org.fracstudy.analysis.fcvar;

import java.util.List;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.fracstudy.EstimationException;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.CellRecorder;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.Setting;
import org.fracstudy.analysis.core.Spec;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.method.fcvar.Deterministics;
import org.fracstudy.method.fcvar.Fcvar;
import org.fracstudy.method.fcvar.FcvarEstimate;
import org.fracstudy.option.Option;
import org.jspecify.annotations.Nullable;

/** How an FCVAR's orders, and the test of its restrictions, move with the choices behind them. */
public final class FcvarRobustnessAnalysis extends Analysis<FcvarRobustnessAnalysis.Options> {
    private static final Statistics STATISTICS = Statistics.of(
                    "d b d-b loglik unrestricted.{d,b} initial-values rows end reliable starts-with-jump")
            .and(TestCells.STATISTICS);
    static final Setting<Integer> INITIAL_VALUES = Setting.withSymbol("initial_values", Integer.class, "N");
    static final Setting<Integer> WINDOW = Setting.withSymbol("window", Integer.class, "window");
    private static final Setting<Alternative> ALTERNATIVE = Setting.bare("alternative", Alternative.class);

    /** Another model to set beside the given one. */
    public enum Alternative {
        LEVEL("Level parameter", "fcvar.robustness.level"),
        FIRST_ROW("First row subtracted", "fcvar.robustness.first-row"),
        FREE_ORDERS("Orders free", "fcvar.robustness.free-orders");

        final String title;
        final String noteKey;

        Alternative(String title, String noteKey) {
            this.title = title;
            this.noteKey = noteKey;
        }

        Spec spec() {
            return ALTERNATIVE.is(this);
        }

        Fcvar change(Fcvar method, FcvarOptions model) {
            return switch (this) {
                case LEVEL -> method.with(Deterministics.LEVEL).withInitialValues(0);
                case FIRST_ROW -> method.with(Deterministics.NONE).withFirstRowSubtracted(true);
                case FREE_ORDERS -> method.with(model.freeOrders());
            };
        }

        /** Whether this differs from the given model. */
        boolean changes(FcvarOptions model) {
            return switch (this) {
                case LEVEL -> model.deterministic() != Deterministics.LEVEL || model.initialValues() > 0;
                case FIRST_ROW -> model.deterministic() != Deterministics.NONE || !model.subtractFirstRow();
                case FREE_ORDERS -> model.restrictsOrders();
            };
        }
    }

    public record Options(
            @Option(doc = "The model.", inline = true) FitOptions fit,

            @Option(
                    doc = "Other models: with a level parameter and no initial values, with the first row subtracted, "
                            + "or without restrictions on d and b. One that changes nothing is left out.",
                    fallback = "[level, first-row, free-orders]")
            List<Alternative> alternatives,

            @Option(doc = "Other numbers of initial values.", fallback = "[0, 10, 20, 40, 60, 80, 100]", min = 0)
            List<Integer> otherInitialValues,

            @Option(doc = "The rows in a rolling window. By default there is none.", min = 30) @Nullable
            Integer window,

            @Option(
                    doc = "How many windows are spread evenly from the start of the sample to its end.",
                    fallback = "20",
                    min = 2,
                    max = 5000)
            int windows) {
        public Options {
            if (fit.restrictions().stream().anyMatch(each -> each.mentions("rho"))
                    && alternatives.stream().anyMatch(each -> each != Alternative.FREE_ORDERS)) {
                throw new IllegalArgumentException("the alternatives have no rho to restrict. Add 'alternatives: []'");
            }
        }
    }

    public FcvarRobustnessAnalysis() {
        super(
                "fcvar-robustness",
                Options.class,
                STATISTICS,
                "Estimates an FCVAR, and tests its restrictions, with other deterministic terms and initial "
                        + "values, and in rolling windows.");
    }

    @Override
    public void run(Sample sample, Options options, CellRecorder out) {
        FitOptions given = options.fit();
        FcvarOptions model = given.model();
        Fcvar method = given.method(sample);
        Fcvar free = given.freeMethod(sample);
        out.cell(cell -> record(
                cell,
                sample,
                model,
                given.estimate(sample),
                given.restricted() ? () -> given.freeEstimate(sample) : null));
        for (Alternative each : options.alternatives()) {
            if (each.changes(model)) {
                boolean tested = each == Alternative.FREE_ORDERS ? given.restrictsRelations() : given.restricted();
                out.cell(
                        each.spec(),
                        cell -> record(
                                cell,
                                sample,
                                model,
                                each.change(method, model).fit(model.data(sample)),
                                tested ? () -> each.change(free, model).fit(model.data(sample)) : null));
            }
        }
        for (int count : new TreeSet<>(options.otherInitialValues())) {
            out.cell(INITIAL_VALUES.is(count), cell -> {
                var data = model.unsharedData(sample);
                record(
                        cell.put("initial-values", count),
                        sample,
                        model,
                        method.withInitialValues(count).fit(data),
                        given.restricted() ? () -> free.withInitialValues(count).fit(data) : null);
            });
        }
        Integer rows = options.window();
        if (rows != null) {
            roll(sample, options, rows, out);
        }
    }

    private static void record(
            Cell cell,
            Sample sample,
            FcvarOptions model,
            FcvarEstimate estimate,
            @Nullable Supplier<FcvarEstimate> free) {
        ParameterCells.orders(cell, estimate, model);
        if (estimate.startsWithJump()) {
            cell.put("starts-with-jump", true);
        }
        if (free != null) {
            Supplier<FcvarEstimate> recorded = () -> {
                FcvarEstimate unrestricted = free.get();
                cell.put("unrestricted.d", unrestricted.fit().d())
                        .put("unrestricted.b", unrestricted.fit().b());
                return unrestricted;
            };
            TestCells.test(cell, sample, estimate, recorded, null);
        }
    }

    private static void roll(Sample sample, Options options, int rows, CellRecorder out) {
        int spare = sample.size() - rows;
        if (spare < 1) {
            out.cell(
                    WINDOW.is(1),
                    cell -> EstimationException.requireRows(sample.size(), rows + 1L, "a rolling window"));
            return;
        }
        int count = Math.min(options.windows(), spare + 1);
        out.expect(count);
        for (int i = 0; i < count; i++) {
            int from = (int) ((long) i * spare / (count - 1));
            out.cell(WINDOW.is(i + 1), cell -> {
                FcvarEstimate estimate = options.fit().estimate(sample.rows(from, from + rows));
                ParameterCells.orders(cell, estimate, options.fit().model())
                        .put("rows", from + rows)
                        .putTime("end", sample.timeline(), from + rows - 1)
                        .put("reliable", !estimate.hasWeakOrders() && !estimate.hasFewRows());
            });
        }
    }

    @Override
    public List<Exhibit> exhibits(Findings<Options> findings) {
        return new RobustnessExhibits(findings).all();
    }
}
