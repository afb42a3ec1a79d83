package org.fracstudy.study.data;

import java.util.List;
import org.fracstudy.input.DataTable;
import org.fracstudy.study.data.Dataset.Column;
import org.fracstudy.study.expression.DatedSeries;
import org.fracstudy.work.Cache;

/** The checked tables of a dataset. A table parses a column each time it is asked, so each is asked once. */
final class DatasetTables {
    private final List<DataTable> parts;
    private final Cache<Column, DatedSeries> parsed = new Cache<>();

    DatasetTables(List<DataTable> parts) {
        this.parts = parts;
    }

    DataTable get(int part) {
        return parts.get(part);
    }

    /** A column on every date of its table, with NaN where it has no value. */
    DatedSeries whole(Column column) {
        DataTable table = get(column.part());
        return parsed.get(column, () -> new DatedSeries(table.frequency(), table.days(), table.column(column.name())));
    }
}
