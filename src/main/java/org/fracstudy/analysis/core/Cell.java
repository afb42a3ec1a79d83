package org.fracstudy.analysis.core;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fracstudy.EstimationException;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.PValue;
import org.fracstudy.inference.Replicates;
import org.fracstudy.inference.TestResult;
import org.fracstudy.inference.Withheld;
import org.fracstudy.words.Words;
import org.jspecify.annotations.Nullable;

/**
 * One estimate or test: its statistics, each a row of results.csv, or the reason why it failed.
 *
 * <p>Beside a statistic x, "x.se" is its standard error, and "x.bound" says that the true value lies below (−1) or
 * above (1) the one given. "x.calibrated" is a p-value, standard error, limit or choice that holds its size where x may
 * not. Tables, stars and verdicts follow it wherever it exists. "x.withheld" says that x may not hold its size and
 * nothing better could be had, so that no verdict rests on it.
 */
public final class Cell {
    /** The level of every verdict in words. */
    public static final double LEVEL = 0.05;

    public static final String CALIBRATED = ".calibrated";

    public static final String WITHHELD = ".withheld";

    /** The ending of a standard error that allows for heteroskedasticity. */
    public static final String ROBUST = ".robust-se";

    /** The key of the note that a shift of a series would move a result. */
    public static final String ORIGIN = "core.depends-on.origin";

    /** The key of the note that a change of unit would move a result. */
    public static final String UNITS = "core.depends-on.units";

    private final String series;
    private final Spec spec;
    private final Map<String, Double> values = new LinkedHashMap<>();
    private final Map<String, double[]> curves = new LinkedHashMap<>();
    private final Map<String, String> words = new LinkedHashMap<>();
    private final Map<Class<?>, Object> kept = new HashMap<>();
    private final Map<String, Withheld> withheld = new HashMap<>();
    private final Set<String> cautions = new LinkedHashSet<>();
    private final Set<Text> notes = new LinkedHashSet<>();
    private final Set<String> unreliable = new LinkedHashSet<>();
    private final Statistics declared;
    private final @Nullable Bootstrap bootstrap;
    private final @Nullable String failure;
    private String errors = ROBUST;
    private boolean estimate;

    Cell(String series, Spec spec, Statistics declared, String failure) {
        this(series, spec, declared, null, failure);
    }

    private Cell(
            String series, Spec spec, Statistics declared, @Nullable Bootstrap bootstrap, @Nullable String failure) {
        this.bootstrap = bootstrap;
        this.declared = declared;
        this.series = series;
        this.spec = spec;
        this.failure = failure;
    }

    /** A cell for an analysis's own use. Only an EstimationException fails it: anything else is thrown on. */
    public static Cell unpublished(Statistics declared, Consumer<Cell> work) {
        return filled("", Spec.NONE, declared, null, work);
    }

    static Cell filled(
            String series, Spec spec, Statistics declared, @Nullable Bootstrap bootstrap, Consumer<Cell> work) {
        var cell = new Cell(series, spec, declared, bootstrap, null);
        try {
            work.accept(cell);
            return cell;
        } catch (EstimationException e) {
            return new Cell(series, spec, declared, e.getMessage());
        }
    }

    /** Takes some statistics out, with a note if it had any. */
    public void remove(Predicate<String> statistics, Text note) {
        if (values.keySet().removeIf(statistics)) {
            notes.add(note);
        }
    }

    /** Records a statistic. One that is not finite fails the cell. */
    public Cell put(String statistic, double value) {
        if (!Double.isFinite(value)) {
            throw new EstimationException("the statistic " + statistic + " is not a finite number");
        }
        values.put(declared.require(statistic), value);
        return this;
    }

    /** Records a yes as 1 and a no as 0. */
    public Cell put(String statistic, boolean value) {
        return put(statistic, value ? 1 : 0);
    }

    /** Records an estimate with its standard error. */
    public Cell put(String statistic, double value, double standardError) {
        return put(statistic, value).put(statistic + ".se", standardError);
    }

    /** Records the time of a row: as a number in results.csv, and as words for tables and prose. */
    public Cell putTime(String statistic, Timeline timeline, int row) {
        return put(statistic, timeline.code(row)).putWords(statistic, timeline.label(row));
    }

    /** Keeps words for tables and prose, such as the name of a chosen model. */
    public Cell putWords(String name, String text) {
        words.put(declared.require(name), text);
        return this;
    }

    /** Keeps the coordinates of a figure. They are published with the figure, not in results.csv. */
    public Cell putCurve(String name, double[] coordinates) {
        curves.put(name, coordinates);
        return this;
    }

    /** Keeps a typed result for code that reads this cell later, which then need not decode its numbers. */
    public Cell keep(Record result) {
        kept.put(result.getClass(), result);
        return this;
    }

    /** The result of this type that was kept. */
    public <T extends Record> Optional<T> kept(Class<T> type) {
        return Optional.ofNullable(kept.get(type)).map(type::cast);
    }

    /** Says why the estimate is doubtful, in the {@link Words} of a key. */
    public Cell caution(String key, Object... arguments) {
        cautions.add(Words.of(key, arguments));
        return this;
    }

