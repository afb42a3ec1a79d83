package org.fracstudy.report.author;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.ThematicBreak;

/** Finds what Pandoc, Quarto or LaTeX would take for markup, and CommonMark would print as it was typed. */
final class UnsupportedMarkup {
    private static final String PIPE_TABLE =
            "Write a pipe table: a row of headings such as | a | b |, then |---|---| with as many cells";
    private static final String LETTERED =
            "\\(?(?:[a-z]|[ivx]{2,4}|[IVX]{2,4})[.)] |[A-Z](?:\\.  |\\) )|\\([A-Z\\d]{1,2}\\) ";
    private static final String LETTERED_ITEMS = "(?=(?:" + LETTERED + ")(?s:.{1,2000}?)^ *(?:" + LETTERED + "))";
    private static final String NUMBERED_LIST =
            "a list is marked with 1. or with a hyphen. Write that, or make each item a paragraph";
    private static final Pattern ESCAPES_AND_CODE = Pattern.compile("\\\\[^\\w\\s]|(`++)(?s:.{1,1000}?)(?<!`)\\1(?!`)");
    private static final Pattern CODE_TO_RUN = Pattern.compile("`(?:r|\\{\\w+\\}) [a-zA-Z(][^`]*+`");
    private static final Pattern LAST_ATTRIBUTES = Pattern.compile("\\{[^{}]*+\\}[\\s=#-]*+\\z");
    private static final String NOT_RUN =
            "a report runs no code, and passes none on. Remove it, or quote a result with {{ KEY }}";

    /** In a block, only the first that applies is told. Its %s is what was found. */
    private static final List<Rule> RULES = List.of(
            new Rule("^ *\\+[-=:]{2}[-=:+]*+$", "a grid table is not read. " + PIPE_TABLE),
            new Rule("^ *-{2,}+(?: +-{2,}+)++ *$", "a table ruled with dashes is not read. " + PIPE_TABLE),
            new Rule("\\\\(?:cite[a-z]*|(?:paren|text|auto)cite)\\b", "%s is LaTeX. Cite with @key or [@key]"),
            new Rule("\\\\(?:eq|auto|c|C)?ref\\b", "%s is LaTeX. Refer with @tbl-ID, @fig-ID, @sec-ID or @eq-ID"),
            new Rule(
                    "\\\\(?:(?:re)?newcommand|DeclareMathOperator|def)\\b",
                    "%s defines a macro, which a report cannot. Write it out where it is used"),
            new Rule("\\\\begin\\{(?:table|tabular)[^{}]{0,9}\\}", "%s is LaTeX. " + PIPE_TABLE),
            new Rule(
                    "\\\\begin\\{[^{}]{1,40}\\}|\\\\[a-zA-Z]{1,40}",
                    "%s is LaTeX, which is read only in a formula. Write Markdown, or put it between dollar signs with no space "
                            + "just inside them. For a backslash, write \\\\"),
            new Rule(
                    "</?(?i:[abipsu]|br|hr|em|strong|su[bp]|span|div|center|font|small|img|table|t[rdh]|[uo]l|li|h[1-6]|script|style"
                            + "|details|code|pre|del|mark|figure|iframe|blockquote)(?:\\s++[\\w-]++=[^<>]{0,500})?\\s*+/?>",
                    "%s is HTML, which is not read. Write Markdown, or \\< for the sign"),
            new Rule("~~(?=[^\\s~])[^~]{1,1000}~~", "text cannot be struck out. Remove it, or its ~~"),
            new Rule(
                    "\\{ ?[#.=][a-zA-Z][^{}]{0,200}\\}|(?<=[\\])\\s])\\{[\\w-]++=\"[^{}]{0,200}\\}",
                    "%s has no effect here. A label follows a heading, an equation or a caption. Remove it, or write \\{ for a brace"),
            new Rule("^ *(?:#[.)]|\\(@\\)) |\\A *" + LETTERED_ITEMS, NUMBERED_LIST),
            new Rule("\\A\\[[ xX]\\] ", "a list has no boxes to tick. Remove %s"),
            new Rule(
                    "\\A% \\p{Lu}",
                    "% starts no title or comment. The title belongs in the config, and a comment between <!-- and -->"));

