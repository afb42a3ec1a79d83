package org.fracstudy.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** One command of the installed program, from starting Java to its exit. */
record ColdRun(String heap, List<String> arguments) {
    static final Path WORK = Path.of("target/bench/runs");
    /** Where {@code make bench} installs the program. */
    private static final String LAUNCHER = "target/bench/installed/bin/fracstudy";

    /** The command {@code run}. */
    static ColdRun of(String heap, String... arguments) {
        return new ColdRun(
                heap,
                Stream.concat(Stream.of("run", "--out=" + WORK.resolve("out")), Stream.of(arguments))
                        .toList());
    }

    ProcessBuilder builder() {
        var builder = new ProcessBuilder(
                Stream.concat(Stream.of(LAUNCHER), arguments.stream()).toList());
        builder.environment().put("JAVA_OPTS", "-XX:+UseSerialGC -Xmx" + heap);
        return builder.redirectErrorStream(true);
    }

    double seconds() throws IOException, InterruptedException {
        Path log = WORK.resolve("log.txt");
        long start = System.nanoTime();
        if (builder().redirectOutput(log.toFile()).start().waitFor() != 0) {
            throw new IllegalStateException(arguments + " failed:\n" + Files.readString(log));
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
