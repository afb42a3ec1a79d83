package org.fracstudy.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** One command of the installed program, from starting Java to its exit. */
record ColdRun(String prefix, String heap, List<String> arguments) {
    static final Path WORK = Path.of("target/bench/runs");
    /** Where {@code make bench} installs the program. */
    private static final String INSTALLED = "target/bench/installed";

    ColdRun(String heap, List<String> arguments) {
        this(INSTALLED, heap, arguments);
    }

    /** The same with another installation, and its own examples. */
    ColdRun in(String other) {
        return new ColdRun(
                other,
                heap,
                arguments.stream()
                        .map(each -> each.startsWith("config/")
                                ? other + "/share/fracstudy/" + each
                                : each.replace("--out=" + WORK.resolve("out"), "--out=" + WORK.resolve("other")))
                        .toList());
    }

    /** The command {@code run}. */
    static ColdRun of(String heap, String... arguments) {
        return new ColdRun(
                heap,
                Stream.concat(Stream.of("run", "--out=" + WORK.resolve("out")), Stream.of(arguments))
                        .toList());
    }

    ProcessBuilder builder() {
        var builder = new ProcessBuilder(Stream.concat(Stream.of(prefix + "/bin/fracstudy"), arguments.stream())
                .toList());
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
