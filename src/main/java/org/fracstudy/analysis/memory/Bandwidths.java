package org.fracstudy.analysis.memory;

import java.util.List;
import org.fracstudy.analysis.core.Setting;
import org.fracstudy.analysis.core.Spec;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.memory.Bandwidth;

/** Bandwidths as a config gives them: an exponent of T below 1, or a whole number of frequencies. */
public final class Bandwidths {
    /** The reference text of an option that lists bandwidths. */
    public static final String DOC =
            "Bandwidths m: a number below 1 is an exponent of T, and a whole number is m itself.";

    /** Such as "m=T^0.6" or "m=50". */
    public static final Setting<Double> SETTING =
            new Setting<>("bandwidth", Double.class, value -> (value < 1 ? "m=T^" : "m=") + Numbers.exact(value));

    static final List<Double> USUAL = List.of(0.5, 0.6);

    private Bandwidths() {}

    public static Bandwidth of(double value) {
        if (value >= 1 && value != Math.rint(value)) {
            throw new IllegalArgumentException("a bandwidth is an exponent such as 0.6, or a whole number such as 50");
        }
        return value < 1 ? Bandwidth.power(value) : Bandwidth.fixed((int) value);
    }

    public static List<Bandwidth> of(List<Double> values) {
        return values.stream().map(Bandwidths::of).toList();
    }

    public static Spec spec(double value) {
        return SETTING.is(value);
    }

    public static Text title(double value) {
        return Text.of(value < 1 ? "$m = T^{%s}$" : "$m = %s$", value);
    }
}
