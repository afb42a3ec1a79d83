package org.fracstudy;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The data do not allow this estimate. The message is the reason as a report prints it: a lower-case clause without a
 * full stop, such as "the series is constant".
 */
public class EstimationException extends RuntimeException {
    private final transient @Nullable Shortfall shortfall;

    private record Shortfall(int rows, long needed, String purpose, String cure) {
        String reason() {
            return "the sample is too short for " + purpose + ": it has " + rows + (rows == 1 ? " row" : " rows")
                    + " and needs " + needed + "; use a longer period" + (cure.isEmpty() ? "" : ", or " + cure);
        }
    }

    /** Creates a failure with the given reason. */
    public EstimationException(String reason) {
        super(reason);
        shortfall = null;
    }

    private EstimationException(Shortfall shortfall) {
        super(shortfall.reason());
        this.shortfall = shortfall;
    }

    /** Fails unless a sample of {@code rows} observations has at least {@code needed}. */
    public static void requireRows(int rows, long needed, String purpose) {
        requireRows(rows, needed, purpose, "");
    }

    /** The same, with a change of settings that would also do, such as "lower 'lags'". */
    public static void requireRows(int rows, long needed, String purpose, String cure) {
        if (rows < needed) {
            throw new EstimationException(new Shortfall(rows, needed, purpose, cure));
        }
    }

    /**
     * Does work that sees all but some rows of a sample. If those are too few, the failure counts the rows of the whole
     * sample.
     *
     * @param cure a further change of settings that would do, or nothing
     */
    public static <T> T withRowsAside(int aside, String cure, Supplier<T> work) {
        try {
            return work.get();
        } catch (EstimationException e) {
            Shortfall part = e.shortfall;
            if (part == null) {
                throw e;
            }
            String joint = cure.isEmpty() || part.cure.isEmpty() ? "" : ", or ";
            throw new EstimationException(
                    new Shortfall(part.rows + aside, part.needed + aside, part.purpose, cure + joint + part.cure));
        }
    }

    /** The reason, which is always given. */
    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
