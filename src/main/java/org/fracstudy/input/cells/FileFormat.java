package org.fracstudy.input.cells;

import java.nio.charset.StandardCharsets;
import org.fracstudy.InputException;

/** What a file is, by its first bytes. */
enum FileFormat {
    TEXT,
    ZIP,
    GZIP,
    XLS,
    STATA;

    private static final int FIRST_STATA_RELEASE = 102;
    private static final int LAST_UNTAGGED_STATA_RELEASE = 115;

    /** @throws InputException if it is of a known kind that is not read */
    static FileFormat of(String name, byte[] content) {
        String start = new String(content, 0, Math.min(content.length, 512), StandardCharsets.ISO_8859_1);
        if (start.startsWith("PK\3\4") || start.startsWith("PK\5\6")) {
            return ZIP;
        }
        if (start.startsWith("\u001F\u008B")) {
            return GZIP;
        }
        if (start.startsWith("\u00D0\u00CF\u0011\u00E0")) {
            return XLS;
        }
        if (start.startsWith("<stata_dta>") || isUntaggedStata(content)) {
            return STATA;
        }
        if (start.startsWith("%PDF") || start.startsWith("PAR1") || start.startsWith("$FL2")) {
            String kind = start.startsWith("%") ? "a PDF" : start.startsWith("$") ? "an SPSS" : "a Parquet";
            throw new InputException(name + " is " + kind + " file. Export the data as CSV or .xlsx.");
        }
        if (start.startsWith("1AY&SY", 4)
                || start.startsWith("7zXZ", 1)
                || start.startsWith("ustar", 257)
                || start.startsWith("Rar!")
                || start.startsWith("7z\u00BC\u00AF")) {
            throw new InputException(name + " is an archive of another kind than .zip or .gz. Unpack it first.");
        }
        return TEXT;
    }

    /** The release, the byte order and the type of file. */
    private static boolean isUntaggedStata(byte[] content) {
        return content.length > 2
                && content[0] >= FIRST_STATA_RELEASE
                && content[0] <= LAST_UNTAGGED_STATA_RELEASE
                && (content[1] == 1 || content[1] == 2)
                && content[2] == 1;
    }
}
