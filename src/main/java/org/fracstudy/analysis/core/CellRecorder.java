package org.fracstudy.analysis.core;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fracstudy.EstimationException;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.work.Steps;
import org.jspecify.annotations.Nullable;

/** Collects the cells of one config entry on one sample. Only the thread that was given it may add cells. */
public final class CellRecorder {
    /** What a cell counts for, of the work that is left, where their number is not known. */
    private static final double SMALL_STEP = 0.02;

    private final Map<List<Object>, Cell> cells = new LinkedHashMap<>();
    private final List<ProgramError> errors = new ArrayList<>();
    private final Statistics declared;
    private final long seed;
    private @Nullable Bootstrap bootstrap;
    private @Nullable Record against;
    private int expected;
    private boolean rehearsal;
    private final List<Run<?>> earlier;

    public CellRecorder(Statistics declared, long seed, List<Run<?>> earlier) {
        this.declared = declared;
        this.seed = seed;
        bootstrap = Bootstrap.withDefaults().withSeed(seed);

        this.earlier = earlier;
    }

    /** Fills the cell of one series. Whatever it throws fails that cell alone. */
    public Cell cell(SeriesName series, Spec spec, Consumer<Cell> work) {
        return fill(series.name(), spec, work);
    }

    /** Fills the only cell of one series. */
    public Cell cell(SeriesName series, Consumer<Cell> work) {
        return cell(series, Spec.NONE, work);
    }

    /** Fills the cell that has neither series nor spec. */
    public Cell cell(Consumer<Cell> work) {
        return cell(Spec.NONE, work);
    }

    /** Fills a cell that belongs to no single series. */
    public Cell cell(Spec spec, Consumer<Cell> work) {
        return fill("", spec, work);
    }

    /** Leaves every cell unfilled, so that a run quickly shows which there would be. */
    public CellRecorder rehearsing(boolean only) {
        rehearsal = only;
        return this;
    }

    private Cell fill(String series, Spec spec, Consumer<Cell> work) {
        Cell cell;
        try {
            Supplier<Cell> filling = () -> rehearsal
                    ? new Cell(series, spec, declared, "it was not estimated")
                    : Cell.filled(series, spec, declared, bootstrap, work);
            if (expected > 0) {
                cell = Steps.part(1.0 / expected--, filling);
            } else {
                cell = filling.get();
                Steps.done(SMALL_STEP);
            }
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            var error = new ProgramError(series, spec, e);
            errors.add(error);
            cell = new Cell(series, spec, declared, error.reason());
        }
        cells.put(List.of(series, spec), cell);
        return cell;
    }

    /** Sets the calibration of every cell, or none. Entries that share one give the same p-value for the same test. */
    public CellRecorder with(@Nullable Bootstrap shared) {
        bootstrap = shared;
        return this;
    }

    /** The calibration, for work that several cells share; nothing under asymptotic inference. */
    public Optional<Bootstrap> bootstrap() {
        return Optional.ofNullable(bootstrap);
    }

    /** Sets the options of the entry that {@link Analysis#against} names. */
    public CellRecorder against(@Nullable Record options) {
        against = options;
        return this;
    }

    /** The options, in this sample, of the entry that {@link Analysis#against} names. */
    public <O extends Record> Optional<O> against(Class<O> type) {
        return Optional.ofNullable(against).map(type::cast);
    }

    /** The seed for this entry and sample. It does not depend on what else the study holds. */
    public long seed() {
        return seed;
    }

    /** Says that the next so many cells are most of the work, so that progress is even. */
    public void expect(int count) {
        expected = count;
    }

    /** For an analysis of {@link Analysis.Scope#RESULTS}, what the others found in this sample. */
    public List<Run<?>> earlier() {
        return earlier;
    }

    public List<Cell> cells() {
        return List.copyOf(cells.values());
    }

    /** Runs an analysis, and keeps the cells that it had filled before anything went wrong. */
    public <O extends Record> Run<O> run(Analysis<O> analysis, String name, Sample sample, O options) {
        String failure = null;
        try {
            analysis.run(sample, options, this);
        } catch (EstimationException e) {
            failure = String.valueOf(e.getMessage());
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            var error = new ProgramError("", Spec.NONE, e);
            errors.add(error);
            failure = error.reason();
        }
        return new Run<>(analysis, name, sample, options, cells(), failure, List.copyOf(errors));
    }
}
