package org.fracstudy.report.render.pdf;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.WeakHashMap;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.multipdf.LayerUtility;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.fracstudy.InputException;
import org.fracstudy.report.render.image.Bitmaps;
import org.fracstudy.study.files.InputFile;

/** An author's figure, as a file without metadata. */
public final class UserFigure extends PdfGraphic {
    /** HTML and Word cannot show a PDF. Its copy carries a PNG, so that verify needs no renderer to give the same pixels. */
    private static final COSName PREVIEW = COSName.getPDFName("FracstudyPreview");

    private static final int PREVIEW_PIXELS = 2000;
    private static final double POINTS_PER_PIXEL = 0.75;
    /** A run asks for each file several times. */
    private static final Map<byte[], byte[]> CLEANED = Collections.synchronizedMap(new WeakHashMap<>());

    private final byte[] file;
    private final byte[] bitmap;
    private final boolean archival;
    private final double width;
    private final double height;

    /**
     * @param file from {@link #withoutTraces}
     * @param archival whether a PDF gives way to its bitmap, since it may not conform to PDF/A
     */
    public UserFigure(byte[] file, boolean archival) {
        this.file = file;
        this.archival = archival;
        try {
            if (isPdf(file)) {
                try (PDDocument document = Loader.loadPDF(file);
                        InputStream preview = document.getDocumentCatalog()
                                .getCOSObject()
                                .getCOSStream(PREVIEW)
                                .createRawInputStream()) {
                    bitmap = preview.readAllBytes();
                    width = upright(document.getPage(0)).getWidth();
                    height = upright(document.getPage(0)).getHeight();
                }
            } else {
                bitmap = file;
                int[] pixels = Bitmaps.size(file);
                width = POINTS_PER_PIXEL * pixels[0];
                height = POINTS_PER_PIXEL * pixels[1];
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What an output folder keeps of a figure. What one has kept stays as it is. */
    public static byte[] withoutTraces(InputFile image) {
        if (!InputFile.sha256(image.bytes()).equals(image.sha256())) {
            return image.bytes();
        }
        try {
            byte[] known = CLEANED.get(image.bytes());
            byte[] clean = known != null
                    ? known
                    : isPdf(image.bytes())
                            ? LibrarySettings.during(() -> cleanedPdf(image.bytes()))
                            : Bitmaps.cleaned(image.bytes());
            CLEANED.put(image.bytes(), clean);
            return clean;
        } catch (InputException e) {
            throw new InputException(image.origin() + " " + e.getMessage() + ".");
        } catch (IOException | RuntimeException e) {
            throw new InputException(
                    image.origin()
                            + " cannot be read as a figure. Save it again as PNG, as JPEG in RGB colours, or as PDF without a password.");
        }
    }

    private static boolean isPdf(byte[] file) {
        return file.length > 0 && file[0] == '%';
    }

    private static byte[] cleanedPdf(byte[] file) throws IOException {
        try (PDDocument document = Loader.loadPDF(file)) {
            if (document.isEncrypted()) {
                throw new IOException("encrypted");
            }
            if (document.getNumberOfPages() != 1) {
                throw new InputException(
                        "has " + document.getNumberOfPages() + " pages. Save the figure as a PDF of one page");
            }
            UserPaper.removeTraces(document);
            Rectangle2D page = upright(document.getPage(0));
            BufferedImage shown = new PDFRenderer(document)
                    .renderImage(0, (float) (PREVIEW_PIXELS / Math.max(page.getWidth(), page.getHeight())));
            COSStream preview = document.getDocument().createCOSStream();
            try (OutputStream out = preview.createRawOutputStream()) {
                out.write(Bitmaps.write(shown, "png"));
            }
            document.getDocumentCatalog().getCOSObject().setItem(PREVIEW, preview);
            return PdfFiles.save(document);
        }
    }

    private static AffineTransform turn(PDPage page) {
        return AffineTransform.getQuadrantRotateInstance(-page.getRotation() / 90);
    }

    private static Rectangle2D upright(PDPage page) {
        return turn(page)
                .createTransformedShape(page.getCropBox().toGeneralPath())
                .getBounds2D();
    }

    /** The file, and a PNG beside a PDF, by their extensions. */
    public Map<String, byte[]> files() {
        var files = new LinkedHashMap<String, byte[]>();
        files.put(extension(), file);
        files.put(bitmapExtension(), bitmap);
        return files;
    }

    public String extension() {
        return isPdf(file) ? "pdf" : bitmapExtension();
    }

    public String bitmapExtension() {
        return Bitmaps.isJpeg(bitmap) ? "jpeg" : "png";
    }

    public byte[] bitmap() {
        return bitmap;
    }

    /** Its own, in points. */
    public double width() {
        return width;
    }

    public double height() {
        return height;
    }

    @Override
    PDFormXObject form(EmbeddedFonts embedding, double shown) throws IOException {
        PDDocument report = embedding.document();
        var scale = AffineTransform.getScaleInstance(shown / width, shown / width);
        if (isPdf(file) && !archival) {
            try (PDDocument document = Loader.loadPDF(file)) {
                PDPage page = document.getPage(0);
                PDFormXObject form = new LayerUtility(report).importPageAsForm(document, page);
                scale.translate(-upright(page).getMinX(), -upright(page).getMinY());
                scale.concatenate(turn(page));
                form.setMatrix(scale);
                return form;
            }
        }
        var form = new PDFormXObject(report);
        form.setResources(new PDResources());
        COSName name = form.getResources()
                .add(
                        Bitmaps.isJpeg(bitmap)
                                ? JPEGFactory.createFromByteArray(report, bitmap)
                                : LosslessFactory.createFromImage(report, Bitmaps.onWhite(bitmap, 1)));
        PdfFiles.compress(form.getCOSObject(), ("/" + name.getName() + " Do").getBytes(StandardCharsets.US_ASCII));
        form.setBBox(new PDRectangle(1, 1));
        scale.scale(width, height);
        form.setMatrix(scale);
        return form;
    }
}
