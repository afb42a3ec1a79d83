package org.fracstudy.words;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.fracstudy.analysis.exhibit.Text;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the files of words against the source, since no run of a study reaches every note and caution. */
class WordsTest {
    private static final Pattern TAKES_A_KEY =
            Pattern.compile("(?s)(.*\\.)?(note|caution|unreliable|worded)|Words\\.of");
    private static final Map<String, String> ENTRIES = new TreeMap<>();
    private static final Set<String> LITERALS = new HashSet<>();
    private static final List<Call> CALLS = new ArrayList<>();

    private record Call(String key, int arguments) {}

    @BeforeAll
    static void read() throws IOException {
        for (Path file : files("src/main/resources/org/fracstudy/words", ".yaml")) {
            ENTRIES.putAll(Words.inFile(file.getFileName().toString().replace(".yaml", "")));
        }
        var compiler = ToolProvider.getSystemJavaCompiler();
        try (var manager = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            var sources = manager.getJavaFileObjectsFromPaths(files("src/main/java", ".java"));
            var task = (JavacTask) compiler.getTask(null, manager, null, List.of("-proc:none"), null, sources);
            for (CompilationUnitTree source : task.parse()) {
                new KeyScanner().scan(source, null);
            }
        }
    }

    @Test
    void everyKeyInACallExists() {
        assertThat(CALLS).isNotEmpty();
        assertThat(CALLS.stream().map(Call::key).filter(key -> !ENTRIES.containsKey(key)))
                .isEmpty();
    }

    /** This also finds a mistyped key that reaches its call through a variable, since its entry is then unused. */
    @Test
    void everyEntryIsUsed() {
        // A key that ends in the name of an enum's constant starts with a literal that ends in a dot.
        List<String> stems =
                LITERALS.stream().filter(literal -> literal.endsWith(".")).toList();
        assertThat(ENTRIES.keySet().stream()
                        .filter(key -> !LITERALS.contains(key) && stems.stream().noneMatch(key::startsWith)))
                .isEmpty();
    }

    @Test
    void everyCallFillsItsEntry() {
        assertThat(CALLS.stream()
                        .filter(call -> ENTRIES.containsKey(call.key))
                        .filter(call -> count(Words.pattern(call.key), "%s") != call.arguments))
                .isEmpty();
    }

    @Test
    void dollarSignsBalance() {
        assertThat(ENTRIES)
                .allSatisfy(
                        (key, words) -> assertThat(count(words, "$")).as(key).isEven());
    }

    @Test
    void aCautionIsAPlainClause() {
        assertThat(ENTRIES.keySet().stream().filter(key -> key.contains(".caution.")))
                .isNotEmpty()
                .allSatisfy(
                        key -> assertThat(ENTRIES.get(key)).doesNotContain("$").doesNotEndWith("."));
    }

    @Test
    void onlyAdviceNamesAKey() {
        assertThat(ENTRIES).allSatisfy((key, words) -> {
            if (!key.startsWith("questions.")) {
                assertThat(Advice.fact(words).replaceAll("\\$[^$]*\\$", ""))
                        .as(key)
                        .doesNotContainPattern("`|'[a-z]|--[a-z]");
            }
        });
    }

    @Test
    void aWrongNumberOfArgumentsThrows() {
        assertThat(Text.worded("core.lags.note", "fixed")).hasToString("The lags $k$ are fixed.");
        assertThatThrownBy(() -> Text.worded("core.lags.note", 1, 2)).hasMessageContaining("core.lags.note takes 1");
        assertThatThrownBy(() -> Words.of("core.lags.note")).hasMessageContaining("core.lags.note takes 1");
    }

    private static long count(String words, String part) {
        return Pattern.compile(part, Pattern.LITERAL).matcher(words).results().count();
    }

    private static List<Path> files(String folder, String ending) throws IOException {
        try (Stream<Path> all = Files.walk(Path.of(folder))) {
            return all.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }

    /** The literals that an expression can give, through any conditions and switches. */
    private static Stream<String> literals(Tree tree) {
        if (tree instanceof ConditionalExpressionTree choice) {
            return Stream.concat(literals(choice.getTrueExpression()), literals(choice.getFalseExpression()));
        }
        if (tree instanceof SwitchExpressionTree choice) {
            return choice.getCases().stream().map(CaseTree::getBody).flatMap(WordsTest::literals);
        }
        return tree instanceof LiteralTree literal && literal.getValue() instanceof String text
                ? Stream.of(text)
                : Stream.empty();
    }

    private static final class KeyScanner extends TreeScanner<Void, Void> {
        @Override
        public Void visitLiteral(LiteralTree literal, Void unused) {
            literals(literal).forEach(LITERALS::add);
            return null;
        }

        @Override
        public Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
            var arguments = call.getArguments();
            if (!arguments.isEmpty()
                    && TAKES_A_KEY.matcher(call.getMethodSelect().toString()).matches()) {
                literals(arguments.get(0)).forEach(key -> CALLS.add(new Call(key, arguments.size() - 1)));
            }
            return super.visitMethodInvocation(call, null);
        }
    }
}
