package org.fracstudy.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fracstudy.InputException;
import org.fracstudy.report.folder.OutputFolder;
import org.fracstudy.study.files.DiskInputs;
import org.fracstudy.study.files.InputFile;
import org.fracstudy.study.files.Inputs;
import org.fracstudy.study.files.WatchedInputs;

/** Runs a study whenever one of its files changes, or its refused folder is cleared, until the thread is interrupted. */
record Watcher(List<Path> files, List<Path> dataDirs, Path out, PrintWriter err) {
    private static final long LEAST_PAUSE_MILLIS = 100;
    /** Looking for changes may take this share of the time, so that large files are read less often. */
    private static final int PAUSES_PER_LOOK = 5;

    /** One run, which reports the files that it asks for through the inputs that it is given. */
    interface Pass {
        void run(UnaryOperator<Inputs> watched) throws IOException;
    }

    void watch(Pass pass) {
        try {
            while (true) {
                List<String> named = named();
                var inputs = new ArrayList<WatchedInputs>();
                boolean refused = false;
                try {
                    pass.run(source -> {
                        inputs.add(new WatchedInputs(source));
                        return inputs.get(inputs.size() - 1);
                    });
                } catch (RuntimeException | IOException | OutOfMemoryError | StackOverflowError e) {
                    Main.explain(e, err);
                    err.println("note: Any earlier output is kept.");
                    refused = !folderIsUsable();
                }
                err.println("Watching for changes. Ctrl-C stops.");
                err.flush();
                boolean blocked = refused;
                awaitChange(() -> !named().equals(named)
                        || inputs.stream().anyMatch(WatchedInputs::changed)
                        || (blocked && folderIsUsable()));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void awaitChange(BooleanSupplier changed) throws InterruptedException {
        long pause = LEAST_PAUSE_MILLIS;
        while (true) {
            Thread.sleep(pause);
            long start = System.nanoTime();
            if (changed.getAsBoolean()) {
                return;
            }
            pause = Math.max(
                    LEAST_PAUSE_MILLIS, PAUSES_PER_LOOK * TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
        }
    }

    private boolean folderIsUsable() {
        try {
            OutputFolder.check(out);
            return true;
        } catch (InputException | IOException e) {
            return false;
        }
    }

    /** Which data folders exist, and the contents of the files on the command line, wherever they may lie. */
    private List<String> named() {
        Stream<String> contents = Stream.concat(Stream.of(Path.of("")), dataDirs.stream())
                .flatMap(folder -> files.stream().map(folder::resolve))
                .distinct()
                .flatMap(file ->
                        WatchedInputs.contents(() -> List.of(DiskInputs.read(InputFile.Kind.CONFIG, "", "", file)))
                                .stream());
        return Stream.concat(dataDirs.stream().filter(Files::isDirectory).map(Path::toString), contents)
                .toList();
    }
}
