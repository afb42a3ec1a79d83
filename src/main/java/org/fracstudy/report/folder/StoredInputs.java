package org.fracstudy.report.folder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fracstudy.InputException;
import org.fracstudy.input.DataFile;
import org.fracstudy.input.ReadOptions;
import org.fracstudy.input.cells.Encoding;
import org.fracstudy.study.files.DiskInputs;
import org.fracstudy.study.files.ExtractIndex;
import org.fracstudy.study.files.InputFile;
import org.fracstudy.study.files.InputFile.Kind;
import org.fracstudy.study.files.Inputs;
import org.fracstudy.study.files.ParsedFiles;
import org.jspecify.annotations.Nullable;

/** The inputs of an earlier run: the copies in its folder, and from data folders those that it could not carry. */
final class StoredInputs implements Inputs {
    private final ParsedFiles parsed = new ParsedFiles();
    private final Path folder;
    private final List<InputFile> files = new ArrayList<>();
    private final List<Path> lineEndsChanged = new ArrayList<>();
    private final Map<String, List<InputFile>> found = new HashMap<>();
    /** That of the data files which need one, and whose config names none. */
    private final @Nullable String encoding;

    private int originals;

    /** Reads every input, with the line ends that it had in the run, and notes those that are changed or gone. */
    StoredInputs(
            Path folder, Manifest manifest, List<Path> dataDirs, @Nullable String encoding, Differences differences) {
        this.encoding = encoding;
        this.folder = folder;
        var extracts = new HashMap<String, List<InputFile>>();
        for (Manifest.Input input : manifest.inputs()) {
            String stored = input.path();
            Path path = stored != null ? folder.resolve(stored) : elsewhere(input, dataDirs);
            StoredFile copy = StoredFile.read(path, input.copySha256());
            if (copy.state() == StoredFile.State.MISSING) {
                differences.add("Inputs changed", path + " is missing");
                continue;
            }
            String sha256 = copy.hasItsContent() ? input.sha256() : InputFile.sha256(copy.bytes());
            if (copy.state() == StoredFile.State.LINE_ENDS_CHANGED) {
                lineEndsChanged.add(path);
            } else if (copy.state() == StoredFile.State.CHANGED) {
                differences.add("Inputs changed", path + " has the SHA-256 " + sha256 + ", not " + input.copySha256());
            }
            List<Map<String, Object>> tables = stored == null || input.kind() != Kind.DATA
                    ? List.of()
                    : extracts.computeIfAbsent(input.request(), request -> extracts(request, differences)).stream()
                            .filter(extract -> extract.name().equals(input.name()))
                            .map(InputFile::tables)
                            .findFirst()
                            .orElse(List.of());
            InputFile original = tables.isEmpty() || !copy.hasItsContent()
                    ? null
                    : candidates(input, dataDirs).stream()
                            .filter(each ->
                                    each.tables().isEmpty() && each.sha256().equals(input.sha256()))
                            .findFirst()
                            .orElse(null);
            originals += original == null ? 0 : 1;
            files.add(
                    original != null
                            ? original.askedAs(input.request())
                            : new InputFile(
                                    input.kind(),
                                    input.request(),
                                    input.name(),
                                    path.normalize().toString(),
                                    copy.bytes(),
                                    sha256,
                                    tables));
        }
    }

    private List<InputFile> extracts(String request, Differences differences) {
        try {
            return ExtractIndex.find(folder.resolve("inputs/data"), request);
        } catch (InputException e) {
            differences.add("Inputs changed", String.valueOf(e.getMessage()));
            return List.of();
        }
    }

    /** How many extracts were made afresh from their originals. */
    int originals() {
        return originals;
    }

    boolean hasOtherEncodings() {
        return files.stream().anyMatch(file -> file.kind() == Kind.DATA && !Encoding.isUnicode(file.bytes()));
    }

    List<Path> lineEndsChanged() {
        return lineEndsChanged;
    }

    /** The files of its name in each data folder. All the files of a pattern share its request, which is looked up once. */
    private List<InputFile> candidates(Manifest.Input input, List<Path> dataDirs) {
        return Stream.of(input.request(), input.name())
                .flatMap(request -> found
                        .computeIfAbsent(
                                request,
                                key -> dataDirs.stream()
                                        .flatMap(each -> new DiskInputs(config(), folder, List.of(each))
                                                .find(input.kind(), key, List.of()).stream())
                                        .toList())
                        .stream())
                .filter(file -> file.name().equals(input.name()))
                .toList();
    }

    private Path elsewhere(Manifest.Input input, List<Path> dataDirs) {
        return candidates(input, dataDirs).stream()
                .min(Comparator.comparing(file -> !file.sha256().equals(input.sha256())))
                .map(file -> Path.of(file.origin()))
                .orElseThrow(() -> new InputException(folder + " does not carry " + input.name() + ", which may not be "
                        + "shared. Its README.md has what the config says of the source. Name "
                        + "the file's folder with --data-dir."));
    }

    @Override
    public InputFile config() {
        return files.stream()
                .filter(file -> file.kind() == Kind.CONFIG)
                .findFirst()
                .orElseThrow(() -> new InputException(folder + " has lost its config. Restore its inputs folder."));
    }

    @Override
    public List<InputFile> find(Kind kind, String request, List<String> folders) {
        return files.stream()
                .filter(file -> file.kind() == kind && file.request().equals(request))
                .toList();
    }

    @Override
    public DataFile parse(InputFile file, ReadOptions reading) {
        return parsed.parse(
                file,
                encoding == null || reading.encoding() != null || Encoding.isUnicode(file.bytes())
                        ? reading
                        : reading.withEncoding(encoding));
    }

    @Override
    public String searched(Kind kind, List<String> folders) {
        return folder.resolve("inputs") + " and its folders";
    }
}
