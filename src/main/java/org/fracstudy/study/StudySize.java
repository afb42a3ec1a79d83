package org.fracstudy.study;

import java.util.Locale;
import org.fracstudy.InputException;
import org.fracstudy.input.Limits;
import org.fracstudy.study.data.PreparedSample;

/** Bounds on what one run takes, which are checked before anything is estimated. They hold for 512 MiB, and grow with the heap. */
public final class StudySize {
    static final int ROWS = 100_000;
    /** The memory that a model takes for each row grows with the square of its series. More than these are a panel. */
    private static final int LARGEST_SYSTEM = 5;

    /** Each takes about ten cells of a table, and each cell 6 KiB while the PDF is laid out. */
    static final int ANALYSES = 4000;

    /** As many fit in results.csv when nothing is typeset. */
    static final int UNPRINTED_ANALYSES = 10_000;

    static final int VALUES = 5_000_000;

    private static final String FEWER = "Choose fewer series with --series, `where` or `ticker`";

    private static final String SERIES = "series, counting each once for every analysis and period";

    private final int mostAnalyses;
    private long analyses;
    private long values;

    /** For a study that may be typeset. */
    public StudySize() {
        this(ANALYSES);
    }

    StudySize(int mostAnalyses) {
        this.mostAnalyses = mostAnalyses;
    }

    /** Refuses a study whose results fit in memory, but whose report would not. */
    public static void requireRoomForReport(Study study) {
        long series = study.samples().stream()
                .flatMap(each -> each.uses().stream())
                .mapToLong(use -> use.series().size())
                .sum();
        require("A report", series, ANALYSES, SERIES, "Write only the results, with --format csv. " + FEWER);
    }

    /** Counts some more analyses of one series in one period, and the values that their series have. */
    public void add(String source, long moreAnalyses, long moreValues) {
        analyses += moreAnalyses;
        values += moreValues;
        require(source, analyses, mostAnalyses, SERIES, FEWER);
        require(source, values, VALUES, "values", FEWER);
    }

    static void requireRows(PreparedSample prepared) {
        int series = together(prepared);
        require(
                prepared.sample().label(),
                prepared.sample().size(),
                4 * ROWS / (series * series),
                series > 2 ? "rows in a sample with " + series + " series or more in one model" : "rows in a sample",
                "Choose shorter `periods`");
    }

    private static int together(PreparedSample prepared) {
        int most = prepared.uses().stream()
                .filter(use -> !use.readsResults() && !use.analysis().equals("plot"))
                .mapToInt(use -> use.series().size())
                .max()
                .orElse(0);
        return Math.max(2, Math.min(LARGEST_SYSTEM, most));
    }

    /** The most threads that may work at once. Each needs memory in proportion to the rows, and the heap has room for one and a half at the limit. */
    static int threads(Study study) {
        long load = study.samples().stream()
                .mapToLong(each -> (long) each.sample().size() * together(each) * together(each))
                .max()
                .orElse(0);
        return (int) Math.min(Workers.MOST, Math.max(1, 6 * ROWS * Limits.heaps() / Math.max(1, load)));
    }

    private static void require(String source, long amount, int limit, String unit, String cure) {
        if (amount > limit * Limits.heaps()) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s takes the run over its limit of %,d %s. %s, or give Java more memory: the limit is %,d for each 512 MiB, and JAVA_TOOL_OPTIONS=-Xmx4g gives eight times that.",
                    source,
                    limit * Limits.heaps(),
                    unit,
                    cure,
                    limit));
        }
    }
}
