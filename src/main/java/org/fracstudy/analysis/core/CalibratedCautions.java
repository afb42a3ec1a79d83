package org.fracstudy.analysis.core;

import java.util.List;

/** The cautions of a cell that concern its calibrated values alone, which a table of the published ones leaves out. */
public record CalibratedCautions(List<String> clauses) {
    public static List<String> of(Cell cell) {
        return cell.kept(CalibratedCautions.class)
                .map(CalibratedCautions::clauses)
                .orElse(List.of());
    }
}
