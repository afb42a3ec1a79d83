package org.fracstudy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.fracstudy.Cli;
import org.fracstudy.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherTest {
    @Test
    void leavesTheCollectorToTheEnvironment(@TempDir Path folder) throws IOException, InterruptedException {
        Cli started = new Shell(folder).installed().run("""
                JAVA_TOOL_OPTIONS=-XX:+UseG1GC sh bin/fracstudy --version
                echo -XX:+UseParallelGC > options
                JDK_JAVA_OPTIONS=@options sh bin/fracstudy --version
                """);

        assertThat(started.succeeds().out().lines()).hasSize(2).allMatch(line -> line.startsWith("fracstudy "));
    }
}
