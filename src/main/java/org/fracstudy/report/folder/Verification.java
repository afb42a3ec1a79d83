package org.fracstudy.report.folder;

import java.nio.file.Path;
import java.util.List;
import org.fracstudy.study.Progress;
import org.fracstudy.study.Study;
import org.jspecify.annotations.Nullable;

/**
 * An output folder held against a fresh run from its own inputs.
 *
 * @param notes what a reader should know, though it is no difference
 * @param numbers how many stored numbers agree with those computed again
 * @param files how many files were compared
 */
public record Verification(Differences differences, List<String> notes, int numbers, int files) {
    /** Runs on the caller's fork-join pool. */
    public static Verification of(Path folder, List<Path> dataDirs, Progress progress) {
        return of(folder, dataDirs, null, progress);
    }

    /** The same, with the encoding of those data files that are not Unicode and whose config names none. */
    public static Verification of(Path folder, List<Path> dataDirs, @Nullable String encoding, Progress progress) {
        return new Verifier(folder, Study::load).verify(dataDirs, encoding, progress);
    }

    public boolean passes() {
        return differences.isEmpty();
    }

    /** The last line that the user reads. */
    public String verdict(Path folder) {
        return passes()
                ? folder + " verifies: " + numbers + " numbers and " + files + " files came out the same."
                : folder + " does NOT verify.";
    }
}
