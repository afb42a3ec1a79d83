package org.fracstudy.input.cells;

import java.io.IOException;
import java.nio.ByteBuffer;

/** Steps through the records of an .xls workbook. The data of a long one go on in further records. */
final class XlsRecords {
    private static final int CONTINUE = 0x3C;
    /** The flags of a string: two bytes for each character, a phonetic guide, and runs of formatting. */
    private static final int WIDE = 1;

    private static final int PHONETIC = 4;
    private static final int RICH = 8;

    private final ByteBuffer stream;
    private int end;
    /** No record is read twice, unless sheets claim the same place. */
    private long unread;

    XlsRecords(ByteBuffer stream) {
        this.stream = stream;
        unread = stream.limit();
    }

    void goTo(int position) {
        end = position;
    }

    /** Goes to the next record, and returns its type. */
    int next() throws IOException {
        stream.position(end);
        int type = Short.toUnsignedInt(stream.getShort());
        int length = Short.toUnsignedInt(stream.getShort());
        end = stream.position() + length;
        unread -= Integer.BYTES + length;
        if (unread < 0) {
            throw new IOException("records overlap");
        }
        return type;
    }

    /** The bytes left in this record. */
    int remaining() {
        return end - stream.position();
    }

    /** Whether the data go on, here or in the next record. */
    boolean hasMore() {
        return remaining() > 0 || stream.getShort(end) == CONTINUE;
    }

    /** A number of some bytes, the lowest first. */
    long read(int bytes) throws IOException {
        long value = 0;
        for (int i = 0; i < bytes; i++) {
            while (remaining() == 0) {
                goOn();
            }
            value |= Byte.toUnsignedLong(stream.get()) << (Byte.SIZE * i);
        }
        return value;
    }

    int readShort() throws IOException {
        return (int) read(Short.BYTES);
    }

    private void goOn() throws IOException {
        if (next() != CONTINUE) {
            throw new IOException("a record ends early");
        }
    }

    /**
     * A string whose length takes some bytes. Where it is cut, the next record says anew how wide its characters are.
     */
    String string(int lengthBytes) throws IOException {
        long length = read(lengthBytes);
        long flags = read(1);
        long formatting = (flags & RICH) == 0 ? 0 : Integer.BYTES * read(Short.BYTES);
        long phonetic = (flags & PHONETIC) == 0 ? 0 : read(Integer.BYTES);
        var text = new StringBuilder();
        while (text.length() < length) {
            if (remaining() == 0) {
                flags = read(1);
            } else {
                text.append((char) read((flags & WIDE) == 0 ? 1 : 2));
            }
        }
        for (long i = 0; i < formatting + phonetic; i++) {
            read(1);
        }
        return text.toString();
    }
}
