package org.fracstudy.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.logging.LogManager;
import java.util.stream.Stream;
import org.fracstudy.InputException;
import org.fracstudy.study.files.FileNames;
import org.fracstudy.study.files.Resources;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The fracstudy command. */
@Command(
        name = "fracstudy",
        description = "Reproducible reports on long memory and fractional cointegration.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        usageHelpWidth = 100,
        footer = {
            "%nExample:%n  fracstudy run prices.csv",
            "%nExit status: 0 done; 2 bad usage, config or input; 1 a difference, or any other failure."
        })
public final class Main {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    private static final Map<String, Class<?>> COMMANDS = commands();

    private Main() {}

    private static Map<String, Class<?>> commands() {
        var commands = new LinkedHashMap<String, Class<?>>();
        commands.put("run", RunCommand.class);
        commands.put("init", InitCommand.class);
        commands.put("check", CheckCommand.class);
        commands.put("inspect", InspectCommand.class);
        commands.put("verify", VerifyCommand.class);
        commands.put("diff", DiffCommand.class);
        commands.put("schema", SchemaCommand.class);
        return commands;
    }

    /** Reflecting on a command takes a while, so only the one that is named gets it, unless all are to be listed. */
    private static CommandLine commandLine(String... arguments) {
        var line = new CommandLine(new Main());
        Class<?> named = arguments.length == 0 ? null : COMMANDS.get(arguments[0]);
        if (named != null) {
            return line.addSubcommand(named);
        }
        COMMANDS.values().forEach(line::addSubcommand);
        return line.addSubcommand(AutoComplete.GenerateCompletion.class);
    }

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        // What libraries log means nothing to a user. Only the command may say so: the JVM is its own.
        LogManager.getLogManager().reset();
        // Otherwise PDFBox would find and start the Log4j that is there for .xls workbooks alone.
        System.setProperty("org.apache.commons.logging.LogFactory", "org.apache.commons.logging.impl.LogFactoryImpl");
        System.exit(run(writer(System.out), writer(System.err), arguments));
    }

    /** Runs a command, and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        try {
            // Java has by now misread any argument that its locale cannot spell, be it a path or the name of a sheet.
            Stream.of(arguments).forEach(FileNames::requireUsable);
            return commandLine(arguments)
                    .registerConverter(Path.class, Main::path)
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler((mistake, given) -> explainUsage(mistake, err))
                    .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, err))
                    .execute(arguments);
        } catch (InputException | OutOfMemoryError e) {
            return explain(e, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static Path path(String argument) {
        Path path = Path.of(argument);
        if (!path.isAbsolute()) {
            FileNames.requireUsableCurrentFolder();
        }
        return path;
    }

    private static int explainUsage(ParameterException mistake, PrintWriter err) {
        if (mistake.getCause() instanceof InputException cause) {
            return explain(cause, err);
        }
        err.println("error: " + mistake.getMessage());
        UnmatchedArgumentException.printSuggestions(mistake, err);
        CommandLine command = mistake.getCommandLine();
        if (command.getParent() == null) {
            command.usage(err);
        } else {
            err.println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return BAD_INPUT;
    }

    static int explain(Throwable failure, PrintWriter err) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof InputException) {
                err.println("error: "
                        + String.valueOf(cause.getMessage()).replace("\n", System.lineSeparator() + "       "));
                return BAD_INPUT;
            }
            if (cause instanceof OutOfMemoryError) {
                err.println("error: Java ran out of memory. Give it more, as with JAVA_TOOL_OPTIONS=-Xmx4g.");
                return FAILED;
            }
        }
        if (failure instanceof IOException) {
            err.println("error: " + failure.getMessage());
        } else if (System.getenv("FRACSTUDY_DEBUG") != null) {
            failure.printStackTrace(err);
        } else {
            err.println("error: fracstudy failed (" + failure + "). Please report it; FRACSTUDY_DEBUG=1 shows where.");
        }
        return FAILED;
    }

    /** Java 17 would print question marks for names in a bare C locale. A Windows console has its own code page. */
    private static PrintWriter writer(PrintStream stream) {
        boolean windowsConsole = System.getProperty("os.name", "").startsWith("Windows") && Terminal.attached();
        Charset charset = windowsConsole ? Terminal.charset() : StandardCharsets.UTF_8;
        return new PrintWriter(new OutputStreamWriter(stream, charset), true);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"fracstudy " + Resources.version()};
        }
    }
}
