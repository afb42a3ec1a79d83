package org.fracstudy.report.folder;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.fracstudy.InputException;
import org.fracstudy.study.files.InputFile.Kind;
import org.jspecify.annotations.Nullable;

/**
 * The manifest.json of an output folder, as far as checking needs it.
 *
 * @param outputs SHA-256 by path
 * @param exhibits a name such as "Table 3" for the id of each that the report places
 * @param quotes those of the author's text, in its order. Folders before 0.3.0 have none
 */
public record Manifest(
        String version,
        List<String> formats,
        Object config,
        List<Input> inputs,
        Map<String, String> outputs,
        Map<String, String> exhibits,
        List<Quoted> quotes) {
    /** Raised whenever an older program could misread a manifest. Every earlier format must still be read. */
    public static final int FORMAT = 2;

    public static final String FILE = "manifest.json";
    public static final String RESULTS = "results.csv";

    /** Decimals keep their digits, so that diff prints a setting as the config has it. */
    static final JSON READER = JSON.std.with(JSON.Feature.USE_BIG_DECIMAL_FOR_FLOATS);

    /**
     * A file that the study read. It has no path if the folder may not carry it.
     *
     * @param sha256 that of the original
     * @param copySha256 that of what the folder holds of it, which in format 1 was the whole
     */
    public record Input(
            Kind kind,
            String request,
            String name,
            @Nullable String path,
            String sha256,
            String copySha256) {
        public Map<String, @Nullable Object> plain() {
            var plain = new LinkedHashMap<String, @Nullable Object>();
            plain.put("kind", kind.name().toLowerCase(Locale.ROOT));
            plain.put("request", request);
            plain.put("name", name);
            plain.put("path", path);
            plain.put("sha256", sha256);
            plain.put("copy-sha256", path == null ? null : copySha256);
            return plain;
        }
    }

    /** A table or figure in the report, and the part of the config that makes it. */
    public record Shown(String id, String number, String caption, String origin) {}

    /**
     * A quote of a result or an answer.
     *
     * @param source a Markdown file, or a part of the config such as "abstract"
     * @param line zero in the config
     * @param request the text between its braces
     */
    public record Quoted(String source, int line, String request, String printed) {
        public Map<String, Object> plain() {
            var plain = new LinkedHashMap<String, Object>();
            plain.put("source", source);
            plain.put("line", line);
            plain.put("request", request);
            plain.put("printed", printed);
            return plain;
        }

        String place() {
            return line == 0 ? source : source + ":" + line;
        }
    }

    public static Manifest read(Path folder) {
        Path file = folder.resolve(FILE);
        if (!Files.isRegularFile(file)) {
            throw new InputException(folder + " has no " + FILE + ". Name a folder that 'fracstudy run' wrote.");
        }
        try {
            Map<?, ?> json = Objects.requireNonNullElse(READER.mapFrom(Files.readAllBytes(file)), Map.of());
            if (!"fracstudy".equals(json.get("program"))) {
                throw new IOException("it is another program's");
            }
            if (field(json, "format", Integer.class) > FORMAT) {
                throw new InputException(
                        file + " was written by fracstudy " + json.get("version") + ". Upgrade to read it.");
            }
            return of(json);
        } catch (IOException | IllegalArgumentException | ClassCastException e) {
            String reason = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
            throw new InputException(
                    file + " cannot be read (" + reason + "). Restore it, or write the folder afresh.");
        }
    }

    private static Manifest of(Map<?, ?> json) throws IOException {
        var inputs = new ArrayList<Input>();
        for (Object each : field(json, "inputs", List.class)) {
            Map<?, ?> input = each instanceof Map<?, ?> fields ? fields : Map.of();
            inputs.add(new Input(
                    Kind.valueOf(field(input, "kind", String.class).toUpperCase(Locale.ROOT)),
                    field(input, "request", String.class),
                    field(input, "name", String.class),
                    input.get("path") != null ? inside(field(input, "path", String.class)) : null,
                    field(input, "sha256", String.class),
                    field(input, input.get("copy-sha256") == null ? "sha256" : "copy-sha256", String.class)));
        }
        if (inputs.isEmpty() || inputs.get(0).kind() != Kind.CONFIG) {
            throw new IOException("it lists no config");
        }
        var outputs = new LinkedHashMap<String, String>();
        Map<?, ?> hashes = field(json, "outputs", Map.class);
        for (Object path : hashes.keySet()) {
            outputs.put(inside((String) path), field(hashes, (String) path, String.class));
        }
        if (!outputs.containsKey(RESULTS)) {
            throw new IOException("it has no SHA-256 of " + RESULTS);
        }
        var exhibits = new LinkedHashMap<String, String>();
        for (Object each : json.get("exhibits") instanceof List<?> listed ? listed : List.of()) {
            Map<?, ?> exhibit = each instanceof Map<?, ?> fields ? fields : Map.of();
            exhibits.put(inside(field(exhibit, "id", String.class)), field(exhibit, "number", String.class));
        }
        var quotes = new ArrayList<Quoted>();
        for (Object each : json.get("quotes") instanceof List<?> listed ? listed : List.of()) {
            Map<?, ?> quote = each instanceof Map<?, ?> fields ? fields : Map.of();
            quotes.add(new Quoted(
                    field(quote, "source", String.class),
                    field(quote, "line", Integer.class),
                    field(quote, "request", String.class),
                    field(quote, "printed", String.class)));
        }
        List<?> formats = field(json, "formats", List.class);
        return new Manifest(
                field(json, "version", String.class),
                formats.stream().map(String::valueOf).toList(),
                field(json, "config", Map.class),
                inputs,
                outputs,
                exhibits,
                quotes);
    }

    private static <T> T field(Map<?, ?> json, String name, Class<T> type) throws IOException {
        Object value = json.get(name);
        if (!type.isInstance(value)) {
            throw new IOException("'" + name + "' is missing");
        }
        return Objects.requireNonNull(type.cast(value));
    }

    /** A folder may come from a stranger, so its manifest must not point outside it. */
    private static String inside(String path) throws IOException {
        if (path.startsWith("/")
                || path.matches(".*[\\\\:].*")
                || List.of(path.split("/", -1)).contains("..")) {
            throw new IOException("the path " + path + " leaves the folder");
        }
        return path;
    }

    /** The SHA-256 of every file that the program put in the folder, by path, apart from the manifest and the log. */
    Map<String, String> files() {
        var files = new LinkedHashMap<String, String>();
        inputs.stream().filter(input -> input.path != null).forEach(input -> files.put(input.path, input.copySha256));
        files.putAll(outputs);
        return files;
    }
}
