package org.fracstudy.report.author;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.footnotes.InlineFootnote;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Delimited;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;
import org.commonmark.renderer.html.HtmlRenderer;
import org.fracstudy.study.config.Mistakes;
import org.fracstudy.study.files.MarkdownComments;
import org.fracstudy.study.files.MarkdownImages;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/**
 * Reads Markdown, with Pandoc's mathematics and citations, as HTML. Those are lifted out before CommonMark sees the
 * text, so that a bar or an underscore in a formula stays what it is. They come back as x-math, x-equation, x-quote and
 * x-cite elements that know their line.
 */
final class Markdown {
    /** One with other characters stands in braces. */
    static final String KEY = "\\{[^{}\\s;]{1,200}\\}|[\\p{L}\\p{N}_]++(?:[:.#$%&+?<>~/-][\\p{L}\\p{N}_]++){0,50}";
    /** LaTeX up to a dollar sign that is neither escaped nor among the words of a formula. */
    private static final String FORMULA = "(?:[^$\\\\]++|\\\\text[a-z]*+\\{[^{}]*+\\}|\\\\(?s:.))++";

    private static final String DISPLAYED = String.join(
            "|",
            "\\$\\$(?<display>" + FORMULA + ")\\$\\$",
            // Square brackets around plain words are only escaped.
            "\\\\\\[(?=[^\\]]{0,200}?(?:[=^_+<>]|\\\\[a-zA-Z]))(?<bracketed>(?:[^\\\\]++|\\\\[^\\[\\]])++)\\\\\\]",
            "(?<environment>\\\\begin\\{(?<name>(?:equation|align|gather|multline|eqnarray|displaymath)\\*?)\\}"
                    + "(?s:.{1,6000}?)\\\\end\\{\\k<name>\\})");
    private static final Pattern LABEL = Pattern.compile("\\\\label\\{([^{}]*)\\}");
    private static final int MOST_FLAWS = 50;
    private static final int LONGEST_IN_LINE = 2000;
    private static final int LONGEST_DISPLAYED = 5000;
    private static final Pattern SPECIAL = Pattern.compile(String.join(
            "|",
            "(?:" + DISPLAYED + ")(?:\\s{0,9}\\{(?:#(?<label>[^\\s{}]+)|(?<unnumbered>-|\\.unnumbered))\\})?",
            "\\\\\\((?!\\d++\\\\\\))(?<round>(?:[^\\\\]++|\\\\[^()])++)\\\\\\)",
            "\\\\eqref\\{(?<eqref>eq[-:][^{}\\s;]{1,200})\\}",
            "(?<code>" + MarkdownComments.CODE + ")",
            MarkdownImages.FIGURE,
            "\\$(?![\\s$])(?<math>" + FORMULA + ")(?<!\\s)\\$(?!\\d)",
            "(?<quarto>\\{\\{<|(?m:^):::)",
            "\\{\\{(?<quote>[^\\n]{1,500}?)\\}\\}",
            "(?<!\\^)\\[(?<cites>(?:[^\\[\\]@^]{0,200}\\s)?-?@[^\\[\\]]{1,1000})\\](?!\\()",
            "(?<![\\p{L}\\p{N}_/.@])@(?<cite>" + KEY + ")(?: ?\\[(?<locator>[^\\[\\]@^]{1,100})\\](?!\\())?",
            "(?<image>!\\[)",
            "(?<unclosed>\\$\\$|\\{\\{|<!--)",
            "(?<![\\[~])(?<script>[~^])(?<scripted>[\\p{L}\\p{N}.,*†−+-]{1,20})\\k<script>",
            "(?<space>\\\\ )",
            "[\uE000\uE001]"));
    private static final Pattern TOKEN = Pattern.compile("\uE000(\\d+)\uE001");
    private static final Pattern ATTRIBUTES = Pattern.compile("\\s*\\{((?:\\s*(?:[#.][^\\s{}]+|-)){1,9})\\s*\\}\\s*$");
    private static final Pattern LOST_NOTE = Pattern.compile("\\[\\^[^\\]\\s]+\\]");
    private static final int DEEPEST = 40;
    /** A level of a list takes two nodes. The parser flattens what lies deeper still, and that is then refused. */
    private static final int MOST_NODES = 2 * DEEPEST + 10;

