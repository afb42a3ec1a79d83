package org.fracstudy.report.render;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.report.render.draw.Drawing;
import org.fracstudy.report.render.pdf.PageSize;
import org.fracstudy.report.render.text.Escape;
import org.fracstudy.study.config.ReportOptions;
import org.fracstudy.study.files.Resources;
import org.jsoup.nodes.Element;

/** The report in LaTeX: a fragment to input as an appendix, and a document that inputs it. */
final class LatexWriter {
    private static final String PACKAGES = "amsmath,amssymb,array,booktabs,graphicx,longtable";
    /** LaTeX's own input encoding knows the Latin letters up to here, and the usual punctuation. */
    private static final int LAST_LATIN = 0x17E;

    private static final int MOST_LOOSE = 5;

    private final NumberedBody body;
    private final Map<String, LaidOutExhibit> exhibits;
    private final Manuscript manuscript;
    private final StringBuilder out = new StringBuilder();

    LatexWriter(NumberedBody body, Map<String, LaidOutExhibit> exhibits, Manuscript manuscript) {
        this.body = body;
        this.exhibits = exhibits;
        this.manuscript = manuscript;
    }

    Map<String, byte[]> files() {
        out.append("% Needs \\usepackage{" + PACKAGES
                        + "}. To \\input it from another folder, first\n% name this one, with its slash: "
                        + "\\newcommand{\\fracstudyfolder}{output/study/}\n")
                .append("\\providecommand{\\fracstudyfolder}{}\\providecommand{\\fracstudycontents}{}\n\n");
        blocks(body.source());
        return Map.of(
                "report-body.tex",
                out.toString().getBytes(StandardCharsets.UTF_8),
                "report.tex",
                document().getBytes(StandardCharsets.UTF_8));
    }

    private String document() {
        ReportOptions.Appendix appendix = manuscript.options().appendix();
        var title = new StringBuilder();
        for (Element part : body.source().select("header.title > *")) {
            title.append("{" + (part.nameIs("h1") ? "\\LARGE " : part.hasClass("authors") ? "\\large " : "")
                    + line(part) + "\\par}\\medskip\n");
        }
        var numbering = new StringBuilder();
        if (appendix != null) {
            Stream.of("section", "table", "figure", "equation")
                    .forEach(counter -> numbering.append("\\renewcommand{\\the" + counter + "}{"
                            + Escape.latex(appendix.prefix()) + "\\arabic{" + counter + "}}\n"));
            numbering.append(appendix.firstPage() == null ? "" : "\\setcounter{page}{" + appendix.firstPage() + "}\n");
        }
        return Resources.text("/org/fracstudy/report/document.tex")
                .replace("<packages>", PACKAGES)
                .replace("<paper>", manuscript.options().paper() == ReportOptions.Paper.A4 ? "a4paper" : "letterpaper")
                .replace("<characters>", missingCharacters(title.toString()))
                .replace("<numbering>", numbering)
                .replace("<title>", title);
    }

    /** pdfLaTeX would stop at a character that it does not know. */
    private String missingCharacters(String title) {
        String tables = exhibits.values().stream()
                .map(each -> each instanceof LaidOutExhibit.OfTable table
                        ? Escape.latex(table.table() + table.latex().toString())
                        : "")
                .collect(Collectors.joining());
        return (title + out + tables)
                .codePoints()
                .filter(c -> c > LAST_LATIN && "–—‘’“”„…•†‡‰€".indexOf(c) < 0)
                .distinct()
                .sorted()
                .mapToObj(c ->
                        String.format(Locale.ROOT, "  \\DeclareUnicodeCharacter{%04X}{\\ensuremath{\\square}}\n", c))
                .collect(Collectors.joining());
    }

    private String line(Element element) {
        return LatexWords.line(element, id -> LatexWords.label(body, id));
    }

    private void blocks(Element parent) {
        NumberedBody.forEachBlock(parent, loose -> paragraph(line(loose)), this::block);
    }

    private void paragraph(String text) {
        out.append(text.isEmpty() ? "" : text + "\n\n");
    }

    private void block(Element block) {
        switch (block.normalName()) {
            case "h2", "h3", "h4" -> heading(block);
            case "ul", "ol", "dl" -> list(block);
            case "blockquote" -> environment("quote", () -> blocks(block));
            case "pre" ->
                environment(
                        "flushleft",
                        () -> out.append(block.wholeText()
                                .lines()
                                .map(line ->
                                        "\\mbox{}\\texttt{" + Escape.latex(line).replace(" ", "\\ ") + "}")
                                .collect(Collectors.joining("\\\\\n", "", "\n"))));
            case "hr" -> paragraph("\\noindent\\rule{\\linewidth}{0.4pt}");
            case "table" -> environment("center", () -> table(block));
            case "x-contents" -> paragraph("\\fracstudycontents");
            case "x-exhibit" -> exhibit(block.attr("ref"));
            case "x-equation" -> equation(block);
            default -> {
                // The title belongs to the document, and not to the fragment.
                if (!block.is("header.title")) {
                    out.append(
                            block.is("p")
                                            && block.previousElementSibling() != null
                                            && block.previousElementSibling().nameIs("x-equation")
                                    ? "\\noindent "
                                    : "");
                    blocks(block);
                }
            }
        }
    }

