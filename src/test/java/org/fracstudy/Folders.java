package org.fracstudy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.fracstudy.study.files.InputFile;

/** Output folders for tests to change. */
public final class Folders {
    public static final Path RELEASED = Path.of("src/test/resources/released");

    private Folders() {}

    /** A copy of a released folder. */
    public static Path released(String name, Path copy) throws IOException {
        FileUtils.copyDirectory(RELEASED.resolve(name).toFile(), copy.toFile());
        return copy;
    }

    public static void edit(Path file, String from, String to) throws IOException {
        String text = Files.readString(file);
        assertThat(text).contains(from);
        Files.writeString(file, text.replace(from, to));
    }

    /** Changes results.csv and its hash in the manifest, as if the folder's version had computed otherwise. */
    public static void restate(Path folder, String from, String to) throws IOException {
        restate(folder, "results.csv", from, to);
    }

    /** The same for any text file. */
    public static void restate(Path folder, String path, String from, String to) throws IOException {
        String text = Files.readString(folder.resolve(path));
        assertThat(text).contains(from);
        restate(folder, path, text.replace(from, to).getBytes(StandardCharsets.UTF_8));
    }

    /** Replaces a file, and its hash in the manifest. */
    public static void restate(Path folder, String path, byte[] content) throws IOException {
        Path file = folder.resolve(path);
        edit(folder.resolve("manifest.json"), InputFile.sha256(Files.readAllBytes(file)), InputFile.sha256(content));
        Files.write(file, content);
    }
}
