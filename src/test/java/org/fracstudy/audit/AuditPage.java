package org.fracstudy.audit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fracstudy.analysis.exhibit.Numbers;

/** The tables of docs/audit.md, each between two marks. */
final class AuditPage {
    private AuditPage() {}

    static String filled(String page, List<Tally> tallies) {
        return filled(
                filled(filled(page, "wrong", wrong(tallies)), "blind", blind(tallies)), "summary", summary(tallies));
    }

    static String filled(String page, String mark, String table) {
        String start = "<!-- " + mark + " -->\n";
        int from = page.indexOf(start) + start.length();
        return page.substring(0, from) + table + page.substring(page.indexOf("<!-- end -->", from));
    }

    private static String wrong(List<Tally> tallies) {
        return misses(
                "Wrong |\n|---|---|---|--:|--:|\n",
                tallies.stream().filter(each -> each.wrong() > Audit.MOST_WRONG),
                each -> row(
                        "`" + each.claim().analysis() + "`",
                        each.claim().label(),
                        each.claim().world(),
                        each.claim().rows(),
                        percent(each.wrong())));
    }

    private static String blind(List<Tally> tallies) {
        return misses(
                "Found | Aim |\n|---|---|---|--:|--:|--:|\n",
                tallies.stream().filter(each -> each.power() < aim(each)),
                each -> row(
                        "`" + each.claim().analysis() + "`",
                        each.claim().label(),
                        each.kind() == Check.Kind.ANSWER ? each.claim().world() : each.alternative(),
                        each.claim().rows(),
                        percent(each.power()),
                        percent(aim(each))));
    }

    private static double aim(Tally tally) {
        return tally.alternative().equals(Tally.SETTLED)
                ? Audit.LEAST_RIGHT
                : Audit.LEAST_POWER * tally.publishedPower();
    }

    private static String misses(String lastColumns, Stream<Tally> missed, Function<Tally, String> row) {
        String rows = missed.map(row).collect(Collectors.joining());
        return rows.isEmpty() ? "None.\n" : "| Analysis | Claim | World | T | " + lastColumns + rows;
    }

    private static String summary(List<Tally> tallies) {
        var table = new StringBuilder(
                "| Analysis | Rows | Wrong as published | Wrong here | Withheld | Published power | Power here |\n"
                        + "|---|--:|--:|--:|--:|--:|--:|\n");
        tallies.stream()
                .collect(
                        Collectors.groupingBy(each -> each.claim().analysis(), LinkedHashMap::new, Collectors.toList()))
                .forEach((analysis, rows) -> table.append(row(
                        "`" + analysis + "`",
                        rows.size(),
                        percent(known(rows, Tally::published).max().orElse(Double.NaN)),
                        percent(known(rows, Tally::wrong).max().orElse(Double.NaN)),
                        percent(mean(rows, Tally::withheld)),
                        percent(mean(rows, Tally::publishedPower)),
                        percent(mean(rows, Tally::power)))));
        return table.toString();
    }

    private static double mean(List<Tally> rows, ToDoubleFunction<Tally> share) {
        return known(rows, share).average().orElse(Double.NaN);
    }

    private static DoubleStream known(List<Tally> rows, ToDoubleFunction<Tally> share) {
        return rows.stream().mapToDouble(share).filter(Double::isFinite);
    }

    private static String row(Object... cells) {
        return Stream.of(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static String percent(double share) {
        return Double.isNaN(share) ? "" : Numbers.fixed(100 * share, 0) + "%";
    }
}