    private static final Parser PARSER = Parser.builder()
            .maxOpenBlockParsers(MOST_NODES)
            // Without blocks of HTML, so that what follows a stray < is still read as Markdown.
            .enabledBlockTypes(Set.of(
                    Heading.class,
                    BlockQuote.class,
                    ListBlock.class,
                    FencedCodeBlock.class,
                    IndentedCodeBlock.class,
                    ThematicBreak.class))
            .includeSourceSpans(IncludeSourceSpans.BLOCKS)
            .extensions(List.of(
                    TablesExtension.create(),
                    FootnotesExtension.builder().inlineFootnotes(true).build()))
            .build();

    private final String source;
    private final LineIndex lines;
    private final Mistakes mistakes;
    private final List<Lifted> lifted = new ArrayList<>();

    /** What was typed, and what it stands for. */
    private record Lifted(String typed, org.jsoup.nodes.Node meaning) {}

    private Markdown(String source, Mistakes mistakes) {
        this.source = source;
        this.mistakes = mistakes;
        lines = new LineIndex(source);
    }

    /** An element that holds the blocks of the text. A first-level heading is an h2, as a section of the report has. */
    static Element read(String text, Mistakes mistakes) {
        return new Markdown(MarkdownComments.removed(text.replaceAll("\r\n?", "\n")), mistakes).blocks();
    }

    private Element blocks() {
        String text = lift();
        Node parsed = PARSER.parse(text);
        if (depth(parsed, 0, 0) > DEEPEST) {
            mistakes.add(1, "emphasis, quotes or lists are nested over " + DEEPEST + " deep. Flatten them");
            return new Element("div");
        }
        BiConsumer<Integer, String> mistake = (offset, flaw) -> {
            if (mistakes.count() < MOST_FLAWS) {
                mistakes.add(lines.of(typed(text.substring(0, offset)).length()), flaw);
            }
        };
        MarkdownTables.checkRows(parsed, text, mistake);
        UnsupportedMarkup.find(parsed, text, mistake);
        Document page = Jsoup.parseBodyFragment(HtmlRenderer.builder()
                .escapeHtml(true)
                .nodeRendererFactory(context -> new Footnotes(context, parsed))
                .extensions(List.of(TablesExtension.create()))
                .build()
                .render(parsed));
        page.outputSettings().prettyPrint(false);
        Element body = page.body();
        body.select("h1, h2, h3, h4, h5, h6")
                .forEach(heading -> attributes(
                        heading.tagName("h" + Math.min(4, heading.tagName().charAt(1) - '0' + 1))));
        body.select("table + p, p:has(+ table)").stream()
                .filter(caption -> caption.text().matches("(?s)(Table)?: .*"))
                .forEach(caption -> attributes(caption.addClass("table-caption")));
        body.select("a").forEach(this::link);
        body.select("code").removeAttr("class");
        body.nodeStream(TextNode.class).toList().forEach(this::restore);
        return body;
    }

    private static int depth(Node node, int above, int nodes) {
        boolean nests = node instanceof BlockQuote || node instanceof ListItem || node instanceof Delimited;
        int own = nodes > MOST_NODES ? DEEPEST + 1 : above + (nests ? 1 : 0);
        int most = own;
        for (Node child = node.getFirstChild(); child != null && most <= DEEPEST; child = child.getNext()) {
            most = Math.max(most, depth(child, own, nodes + 1));
        }
        return most;
    }

    private String lift() {
        var out = new StringBuilder();
        int at = 0;
        for (Matcher found = SPECIAL.matcher(source); at < source.length() && found.find(at); ) {
            boolean overruns =
                    firstOf(found, "math", "round", "ticks").isPresent() && MarkdownComments.overruns(found.group());
            int end = overruns ? found.start() + 1 : found.end();
            if (overruns || found.group("code") != null) {
                out.append(source, at, end);
            } else {
                out.append(source, at, found.start())
                        .append('\uE000')
                        .append(lifted.size())
                        .append('\uE001');
                lifted.add(new Lifted(found.group(), meaning(found)));
            }
            at = end;
        }
        return out.append(source, at, source.length()).toString();
    }

