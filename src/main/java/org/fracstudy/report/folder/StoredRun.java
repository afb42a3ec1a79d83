package org.fracstudy.report.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.fracstudy.InputException;
import org.fracstudy.input.DataFile;
import org.fracstudy.study.Key;
import org.jspecify.annotations.Nullable;

/** What an output folder says of its run: the manifest, its settings as a flat map, and the rows of results.csv. */
record StoredRun(Path folder, Manifest manifest, Map<String, String> settings, Map<Key, String> rows) {
    static StoredRun read(Path folder) {
        Manifest manifest = Manifest.read(folder);
        return new StoredRun(folder, manifest, Settings.of(manifest.config()), NumberComparison.rows(folder));
    }

    /** The records of a CSV file, with its header first. There are none if the run did not write it, or it is gone. */
    List<List<String>> csv(String path) {
        Path file = folder.resolve(path);
        if (!manifest.outputs().containsKey(path) || !Files.isRegularFile(file)) {
            return List.of();
        }
        try (CSVParser parser =
                CSVParser.parse(new String(DataFile.bytes(file), StandardCharsets.UTF_8), CSVFormat.DEFAULT)) {
            return parser.stream().map(CSVRecord::toList).toList();
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    file + " cannot be read (" + e.getMessage() + "). Restore it, or write the folder afresh.");
        }
    }

    /** The items of a setting that is a list. */
    List<String> listed(String setting) {
        return Pattern.compile("[\\[\\], ]+")
                .splitAsStream(settings.getOrDefault(setting, ""))
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** The ids of the tables that the config describes. */
    List<String> describedTables() {
        return settings.keySet().stream()
                .filter(name -> name.matches("report\\.tables\\.[a-z0-9-]+\\.rows"))
                .map(name -> name.split("\\.", -1)[2])
                .toList();
    }

    /** NaN for what is no number. */
    static double number(@Nullable String text) {
        try {
            return text == null ? Double.NaN : Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
