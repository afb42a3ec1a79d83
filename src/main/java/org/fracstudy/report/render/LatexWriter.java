package org.fracstudy.report.render;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.fracstudy.report.render.draw.Drawing;
import org.fracstudy.report.render.math.LatexFormula;
import org.fracstudy.report.render.pdf.PageSize;
import org.fracstudy.report.render.table.LatexTable;
import org.fracstudy.report.render.table.PrintedTable;
import org.fracstudy.report.render.text.Escape;
import org.fracstudy.study.config.ReportOptions;
import org.fracstudy.study.files.Resources;
import org.jsoup.nodes.Element;

/** The report in LaTeX: fragments for any class to input, and a document that inputs them. */
final class LatexWriter {
    private static final int MOST_LOOSE = 5;
    /** LaTeX nests lists no deeper. */
    private static final int DEEPEST = 4;

    private static final String HEADING = "h2, h3, h4";

    private final NumberedBody body;
    private final Map<String, LaidOutExhibit> exhibits;
    private final Manuscript manuscript;
    private final StringBuilder out = new StringBuilder();
    private final Deque<String> environments = new ArrayDeque<>();
    private boolean inAppendices;

    LatexWriter(NumberedBody body, Map<String, LaidOutExhibit> exhibits, Manuscript manuscript) {
        this.body = body;
        this.exhibits = exhibits;
        this.manuscript = manuscript;
    }

    Map<String, byte[]> files() {
        body.source().select("div.abstract").forEach(this::summary);
        String summary = out.toString().strip();
        out.setLength(0);
        out.append(
                "% Needs report-preamble.tex.\n\\def\\fracstudybody{}\\providecommand{\\fracstudyfolder}{}\\providecommand{\\fracstudycontents}{}\\providecommand{\\texorpdfstring}[2]{#1}\n\n");
        blocks(body.source());
        var files = new HashMap<String, byte[]>();
        files.put("report-body.tex", out.toString().getBytes(StandardCharsets.UTF_8));
        files.put("report.tex", document(!summary.isEmpty()).getBytes(StandardCharsets.UTF_8));
        if (!summary.isEmpty()) {
            files.put("report-abstract.tex", (summary + "\n").getBytes(StandardCharsets.UTF_8));
        }
        return files;
    }

    /** Many classes set the abstract in a box, which swallows a footnote, so its notes stand beneath it. */
    private void summary(Element original) {
        Element words = original.clone();
        var notes = new ArrayList<String>();
        for (Element note : words.select("x-note")) {
            String letter = PrintedTable.letter(notes.size());
            notes.add("{\\footnotesize\\noindent\\textsuperscript{" + letter + "}~" + line(note) + "\\par}");
            note.replaceWith(new Element("sup").text(letter));
        }
        blocks(words);
        notes.forEach(note -> paragraph("\\smallskip" + note));
    }

    private String document(boolean hasAbstract) {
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
                .replace("<paper>", manuscript.options().paper() == ReportOptions.Paper.A4 ? "a4paper" : "letterpaper")
                .replace(
                        "<opening>",
                        numbering + "\\begin{document}\n\\begin{center}\n" + title + "\\end{center}\n"
                                + (hasAbstract
                                        ? "\\begin{abstract}\n\\input{report-abstract.tex}\n\\end{abstract}\n"
                                        : ""));
    }

