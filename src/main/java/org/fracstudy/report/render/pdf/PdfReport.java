package org.fracstudy.report.render.pdf;

import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.apache.pdfbox.pdmodel.PageMode;
import org.apache.pdfbox.pdmodel.common.PDPageLabelRange;
import org.apache.pdfbox.pdmodel.common.PDPageLabels;
import org.fracstudy.report.render.text.Escape;
import org.fracstudy.report.render.text.Fonts;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;

/**
 * How a report becomes a PDF. The file holds no date of creation.
 *
 * @param archival whether it is PDF/A-1b
 * @param paper what it is appended to
 */
public record PdfReport(
        String title,
        List<String> authors,
        PageSize page,
        int firstPage,
        boolean archival,
        @Nullable UserPaper paper) {

    /**
     * Prints a page whose body is a flat list of blocks.
     *
     * @param drawings what an object element shows, by the index in its data-drawing attribute
     */
    public byte[] print(Document html, List<PdfGraphic> drawings, Fonts fonts) {
        try {
            return LibrarySettings.during(() -> write(html, drawings, fonts));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private byte[] write(Document html, List<PdfGraphic> drawings, Fonts fonts) throws IOException {
        try (var document = new PDDocument()) {
            var embedding = new EmbeddedFonts(document);
            var converter = new HtmlToPdf(embedding, drawings);
            html.head().appendElement("style").text(page.css());
            converter.chooseFonts(html.body(), fonts);
            Pagination.paginate(html, converter, page);
            try (PdfBoxRenderer renderer = converter.layOut(html, firstPage)) {
                renderer.createPDFWithoutClosing();
            }
            embedding.subset();
            describe(document);
            if (archival) {
                PdfA.declare(document);
            }
            return paper == null ? PdfFiles.save(document) : paper.followedBy(document);
        }
    }

    private void describe(PDDocument document) {
        var information = new PDDocumentInformation();
        information.setTitle(Escape.withoutControls(title));
        information.setAuthor(authors.isEmpty() ? null : Escape.withoutControls(String.join(", ", authors)));
        information.setProducer("fracstudy");
        document.setDocumentInformation(information);
        document.getDocument().setVersion(1.4f);
        document.getDocumentCatalog().setVersion(null);
        document.getDocumentCatalog().setLanguage("en-GB");
        document.getDocumentCatalog().setPageMode(PageMode.USE_OUTLINES);
        var numbering = new PDPageLabelRange();
        numbering.setStyle(PDPageLabelRange.STYLE_DECIMAL);
        numbering.setStart(firstPage);
        var labels = new PDPageLabels(document);
        labels.setLabelItem(0, numbering);
        document.getDocumentCatalog().setPageLabels(labels);
    }
}
