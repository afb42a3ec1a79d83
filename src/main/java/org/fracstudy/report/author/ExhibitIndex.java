package org.fracstudy.report.author;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.study.Slugs;
import org.fracstudy.study.Study;
import org.fracstudy.study.config.Mistakes;
import org.jspecify.annotations.Nullable;

/** The ids of a study's tables and figures. Before the run it knows only how they begin. */
public final class ExhibitIndex {
    private static final String FURTHER_IDS =
            " (an entry's further exhibits add a word to its id, as 'fcvar-components' does to 'fcvar')";

    private final @Nullable Map<String, List<Exhibit>> bySection;
    private final List<String> sections;
    private final List<String> known;

    /** @param bySection the exhibits of each section, or null before the run */
    ExhibitIndex(Study study, @Nullable Map<String, List<Exhibit>> bySection) {
        this.bySection = bySection;

        sections = Stream.concat(
                        Stream.of("answers", "data", "tables", "replication"),
                        study.config().entries().stream()
                                .map(entry -> entry.analysis().name()))
                .distinct()
                .toList();
        known = bySection != null
                ? bySection.values().stream()
                        .flatMap(List::stream)
                        .map(Exhibit::id)
                        .toList()
                : Stream.concat(builtIn(study).stream(), study.config().study().report().described().keySet().stream())
                        .toList();
    }

    /** The ids of the main exhibits, with which those of the others begin. */
    public static List<String> builtIn(Study study) {
        var slugs = new Slugs();
        return Stream.concat(
                        Stream.of("answers", "samples", "replication"),
                        study.config().entries().stream()
                                .map(entry -> slugs.unique(entry.analysis().name() + " "
                                        + entry.common().name())))
                .toList();
    }

    /** Whether there is such an exhibit, or may be. If not, the mistake is passed on. */
    boolean require(String id, Consumer<String> mistake) {
        boolean found =
                known.stream().anyMatch(each -> id.equals(each) || (bySection == null && id.startsWith(each + "-")));
        if (!found) {
            mistake.accept("there is no table or figure '" + id + "'. " + Mistakes.suggest(id, known)
                    + (bySection == null ? FURTHER_IDS : ""));
        }
        return found;
    }

    /** The ids of all the exhibits of an analysis. */
    List<String> of(String section, Consumer<String> mistake) {
        if (!sections.contains(section)) {
            mistake.accept("the study has no analysis '" + section + "'. " + Mistakes.suggest(section, sections));
        }
        return bySection == null
                ? List.of()
                : bySection.getOrDefault(section, List.of()).stream()
                        .map(Exhibit::id)
                        .toList();
    }
}
