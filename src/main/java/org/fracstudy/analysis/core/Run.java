package org.fracstudy.analysis.core;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one config entry found in one sample.
 *
 * @param name the entry's name, which may be empty
 * @param options the entry's options after overrides
 * @param failure why the analysis stopped; it keeps any cells that were complete by then
 * @param errors the programming errors behind any failures
 */
public record Run<O extends Record>(
        Analysis<O> analysis,
        String name,
        Sample sample,
        O options,
        List<Cell> cells,
        @Nullable String failure,
        List<ProgramError> errors) {
    public boolean ok() {
        return failure == null;
    }

    public Cell cell(SeriesName series, Spec spec) {
        return find(series.name(), spec);
    }

    public Cell cell(SeriesName series) {
        return cell(series, Spec.NONE);
    }

    public Cell cell() {
        return cell(Spec.NONE);
    }

    public Cell cell(Spec spec) {
        return find("", spec);
    }

    /** The spec column of results.csv: the entry's name, then the cell's own spec. */
    public String specOf(Cell cell) {
        return named(cell.spec()).toString();
    }

    /** A spec after the entry's name. */
    public Spec named(Spec spec) {
        return Setting.ENTRY.is(name).and(spec);
    }

    private Cell find(String series, Spec spec) {
        return cells.stream()
                .filter(cell -> cell.series().equals(series) && cell.spec().equals(spec))
                .findFirst()
                .orElseGet(() -> new Cell(
                        series, spec, analysis.statistics(), failure == null ? "it was not estimated" : failure));
    }

    public List<SavedTable> savedTables() {
        return ok() ? analysis.savedTables(this) : List.of();
    }

    List<Contribution<?>> contributions() {
        return analysis.contributions(this);
    }
}
