package org.fracstudy.analysis.core;

import java.util.function.Function;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.option.ConfigNames;

/**
 * One way in which the cells of a series can differ, such as the bandwidth or the rank.
 *
 * @param name what templates call it, in a cell's {@code settings}
 * @param spelling how the spec column of results.csv shows a value
 */
public record Setting<T>(String name, Class<T> type, Function<T, String> spelling) {
    /** The name of the config's entry, which may be empty. */
    public static final Setting<String> ENTRY = bare("entry", String.class);

    /** The analysis from which a comparison took a cell. */
    public static final Setting<String> ANALYSIS = bare("analysis", String.class);

    /** A setting that shows as its value alone, such as "trend". */
    public static <T> Setting<T> bare(String name, Class<T> type) {
        return new Setting<>(name, type, Setting::spell);
    }

    /** A setting that shows as "r=1", for the symbol r. */
    public static <T> Setting<T> withSymbol(String name, Class<T> type, String symbol) {
        return new Setting<>(name, type, value -> symbol + "=" + spell(value));
    }

    /** A value as a config spells it. */
    public static String spell(Object value) {
        if (value instanceof ValueOrRule<?, ?> option) {
            return option.map(Setting::spell, Setting::spell);
        }
        if (value instanceof Double number) {
            return Numbers.exact(number);
        }
        return value instanceof Enum<?> choice ? ConfigNames.of(choice) : value.toString();
    }

    /** The spec with this one setting. */
    public Spec is(T value) {
        return Spec.of(name, value, spelling.apply(value));
    }
}
