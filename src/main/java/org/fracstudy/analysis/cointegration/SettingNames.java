package org.fracstudy.analysis.cointegration;

import java.util.function.Function;
import org.fracstudy.analysis.core.Either;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Setting;
import org.fracstudy.analysis.core.Spec;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.breaks.LagChoice;

/** Settings as specs and notes spell them. */
public final class SettingNames {
    private static final Setting<Object> LAGS = Setting.withSymbol("lags", Object.class, "lags");

    private SettingNames() {}

    /** "lags=2" or "lags=bic". */
    public static Spec lags(Either<Integer, ? extends Enum<?>> lags) {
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
            TableBuilder table, Findings<O> findings, Function<O, Either<Integer, ? extends Enum<?>>> lags) {
        Text longest = used(findings, "max-lags");
        Text limit = longest.isEmpty() ? longest : Text.of(", up to %s", longest);
        table.note(
                "The lags $k$ are %s.",
                findings.setting(options -> lags.apply(options)
                        .map(
                                count -> Text.of("fixed"),
                                rule -> Text.of(
                                        "chosen by %s on a common sample%s",
                                        rule == LagChoice.Rule.T_TEST
                                                ? Text.of("$t$ tests of the last lag at 10%")
                                                : rule,
                                        limit))));
    }
}
