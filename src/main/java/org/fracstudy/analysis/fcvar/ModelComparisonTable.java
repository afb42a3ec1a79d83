package org.fracstudy.analysis.fcvar;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Setting;
import org.fracstudy.analysis.core.Spec;
import org.fracstudy.analysis.exhibit.Table;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;

/** The table of {@code fcvar-comparison}: a column for each model of one sample, or else a row for each. */
record ModelComparisonTable(Findings<FcvarComparisonAnalysis.Options> findings) {
    private static final Text CAPTION = Text.of("FCVAR models compared");
    private static final int MOST_COLUMNS = 7;

    Table build() {
        List<Cell> cells =
                findings.runs().stream().flatMap(run -> run.cells().stream()).toList();
        TableBuilder table = findings.runs().size() == 1
                        && cells.size() <= MOST_COLUMNS
                        && cells.stream().anyMatch(Cell::ok)
                ? columns(cells)
                : rows();
        cells.stream()
                .filter(Cell::ok)
                .collect(Collectors.groupingBy(
                        cell -> cell.words("model"),
                        LinkedHashMap::new,
                        Collectors.mapping(
                                cell -> "“" + name(cell.spec()) + "”", Collectors.toCollection(LinkedHashSet::new))))
                .forEach((model, names) ->
                        table.note("fcvar.comparison.models", Text.list(List.copyOf(names), "and"), Text.of(model)));
        table.note("fcvar.comparison.tests");
        table.note("fcvar.model.widened");
        if (cells.stream().anyMatch(FullBootstraps::addsToCalibration)) {
            table.note("fcvar.comparison.bootstrap");
        }
        return TestCells.note(table, findings).build();
    }

    private static String name(Spec model) {
        String entry = model.get(Setting.ENTRY).orElseThrow();
        return entry.isEmpty() ? "unnamed" : entry.replace('-', ' ');
    }

    private TableBuilder rows() {
        return findings.table("", CAPTION, (run, rows) -> {
            for (Cell cell : run.cells()) {
                var row = rows.get()
                        .stub("Model", name(cell.spec()))
                        .put("Imposes", TableEntry.words(cell.words("imposes")));
                orders(cell).forEach(row::put);
                fit(cell).forEach(row::put);
            }
        });
    }

    private TableBuilder columns(List<Cell> cells) {
        var table = new TableBuilder(
                findings.id(),
                Text.of(
                        "%s (%s)",
                        findings.titled(CAPTION),
                        findings.runs().get(0).sample().label()));
        panel(table, "Memory", cells, cell -> titled(orders(cell)));
        panel(table, "Long-run relation", cells, cell -> {
            Map<Text, TableEntry> entries = coefficients(cell, "beta", ".1");
            entries.put(Text.of("$\\rho$, constant"), cell.ok() ? Entries.estimate(cell, "rho.1") : TableEntry.BLANK);
            return entries;
        });
        panel(table, "Adjustment", cells, cell -> coefficients(cell, "alpha", ".1"));
        panel(table, "Level", cells, cell -> coefficients(cell, "mu", ""));
        panel(table, "Constant", cells, cell -> coefficients(cell, "xi", ""));
        panel(table, "Fit and test", cells, cell -> titled(fit(cell)));
        cells.stream()
                .filter(cell -> !cell.words("imposes").isEmpty())
                .forEach(cell ->
                        table.note("fcvar.comparison.imposes", name(cell.spec()), Text.of(cell.words("imposes"))));
        return table.note("fcvar.comparison.errors");
    }

    private static void panel(
            TableBuilder table, String title, List<Cell> cells, Function<Cell, Map<Text, TableEntry>> entries) {
        List<Map<Text, TableEntry>> columns = cells.stream().map(entries).toList();
        columns.stream()
                .flatMap(column -> column.entrySet().stream())
                .filter(each -> !each.getValue().equals(TableEntry.BLANK))
                .map(Map.Entry::getKey)
                .distinct()
                .forEach(stub -> {
                    var row = table.row(Text.plain(title)).stub("", stub);
                    IntStream.range(0, cells.size())
                            .forEach(i -> row.put(
                                    Text.plain(name(cells.get(i).spec())),
                                    columns.get(i).getOrDefault(stub, TableEntry.BLANK)));
                });
    }

    private static Map<Text, TableEntry> titled(Map<String, TableEntry> entries) {
        var titled = new LinkedHashMap<Text, TableEntry>();
        entries.forEach((pattern, entry) -> titled.put(Text.of(pattern), entry));
        return titled;
    }

    private static Map<String, TableEntry> orders(Cell cell) {
        var entries = new LinkedHashMap<String, TableEntry>();
        entries.put("$d$", Entries.flagged(cell, Entries.estimate(cell, "d")));
        entries.put("$b$", Entries.estimate(cell, "b"));
        entries.put("$d - b$", Entries.estimate(cell, "d-b"));
        return entries;
    }

    private static Map<Text, TableEntry> coefficients(Cell cell, String symbol, String ending) {
        var entries = new LinkedHashMap<Text, TableEntry>();
        for (int i = 1; !cell.words("series." + i).isEmpty(); i++) {
            entries.put(
                    Text.of("$\\" + symbol + "$, %s", cell.words("series." + i)),
                    Entries.estimate(cell, symbol + "." + i + ending));
        }
        return entries;
    }

    private static Map<String, TableEntry> fit(Cell cell) {
        var entries = new LinkedHashMap<String, TableEntry>();
        entries.put("$T$", Entries.value(cell, "n", Style.COUNT));
        entries.put("$\\ln L$", Entries.value(cell, "loglik"));
        entries.put("Against", TableEntry.words("%s", cell.words("against").replace('-', ' ')));
        if (cell.has("lr")) {
            entries.put("LR", Entries.test(cell, "lr", "lr.p"));
            entries.put("df", Entries.value(cell, "lr.df", Style.COUNT));
            entries.put("$p$", Entries.value(cell, "lr.p"));
        }
        if (FullBootstraps.addsToCalibration(cell)) {
            entries.put("$p^*$", Entries.value(cell, "bootstrap.p"));
        }
        return entries;
    }
}
