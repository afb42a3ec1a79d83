package org.fracstudy.input.cells;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** The sheets of a workbook. Its methods report damage with an {@link IOException} or any unchecked exception. */
public interface Workbook extends Closeable {
    List<String> names();

    boolean isVisible(int sheet);

    /** The cells of a sheet below some rows, under the name that messages give it. */
    Grid grid(int sheet, String name, int skip) throws IOException;
}
