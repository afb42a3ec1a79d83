package org.fracstudy.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.Sheet;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.study.Results;
import org.fracstudy.study.Slugs;
import org.fracstudy.study.data.PreparedDataset;
import org.fracstudy.study.files.Csv;

/** Writes what analyses save for other programs, into the folder {@code estimates}. */
final class SheetFiles {
    private SheetFiles() {}

    static Map<String, byte[]> of(Results results) {
        Set<String> withheld = results.study().datasets().stream()
                .map(PreparedDataset::dataset)
                .filter(dataset -> !dataset.config().share())
                .map(dataset -> dataset.named().id())
                .collect(Collectors.toSet());
        var byPath = new LinkedHashMap<String, Sheet>();
        var slugs = new Slugs();
        for (Findings<?> findings : results.findings()) {
            for (Run<?> run : findings.runs()) {
                List<Sheet> sheets = run.sheets();
                String dataset = run.sample().dataset().id();
                String stem = sheets.isEmpty()
                        ? ""
                        : slugs.unique(findings.id() + " " + dataset + " "
                                + run.sample().period().id());
                sheets.stream()
                        .filter(sheet -> !sheet.revealsData() || !withheld.contains(dataset))
                        .forEach(sheet -> byPath.put("estimates/" + stem + "-" + sheet.name() + ".csv", sheet));
            }
        }
        return byPath.entrySet().parallelStream()
                .collect(Collectors.toMap(Map.Entry::getKey, each -> bytes(each.getValue())));
    }

    private static byte[] bytes(Sheet sheet) {
        var csv = new Csv();
        csv.row(sheet.header());
        for (int t = 0; t < sheet.labels().size(); t++) {
            var row = new ArrayList<>(List.of(sheet.labels().get(t)));
            for (double[] column : sheet.columns()) {
                row.add(Numbers.exact(column[t]));
            }
            csv.row(row);
        }
        return csv.bytes();
    }
}
