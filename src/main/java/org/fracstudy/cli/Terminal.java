package org.fracstudy.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.Timer;
import java.util.TimerTask;
import org.fracstudy.study.Progress;

/**
 * Progress on standard error: a line that is redrawn when a person is watching, and otherwise a new line now and then.
 */
final class Terminal implements Progress, AutoCloseable {
    /** One short of the narrowest usual terminal, so that the line never wraps. */
    private static final int WIDTH = 79;

    private static final int BAR_WIDTH = 20;
    private static final Duration REDRAW = Duration.ofMillis(100);
    /** A short run leaves nothing in a log. */
    private static final Duration FIRST_LINE = Duration.ofSeconds(10);

    private static final Duration NEXT_LINE = Duration.ofSeconds(20);
    /** Before this, the pace is that of a program still being compiled. */
    private static final Duration FIRST_ESTIMATE = Duration.ofSeconds(1);

    private final PrintWriter err;
    private final boolean watched;
    private final long start = System.nanoTime();
    private final Timer timer = new Timer("progress", true);

    private boolean closed;

    private double fraction;
    private String activity = "";

    Terminal(PrintWriter err) {
        this(err, attached());
    }

    Terminal(PrintWriter err, boolean watched) {
        this(err, watched, watched ? Duration.ZERO : FIRST_LINE, watched ? REDRAW : NEXT_LINE);
    }

    Terminal(PrintWriter err, boolean watched, Duration first, Duration period) {
        this.err = err;
        this.watched = watched;
        var show = new TimerTask() {
            @Override
            public void run() {
                show();
            }
        };
        timer.schedule(show, first.toMillis(), period.toMillis());
    }

    /** From JDK 22 a console may exist without a terminal, and only reflection can ask it from Java 17 code. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean attached() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    static Charset charset() {
        return Objects.requireNonNull(System.console()).charset();
    }

    @Override
    public synchronized void report(double fraction, String activity) {
        // Threads may report out of turn.
        this.fraction = Math.max(this.fraction, Math.min(1, fraction));
        this.activity = activity;
    }

    private synchronized void show() {
        if (closed) {
            return;
        }
        Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
        if (watched) {
            draw(line(fraction, elapsed, activity));
        } else {
            err.println("progress: " + (int) (100 * fraction) + "% after " + clock(fraction, elapsed) + " (" + activity
                    + ")");
        }
    }

    static String line(double fraction, Duration elapsed, String activity) {
        int filled = (int) (fraction * BAR_WIDTH);
        String line = String.format(
                Locale.ROOT,
                "%5.1f%% [%s] %s  %s",
                100 * fraction,
                "=".repeat(filled) + " ".repeat(BAR_WIDTH - filled),
                clock(fraction, elapsed),
                activity);
        return (line + " ".repeat(WIDTH)).substring(0, WIDTH);
    }

    /** The time so far, and the time left at the pace so far. */
    private static String clock(double fraction, Duration elapsed) {
        String clock = String.format(Locale.ROOT, "%d:%02d", elapsed.toMinutes(), elapsed.toSecondsPart());
        if (elapsed.compareTo(FIRST_ESTIMATE) < 0 || !(fraction > 0)) {
            return clock;
        }
        double seconds = elapsed.toMillis() / 1000.0 * (1 - fraction) / fraction;
        String left = seconds < 100
                ? (long) Math.ceil(seconds) + " s"
                : seconds < 100 * 60 ? Math.round(seconds / 60) + " min" : Math.round(seconds / 3600) + " h";
        return clock + ", about " + left + " left";
    }

    private void draw(String line) {
        err.print("\r" + line);
        err.flush();
    }

    @Override
    public synchronized void close() {
        timer.cancel();
        if (watched && !closed) {
            draw(" ".repeat(WIDTH) + "\r");
        }
        closed = true;
    }
}
