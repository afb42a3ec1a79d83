package org.fracstudy.report.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.FileUtils;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDMetadata;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationText;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.fracstudy.Cli;
import org.fracstudy.Folders;
import org.fracstudy.Studies;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.report.RunLog;
import org.fracstudy.study.files.InputFile;
import org.fracstudy.study.files.Resources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Markers are planted in every private place, and then sought in every file of the folder. */
class PrivateFolderTest {
    private static final String SECRET = "SECRET";
    private static final String SECRET_VALUE = "7654.321";
    private static final int ROWS = 120;

    @TempDir
    Path root;

    private final double[] values = Arrays.stream(new RandomStream(1, 0).normals(ROWS))
            .map(each -> Math.rint(1e4 * (500 + 20 * each)) / 1e4)
            .toArray();

    private Path write(String name, String text) {
        return Cli.write(root.resolve("home").resolve(name), text);
    }

    private static String rows(String header, IntFunction<String> cells) {
        return IntStream.range(0, ROWS)
                .mapToObj(t -> cells.apply(t)
                                .replace(
                                        "DAY",
                                        LocalDate.of(2020, 1, 1).plusDays(t).toString()) + "\n")
                .collect(Collectors.joining("", header + "\n", ""));
    }

    private Path run(String yaml, String formats) {
        Path out = root.resolve("out");
        Cli.run("run", write("study.yaml", yaml), "--format", formats, "--out", out)
                .succeeds();
        return out;
    }

    /** The name and content of each file, with what its PDF and Word files hold once unpacked. */
    private static Map<String, String> contents(Path folder) throws IOException {
        var contents = new TreeMap<String, String>();
        for (File file : FileUtils.listFiles(folder.toFile(), null, true)) {
            byte[] bytes = Files.readAllBytes(file.toPath());
            String name = folder.relativize(file.toPath()).toString();
            var all = new ByteArrayOutputStream();
            all.writeBytes(bytes);
            if (name.endsWith(".pdf")) {
                try (PDDocument pdf = Loader.loadPDF(bytes)) {
                    all.writeBytes(new PDFTextStripper().getText(pdf).getBytes(StandardCharsets.UTF_8));
                    for (var key : pdf.getDocument().getXrefTable().keySet()) {
                        if (pdf.getDocument().getObjectFromPool(key).getObject() instanceof COSStream stream) {
                            all.writeBytes(stream.createInputStream().readAllBytes());
                        }
                    }
                }
            }
            try (var zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
                while (zip.getNextEntry() != null) {
                    all.writeBytes(zip.readAllBytes());
                }
            }
            contents.put(name, name + "\n" + all.toString(StandardCharsets.UTF_8));
        }
        return contents;
    }

    private static void holdsNone(Path folder, String... markers) throws IOException {
        var found = new ArrayList<String>();
        contents(folder)
                .forEach((name, text) ->
                        Stream.of(markers).filter(text::contains).forEach(marker -> found.add(marker + " in " + name)));
        assertThat(found).isEmpty();
    }

    /** With the originals gone, it verifies, and its own config gives the same numbers. */
    private void standsAlone(Path out) throws IOException {
        FileUtils.deleteDirectory(root.resolve("home").toFile());
        Cli.run("verify", out).succeeds();
        Path again = root.resolve("again");
        Cli.run("run", out.resolve("inputs/study.yaml"), "--format", "csv", "--out", again)
                .succeeds();
        assertThat(again.resolve("results.csv")).hasSameBinaryContentAs(out.resolve("results.csv"));
    }

    private void writeWorkbook() throws IOException {
        try (var book = new HSSFWorkbook()) {
            for (String name : List.of("Data", "SECRET sheet")) {
                var sheet = book.createSheet(name);
                List<String> lines = rows(
                                "date,flow,SECRET column",
                                t -> "DAY," + (name.equals("Data") ? values[t] : SECRET_VALUE) + "," + SECRET_VALUE)
                        .lines()
                        .toList();
                for (int t = 0; t < lines.size(); t++) {
                    var row = sheet.createRow(t);
                    Stream.of(lines.get(t).split(",", -1))
                            .forEach(cell -> row.createCell(row.getPhysicalNumberOfCells())
                                    .setCellValue(cell));
                }
            }
            book.setSheetHidden(1, true);
            book.write(root.resolve("home/book.xls").toFile());
        }
    }