    private String line(Element element) {
        return LatexWords.line(element, body);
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
            case "x-exhibit" -> {
                Element before = block.previousElementSibling();
                boolean fixed = before != null && before.is(HEADING);
                out.append(fixed ? "\\begingroup\\fracstudyhere\n" : "");
                exhibit(block.attr("ref"));
                paragraph(fixed ? "\\endgroup" : "");
            }
            case "x-equation" -> equation(block);
            default -> {
                // These belong to the document, and not to the fragment.
                if (!block.is("header.title, div.abstract")) {
                    out.append(block.is("x-equation + p, p.keywords") ? "\\noindent " : "");
                    blocks(block);
                }
            }
        }
    }

    private void environment(String name, Runnable content) {
        boolean nests = environments.size() < DEEPEST;
        environments.push(name);
        out.append(nests ? "\\begin{" + name + "}\n" : "");
        content.run();
        out.append(nests ? "\\end{" + name + "}\n\n" : "\n");
        environments.pop();
    }

    private void heading(Element heading) {
        if (heading.is("h2:has(+ ul.references)")) {
            // Many floats would otherwise drift past the references, whose list brings its own heading.
            paragraph((body.numbers().size() > MOST_LOOSE ? "\\clearpage\n" : "") + "\\def\\refname{" + line(heading)
                    + "}" + label(heading));
            return;
        }
        Element before = heading.previousElementSibling();
        if ((before == null || !before.is(HEADING))
                && heading.nextElementSiblings().stream()
                        .dropWhile(next -> next.is(HEADING))
                        .limit(1)
                        .anyMatch(next -> next.nameIs("x-exhibit"))) {
            out.append("\\fracstudyflush\n");
        }
        if (heading.hasAttr("letter") && !inAppendices) {
            inAppendices = true;
            appendices();
        }
        String command = heading.nameIs("h2") ? "section" : heading.nameIs("h3") ? "subsection" : "subsubsection";
        String title = line(heading);
        if (heading.selectFirst(".section-number") == null) {
            paragraph("\\" + command + "*{" + title + "}" + label(heading));
            return;
        }
        // The contents take no note, and a bookmark takes only letters.
        Element listed = heading.clone();
        listed.select("x-note, .section-number").remove();
        String entry = heading.selectFirst("x-math, x-note, a, br, code") == null
                ? ""
                : "[{\\texorpdfstring{" + line(listed) + "}{" + listed.text().replaceAll("[^\\p{L}\\p{N} ,.:?()-]", "")
                        + "}}]";
        paragraph("\\" + command + entry + "{" + title + "}" + label(heading));
    }

    private void appendices() {
        ReportOptions.Appendix whole = manuscript.options().appendix();
        String letter = (whole == null ? "" : Escape.latex(whole.prefix())) + "\\Alph{section}";
        out.append("\\appendix\n" + (whole == null ? "" : "\\renewcommand{\\thesection}{" + letter + "}\n"));
        for (String counter : List.of("table", "figure", "equation")) {
            out.append("\\counterwithin*{" + counter + "}{section}\\renewcommand{\\the" + counter + "}{" + letter
                    + "\\arabic{" + counter + "}}\n");
        }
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
        if (list.hasClass("references")) {
            references(list);
            return;
        }
        int start = list.attr("start").matches("\\d{1,9}") ? Integer.parseInt(list.attr("start")) : 1;
        // LaTeX would letter an inner list, and so change what the text refers to.
        boolean counted = start == 1 && environments.isEmpty();
        environment(list.nameIs("ul") ? "itemize" : list.nameIs("ol") ? "enumerate" : "description", () -> {
            for (Element item : list.children()) {
                if (item.nameIs("dt")) {
                    out.append("\\item[{\\normalfont\\itshape " + line(item) + "}] ");
                    continue;
                }
                String mark = list.nameIs("ul") ? "\\textbullet" : (start + item.elementSiblingIndex()) + ".";
                out.append(
                        item.nameIs("dd")
                                ? ""
                                : environments.size() > DEEPEST
                                        ? mark + "~"
                                        : list.nameIs("ul") || counted ? "\\item " : "\\item[" + mark + "] ");
                blocks(item);
            }
        });
    }

    /** Our own list needs no BibTeX, and gives way to a journal's. */
    private void references(Element list) {
        long typed =
                list.children().stream().filter(item -> item.id().isEmpty()).count();
        LongStream.rangeClosed(1, typed).forEach(number -> out.append("\\nocite{reference-" + number + "}\n"));
        out.append(
                "\\ifdefined\\fracstudyreferences\\fracstudyreferences\\else\n\\begin{thebibliography}{99}\\small\n");
        int uncited = 0;
        for (Element item : list.children()) {
            PaperDetails.Work work = body.works()
                    .getOrDefault(item.id().replaceFirst("^source-", ""), new PaperDetails.Work("", "", "0000"));
            // natbib reads a year byte by byte.
            String year = Normalizer.normalize(work.year(), Normalizer.Form.NFD)
                    .replace('–', '-')
                    .replaceAll("[^A-Za-z0-9 ./-]", "");
            out.append("\\bibitem[{" + Escape.latex(work.authors()).replaceAll("[()]", "{$0}") + "(" + year + ")}]{"
                    + (work.key().isEmpty() ? "reference-" + ++uncited : work.key()) + "} " + line(item) + "\n");
        }
        paragraph("\\end{thebibliography}\n\\fi");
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
                + LatexFormula.of(equation.wholeText(), true)
                + "$}%\n\\ifdim\\wd0>0.9\\linewidth\\resizebox{0.9\\linewidth}{!}{\\usebox0}\\else\\usebox0\\fi\n\\end"
                + name + "\n");
    }

    private void exhibit(String id) {
        if (exhibits.get(id) instanceof LaidOutExhibit.OfPicture own) {
            paragraph("\\begin{figure}[htbp]\n\\caption{"
                    + LatexWords.of(body, own.picture(), List.of()).caption() + "}\\label{fig:" + id
                    + "}\n\\smallskip{\\centering\\includegraphics[width="
                    + Drawing.length(own.width() / PageSize.TEXT_WIDTH)
                    + "\\linewidth]{\\fracstudyfolder figures/" + id + "."
                    + own.image().extension() + "}\\par}\n\\end{figure}");
            return;
        }
        if (!(exhibits.get(id) instanceof LaidOutExhibit.OfFigure figure)) {
            String input = "\\input{\\fracstudyfolder tables/" + id + ".tex}";
            if (exhibits.get(id) instanceof LaidOutExhibit.OfTable table && table.isAbridged()) {
                String notes = LatexWords.of(body, table.table(), table.shown().notes())
                                .notes() + " " + line(table.shown().references());
                input = "{\\def\\fracstudynotes{" + LatexTable.labelled(notes.strip()) + "}%\n" + input + "}";
            }
            paragraph(input);
            return;
        }
        var words = LatexWords.of(body, figure.figure(), figure.figure().notes());
        for (int sheet = 1; sheet <= figure.sheets().size(); sheet++) {
            out.append("\\begin{figure}[htbp]\n")
                    .append(
                            sheet == 1
                                    ? "\\caption{" + words.caption() + "}\\label{fig:" + id + "}"
                                    : "\\addtocounter{figure}{-1}\\caption[]{" + words.caption() + " (continued)}")
                    .append("\n\\smallskip\n")
                    .append(LatexTable.fitted("{\\centering\\includegraphics[page=" + sheet
                            + ",width=\\linewidth,height=0.8\\textheight,keepaspectratio]{\\fracstudyfolder figures/"
                            + id + ".pdf}\\par}\n"
                            + (sheet < figure.sheets().size() || words.notes().isEmpty()
                                    ? ""
                                    : "\\smallskip{\\footnotesize\\textit{Notes:} " + words.notes() + "\\par}\n")))
                    .append("\n\\end{figure}\n\n");
        }
    }
}
