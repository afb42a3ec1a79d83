package org.fracstudy.study.files;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes the comments out of Markdown, before it is read and before it is copied. */
public final class MarkdownComments {
    /** Code and escaped signs, in which nothing is markup. */
    public static final String CODE = "(?m:^ {0,3})(?<fence>`{3,}+|~{3,}+)[^`\\n]*+\\n(?s:.*?)(?m:^) {0,3}\\k<fence>"
            + "|(?<ticks>`++)(?s:.{1,1000}?)(?<!`)\\k<ticks>(?!`)|\\\\[^\\w\\s]";

    private static final Pattern PARAGRAPH_END = Pattern.compile("\\n[^\\S\\n]*+\\n");

    /** Code is matched only to be passed over. A comment is HTML's, a link that leads nowhere, or LaTeX's in a formula. */
    private static final Pattern PARTS = Pattern.compile(String.join(
            "|",
            "(?<formula>\\$\\$(?:[^$\\\\]++|\\\\(?s:.))++\\$\\$|\\\\\\[(?=\\s)(?:[^\\\\]++|\\\\[^\\[\\]])++\\\\\\]"
                    + "|\\\\begin\\{(?<name>(?:equation|align|gather|multline|eqnarray|displaymath)\\*?)\\}(?s:.{1,6000}?)\\\\end\\{\\k<name>\\})",
            "(?<code>" + CODE + ")",
            "(?<comment><!--(?s:.*?)(?:-->|(?<unclosed>\\z))|(?m:^) {0,3}\\[[^\\]\\n]++\\]: *+(?:#|<>)(?!\\S).*+)",
            "(?<definition>(?m:^) {0,3}(?<label>\\[[^\\]\\n]++\\]): "
                    + "(?:(?<=\\[\\^[^\\]\\n]{1,99}\\]: ).*+(?:\\r?\\n(?:[ \\t]*+\\r?\\n)?+ {4}.*+)*+|\\S*[/.]\\S++(?: \".*\")? *+(?m:$)))",
            "(?<blank>(?m:^)(?<!\\r)[ \\t]*+\\r?\\n)"));

    private static final Pattern LATEX_COMMENT = Pattern.compile("(?<!\\\\)%[^\\r\\n]*+(?=\\r?\\n)");
    private static final Pattern REST_OF_LINE = Pattern.compile("[ \\t]*+\\r?\\n");

    private MarkdownComments() {}

    /** Neither code in the line nor a formula runs over the end of a paragraph. */
    public static boolean overruns(String span) {
        return PARAGRAPH_END.matcher(span).find();
    }

    /** A footnote or a link that nothing refers to is as unread as a comment. */
    private static boolean isUsed(String label, String text) {
        return Pattern.compile(Pattern.quote(label), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                        .matcher(text)
                        .results()
                        .limit(2)
                        .count()
                > 1;
    }

    /** The lines that a comment took are made up at the end of its paragraph, so later paragraphs keep their numbers. */
    public static String removed(String text) {
        var out = new StringBuilder();
        int at = 0;
        long owed = 0;
        for (Matcher part = PARTS.matcher(text);
                at < text.length() && part.find(at) && part.group("unclosed") == null; ) {
            out.append(text, at, part.start());
            at = part.end();
            if (part.group("definition") != null && isUsed(part.group("label"), text)) {
                at = part.end("label");
                out.append(text, part.start(), at);
            } else if (part.group("comment") != null || part.group("definition") != null) {
                int indent = out.length();
                while (indent > 0 && (out.charAt(indent - 1) == ' ' || out.charAt(indent - 1) == '\t')) {
                    indent--;
                }
                // Spaces left at the end of a line would break it, and an empty line would end the paragraph.
                Matcher rest = REST_OF_LINE.matcher(text).region(at, text.length());
                if (rest.lookingAt()) {
                    out.setLength(indent);
                    at = indent == 0 || out.charAt(indent - 1) == '\n' ? rest.end() : at;
                }
                owed += text.substring(part.start(), at)
                        .chars()
                        .filter(c -> c == '\n')
                        .count();
            } else if (part.group("blank") != null) {
                out.append(part.group().repeat((int) owed + 1));
                owed = 0;
            } else if (part.group("ticks") != null && overruns(part.group())) {
                out.append(part.group("ticks"));
                at = part.end("ticks");
            } else {
                out.append(
                        part.group("formula") == null
                                ? part.group()
                                : LATEX_COMMENT.matcher(part.group()).replaceAll("%"));
            }
        }
        return out.append(text, at, text.length()).toString();
    }
}
