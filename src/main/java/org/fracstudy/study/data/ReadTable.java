package org.fracstudy.study.data;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.input.Assumption;
import org.fracstudy.input.DataFile;
import org.fracstudy.input.DataTable;
import org.fracstudy.study.files.InputFile;

/**
 * A table of the user's own file. What the reader says of it enters the output folder here, so this is where the names
 * of unused columns are taken out, and the values of data that may not be shared.
 */
record ReadTable(InputFile file, DataFile source, DataTable table, boolean share) implements PartTable {
    private static final String LEFT_OUT = "…";
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*+)\"");

    /** A number is taken for a value unless it is plainly a date, a place or a count. */
    private static final Pattern NUMBER = Pattern.compile(
            "(?<harmless>\\d{4}-\\d\\d-\\d\\d|\\b(?:[Ll]ine|[Rr]ow|[Cc]olumn|[Tt]able|first|and the|read, of) \\d++(?: of \\d++)?"
                    + "|lie from \\d++ to \\d++|taken to be in [\\w-]++"
                    + "|\\d++(?: of \\d++)? (?:faulty |long )?(?:row|line|day|gap|place|value|file|more)s?\\b)"
                    + "|\"[^\"\\d]*+\\d[^\"]*+\"|[-−]?\\d++(?:[.,'’ \u00a0]\\d++)*+");

    @Override
    public boolean has(String column) {
        return table.has(column);
    }

    @Override
    public List<String> names() {
        return table.names();
    }

    @Override
    public int rows() {
        return table.rows();
    }

    @Override
    public List<Assumption> assumptions() {
        return source.assumptions();
    }

    @Override
    public List<String> yearlyNames() {
        return table.yearlyNames();
    }

    @Override
    public UsedTable use(Set<String> columns, Set<String> asked) {
        if (columns.isEmpty()) {
            return UsedTable.unused(table.frequency(), this, asked);
        }
        DataTable checked = table.checked(columns);
        var values = new LinkedHashMap<String, double[]>();
        columns.forEach(name -> values.put(name, checked.column(name)));
        Set<String> unused = table.names().stream().map(table::header).collect(Collectors.toCollection(HashSet::new));
        columns.forEach(name -> unused.remove(table.header(name)));
        UnaryOperator<List<String>> published = sentences ->
                sentences.stream().map(each -> published(each, unused)).toList();
        var others = new TreeMap<String, String>();
        for (String name : asked) {
            if (table.has(name) && !columns.contains(name)) {
                double[] own = checked.has(name) ? checked.column(name) : null;
                others.put(
                        name,
                        columns.stream()
                                .filter(each -> Arrays.equals(own, values.get(each)))
                                .findFirst()
                                .orElse(""));
            }
        }
        return new UsedTable(
                checked.frequency(),
                checked.days(),
                values,
                UsedTable.Names.of(this, columns, others),
                published.apply(source.assumptions().stream()
                        .map(Assumption::publishedSentence)
                        .toList()),
                published.apply(Stream.concat(source.unread().stream(), checked.dropped().stream())
                        .toList()),
                (some, from, to) -> published.apply(checked.warnings(some, from, to)));
    }

    private String published(String sentence, Set<String> unusedHeaders) {
        String text = QUOTED.matcher(sentence.replace(file.origin(), file.name()))
                .replaceAll(quote -> unusedHeaders.contains(quote.group(1)) ? "an unused column" : "$0");
        return share ? text : NUMBER.matcher(text).replaceAll(number -> number.group(1) == null ? LEFT_OUT : "$0");
    }
}
