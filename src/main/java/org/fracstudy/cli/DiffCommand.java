package org.fracstudy.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.fracstudy.report.folder.Differences;
import org.fracstudy.report.folder.FolderComparison;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "diff",
        description =
                "Shows what differs between two output folders: the settings, the verdicts and stars that flipped, and the tables and quotes affected.",
        footer = "%nExample:%n  fracstudy diff output/before output/after")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class DiffCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(index = "0", paramLabel = "BEFORE", description = "An output folder.")
    private Path before;

    @Parameters(index = "1", paramLabel = "AFTER", description = "Another.")
    private Path after;

    @Option(names = "--all", description = "List every difference, down to each number.")
    private boolean all;

    @Override
    public Integer call() {
        FolderComparison comparison = FolderComparison.of(before, after);
        Differences differences = comparison.differences();
        PrintWriter out = command.commandLine().getOut();
        (all ? differences.lines() : comparison.summary()).forEach(out::println);
        comparison.notes().forEach(out::println);
        if (differences.isEmpty()) {
            out.println("The two have the same inputs, settings and numbers.");
        }
        return differences.isEmpty() ? Main.DONE : Main.FAILED;
    }
}
