package org.fracstudy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.fracstudy.cli.Main;

/** One run of the command line, in this JVM. */
public record Cli(int status, String out, String err) {
    public static Cli run(Object... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
        int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
        // Whether a run is long enough for lines of progress depends on the machine.
        return new Cli(status, out.toString(), err.toString().replaceAll("(?m)^progress: .*\\R", ""));
    }

    public Cli succeeds() {
        assertThat(status).as(out + err).isZero();
        return this;
    }

    /** Ends with status 2 and a message that has all these words and no stack trace. */
    public Cli refuses(String... words) {
        assertThat(status).as(out + err).isEqualTo(2);
        assertThat(err).contains(words).doesNotContain("\tat ", "Exception");
        return this;
    }

    public static Path write(Path file, String text) {
        try {
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
