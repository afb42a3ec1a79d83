package org.fracstudy.report.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fracstudy.Folders;
import org.fracstudy.study.Key;
import org.fracstudy.study.Progress;
import org.fracstudy.study.Results;
import org.fracstudy.study.Runner;
import org.fracstudy.study.Study;
import org.fracstudy.study.Workers;
import org.junit.jupiter.api.Test;

/** On a folder in which 0.1.0 missed the best two-pole estimate of one series. ReleasedFoldersTest verifies it whole. */
class CycleFaultsTest {
    private static final Path FOLDER = Folders.RELEASED.resolve("0.1.0-cycles");

    @Test
    void onlyAFitThatHasImprovedIsCorrected() {
        Map<Key, String> stored = NumberComparison.rows(FOLDER);
        var inputs = new StoredInputs(FOLDER, Manifest.read(FOLDER), List.of(), new Differences());
        Results results = new Workers(2).call(() -> Runner.run(Study.load(inputs), Progress.SILENT));
        Key missed = key("realinv,ar2 none,variance");
        Key found = key("realint,ar2 none,variance");
        Key whiteNoise = key("realinv,white-noise none,variance");

        assertThat(CycleFaults.foundBetterZero(new RecomputedCell(missed, results, stored)))
                .isTrue();
        assertThat(CycleFaults.foundBetterZero(new RecomputedCell(found, results, stored)))
                .isFalse();

        var altered = new HashMap<>(stored);
        altered.put(missed, "1");
        altered.put(whiteNoise, "1e9");
        assertThat(CycleFaults.foundBetterZero(new RecomputedCell(missed, results, altered)))
                .isFalse();
        assertThat(CycleFaults.foundMoreZeros(new RecomputedCell(missed, results, altered)))
                .isFalse();
        assertThat(CycleFaults.foundBetterZero(new RecomputedCell(whiteNoise, results, altered)))
                .isFalse();
    }

    private static Key key(String rest) {
        return Key.of(List.of(("macro,all,robinson-cycle," + rest).split(",", -1)));
    }
}
