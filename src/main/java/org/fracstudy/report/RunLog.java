package org.fracstudy.report;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.fracstudy.study.Workers;
import org.fracstudy.study.files.Resources;

/** Gathers run.log, which holds all that may differ between two runs: times and stack traces. */
public final class RunLog {
    /** The folders of an absolute path in the message of an error. */
    private static final Pattern FOLDERS =
            Pattern.compile("(?<![\\w.$/])(?:[A-Za-z]:)?[/\\\\](?:[^/\\\\\\r\\n]*+[/\\\\])++");

    private final Workers workers;
    private final long started = System.nanoTime();
    private long loaded = started;

    public RunLog(Workers workers) {
        this.workers = workers;
    }

    public static String withoutFolders(String trace) {
        return FOLDERS.matcher(trace).replaceAll("");
    }

    /** Marks the end of reading. */
    public void studyLoaded() {
        loaded = System.nanoTime();
    }

    /**
     * The log of a run that has just ended.
     *
     * @param removed the files of the earlier run that this one does not write
     */
    public byte[] bytes(Output output, List<String> removed) {
        var text = new StringWriter();
        var log = new PrintWriter(text);
        log.format(
                Locale.ROOT,
                "fracstudy %s on Java %s with %d threads\nreading: %.2f s\nestimating and typesetting: %.2f s\n",
                Resources.version(),
                Runtime.version(),
                workers.threads(),
                (loaded - started) / 1e9,
                (System.nanoTime() - loaded) / 1e9);
        output.results().study().inputs().forEach(file -> log.print("read " + file.name() + "\n"));
        removed.forEach(path -> log.print("removed " + path + "\n"));
        output.programErrors().forEach((place, cause) -> {
            log.print("\nprogram error in " + place + "\n");
            var trace = new StringWriter();
            cause.printStackTrace(new PrintWriter(trace));
            log.print(withoutFolders(trace.toString()));
        });
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
