package org.fracstudy.report.render.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.fracstudy.report.render.draw.Drawing;
import org.fracstudy.report.render.text.TrueTypeFace;

/** Writes PDF files that hold nothing of the clock or the machine. */
public final class PdfFiles {
    private PdfFiles() {}

    /** A figure's own file, with one page of the drawing's size for each sheet. */
    public static byte[] figure(List<PdfDrawing> sheets) {
        return figure(sheets, 0);
    }

    /** The same with a margin in points. */
    public static byte[] figure(List<PdfDrawing> sheets, float margin) {
        try (var document = new PDDocument()) {
            var embedding = new EmbeddedFonts(document);
            for (PdfDrawing sheet : sheets) {
                Drawing drawing = sheet.drawing();
                var page = new PDPage(new PDRectangle(
                        0 - margin,
                        0 - margin,
                        (float) drawing.width() + 2 * margin,
                        (float) drawing.height() + 2 * margin));
                var content = new PDStream(document);
                compress(content.getCOSObject(), sheet.operators());
                page.setContents(content);
                page.setResources(sheet.resources(embedding));
                document.addPage(page);
            }
            embedding.subset();
            return save(document);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Throws if PDFBox cannot embed the font. */
    public static void checkEmbeddable(TrueTypeFace face) throws IOException {
        try (var document = new PDDocument()) {
            var embedding = new EmbeddedFonts(document);
            embedding.font(face);
            embedding.subset();
        }
    }

    static void compress(COSStream stream, byte[] content) throws IOException {
        try (OutputStream out = stream.createOutputStream(COSName.FLATE_DECODE)) {
            out.write(content);
        }
    }

    /** Saves with an identifier that is a digest of the pages, where PDFBox would read the clock. */
    static byte[] save(PDDocument document) throws IOException {
        var digest = DigestUtils.getMd5Digest();
        for (PDPage page : document.getPages()) {
            for (var streams = page.getContentStreams(); streams.hasNext(); ) {
                try (InputStream in = streams.next().createInputStream()) {
                    digest.update(in.readAllBytes());
                }
            }
        }
        var identifier = new COSString(digest.digest(), true);
        document.getDocument().setDocumentID(new COSArray(List.of(identifier, identifier)));
        var bytes = new ByteArrayOutputStream();
        // The first wrapper would subset its fonts again. Object streams would put zlib's bytes in the file's
        // structure.
        new PDDocument(document.getDocument()).save(bytes, CompressParameters.NO_COMPRESSION);
        return bytes.toByteArray();
    }
}
