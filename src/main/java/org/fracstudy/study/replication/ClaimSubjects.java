package org.fracstudy.study.replication;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.Run;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.question.Ask;
import org.fracstudy.question.Question;
import org.fracstudy.study.Study;
import org.fracstudy.study.Task;
import org.fracstudy.study.config.ClaimConfig;
import org.fracstudy.study.config.Mistakes;
import org.fracstudy.study.files.InputFile.Kind;
import org.fracstudy.study.files.Wildcards;
import org.jspecify.annotations.Nullable;

/** Finds the claims that name something which the study does not have, and so would never be examined. */
public final class ClaimSubjects {
    private final Study study;
    private final ClaimConfig claim;
    /** The first thing that it names in vain. */
    private @Nullable String lacking;

    private ClaimSubjects(Study study, ClaimConfig claim) {
        this.study = study;
        this.claim = claim;
    }

    /** Throws an InputException with every such claim. */
    public static void check(Study study) {
        Mistakes mistakes = Mistakes.in(study.inputs(Kind.CONFIG).get(0));
        Set<String> present =
                study.datasets().stream().map(each -> each.dataset().entry()).collect(Collectors.toSet());
        for (ClaimConfig claim : study.config().study().claims()) {
            // What a dataset would give that is left out, nobody can tell.
            boolean open = study.config().study().datasets().keySet().stream()
                    .anyMatch(id -> !present.contains(id) && claim.rows().include(List.of(id)));
            var subjects = new ClaimSubjects(study, claim);
            if (!open && claim.question() != null) {
                subjects.amongQuestions();
            } else if (!open) {
                subjects.amongResults();
            }
            if (subjects.lacking != null) {
                mistakes.add(study.config().lineOf(claim), "this claim matches nothing: " + subjects.lacking);
            }
        }
        mistakes.throwIfAny();
    }

    private void amongQuestions() {
        List<Ask> asks = study.asks().stream()
                .filter(ask -> ask.question() == claim.question())
                .toList();
        asks = narrow(
                "dataset",
                claim.rows().dataset(),
                asks,
                ask -> List.of(ask.dataset().id()));
        asks = narrow(
                "period",
                claim.rows().period(),
                asks,
                ask -> List.of(ask.period().id()));
        narrow(
                "dataset or period",
                claim.higher(),
                study.asks(),
                ask -> List.of(ask.dataset().id(), ask.period().id()));
        Function<Ask, List<String>> series =
                ask -> ask.series().stream().map(SeriesName::name).toList();
        asks = narrow("series", claim.rows().series(), asks, series);
        if (lacking == null
                && claim.question() == Question.COINTEGRATED
                && asks.stream().noneMatch(ask -> Claim.isAbout(claim, series.apply(ask)))) {
            lacking =
                    "the question is asked of no system that has only those series. Name all the series of one, or a single series";
        }
    }

    private void amongResults() {
        List<Task<?>> tasks = narrow(
                "analysis",
                claim.rows().analysis(),
                study.tasks(),
                task -> List.of(task.entry().analysis().name()));
        tasks = narrow(
                "dataset",
                claim.rows().dataset(),
                tasks,
                task -> List.of(task.prepared().sample().dataset().id()));
        tasks = narrow(
                "period",
                claim.rows().period(),
                tasks,
                task -> List.of(task.prepared().sample().period().id()));
        List<Statistics> declared = tasks.stream()
                .map(task -> task.entry().analysis().statistics())
                .distinct()
                .toList();
        for (String name : claim.rows().statistic()) {
            if (lacking == null
                    && !Wildcards.isPattern(name)
                    && declared.stream().noneMatch(each -> each.declares(name))) {
                lacking = "its analysis has no statistic '" + name + "'. "
                        + Mistakes.suggest(
                                name,
                                declared.stream()
                                        .flatMap(each -> each.names().stream())
                                        .toList());
            }
        }
        boolean namesCells =
                !claim.rows().series().isEmpty() || !claim.rows().spec().isEmpty();
        if (lacking == null
                && namesCells
                && tasks.stream()
                        .noneMatch(task -> task.entry().analysis().scope().readsResults())) {
            amongCells(tasks, true);
            if (lacking != null) {
                lacking = null;
                amongCells(tasks, false);
            }
        }
    }

    private void amongCells(List<Task<?>> tasks, boolean rehearsal) {
        record Found(List<String> series, List<String> specs) {}
        List<Run<?>> runs = tasks.stream()
                .<Run<?>>map(task -> task.alone(study.config().study(), rehearsal))
                .toList();
        // Runs that fail are the data's doing, and the report says so.
        if (rehearsal || runs.stream().anyMatch(Run::ok)) {
            List<Found> cells = runs.stream()
                    .flatMap(run -> run.cells().stream()
                            .map(cell -> new Found(
                                    Stream.concat(Stream.of(cell.series()), Claim.seriesOf(run, cell).stream())
                                            .toList(),
                                    List.of(run.specOf(cell), run.name()))))
                    .toList();
            narrow(
                    "spec",
                    claim.rows().spec(),
                    narrow("series", claim.rows().series(), cells, Found::series),
                    Found::specs);
        }
    }

    /** The items that any of some patterns means. Each pattern must mean one. */
    private <T> List<T> narrow(String kind, List<String> patterns, List<T> items, Function<T, List<String>> names) {
        List<String> known = items.stream()
                .flatMap(item -> names.apply(item).stream())
                .distinct()
                .toList();
        for (String pattern : patterns) {
            if (lacking == null && known.stream().noneMatch(name -> Wildcards.matches(pattern, name))) {
                lacking = "what it rests on has no " + kind + " '" + pattern + "'. "
                        + Mistakes.suggest(
                                pattern,
                                known.stream().filter(name -> !name.isEmpty()).toList());
            }
        }
        return items.stream()
                .filter(item -> patterns.isEmpty()
                        || names.apply(item).stream()
                                .anyMatch(name ->
                                        patterns.stream().anyMatch(pattern -> Wildcards.matches(pattern, name))))
                .toList();
    }
}
