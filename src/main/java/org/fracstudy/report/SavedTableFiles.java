package org.fracstudy.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.SavedTable;
import org.fracstudy.study.Results;
import org.fracstudy.study.Slugs;
import org.fracstudy.study.files.Csv;

/** Writes what analyses save for other programs, into the folder {@code estimates}. */
final class SavedTableFiles {
    private SavedTableFiles() {}

    static Map<String, byte[]> of(Results results) {
        Set<String> withheld = results.study().unshared().stream()
                .map(dataset -> dataset.named().id())
                .collect(Collectors.toSet());
        var byPath = new LinkedHashMap<String, SavedTable>();
        var slugs = new Slugs();
        for (Findings<?> findings : results.findings()) {
            for (Run<?> run : findings.runs()) {
                List<SavedTable> tables = run.savedTables();
                String dataset = run.sample().dataset().id();
                String stem = tables.isEmpty()
                        ? ""
                        : slugs.unique(findings.id() + " " + dataset + " "
                                + run.sample().period().id());
                tables.stream()
                        .filter(table -> !table.revealsData() || !withheld.contains(dataset))
                        .forEach(table -> byPath.put("estimates/" + stem + "-" + table.name() + ".csv", table));
            }
        }
        return byPath.entrySet().parallelStream()
                .collect(Collectors.toMap(Map.Entry::getKey, each -> bytes(each.getValue())));
    }

    private static byte[] bytes(SavedTable table) {
        var csv = new Csv();
        csv.row(table.header());
        double[] row = new double[table.columns().length];
        for (int t = 0; t < table.columns()[0].length; t++) {
            for (int j = 0; j < row.length; j++) {
                row[j] = table.columns()[j][t];
            }
            csv.row(List.of(table.label().apply(t)), row);
        }
        return csv.bytes();
    }
}
