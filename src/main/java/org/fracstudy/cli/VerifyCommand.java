package org.fracstudy.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.fracstudy.report.folder.Verification;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "verify",
        description = "Computes a study again from what its output folder holds, and compares. It changes nothing.",
        footer = "%nExample:%n  fracstudy verify output/high-low")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class VerifyCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "DIR", description = "A folder that 'fracstudy run' wrote.")
    private Path folder;

    @Mixin
    private DataOptions data;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "For a folder of 0.2.0 or before, the character set of data files that now need one.")
    private @Nullable String encoding;

    @Mixin
    private ThreadOptions threads;

    @Override
    public Integer call() {
        Verification verification;
        try (var terminal = new Terminal(command.commandLine().getErr())) {
            verification = threads.workers().call(() -> Verification.of(folder, data.folders(), encoding, terminal));
        }
        PrintWriter out = command.commandLine().getOut();
        verification.differences().lines().forEach(out::println);
        verification.notes().forEach(out::println);
        out.println(verification.verdict(folder));
        return verification.passes() ? Main.DONE : Main.FAILED;
    }
}