    private org.jsoup.nodes.Node meaning(Matcher found) {
        String line = Integer.toString(lines.of(found.start()));
        Optional<Element> formula = firstOf(found, "display", "bracketed", "environment", "math", "round")
                .map(latex -> formula(latex, found).attr("line", line));
        if (formula.isPresent()) {
            return formula.get();
        }
        if (found.group("path") != null) {
            return MarkdownFigures.of(found, lines.of(found.start()), mistakes);
        }
        if (found.group("eqref") != null) {
            return new Element("x-cite").attr("line", line).text("-@{" + found.group("eqref") + "}");
        }
        if (found.group("quote") != null) {
            return new Element("x-quote").attr("line", line).text(found.group("quote"));
        }
        if (found.group("cites") != null) {
            return new Element("x-cite")
                    .attr("line", line)
                    .addClass("bracketed")
                    .text(found.group("cites"));
        }
        if (found.group("cite") != null) {
            return new Element("x-cite")
                    .attr("line", line)
                    .text("@" + found.group("cite")
                            + (found.group("locator") == null ? "" : ", " + found.group("locator")));
        }
        if (found.group("script") != null) {
            return new Element(found.group("script").equals("^") ? "sup" : "sub").text(found.group("scripted"));
        }
        return flaw(found)
                .<org.jsoup.nodes.Node>map(
                        words -> new Element("x-mistake").attr("line", line).text(words))
                .orElseGet(() -> new TextNode(found.group("space") == null ? "" : "\u00a0"));
    }

    private static Optional<String> firstOf(Matcher found, String... groups) {
        return Stream.of(groups).map(found::group).filter(Objects::nonNull).findFirst();
    }

    private static Element formula(String latex, Matcher found) {
        boolean inLine = firstOf(found, "math", "round").isPresent();
        int longest = inLine ? LONGEST_IN_LINE : LONGEST_DISPLAYED;
        if (latex.length() > longest) {
            return new Element("x-mistake")
                    .text(String.format(
                            Locale.ROOT,
                            "this formula is over the limit of %,d characters. Split it, or write \\$ for a dollar sign",
                            longest));
        }
        if (inLine) {
            return new Element("x-math").text(latex);
        }
        List<String> labels = Stream.concat(
                        Stream.ofNullable(found.group("label")),
                        LABEL.matcher(latex).results().map(label -> label.group(1)))
                .toList();
        if (labels.size() > 1) {
            return new Element("x-mistake")
                    .text("a formula has one number, and so one label. Make each line a formula of its own");
        }
        boolean unnumbered =
                found.group("unnumbered") != null || (found.group("bracketed") != null && labels.isEmpty());
        return new Element("x-equation")
                .id(String.join("", labels))
                .classNames(unnumbered ? Set.of("unnumbered") : Set.of())
                .text(LABEL.matcher(latex).replaceAll(""));
    }

    private static Optional<String> flaw(Matcher found) {
        if (found.group("image") != null) {
            return Optional.of("a figure needs a paragraph of its own, written as ![Caption](file.png)");
        }
        if (found.group("quarto") != null) {
            return Optional.of("a report has none of Quarto's shortcodes or ::: blocks. Remove this one");
        }
        if ("<!--".equals(found.group("unclosed"))) {
            return Optional.of("<!-- opens a comment that never closes. Close it with -->");
        }
        return Optional.ofNullable(found.group("unclosed"))
                .map(mark -> mark.equals("$$")
                        ? "$$ opens a formula that never closes. Close it, or write \\$ for a dollar sign"
                        : "{{ never closes on its line. Close it with }}, or write \\{ for a brace");
    }

    /** Pandoc's {#id .unnumbered} at the end of a heading or a caption. */
    private void attributes(Element element) {
        if (element.lastChild() instanceof TextNode last) {
            Matcher found = ATTRIBUTES.matcher(last.getWholeText());
            if (found.find()) {
                element.attr(
                        "line",
                        Integer.toString(lines.of(
                                Math.max(0, source.lastIndexOf(found.group().strip())))));
                for (String word : found.group(1).strip().split("\\s+", -1)) {
                    if (word.startsWith("#")) {
                        element.id(word.substring(1));
                    } else if (word.equals("-") || word.equals(".unnumbered")) {
                        element.addClass("unnumbered");
                    } else if (word.equals(".appendix")) {
                        element.addClass("appendix");
                    }
                }
                last.text(last.getWholeText().substring(0, found.start()));
            }
        }
    }

