package org.fracstudy.report.folder;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.InputException;
import org.fracstudy.report.Output;
import org.fracstudy.study.files.FileNames;
import org.fracstudy.study.files.Litter;

/**
 * An output folder on disk. The new one is written beside it and renamed into place, so a run that is killed or finds
 * the disk full leaves the earlier one whole.
 */
public final class OutputFolder {
    public static final String LOG = "run.log";

    private static final int MOST_NAMED = 5;

    private final Path shown;
    private final Path folder;
    private final Path retired;

    /**
     * Fails at once if the folder could not be replaced, so that no estimate is made in vain.
     *
     * @throws AccessDeniedException if the user may not write there; its message is for the user
     */
    public OutputFolder(Path path) throws AccessDeniedException {
        shown = path;
        FileNames.requireUsableCurrentFolder();
        try {
            folder = Files.exists(path)
                    ? path.toRealPath()
                    : path.toAbsolutePath().normalize();
            if (Path.of("").toRealPath().startsWith(folder)) {
                throw new InputException("The output folder " + path + " holds the current folder, so it cannot be "
                        + "replaced. Name a new folder with --out.");
            }
            // A link may lead to a name that the user did not type.
            FileNames.requireUsable(String.valueOf(folder.getFileName()));
            retired = sibling("old");
            requireWritable();
            if (Files.isDirectory(retired) && !Files.exists(folder)) {
                // A run was killed between its two renames.
                Files.move(retired, folder);
            }
            requireOwn();
        } catch (AccessDeniedException e) {
            throw new AccessDeniedException(
                    null,
                    null,
                    "Cannot write " + path + ": you have no permission to write in " + e.getFile()
                            + ". Get that permission, or name another folder with --out.");
        } catch (IOException | UncheckedIOException e) {
            throw new InputException("Cannot use " + path + " (" + e + "). Name another folder with --out.");
        }
    }

    /** Throws what the constructor would. */
    public static void check(Path path) throws AccessDeniedException {
        new OutputFolder(path).requireOwn();
    }

    private Path sibling(String role) {
        return folder.resolveSibling("." + folder.getFileName() + ".fracstudy-" + role);
    }

    /** The new folder is made beside the old one, and then every part of the old one is deleted. */
    private void requireWritable() throws IOException {
        Path existing = folder;
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (Files.exists(existing) && !Files.isDirectory(existing)) {
            throw new InputException(existing + " is a file. Name a folder with --out.");
        }
        var changed = new ArrayList<>(List.of(existing));
        if (existing.equals(folder)) {
            changed.add(Objects.requireNonNull(folder.getParent()));
            requirePermission(folder);
            // Only the folders of an earlier run, since a wrong --out could name a whole disk.
            for (String path : written().keySet()) {
                for (Path part = folder.resolve(path).getParent();
                        part != null && !part.equals(folder);
                        part = part.getParent()) {
                    changed.add(part);
                }
            }
        }
        for (Path each : changed.stream().distinct().filter(Files::isDirectory).toList()) {
            requirePermission(each);
        }
    }

    private static void requirePermission(Path folder) throws AccessDeniedException {
        if (!Files.isWritable(folder) || !Files.isExecutable(folder)) {
            throw new AccessDeniedException(folder.toString());
        }
    }

    /** The SHA-256 of each file that the earlier run wrote, by path. */
    private Map<String, String> written() {
        return Files.exists(folder.resolve(Manifest.FILE))
                ? Manifest.read(shown).files()
                : Map.of();
    }

    private void requireOwn() {
        if (!Files.exists(folder)) {
            return;
        }
        Map<String, String> written = written();
        var foreign = new ArrayList<>(foreign(folder, written.keySet()));
        for (Map.Entry<String, String> file : written.entrySet()) {
            if (StoredFile.read(folder.resolve(file.getKey()), file.getValue()).state() == StoredFile.State.CHANGED) {
                foreign.add(file.getKey() + " (edited)");
            }
        }
        if (!foreign.isEmpty()) {
            throw new InputException(shown + " holds files that fracstudy did not write: " + listed(foreign)
                    + ". Move them away, or name another folder with --out.");
        }
    }

    /** The first few files in a folder that are not among those written. */
    static List<String> foreign(Path folder, Set<String> written) {
        try {
            Path real = folder.toRealPath();
            try (Stream<Path> all = Files.walk(real)) {
                return all.filter(file -> !Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS))
                        .filter(file -> !Litter.is(real.relativize(file)))
                        .map(file -> real.relativize(file).toString().replace('\\', '/'))
                        .filter(path -> !written.contains(path))
                        .filter(path -> written.isEmpty() || !(path.equals(Manifest.FILE) || path.equals(LOG)))
                        .limit(MOST_NAMED + 1)
                        .toList();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String listed(List<String> paths) {
        return paths.stream().sorted().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (paths.size() > MOST_NAMED ? " and more" : "");
    }

    /** The files of the earlier run that would go if the folder were replaced by one with these paths. */
    public List<String> removedBy(Set<String> paths) {
        return written().keySet().stream()
                .filter(path -> !paths.contains(path) && Files.exists(folder.resolve(path)))
                .sorted()
                .toList();
    }

    /** Replaces the folder by that of an output. */
    public void replace(Output output) throws IOException {
        var permissions = new Permissions(folder, output.originals());
        removeAbandoned();
        Path fresh = sibling("new-" + ProcessHandle.current().pid());
        try {
            permissions.apply(Files.createDirectory(fresh), "");
            for (Map.Entry<String, byte[]> file : output.files().entrySet()) {
                write(fresh, file.getKey(), file.getValue(), permissions);
            }
            requireOwn();
            delete(retired);
            boolean replacing = Files.exists(folder);
            if (replacing) {
                Files.move(folder, retired, StandardCopyOption.ATOMIC_MOVE);
            }
            try {
                Files.move(fresh, folder, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                if (replacing) {
                    Files.move(retired, folder);
                }
                throw e;
            }
        } finally {
            delete(fresh);
        }
        delete(retired);
    }

    /** Clears what killed runs left behind. */
    private void removeAbandoned() throws IOException {
        Path parent = Files.createDirectories(Objects.requireNonNull(folder.getParent()));
        var abandoned =
                Pattern.compile(Pattern.quote(String.valueOf(sibling("new-").getFileName())) + "(\\d{1,18})");
        try (Stream<Path> siblings = Files.list(parent)) {
            for (Path sibling : siblings.toList()) {
                Matcher name = abandoned.matcher(String.valueOf(sibling.getFileName()));
                if (name.matches()
                        && ProcessHandle.of(Long.parseLong(name.group(1)))
                                .filter(p -> !p.equals(ProcessHandle.current()))
                                .isEmpty()) {
                    delete(sibling);
                }
            }
        }
    }

    private static void write(Path fresh, String path, byte[] bytes, Permissions permissions) throws IOException {
        for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
            String parent = path.substring(0, slash);
            if (!Files.exists(fresh.resolve(parent))) {
                permissions.apply(Files.createDirectory(fresh.resolve(parent)), parent);
            }
        }
        try (OutputStream out = Files.newOutputStream(fresh.resolve(path), StandardOpenOption.CREATE_NEW)) {
            permissions.apply(fresh.resolve(path), path);
            out.write(bytes);
        }
    }

    private static void delete(Path tree) throws IOException {
        if (Files.exists(tree, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> all = Files.walk(tree)) {
                for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
