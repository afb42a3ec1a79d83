package org.fracstudy.report.render.pdf;

import java.io.IOException;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;

/** What an object element of a page shows. */
public abstract class PdfGraphic {
    /** At a width in points, with its origin at the lower left. */
    abstract PDFormXObject form(EmbeddedFonts embedding, double width) throws IOException;
}
