package org.fracstudy.report.author;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.InputException;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.report.folder.Manifest;
import org.fracstudy.report.prose.Templates;
import org.fracstudy.report.render.math.Formulas;
import org.fracstudy.report.render.table.WrittenTable;
import org.fracstudy.report.render.text.Escape;
import org.fracstudy.study.Results;
import org.fracstudy.study.Slugs;
import org.fracstudy.study.Study;
import org.fracstudy.study.config.DatasetConfig;
import org.fracstudy.study.config.ExhibitConfig;
import org.fracstudy.study.config.Mistakes;
import org.fracstudy.study.config.ReportOptions;
import org.fracstudy.study.files.InputFile;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** An author's Markdown files, captions and notes, as HTML in the vocabulary of docs/typesetting.md. */
public final class AuthorText {

    private static final Pattern FRONT_MATTER = Pattern.compile("\\A---\\R\\w[\\w-]*:");
    private static final Pattern DIRECTIVE = Pattern.compile("(answer|reason|exhibit|exhibits)\\s*:\\s*(.*)");
    private static final Pattern IN_FORMULA = Pattern.compile("([=<>]\\s*)?\\{\\{([^{}]*)\\}\\}");
    private static final Pattern ANY_QUOTE = Pattern.compile("\\{\\{[^{}]*,[^{}]*\\}\\}");

    private final Study study;
    private final Mistakes all;
    private final QuotedResults quotes;
    private final ExhibitIndex index;
    private final Bibliography bibliography;
    private final Formulas formulas;
    private final List<Piece> pieces = new ArrayList<>();
    /** The ids that the author gave, each with the id that it has in the report. */
    private final Map<String, String> labels = new LinkedHashMap<>();

    private final List<Manifest.Quoted> printed = new ArrayList<>();
    private final Slugs slugs = new Slugs();
    private final Map<String, Exhibit> exhibits = new LinkedHashMap<>();
    private final StringBuilder wordings = new StringBuilder();

    /** A Markdown file, as the section of a name, or the x-caption or x-notes of the exhibit of an id. */
    private record Piece(String kind, String name, Element html, Mistakes mistakes) {
        Consumer<String> at(Element place) {
            return message -> mistakes.add(lineOf(place), message);
        }

        Manifest.Quoted quoted(Element place, String request, String text) {
            return kind.equals("section")
                    ? new Manifest.Quoted(name, lineOf(place), request, text)
                    : new Manifest.Quoted(
                            name.isEmpty() ? kind : kind.replace("x-", "") + " of " + name, 0, request, text);
        }

        private static int lineOf(Element place) {
            return place.hasAttr("line") ? Integer.parseInt(place.attr("line")) : 1;
        }
    }

    /** Finds all the mistakes that need no estimate, and throws them together. */
    public static void check(Study study, Templates templates, Formulas formulas) {
        new AuthorText(study, templates, formulas, null, null).read();
    }

    /** With the results filled in, given the exhibits that the study made for each section. */
    public static AuthorText of(
            Results results, Templates templates, Formulas formulas, Map<String, List<Exhibit>> bySection) {
        return new AuthorText(results.study(), templates, formulas, results, bySection).read();
    }

    private AuthorText(
            Study study,
            Templates templates,
            Formulas formulas,
            @Nullable Results results,
            @Nullable Map<String, List<Exhibit>> bySection) {
        this.study = study;
        this.formulas = formulas;
        all = Mistakes.in(study.inputs(InputFile.Kind.CONFIG).get(0));

        index = new ExhibitIndex(study, bySection);
        bibliography = new Bibliography(study, templates, all);
        if (bySection != null) {
            bySection.values().forEach(own -> own.forEach(exhibit -> exhibits.put(exhibit.id(), exhibit)));
        }
        quotes = new QuotedResults(study, results, exhibits.values());
    }

