package org.fracstudy.report.folder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fracstudy.study.Key;
import org.fracstudy.study.files.InputFile;
import org.fracstudy.study.files.InputFile.Kind;

/**
 * The inputs, the settings and the numbers of one output folder held against another's. Nothing is computed.
 *
 * @param notes what a reader should know, though it is no difference
 */
public record FolderComparison(Differences differences, List<String> notes) {
    private record Side(Path folder, Manifest manifest, Map<String, String> settings, Map<Key, String> rows) {
        static Side read(Path folder) {
            Manifest manifest = Manifest.read(folder);
            return new Side(folder, manifest, Settings.of(manifest.config()), NumberComparison.rows(folder));
        }
    }

    public static FolderComparison of(Path before, Path after) {
        Side first = Side.read(before);
        Side second = Side.read(after);
        var notes = new ArrayList<String>();
        NumberComparison numbers;
        if (first.manifest.version().equals(second.manifest.version())) {
            numbers = NumberComparison.exact(first.rows, second.rows);
        } else if (Versions.isBefore(first.manifest.version(), second.manifest.version())) {
            numbers = acrossVersions(first, second, notes);
        } else {
            numbers = acrossVersions(second, first, notes);
        }
        var differences = new Differences();
        differences.compare("Inputs (SHA-256)", hashes(first), hashes(second));
        differences.compare("Settings", first.settings, second.settings);
        numbers.differing()
                .forEach(key -> differences.add("Numbers", NumberComparison.line(key, first.rows, second.rows)));
        return new FolderComparison(differences, notes);
    }

    private static NumberComparison acrossVersions(Side earlier, Side later, List<String> notes) {
        notes.add("fracstudy " + earlier.manifest.version() + " wrote " + earlier.folder + ", and "
                + later.manifest.version() + " wrote " + later.folder + ".");
        Manifest.Input config = earlier.manifest.inputs().get(0);
        if (config.path() != null) {
            Path path = earlier.folder.resolve(config.path());
            StoredFile copy = StoredFile.read(path, config.copySha256());
            // A copy that is lost or edited is listed as a difference.
            if (copy.hasItsContent()) {
                var file = new InputFile(Kind.CONFIG, config.request(), config.name(), path.toString(), copy.bytes());
                Settings.removeNewer(later.settings, earlier.settings, file);
            }
        }
        NumberComparison numbers = NumberComparison.acrossVersions(earlier.rows, later.rows);
        notes.addAll(numbers.notes());
        if (!numbers.differing().isEmpty()) {
            notes.add(Versions.SEE_CHANGELOG);
        }
        return numbers;
    }

    /**
     * The hashes of the originals, or of copies that were edited. A config counts through its settings, so
     * that a new comment or file name is no difference, unless its copy was edited after the run.
     */
    private static Map<String, String> hashes(Side side) {
        var hashes = new LinkedHashMap<String, String>();
        for (Manifest.Input input : side.manifest.inputs()) {
            String hash = input.sha256();
            if (input.path() != null) {
                StoredFile copy = StoredFile.read(side.folder.resolve(input.path()), input.copySha256());
                hash = copy.hasItsContent()
                        ? hash
                        : copy.state() == StoredFile.State.MISSING ? "(missing)" : InputFile.sha256(copy.bytes());
            }
            if (input.kind() != Kind.CONFIG || !hash.equals(input.sha256())) {
                hashes.merge(input.name(), hash, (one, other) -> one + " " + other);
            }
        }
        return hashes;
    }
}
