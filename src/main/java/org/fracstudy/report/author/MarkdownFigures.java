package org.fracstudy.report.author;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fracstudy.InputException;
import org.fracstudy.analysis.exhibit.Picture;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.report.render.pdf.PageSize;
import org.fracstudy.report.render.pdf.UserFigure;
import org.fracstudy.study.Study;
import org.fracstudy.study.config.Mistakes;
import org.fracstudy.study.files.InputFile;
import org.fracstudy.study.files.MarkdownImages;
import org.jsoup.nodes.Element;

/** An author's own figure: {@code ![Caption](file.png){#fig-label width=60%}}. */
final class MarkdownFigures {
    private static final Pattern WIDTH = Pattern.compile("width=\"?(\\d{1,3}(?:\\.\\d{1,9})?)(%|in|cm)\"?");
    private static final Map<String, Double> SHARES =
            Map.of("%", 0.01, "in", 72 / PageSize.TEXT_WIDTH, "cm", 72 / 2.54 / PageSize.TEXT_WIDTH);

    private MarkdownFigures() {}

    /** An x-figure that holds the caption, from a match of {@link MarkdownImages#FIGURE}. */
    static Element of(Matcher found, int line, Mistakes mistakes) {
        var figure = new Element("x-figure")
                .attr("line", Integer.toString(line))
                .attr("path", found.group("path"))
                .attr("share", "0");
        for (String option :
                Objects.requireNonNullElse(found.group("options"), "").split("\\s+", -1)) {
            Matcher width = WIDTH.matcher(option);
            if (option.matches("#.+")) {
                figure.id(option.substring(1));
            } else if (width.matches()) {
                figure.attr(
                        "share",
                        Double.toString(Double.parseDouble(width.group(1)) * SHARES.getOrDefault(width.group(2), 0.0)));
            } else if (!option.isEmpty()) {
                mistakes.add(line, "a figure takes a label and a width, as in {#fig-map width=60%}. Remove " + option);
            }
        }
        // The blank lines put the caption's own mistakes on its line.
        Element caption = Markdown.read("\n".repeat(line - 1) + found.group("caption"), mistakes);
        caption.select("p").unwrap();
        if (!caption.hasText()) {
            mistakes.add(line, "this figure has no caption. Write it between the square brackets");
        }
        return figure.appendChildren(caption.childNodes());
    }

    /** The figure of an x-figure in a Markdown file, still without its caption. */
    static Optional<Picture> picture(
            Element figure, String id, String markdown, Study study, Consumer<String> mistake) {
        Optional<String> request = MarkdownImages.request(markdown, figure.attr("path"));
        Optional<InputFile> image = study.inputs(InputFile.Kind.IMAGE).stream()
                .filter(file -> request.equals(Optional.of(file.request())))
                .findFirst();
        if (request.isEmpty()) {
            mistake.accept("a figure is a PNG, JPEG or PDF file within the config's folder. Save " + figure.attr("path")
                    + " there as one");
        } else if (image.isEmpty()) {
            mistake.accept(
                    "cannot find " + request.get() + " in the config's folder. Give its path from this file's folder");
        }
        try {
            return image.map(file -> new Picture(
                    id,
                    Text.EMPTY,
                    List.of(),
                    UserFigure.withoutTraces(file),
                    Double.parseDouble(figure.attr("share"))));
        } catch (InputException e) {
            mistake.accept(String.valueOf(e.getMessage()).replaceFirst("\\.$", ""));
            return Optional.empty();
        }
    }
}
