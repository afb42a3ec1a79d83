package org.fracstudy.report.render.text;

import org.fracstudy.InputException;

/**
 * The id or formula behind a mistake in typesetting. As its cause, it lets the mistake be traced to a template's line.
 */
public final class FaultyMarkup extends RuntimeException {
    private final String text;

    private FaultyMarkup(String text) {
        super(text, null, false, false);
        this.text = text;
    }

    /** A mistake that has this text as its cause. */
    public static InputException mistake(String text, String message) {
        var mistake = new InputException(message);
        mistake.initCause(new FaultyMarkup(text));
        return mistake;
    }

    /** As the template has it. */
    public String text() {
        return text;
    }
}
