package org.fracstudy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class TerminalTest {
    private final StringWriter err = new StringWriter();

    @Test
    void theLineHasAShareAClockAndAnActivityAndNeverWraps() {
        assertThat(Terminal.line(0.25, Duration.ofSeconds(65), "fcvar").stripTrailing())
                .isEqualTo(" 25.0% [=====               ] 1:05, about 3 min left  fcvar");
        assertThat(Terminal.line(1, Duration.ofHours(100), "long ".repeat(40))).hasSize(79);
    }

    @Test
    @Timeout(30)
    void theClockMovesWithoutNewsAndTheLineIsWiped() throws InterruptedException {
        try (var terminal = new Terminal(new PrintWriter(err), true)) {
            terminal.report(0.25, "bootstrap");
            while (!err.toString().matches("(?s).*0:(?!00)\\d\\d, about \\d+ s left  bootstrap.*")) {
                Thread.sleep(20);
            }
        }
        assertThat(err.toString()).contains("\r 25.0% [").doesNotContain("\n").endsWith("\r" + " ".repeat(79) + "\r");
    }

    @Test
    void aShortRunWritesNothingToAPipe() {
        try (var terminal = new Terminal(new PrintWriter(err), false)) {
            terminal.report(0.25, "bootstrap");
        }
        assertThat(err.toString()).isEmpty();
    }

    @Test
    @Timeout(30)
    void aLongRunWritesWholeLinesToAPipe() throws InterruptedException {
        try (var terminal = new Terminal(new PrintWriter(err), false, Duration.ofMillis(50), Duration.ofMillis(300))) {
            terminal.report(0.5, "bootstrap");
            while (!err.toString().contains("left")) {
                Thread.sleep(20);
            }
        }
        assertThat(err.toString())
                .containsPattern("progress: 50% after 0:\\d\\d, about \\d+ s left \\(bootstrap\\)\\R")
                .doesNotContain("\r ");
    }
}
