package org.fracstudy.study.files;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.fracstudy.input.cells.Encoding;

/**
 * A file that a study read.
 *
 * @param request what the config asked for: a name, a pattern or a folder
 * @param name the file's name, or for a template its path within the folder
 * @param origin where it was found, for messages only: no output depends on it
 * @param sha256 that of the user's own file, even if the bytes are what an output folder kept of it
 * @param tables if the bytes are an extract, what {@link ExtractIndex} says of it; otherwise empty
 */
public record InputFile(
        Kind kind,
        String request,
        String name,
        String origin,
        byte[] bytes,
        String sha256,
        List<Map<String, Object>> tables) {
    private static final String GENERATED = "the generated config";

    /** What a file is for. */
    public enum Kind {
        CONFIG,
        DATA,
        PUBLISHED,
        TEMPLATE,
        FONT,
        PAPER,
        MARKDOWN,
        BIBLIOGRAPHY,
        IMAGE
    }

    public InputFile(Kind kind, String request, String name, String origin, byte[] bytes) {
        this(kind, request, name, origin, bytes, sha256(bytes), List.of());
    }

    /** Another content that stands for the same original. */
    public InputFile withBytes(byte[] others) {
        return new InputFile(kind, request, name, origin, others, sha256, tables);
    }

    /** The same for a text. A file whose text stays also keeps its encoding. */
    public InputFile withText(String text) {
        return text.equals(text()) ? this : withBytes(text.getBytes(StandardCharsets.UTF_8));
    }

    public InputFile askedAs(String other) {
        return new InputFile(kind, other, name, origin, bytes, sha256, tables);
    }

    /** A config that the program wrote for a run without one. */
    public static InputFile generatedConfig(byte[] text) {
        return new InputFile(Kind.CONFIG, "study.yaml", "study.yaml", GENERATED, text);
    }

    public boolean isGenerated() {
        return origin.equals(GENERATED);
    }

    public static String sha256(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    public String text() {
        return Encoding.text(origin, bytes);
    }

    /** The name without its extension. */
    public String stem() {
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }
}
