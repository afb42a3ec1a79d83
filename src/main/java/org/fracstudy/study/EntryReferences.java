package org.fracstudy.study;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.study.config.AnalysisEntry;
import org.fracstudy.study.config.Mistakes;

/** Finds the entry that another names under {@code against}, as it stands in one sample. */
record EntryReferences(
        List<AnalysisEntry<?>> entries,
        Mistakes mistakes,
        List<String> datasetNames,
        String period,
        Function<String, List<String>> patterns) {
    /** Nothing if the options name no entry, or if there is a mistake. */
    <O extends Record> Optional<AnalysisEntry.Resolved<O>> against(AnalysisEntry<O> entry, O options) {
        Analysis<O> analysis = entry.analysis();
        int line = entry.written().line();
        return analysis.against(options).flatMap(name -> {
            List<AnalysisEntry<?>> others = entries.stream()
                    .filter(each -> each.analysis().equals(analysis)
                            && !each.common().name().equals(entry.common().name()))
                    .toList();
            List<AnalysisEntry<?>> named = others.stream()
                    .filter(each -> each.common().name().equals(name))
                    .toList();
            Optional<AnalysisEntry<?>> here = named.stream()
                    .filter(each -> each.appliesTo(datasetNames, period))
                    .findFirst();
            if (name.equals(entry.common().name())) {
                mistakes.add(line, "'against' names this very entry. Name a larger model, or remove the key");
            } else if (named.isEmpty()) {
                var names = others.stream()
                        .map(each -> each.common().name())
                        .filter(each -> !each.isEmpty())
                        .collect(Collectors.toCollection(LinkedHashSet::new));
                mistakes.add(
                        line,
                        "'against' needs the name of another '" + analysis.name() + "' entry, and '" + name
                                + "' is none. "
                                + (names.isEmpty()
                                        ? "Add the larger model as an entry with that 'name'"
                                        : Mistakes.suggest(name, names)));
            } else if (here.isEmpty()) {
                mistakes.add(
                        line,
                        "'against' names '" + name
                                + "', which does not run on every sample of this entry. Give both the same "
                                + "'datasets' and 'periods'");
            }
            return here.flatMap(other -> new AnalysisEntry<>(analysis, other.common(), other.written(), other.changes())
                            .resolve(other.changesFor(datasetNames, period), mistakes, patterns))
                    .filter(other -> passes(line, () -> analysis.checkAgainst(options, other.options())));
        });
    }

    private boolean passes(int line, Runnable check) {
        try {
            check.run();
            return true;
        } catch (IllegalArgumentException e) {
            mistakes.add(line, String.valueOf(e.getMessage()));
            return false;
        }
    }
}
