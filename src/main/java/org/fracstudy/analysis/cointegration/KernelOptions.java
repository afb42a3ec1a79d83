package org.fracstudy.analysis.cointegration;

import org.fracstudy.analysis.core.Setting;
import org.fracstudy.analysis.core.Spec;
import org.fracstudy.analysis.core.ValueOrRule;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.cointegration.LongRunCovariance;
import org.fracstudy.method.cointegration.LongRunCovariance.Kernel;
import org.fracstudy.option.Option;

/** The estimator of a long-run covariance, as keys of a config. */
public record KernelOptions(
        @Option(doc = "The kernel of the long-run covariance.", fallback = "quadratic-spectral")
        Kernel kernel,

        @Option(
                doc = "The bandwidth b, so that lag j has the weight k(j/b), or the rule that chooses it.",
                fallback = "andrews",
                min = 0,
                max = 1_000_000)
        ValueOrRule<Double, Automatic> bandwidth) {
    private static final Setting<Object> BANDWIDTH = Setting.withSymbol("bandwidth", Object.class, "bandwidth");

    /** Rules for the bandwidth. */
    public enum Automatic {
        ANDREWS
    }

    public LongRunCovariance estimator() {
        var base = LongRunCovariance.withDefaults().with(kernel);
        return bandwidth.map(base::withBandwidth, rule -> base);
    }

    Spec spec() {
        return BANDWIDTH.is(bandwidth);
    }

    /** For a note: "the Bartlett kernel and Andrews’ bandwidth". */
    public Text words() {
        Text name = switch (kernel) {
            case QUADRATIC_SPECTRAL -> Text.worded("cointegration.smoothing.quadratic-spectral");
            case BARTLETT -> Text.worded("cointegration.smoothing.bartlett");
            case PARZEN -> Text.worded("cointegration.smoothing.parzen");
        };
        return Text.worded(
                "cointegration.smoothing.both",
                name,
                bandwidth.map(
                        b -> Text.worded("cointegration.smoothing.given-bandwidth", b),
                        rule -> Text.worded("cointegration.smoothing.automatic-bandwidth")));
    }
}
