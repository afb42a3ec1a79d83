package org.fracstudy.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.fracstudy.Cli;
import org.fracstudy.Folders;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What users stored with earlier releases must still work. Never regenerate a folder: if its numbers differ, either the
 * change is wrong, or it mends a wrong result and belongs in Corrections.
 */
class ReleasedFoldersTest {
    static Stream<Path> folders() throws IOException {
        try (Stream<Path> all = Files.list(Folders.RELEASED)) {
            return all.sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("folders")
    void stillVerifies(Path folder) {
        Cli.run("verify", folder).succeeds();
    }
}
