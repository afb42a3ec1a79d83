package org.fracstudy.report.render.pdf;

import com.openhtmltopdf.util.Diagnostic;
import com.openhtmltopdf.util.XRLogger;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;

/**
 * Keeps Open HTML to PDF from narrating a report's layout on standard error. Other messages go to the host's logger.
 */
record QuietLogger(XRLogger host, BooleanSupplier printing) implements XRLogger {
    /** The library asks this before every message. */
    @Override
    public boolean isLogLevelEnabled(Diagnostic diagnostic) {
        return !printing.getAsBoolean() && host.isLogLevelEnabled(diagnostic);
    }

    @Override
    public void log(Diagnostic diagnostic) {
        host.log(diagnostic);
    }

    @Override
    public void log(String where, Level level, String message) {
        host.log(where, level, message);
    }

    @Override
    public void log(String where, Level level, String message, Throwable cause) {
        host.log(where, level, message, cause);
    }

    @Override
    public void setLevel(String logger, Level level) {
        host.setLevel(logger, level);
    }
}
