package org.fracstudy.input.cells;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * An .xlsx archive in the form that the reading library takes.
 *
 * @param styled whether it has styles, which are optional
 * @param uncalculated whether the program that wrote it left its formulas for a spreadsheet to calculate
 */
record XlsxPackage(byte[] content, boolean styled, boolean uncalculated) {
    static final String CONTENT_TYPES = "[Content_Types].xml";

    private static final Pattern UNCALCULATED = Pattern.compile("fullCalcOnLoad=.(1|true)");
    private static final Pattern ISO_DATE = Pattern.compile("( t=[\"'])d([\"'])");
    private static final String STRICT = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    private static final String USUAL = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final int CHUNK = 1 << 16;

    /** Whether a part is the one that lists the sheets. */
    static boolean isIndex(String part) {
        return part.endsWith("workbook.xml");
    }

    static XlsxPackage of(String file, byte[] content) throws IOException {
        boolean isoDates = WorkbookGuard.check(file, content);
        try (ZipFile zip = Archive.open(content)) {
            String index = text(zip, XlsxPackage::isIndex);
            return new XlsxPackage(
                    isoDates || index.contains(STRICT) ? inUsualForm(zip) : content,
                    text(zip, CONTENT_TYPES::equals).contains("styles+xml"),
                    UNCALCULATED.matcher(index).find());
        }
    }

    private static String text(ZipFile zip, Predicate<String> name) throws IOException {
        ZipArchiveEntry entry = Collections.list(zip.getEntries()).stream()
                .filter(each -> name.test(each.getName()))
                .findFirst()
                .orElseThrow();
        try (InputStream in = zip.getInputStream(entry)) {
            return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        }
    }

    /** The library knows neither the namespace of Strict Open XML nor its type of cell for dates, which become text. */
    private static byte[] inUsualForm(ZipFile zip) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var out = new ZipOutputStream(bytes)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                try (InputStream in = zip.getInputStream(entry)) {
                    rewrite(in, out, entry.getName().endsWith(".xml"));
                }
            }
        }
        return bytes.toByteArray();
    }

    private static void rewrite(InputStream in, OutputStream out, boolean xml) throws IOException {
        String rest = "";
        for (byte[] chunk = in.readNBytes(CHUNK); chunk.length > 0; chunk = in.readNBytes(CHUNK)) {
            String text = rest + new String(chunk, StandardCharsets.ISO_8859_1);
            // A tag that the chunk cuts waits for its end.
            int end = xml ? Math.max(0, text.lastIndexOf('<')) : text.length();
            rest = text.substring(end);
            out.write(ISO_DATE.matcher(text.substring(0, end).replace(STRICT, USUAL))
                    .replaceAll("$1str$2")
                    .getBytes(StandardCharsets.ISO_8859_1));
        }
        out.write(rest.getBytes(StandardCharsets.ISO_8859_1));
    }
}
