package org.fracstudy.input.cells;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.fracstudy.InputException;
import org.fracstudy.input.Assumption;
import org.fracstudy.input.ReadKey;
import org.fracstudy.input.text.CellText;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Turns the bytes of any text file into characters. */
public final class Encoding {
    /**
     * A file is UTF-8 unless the detector gives one of these answers. It gives others on a character or two: Greek for the "öß" of
     * Windows-1252, Thai for the "§" of UTF-8, and none for the "\~{n}" of ASCII.
     */
    private static final Set<String> BELIEVED = Set.of(
            "UTF-16LE",
            "UTF-16BE",
            "UTF-32LE",
            "UTF-32BE",
            "WINDOWS-1251",
            "WINDOWS-1252",
            "SHIFT_JIS",
            "GB18030",
            "BIG5");

    private static final int BUFFER_CHARACTERS = 1 << 16;

    private Encoding() {}

    /** The text of a file that has no {@code encoding} key, without a byte-order mark and with \n between lines. */
    public static String text(String file, byte[] bytes) {
        Charset charset = detected(bytes);
        String cure = "Save the file as UTF-8.";
        requireValid(file, bytes, charset, "its encoding cannot be told. " + cure);
        String text = new String(bytes, charset).replace("\r\n", "\n").replace('\r', '\n');
        if (text.indexOf(0) >= 0) {
            throw new InputException(file + " is not text, or is UTF-16 without a byte-order mark. " + cure);
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** The character set of a data file, which may be too large to hold as one string. */
    static Charset of(String file, byte[] bytes, @Nullable String chosen, List<Assumption> assumptions) {
        if (chosen != null) {
            Charset charset = named(file, chosen);
            requireValid(
                    file, bytes, charset, "a character is not valid " + chosen + ". Mend it, or change `encoding`.");
            return charset;
        }
        Charset charset = detected(bytes);
        requireValid(
                file,
                bytes,
                charset,
                "its encoding cannot be told. Set `encoding`: Excel saves windows-1252 in Western Europe and the"
                        + " Americas, and windows-1250 in Central Europe. Unicode text without a byte-order mark may be UTF-16LE.");
        if (!charset.name().startsWith("UTF")) {
            assumptions.add(new Assumption(
                    "The text is taken to be in " + charset.name().replace("windows-31j", "Shift_JIS"),
                    ReadKey.ENCODING));
        }
        return charset;
    }

    /** Whether a file is Unicode text that reads without {@code encoding}. */
    public static boolean isUnicode(byte[] bytes) {
        Charset charset = detected(bytes);
        String text = new String(bytes, charset);
        return charset.name().startsWith("UTF") && text.indexOf('\uFFFD') < 0 && text.indexOf(0) < 0;
    }

    private static Charset detected(byte[] bytes) {
        try {
            String name = UniversalDetector.detectCharset(new ByteArrayInputStream(bytes));
            return name != null && BELIEVED.contains(name) ? forName(name) : StandardCharsets.UTF_8;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Charset named(String file, String name) {
        try {
            return forName(name);
        } catch (IllegalArgumentException e) {
            throw new InputException(file + ": `encoding` " + CellText.quote(name)
                    + " is unknown. Use a name such as UTF-8, windows-1252, Shift_JIS or GBK.");
        }
    }

    /** What Windows calls Shift_JIS has more characters than the standard. */
    private static Charset forName(String name) {
        return Charset.forName(CellText.fold(name).equals("shiftjis") ? "windows-31j" : name);
    }

    /** A byte that is merely replaced could take a digit or a minus sign with it. */
    private static void requireValid(String file, byte[] bytes, Charset charset, String complaint) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(BUFFER_CHARACTERS);
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), true);
        } while (result.isOverflow());
        if (result.isError()) {
            long line =
                    (new String(bytes, 0, in.position(), charset) + "?").lines().count();
            throw new InputException(file + ", line " + line + ": " + complaint);
        }
    }
}