    private AuthorText read() {
        for (InputFile file : study.inputs(InputFile.Kind.MARKDOWN)) {
            var mistakes = new Mistakes(file.origin());
            String text = file.text();
            if (FRONT_MATTER.matcher(text).find()) {
                mistakes.add(1, "the title, authors and bibliography belong in the config. Move this block there");
            }
            pieces.add(new Piece("section", file.request(), Markdown.read(text, mistakes), mistakes));
        }
        markdownAbstract(study).ifPresent(text -> inConfig("abstract", "", text, text.replace("\n", "\n\n")));
        ReportOptions report = study.config().study().report();
        report.described().forEach((id, table) -> reword(slugs.unique(id), table.look()));
        report.exhibits().forEach(this::change);
        pieces.forEach(this::survey);
        bibliography.tellApart();
        pieces.forEach(this::resolve);
        pieces.forEach(piece -> all.addAll(piece.mistakes()));
        all.throwIfAny();
        return this;
    }

    private void change(String id, ExhibitConfig changes) {
        Consumer<String> mistake = message -> all.add(study.config().lineOf(changes), message);
        // Which exhibits are made may depend on the data that are found. The check before the run knows those of every
        // entry.
        boolean mayLack = !exhibits.isEmpty()
                && study.config().study().datasets().values().stream().anyMatch(DatasetConfig::optional);
        if (mayLack || index.require(id, mistake)) {
            exhibits.computeIfPresent(id, (same, exhibit) -> ExhibitChanges.applied(exhibit, changes, mistake));
        }
        reword(id, changes);
    }

    private void reword(String id, ExhibitConfig changes) {
        Optional.ofNullable(changes.caption()).ifPresent(text -> inConfig("x-caption", id, text, text));
        Optional.ofNullable(changes.notes()).ifPresent(text -> inConfig("x-notes", id, text, text));
    }

    /** Only one that quotes a result is Markdown. Any other may hold the names of columns, as that of a bare file does. */
    static Optional<String> markdownAbstract(Study study) {
        return Optional.ofNullable(study.config().study().synopsis())
                .filter(text -> ANY_QUOTE.matcher(text).find());
    }

    private void inConfig(String kind, String name, String typed, String markdown) {
        var mistakes =
                new Mistakes(line -> study.inputs(InputFile.Kind.CONFIG).get(0).origin() + ", line "
                        + study.config().lineOf(typed) + ": ");
        pieces.add(new Piece(kind, name, Markdown.read(markdown, mistakes), mistakes));
    }

    /** Notes the labels and the cited works, since a reference to one may come first. */
    private void survey(Piece piece) {
        for (Element labelled : piece.html().select("[id~=.]")) {
            String id = slugs.unique("own " + labelled.id());
            if (labels.putIfAbsent(labelled.id(), id) != null) {
                piece.at(labelled).accept("the label '" + labelled.id() + "' is used twice. Rename one");
            }
            labelled.id(id);
        }
        for (Element cite : piece.html().select("x-cite")) {
            if (Citations.hasMarkup(cite)) {
                piece.at(cite)
                        .accept(
                                "the words within a citation take no emphasis, formula or quote. Move it outside the brackets");
            }
            Citations.keys(cite).stream()
                    .filter(key -> bibliography.cite(key).isEmpty())
                    .forEach(key -> piece.at(cite)
                            .accept("there is no work '" + key + "' to cite (for a plain @, write \\@). "
                                    + Mistakes.suggest(key, bibliography.keys())));
        }
    }

    private void resolve(Piece piece) {
        Element html = piece.html();
        var cautions = new QuoteNotes();
        for (Element place : html.select("x-math, x-equation, x-quote")) {
            if (place.nameIs("x-quote")) {
                quote(place, cautions, piece);
            } else {
                formula(place, cautions, piece);
            }
        }
        cautions.write();
        html.select("x-cite")
                .forEach(cite -> Citations.resolve(cite, bibliography, key -> target(key, piece.at(cite))));
        html.select("x-figure").forEach(figure -> figure(figure, piece));
        html.select("table").forEach(table -> table(table, piece));
        html.select("[line]").removeAttr("line");
        if (!piece.kind().startsWith("x-")) {
            HtmlEdits.lift(html);
            HtmlEdits.partNotes(html);
        } else {
            word(piece.kind(), piece.name(), html);
        }
    }

