package org.fracstudy.study.data;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.fracstudy.study.config.Config;
import org.fracstudy.study.config.Mistakes;

/** The series of a config that no analysis uses, or that a column hides. A slip in one stops no run, so only a warning can show it. */
public final class UnusedSeries {
    private UnusedSeries() {}

    /** A sentence for each series that no dataset uses, and for each name in its formula that no dataset knows. */
    public static List<String> warnings(Config config, List<PreparedDataset> datasets) {
        var used = new HashSet<String>();
        var unknown = new LinkedHashMap<String, Set<String>>();
        var known = new LinkedHashSet<String>();
        var warnings = new ArrayList<String>();
        for (PreparedDataset data : datasets) {
            var names = new SeriesNames(data.dataset(), config, new Mistakes(""));
            known.addAll(data.dataset().columnNames());
            data.formulas().keySet().forEach(series -> addWithSources(series, names, used));
            for (String series : names.names()) {
                var missing = new LinkedHashSet<>(names.namesThatAreNoColumn(series));
                missing.removeIf(name -> !name.equals(series) && names.names().contains(name));
                unknown.computeIfAbsent(series, key -> missing).retainAll(missing);
                names.hiddenSeries(series)
                        .forEach(name -> warnings.add("In the formula of '" + series + "', '" + name
                                + "' is the file's column, and not the series " + names.formula(name)
                                + ". To use the series, give it a name that no column has."));
            }
        }
        unknown.forEach((series, missing) -> {
            if (!used.contains(series)) {
                warnings.add("No analysis uses the series '" + series + "'.");
                missing.forEach(name ->
                        warnings.add("The formula of '" + series + "' names '" + name + "', which is not a column. "
                                + Mistakes.suggest(name, known).replaceFirst("[^?]$", "$0.")));
            }
        });
        return warnings;
    }

    private static void addWithSources(String series, SeriesNames names, Set<String> used) {
        used.add(series);
        names.namesThatAreNoColumn(series).stream()
                .filter(name -> !name.equals(series))
                .forEach(name -> addWithSources(name, names, used));
    }
}
