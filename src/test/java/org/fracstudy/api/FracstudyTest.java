package org.fracstudy.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import org.fracstudy.BrokenAnalysis;
import org.fracstudy.BrokenAnalysis.Fault;
import org.fracstudy.Cli;
import org.fracstudy.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FracstudyTest {
    @Test
    void runsAndWritesAStudy(@TempDir Path folder) throws IOException {
        Path config = Cli.write(folder.resolve("study.yaml"), """
                datasets: {sp500: sp500.csv}
                series: {range: log(high) - log(low)}
                periods: {decade: {from: 2003, to: 2012}, day: {from: 2003-01-02, to: 2003-01-02}}
                analyses: [{elw: {series: range, bandwidths: 0.6}}]
                """);
        Fracstudy study = Fracstudy.study(config).withDataDir(Path.of("data")).withThreads(1);

        StudyResults results = study.run();
        // Dvořáková (2014), Table 3.
        assertThat(results.value("sp500,decade,elw,range,m=T^0.6,d")).isCloseTo(0.6216, within(1e-4));
        assertThat(results.failures()).singleElement().asString().contains("day", "too short");
        assertThatThrownBy(() -> results.value("sp500,day,elw,range,m=T^0.6,d")).hasMessageContaining("no result");

        assertThat(study.write(folder.resolve("out")).values()).isEqualTo(results.values());
        Cli.run("verify", folder.resolve("out")).succeeds();
        assertThatThrownBy(Fracstudy.study(config)::run).isInstanceOf(InputException.class);
        assertThat(results.programErrors()).isEmpty();
    }

    @Test
    void exposesOnlyItsOwnTypesAndTheJdks() {
        var exposed = new HashSet<JavaClass>();
        for (JavaClass type : new ClassFileImporter()
                .withImportOption(location -> !location.contains("test-classes"))
                .importPackagesOf(Fracstudy.class)) {
            if (type.getModifiers().contains(JavaModifier.PUBLIC)) {
                exposed.addAll(type.getAllClassesSelfIsAssignableTo());
                type.getMembers().stream()
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                        .forEach(member -> exposed.addAll(member.getAllInvolvedRawTypes()));
            }
        }

        assertThat(exposed)
                .extracting(JavaClass::getName)
                .contains(StudyResults.class.getName(), Throwable.class.getName())
                .allMatch(name -> name.matches("[a-z]+|java\\..*|org\\.fracstudy\\.api\\.\\w+"));
    }

    @Test
    void tellsTheCallerOfAProgramError(@TempDir Path folder) throws IOException {
        Path config = Cli.write(folder.resolve("study.yaml"), BrokenAnalysis.STUDY);
        List<Path> data = List.of(Path.of("data"));

        StudyResults results = new Fracstudy(config, data, 1, BrokenAnalysis.loader(Fault.CELL, "gph"::equals)).run();
        assertThat(results.programErrors()).containsOnlyKeys("sunspots, all, gph, broken");
        assertThat(results.values()).containsKey("sunspots,all,gph,x,m=T^0.5,d");

        StudyResults written = new Fracstudy(config, data, 1, BrokenAnalysis.loader(Fault.EXHIBITS, "gph"::equals))
                .write(folder.resolve("out"));
        assertThat(written.programErrors().values()).singleElement().isInstanceOf(IndexOutOfBoundsException.class);
        assertThat(folder.resolve("out/report.pdf")).exists();
        assertThat(folder.resolve("out/run.log")).content().contains("\tat org.fracstudy.BrokenAnalysis");
    }
}
