package org.fracstudy.report.folder;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.fracstudy.InputException;
import org.fracstudy.report.Formats;
import org.fracstudy.report.Output;
import org.fracstudy.report.ProgramErrors;
import org.fracstudy.study.Key;
import org.fracstudy.study.Progress;
import org.fracstudy.study.Study;
import org.fracstudy.study.files.InputFile;
import org.fracstudy.study.files.Inputs;
import org.fracstudy.study.files.Resources;
import org.jspecify.annotations.Nullable;

/** Makes the {@link Verification} of one folder, once. */
final class Verifier {
    private static final String FILES = "Files changed";

    private final Path folder;
    private final Function<Inputs, Study> loader;
    private final Manifest manifest;
    private final boolean sameVersion;

    private final Differences differences = new Differences();
    private final List<String> notes = new ArrayList<>();
    private final Set<Path> lineEndsChanged = new HashSet<>();
    private boolean numbersAgree;

    Verifier(Path folder, Function<Inputs, Study> loader) {
        this.folder = folder;
        this.loader = loader;
        manifest = Manifest.read(folder);
        sameVersion = manifest.version().equals(Resources.version());
    }

    Verification verify(List<Path> dataDirs, @Nullable String encoding, Progress progress) {
        var inputs = new StoredInputs(folder, manifest, dataDirs, encoding, differences);
        lineEndsChanged.addAll(inputs.lineEndsChanged());
        boolean inputsIntact = differences.isEmpty();
        // Another version may lay a report out differently, so only its numbers are computed again.
        boolean bytewise = inputsIntact && sameVersion;
        var expected = new TreeMap<>(manifest.outputs());
        int numbers = 0;
        try {
            Output fresh =
                    Output.of(loader.apply(inputs), bytewise ? Formats.parse(manifest.formats()) : Set.of(), progress);
            listProgramErrors(fresh);
            numbers = compareNumbers(fresh);
            if (bytewise) {
                expected.putAll(hashes(fresh));
            }
        } catch (InputException e) {
            if (bytewise) {
                throw e;
            }
            String.valueOf(e.getMessage()).lines().forEach(line -> differences.add("The study no longer runs", line));
            if (inputsIntact && encoding == null && inputs.hasOtherEncodings()) {
                notes.add(
                        "A data file is not in UTF-8. If it now needs `encoding`, leave the folder as it is and add --encoding, as in --encoding windows-1252.");
            }
        }
        int files = compareFiles(expected, bytewise);
        noteLineEnds();
        if (inputs.originals() > 0) {
            notes.add("Data files read from their originals, in place of the folder's extracts: " + inputs.originals()
                    + ".");
        }
        List<String> foreign = OutputFolder.foreign(folder, manifest.files().keySet());
        if (!foreign.isEmpty()) {
            notes.add("Not checked, because fracstudy did not write them: " + OutputFolder.listed(foreign) + ".");
        }
        if (!sameVersion) {
            noteVersion();
        }
        return new Verification(differences, notes, numbers, files);
    }

    private void noteVersion() {
        notes.add("Another version wrote this folder: fracstudy " + manifest.version() + ", and this is "
                + Resources.version()
                + ". Its files were held against the manifest, and not written again. To check every byte, "
                + "verify it with " + manifest.version() + ".");
        if (!numbersAgree) {
            notes.add(Versions.SEE_CHANGELOG);
        }
    }

    private void listProgramErrors(Output fresh) {
        ProgramErrors.lines(fresh.programErrors()).forEach(line -> differences.add("Errors in fracstudy itself", line));
        if (!fresh.programErrors().isEmpty()) {
            notes.add("What those errors struck could not be checked. They are no fault of the folder. Please report "
                    + "them, with the " + OutputFolder.LOG + " that 'fracstudy run' writes for this study.");
        }
    }

