package org.fracstudy.study.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Files packed into the program. */
public final class Resources {
    private Resources() {}

    public static String version() {
        return text("/org/fracstudy/version.txt").strip();
    }

    public static String text(String path) {
        return new String(bytes(path).orElseThrow(), StandardCharsets.UTF_8);
    }

    public static Optional<byte[]> bytes(String path) {
        try (InputStream packed = Resources.class.getResourceAsStream(path)) {
            return packed == null ? Optional.empty() : Optional.of(packed.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
