package org.fracstudy.input.cells;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fracstudy.InputException;
import org.fracstudy.input.Assumption;
import org.fracstudy.input.Limits;
import org.fracstudy.input.ReadKey;
import org.fracstudy.input.ReadOptions;
import org.fracstudy.input.text.CellText;
import org.fracstudy.input.text.StataDates;
import org.jspecify.annotations.Nullable;

/**
 * Reads Stata's .dta, formats 113 to 115 and 117 to 119, as "help dta" describes them. None of the bundled libraries
 * does. The first row of the grid has the names of the variables.
 */
final class StataFile {
    /** The codes of the types since format 117. A smaller code is the length of a string. */
    private static final int LONG_STRING = 32_768;

    private static final int DOUBLE = 65_526;
    private static final int FLOAT = 65_527;
    private static final int LONG = 65_528;
    private static final int INT = 65_529;
    private static final int BYTE = 65_530;
    /** Earlier formats count from this code, for a byte, up to a double. */
    private static final int OLD_BYTE = 251;

    private static final int LONGEST_STRING = 2045;
    /** Labels may share their text, so each is cut to what names a category. */
    private static final int LABEL_BYTES = 244;

    /** A count beyond this is no date in any unit but milliseconds. */
    private static final int MOST_PERIODS = 3_000_000;

    private final String name;
    private final ByteBuffer in;
    private int release;
    private long rows;
    private int[] types = new int[0];
    private List<String> names = List.of();
    private List<String> formats = List.of();
    private List<String> labelSets = List.of();
    private final Map<String, Map<Integer, String>> labels = new HashMap<>();
    private final Map<Long, String> longStrings = new HashMap<>();

    private final ReadOptions options;
    private final @Nullable Charset stated;
    /** Whether some text would read otherwise in another code page. */
    private boolean accented;

    private StataFile(String name, byte[] content, ReadOptions options) {
        this.name = name;
        this.options = options;
        stated = options.encoding() == null ? null : Encoding.named(name, options.encoding());
        in = ByteBuffer.wrap(content);
    }

    static Grid read(String name, byte[] content, ReadOptions options, List<Assumption> assumptions) {
        try {
            var file = new StataFile(name, content, options);
            Grid grid = file.grid();
            if (file.accented && options.encoding() == null) {
                assumptions.add(new Assumption("The text is taken to be in ISO-8859-1", ReadKey.ENCODING));
            }
            return grid;
        } catch (BufferUnderflowException
                | IndexOutOfBoundsException
                | IllegalArgumentException
                | DateTimeException e) {
            // Each is a length, a code or a date that the file cannot have.
            throw RawFile.damaged(name, "Stata file");
        }
    }

    private Grid grid() {
        if (takes("<stata_dta><header><release>")) {
            readTaggedHeader();
        } else {
            readOldHeader();
        }
        Limits.require(name, rows, Limits.ROWS, "rows");
        Limits.require(name, rows * types.length, Limits.CELLS, "cells");
        refuseBusinessDates();
        int start = in.position();
        int width = Arrays.stream(types).map(StataFile::size).sum();
        skip(rows * width);
        readLongStringsAndLabels();
        List<Map<Integer, String>> words = new ArrayList<>();
        for (int column = 0, at = start; column < types.length; at += size(types[column++])) {
            words.add(labelsOfAll(column, at, width));
        }
        Grid grid = new Grid(name, null);
        names.forEach(grid::add);
        // Messages then give the numbers of the observations.
        grid.endRow(0);
        in.position(start);
        for (int row = 1; row <= rows; row++) {
            for (int column = 0; column < types.length; column++) {
                addCell(grid, column, words.get(column));
            }
            grid.endRow(row);
        }
        return grid;
    }

    /** Only the calendar's own file says which days they count. Beside other dates they are left empty. */
    private void refuseBusinessDates() {
        for (int column = 0; column < types.length; column++) {
            if (unit(formats.get(column)) == 'b'
                    && options.dateColumn() == null
                    && formats.stream().allMatch(format -> unit(format) == 'b' || date(format, 0) == null)) {
                throw new InputException(
                        name + ": " + CellText.quote(names.get(column)) + " holds business dates ("
                                + CellText.oneLine(formats.get(column))
                                + "), which mean nothing without their calendar. In Stata, convert them with dofb() and give them the format %td.");
            }
        }
    }