    /** Returns how many stored numbers agree. */
    private int compareNumbers(Output fresh) {
        // Another version may have published what this one keeps back.
        Map<Key, String> computed = NumberComparison.rows(
                "", Output.resultsCsv(sameVersion ? fresh.results().rows() : fresh.allRows()));
        Map<Key, String> stored;
        try {
            stored = NumberComparison.rows(folder);
        } catch (InputException unreadable) {
            differences.add(FILES, String.valueOf(unreadable.getMessage()));
            return 0;
        }
        NumberComparison comparison = sameVersion
                ? NumberComparison.exact(stored, computed)
                : NumberComparison.acrossVersions(stored, computed);
        notes.addAll(comparison.notes());
        for (Key key : comparison.differing()) {
            differences.add("Numbers changed (stored -> computed)", NumberComparison.line(key, stored, computed));
        }
        numbersAgree = comparison.differing().isEmpty();
        return stored.size()
                - (int) comparison.differing().stream()
                        .filter(stored::containsKey)
                        .count();
    }

    /** The hashes of the fresh files, as the zlib of the machine that wrote the folder would have left them. */
    private Map<String, String> hashes(Output fresh) {
        var hashes = new HashMap<String, String>();
        String freshManifest =
                new String(Objects.requireNonNull(fresh.files().get(Manifest.FILE)), StandardCharsets.UTF_8);
        int recompressed = 0;
        for (Map.Entry<String, byte[]> file : fresh.files().entrySet()) {
            String hash = InputFile.sha256(file.getValue());
            String listed = manifest.outputs().getOrDefault(file.getKey(), hash);
            if (!listed.equals(hash) && holdsTheSame(file.getKey(), listed, file.getValue())) {
                freshManifest = freshManifest.replace(hash, listed);
                hash = listed;
                recompressed++;
            }
            hashes.put(file.getKey(), hash);
        }
        hashes.put(Manifest.FILE, InputFile.sha256(freshManifest.getBytes(StandardCharsets.UTF_8)));
        if (recompressed > 0) {
            notes.add("The Java that wrote this folder compressed " + recompressed
                    + (recompressed == 1 ? " file" : " files") + " differently. The content is the same.");
        }
        return hashes;
    }

    private boolean holdsTheSame(String path, String listedHash, byte[] fresh) {
        StoredFile stored = StoredFile.read(folder.resolve(path), listedHash);
        return stored.state() == StoredFile.State.INTACT && CompressedFiles.holdTheSame(path, stored.bytes(), fresh);
    }

    /** Returns how many files were compared. */
    private int compareFiles(Map<String, String> expected, boolean bytewise) {
        int compared = 0;
        for (Map.Entry<String, String> each : expected.entrySet()) {
            Path file = folder.resolve(each.getKey());
            StoredFile.State state = StoredFile.read(file, each.getValue()).state();
            if (state == StoredFile.State.MISSING && each.getKey().equals(Output.GIT_ATTRIBUTES)) {
                // Copies and uploads often leave out hidden files, and this one holds no result.
                notes.add(file + " is missing, so git may change this folder's line ends.");
                continue;
            }
            compared++;
            if (state == StoredFile.State.LINE_ENDS_CHANGED) {
                lineEndsChanged.add(file);
            } else if (state == StoredFile.State.MISSING) {
                differences.add(FILES, file + " is missing");
            } else if (state == StoredFile.State.CHANGED) {
                differences.add(
                        FILES, file + (bytewise ? " is not what its inputs give" : " is not what the manifest lists"));
            }
        }
        return compared;
    }

    private void noteLineEnds() {
        int count = lineEndsChanged.size();
        String agreement = "The numbers agree.";
        if (count > 0) {
            notes.add("The line ends of " + count + (count == 1 ? " file" : " files")
                    + " were changed, probably by git or a file transfer. Nothing else in "
                    + (count == 1 ? "it" : "them") + " differs." + (numbersAgree ? " " + agreement : ""));
        } else if (numbersAgree && !differences.isEmpty()) {
            notes.add(agreement);
        }
    }
}
