package org.fracstudy.analysis.core;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.work.Cache;

/** One dataset in one period: series of equal length with no missing values. Callers must not change its arrays. */
public final class Sample {
    /**
     * A key of results.csv, and what a report calls it.
     *
     * @param measure whether its file tells it from its other tables by what it measures
     */
    public record Named(String id, String label, boolean measure) {
        public Named(String id, String label) {
            this(id, label, false);
        }
    }

    /** One series, with what a report calls it and the formula that makes it. */
    public record Series(String label, String formula, double[] values) {
        public Series(String label, double[] values) {
            this(label, "", values);
        }
    }

    private final Named dataset;
    private final Named period;
    private final String label;
    private final Timeline timeline;
    private final Map<String, Series> series;
    /** Made once, since every cell of a report refers to them all. */
    private final Map<String, String> labels;

    private final Inference inference;
    private final Cache<List<?>, Object> shared = new Cache<>();

    public Sample(Named dataset, Named period, String label, Timeline timeline, Map<String, Series> series) {
        this(dataset, period, label, timeline, series, Inference.DEFAULT);
    }

    public Sample(
            Named dataset,
            Named period,
            String label,
            Timeline timeline,
            Map<String, Series> series,
            Inference inference) {
        this.inference = inference;
        this.dataset = dataset;
        this.period = period;
        this.label = label;
        this.timeline = timeline;
        this.series = series;
        var names = new LinkedHashMap<String, String>();
        series.forEach((name, each) -> names.put(name, each.label()));
        labels = Collections.unmodifiableMap(names);
    }

    public Named dataset() {
        return dataset;
    }

    public Named period() {
        return period;
    }

    /** The dataset, with the period if it has several. */
    public String label() {
        return label;
    }

    public Timeline timeline() {
        return timeline;
    }

    public Inference inference() {
        return inference;
    }

    public int size() {
        return timeline.days().length;
    }

    public double[] values(SeriesName name) {
        return series(name).values();
    }

    /** The series as columns. */
    public double[][] values(List<SeriesName> names) {
        return names.stream().map(this::values).toArray(double[][]::new);
    }

    public String labelOf(SeriesName name) {
        return series(name).label();
    }

    /** Some rows as a sample of their own, which shares no work with this one. */
    public Sample rows(int from, int to) {
        var columns = new LinkedHashMap<String, Series>();
        series.forEach((name, each) -> columns.put(
                name, new Series(each.label(), each.formula(), Arrays.copyOfRange(each.values(), from, to))));
        return new Sample(
                dataset,
                period,
                label,
                new Timeline(Arrays.copyOfRange(timeline.days(), from, to), timeline.unit()),
                columns,
                inference);
    }

    /** Every series, by name. */
    public Map<String, Series> series() {
        return Collections.unmodifiableMap(series);
    }

    /** The label of each series, by name. */
    public Map<String, String> labels() {
        return labels;
    }

    /** The label as the header of a column. */
    public Text titleOf(SeriesName name) {
        return Text.plain(labelOf(name));
    }

    /** What an axis calls some series. It says so if they are logarithms, unless their labels do. */
    public String axisOf(List<SeriesName> names) {
        String labels = names.size() <= 2 ? labelsOf(names).toString() : "Value";
        List<String> formulas =
                names.stream().map(name -> series(name).formula()).toList();
        if (labels.matches("(?is).*\\b(log|ln).*")
                || !formulas.stream().allMatch(formula -> formula.contains("log("))) {
            return labels;
        }
        // The size of a change is no change.
        if (formulas.stream().anyMatch(formula -> formula.matches(".*(abs\\(|volatility\\)|\\^).*"))) {
            return labels + " (from logs)";
        }
        if (formulas.stream().allMatch(formula -> formula.matches(".*\\bdiff\\(log\\(.*"))) {
            return labels + " (log change)";
        }
        return labels
                + (formulas.stream().allMatch(formula -> formula.lastIndexOf("log(") == 0) ? " (log)" : " (from logs)");
    }

    /** The labels as a sentence lists them. */
    public Text labelsOf(List<SeriesName> names) {
        return Text.list(names.stream().map(this::labelOf).toList(), "and");
    }

    private Series series(SeriesName name) {
        return Objects.requireNonNull(series.get(name.name()), name.name());
    }

    /**
     * Shares work between the analyses of this sample. The key, typically a list, must hold all that the work depends
     * on.  The work may fork.
     */
    public <T> T shared(Class<T> type, Object key, Supplier<T> work) {
        return type.cast(shared.getWithoutWaiting(List.of(type, key), work::get));
    }

    /** Frees the shared work, once every analysis has run. */
    public void release() {
        shared.clear();
    }
}
