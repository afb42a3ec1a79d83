package org.fracstudy.report.folder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fracstudy.InputException;
import org.fracstudy.input.DataFile;
import org.fracstudy.input.ReadOptions;
import org.fracstudy.study.files.DiskInputs;
import org.fracstudy.study.files.InputFile;
import org.fracstudy.study.files.InputFile.Kind;
import org.fracstudy.study.files.Inputs;
import org.fracstudy.study.files.ParsedFiles;

/** The inputs of an earlier run: the copies in its folder, and from data folders those that it could not carry. */
final class StoredInputs implements Inputs {
    private final ParsedFiles parsed = new ParsedFiles();
    private final Path folder;
    private final List<InputFile> files = new ArrayList<>();
    private final List<Path> lineEndsChanged = new ArrayList<>();

    /** Reads every input, with the line ends that it had in the run, and notes those that are changed or gone. */
    StoredInputs(Path folder, Manifest manifest, List<Path> dataDirs, Differences differences) {
        this.folder = folder;
        var matches = new HashMap<String, List<InputFile>>();
        for (Manifest.Input input : manifest.inputs()) {
            String stored = input.path();
            Path path = stored != null ? folder.resolve(stored) : elsewhere(input, dataDirs, matches);
            StoredFile copy = StoredFile.read(path, input.sha256());
            if (copy.state() == StoredFile.State.MISSING) {
                differences.add("Inputs changed", path + " is missing");
                continue;
            }
            var file = new InputFile(
                    input.kind(),
                    input.request(),
                    input.name(),
                    path.normalize().toString(),
                    copy.bytes());
            if (copy.state() == StoredFile.State.LINE_ENDS_CHANGED) {
                lineEndsChanged.add(path);
            } else if (copy.state() == StoredFile.State.CHANGED) {
                differences.add(
                        "Inputs changed", path + " has the SHA-256 " + file.sha256() + ", not " + input.sha256());
            }
            files.add(file);
        }
    }

    List<Path> lineEndsChanged() {
        return lineEndsChanged;
    }

    /** All the files of one pattern share its request, so each request is looked up once. */
    private Path elsewhere(Manifest.Input input, List<Path> dataDirs, Map<String, List<InputFile>> matches) {
        var disk = new DiskInputs(config(), folder, dataDirs);
        return matches.computeIfAbsent(input.request(), request -> disk.find(input.kind(), request, List.of())).stream()
                .filter(file -> file.name().equals(input.name()))
                .map(file -> Path.of(file.origin()))
                .findFirst()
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
        return parsed.parse(file, reading);
    }

    @Override
    public String searched(Kind kind, List<String> folders) {
        return folder.resolve("inputs") + " and its folders";
    }
}
