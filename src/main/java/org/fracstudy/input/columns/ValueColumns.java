package org.fracstudy.input.columns;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fracstudy.input.Assumption;
import org.fracstudy.input.ReadKey;
import org.fracstudy.input.table.Header;
import org.fracstudy.input.table.Header.Column;
import org.fracstudy.input.text.CellText;
import org.fracstudy.input.text.Role;
import org.jspecify.annotations.Nullable;

/** The columns of values of one table, found by the user's names, by role or by header. */
public final class ValueColumns {
    private final ParsedTable source;
    private final List<Column> columns;
    private final Map<Role, Column> roles = new EnumMap<>(Role.class);
    private final Map<String, Column> chosen = new LinkedHashMap<>();
    /** Each column under every name that it goes by, in lower case. */
    private final Map<String, List<Column>> byName = new HashMap<>();

    public ValueColumns(ParsedTable source, List<Column> columns) {
        this.source = source;
        this.columns = columns;
        for (Column column : columns) {
            Stream.concat(Stream.of(column.label(), column.numbered()), column.aliases().stream())
                    .map(name -> name.toLowerCase(Locale.ROOT))
                    .distinct()
                    .forEach(name -> byName.computeIfAbsent(name, key -> new ArrayList<>())
                            .add(column));
        }
        for (Role role : Role.values()) {
            Column best = role.isQuote() ? Header.best(columns, role) : null;
            // One market may give its volume in two units.
            if (best != null
                    && (!isContested(best, role)
                            || (role == Role.VOLUME
                                    && roles.containsKey(Role.CLOSE)
                                    && !best.name().equalsIgnoreCase("volume")))) {
                roles.put(role, best);
            }
        }

        for (Map.Entry<String, String> entry : source.options.columns().entrySet()) {
            Column column = Header.resolve(source.grid, columns, "columns: " + entry.getKey(), entry.getValue());
            Role role = role(entry.getKey());
            if (role == null) {
                chosen.put(entry.getKey(), column);
            } else {
                roles.put(role, column);
            }
        }
    }

    /** AAPL.Close and MSFT.Close are two series, and neither is the close. */
    private boolean isContested(Column best, Role role) {
        for (Column column : columns) {
            if (column.index() != best.index() && column.is(role) && column.rank() == best.rank()) {
                return true;
            }
        }
        return false;
    }

    private static @Nullable Role role(String name) {
        for (Role role : Role.values()) {
            if (role.isQuote() && role.name().equalsIgnoreCase(name)) {
                return role;
            }
        }
        return null;
    }

    public List<Column> all() {
        return columns;
    }

    Map<Role, Column> roles() {
        return roles;
    }

    /** The columns that a header names. */
    public List<Column> named(String name) {
        return Header.named(byName.getOrDefault(name.toLowerCase(Locale.ROOT), List.of()), name);
    }

    public @Nullable Column find(String name) {
        Column column = chosen.get(name);
        Role role = role(name);
        // "Close" is the column so headed even where `columns` gives the role to another.
        if (column == null && role != null && name.equals(CellText.key(role))) {
            column = roles.get(role);
        }
        if (column != null) {
            return column;
        }
        List<Column> found = named(name);
        return found.size() == 1 ? found.get(0) : found.isEmpty() && role != null ? roles.get(role) : null;
    }

    /** The role whose rules a name is subject to. A name of the user's own has none. */
    public @Nullable Role roleOf(String name) {
        Column column = chosen.containsKey(name) ? null : find(name);
        Role named = role(name);
        if (named != null && column != null && column.equals(roles.get(named))) {
            return named;
        }
        // Outside a table of quotes, "price" may be a logarithm and "low_income" is no low.
        boolean quotes = roles.containsKey(Role.HIGH)
                && roles.containsKey(Role.LOW)
                && (roles.containsKey(Role.OPEN) || roles.containsKey(Role.CLOSE));
        for (Map.Entry<Role, Column> entry : roles.entrySet()) {
            if (quotes && entry.getValue().equals(column)) {
                return entry.getKey();
            }
        }
        return null;
    }

    /** Roles first, then the user's names, then the headers of the other columns of numbers. */
    public List<String> names() {
        List<String> names = new ArrayList<>();
        for (Role role : roles.keySet()) {
            names.add(CellText.key(role));
        }
        names.addAll(chosen.keySet());
        Map<String, Integer> counts = new HashMap<>();
        for (Column column : columns) {
            counts.merge(column.label(), 1, Integer::sum);
        }
        Set<String> taken = new HashSet<>(names);
        for (Column column : columns) {
            if (!roles.containsValue(column) && !chosen.containsValue(column) && !source.isText(column)) {
                boolean unique = counts.getOrDefault(column.label(), 0) == 1 && !taken.contains(column.label());
                names.add(unique ? column.label() : column.numbered());
            }
        }
        return names;
    }

    /** Says which columns got roles that their headers do not spell out. */
    public void explain(List<Assumption> assumptions) {
        List<String> guesses = new ArrayList<>();
        for (Map.Entry<Role, Column> entry : roles.entrySet()) {
            String key = CellText.key(entry.getKey());
            Column column = entry.getValue();
            String header = CellText.fold(column.name());
            if (!header.equals(key)
                    && !header.equals("adjclose")
                    && !source.options.columns().containsKey(key)) {
                guesses.add(key + " is " + column.describe());
            }
        }
        if (!guesses.isEmpty()) {
            assumptions.add(new Assumption("Of the columns, " + String.join(", ", guesses), ReadKey.COLUMNS));
        }
    }
}
