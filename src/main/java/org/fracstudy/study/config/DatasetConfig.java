package org.fracstudy.study.config;

import java.util.List;
import java.util.Map;
import org.fracstudy.option.Option;
import org.jspecify.annotations.Nullable;

/** One entry under {@code datasets}. */
public record DatasetConfig(
        @Option(doc = "The one file.", inline = true) FileConfig single,

        @Option(
                doc = "In place of `file`, several files joined on their common dates. Each has a short name, "
                        + "and its columns are then `name.column`.",
                fallback = "{}")
        Map<String, FileConfig> files,

        @Option(
                doc = "Other files that hold the same data, each with its own keys for reading. If `file` is "
                        + "absent, the first that is found is read.",
                fallback = "[]")
        List<FileConfig> otherwise,

        @Option(doc = "What the report calls the dataset. By default, its name.") @Nullable
        String label,

        @Option(
                doc = "What the report calls each of its tickers or countries, by their names in the file.",
                fallback = "{}")
        Map<String, String> labels,

        @Option(doc = "Who publishes the data, and where to get it.") @Nullable
        String source,

        @Option(
                doc = "Sentences that close the study's abstract if this dataset is read.",
                fallback = "''",
                name = "abstract")
        String synopsis,

        @Option(doc = "Whether the study goes on, and says so, when a file is absent.", fallback = "false")
        boolean optional,

        @Option(
                doc = "Optional datasets, listed earlier, that this one stands in for. It is read only when "
                        + "all of them are absent, and the report says so.",
                fallback = "[]")
        List<String> insteadOf,

        @Option(
                doc =
                        "Whether the output folder may carry the data. If not, it has no copy, no extremes and no forecasts, "
                                + "and plots against time show means of many rows.",
                fallback = "true")
        boolean share,

        @Option(
                doc = "Joins the tickers of the file, or the files that a pattern matches, into one dataset. "
                        + "Its columns are then `ticker.column`.",
                fallback = "false")
        boolean join,

        @Option(
                doc = "A sample gets no estimates when high equals low in more than this fraction of its rows.",
                fallback = "0.1",
                min = 0,
                max = 1)
        double maxFlatShare,

        @Option(
                doc = "Series for this dataset alone. They replace the study's series of the same names.",
                fallback = "{}")
        Map<String, String> series,

        @Option(doc = "Periods for this dataset, in place of the study's.", fallback = "{}")
        Map<String, PeriodConfig> periods) {
    public DatasetConfig {
        if ((single.file() == null) == files.isEmpty()) {
            throw new IllegalArgumentException("give either 'file' or 'files'");
        }
        if (!otherwise.isEmpty() && !files.isEmpty()) {
            throw new IllegalArgumentException("'otherwise' goes with 'file', and not with 'files'. Remove it");
        }
        if (single.sha256() != null && otherwise.stream().anyMatch(each -> each.sha256() == null)) {
            throw new IllegalArgumentException(
                    "'sha256' admits only a known file, so each item of 'otherwise' needs its own");
        }
        if (otherwise.stream().anyMatch(each -> each.file() == null)) {
            throw new IllegalArgumentException("each item of 'otherwise' needs the key 'file'");
        }
        files.forEach((name, each) -> {
            if (each.file() == null) {
                throw new IllegalArgumentException("'" + name + "' needs the key 'file'");
            }
        });
    }
}
