package org.fracstudy.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fracstudy.report.Output;
import org.fracstudy.report.ProgramErrors;
import org.fracstudy.report.RunLog;
import org.fracstudy.report.folder.OutputFolder;
import org.fracstudy.report.render.Format;
import org.fracstudy.study.Progress;
import org.fracstudy.study.Results;
import org.fracstudy.study.Runner;
import org.fracstudy.study.Study;
import org.fracstudy.study.Workers;
import org.fracstudy.study.files.DiskInputs;
import org.fracstudy.study.files.FileNames;
import org.fracstudy.study.files.Inputs;

/**
 * A study that a YAML config describes. Immutable.
 *
 * <pre>{@code
 * StudyResults results = Fracstudy.study(Path.of("study.yaml")).run();
 * double d = results.value("sp500,2003-2012,elw,range,m=T^0.6,d");
 * }</pre>
 *
 * <p>A mistake in the config or its data throws {@link org.fracstudy.InputException}, whose message names the file, the
 * place and the cure. An estimate that fails throws nothing: see {@link StudyResults#failures}. Nor does an error in
 * one of fracstudy's own analyses, so that the other results are kept: check {@link StudyResults#programErrors}.
 */
public final class Fracstudy {
    private final Path config;
    private final List<Path> dataDirs;
    private final int threads;
    private final Function<Inputs, Study> loader;

    /** The loader lets a test run a study that no config can describe. */
    Fracstudy(Path config, List<Path> dataDirs, int threads, Function<Inputs, Study> loader) {
        this.loader = loader;
        this.config = config;
        this.dataDirs = dataDirs;
        this.threads = threads;
    }

    /** The study in a config file, to be run on all cores. */
    public static Fracstudy study(Path config) {
        return new Fracstudy(config, List.of(), Runtime.getRuntime().availableProcessors(), Study::load);
    }

    /** Adds a folder to search for data files, before those that the config names. */
    public Fracstudy withDataDir(Path folder) {
        return new Fracstudy(
                config, Stream.concat(dataDirs.stream(), Stream.of(folder)).toList(), threads, loader);
    }

    /** Sets the number of threads. No result depends on it. */
    public Fracstudy withThreads(int count) {
        if (count < 1 || count > Workers.MOST) {
            throw new IllegalArgumentException("the threads must number 1 to " + Workers.MOST + ", but are " + count);
        }
        return new Fracstudy(config, dataDirs, count, loader);
    }

    /** Computes the results. Nothing is rendered or written. */
    public StudyResults run() {
        Results results = new Workers(threads).call(() -> Runner.run(load(), Progress.SILENT));
        return new StudyResults(results, List.of(), ProgramErrors.of(results));
    }

    /**
     * Computes the results, and writes the output folder as {@code fracstudy run} does.
     *
     * @throws IOException if the folder cannot be written; any earlier output is then untouched
     */
    public StudyResults write(Path folder) throws IOException {
        var target = new OutputFolder(folder);
        var workers = new Workers(threads);
        var log = new RunLog(workers);
        Study study = workers.call(this::load);
        log.studyLoaded();
        Output output = workers.call(() -> Output.of(study, Format.defaults(), Progress.SILENT));
        List<String> removed = target.removedBy(output.files().keySet());
        output.files().put(OutputFolder.LOG, log.bytes(output, removed));
        target.replace(output);
        return new StudyResults(output.results(), output.warnings(), output.programErrors());
    }

    private Study load() {
        if (!Stream.concat(Stream.of(config), dataDirs.stream()).allMatch(Path::isAbsolute)) {
            FileNames.requireUsableCurrentFolder();
        }
        return loader.apply(DiskInputs.of(config, dataDirs));
    }
}
