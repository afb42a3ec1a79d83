package org.fracstudy.study.data;

import java.util.List;
import java.util.Set;
import org.fracstudy.input.Assumption;

/** The table of one part of a dataset: as read from its file, or as an output folder kept it. */
interface PartTable {
    boolean has(String column);

    List<String> names();

    int rows();

    /** What reading it assumed, as the terminal may show it. A stored table is read without a guess. */
    default List<Assumption> assumptions() {
        return List.of();
    }

    /** The names that give one value a year, in a table of years by months or quarters. */
    List<String> yearlyNames();

    /**
     * Checks some columns, and takes them.
     *
     * @param asked further names of which the study must know whether the table has them
     */
    UsedTable use(Set<String> columns, Set<String> asked);
}