    private static final Rule BARS = new Rule(
            "^ *\\|(?: |.*\\| *$)|^[ :|]*+---[- :]*+[|+][- :|+]*+$", "these bars make no table. " + PIPE_TABLE);
    private static final Rule DEFINITION = new Rule(
            "^ *[:~] +(?=\\S)",
            "a line that starts with %s is the caption of a pipe table, and there is none beside it. For a definition list, write "
                    + "**Term.** and the definition in one paragraph");
    private static final Rule INNER_LIST = new Rule("^ *" + LETTERED_ITEMS, NUMBERED_LIST);
    private static final Rule NOTE_IN_NOTE =
            new Rule("\\[\\^[^\\]\\s]++\\]", "a footnote cannot call another. Remove %s");

    private record Rule(Pattern pattern, String message) {
        Rule(String pattern, String message) {
            this(Pattern.compile(pattern, Pattern.MULTILINE), message);
        }
    }

    private final String text;
    private final BiConsumer<Integer, String> mistake;

    private UnsupportedMarkup(String text, BiConsumer<Integer, String> mistake) {
        this.text = text;
        this.mistake = mistake;
    }

    /** Passes on each flaw, with its place in the text that was parsed. */
    static void find(Node document, String text, BiConsumer<Integer, String> mistake) {
        new UnsupportedMarkup(text, mistake).within(document, false);
    }

    private void within(Node parent, boolean inNote) {
        for (Node block = parent.getFirstChild(); block != null; block = block.getNext()) {
            if (block instanceof Paragraph
                    || block instanceof Heading
                    || block instanceof TableRow
                    || block instanceof ThematicBreak) {
                check(block, inNote);
            } else if (block instanceof FencedCodeBlock code && code.getInfo().matches("\\{[^.#].*")) {
                mistake.accept(start(block), NOT_RUN);
            } else if (block instanceof TableBlock && inNote) {
                mistake.accept(start(block), "a footnote cannot hold a table. Move it to the text");
            } else {
                within(block, inNote || block instanceof FootnoteDefinition);
            }
        }
    }

    private static int start(Node block) {
        return block.getSourceSpans().get(0).getInputIndex();
    }

    private void check(Node block, boolean inNote) {
        List<SourceSpan> lines = block.getSourceSpans();
        String typed = lines.stream()
                .map(line -> text.substring(line.getInputIndex(), line.getInputIndex() + line.getLength()))
                .collect(Collectors.joining("\n"));
        BiConsumer<Integer, String> at = (offset, message) ->
                mistake.accept(lines.get(new LineIndex(typed).of(offset) - 1).getInputIndex(), message);
        CODE_TO_RUN.matcher(typed).results().findFirst().ifPresent(code -> at.accept(code.start(), NOT_RUN));
        boolean caption = typed.matches("(?s) *(Table)?: .*")
                && (block.getPrevious() instanceof TableBlock || block.getNext() instanceof TableBlock);
        // What is blanked keeps its length, and so its lines.
        String words = ESCAPES_AND_CODE
                .matcher(typed)
                .replaceAll(found -> found.group().replaceAll("[^\\n]", "_"));
        if (caption || block instanceof Heading) {
            words = LAST_ATTRIBUTES
                    .matcher(words)
                    .replaceFirst(found -> found.group().contains("=") ? "$0" : "");
        }
        var rules = new ArrayList<>(RULES);
        if (block instanceof Paragraph && !caption) {
            rules.addAll(List.of(BARS, DEFINITION));
        }
        if (block.getParent() instanceof ListItem) {
            rules.add(INNER_LIST);
        }
        if (inNote) {
            rules.add(NOTE_IN_NOTE);
        }
        for (Rule rule : rules) {
            Matcher found = rule.pattern().matcher(words);
            if (found.find()) {
                at.accept(
                        found.start(),
                        rule.message().replace("%s", "'" + found.group().strip() + "'"));
                return;
            }
        }
    }
}
