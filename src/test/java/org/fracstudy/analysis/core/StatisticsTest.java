package org.fracstudy.analysis.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.fracstudy.analysis.Analyses;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.junit.jupiter.api.Test;

class StatisticsTest {
    private static final Statistics DECLARED =
            Statistics.of("d alpha.#.# {trace,max}.p").andWords("model");
    private static final Pattern IN_TEMPLATE =
            Pattern.compile("\\.(?:v|shown|rejects|words)(?:\\.(\\w+)|\\[\"([^\"$]+)\"\\])");
    /** The name that follows some cells in a call, unless it is one of a cell's own fields. */
    private static final Pattern IN_CALL = Pattern.compile(
            "(?:having|lacking|any|where|above|below|agreeing|differing|rejecting|span|extent|least|greatest|total)"
                    + "\\((?:analysis\\.cells|entry\\.cells|cells|fits), \""
                    + "(?!(?:spec|series|sample|entry|label|cautions|unreliable)\"|(?:options|settings|derived)\\.)"
                    + "(?:(?:shown|rejects|reversed|words)\\.([\\w.-]+)|([\\w.-]+))\"[,)]");

    private static final Pattern OTHER_ANALYSIS = Pattern.compile("analyses(?:\\.(\\w+)|\\[\"([\\w-]+)\"\\])");

    @Test
    void acceptsOnlyTheNamesDeclaredAndTheirCompanions() {
        assertThat(List.of("d", "d.se", "alpha.12.1", "alpha.1.1.robust-se", "max.p.bound", "model"))
                .allMatch(DECLARED::declares);
        assertThat(List.of("", "dd", "alpha.1", "alphax1x1", "alpha.a.1", "trace", "p", "d.sd"))
                .noneMatch(DECLARED::declares);
    }

    @Test
    void aMistypedNameThrowsWhereItWouldLeaveABlankOrDropTheStars() {
        Cell good = Cell.unpublished(DECLARED, cell -> cell.put("d", 0.4).put("trace.p", 0.01));
        Cell failed = Cell.unpublished(DECLARED, cell -> cell.put("d", Double.NaN));

        assertThat(Entries.value(good, "max.p", Style.P_VALUE)).isEqualTo(TableEntry.BLANK);
        for (Cell cell : List.of(good, failed)) {
            List<ThrowingCallable> typos = List.of(
                    () -> cell.put("dd", 1),
                    () -> Entries.estimate(cell, "dd"),
                    () -> Entries.estimate(cell, "d", "lower", "upper"),
                    () -> Entries.test(cell, "d", "trace.pvalue"),
                    () -> cell.has("alpha.1"),
                    () -> cell.words("modle"));
            assertThat(typos).allSatisfy(typo -> assertThatThrownBy(typo).isInstanceOf(IllegalStateException.class));
        }
    }

    /** Rendering checks names too, but only in the branches that it takes. */
    @Test
    void everyNameInTheTemplateOfAnAnalysisIsDeclared() throws IOException {
        int checked = 0;
        for (Analysis<?> analysis : Analyses.ALL) {
            String template = Files.readString(Path.of("templates/analyses", analysis.name() + ".ftl"));
            List<String> quoted = names(OTHER_ANALYSIS, template);
            for (String name : Stream.of(IN_TEMPLATE, IN_CALL)
                    .flatMap(pattern -> names(pattern, template).stream())
                    .toList()) {
                assertThat(Analyses.ALL)
                        .as(name + " in " + analysis.name() + ".ftl")
                        .filteredOn(each -> each == analysis || quoted.contains(each.name()))
                        .anyMatch(each -> each.statistics().declares(name));
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(100);
    }

    private static List<String> names(Pattern pattern, String text) {
        return pattern.matcher(text)
                .results()
                .map(match -> match.group(match.group(1) == null ? 2 : 1))
                .toList();
    }
}
