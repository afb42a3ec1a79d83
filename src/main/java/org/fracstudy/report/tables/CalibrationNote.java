package org.fracstudy.report.tables;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fracstudy.analysis.exhibit.Text;

/** Says which of a table's marks, or of its intervals, are calibrated, since a reader could not work those out from the rest. */
final class CalibrationNote {
    private final String ofAll;
    private final String ofSome;
    private final Set<Text> calibrated = new LinkedHashSet<>();
    private final Set<Text> others = new LinkedHashSet<>();

    /** With the keys of its words. */
    CalibrationNote(String ofAll, String ofSome) {
        this.ofAll = ofAll;
        this.ofSome = ofSome;
    }

    /** For one entry, by the name of its row or column. */
    void add(Text name, boolean isCalibrated) {
        (isCalibrated ? calibrated : others).add(name);
    }

    Optional<Text> text() {
        return calibrated.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        others.isEmpty()
                                ? Text.worded(ofAll)
                                : Text.worded(ofSome, Text.list(List.copyOf(calibrated), "and")));
    }
}
