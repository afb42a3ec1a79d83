package org.fracstudy.analysis.cycles;

import org.fracstudy.analysis.core.Setting;
import org.fracstudy.analysis.core.Spec;

/** Models that differ only in their errors and in the details of their trend. */
enum ModelFamily {
    ONE_POLE("One pole"),
    ONE_POLE_BREAK("One pole, break"),
    TWO_POLES("Two poles"),
    TWO_POLES_BREAK("Two poles, break");

    private static final Setting<ModelFamily> SETTING = Setting.bare("family", ModelFamily.class);

    final String label;

    ModelFamily(String label) {
        this.label = label;
    }

    Spec spec() {
        return SETTING.is(this);
    }
}
