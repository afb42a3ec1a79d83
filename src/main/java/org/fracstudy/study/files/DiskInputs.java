package org.fracstudy.study.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.fracstudy.InputException;
import org.fracstudy.input.DataFile;
import org.fracstudy.input.Limits;
import org.fracstudy.input.ReadOptions;
import org.fracstudy.study.files.InputFile.Kind;

/**
 * Files on disk: data in each data folder and then where the config says, all else beside the config.
 *
 * @param home the folder that the config's paths start from
 * @param given data files named on the command line, by the names that the config has for them
 */
public record DiskInputs(InputFile config, Path home, List<Path> dataDirs, Map<String, Path> given, ParsedFiles parsed)
        implements Inputs {
    private static final int TEMPLATE_DEPTH = 3;

    public DiskInputs {
        for (Path folder : dataDirs) {
            if (!Files.isDirectory(folder)) {
                throw new InputException("The data folder " + folder + " does not exist. Check its name.");
            }
        }
    }

    /** With no data file named on the command line. */
    public DiskInputs(InputFile config, Path home, List<Path> dataDirs) {
        this(config, home, dataDirs, Map.of(), new ParsedFiles());
    }

    public static DiskInputs of(Path config, List<Path> dataDirs) {
        String name = String.valueOf(config.getFileName());
        return new DiskInputs(read(Kind.CONFIG, name, name, config), config.resolveSibling(""), dataDirs);
    }

    @Override
    public List<InputFile> find(Kind kind, String request, List<String> folders) {
        FileNames.requireUsable(request);
        folders.forEach(FileNames::requireUsable);
        try {
            return kind == Kind.TEMPLATE ? templates(request) : files(kind, request, folders);
        } catch (InvalidPathException e) {
            throw new InputException(
                    "This system cannot open '" + request + "' (" + e.getReason() + "). Rename the file.");
        } catch (IOException | UncheckedIOException e) {
            throw new InputException("Cannot read " + request + " (" + e.getMessage() + "). Check its permissions.");
        }
    }

    @Override
    public DataFile parse(InputFile file, ReadOptions reading) {
        return parsed.parse(file, reading);
    }

    private List<InputFile> files(Kind kind, String request, List<String> folders) throws IOException {
        String path = request.replace('\\', '/');
        var candidates = new ArrayList<Path>();
        if (kind == Kind.DATA) {
            if (given.containsKey(request)) {
                return List.of(read(kind, request, request, given.get(request)));
            }
            dataDirs.forEach(folder -> candidates.add(folder.resolve(FilenameUtils.getPath(path))));
            candidates.addAll(dataDirs);
        }
        folders.forEach(folder -> candidates.add(home.resolve(folder).resolve(FilenameUtils.getFullPath(path))));
        for (Path folder : candidates) {
            List<InputFile> extracts = kind == Kind.DATA ? ExtractIndex.find(folder, request) : List.of();
            if (!extracts.isEmpty()) {
                return extracts;
            }
            List<Path> found = matching(folder, FilenameUtils.getName(path));
            if (found.size() > 1) {
                Limits.requireInAll(
                        request,
                        found.stream().mapToLong(file -> file.toFile().length()).sum());
            }
            if (!found.isEmpty()) {
                return found.stream()
                        .map(file -> read(kind, request, String.valueOf(file.getFileName()), file))
                        .toList();
            }
        }
        // An output folder keeps all its data in one place, whatever folders its config names.
        return kind == Kind.DATA
                ? ExtractIndex.find(home.resolve("data"), request)
                : kind == Kind.PUBLISHED ? builtIn(request) : List.of();
    }

    private static List<Path> matching(Path folder, String name) throws IOException {
        if (!Wildcards.isPattern(name)) {
            return Files.isRegularFile(folder.resolve(name)) ? List.of(folder.resolve(name)) : List.of();
        }
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> isVisibleFile(file) && Wildcards.matches(name, "" + file.getFileName()))
                    .sorted(Comparator.comparing(Path::toString))
                    .toList();
        }
    }

    private List<InputFile> templates(String request) throws IOException {
        Path folder = home.resolve(request);
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        Path real = folder.toRealPath();
        try (Stream<Path> files = Files.walk(real, TEMPLATE_DEPTH)) {
            // A link could bring in a file from anywhere.
            return files.filter(file -> isVisibleFile(file) && !Files.isSymbolicLink(file))
                    .filter(file -> FilenameUtils.isExtension(file.toString(), "ftl", "css"))
                    .map(file -> real.relativize(file).toString().replace('\\', '/'))
                    .sorted()
                    .map(name -> template(request, folder, name))
                    .toList();
        }
    }

    private static InputFile template(String request, Path folder, String name) {
        FileNames.requireUsable(name);
        return read(Kind.TEMPLATE, request, name, folder.resolve(name));
    }

    /** Leaves out what editors and file managers put beside a user's files. */
    private static boolean isVisibleFile(Path file) {
        Path name = file.getFileName();
        return Files.isRegularFile(file) && name != null && !name.toString().startsWith(".") && !Litter.is(name);
    }

    private static List<InputFile> builtIn(String name) {
        return Stream.of(name)
                .filter(plain -> plain.matches("[\\w-]+\\.csv"))
                .flatMap(plain -> Resources.bytes("/org/fracstudy/config/" + plain).stream())
                .map(bytes -> new InputFile(Kind.PUBLISHED, name, name, "built-in " + name, bytes))
                .toList();
    }

    @Override
    public String searched(Kind kind, List<String> folders) {
        return Stream.concat(
                        kind == Kind.DATA ? dataDirs.stream() : Stream.empty(),
                        folders.stream().map(home::resolve))
                .map(folder -> folder.normalize().toString())
                .map(folder -> folder.isEmpty() ? "." : folder)
                .distinct()
                .collect(Collectors.joining(", "));
    }

    public static InputFile read(Kind kind, String request, String name, Path file) {
        // A pattern can find a file whose name Java has misread, and that name would reach the results.
        FileNames.requireUsable(name);
        return new InputFile(kind, request, name, file.normalize().toString(), DataFile.bytes(file));
    }
}
