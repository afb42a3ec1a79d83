package org.fracstudy;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayeringTest {
    private static final List<String> TOP_DOWN = List.of(
            "cli",
            "api",
            "report",
            "study",
            "question",
            "analysis",
            "input",
            "option",
            "words",
            "method",
            "inference",
            "numeric",
            "work");
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes"))
            .importPackages("org.fracstudy");

    @Test
    void aPackageSeesOnlyThoseBelowIt() {
        for (int i = 1; i < TOP_DOWN.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(TOP_DOWN.subList(i, TOP_DOWN.size())))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(TOP_DOWN.subList(0, i)))
                    .check(PRODUCT);
        }
    }

    @Test
    void methodsUseNoFilesYamlLoggingOrClock() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of("method", "inference", "numeric")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.time..", "java.util.logging..", "org.snakeyaml..")
                .check(PRODUCT);
    }

    @Test
    void nothingOpensAConnection() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.net\\.(.*Socket.*|.*Connection|http\\..*|InetAddress)")
                .check(PRODUCT);
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(PRODUCT.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }

    @Test
    void anAnalysisKnowsNothingOfFiles() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of("analysis")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(List.of("input")))
                .check(PRODUCT);
    }

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "org.fracstudy." + name + "..").toArray(String[]::new);
    }
}