    private void formula(Element formula, QuoteNotes cautions, Piece piece) {
        Consumer<String> mistake = piece.at(formula);
        String latex = IN_FORMULA.matcher(formula.wholeText()).replaceAll(found -> {
            if (!QuotedResults.isKey(found.group(2))) {
                return Matcher.quoteReplacement(found.group());
            }
            Quote quoted = quoted(found.group(2).strip(), formula, piece);
            cautions.add(formula, quoted);
            String before = Objects.requireNonNullElse(found.group(1), "");
            return Matcher.quoteReplacement((quoted.absorbs(before.strip()) ? "" : before) + quoted.signedLatex());
        });
        Optional<String> flaw = AmsSpelling.flaw(latex);
        if (flaw.isPresent()) {
            mistake.accept(flaw.get());
            return;
        }
        if (AmsSpelling.isUnnumbered(latex) && formula.id().isEmpty()) {
            formula.addClass("unnumbered");
        }
        formula.text(AmsSpelling.of(latex));
        try {
            formulas.drawing(formula.wholeText(), formula.nameIs("x-equation"));
        } catch (InputException e) {
            mistake.accept(String.valueOf(e.getMessage()).replaceFirst("\\.$", ""));
        }
    }

    private void quote(Element quote, QuoteNotes cautions, Piece piece) {
        Consumer<String> mistake = piece.at(quote);
        Matcher directive = DIRECTIVE.matcher(quote.wholeText().strip());
        String kind = directive.matches() ? directive.group(1) : "";
        if (kind.startsWith("exhibit")) {
            List<String> ids = kind.equals("exhibits")
                    ? index.of(directive.group(2), mistake)
                    : Stream.of(directive.group(2))
                            .filter(id -> index.require(id, mistake))
                            .toList();
            if (HtmlEdits.splitsSentence(quote)) {
                mistake.accept(
                        "an exhibit cannot stand within a sentence. Give it a paragraph of its own, and refer to it with @tbl-ID or @fig-ID");
            }
            ids.forEach(id -> quote.before(placed(id)));
        } else if (kind.isEmpty()) {
            Quote quoted = quoted(quote.wholeText().strip(), quote, piece);
            cautions.add(quote, quoted);
            quote.before(new TextNode(
                    HtmlEdits.removeSignBefore(quote, quoted::absorbs)
                            ? quoted.relation() + "\u00a0" + quoted.text()
                            : quoted.signedText()));
        } else {
            QuotedResults.Answered answer = quotes.answer(directive.group(2), kind.equals("reason"), mistake);
            printed.add(piece.quoted(quote, directive.group(), answer.text()));
            cautions.add(quote, answer.name(), answer.doubts());
            quote.before(new TextNode(answer.text()));
        }
        quote.remove();
    }

    private Quote quoted(String request, Element place, Piece piece) {
        Quote quoted = quotes.result(request, piece.at(place));
        printed.add(piece.quoted(place, request, quoted.signedText()));
        return quoted;
    }

    private static Element placed(String id) {
        return new Element("x-exhibit").attr("ref", id).addClass("chosen");
    }

