package org.fracstudy.input;

import java.util.Locale;
import org.fracstudy.InputException;

/** Bounds on input, chosen so that whatever is within them is read in a heap of 512 MiB. */
public final class Limits {
    public static final int FILE_MIB = 128;
    public static final int WORKBOOK_MIB = 80;
    public static final int OLD_WORKBOOK_MIB = 32;
    public static final int ARCHIVE_MIB = 64;
    public static final int UNPACKED_MIB = 600;
    public static final int SHARED_TEXT_MIB = 48;
    public static final int ROWS = 2_000_000;
    public static final int COLUMNS = 16_384;
    public static final int CELLS = 16_000_000;
    public static final int LINE_CHARACTERS = 1_000_000;
    public static final int TABLES = 1000;
    public static final int TICKERS = 100_000;

    private static final double HEAP = 512 << 20;

    private Limits() {}

    /** How many times this Java's heap holds the one for which the limits are stated. */
    public static long heaps() {
        return Math.max(1, Math.round(Math.min(Runtime.getRuntime().maxMemory() / HEAP, Integer.MAX_VALUE)));
    }

    /** All the files of a run are in memory at once. */
    public static void requireInAll(String file, long bytes) {
        if (bytes > heaps() * (FILE_MIB << 20)) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "With %s, the data files are over the limit of %,d MiB in all. Take fewer files in one run, or give Java more memory.",
                    file,
                    heaps() * FILE_MIB));
        }
    }

    public static void require(String file, long amount, long limit, String unit) {
        if (amount > limit) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s is over the limit of %,d %s. Split it, or keep only the rows and columns that you need.",
                    file,
                    limit,
                    unit));
        }
    }

    /** Empty cells take no room, but each takes time. */
    public static void requireArea(String file, long cells) {
        require(file, cells, 20L * CELLS, "cells, counting empty ones");
    }

    public static void requireMebibytes(String file, long bytes, int limit, String unit) {
        if (bytes > (long) limit << 20) {
            require(file, limit + 1L, limit, unit);
        }
    }
}
