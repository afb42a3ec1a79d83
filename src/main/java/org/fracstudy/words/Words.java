package org.fracstudy.words;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.fracstudy.work.Cache;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/**
 * Sentences by key. The key "unitroot.kpss.null-hypothesis" is the entry null-hypothesis, under kpss, in unitroot.yaml among this package's
 * resources. A file is read when it is first asked for.
 */
public final class Words {
    private static final Cache<String, Map<String, String>> FILES = new Cache<>();

    private Words() {}

    /** The words of a key, with each %s still in place. An unknown key is a program error. */
    public static String pattern(String key) {
        return Objects.requireNonNull(inFile(key.substring(0, key.indexOf('.'))).get(key), key);
    }

    /** The same, for a caller that has so many arguments. Any other number of %s is a program error. */
    public static String pattern(String key, int arguments) {
        String pattern = pattern(key);
        int places = pattern.split("%s", -1).length - 1;
        if (places != arguments) {
            throw new IllegalArgumentException(key + " takes " + places + " arguments, not " + arguments);
        }
        return pattern;
    }

    /** The words of a key, with each %s replaced by the next argument. */
    public static String of(String key, Object... arguments) {
        String[] pieces = pattern(key, arguments.length).split("%s", -1);
        var words = new StringBuilder(pieces[0]);
        for (int i = 0; i < arguments.length; i++) {
            words.append(arguments[i]).append(pieces[i + 1]);
        }
        return words.toString();
    }

    /** Every key of one file, such as "unitroot", with its words. */
    public static Map<String, String> inFile(String name) {
        return FILES.get(name, () -> read(name));
    }

    private static Map<String, String> read(String name) {
        try (InputStream file = Objects.requireNonNull(Words.class.getResourceAsStream(name + ".yaml"), name)) {
            var words = new LinkedHashMap<String, String>();
            collect(name, new Load(LoadSettings.builder().build()).loadFromInputStream(file), words);
            return Collections.unmodifiableMap(words);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void collect(String key, Object node, Map<String, String> words) {
        if (node instanceof Map<?, ?> entries) {
            entries.forEach((name, value) -> collect(key + "." + name, value, words));
        } else {
            words.put(key, node.toString());
        }
    }
}
