package org.fracstudy.audit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.fracstudy.analysis.exhibit.Numbers;

/**
 * A row of docs/audit.csv: one claim in one world. A share that does not apply is NaN.
 *
 * @param withheld for an answer, the share that is unclear
 * @param alternative for an answer, {@link #SETTLED} or nothing
 * @param power for an answer, the share that is right
 */
record Tally(
        Claim claim,
        Check.Kind kind,
        int draws,
        double published,
        double wrong,
        double withheld,
        String alternative,
        double publishedPower,
        double power) {
    static final String SETTLED = "must be settled";
    private static final CSVFormat FORMAT = CSVFormat.DEFAULT
            .builder()
            .setRecordSeparator('\n')
            .setHeader(
                    "entry,claim,world,rows,kind,draws,published-wrong,wrong,withheld,alternative,published-power,power"
                            .split(","))
            .get();

    /** What tells one row from another. */
    record Claim(String entry, String label, String world, int rows) {
        String analysis() {
            return entry.split(":", 2)[0];
        }
    }

    static List<Tally> read(Path file) throws IOException {
        try (var parser = FORMAT.builder().setSkipHeaderRecord(true).get().parse(Files.newBufferedReader(file))) {
            return parser.stream().map(Tally::of).toList();
        }
    }

    private static Tally of(CSVRecord row) {
        return new Tally(
                new Claim(row.get("entry"), row.get("claim"), row.get("world"), Integer.parseInt(row.get("rows"))),
                Check.Kind.valueOf(row.get("kind").toUpperCase(Locale.ROOT)),
                Integer.parseInt(row.get("draws")),
                share(row.get("published-wrong")),
                share(row.get("wrong")),
                share(row.get("withheld")),
                row.get("alternative"),
                share(row.get("published-power")),
                share(row.get("power")));
    }

    static void write(Path file, List<Tally> tallies) throws IOException {
        try (var printer = FORMAT.print(Files.newBufferedWriter(file))) {
            printer.printRecords(tallies.stream().map(Tally::fields));
        }
    }

    List<Object> fields() {
        return List.of(
                claim.entry,
                claim.label,
                claim.world,
                claim.rows,
                kind.name().toLowerCase(Locale.ROOT),
                draws,
                text(published),
                text(wrong),
                text(withheld),
                alternative,
                text(publishedPower),
                text(power));
    }

    private static double share(String text) {
        return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
    }

    private static String text(double share) {
        return Double.isNaN(share) ? "" : Numbers.fixed(share, 3);
    }
}