    private void environment(String name, Runnable content) {
        out.append("\\begin{" + name + "}\n");
        content.run();
        out.append("\\end{" + name + "}\n\n");
    }

    private void heading(Element heading) {
        String command = heading.nameIs("h2") ? "section" : heading.nameIs("h3") ? "subsection" : "subsubsection";
        boolean numbered = heading.selectFirst(".section-number") != null;
        // Many floats would otherwise drift past the references.
        out.append(heading.id().equals("section-references") && exhibits.size() > MOST_LOOSE ? "\\clearpage\n" : "");
        paragraph("\\" + command + (numbered ? "" : "*") + "{" + line(heading) + "}" + label(heading));
    }

    private String label(Element element) {
        return element.id().isEmpty()
                ? ""
                : "\\label{" + LatexWords.label(body, element.id()).orElseThrow() + "}";
    }

    private void list(Element list) {
        if (list.childrenSize() == 0) {
            return;
        }
        boolean hanging = list.hasClass("references");
        environment(
                hanging ? "list" : list.nameIs("ul") ? "itemize" : list.nameIs("ol") ? "enumerate" : "description",
                () -> {
                    out.append(
                            hanging
                                    ? "{}{\\leftmargin 1.5em \\itemindent -1.5em \\itemsep 0pt}\\small\n"
                                    : list.hasAttr("start")
                                                    && list.attr("start").matches("\\d{1,9}")
                                            ? "\\setcounter{enumi}{" + (Integer.parseInt(list.attr("start")) - 1)
                                                    + "}\n"
                                            : "");
                    for (Element item : list.children()) {
                        out.append(
                                item.nameIs("dt")
                                        ? "\\item[{\\normalfont\\itshape " + line(item) + "}] "
                                        : item.nameIs("dd") ? "" : "\\item ");
                        if (!item.nameIs("dt")) {
                            blocks(item);
                        }
                    }
                });
    }

    /** One that a template wrote by hand. */
    private void table(Element table) {
        int columns = table.select("tr").stream()
                .mapToInt(Element::childrenSize)
                .max()
                .orElse(1);
        out.append("\\begin{tabular}{" + "l".repeat(Math.max(1, columns)) + "}\n");
        table.select("tr")
                .forEach(row -> out.append(
                        row.children().stream().map(this::line).collect(Collectors.joining(" & ", "", " \\\\\n"))));
        out.append("\\end{tabular}\n");
    }

    private void equation(Element equation) {
        // A blank line before it would start a paragraph.
        out.setLength(out.toString().stripTrailing().length());
        String name = equation.hasAttr("number") ? "{equation}" : "{equation*}";
        out.append("\n\\begin" + name + label(equation) + "\n\\sbox0{$\\displaystyle "
                + LatexWords.mathematics(equation)
                + "$}%\n\\ifdim\\wd0>0.9\\linewidth\\resizebox{0.9\\linewidth}{!}{\\usebox0}\\else\\usebox0\\fi\n\\end"
                + name + "\n");
    }

    private void exhibit(String id) {
        if (exhibits.get(id) instanceof LaidOutExhibit.OfPicture own) {
            paragraph("\\begin{figure}[htbp]\n\\caption{"
                    + LatexWords.of(body, own.picture(), List.of(), true).caption() + "}\\label{fig:" + id
                    + "}\n\\smallskip{\\centering\\includegraphics[width="
                    + Drawing.length(own.width() / PageSize.TEXT_WIDTH)
                    + "\\linewidth]{\\fracstudyfolder figures/" + id + "."
                    + own.image().extension() + "}\\par}\n\\end{figure}");
            return;
        }
        if (!(exhibits.get(id) instanceof LaidOutExhibit.OfFigure figure)) {
            paragraph("\\input{\\fracstudyfolder tables/" + id + ".tex}");
            return;
        }
        var words = LatexWords.of(body, figure.figure(), figure.figure().notes(), true);
        for (int sheet = 1; sheet <= figure.sheets().size(); sheet++) {
            out.append("\\begin{figure}[htbp]\n")
                    .append(
                            sheet == 1
                                    ? "\\caption{" + words.caption() + "}\\label{fig:" + id + "}"
                                    : "\\addtocounter{figure}{-1}\\caption[]{" + words.caption() + " (continued)}")
                    .append("\n\\smallskip{\\centering\\includegraphics[page=" + sheet
                            + ",width=\\linewidth,height=0.8\\textheight,keepaspectratio]{\\fracstudyfolder figures/"
                            + id + ".pdf}\\par}\n")
                    .append(
                            sheet < figure.sheets().size() || words.notes().isEmpty()
                                    ? ""
                                    : "\\smallskip{\\footnotesize\\textit{Notes:} " + words.notes() + "\\par}\n")
                    .append("\\end{figure}\n\n");
        }
    }
}
