package org.fracstudy.report.render.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.multipdf.PDFMergerUtility;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationMarkup;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationPopup;
import org.fracstudy.InputException;
import org.fracstudy.report.render.image.Bitmaps;
import org.fracstudy.study.files.InputFile;

/** The user's own PDF, to which the report is appended. */
public final class UserPaper {
    /** pdfTeX notes the path of each figure under PTEX. */
    private static final Pattern TRACE = Pattern.compile("Metadata|PieceInfo|EmbeddedFiles|AF|PTEX[._].*");

    private final String name;
    private final byte[] bytes;
    private final int pages;

    /** Reads the paper, and refuses one that is encrypted or broken. */
    public UserPaper(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
        try (PDDocument paper = Loader.loadPDF(bytes)) {
            if (paper.isEncrypted()) {
                throw encrypted();
            }
            pages = paper.getNumberOfPages();
        } catch (InvalidPasswordException e) {
            throw encrypted();
        } catch (IOException e) {
            throw broken();
        }
        if (pages == 0) {
            throw broken();
        }
    }

    private InputException encrypted() {
        return new InputException(name + " (report.appendix.append-to) is encrypted. Save a copy without a password or"
                + " restrictions, and name that one.");
    }

    private InputException broken() {
        return new InputException(
                name + " (report.appendix.append-to) is not a PDF that can be read. Check the name, or"
                        + " export the paper as PDF again.");
    }

    /**
     * The paper without what its pages do not show: the author's account and paths in its metadata, readers' comments,
     * attached files and earlier revisions. What an output folder kept of it stays as it is.
     */
    public static byte[] withoutTraces(InputFile file) {
        if (!InputFile.sha256(file.bytes()).equals(file.sha256())) {
            return file.bytes();
        }
        var checked = new UserPaper(file.request(), file.bytes());
        try (PDDocument paper = Loader.loadPDF(file.bytes())) {
            removeTraces(paper);
            return PdfFiles.save(paper);
        } catch (IOException e) {
            throw checked.broken();
        }
    }

    static void removeTraces(PDDocument document) throws IOException {
        document.setDocumentInformation(new PDDocumentInformation());
        for (PDPage page : document.getPages()) {
            page.setAnnotations(page.getAnnotations(
                    note -> !(note instanceof PDAnnotationMarkup || note instanceof PDAnnotationPopup)));
        }
        document.getDocument().setIsXRefStream(false);
        COSDictionary catalog = document.getDocumentCatalog().getCOSObject();
        Set<COSBase> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        var waiting = new ArrayDeque<COSBase>(List.of(catalog));
        while (!waiting.isEmpty()) {
            COSBase next = waiting.pop();
            COSBase object = next instanceof COSObject reference ? reference.getObject() : next;
            if (object instanceof COSDictionary dictionary && seen.add(object)) {
                dictionary.keySet().removeIf(key -> TRACE.matcher(key.getName()).matches());
                dictionary.getValues().stream().filter(Objects::nonNull).forEach(waiting::push);
                if (dictionary instanceof COSStream stream
                        && new PDStream(stream).getFilters().equals(List.of(COSName.DCT_DECODE))) {
                    removeExif(stream);
                }
            } else if (object instanceof COSArray array && seen.add(object)) {
                array.toList().stream().filter(Objects::nonNull).forEach(waiting::push);
            }
        }
    }

    /** A PDF holds a photograph as the camera wrote it. */
    private static void removeExif(COSStream jpeg) throws IOException {
        byte[] bare;
        try (InputStream in = jpeg.createRawInputStream()) {
            bare = Bitmaps.bareJpeg(in.readAllBytes());
        } catch (IndexOutOfBoundsException cutShort) {
            return;
        }
        try (OutputStream out = jpeg.createRawOutputStream()) {
            out.write(bare);
        }
    }

    public int pages() {
        return pages;
    }

    /** The paper followed by the appendix, with the bookmarks and links of both. */
    byte[] followedBy(PDDocument appendix) {
        try (PDDocument paper = Loader.loadPDF(bytes)) {
            new PDFMergerUtility().appendDocument(paper, appendix);
            // A cross-reference stream would hold offsets that vary with zlib, and verify compares streams.
            paper.getDocument().setIsXRefStream(false);
            return PdfFiles.save(paper);
        } catch (IOException e) {
            throw broken();
        }
    }
}
