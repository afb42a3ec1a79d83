package org.fracstudy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's Java is promised to users. A change that breaks an example belongs in the changelog. */
class JavaExamplesTest {
    private static final Pattern CLASS = Pattern.compile("public class (\\w+)");
    private static final Pattern PACKAGE = Pattern.compile("`(org\\.fracstudy(?:\\.[a-z]+)+)`");

    /** Surrounds an example that is only statements, and gives it the data that it supposes. */
    private static final String FRAME = """
            import org.fracstudy.method.Samples;

            public class Statements {
                static double[][] prices = org.fracstudy.Fixtures.sp500(2007, 2007);
                static double[] high = prices[0], low = prices[1], first = high, second = low;
                static double[] x = Samples.integrated(0.3, 150, 1), range = x;
                static double[] y = Samples.integrated(1, 150, 2);
                static double[] time = java.util.stream.IntStream.range(0, 175).asDoubleStream().toArray();
                static double[] residuals = Samples.integrated(0, 150, 3), firstErrors = residuals, secondErrors = x;
                static double[][] units = {y, Samples.integrated(1, 150, 4)};
                static double[][] regressors = {Samples.integrated(1, 150, 5), Samples.integrated(1, 150, 6)};
                static double statistic = 5, b = 0.8;
                static int q = 1;
                static boolean restrictedConstant = true;
                static long seed = 1;

                public static void main(String[] arguments) {
            %s
                }
            }
            """;

    @TempDir
    Path folder;

    /** Statements may use every package that the manual names. */
    static List<Arguments> examples() throws IOException {
        var imports = new TreeSet<String>();
        for (Path page : ManualTest.pages().toList()) {
            PACKAGE.matcher(Files.readString(page))
                    .results()
                    .forEach(named -> imports.add("import " + named.group(1) + ".*;\n"));
        }
        var examples = new ArrayList<Arguments>();
        for (Path page : ManualTest.pages().toList()) {
            for (String block : ManualTest.blocks(page, "java")) {
                boolean whole = CLASS.matcher(block).find();
                examples.add(Arguments.of(page, whole ? block : String.join("", imports) + FRAME.formatted(block)));
            }
        }
        return examples;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("examples")
    void compilesAndRuns(Path page, String example) throws Exception {
        String name = CLASS.matcher(example).results().findFirst().orElseThrow().group(1);
        Path source = Cli.write(folder.resolve(name + ".java"), example);
        var errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, null, errors, "-proc:none", "-encoding", "UTF-8", source.toString());
        assertThat(status)
                .as("%s: %s", page, errors.toString(Charset.defaultCharset()))
                .isZero();

        Files.copy(Fixtures.SP500, folder.resolve("sp500.csv"));
        Path config = Cli.write(folder.resolve("study.yaml"), ManualTest.firstConfig());
        Object arguments =
                new String[] {config.toString(), folder.resolve("out").toString()};
        try (var loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass(name).getMethod("main", String[].class).invoke(null, arguments);
        }
    }
}
