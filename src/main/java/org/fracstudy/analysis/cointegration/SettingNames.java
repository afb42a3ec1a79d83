package org.fracstudy.analysis.cointegration;

import java.util.function.Function;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Setting;
import org.fracstudy.analysis.core.Spec;
import org.fracstudy.analysis.core.ValueOrRule;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.breaks.LagChoice;

/** Settings as specs and notes spell them. */
public final class SettingNames {
    private static final Setting<Object> LAGS = Setting.withSymbol("lags", Object.class, "lags");

    private SettingNames() {}

    /** "lags=2" or "lags=bic". */
    public static Spec lags(ValueOrRule<Integer, ? extends Enum<?>> lags) {
        return LAGS.is(lags);
    }

    /** The values that a whole-number statistic takes in the cells, such as "8" or "8 or 12". */
    public static <O extends Record> Text used(Findings<O> findings, String statistic) {
        return Text.list(
                findings.runs().stream()
                        .flatMap(run -> run.cells().stream())
                        .filter(cell -> cell.has(statistic))
                        .map(cell -> (int) cell.get(statistic))
                        .distinct()
                        .sorted()
                        .toList(),
                "or");
    }

    /** Notes how the lags came about, with the longest order that was in fact tried. */
    public static <O extends Record> void noteLags(
            TableBuilder table, Findings<O> findings, Function<O, ValueOrRule<Integer, ? extends Enum<?>>> lags) {
        Text longest = used(findings, "max-lags");
        table.note(
                "core.lags.note",
                findings.setting(options -> lags.apply(options)
                        .map(count -> Text.worded("core.setting.fixed"), rule -> chosenBy(rule, longest))));
    }

    private static Text chosenBy(Enum<?> rule, Text longest) {
        Object by = rule == LagChoice.Rule.T_TEST ? Text.worded("cointegration.lags-by-t-test") : rule;
        return longest.isEmpty()
                ? Text.worded("core.lags.chosen", by)
                : Text.worded("core.lags.chosen-up-to", by, longest);
    }
}
