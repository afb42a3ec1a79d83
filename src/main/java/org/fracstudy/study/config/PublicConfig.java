package org.fracstudy.study.config;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.fracstudy.study.files.InputFile;
import org.fracstudy.study.files.Wildcards;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.scanner.ScannerImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.snakeyaml.engine.v2.tokens.ScalarToken;
import org.snakeyaml.engine.v2.tokens.Token;

/** A config's text without its comments, and without the folders in paths that lead out of the study. No line moves. */
public final class PublicConfig {
    /** From the root, the home folder or a drive, or upwards. "../data" is where data are sought by default. */
    private static final Pattern PRIVATE_PATH =
            Pattern.compile("(?:file:)?(?:[/\\\\](?=\\S.*[/\\\\.])|~[^/\\\\\\s]*+[/\\\\]|[A-Za-z]:[/\\\\]).*+"
                    + "|(?![./]*+(?:data/?)?$)(?:\\S*[/\\\\])?\\.\\.[/\\\\].*+");

    private static final Pattern COMMENT = Pattern.compile("[ \\t]*+#[^\\r\\n]*+");

    private PublicConfig() {}

    /** A short name for each private path. No two are alike, and none is a text that the config has already. */
    public static Map<String, String> shortPaths(InputFile config) {
        var texts = new LinkedHashSet<String>();
        tokens(config.text()).forEach(token -> {
            if (token instanceof ScalarToken scalar) {
                texts.add(scalar.getValue().strip());
            }
        });
        var names = new LinkedHashMap<String, String>();
        for (String path : List.copyOf(texts)) {
            if (PRIVATE_PATH.matcher(path).matches()) {
                // A folder's own name may be the user's.
                String last = path.replaceFirst(".*[/\\\\]", "");
                String name = last.matches(".+\\.[^.]+") || Wildcards.isPattern(last) ? last : "folder";
                String free = name;
                for (int copy = 2; !texts.add(free); copy++) {
                    free = copy + "/" + name;
                }
                names.put(path, free);
            }
        }
        return names;
    }

    /** Without comments, and with these names in place of paths. */
    public static InputFile of(InputFile config, Map<String, String> shortPaths) {
        String text = config.text();
        int[] points = text.codePoints().toArray();
        var out = new StringBuilder();
        int at = 0;
        for (Token token : tokens(text)) {
            int from = Math.max(at, token.getStartMark().orElseThrow().getIndex());
            int to = Math.max(from, token.getEndMark().orElseThrow().getIndex());
            // Between two tokens there are only spaces and comments.
            out.append(COMMENT.matcher(new String(points, at, from - at)).replaceAll(""));
            String typed = new String(points, from, to - from);
            out.append(
                    token instanceof ScalarToken scalar
                            ? scalar(typed, shortPaths.get(scalar.getValue().strip()))
                            : typed);
            at = to;
        }
        return config.withText(out.toString());
    }

    private static String scalar(String typed, @Nullable String shortPath) {
        if (shortPath != null) {
            return "'" + shortPath.replace("'", "''") + "'" + typed.replaceAll("[^\\r\\n]", "");
        }
        // The sign that opens a block of text may be followed by a comment.
        return typed.replaceFirst("^([|>][-+\\d]*+)" + COMMENT, "$1");
    }

    private static List<Token> tokens(String text) {
        LoadSettings settings = LoadSettings.builder().build();
        var tokens = new ArrayList<Token>();
        var scanner = new ScannerImpl(settings, new StreamReader(settings, text));
        while (scanner.checkToken()) {
            tokens.add(scanner.next());
        }
        return tokens;
    }
}
