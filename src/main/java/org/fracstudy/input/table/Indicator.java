package org.fracstudy.input.table;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fracstudy.input.KeyValues;
import org.fracstudy.input.table.Header.Column;
import org.jspecify.annotations.Nullable;

/** Finds the name of what an agency's table measures, among the keys that have one value. */
final class Indicator {
    /** The World Bank's and the BIS's, which say it all. */
    private static final Pattern TITLE = Pattern.compile("(?i)(indicator|series)[ _]?name|title(_ts)?");

    /** Eurostat's and the OECD's, each of which says a part. */
    private static final Pattern SUBJECT =
            Pattern.compile("(?i)indicator|indic(_\\w+)?|na_item|coicop\\d*|subject|measure|transaction|value");

    private static final Pattern UNIT = Pattern.compile("(?i)unit|unit_measure");

    private Indicator() {}

    /** Nothing if the rows have no subject in common. */
    static String of(List<Column> columns, Function<Column, @Nullable KeyColumn> keys) {
        Function<Pattern, List<String>> constants = headers -> columns.stream()
                .filter(column -> headers.matcher(column.name()).matches())
                .map(column -> spelt(column, columns))
                .flatMap(column -> Stream.ofNullable(keys.apply(column)))
                .filter(key -> key.values().size() == 1 && !key.isNumeric())
                .map(key -> KeyValues.withoutCode(key.values().get(0)))
                .distinct()
                .toList();
        List<String> titles = constants.apply(TITLE);
        if (!titles.isEmpty()) {
            return titles.get(0);
        }
        String subject = String.join(", ", constants.apply(SUBJECT));
        List<String> units = constants.apply(UNIT);
        return subject.isEmpty() || units.isEmpty() ? subject : subject + " (" + units.get(0) + ")";
    }

    /** The column that spells out the codes of another, or else that one. */
    private static Column spelt(Column codes, List<Column> columns) {
        return columns.stream()
                .filter(next -> next.index() == codes.index() + 1 && KeyValues.spellsOut(next.name(), codes.name()))
                .findFirst()
                .orElse(codes);
    }
}
