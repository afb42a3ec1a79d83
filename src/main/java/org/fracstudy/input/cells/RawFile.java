package org.fracstudy.input.cells;

import java.io.IOException;
import java.util.List;
import org.fracstudy.InputException;
import org.fracstudy.input.Assumption;
import org.fracstudy.input.Limits;
import org.fracstudy.input.ReadOptions;
import org.fracstudy.input.text.CellText;

/**
 * A file taken out of any archive, ready to be split into cells.
 *
 * @param name what messages call it
 */
public record RawFile(String name, byte[] content, Kind kind) {
    /** A .gz within a .zip is seen, but an archive may also contain itself. */
    private static final int MOST_LAYERS = 2;

    /** How its cells are stored. */
    public enum Kind {
        TEXT,
        XLSX,
        XLS,
        STATA
    }

    public static RawFile of(String name, byte[] content, ReadOptions options, List<Assumption> assumptions) {
        Limits.requireMebibytes(name, content.length, Limits.FILE_MIB, "MiB");
        String inner = name;
        byte[] bytes = content;
        boolean zipped = false;
        for (int layer = 0; ; layer++) {
            FileFormat format = FileFormat.of(inner, bytes);
            boolean workbook = format == FileFormat.ZIP && Archive.isWorkbook(inner, bytes);
            if (workbook || (format != FileFormat.ZIP && format != FileFormat.GZIP)) {
                if (!zipped && options.member() != null) {
                    throw new InputException(name + " is not a zip archive of files. Remove `member`.");
                }
                Kind kind = format == FileFormat.XLS ? Kind.XLS : format == FileFormat.STATA ? Kind.STATA : Kind.TEXT;
                return new RawFile(inner, bytes, workbook ? Kind.XLSX : kind);
            }
            if (layer == MOST_LAYERS) {
                throw new InputException(name + " has archives within archives. Unpack it first.");
            }
            Limits.requireMebibytes(inner, bytes.length, Limits.ARCHIVE_MIB, "MiB for an archive");
            if (format == FileFormat.GZIP) {
                bytes = Archive.gunzip(inner, bytes);
            } else {
                Archive.Member member = Archive.member(inner, bytes, zipped ? null : options.member(), assumptions);
                inner += ", member " + CellText.quote(member.name());
                bytes = member.content();
                zipped = true;
            }
        }
    }

    public boolean isWorkbook() {
        return kind == Kind.XLSX || kind == Kind.XLS;
    }

    /** The cells of a file that is no workbook. */
    public Grid grid(ReadOptions options, List<Assumption> assumptions) {
        if (options.sheet() != null) {
            throw new InputException(name + " is not a workbook. Remove `sheet`.");
        }
        return kind == Kind.STATA
                ? StataFile.read(name, content, options, assumptions)
                : Delimited.read(name, content, options, assumptions);
    }

    public Workbook workbook() throws IOException {
        if (kind == Kind.XLSX) {
            return XlsxWorkbook.open(name, content);
        }
        try {
            return XlsWorkbook.open(name, content);
        } catch (NoClassDefFoundError e) {
            throw new InputException(
                    name + " is an .xls workbook. Add org.apache.poi:poi to your application, or save it as .xlsx.");
        }
    }

    /** What to say of a workbook whose sheets cannot be read. */
    public InputException damaged() {
        return damaged(name, kind == Kind.XLS ? ".xls workbook" : ".xlsx workbook");
    }

    static InputException damaged(String name, String kind) {
        return new InputException(name + " is not a whole " + kind + ". Download it again, or save it anew.");
    }
}
