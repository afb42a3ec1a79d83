package org.fracstudy.report.render.pdf;

import java.io.IOException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.multipdf.PDFMergerUtility;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.fracstudy.InputException;

/** The user's own PDF, to which the report is appended. */
public final class UserPaper {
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
