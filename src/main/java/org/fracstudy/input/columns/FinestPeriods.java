package org.fracstudy.input.columns;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.fracstudy.input.Assumption;
import org.fracstudy.input.columns.ParsedTable.Part;
import org.fracstudy.input.table.Header.Column;
import org.fracstudy.input.text.CellText;
import org.fracstudy.input.text.DateText;
import org.fracstudy.input.text.DateText.Span;

/** Where a series has years as well as quarters or months, keeps the finest for which it has values. */
final class FinestPeriods {
    private final Dates dates;
    private final Set<Span> kept = EnumSet.noneOf(Span.class);
    private final Map<Span, Integer> dropped = new EnumMap<>(Span.class);

    private final BiPredicate<Integer, Column> hasValue;
    private final Set<String> coarserColumns = new LinkedHashSet<>();

    FinestPeriods(Dates dates, BiPredicate<Integer, Column> hasValue) {
        this.dates = dates;
        this.hasValue = hasValue;
    }

    Part of(int[] entries, List<Column> columns, int[] emptyRows) {
        int[] finest = finest(entries);
        Map<Column, int[]> coarser = new HashMap<>();
        if (finest.length < entries.length) {
            List<int[]> bySpan = Arrays.stream(Span.values())
                    .map(span -> Arrays.stream(entries)
                            .filter(entry -> dates.spans()[entry] == span)
                            .toArray())
                    .toList();
            for (Column column : columns) {
                Predicate<int[]> filled = some -> Arrays.stream(some).anyMatch(entry -> hasValue.test(entry, column));
                if (!filled.test(finest)) {
                    bySpan.stream().filter(filled).findFirst().ifPresent(own -> {
                        coarser.put(column, own);
                        coarserColumns.add(column.label());
                    });
                }
            }
        }
        return new Part(finest, columns, emptyRows, coarser);
    }

    /** The entries of one series without the coarser ones. */
    private int[] finest(int[] entries) {
        Map<Span, IntSummaryStatistics> days = new EnumMap<>(Span.class);
        for (int entry : entries) {
            if (dates.days()[entry] != DateText.INVALID) {
                days.computeIfAbsent(dates.spans()[entry], span -> new IntSummaryStatistics())
                        .accept(dates.days()[entry]);
            }
        }
        Span finest = days.entrySet().stream()
                .filter(each -> each.getValue().getCount() > 1)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(Span.DAY);
        // Among days, a month is more likely a damaged date than a mean.
        if (days.size() < 2 || finest == Span.DAY) {
            return entries;
        }
        IntSummaryStatistics fine = Objects.requireNonNull(days.get(finest));
        Set<Span> coarser = EnumSet.noneOf(Span.class);
        days.forEach((span, own) -> {
            // Quarters that give way to months are one series whose frequency changes.
            if (span.compareTo(finest) > 0
                    && (span == Span.YEAR || (own.getMin() <= fine.getMax() && own.getMax() >= fine.getMin()))) {
                coarser.add(span);
                kept.add(finest);
                dropped.merge(span, (int) own.getCount(), Integer::sum);
            }
        });
        return Arrays.stream(entries)
                .filter(entry -> dates.days()[entry] == DateText.INVALID || !coarser.contains(dates.spans()[entry]))
                .toArray();
    }

    void explain(List<Assumption> assumptions) {
        if (!dropped.isEmpty()) {
            String finding = "Of periods of several lengths, the "
                    + kept.stream().map(span -> CellText.key(span) + "s").collect(Collectors.joining(" or "))
                    + " are read. Left out: "
                    + dropped.entrySet().stream()
                            .map(each -> CellText.count(each.getValue(), CellText.key(each.getKey())))
                            .collect(Collectors.joining(" and "));
            String own = ". Columns without such values keep their longer periods";
            assumptions.add(
                    coarserColumns.isEmpty()
                            ? new Assumption(finding)
                            : new Assumption(finding + own + ": " + CellText.list(List.copyOf(coarserColumns)))
                                    .publishedAs(finding + own));
        }
    }
}
