package org.fracstudy.study.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.FilenameUtils;

/** Finds the images that a Markdown file shows, so that they are read with the study's other files. */
public final class MarkdownImages {
    /** Pandoc's figure, which starts a line. A formula in its caption may hold a lone bracket. */
    public static final String FIGURE =
            "(?m:^)!\\[(?<caption>(?:\\$[^$\\n]++\\$|[^\\[\\]$\\\\]++|\\\\.|\\[[^\\[\\]]*+\\]|\\$){0,200}+)\\]"
                    + "\\(<?(?<path>[^<>\"\\n]{1,500}?)>?(?: +\"[^\"\\n]*+\")?\\)(?: ?\\{(?<options>[^{}\\n]*+)\\})?(?m:[ \\t]*+$)";

    private static final Pattern PARTS = Pattern.compile(MarkdownComments.CODE + "|" + FIGURE);
    private static final Pattern WITHIN_STUDY = Pattern.compile("(?i)(?![/~])[^:*?]+\\.(png|jpe?g|pdf)");

    private MarkdownImages() {}

    /** Those in comments and in code are not shown, and so never reach an output folder. */
    public static List<String> requests(InputFile markdown) {
        String text = MarkdownComments.removed(markdown.text());
        var requests = new ArrayList<String>();
        int at = 0;
        for (Matcher part = PARTS.matcher(text); part.find(at); ) {
            at = part.group("ticks") != null && MarkdownComments.overruns(part.group())
                    ? part.end("ticks")
                    : part.end();
            if (part.group("path") != null) {
                request(markdown.request(), part.group("path")).ifPresent(requests::add);
            }
        }
        return requests;
    }

    /** An image's path from the config's folder. It is empty unless it names a PNG, JPEG or PDF file within that. */
    public static Optional<String> request(String markdown, String path) {
        String typed = path.strip().replace("%20", " ").replace('\\', '/');
        return Optional.of(typed)
                .filter(WITHIN_STUDY.asMatchPredicate())
                .map(name -> FilenameUtils.normalize(FilenameUtils.getFullPath(markdown) + name, true))
                .filter(WITHIN_STUDY.asMatchPredicate());
    }
}
