package org.fracstudy.study.data;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fracstudy.study.expression.DatedSeries;

/** What a study uses of each part of a dataset. */
public final class DatasetTables {
    /** A formula may reach these prices under their headers, and {@link JoinedColumns#flatness} must still find them. */
    private static final List<String> RANGE = List.of("high", "low");

    private final List<UsedTable> parts;

    DatasetTables(Dataset dataset, Set<Dataset.Column> inUse) {
        // A name that two parts have means neither, so each part is asked for the names in use in any.
        var asked = new HashSet<>(RANGE);
        var byPart = new HashMap<Integer, Set<String>>();
        for (Dataset.Column column : inUse) {
            asked.add(column.name());
            byPart.computeIfAbsent(column.part(), part -> new LinkedHashSet<>()).add(column.name());
        }
        parts = IntStream.range(0, dataset.parts().size())
                .mapToObj(part -> dataset.parts().get(part).table().use(byPart.getOrDefault(part, Set.of()), asked))
                .toList();
    }

    UsedTable get(int part) {
        return parts.get(part);
    }

    /** A column on every date of its table, with NaN where it has no value. */
    DatedSeries whole(Dataset.Column column) {
        UsedTable table = get(column.part());
        return new DatedSeries(table.frequency, table.days, table.column(column.name()));
    }
}
