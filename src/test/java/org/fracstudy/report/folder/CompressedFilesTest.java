package org.fracstudy.report.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.FileUtils;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.filter.Filter;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.fracstudy.Cli;
import org.fracstudy.Folders;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Another level of compression stands in for another machine's zlib. */
class CompressedFilesTest {
    private static final String PDF = "report.pdf";
    private static final String WORD = "report.docx";

    @TempDir
    static Path elsewhere;

    @TempDir
    Path folder;

    @BeforeAll
    static void writeWithAnotherCompression() throws IOException {
        Path config = Cli.write(elsewhere.resolve("study.yaml"), """
                datasets: {sunspots: sunspots.csv}
                analyses: [{plot: {series: SUNACTIVITY}}]
                """);
        Path out = elsewhere.resolve("out");
        System.setProperty(Filter.SYSPROP_DEFLATELEVEL, String.valueOf(Deflater.BEST_SPEED));
        try {
            Cli.run("run", config, "--data-dir", "data", "--format", "pdf,tex,docx", "--out", out)
                    .succeeds();
        } finally {
            System.clearProperty(Filter.SYSPROP_DEFLATELEVEL);
        }
        Folders.restate(out, WORD, zippedAgain(out.resolve(WORD), text -> text));
    }

    @BeforeEach
    void copy() throws IOException {
        FileUtils.copyDirectory(elsewhere.resolve("out").toFile(), folder.toFile());
    }

    @Test
    void theSameContentVerifies() {
        // The report twice, and its one figure.
        assertThat(Cli.run("verify", folder).succeeds().out()).contains("compressed 3 files differently");
    }

    @Test
    void aChangeInsideAStreamIsFoundThoughTheManifestHasItsHash() throws IOException {
        Folders.restate(folder, WORD, zippedAgain(folder.resolve(WORD), text -> text.replace("309", "310")));
        try (PDDocument pdf = Loader.loadPDF(Files.readAllBytes(folder.resolve(PDF)))) {
            PDStream page = pdf.getPage(0).getContentStreams().next();
            byte[] operators;
            try (InputStream in = page.createInputStream()) {
                operators = in.readAllBytes();
            }
            try (OutputStream out = page.createOutputStream(COSName.FLATE_DECODE)) {
                out.write(operators);
                out.write("\n0 0 99 99 re f".getBytes(StandardCharsets.US_ASCII));
            }
            Folders.restate(folder, PDF, saved(pdf));
        }

        assertChanged(PDF, WORD);
    }

    @Test
    void soIsOneOutsideTheStreams() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(Files.readAllBytes(folder.resolve(PDF)))) {
            byte[] original = Files.readAllBytes(folder.resolve(PDF));
            assertThat(CompressedFiles.holdTheSame(PDF, original, saved(pdf))).isTrue();
            pdf.getDocumentInformation().setTitle("Another title");
            Folders.restate(folder, PDF, saved(pdf));
        }

        assertChanged(PDF);
    }

    @Test
    void soIsAFileThatWasCutShortOrChangedAfterTheRun() throws IOException {
        byte[] word = Files.readAllBytes(folder.resolve(WORD));
        Folders.restate(folder, WORD, Arrays.copyOf(word, word.length / 2));
        byte[] pdf = Files.readAllBytes(folder.resolve(PDF));
        Files.write(folder.resolve(PDF), Arrays.copyOf(pdf, pdf.length + 1));

        assertChanged(PDF, WORD);
    }

    private void assertChanged(String... files) {
        Cli verify = Cli.run("verify", folder);
        assertThat(verify.status()).as(verify.err()).isEqualTo(1);
        assertThat(files).allSatisfy(file -> assertThat(verify.out()).contains(file + " is not what its inputs give"));
        assertThat(verify.out()).doesNotContain("figures");
    }

    private static byte[] saved(PDDocument pdf) throws IOException {
        var bytes = new ByteArrayOutputStream();
        // PDFBox would number the objects anew from there, which is itself a change.
        pdf.getDocument().setHighestXRefObjectNumber(0);
        pdf.save(bytes, CompressParameters.NO_COMPRESSION);
        return bytes.toByteArray();
    }

    private static byte[] zippedAgain(Path docx, UnaryOperator<String> edit) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var in = new ZipInputStream(new ByteArrayInputStream(Files.readAllBytes(docx)));
                var out = new ZipOutputStream(bytes)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                String content = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
                out.write(edit.apply(content).getBytes(StandardCharsets.ISO_8859_1));
            }
        }
        return bytes.toByteArray();
    }
}
