package org.fracstudy.analysis.unitroot;

import java.util.Objects;
import org.fracstudy.analysis.core.ValueOrRule;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.unitroot.AugmentedDickeyFuller;
import org.fracstudy.method.unitroot.AugmentedDickeyFuller.Criterion;
import org.fracstudy.option.Option;
import org.jspecify.annotations.Nullable;

/** The lags of a Dickey–Fuller regression, as keys of a config. */
public record DickeyFullerLags(
        @Option(doc = "Lagged differences, or the criterion that chooses them.", fallback = "bic", min = 0, max = 1000)
        ValueOrRule<Integer, Criterion> lags,

        @Option(
                doc = "The most lags that a criterion may choose. By default ⌈12(T/100)^¼⌉, or as many as "
                        + "leave half the rows as degrees of freedom.",
                min = 0,
                max = 1000)
        @Nullable
        Integer maxLags) {

    /** The test with these lags. */
    public AugmentedDickeyFuller method() {
        var base = AugmentedDickeyFuller.withDefaults();
        Integer most = maxLags;
        return lags.map(base::withLags, rule -> most == null ? base.with(rule) : base.with(rule, most));
    }

    /** For a note: "fixed", or "chosen by ...". */
    Text describe() {
        Object most = Objects.requireNonNullElse(maxLags, Text.worded("unitroot.usual-most-lags"));
        return lags.map(
                count -> Text.worded("core.setting.fixed"), rule -> Text.worded("core.lags.chosen-up-to", rule, most));
    }
}
