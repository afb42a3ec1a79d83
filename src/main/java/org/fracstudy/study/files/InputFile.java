package org.fracstudy.study.files;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.fracstudy.input.cells.Encoding;

/**
 * A file that a study read.
 *
 * @param request what the config asked for: a name, a pattern or a folder
 * @param name the file's name, or for a template its path within the folder
 * @param origin where it was found, for messages only: no output depends on it
 */
public record InputFile(Kind kind, String request, String name, String origin, byte[] bytes, String sha256) {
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
        BIBLIOGRAPHY
    }

    public InputFile(Kind kind, String request, String name, String origin, byte[] bytes) {
        this(kind, request, name, origin, bytes, sha256(bytes));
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
