package org.fracstudy.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.fracstudy.report.Output;
import org.fracstudy.report.folder.Manifest;
import org.fracstudy.report.folder.OutputFolder;
import org.fracstudy.report.render.Format;
import org.fracstudy.study.files.DiskInputs;

/** The check that a replication scores only numbers that its report prints. */
public final class PrintedNumbers {
    private PrintedNumbers() {}

    /** The results of a config, whose HTML report is left in a folder. */
    static Results run(Path config, Path out, Path data) throws IOException {
        Output output = new Workers(2)
                .call(() -> Output.of(
                        Study.load(DiskInputs.of(config, List.of(data))), Set.of(Format.HTML), Progress.SILENT, null));
        assertThat(output.programErrors()).isEmpty();
        new OutputFolder(out).replace(output);
        return output.results();
    }

    /** Returns how many are scored. The function gives a row of replication.csv as a table would hold it. */
    public static int coverTheReplicationIn(Path out, ToDoubleFunction<CSVRecord> asPrinted) throws IOException {
        var printed = new HashSet<Double>();
        for (var shown : Manifest.read(out).exhibits().entrySet()) {
            if (shown.getValue().startsWith("Table")) {
                rows(out.resolve("tables/" + shown.getKey() + ".csv")).stream()
                        .flatMap(CSVRecord::stream)
                        .map(cell -> cell.replaceFirst("^[<>]", ""))
                        .filter(cell -> cell.matches("-?[\\d.]+(e-?\\d+)?"))
                        .forEach(cell -> printed.add(Double.valueOf(cell)));
            }
        }
        List<CSVRecord> scored = rows(out.resolve("replication.csv")).stream()
                .filter(row -> !row.get("status").equals("not-run"))
                .toList();
        assertThat(scored).allMatch(row -> printed.contains(asPrinted.applyAsDouble(row)));
        return scored.size();
    }

    public static List<CSVRecord> rows(Path file) throws IOException {
        var format = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .setAllowMissingColumnNames(true)
                .get();
        try (var parser = format.parse(Files.newBufferedReader(file))) {
            return parser.getRecords();
        }
    }
}
