package org.fracstudy;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.cli.Main;

/** Runs shell scripts in a folder. A test that needs a tool that is absent reports itself as skipped. */
public record Shell(Path folder) {
    public Shell {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "needs a Unix shell");
    }

    /** The script goes through a file, so that its accents arrive whatever this JVM's locale. */
    public Cli run(String script) throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("script.sh"), "set -e\n" + script);
        Path err = folder.resolve("script.err");
        var builder = new ProcessBuilder("/bin/sh", file.toString())
                .directory(folder.toFile())
                .redirectError(err.toFile());
        // A git hook that runs the tests sets GIT_DIR, which would point git at the project's own repository.
        builder.environment().keySet().removeIf(name -> name.matches("LANG|LANGUAGE|LC_.*|GIT_.*"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("HOME", folder.toString());
        builder.environment().put("XDG_CONFIG_HOME", folder.toString());
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Cli(process.waitFor(), out, new String(Files.readAllBytes(err), StandardCharsets.UTF_8));
    }

    public Shell needing(String tool) throws IOException, InterruptedException {
        assumeTrue(run("command -v " + tool).status() == 0, "needs " + tool);
        return this;
    }

    /** Lays out bin/fracstudy and lib/fracstudy/fracstudy.jar as {@code make install} does, on the classes under test. */
    public Shell installed() throws IOException {
        Files.copy(
                Path.of("src/dist/fracstudy"),
                Files.createDirectory(folder.resolve("bin")).resolve("fracstudy"));
        var manifest = new Manifest();
        Attributes attributes = manifest.getMainAttributes();
        attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        attributes.put(Attributes.Name.MAIN_CLASS, Main.class.getName());
        attributes.put(
                Attributes.Name.CLASS_PATH,
                Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                        .map(entry -> Path.of(entry).toUri().toString())
                        .collect(Collectors.joining(" ")));
        Path jar = Files.createDirectories(folder.resolve("lib/fracstudy")).resolve("fracstudy.jar");
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
        Files.copy(Path.of("src/dist/java-options"), jar.resolveSibling("java-options"));
        return this;
    }

    /** The command that starts the installed jar without the launcher. */
    public String javaJar() {
        return "\"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 -jar '" + folder + "/lib/fracstudy/fracstudy.jar'";
    }
}
