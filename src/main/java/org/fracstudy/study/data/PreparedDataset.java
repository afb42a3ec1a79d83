package org.fracstudy.study.data;

import java.util.List;
import java.util.Map;

/**
 * The samples of one dataset.
 *
 * @param overviews for the analyses that read the results of several samples in a period: their labels, without rows
 * @param formulas the formula of each series in use
 * @param notes what reading the files assumed
 * @param dropped sentences on rows left out
 */
public record PreparedDataset(
        Dataset dataset,
        List<PreparedSample> samples,
        List<PreparedSample> overviews,
        Map<String, String> formulas,
        List<String> notes,
        List<String> dropped,
        DatasetTables tables) {
    /** The warnings of all samples. Overlapping periods share theirs. */
    public List<String> warnings() {
        return samples.stream()
                .flatMap(prepared -> prepared.warnings().stream())
                .distinct()
                .toList();
    }

    /** Whether all analyses of its period have this sample. */
    public boolean isAloneInPeriod(PreparedSample prepared) {
        String period = prepared.sample().period().id();
        return samples.stream()
                        .filter(each -> each.sample().period().id().equals(period))
                        .count()
                == 1;
    }
}
