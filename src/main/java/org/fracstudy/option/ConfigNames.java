package org.fracstudy.option;

import java.util.Locale;

/** How a config, and so results.csv, spells a choice. */
public final class ConfigNames {
    private ConfigNames() {}

    /** RESTRICTED_CONSTANT is "restricted-constant". */
    public static String of(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