    /** A caution that the first page repeats in words: a verdict or an interval here is known not to hold its size. */
    public Cell unreliable(String key, Object... arguments) {
        unreliable.add(Words.of(key, arguments));
        return caution(key, arguments);
    }

    /**
     * Records a test: its published values, and its verdict as a calibrated twin of p or as withheld. Degrees of freedom
     * and critical values are recorded as far as the analysis declares them.
     */
    public Cell putTest(TestKeys keys, TestResult test) {
        if (!keys.statistic().isEmpty()) {
            put(keys.statistic(), test.statistic());
        }
        test.degreesOfFreedom().ifPresent(df -> putIfDeclared(keys.prefix() + "df", df));
        test.published().ifPresent(p -> put(keys.p(), p));
        test.criticalValues().ifPresent(critical -> {
            putIfDeclared(keys.prefix() + "cv1", critical.onePercent());
            putIfDeclared(keys.prefix() + "cv5", critical.fivePercent());
            putIfDeclared(keys.prefix() + "cv10", critical.tenPercent());
            critical.tableLength().ifPresent(length -> put("table-length", length));
        });
        if (test.verdict() instanceof TestResult.Calibrated calibrated) {
            put(keys.p() + CALIBRATED, calibrated.p());
        } else if (test.verdict() instanceof TestResult.NoVerdict none) {
            withhold(keys.p(), none.reason());
        }
        return this;
    }

    /**
     * Records a test with the verdict that a calibration gives it, unless the study asks for asymptotic inference. If
     * the calibration fails, the published values stand and the verdict is withheld.
     *
     * @param how the table's note on the calibration
     */
    public Cell putTest(TestKeys keys, TestResult published, Text how, Function<Bootstrap, TestResult> calibrated) {
        return putTests(List.of(keys), List.of(published), how, each -> List.of(calibrated.apply(each)));
    }

    /** The same for tests that share their calibration. */
    public Cell putTests(
            List<TestKeys> keys,
            List<TestResult> published,
            Text how,
            Function<Bootstrap, List<TestResult>> calibrated) {
        IntStream.range(0, keys.size()).forEach(i -> putTest(keys.get(i), published.get(i)));
        return calibrate(how, keys.stream().map(TestKeys::p).toList(), each -> {
            List<TestResult> judged = calibrated.apply(each);
            IntStream.range(0, keys.size()).forEach(i -> putTest(keys.get(i), judged.get(i)));
        });
    }

    /** Records a test that has no published p-value, so that the calibrated one is its only one. */
    public Cell putOwnTest(TestKeys keys, TestResult test) {
        return putTest(
                keys,
                test.decisive()
                        .map(TestResult.of(test.statistic(), test.tail())::with)
                        .orElse(test));
    }

    /** Records a p-value, with its bound if it is only that. */
    public Cell put(String statistic, PValue p) {
        put(statistic, p.value());
        return p.bound() == PValue.Bound.NONE
                ? this
                : put(statistic + ".bound", p.bound() == PValue.Bound.BELOW ? -1 : 1);
    }

    private void putIfDeclared(String statistic, double value) {
        if (declared.declares(statistic)) {
            put(statistic, value);
        }
    }

    /** Says that no verdict rests on a p-value, standard error, limit or choice, and why. */
    public Cell withhold(String statistic, Withheld reason) {
        withheld.put(statistic, reason);
        values.remove(statistic + CALIBRATED);
        values.remove(statistic + CALIBRATED + ".bound");
        return put(statistic + WITHHELD, true);
    }

    /** Says that prose may quote this cell's estimates even if a test or interval of it gets no verdict. */
    public Cell asEstimate() {
        estimate = true;
        return this;
    }

    /** Whether prose must leave the cell out, lest a test without a verdict be counted as one that does not reject. */
    public boolean isUndecided() {
        return !estimate && !withheld.isEmpty();
    }

    public boolean isWithheld(String statistic) {
        return whyWithheld(statistic).isPresent();
    }

    /** The reasons for all the verdicts that are withheld, each once. */
    public List<Withheld> withheldReasons() {
        return withheld.values().stream().distinct().sorted().toList();
    }

    public Optional<Withheld> whyWithheld(String statistic) {
        return Optional.ofNullable(withheld.get(declared.require(statistic)));
    }

    /**
     * Does the work of calibration, unless the study asks for asymptotic inference. If it fails, the published
     * values stand and their verdicts are withheld.
     *
     * @param how the table's note on it
     * @param corrected the statistics that get calibrated twins
     */
    public Cell calibrate(Text how, List<String> corrected, Consumer<Bootstrap> work) {
        if (bootstrap != null) {
            try {
                work.accept(bootstrap);
                // With every verdict withheld, the table shows only what was published.
                if (!how.isEmpty() && (corrected.isEmpty() || !withheld.keySet().containsAll(corrected))) {
                    notes.add(how);
                }
            } catch (EstimationException e) {
                Withheld reason =
                        e instanceof Replicates.TooManyFailures ? Withheld.REPLICATES_FAIL : Withheld.NO_MODEL;
                corrected.stream().filter(name -> !has(name + CALIBRATED)).forEach(name -> withhold(name, reason));
            }
        }
        return this;
    }