    /** Only a link to the web or to a mailbox means the same wherever the report goes. */
    private void link(Element link) {
        link.attr("href", typed(link.attr("href"))).removeAttr("title");
        if (!link.attr("href").matches("(?is)(https?://|mailto:).*")) {
            link.unwrap();
        }
    }

    private String typed(String text) {
        return TOKEN.matcher(text)
                .replaceAll(token -> Matcher.quoteReplacement(lookUp(token).typed()));
    }

    private Lifted lookUp(MatchResult token) {
        // A character reference can spell a token that was never lifted.
        int index = token.group(1).length() < 9 ? Integer.parseInt(token.group(1)) : Integer.MAX_VALUE;
        return index < lifted.size() ? lifted.get(index) : new Lifted("", new TextNode(""));
    }

    private void restore(TextNode node) {
        String text = node.getWholeText();
        Element parent = Objects.requireNonNull(node.parent());
        if (parent.nameIs("code") || (parent.nameIs("a") && parent.attr("href").endsWith(typed(text)))) {
            node.text(typed(text));
            return;
        }
        LOST_NOTE
                .matcher(text)
                .results()
                .forEach(note -> mistakes.add(
                        lines.of(Math.max(0, source.indexOf(note.group()))),
                        "the footnote " + note.group() + " has no text. Add a paragraph that starts with "
                                + note.group() + ":"));
        text = typographic(text, node.previousSibling() != null);
        int at = 0;
        for (Matcher token = TOKEN.matcher(text); token.find(); at = token.end()) {
            node.before(new TextNode(text.substring(at, token.start())));
            var meaning = lookUp(token).meaning().clone();
            if (meaning instanceof Element flaw && flaw.nameIs("x-mistake")) {
                mistakes.add(Integer.parseInt(flaw.attr("line")), flaw.text());
            } else {
                node.before(meaning);
            }
        }
        node.text(text.substring(at));
    }

    /** Pandoc's dashes, dots and quotation marks. */
    private static String typographic(String text, boolean continues) {
        String opening = continues ? "(?<=[\\s(\\[—–])" : "(?<![^\\s(\\[—–])";
        return text.replace("---", "—")
                .replace("--", "–")
                .replace("...", "…")
                .replaceAll(opening + "\"", "“")
                .replace('"', '”')
                .replaceAll(opening + "'(?!\\d\\ds?\\b)", "‘")
                .replace('\'', '’');
    }

    /** Writes each footnote where it is called, as an x-note. */
    private static final class Footnotes implements NodeRenderer {
        private final HtmlNodeRendererContext context;
        private final Map<String, Node> definitions = new HashMap<>();
        private boolean inNote;

        Footnotes(HtmlNodeRendererContext context, Node document) {
            this.context = context;
            collect(document);
        }

        private void collect(Node parent) {
            for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
                if (child instanceof FootnoteDefinition note) {
                    definitions.putIfAbsent(note.getLabel().toLowerCase(Locale.ROOT), note);
                }
                collect(child);
            }
        }

        @Override
        public Set<Class<? extends Node>> getNodeTypes() {
            return Set.of(FootnoteDefinition.class, FootnoteReference.class, InlineFootnote.class);
        }

        @Override
        public void render(Node node) {
            if (node instanceof FootnoteDefinition) {
                return;
            }
            if (inNote && node instanceof FootnoteReference inner) {
                context.getWriter().text("[" + inner.getLabel() + "]");
                return;
            }
            boolean outer = inNote;
            inNote = true;
            context.getWriter().raw(outer ? " (" : "<x-note>");
            inlines(
                    node instanceof FootnoteReference call
                            ? definitions.getOrDefault(call.getLabel().toLowerCase(Locale.ROOT), node)
                            : node);
            context.getWriter().raw(outer ? ")" : "</x-note>");
            inNote = outer;
        }

        /** The paragraphs of a note run together. */
        private void inlines(Node parent) {
            for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
                if (child instanceof org.commonmark.node.Block && child.getFirstChild() != null) {
                    inlines(child);
                    context.getWriter().text(child.getNext() == null ? "" : " ");
                } else {
                    context.render(child);
                }
            }
        }
    }
}
