package org.fracstudy.input.cells;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.fracstudy.input.Limits;

/** Guards the reader of workbooks, which trusts its input and holds whole rows and all shared text in memory. */
final class WorkbookGuard {
    private static final int ROW_MIB = 4;
    private static final int MOST_BYTES_PER_CHARACTER = 3;

    private WorkbookGuard() {}

    /** Measures what the archive unpacks to, before anything is held in memory. Returns whether it has dates in ISO form. */
    static boolean check(String file, byte[] content) throws IOException {
        try (ZipFile zip = Archive.open(content)) {
            List<ZipArchiveEntry> entries = new ArrayList<>();
            long declared = 0;

            for (Enumeration<ZipArchiveEntry> all = zip.getEntries(); all.hasMoreElements(); ) {
                ZipArchiveEntry entry = all.nextElement();
                entries.add(entry);
                declared += Math.min(entry.getSize(), Integer.MAX_VALUE);
                if (!entry.getName().contains("worksheets/")
                        && !entry.getName().contains("pivotCache")
                        && !entry.getName().contains("calcChain")) {
                    Limits.requireMebibytes(
                            file, entry.getSize(), Limits.SHARED_TEXT_MIB, "MiB of text or styles in a workbook");
                }
            }
            Limits.requireMebibytes(file, declared, Limits.UNPACKED_MIB, "MiB unpacked");
            boolean isoDates = false;
            for (ZipArchiveEntry entry : entries) {
                isoDates |= measure(file, zip, entry).isoDate;
            }
            return isoDates;
        }
    }

    /** Holds an entry to its declared size, and its rows and cells to what a spreadsheet can have. */
    private static Scan measure(String file, ZipFile zip, ZipArchiveEntry entry) throws IOException {
        byte[] buffer = new byte[1 << 16];
        boolean xml = entry.getName().endsWith(".xml");
        Scan scan = new Scan();
        try (InputStream in = zip.getInputStream(entry)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                scan.add(buffer, count);
                if (scan.size > entry.getSize()) {
                    throw new IOException("larger than declared");
                }
                if (xml) {
                    Limits.require(
                            file,
                            (scan.size - scan.lastTag) / MOST_BYTES_PER_CHARACTER,
                            Limits.LINE_CHARACTERS,
                            "characters in a cell");
                    Limits.requireMebibytes(
                            file, scan.rowStart < 0 ? 0 : scan.size - scan.rowStart, ROW_MIB, "MiB in a row");
                    Limits.require(file, scan.farColumn ? Integer.MAX_VALUE : 0, Limits.COLUMNS, "columns");
                }
            }
        }
        return scan;
    }

    /** Follows XML by its last few bytes, which is many times quicker than parsing it. */
    private static final class Scan {
        private static final int ROW = ('r' << 16) | ('o' << 8) | 'w';
        private static final int REFERENCE = (' ' << 16) | ('r' << 8) | '=';

        /** The type t="d", with the kind of its quotes left open. */
        private static final long ISO_DATE = ((long) ' ' << 32) | ('t' << 24) | ('=' << 16) | 'd';

        boolean isoDate;
        long size;
        long lastTag;
        long rowStart = -1;
        boolean farColumn;
        private long recent;
        private int capitals;

        void add(byte[] bytes, int count) {
            for (int i = 0; i < count; i++) {
                int c = bytes[i] & 0xFF;
                if (c == '<') {
                    lastTag = size + i;
                } else if ((recent & 0xFFFFFF) == ROW && (c == ' ' || c == '>')) {
                    int before = (int) (recent >> 24) & 0xFF;
                    rowStart = before == '<' || (before == ':' && c == ' ') ? size + i : -1;
                }
                capitals = c >= 'A' && c <= 'Z' ? capitals + 1 : 0;
                isoDate |= (c == '"' || c == '\'') && (recent & 0xFF_FFFF_00FFL) == ISO_DATE;
                recent = (recent << 8) | c;
                // The last column is XFD, so r="ABCD1" is beyond it.
                farColumn |= capitals == 4 && (recent >> 40) == REFERENCE;
            }
            size += count;
        }
    }
}
