package org.fracstudy.analysis.core;

/**
 * A failure that is the program's fault and not the data's.
 *
 * @param series with the spec, the cell that it failed; both are empty if it struck outside any cell
 */
public record ProgramError(String series, Spec spec, Throwable cause) {
    /** The reason that a report gives. It has no message of the cause, since those vary between Java versions. */
    public String reason() {
        return "the program failed here (" + cause.getClass().getSimpleName() + "), which is a fault to report";
    }
}