    private String target(String reference, Consumer<String> mistake) {
        String label = reference.substring(0, 1).toLowerCase(Locale.ROOT) + reference.substring(1);
        String name = label.replaceFirst("^[a-z]+.", "");
        String own = labels.get(label);
        if (own != null) {
            return own;
        }
        if (label.startsWith("tbl") || label.startsWith("fig")) {
            index.require(name, mistake);
            return name;
        }
        if (!label.startsWith("sec") || !study.sections().contains(name)) {
            List<String> known = Stream.concat(
                            labels.keySet().stream(),
                            study.sections().stream()
                                    .filter(each -> !ReportOptions.isMarkdown(each))
                                    .map(each -> "sec-" + each))
                    .filter(each -> each.startsWith(label.substring(0, 2)))
                    .toList();
            mistake.accept("nothing has the label '" + label + "'. " + Mistakes.suggest(label, known));
        }
        return "section-" + name;
    }

    private void figure(Element figure, Piece piece) {
        String id = figure.id().isEmpty() ? slugs.unique("own figure") : figure.id();
        MarkdownFigures.picture(figure, id, piece.name(), study, piece.at(figure))
                .ifPresent(picture -> exhibits.put(id, picture));
        figure.replaceWith(placed(id));
        figure.select("[line]").removeAttr("line");
        word("x-caption", id, figure);
    }

    private void table(Element table, Piece piece) {
        Optional<Element> caption = MarkdownTables.captionOf(table);
        String id =
                caption.map(Element::id).filter(label -> !label.isEmpty()).orElseGet(() -> slugs.unique("own table"));
        if (table.selectFirst("x-ref, x-exhibit") != null || table.selectFirst("tbody tr") == null) {
            caption.map(piece::at)
                    .orElse(piece.at(table))
                    .accept("a table needs a row, and its cells can hold no cross-reference or exhibit. Change that");
        }
        Element notes = MarkdownTables.notes(table);
        exhibits.put(id, WrittenTable.of(table, id));
        caption.ifPresent(words -> {
            words.remove();
            words.textNodes()
                    .get(0)
                    .text(words.textNodes().get(0).getWholeText().replaceFirst("^(Table)?:\\s*", ""));
            words.select("[line]").removeAttr("line");
            word("x-caption", id, words);
        });
        if (notes.childNodeSize() > 0) {
            word("x-notes", id, notes);
        }
        table.replaceWith(placed(id));
    }

    private void word(String kind, String id, Element html) {
        HtmlEdits.runIn(html);
        wordings.append("<" + kind + " ref=\"" + Escape.html(id) + "\">" + HtmlEdits.html(html) + "</" + kind + ">");
        if (kind.equals("x-caption")) {
            exhibits.computeIfPresent(id, (same, exhibit) -> exhibit.withCaption(WrittenTable.text(html)));
        }
    }

    /** The HTML of each Markdown section, by the name that templates know it by. */
    public Map<String, String> sections() {
        return pieces.stream()
                .filter(piece -> piece.kind().equals("section"))
                .collect(Collectors.toMap(
                        piece -> Templates.sectionName(piece.name()),
                        piece -> "<section class=\"written\">" + HtmlEdits.html(piece.html()) + "</section>",
                        String::concat));
    }

    /** The HTML of an abstract that is Markdown, or nothing. */
    public String abstractHtml() {
        return pieces.stream()
                .filter(piece -> piece.kind().equals("abstract"))
                .map(piece -> HtmlEdits.html(piece.html()))
                .collect(Collectors.joining());
    }

    /** The same as plain paragraphs, for a template that sets the abstract itself. */
    public String abstractText() {
        return Jsoup.parseBodyFragment(abstractHtml()).body().children().stream()
                .map(paragraph -> formulas.plain(WrittenTable.text(paragraph)))
                .collect(Collectors.joining("\n"));
    }

    /** The x-caption and x-notes elements, for the end of the body. */
    public String wordings() {
        return wordings.toString();
    }

    /** The study's exhibits as the author changed them, and the author's own tables. */
    public Map<String, Exhibit> exhibits() {
        return exhibits;
    }

    /** What each quote prints, and where. */
    public List<Manifest.Quoted> quotes() {
        return printed;
    }

    public Bibliography bibliography() {
        return bibliography;
    }
}