    /**
     * Repeats a statistic of another cell under a name, with its bound and its calibrated twin, as far as they exist.
     */
    public Cell copy(String name, Cell source, String statistic) {
        for (String twin : List.of("", ".bound", CALIBRATED, CALIBRATED + ".bound")) {
            if (source.has(statistic + twin)) {
                put(name + twin, source.get(statistic + twin));
            }
        }
        source.whyWithheld(statistic).ifPresent(reason -> withhold(name, reason));
        return this;
    }

    /** Repeats an estimate of another cell under a name, with its standard errors. */
    public Cell copyEstimate(String name, Cell source, String statistic) {
        List.of("", ".se", ROBUST, source.errors).forEach(part -> copy(name + part, source, statistic + part));
        return showErrors(source.errors);
    }

    /** Says how the numbers came about, in the words of a key. They stand once, beneath the entry's first table. */
    public Cell note(String key, Object... arguments) {
        notes.add(Text.worded(key, arguments));
        return this;
    }

    /** Notes, if so, that a shift of a series would move this result. */
    public Cell dependsOnOrigin(boolean depends) {
        return depends ? note(ORIGIN) : this;
    }

    public boolean dependsOnOrigin() {
        return notes.contains(Text.worded(ORIGIN));
    }

    /** Notes, if so, that a change in the unit of one series would move this result. */
    public Cell dependsOnUnits(boolean depends) {
        return depends ? note(UNITS) : this;
    }

    /** Takes over the doubts of a cell whose numbers this one repeats or builds on. */
    public Cell inherit(Cell source) {
        cautions.addAll(source.cautions);
        unreliable.addAll(source.unreliable);
        return dependsOnOrigin(source.dependsOnOrigin()).dependsOnUnits(source.notes.contains(Text.worded(UNITS)));
    }

    /** Takes over only the reasons for which another cell is unreliable. */
    public Cell inheritUnreliable(Cell source) {
        cautions.addAll(source.unreliable);
        unreliable.addAll(source.unreliable);
        return this;
    }

    public Set<String> unreliable() {
        return Collections.unmodifiableSet(unreliable);
    }

    public Set<Text> notes() {
        return Collections.unmodifiableSet(notes);
    }

    public String series() {
        return series;
    }

    /** The spec without the entry's name, which results.csv puts before it. */
    public Spec spec() {
        return spec;
    }

    public @Nullable String failure() {
        return failure;
    }

    public boolean ok() {
        return failure == null;
    }

    public Map<String, Double> values() {
        return Collections.unmodifiableMap(values);
    }

    public Map<String, String> words() {
        return Collections.unmodifiableMap(words);
    }

    /** The words of a name, or none. */
    public String words(String name) {
        return words.getOrDefault(declared.require(name), "");
    }

    public List<String> cautions() {
        return List.copyOf(cautions);
    }

    public boolean has(String statistic) {
        return values.containsKey(declared.require(statistic));
    }

    /** A statistic, or NaN, which a figure leaves as a gap. */
    public double get(String statistic) {
        return values.getOrDefault(declared.require(statistic), Double.NaN);
    }

    /** A statistic as verdicts take it: calibrated if it has such a twin, and NaN if it is withheld. */
    public double shown(String statistic) {
        return isWithheld(statistic) ? Double.NaN : get(shownName(statistic));
    }

    /** Whether there is such a statistic, or its calibrated twin, on which a verdict may rest. */
    public boolean shows(String statistic) {
        return !Double.isNaN(shown(statistic));
    }

    /** The name of the statistic that a report shows: the calibrated twin, if there is one. */
    String shownName(String statistic) {
        return has(statistic + CALIBRATED) ? statistic + CALIBRATED : statistic;
    }

    /** Whether the test with this p-value rejects at {@link #LEVEL}. One without a p-value does not. */
    public boolean rejects(String p) {
        return significance(p) < LEVEL;
    }

    /** The same by the p-value that the method's source gives, whether or not there is a calibrated one. */
    public boolean rejectsAsPublished(String p) {
        return comparable(p) < LEVEL;
    }

    public boolean hasCurve(String name) {
        return curves.containsKey(name);
    }

    public double[] curve(String name) {
        return Objects.requireNonNull(curves.get(name), name);
    }

    /** The name of the standard error that a report shows. */
    public String errorOf(String statistic) {
        return statistic + (has(statistic + errors) ? errors : ".se");
    }

    /**
     * Sets, by its ending, the kind of standard error that a report shows where it exists. By default it is the robust
     * one.
     */
    public Cell showErrors(String ending) {
        errors = ending;
        return this;
    }

    /** A p-value that compares with a level as the true one does, even where only a bound is known. It is NaN if there is no verdict. */
    public double significance(String p) {
        return isWithheld(p) ? Double.NaN : comparable(shownName(p));
    }

    private double comparable(String p) {
        double bound = get(p + ".bound");
        return bound < 0 ? Math.nextDown(get(p)) : bound > 0 ? Math.nextUp(get(p)) : get(p);
    }
}
