package org.fracstudy.analysis.breaks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.fracstudy.analysis.cointegration.SettingNames;
import org.fracstudy.analysis.cointegration.TabulatedTest;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.Setting;
import org.fracstudy.analysis.core.Spec;
import org.fracstudy.analysis.core.TestKeys;
import org.fracstudy.analysis.core.Timeline;
import org.fracstudy.analysis.core.ValueOrRule;
import org.fracstudy.analysis.exhibit.Figure.Axis;
import org.fracstudy.analysis.exhibit.Figure.Panel;
import org.fracstudy.analysis.exhibit.Layer;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.method.breaks.BreakTest;
import org.fracstudy.method.breaks.LagChoice;
import org.fracstudy.option.Option;
import org.jspecify.annotations.Nullable;

/** The lags of a search over break dates, as keys of a config, and the cells and figures that every search has. */
public record BreakSearchOptions(
        @Option(
                doc = "Lagged differences, or the rule that chooses them at each date.",
                fallback = "bic",
                min = 0,
                max = 100)
        ValueOrRule<Integer, LagChoice.Rule> lags,

        @Option(
                doc = "The most lags that a rule may choose. By default ⌈12(T/100)^¼⌉, or 8 for "
                        + "`lee-strazicich`, and fewer where the trimmed rows are few.",
                min = 0,
                max = 100)
        @Nullable
        Integer maxLags) {
    static final Setting<Object> MODEL = Setting.bare("model", Object.class);

    static final String TRIM = "The fraction of the sample at each end in which no break is tried.";

    LagChoice choice() {
        Integer most = maxLags;
        return lags.map(LagChoice::fixed, rule -> most == null ? LagChoice.by(rule) : LagChoice.by(rule, most));
    }

    Spec spec(Enum<?> model) {
        return MODEL.is(model).and(SettingNames.lags(lags));
    }

    /** Records what a search found, after its test. */
    static void record(Cell cell, TestKeys keys, BreakTest test, Timeline time, String outsideTable) {
        TabulatedTest.explainMissing(cell, keys.p(), outsideTable);
        new BreakRows(test.breaks()).putIn(cell, keys.prefix(), "", time);
        int first = test.firstCandidate();
        cell.putCurve(keys.statistic(), test.profile())
                .putCurve("dates", Arrays.copyOfRange(time.coordinates(), first, first + test.profile().length));
        if (first + 1 > time.days().length - first - test.profile().length) {
            cell.caution("breaks.caution.late-start", time.label(first));
        }
        if (test.onEdge()) {
            cell.caution("breaks.caution.break-at-end");
        }
    }

    /** Some statistics over the candidate dates, with the 5% critical value that they share. */
    static Panel panel(
            String title, Sample sample, Cell cell, String critical, List<String> statistics, List<String> labels) {
        var layers = new ArrayList<Layer>();
        for (int i = 0; i < statistics.size(); i++) {
            layers.add(new Layer.Line(labels.get(i), cell.curve("dates"), cell.curve(statistics.get(i))));
        }
        if (cell.has(critical)) {
            layers.add(Layer.Rule.horizontal("5% value for independent shocks", cell.get(critical)));
        }
        return new Panel(title, sample.timeline().axis(), Axis.linear("Statistic"), layers);
    }

    /** The title of a panel, with its sample if there are several. */
    static String title(Findings<?> findings, Sample sample, String title) {
        return findings.runs().size() == 1 ? title : sample.label() + ": " + title;
    }

    static int columns(List<Panel> panels) {
        return panels.size() % 3 == 0 || panels.size() > 4 ? 3 : 2;
    }

    static <O extends Record> void note(
            TableBuilder table,
            Findings<O> findings,
            Function<O, BreakSearchOptions> search,
            Function<O, Double> trim) {
        table.note("breaks.search.date").note("breaks.search.trim", findings.setting(trim));
        SettingNames.noteLags(table, findings, options -> search.apply(options).lags());
        TabulatedTest.note(table, findings);
    }
}
