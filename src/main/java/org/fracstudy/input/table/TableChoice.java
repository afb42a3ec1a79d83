package org.fracstudy.input.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fracstudy.InputException;
import org.fracstudy.input.Assumption;
import org.fracstudy.input.Limits;
import org.fracstudy.input.ReadKey;
import org.fracstudy.input.ReadOptions;
import org.fracstudy.input.cells.Delimited;
import org.fracstudy.input.cells.Grid;
import org.fracstudy.input.cells.RawFile;
import org.fracstudy.input.cells.Workbook;
import org.fracstudy.input.table.FoundTable.Worth;
import org.fracstudy.input.text.CellText;

/**
 * The table of a file that is read.
 *
 * @param unread a warning if there is another that could as well have been
 */
public record TableChoice(FoundTable table, List<String> unread) {
    /** Once so many cells have been read and a table is found, no further sheet is searched for a better one. */
    private static final int ENOUGH_CELLS = Limits.CELLS / 4;

    private static final Pattern CONTENTS =
            Pattern.compile("(?i)(table of )?contents?|index|toc|summary|notes?|read ?me|meta "
                    + "?data|info(rmation)?|cover|inhalt|sommaire");

    public static TableChoice of(RawFile file, ReadOptions options, List<Assumption> assumptions) {
        List<FoundTable> tables = file.isWorkbook()
                ? inWorkbook(file, options, assumptions)
                : inGrid(file.grid(options, assumptions), options, assumptions);
        Integer chosen = options.table();
        if (chosen != null) {
            if (chosen < 1 || chosen > tables.size()) {
                throw tables.get(0)
                        .block()
                        .grid()
                        .error("`table` is " + chosen + ", but it holds " + CellText.count(tables.size(), "table")
                                + ": "
                                + CellText.list(tables.stream()
                                        .map(FoundTable::describe)
                                        .toList()) + ".");
            }
            return new TableChoice(tables.get(chosen - 1), List.of());
        }
        Worth worth = worth(tables);
        int[] best = IntStream.range(0, tables.size())
                .filter(i -> tables.get(i).worth() == worth)
                .toArray();
        if (tables.size() > 1) {
            assumptions.add(new Assumption(
                    "Table " + (best[0] + 1) + " of " + tables.size() + " is read, on "
                            + tables.get(best[0]).describe(),
                    ReadKey.TABLE));
        }
        return new TableChoice(
                tables.get(best[0]),
                best.length == 1
                        ? List.of()
                        : List.of("Another table like the one read, on "
                                + tables.get(best[1]).describe() + ", is left out (`table`)."));
    }

    private static Worth worth(List<FoundTable> tables) {
        return tables.stream()
                .map(FoundTable::worth)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** The tables of a grid, of which there is at least one. */
    private static List<FoundTable> inGrid(Grid grid, ReadOptions options, List<Assumption> assumptions) {
        List<FoundTable> tables = find(grid, options);
        Grid unwrapped = tables.isEmpty() ? Delimited.unwrap(grid, options, assumptions) : null;
        tables = unwrapped == null ? tables : find(unwrapped, options);
        if (tables.isEmpty()) {
            throw grid.error("no rows of numbers were found"
                    + (grid.rows() == 0 ? "" : ". It begins " + CellText.quote(String.join(" ", grid.row(0))))
                    + ". If the download failed, repeat it; otherwise set "
                    + (grid.dialect == null ? "`sheet`." : "`separator` or `encoding`."));
        }
        return tables;
    }

    private static List<FoundTable> find(Grid grid, ReadOptions options) {
        List<WideTable> wide = WideTable.find(grid, options);
        return wide.isEmpty() ? List.copyOf(TableRegion.find(grid, options)) : List.copyOf(wide);
    }

    private static List<FoundTable> inWorkbook(RawFile file, ReadOptions options, List<Assumption> assumptions) {
        try (Workbook workbook = file.workbook()) {
            return inBestSheet(file.name(), workbook, options, assumptions);
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The libraries report damage with exceptions of many kinds.
            throw file.damaged();
        }
    }

    /** The tables of the chosen sheet, or else of the first with prices, with dates, or with numbers. */
    private static List<FoundTable> inBestSheet(
            String file, Workbook workbook, ReadOptions options, List<Assumption> assumptions) throws IOException {
        List<String> names = workbook.names();
        String chosen = options.sheet();
        List<FoundTable> best = List.of();
        Worth bestWorth = Worth.CONTENTS;
        String bestName = "";
        InputException refusal = null;
        int cells = 0;
        for (int sheet : chosen == null
                ? IntStream.range(0, names.size()).filter(workbook::isVisible).toArray()
                : new int[] {named(file, names, chosen)}) {
            if (bestWorth == Worth.PRICES || (cells > ENOUGH_CELLS && !best.isEmpty())) {
                break;
            }
            String name = names.get(sheet);
            Grid grid = workbook.grid(
                    sheet, names.size() == 1 ? file : file + ", sheet " + CellText.quote(name), options.skipLines());
            cells += grid.cells();
            try {
                List<FoundTable> tables = inGrid(grid, options, new ArrayList<>());
                Worth worth = listsContents(name, tables) ? Worth.CONTENTS : worth(tables);
                if (best.isEmpty() || worth.compareTo(bestWorth) > 0) {
                    best = tables;
                    bestWorth = worth;
                    bestName = name;
                }
            } catch (InputException e) {
                refusal = refusal == null ? e : refusal;
            }
        }
        if (best.isEmpty()) {
            throw refusal == null
                    ? new InputException(file + " has no visible sheet. Name one with `sheet`.")
                    : refusal;
        }
        if (chosen == null && names.size() > 1) {
            assumptions.add(new Assumption(
                            "Sheet " + CellText.quote(bestName) + " is read, of " + CellText.list(names), ReadKey.SHEET)
                    .publishedAs("Sheet " + CellText.quote(bestName) + " is read, of " + names.size()));
        }
        return best;
    }

    /** A sheet called "Index" may also hold a price index, but then its rows have no labels. */
    private static boolean listsContents(String sheet, List<FoundTable> tables) {
        return CONTENTS.matcher(sheet.strip()).matches()
                && tables.stream()
                        .allMatch(table -> table instanceof TableRegion region
                                && region.hasLabels()
                                && region.worth() != Worth.PRICES);
    }

    private static int named(String file, List<String> names, String name) {
        for (int sheet = 0; sheet < names.size(); sheet++) {
            if (names.get(sheet).trim().equalsIgnoreCase(name.trim())) {
                return sheet;
            }
        }
        int number = CellText.wholeNumber(name);
        if (number < 1 || number > names.size()) {
            throw new InputException(file + " has no sheet " + CellText.quote(name) + ". Set `sheet` to one of "
                    + CellText.list(names) + ".");
        }
        return number - 1;
    }
}