    @Test
    void holdsOnlyTheColumnsTickersSheetsAndMembersInUse() throws IOException {
        write(
                "plain.csv",
                rows(
                                "# SECRET remark\ndate,flow,SECRET_pay,note",
                                t -> "DAY," + values[t] + "," + SECRET_VALUE + ",SECRET")
                        + "SECRET footer\n");
        write("comma.csv", rows("date;flow;SECRET price", t -> "DAY;" + values[t] + ";\"7654,321\""));
        write(
                "long.csv",
                rows(
                        "date,ticker,flow",
                        t -> "DAY,SECRET," + SECRET_VALUE + "\nDAY,AAA," + values[t] + "\nDAY,SECRET2,1"));
        write("unused.csv", rows("date,SECRET", t -> "DAY," + SECRET_VALUE));
        writeWorkbook();
        try (var zip = new ZipOutputStream(Files.newOutputStream(root.resolve("home/both.zip")))) {
            for (String member : List.of("SECRET.csv", "wanted.csv")) {
                // The folder prints the zip's hash. Dated by the clock, it would now and then hold a marker's digits.
                var entry = new ZipEntry(member);
                entry.setTimeLocal(LocalDate.of(2020, 1, 1).atStartOfDay());
                zip.putNextEntry(entry);
                zip.write(rows("date,flow", t -> "DAY," + (member.contains(SECRET) ? SECRET_VALUE : values[t]))
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
        String original = InputFile.sha256(Files.readAllBytes(root.resolve("home/book.xls")));
        Path out = run("""
                datasets:
                  plain: plain.csv
                  comma: comma.csv
                  book: book.xls
                  zip: {file: both.zip, member: wanted.csv}
                  tickers: long.csv
                  joined: {file: long.csv, join: true, series: {flow: AAA.flow}}
                  unused: unused.csv
                analyses: [gph: {series: flow, datasets: [plain, comma, book, zip, AAA, joined]}]
                """, "html,tex");

        holdsNone(out, SECRET, "7654", root.toString());
        assertThat(Manifest.read(out).inputs()).anyMatch(input -> input.sha256().equals(original));
        assertThat(out.resolve("inputs/data/book.csv"))
                .content()
                .startsWith("date,flow\n2020-01-01," + values[0] + "\n");
        assertThat(Cli.run("verify", out, "--data-dir", root.resolve("home"))
                        .succeeds()
                        .out())
                .contains("from their originals");
        standsAlone(out);
        Folders.edit(out.resolve("inputs/study.yaml"), "series: flow", "series: note");
        Cli.run("check", out.resolve("inputs/study.yaml")).refuses("'note' is neither");
    }

    private void writePaper() throws IOException {
        try (var paper = new PDDocument()) {
            var page = new PDPage();
            paper.addPage(page);
            paper.getDocumentInformation().setAuthor(SECRET);
            paper.getDocumentCatalog()
                    .setMetadata(
                            new PDMetadata(paper, new ByteArrayInputStream(SECRET.getBytes(StandardCharsets.UTF_8))));
            page.getCOSObject().setString("PTEX.FileName", "/home/SECRET/figure.pdf");
            var remark = new PDAnnotationText();
            remark.setContents(SECRET);
            page.setAnnotations(List.of(remark));
            paper.save(root.resolve("home/paper.pdf").toFile());
        }
    }

    @Test
    void holdsNoCommentPathUncitedWorkOrPrivateField() throws IOException {
        Path data = write("SECRET/a/data.csv", rows("date,flow", t -> "DAY," + values[t]));
        write("SECRET/b/data.csv", rows("date,flow", t -> "DAY," + 2 * values[t]));
        write("SECRET/text.md", """
                # Text
                As @cited <!-- SECRET, and see @uncited

                SECRET --> shows,
                <!-- SECRET -->
                `<!-- code -->` stays.

                [//]: # (SECRET)

                $$x % SECRET
                + 1$$
                """ + "<!--" + " SECRET".repeat(4000) + "-->");
        write("refs.bib", """
                % SECRET
                @comment{SECRET}
                @string{unused = {SECRET}}
                @incollection{cited, author = {Ann Author}, title = {A cited work}, crossref = {parent}, note = {SECRET},
                  annotation = {SECRET}, file = {/home/SECRET/x.pdf}, url = {file:///SECRET}, my-own = {SECRET}}
                @book{parent, title = {A collection}, year = 2014, comment = {SECRET}}
                @article{uncited, title = {SECRET}, year = 2020}
                """);
        write(
                "mine/analyses/gph.ftl",
                "<#-- SECRET --><#macro method analysis></#macro><#macro findings analysis><p>Mine<!-- SECRET --></p></#macro><#assign heading = 'Mine'>");
        write("mine/style/screen.css", "/* SECRET */ p {margin: 0}");
        write("mine/draft.ftl", SECRET);
        write(
                "printed.csv",
                "dataset,period,analysis,series,spec,statistic,printed,source,remark\na,all,sample,,,n,120,Table 1,SECRET\n");
        writePaper();
        Path out = run(
                """
                # SECRET
                title: "Study #1 \uD835\uDC65" # SECRET
                abstract: | # SECRET
                  # is kept
                data-dirs: [., 'HOME/SECRET']
                datasets:
                  a: {file: 'DATA', source: 'C:\\Users\\SECRET\\raw.xlsx'}
                  b: ../home/SECRET/b/data.csv # SECRET
                  c: {file: /home/SECRET/absent.csv, optional: true}
                analyses: [gph: {series: flow}, # SECRET
                  descriptive: {series: flow}]
                published: printed.csv
                report:
                  sections: ['HOME/SECRET/text.md', data, gph, references, provenance]
                  bibliography: refs.bib
                  templates: 'HOME/mine'
                  appendix: {append-to: paper.pdf}
                # SECRET""".replace("HOME", root.resolve("home").toString()).replace("DATA", data.toString()),
                "html,pdf,tex,docx");

        holdsNone(out, SECRET, root.toString(), HexFormat.of().formatHex(SECRET.getBytes(StandardCharsets.UTF_8)));
        assertThat(Studies.text(out)).contains("As Author (2014) shows, <!-- code --> stays.", "A collection");
        assertThat(out.resolve("inputs/study.yaml")).content().contains("Study #1", "  # is kept");
        standsAlone(out);
    }

    @Test
    void aMistakeStillNamesThePathAsTyped() {
        Path missing = root.resolve("SECRET/data.csv");
        Cli.run("check", write("study.yaml", "datasets: {d: '" + missing + "'}\nanalyses: [gph: {series: x}]"))
                .refuses("cannot find " + missing);
    }

    @Test
    void aKeyCopiesTheOriginalsWhole() throws IOException {
        Path data = write("data.csv", rows("date,flow,SECRET", t -> "DAY," + values[t] + ",1"));
        Path out =
                run("copies: originals # Kept.\ndatasets: {d: '" + data + "'}\nanalyses: [gph: {series: flow}]", "csv");

        assertThat(out.resolve("inputs/data/data.csv")).hasSameBinaryContentAs(data);
        assertThat(out.resolve("inputs/study.yaml")).hasSameBinaryContentAs(root.resolve("home/study.yaml"));
        Files.delete(data);
        Cli.run("verify", out).succeeds();
    }

    private static final String UNSHARED = """
            datasets:
              d: {file: data.csv, share: false, bad-rows: drop}
              unused: {file: other.csv, share: false}
            copies: originals
            inference: asymptotic
            analyses:
              - plot: {series: high, datasets: d}
              - descriptive: {series: [high, low], datasets: d}
              - arfima: {series: high, datasets: d, ar: 0, ma: 0, forecast: 12}
              - engle-granger: {series: [high, low], datasets: d}
              - fcvar: {series: [high, low], datasets: d, lags: 0, rank: 1, d: 1, b: 1, forecast: 12}
            """;

    private void writePrices(double[] highs) {
        write(
                "data.csv",
                rows(
                        "date,open,high,low,close",
                        t -> t == 50
                                ? "DAY,1,7654,8765.4,1"
                                : "DAY,400," + highs[t] + "," + (300 + values[ROWS - 1 - t] / 10) + ",400"));
        write("other.csv", rows("date,x", t -> "DAY," + SECRET_VALUE));
    }

    @Test
    void nothingGivesBackTheRowsOfDataThatMayNotBeShared() throws IOException {
        writePrices(values);
        Path out = run(UNSHARED, "html,tex");

        holdsNone(out, ",7654", " 7654", "8765.4");
        holdsNone(
                out,
                Arrays.stream(values)
                        .mapToObj(Double::toString)
                        .filter(text -> text.length() == 8)
                        .toArray(String[]::new));
        assertThat(out.resolve("results.csv"))
                .content()
                .contains(",mean,")
                .doesNotContain(",min,", ",max,", "forecast");
        assertThat(Studies.text(out))
                .contains("Dropped line 52 (2020-02-20)", "each point is the mean of 10 or more rows");
        assertThat(out.resolve("estimates").toFile().list()).allMatch(name -> name.endsWith("covariance.csv"));
        Cli.run("verify", out, "--data-dir", root.resolve("home")).succeeds();

        // Two rows of one stretch change places, and no drawing of the series can tell.
        Map<String, String> before = contents(out.resolve("figures"));
        double[] swapped = values.clone();
        swapped[2] = values[3];
        swapped[3] = values[2];
        writePrices(swapped);
        assertThat(contents(run(UNSHARED.replaceFirst("(?s)  - arfima.*", ""), "html,tex")
                        .resolve("figures")))
                .containsEntry("plot-series1.svg", before.get("plot-series1.svg"))
                .containsEntry("plot-series1.pdf", before.get("plot-series1.pdf"));
    }

    /** Such a folder has whole copies, with absolute paths, and the extremes of data that it does not carry. */
    @Test
    void aFolderOfFormatOneStillVerifies() throws IOException {
        Path data = write("data.csv", rows("date,flow", t -> "DAY," + values[t]));
        write("kept.csv", rows("date,flow", t -> "DAY," + (t + 1)));
        Path out = run(
                "copies: originals\ndatasets: {d: '" + data
                        + "', k: {file: kept.csv, share: false}}\nanalyses: [descriptive: {series: flow}]",
                "csv");
        Path manifest = out.resolve(Manifest.FILE);
        Files.writeString(
                manifest,
                Files.readString(manifest)
                        .replaceAll(",\\s*\"copy-sha256\": \\S+", "")
                        .replace("\"format\": 2", "\"format\": 1")
                        .replace("\"version\": \"" + Resources.version(), "\"version\": \"0.2.0"));
        Folders.restate(out, "inputs/study.yaml", "copies: originals", "# A comment.");
        Folders.restate(out, "k,all,sample,,,n,", "k,all,descriptive,flow,,max,120\nk,all,sample,,,n,");
        Files.delete(data);

        Cli.run("verify", out, "--data-dir", root.resolve("home")).succeeds();
    }

    @Test
    void aRunWithoutAConfigKeepsOnlyItsSeries() throws IOException {
        Path data = write(
                "data.csv",
                rows("date,flow,SECRET,SECRET text", t -> "DAY," + values[t] + "," + SECRET_VALUE + t + ",a"));
        Path out = root.resolve("out");
        Cli.run("run", data, "--series", "flow", "--format", "csv", "--out", out)
                .succeeds();

        holdsNone(out, SECRET, SECRET_VALUE, root.toString());
        standsAlone(out);
    }

    @Test
    void theLogNamesNoFolderOfAnError() {
        assertThat(
                        RunLog.withoutFolders(
                                "java.io.IOException: /home/a b/x.csv (C:\\Users\\me\\y.csv)\n\tat java.base/java.io.File.x(File.java:1)"))
                .doesNotContain("home", "Users")
                .contains("java.base/java.io.File.x");
    }

    private static String mode(Path file) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
    }

    private static void chmod(Path file, String mode) throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsThePermissionsOfTheFolderAndOpensNoPrivateInput() throws IOException {
        Path data = write("data.csv", rows("date,flow", t -> "DAY," + values[t]));
        String study = "datasets: {d: data.csv}\nanalyses: [gph: {series: flow}]";
        chmod(data, "rw-r--r--");
        chmod(write("study.yaml", study), "rw-r--r--");
        Path out = Files.createDirectory(root.resolve("out"));
        chmod(out, "rwx------");
        assertThat(mode(run(study, "csv"))).isEqualTo("rwx------");

        chmod(out, "rwxrwx---");
        chmod(out.resolve("inputs"), "rwx--x---");
        chmod(out.resolve("inputs/study.yaml"), "rw-rw-r--");
        chmod(data, "rw-------");
        run(study, "csv");
        assertThat(List.of(mode(out), mode(out.resolve("inputs")), mode(out.resolve("inputs/study.yaml"))))
                .containsExactly("rwxrwx---", "rwx--x---", "rw-rw-r--");
        assertThat(List.of(mode(out.resolve("inputs/data/data.csv")), mode(out.resolve("results.csv"))))
                .containsOnly("rw-------");
    }
}
