package org.fracstudy.input.cells;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.fracstudy.InputException;
import org.fracstudy.input.Assumption;
import org.fracstudy.input.Limits;
import org.fracstudy.input.ReadKey;
import org.fracstudy.input.text.CellText;
import org.jspecify.annotations.Nullable;

/** Takes one file out of a .gz or .zip, in memory. */
final class Archive {
    /** What publishers and systems pack beside the data. */
    private static final Pattern NO_DATA = Pattern.compile(
            "(?is)(.*/)?(\\.[^/]*|[^/]*(meta_?data|read_?me|licen[cs]e|citation)[^/]*|[^/]*\\.(pdf|html?|docx?|md|json|xml|png))");

    /** Each entry takes memory before any is read. */
    private static final int MOST_ENTRIES = 100_000;

    /** Later methods of compression need libraries that are not bundled. */
    private static final int DEFLATE64 = 9;

    record Member(String name, byte[] content) {}

    private interface Opener {
        InputStream open() throws IOException;
    }

    private Archive() {}

    static byte[] gunzip(String name, byte[] content) {
        try {
            return unpack(name, () -> new GZIPInputStream(new ByteArrayInputStream(content)));
        } catch (IOException e) {
            throw RawFile.damaged(name, ".gz archive");
        }
    }

    static boolean isWorkbook(String name, byte[] content) {
        Limits.require(name, countEntries(content), MOST_ENTRIES, "files in an archive");
        try (ZipFile zip = open(content)) {
            List<String> names = Collections.list(zip.getEntries()).stream()
                    .map(ZipArchiveEntry::getName)
                    .toList();
            if (names.contains("xl/workbook.bin") || (names.contains("mimetype") && names.contains("content.xml"))) {
                throw new InputException(name + " is an .xlsb or OpenDocument file. Save it as .xlsx or CSV.");
            }
            return names.contains(XlsxPackage.CONTENT_TYPES) && names.stream().anyMatch(XlsxPackage::isIndex);
        } catch (IOException | IllegalArgumentException e) {
            throw RawFile.damaged(name, ".xlsx workbook or .zip archive");
        }
    }

    /** Counts the signatures of the directory's entries, since the count that it declares may be false. */
    private static int countEntries(byte[] content) {
        int count = 0;
        for (int i = 0; i + 3 < content.length; i++) {
            count += content[i] == 'P' && content[i + 1] == 'K' && content[i + 2] == 1 && content[i + 3] == 2 ? 1 : 0;
        }
        return count;
    }

    /** The file of that name, or else the only one that can be data. */
    static Member member(String name, byte[] content, @Nullable String chosen, List<Assumption> assumptions) {
        try (ZipFile zip = open(content)) {
            List<ZipArchiveEntry> files = Collections.list(zip.getEntries()).stream()
                    .filter(entry -> !entry.isDirectory())
                    .toList();
            ZipArchiveEntry entry = choose(name, files, chosen);
            if (!zip.canReadEntryData(entry) || entry.getMethod() > DEFLATE64) {
                throw new InputException(name + " has a password, or is packed in an unusual way. Unpack it first.");
            }
            if (chosen == null && files.size() > 1) {
                assumptions.add(new Assumption(
                        "Of the " + files.size() + " files in the archive, " + CellText.quote(entry.getName())
                                + " is read",
                        ReadKey.MEMBER));
            }
            byte[] bytes = unpack(name, () -> zip.getInputStream(entry));
            var checksum = new CRC32();
            checksum.update(bytes);
            if (checksum.getValue() != entry.getCrc()) {
                throw RawFile.damaged(name, ".zip archive");
            }
            return new Member(entry.getName(), bytes);
        } catch (IOException | IllegalArgumentException | IllegalStateException e) {
            throw RawFile.damaged(name, ".zip archive");
        }
    }

    private static ZipArchiveEntry choose(String name, List<ZipArchiveEntry> files, @Nullable String chosen) {
        if (files.isEmpty()) {
            throw new InputException(name + " is an empty archive. Download it again.");
        }
        List<ZipArchiveEntry> found = files.stream()
                .filter(file -> chosen == null
                        ? files.size() == 1 || !NO_DATA.matcher(file.getName()).matches()
                        : file.getName().equals(chosen))
                .toList();
        if (found.isEmpty() && chosen != null) {
            found = files.stream()
                    .filter(file -> file.getName().endsWith("/" + chosen))
                    .toList();
        }
        if (found.size() == 1) {
            return found.get(0);
        }
        throw new InputException(name
                + (chosen == null ? " holds several files" : " has no single file " + CellText.quote(chosen))
                + ". Set `member` to one of "
                + CellText.list((found.isEmpty() ? files : found)
                        .stream().map(ZipArchiveEntry::getName).toList()) + ".");
    }

    static ZipFile open(byte[] content) throws IOException {
        return ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                .get();
    }

    /**
     * Unpacks twice, first only to measure: a declared size may be false, and a growing buffer takes twice the room.
     */
    private static byte[] unpack(String name, Opener opener) throws IOException {
        int size = 0;
        try (InputStream in = opener.open()) {
            byte[] buffer = new byte[1 << 16];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                size += count;
                Limits.requireMebibytes(name, size, Limits.FILE_MIB, "MiB unpacked");
            }
        }
        byte[] bytes = new byte[size];
        try (InputStream in = opener.open()) {
            in.readNBytes(bytes, 0, size);
        }
        return bytes;
    }
}
