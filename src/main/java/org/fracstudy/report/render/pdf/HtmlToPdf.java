package org.fracstudy.report.render.pdf;

import com.openhtmltopdf.extend.FSObjectDrawer;
import com.openhtmltopdf.extend.FSObjectDrawerFactory;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfBoxOutputDevice;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.render.Box;
import com.openhtmltopdf.render.LineBox;
import java.awt.Rectangle;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.fracstudy.report.render.text.Fonts;
import org.fracstudy.report.render.text.TrueTypeFace;
import org.fracstudy.report.render.text.Typeface;
import org.jsoup.helper.W3CDom;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Lays out HTML with Open HTML to PDF, with the report's fonts and drawings and with no access to anything else. */
final class HtmlToPdf implements FSObjectDrawerFactory {
    private final EmbeddedFonts embedding;
    private final List<PdfGraphic> drawings;
    private final List<TrueTypeFace> fallbacks = new ArrayList<>();
    private final Map<String, PDFormXObject> forms = new HashMap<>();

    HtmlToPdf(EmbeddedFonts embedding, List<PdfGraphic> drawings) {
        this.embedding = embedding;
        this.drawings = drawings;
    }

    /** Names a font for each character that the body's lacks. Listing the fallbacks in CSS would load them all. */
    void chooseFonts(Element body, Fonts fonts) {
        for (TextNode node : body.nodeStream(TextNode.class).toList()) {
            String text = node.getWholeText();
            if (text.chars().allMatch(c -> c == '\n' || (c >= ' ' && c <= '~'))) {
                continue;
            }
            Element parent = node.parent();
            Typeface typeface = parent != null && parent.closest("code") != null ? Typeface.MONO : Typeface.ROMAN;
            for (Fonts.FontRun run : fonts.runs(text, typeface)) {
                if (run.face().equals(typeface.face())) {
                    node.before(new TextNode(run.text()));
                } else {
                    if (!fallbacks.contains(run.face())) {
                        fallbacks.add(run.face());
                    }
                    String style = "line-height:1;font-family:fallback" + fallbacks.indexOf(run.face());
                    node.before(new Element("span").attr("style", style).text(run.text()));
                }
            }
            node.remove();
        }
    }

    /** The caller closes the result. That frees what the library keeps in the thread, and leaves the document open. */
    PdfBoxRenderer layOut(Document html, int firstPage) {
        var builder = new PdfRendererBuilder();
        builder.withW3cDocument(new W3CDom().namespaceAware(false).fromJsoup(html), "")
                .usePDDocument(embedding.document())
                .toStream(OutputStream.nullOutputStream())
                .useObjectDrawerFactory(this)
                .useUnicodeLineBreaker(new LineBreaker())
                .useReplacementText(Fonts.REPLACEMENT)
                .useInitialPageNumber(firstPage)
                .useExternalResourceAccessControl(
                        (uri, type) -> false, ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI);
        for (String family : List.of("Liberation Serif", "serif", "Serif", "TimesRoman", "Times-Roman")) {
            builder.useFont(new LazyFont(Typeface.ROMAN::face), family, 400, FontStyle.NORMAL, true);
            builder.useFont(new LazyFont(Typeface.ITALIC::face), family, 400, FontStyle.ITALIC, true);
            builder.useFont(new LazyFont(Typeface.BOLD::face), family, 700, FontStyle.NORMAL, true);
            builder.useFont(new LazyFont(Typeface.BOLD_ITALIC::face), family, 700, FontStyle.ITALIC, true);
        }
        // Unregistered, these names would stand for fonts that are not embedded.
        for (String family : List.of("sans-serif", "SansSerif", "Helvetica", "Dialog", "Symbol", "ZapfDingbats")) {
            builder.useFont(new LazyFont(Typeface.SANS_FALLBACK::face), family, 400, FontStyle.NORMAL, true);
        }
        for (String family : List.of("Liberation Mono", "monospace", "Monospaced", "Courier", "DialogInput")) {
            builder.useFont(new LazyFont(Typeface.MONO::face), family, 400, FontStyle.NORMAL, true);
        }
        for (int i = 0; i < fallbacks.size(); i++) {
            TrueTypeFace face = fallbacks.get(i);
            builder.useFont(new LazyFont(() -> face), "fallback" + i, 400, FontStyle.NORMAL, true);
        }
        PdfBoxRenderer renderer = builder.buildPdfRenderer();
        try {
            renderer.layout();
            keepLinesToOnePage(renderer.getRootBox());
        } catch (RuntimeException e) {
            renderer.close();
            throw e;
        }
        return renderer;
    }

    /** The library prints a line on every page that it touches, if only with the empty box of a subscript. */
    private static void keepLinesToOnePage(Box box) {
        if (box instanceof LineBox && box.getPaintingInfo() != null) {
            Rectangle bounds = box.getPaintingInfo().getAggregateBounds();
            bounds.setBounds(bounds.x, box.getAbsY() + 1, bounds.width, Math.max(1, box.getHeight() - 2));
        }
        box.getChildren().forEach(HtmlToPdf::keepLinesToOnePage);
    }

    @Override
    public boolean isReplacedObject(org.w3c.dom.Element element) {
        return element.hasAttribute("data-drawing");
    }

    @Override
    public FSObjectDrawer createDrawer(org.w3c.dom.Element ignored) {
        return (element, x, y, width, height, device, context, dotsPerPixel) -> {
            var pdf = (PdfBoxOutputDevice) device;
            int index = Integer.parseInt(element.getAttribute("data-drawing"));
            PDFormXObject form = forms.computeIfAbsent(index + " at " + Math.round(width), key -> {
                try {
                    return drawings.get(index).form(embedding, width / pdf.getDotsPerPoint());
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            // With no size, the form's origin is put at the point, and the library does not scale by whole points.
            pdf.drawPdfAsImage(form, new Rectangle((int) x, (int) (y + height), 0, 0), 0, 0);
            return Map.of();
        };
    }

    private final class LazyFont extends PDFontSupplier {
        private final Supplier<TrueTypeFace> face;

        LazyFont(Supplier<TrueTypeFace> face) {
            super(null);
            this.face = face;
        }

        @Override
        public PDFont supply() {
            try {
                return embedding.font(face.get());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