    private void readOldHeader() {
        release = in.get();
        requireRelease(113, 115);
        in.order(in.get() == 1 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        skip(2);
        types = variables(Short.toUnsignedInt(in.getShort()));
        rows = Integer.toUnsignedLong(in.getInt());
        // The label of the file and its time.
        skip(81 + 18);
        for (int i = 0; i < types.length; i++) {
            int code = Byte.toUnsignedInt(in.get());
            types[i] = code < OLD_BYTE ? code : BYTE - (code - OLD_BYTE);
        }
        names = texts(nameLength());
        // The order of sorting.
        skip(2L * (types.length + 1));
        formats = texts(release == 113 ? 12 : 49);
        labelSets = texts(nameLength());
        // The descriptions of the variables, and then notes up to one of type 0.
        skip(81L * types.length);
        while (in.get() != 0) {
            skip(in.getInt());
        }
        skip(4);
    }

    private void readTaggedHeader() {
        release = Integer.parseInt(text(3));
        requireRelease(117, 119);
        expect("</release><byteorder>");
        in.order(text(3).equals("MSF") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        expect("</byteorder><K>");
        types = variables(release == 119 ? Integer.toUnsignedLong(in.getInt()) : Short.toUnsignedInt(in.getShort()));
        expect("</K><N>");
        rows = release == 117 ? Integer.toUnsignedLong(in.getInt()) : in.getLong() & Long.MAX_VALUE;
        expect("</N><label>");
        skip(release == 117 ? Byte.toUnsignedInt(in.get()) : Short.toUnsignedInt(in.getShort()));
        expect("</label><timestamp>");
        skip(in.get());
        // Some programs write a false map of the sections, so they are read in turn.
        expect("</timestamp></header><map>");
        skip(14L * Long.BYTES);
        expect("</map><variable_types>");
        Arrays.setAll(types, i -> Short.toUnsignedInt(in.getShort()));
        expect("</variable_types><varnames>");
        names = texts(nameLength());
        expect("</varnames><sortlist>");
        skip((release == 119 ? 4L : 2L) * (types.length + 1));
        expect("</sortlist><formats>");
        formats = texts(release == 117 ? 49 : 57);
        expect("</formats><value_label_names>");
        labelSets = texts(nameLength());
        expect("</value_label_names><variable_labels>");
        skip((release == 117 ? 81L : 321L) * types.length);
        expect("</variable_labels><characteristics>");
        while (takes("<ch>")) {
            skip(in.getInt());
            expect("</ch>");
        }
        expect("</characteristics><data>");
    }

    private void requireRelease(int first, int last) {
        if (release < first || release > last) {
            throw new InputException(name + " is in Stata's format " + release
                    + ", which is not read. In Stata, write it with saveold or export delimited.");
        }
    }

    private int[] variables(long count) {
        Limits.require(name, count, Limits.COLUMNS, "columns");
        return new int[(int) count];
    }

    private boolean isTagged() {
        return release >= 117;
    }

    private int nameLength() {
        return release >= 118 ? 129 : 33;
    }

    private void readLongStringsAndLabels() {
        if (isTagged()) {
            expect("</data><strls>");
            while (takes("GSO")) {
                long key = longStringKey(in.getInt(), release == 117 ? in.getInt() : in.getLong());
                skip(1);
                longStrings.put(key, text(in.getInt()));
                Limits.require(name, longStrings.size(), Limits.TICKERS, "long strings");
            }
            expect("</strls><value_labels>");
        }
        long total = 0;
        while (isTagged() ? takes("<lbl>") : in.hasRemaining()) {
            skip(Integer.BYTES);
            String set = text(nameLength());
            skip(3);
            int count = in.getInt();
            total += 1 + Integer.toUnsignedLong(count);
            Limits.require(name, total, Limits.TICKERS, "labels of values");
            labels.put(set, readLabels(count));
            if (isTagged()) {
                expect("</lbl>");
            }
        }
    }

    /** The places of the texts, then the values, then the texts. */
    private Map<Integer, String> readLabels(int count) {
        int length = in.getInt();
        int places = in.position();
        int texts = places + 2 * count * Integer.BYTES;
        var set = new HashMap<Integer, String>();
        for (int i = 0; i < count; i++) {
            int place = in.getInt(places + i * Integer.BYTES);
            in.position(texts + place);
            set.put(in.getInt(places + (count + i) * Integer.BYTES), text(Math.min(length - place, LABEL_BYTES)));
        }
        in.position(texts);
        skip(length);
        return set;
    }

    private static long longStringKey(long variable, long row) {
        return (row << 24) + variable;
    }

    /** A column whose every value has a label holds categories, such as countries. Otherwise there are none. */
    private Map<Integer, String> labelsOfAll(int column, int first, int width) {
        Map<Integer, String> set =
                types[column] < DOUBLE ? Map.of() : labels.getOrDefault(labelSets.get(column), Map.of());
        for (int row = 0; row < rows && !set.isEmpty(); row++) {
            in.position(first + row * width);
            double value = number(types[column]);
            if (!Double.isNaN(value) && (value != (int) value || !set.containsKey((int) value))) {
                return Map.of();
            }
        }
        return set;
    }

    private void addCell(Grid grid, int column, Map<Integer, String> words) {
        int type = types[column];
        if (type < DOUBLE) {
            grid.add(type == LONG_STRING ? longString() : text(type));
            return;
        }
        double value = number(type);
        String word =
                Double.isNaN(value) ? "" : words.isEmpty() ? date(formats.get(column), value) : words.get((int) value);
        grid.add(word == null ? CellText.of(value) : word, word == null);
    }

    /** The cell names a variable and a row, in eight bytes that each format divides in its own way. */
    private String longString() {
        int variableBits = release == 117 ? 32 : release == 118 ? 16 : 24;
        long both = in.getLong();
        boolean variableLow = in.order() == ByteOrder.LITTLE_ENDIAN;
        int lowBits = variableLow ? variableBits : Long.SIZE - variableBits;
        long low = both & ((1L << lowBits) - 1);
        long high = both >>> lowBits;
        return longStrings.getOrDefault(variableLow ? longStringKey(low, high) : longStringKey(high, low), "");
    }

    /** NaN for the largest values of each type, which are Stata's marks of missing. */
    private double number(int type) {
        return switch (type) {
            case BYTE -> below(in.get(), 101);
            case INT -> below(in.getShort(), 32_741);
            case LONG -> below(in.getInt(), 2_147_483_621);
            case FLOAT -> below(in.getFloat(), 0x1p127);
            default -> below(in.getDouble(), 0x1p1023);
        };
    }

    private static double below(double value, double firstMissing) {
        return value < firstMissing ? value : Double.NaN;
    }

    /** The letter after %t in a format for dates, or else a space. */
    private static char unit(String format) {
        int at = format.startsWith("%-") ? 2 : 1;
        return format.startsWith("d", at)
                ? 'd'
                : format.startsWith("t", at) && format.length() > at + 1 ? format.charAt(at + 1) : ' ';
    }

    /** Null unless the format shows the number as a date. */
    private static @Nullable String date(String format, double value) {
        char unit = unit(format);
        if (unit == 'c' || unit == 'C') {
            return StataDates.day(0)
                    .atStartOfDay()
                    .plusSeconds(Math.round(value / 1000))
                    .toString();
        }
        int count = (int) Math.max(-MOST_PERIODS, Math.min(MOST_PERIODS, Math.floor(value)));
        return switch (unit) {
            case 'd' -> StataDates.day(count).toString();
            case 'w' -> StataDates.week(count).toString();
            case 'm' -> StataDates.month(count).toString();
            case 'q' -> StataDates.month(3L * count).toString();
            case 'h' -> StataDates.month(6L * count).toString();
            case 'y' -> String.format(Locale.ROOT, "%04d-01-01", count);
            case 'b' -> "";
            default -> null;
        };
    }

    private static int size(int type) {
        return switch (type) {
            case BYTE -> 1;
            case INT -> 2;
            case LONG, FLOAT -> 4;
            case DOUBLE, LONG_STRING -> 8;
            default -> Objects.checkIndex(type, LONGEST_STRING + 1);
        };
    }

    private List<String> texts(int length) {
        return IntStream.range(0, types.length).mapToObj(i -> text(length)).toList();
    }

    /** A field of fixed length, up to its first zero. */
    private String text(int length) {
        int start = in.position();
        skip(length);
        int end = start;
        while (end < start + length && in.get(end) != 0) {
            end++;
        }
        Charset own = release >= 118 ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1;
        String text = new String(in.array(), start, end - start, stated == null ? own : stated);
        accented |= release < 118 && !CellText.isAscii(text);
        return text;
    }

    private void skip(long bytes) {
        if (bytes < 0 || bytes > in.remaining()) {
            throw new BufferUnderflowException();
        }
        in.position(in.position() + (int) bytes);
    }

    /** Passes a tag, if it comes next. */
    private boolean takes(String tag) {
        boolean next = tag.length() <= in.remaining()
                && new String(in.array(), in.position(), tag.length(), StandardCharsets.ISO_8859_1).equals(tag);
        skip(next ? tag.length() : 0);
        return next;
    }

    private void expect(String tag) {
        if (!takes(tag)) {
            throw RawFile.damaged(name, "Stata file");
        }
    }
}
