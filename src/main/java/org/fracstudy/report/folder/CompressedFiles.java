package org.fracstudy.report.folder;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.zip.InflaterInputStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSDocument;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * Compares PDF and Word files by what they hold, since builds of zlib compress the same content to different bytes. Each
 * stream is reduced to a digest as it is inflated, so a stranger's file cannot fill the memory that way.
 */
final class CompressedFiles {
    private CompressedFiles() {}

    /** False for a file of any other kind, and for one that is damaged. */
    static boolean holdTheSame(String name, byte[] one, byte[] other) {
        try {
            if (name.endsWith(".pdf")) {
                return Arrays.equals(withDigestsForStreams(one), withDigestsForStreams(other));
            }
            return name.endsWith(".docx") && digestsOfEntries(one).equals(digestsOfEntries(other));
        } catch (IOException damaged) {
            return false;
        }
    }

    private static byte[] withDigestsForStreams(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            COSDocument objects = document.getDocument();
            for (COSObjectKey key : List.copyOf(objects.getXrefTable().keySet())) {
                if (objects.getObjectFromPool(key).getObject() instanceof COSStream stream
                        && COSName.FLATE_DECODE.equals(stream.getFilters())) {
                    byte[] digest;
                    try (InputStream content = new InflaterInputStream(stream.createRawInputStream())) {
                        digest = DigestUtils.sha256(content);
                    }
                    try (OutputStream out = stream.createRawOutputStream()) {
                        out.write(digest);
                    }
                }
            }
            var bytes = new ByteArrayOutputStream();
            document.save(bytes, CompressParameters.NO_COMPRESSION);
            return bytes.toByteArray();
        }
    }

    private static List<String> digestsOfEntries(byte[] archive) throws IOException {
        var digests = new ArrayList<String>();
        try (ZipFile zip = ZipFile.builder().setByteArray(archive).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream content = zip.getInputStream(entry)) {
                    digests.add(entry.getName() + " " + DigestUtils.sha256Hex(content));
                }
            }
        }
        return digests;
    }
}
