package org.fracstudy.study.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fracstudy.analysis.core.Sample.Named;
import org.fracstudy.input.Assumption;
import org.fracstudy.study.config.DatasetConfig;
import org.fracstudy.study.files.InputFile;

/**
 * The tables behind one dataset.
 *
 * @param entry the name of the config entry, which differs from the dataset's when the entry gives several
 */
public record Dataset(Named named, String entry, DatasetConfig config, List<Part> parts) {
    /**
     * One table. Its alias is empty unless the dataset joins several.
     *
     * @param key the name of its file under 'files', or else empty
     * @param address what tells it from the other tables of its config entry
     */
    public record Part(String alias, String key, String address, InputFile file, PartTable table, Title title) {}

    /**
     * What a file says of one of its tables.
     *
     * @param name its code as the file spells it out, or empty
     * @param measure whether the file's tables differ in what they measure
     */
    public record Title(String name, boolean measure) {
        static final Title NONE = new Title("", false);
    }

    /** A column of one of the parts. */
    record Column(int part, String name) {
        static Set<String> namesIn(Set<Column> columns, int part) {
            return columns.stream()
                    .filter(column -> column.part() == part)
                    .map(Column::name)
                    .collect(Collectors.toCollection(LinkedHashSet::new));
        }
    }

    /** The names by which a config can select it. */
    public List<String> names() {
        return List.of(named.id(), entry);
    }

    /** The column called "alias.name", or called "name" in exactly one part. */
    Optional<Column> column(String name) {
        var unqualified = new ArrayList<Column>();
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            String prefix = part.alias() + ".";
            if (name.startsWith(prefix) && part.table().has(name.substring(prefix.length()))) {
                return Optional.of(new Column(i, name.substring(prefix.length())));
            }
            if (part.table().has(name)) {
                unqualified.add(new Column(i, name));
            }
        }
        return unqualified.size() == 1 ? Optional.of(unqualified.get(0)) : Optional.empty();
    }

    List<String> columnNames() {
        return qualified(PartTable::names);
    }

    /** The columns of tables of years by months, each of which is a yearly series. */
    List<String> yearlyNames() {
        return qualified(PartTable::yearlyNames);
    }

    private List<String> qualified(Function<PartTable, List<String>> names) {
        return parts.stream()
                .flatMap(part -> names.apply(part.table()).stream()
                        .map(name -> part.alias().isEmpty() ? name : part.alias() + "." + name))
                .toList();
    }

    /** Sentences about each part, which name the part if there are several. */
    List<String> sentences(IntFunction<List<String>> about) {
        return IntStream.range(0, parts.size())
                .boxed()
                .flatMap(part -> about.apply(part).stream()
                        .map(sentence ->
                                parts.size() == 1 ? sentence : parts.get(part).alias() + ": " + sentence))
                .toList();
    }

    /** What reading some datasets assumed that bears on the results: each sentence once, with the files that it is about. */
    public static List<String> assumptions(List<Dataset> datasets) {
        var files = new LinkedHashMap<String, Set<String>>();
        datasets.stream()
                .flatMap(dataset -> dataset.parts().stream())
                .forEach(part -> part.table().assumptions().stream()
                        .filter(Assumption::bearsOnResults)
                        .forEach(each -> files.computeIfAbsent(each.sentence(), key -> new LinkedHashSet<>())
                                .add(part.file().name())));
        return files.entrySet().stream()
                .map(each -> Listing.of(List.copyOf(each.getValue())) + ": " + each.getKey())
                .toList();
    }

    /** The rows of its longest table. */
    public int rows() {
        return parts.stream().mapToInt(part -> part.table().rows()).max().orElse(0);
    }

    public List<String> fileNames() {
        return parts.stream().map(part -> part.file().name()).distinct().toList();
    }
}
