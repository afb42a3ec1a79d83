package org.fracstudy.report.folder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.fracstudy.study.Key;
import org.fracstudy.study.files.InputFile;
import org.fracstudy.study.files.InputFile.Kind;

/**
 * The inputs, the settings and the numbers of one output folder held against another's. Nothing is computed.
 *
 * @param differences all of them
 * @param summary what they do to the findings, in a screenful
 * @param notes what a reader should know, though it is no difference
 */
public record FolderComparison(Differences differences, List<String> summary, List<String> notes) {
    /** With the notes, this fits a terminal of 24 lines. */
    private static final int ROOM = 18;

    private static final int WIDTH = 110;
    private static final String UNPRINTED = "Flips in tests that no table or quote shows";

    public static FolderComparison of(Path before, Path after) {
        StoredRun first = StoredRun.read(before);
        StoredRun second = StoredRun.read(after);
        var notes = new ArrayList<String>();
        NumberComparison numbers;
        if (first.manifest().version().equals(second.manifest().version())) {
            numbers = NumberComparison.exact(first.rows(), second.rows());
        } else if (Versions.isBefore(
                first.manifest().version(), second.manifest().version())) {
            numbers = acrossVersions(first, second, notes);
        } else {
            numbers = acrossVersions(second, first, notes);
        }
        var all = new Differences();
        Map<String, String> were = hashes(first);
        Map<String, String> are = hashes(second);
        all.compare("Inputs (SHA-256)", were, are);
        all.compare("Settings", first.settings(), second.settings());
        var brief = new Differences();
        Settings.inBrief(first.settings(), second.settings()).forEach(line -> brief.add("Settings", line));
        Stream.concat(were.keySet().stream(), are.keySet().stream())
                .distinct()
                .filter(name -> !Objects.equals(were.get(name), are.get(name)))
                .forEach(name -> brief.add(
                        "Inputs",
                        name
                                + (!were.containsKey(name)
                                        ? ": added"
                                        : are.containsKey(name) ? ": changed" : ": removed")));

        var affected = new Affected(first, second);
        var flips = new Flips(first, second);
        List.of(all, brief).forEach(each -> each.addAll(flips.printed()));
        flips.unprinted().forEach(line -> all.add(UNPRINTED, line));
        // Another version may word a table anew, which is no difference by itself.
        boolean same = all.isEmpty() && numbers.differing().isEmpty();
        List<String> exhibits = same ? List.of() : affected.exhibits();
        if (!same) {
            var quotes = new ChangedQuotes(
                    first.manifest().quotes(), second.manifest().quotes(), numbers.differing());
            quotes.addAll(all);
            quotes.addInBrief(brief);
        }
        exhibits.forEach(line -> all.add("Tables and figures affected", line));
        numbers.differing().forEach(key -> all.add("Numbers", NumberComparison.line(key, first.rows(), second.rows())));

        var summary = new ArrayList<>(brief.within(ROOM));
        if (!flips.unprinted().isEmpty()) {
            summary.add(UNPRINTED + ": " + flips.unprinted().size());
        } else if (flips.printed().isEmpty()) {
            summary.add("No answer, verdict or star flipped.");
        }
        if (!exhibits.isEmpty()) {
            summary.add(inOneLine("Tables and figures affected: ", exhibits));
        }
        summary.add(counted(numbers.differing(), first, second));
        return new FolderComparison(all, same ? List.of() : summary, notes);
    }

    private static String inOneLine(String heading, List<String> items) {
        int shown = items.size();
        while (shown > 1 && (heading + String.join(", ", items.subList(0, shown))).length() > WIDTH) {
            shown--;
        }
        return heading
                + String.join(", ", items.subList(0, shown))
                + (shown < items.size() ? " and " + (items.size() - shown) + " more" : "");
    }

    private static String counted(List<Key> differing, StoredRun before, StoredRun after) {
        long added = differing.stream()
                .filter(key -> !before.rows().containsKey(key))
                .count();
        long gone =
                differing.stream().filter(key -> !after.rows().containsKey(key)).count();
        return "Numbers: " + differing.size()
                + (differing.isEmpty()
                        ? ""
                        : " (" + (differing.size() - added - gone) + " moved, " + added + " new, " + gone + " gone)")
                + ". Add --all to list everything.";
    }

    private static NumberComparison acrossVersions(StoredRun earlier, StoredRun later, List<String> notes) {
        notes.add("fracstudy " + earlier.manifest().version() + " wrote " + earlier.folder() + ", and "
                + later.manifest().version() + " wrote " + later.folder() + ".");
        Manifest.Input config = earlier.manifest().inputs().get(0);
        if (config.path() != null) {
            Path path = earlier.folder().resolve(config.path());
            StoredFile copy = StoredFile.read(path, config.copySha256());
            // A copy that is lost or edited is listed as a difference.
            if (copy.hasItsContent()) {
                var file = new InputFile(Kind.CONFIG, config.request(), config.name(), path.toString(), copy.bytes());
                Settings.removeNewer(later.settings(), earlier.settings(), file);
            }
        }
        NumberComparison numbers = NumberComparison.acrossVersions(earlier.rows(), later.rows());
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
    private static Map<String, String> hashes(StoredRun side) {
        var hashes = new LinkedHashMap<String, String>();
        for (Manifest.Input input : side.manifest().inputs()) {
            String hash = input.sha256();
            if (input.path() != null) {
                StoredFile copy = StoredFile.read(side.folder().resolve(input.path()), input.copySha256());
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
