package org.fracstudy.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.fracstudy.InputException;
import org.fracstudy.report.Formats;
import org.fracstudy.report.Output;
import org.fracstudy.report.ProgramErrors;
import org.fracstudy.report.RunLog;
import org.fracstudy.report.answers.AnswerLines;
import org.fracstudy.report.folder.OutputFolder;
import org.fracstudy.report.folder.RemovedFiles;
import org.fracstudy.report.render.Format;
import org.fracstudy.study.Results;
import org.fracstudy.study.RunCache;
import org.fracstudy.study.Study;
import org.fracstudy.study.Workers;
import org.fracstudy.study.files.DiskInputs;
import org.fracstudy.study.files.Inputs;
import org.fracstudy.study.replication.Comparison;
import org.fracstudy.words.Advice;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "run",
        description = "Runs the study that a config describes, or one that suits some data files.",
        footer = "%nExamples:%n  fracstudy run config/high-low.yaml --data-dir downloads%n  fracstudy run "
                + "prices.csv more.csv --format pdf%n  fracstudy run macro.csv --series cpi,rate")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class RunCommand implements Callable<Integer> {
    private static final int MOST_WARNINGS = 20;

    @Spec
    private CommandSpec command;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A config ending in .yaml or .yml, or data files.")
    private List<Path> files;

    @Mixin
    private DataOptions data;

    @Mixin
    private StarterOptions starter;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The output folder; by default output/NAME, after the first file.")
    private @Nullable Path out;

    @Option(
            names = "--format",
            paramLabel = "LIST",
            description =
                    "Any of html, pdf, tex, docx, md and csv, with commas; by default all but docx and md. csv alone "
                            + "renders nothing.")
    private List<String> formats = new ArrayList<>();

    @Mixin
    private ThreadOptions threads;

    @Option(names = "--strict", description = "Exit with status 1 if any estimate failed.")
    private boolean strict;

    @Option(
            names = "--watch",
            description =
                    "Run again whenever the config, data, Markdown or templates change, computing only what changed.")
    private boolean watch;

    private final Function<Inputs, Study> loader;

    RunCommand() {
        this(Study::load);
    }

    /** Lets a test run a study that no config can describe. */
    RunCommand(Function<Inputs, Study> loader) {
        this.loader = loader;
    }

    @Override
    public Integer call() throws IOException {
        PrintWriter err = command.commandLine().getErr();
        Set<Format> rendered = formats.isEmpty() ? Format.defaults() : Formats.parse(formats);
        Workers workers = threads.workers();
        if (workers.threads() > 1) {
            WarmUp.start(rendered);
        }
        if (!watch) {
            return run(rendered, workers, UnaryOperator.identity(), null);
        }
        var cache = new RunCache();
        new Watcher(files, data.folders(), out(), err).watch(watched -> {
            run(rendered, workers, watched, cache);
            command.commandLine().getOut().flush();
            err.println("note: " + cache.computed() + " of the analyses' runs had to be computed.");
        });
        return Main.DONE;
    }

    private int run(Set<Format> rendered, Workers workers, UnaryOperator<Inputs> watched, @Nullable RunCache cache)
            throws IOException {
        PrintWriter err = command.commandLine().getErr();
        var log = new RunLog(workers);
        Path path = out();
        var notes = new ArrayList<String>();
        OutputFolder folder;
        Study study;
        try (var terminal = new Terminal(err)) {
            terminal.report(0, "Reading the data");
            Inputs inputs = watched.apply(inputs(notes::add));
            // Under --watch the study is read first, so that its files are known even if the folder is refused.
            OutputFolder early = watch ? null : new OutputFolder(path);
            study = workers.call(() -> load(inputs));
            folder = early != null ? early : new OutputFolder(path);
        } finally {
            notes.forEach(note -> err.println("note: " + note));
        }
        assume(study, err);
        warn(study.warnings(), err);
        log.studyLoaded();
        Output output;
        try (var terminal = new Terminal(err)) {
            output = workers.call(() -> Output.of(study, rendered, terminal, cache));
        }
        warn(output.warnings(), err);
        List<String> removed = folder.removedBy(output.files().keySet());
        output.files().put(OutputFolder.LOG, log.bytes(output, removed));
        try {
            folder.replace(output);
        } catch (IOException e) {
            throw new IOException(
                    "Cannot write " + path + " (" + e.getMessage()
                            + "). Any earlier output is untouched. Free some space, "
                            + "close any file open there, or name another folder with --out.",
                    e);
        }
        RemovedFiles.notes(removed).forEach(note -> err.println("note: " + note));
        summarise(output, err);
        name(output, path, command.commandLine().getOut());
        AnswerLines.of(output.results().groupAnswers(), output.results().answerGroups())
                .forEach(command.commandLine().getOut()::println);
        if (!output.programErrors().isEmpty()) {
            reportProgramErrors(output, path, err);
            return Main.FAILED;
        }
        return strict && !output.results().failures().isEmpty() ? Main.FAILED : Main.DONE;
    }

    private Inputs inputs(Consumer<String> note) {
        if (files.stream().noneMatch(RunCommand::isConfig)) {
            try {
                return starter.of(files).inputs(data.folders(), note);
            } catch (InputException e) {
                throw starter.of(files).explain(e);
            }
        }
        if (files.size() > 1) {
            throw new InputException(
                    "Give one config, or only data files. A config's data folder goes after --data-dir.");
        }
        if (starter.given()) {
            throw new InputException(
                    "--join, --series and the flags that say how a file is read are for data files. In a "
                            + "config, use the keys 'files' and 'series', and those of each dataset.");
        }
        return DiskInputs.of(files.get(0), data.folders());
    }

    /** Without a config, a message about the generated one's lines would mean nothing to the user. */
    private Study load(Inputs inputs) {
        try {
            return loader.apply(inputs);
        } catch (InputException e) {
            throw isConfig(files.get(0)) ? e : starter.of(files).explain(e);
        }
    }

    private static boolean isConfig(Path file) {
        return FilenameUtils.isExtension(file.toString().toLowerCase(Locale.ROOT), "yaml", "yml");
    }

    private Path out() {
        String name = FilenameUtils.getBaseName(files.get(0).toString());
        return out != null ? out : Path.of("output", name.matches("\\.*") ? "study" : name);
    }

    static void assume(Study study, PrintWriter err) {
        List<String> all = study.assumptions();
        all.stream().limit(MOST_WARNINGS).forEach(each -> err.println("assumed: " + each));
        if (all.size() > MOST_WARNINGS) {
            err.println(
                    "assumed: " + (all.size() - MOST_WARNINGS) + " more things, which 'fracstudy inspect FILE' shows.");
        }
    }

    static void warn(List<String> warnings, PrintWriter err) {
        warnings.stream().limit(MOST_WARNINGS).forEach(warning -> err.println("warning: " + warning));
        if (warnings.size() > MOST_WARNINGS) {
            err.println("warning: " + (warnings.size() - MOST_WARNINGS) + " more like these are in manifest.json.");
        }
    }

    private static void reportProgramErrors(Output output, Path folder, PrintWriter err) {
        List<String> lines = ProgramErrors.lines(output.programErrors());
        err.println("error: The output is incomplete, because fracstudy itself failed in");
        lines.stream().limit(MOST_WARNINGS).forEach(line -> err.println("         " + line));
        if (lines.size() > MOST_WARNINGS) {
            err.println("         and " + (lines.size() - MOST_WARNINGS) + " more places");
        }
        err.println("       That is no fault of your data or config, and all the other results were written.");
        err.println("       Please report it, with " + folder.resolve(OutputFolder.LOG) + ".");
    }

    private static void summarise(Output output, PrintWriter err) {
        Results results = output.results();
        warn(
                results.faults().stream()
                        .map(failure -> "No estimate for " + failure + ".")
                        .toList(),
                err);
        warn(
                results.cautions().stream()
                        .filter(caution -> Advice.isIn(caution.reason()))
                        .map(caution -> "In " + caution.key().analysis() + ", " + caution.reason() + ".")
                        .distinct()
                        .toList(),
                err);
        long doubtful =
                results.cautions().stream().map(Results.Remark::key).distinct().count();
        if (doubtful > 0) {
            err.println("note: " + doubtful + (doubtful == 1 ? " estimate carries" : " estimates carry")
                    + " a caution; see the notes to the tables, or manifest.json.");
        }
        if (!output.comparisons().isEmpty()) {
            err.println("Printed numbers: "
                    + Stream.of(Comparison.Status.values())
                            .map(status -> output.comparisons().stream()
                                            .filter(each -> each.status() == status)
                                            .count() + " " + status.word())
                            .collect(Collectors.joining(", ")));
        }
    }

    private static void name(Output output, Path folder, PrintWriter out) {
        out.println("Wrote");
        Map<String, Long> counts = output.files().keySet().stream()
                .filter(path -> !path.equals(Output.GIT_ATTRIBUTES))
                .collect(Collectors.groupingBy(
                        path -> path.replaceFirst("/.*", "/"), TreeMap::new, Collectors.counting()));
        Comparator<String> reportsLast = Comparator.comparing(name -> name.startsWith("report."));
        counts.keySet().stream()
                .sorted(reportsLast)
                .forEach(name -> out.println("  " + folder.resolve(name)
                        + (name.endsWith("/") ? "/ (" + counts.get(name) + " files)" : "")));
    }
}
