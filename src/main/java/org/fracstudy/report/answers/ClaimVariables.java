package org.fracstudy.report.answers;

import static org.fracstudy.report.prose.TemplateVariables.map;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Table;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.option.ConfigNames;
import org.fracstudy.question.Question;
import org.fracstudy.question.Verdict;
import org.fracstudy.report.author.Quote;
import org.fracstudy.report.author.Quotes;
import org.fracstudy.study.Results;
import org.fracstudy.study.config.ClaimConfig;
import org.fracstudy.study.replication.Claim;
import org.fracstudy.study.replication.Claim.Case;
import org.fracstudy.study.replication.Claim.Evidence;

/** The claims with their evidence, for templates/claims.ftl. */
public final class ClaimVariables {
    private final List<Exhibit> exhibits;
    private final Map<String, List<String>> owned;
    private final Quotes quotes;

    private ClaimVariables(Results results, List<Exhibit> exhibits, Map<String, List<String>> owned) {
        this.exhibits = exhibits.stream()
                .filter(each -> !results.study().config().study().report().omits(each.id()))
                .toList();
        this.owned = owned;
        quotes = new Quotes(results, exhibits);
    }

    /** The variable "claims", given the ids of each entry's exhibits. */
    public static List<Map<String, Object>> of(
            Results results, List<Exhibit> exhibits, Map<String, List<String>> owned) {
        List<Claim> claims = Claim.check(results);
        return claims.isEmpty()
                ? List.of()
                : claims.stream()
                        .map(new ClaimVariables(results, exhibits, owned)::claim)
                        .toList();
    }

    private Map<String, Object> claim(Claim claim) {
        ClaimConfig config = claim.config();
        boolean bySeries = tellsApart(claim, Case::series);
        boolean bySample = !bySeries && tellsApart(claim, Case::sample);
        String usual = bySeries ? "series" : bySample ? "samples" : "results";
        return map(
                "says", config.says().strip().replaceFirst("(?<=[\\p{L}\\p{N})])$", "."),
                "by", config.by(),
                "rests_on", config.question() != null ? "answer" : config.rejects() != null ? "test" : "value",
                "answer", config.answer().key(),
                "value", Objects.requireNonNullElse(config.value(), 0.0),
                "evidence", config.evidence(),
                "noun", config.cases().isEmpty() ? usual : config.cases(),
                "fate", ConfigNames.of(claim.fate()),
                "by_chance", claim.byChance(),
                "exhibits", exhibitsOf(claim),
                "cases",
                        claim.cases().stream()
                                .map(each -> oneCase(
                                        each,
                                        bySeries ? each.series() : bySample ? each.sample() : "",
                                        config.rejects() != null))
                                .toList());
    }

    private static boolean tellsApart(Claim claim, Function<Case, String> name) {
        return claim.cases().stream()
                        .map(name)
                        .filter(each -> !each.isEmpty())
                        .distinct()
                        .count()
                == claim.cases().size();
    }

    private Map<String, Object> oneCase(Case one, String name, boolean test) {
        Verdict answer = one.answer();
        Map<String, Object> values = map(
                "sample", one.sample(),
                "series", one.series(),
                "name", name,
                "outcome", ConfigNames.of(one.outcome()),
                "doubts", one.doubts(),
                "answer", answer == null ? "" : answer.key());
        Evidence row = one.row();
        if (test && row != null) {
            Quote p = quotes.of(row.key());
            values.putAll(map("p", shown(row), "p_sign", p.relation(), "p_text", p.text()));
            String statistic = row.key().statistic();
            values.put(
                    "reversed",
                    row.cell().rejectsAsPublished(statistic) && !row.cell().rejects(statistic));
        }
        return values;
    }

    private static double shown(Evidence row) {
        return row.cell().shown(row.key().statistic());
    }

    /** The ids of the exhibits that hold its evidence. */
    private List<String> exhibitsOf(Claim claim) {
        Question question = claim.config().question();
        if (question != null) {
            String table = question == Question.COINTEGRATED ? "answers-cointegration" : "answers-memory";
            return Stream.of(table, question == Question.COINTEGRATED ? "memory-gap" : "persistence")
                    .filter(id -> exhibits.stream().anyMatch(each -> each.id().equals(id)))
                    .limit(1)
                    .toList();
        }
        List<Evidence> rows = claim.cases().stream()
                .flatMap(each -> Stream.ofNullable(each.row()))
                .toList();
        return rows.stream()
                .map(Evidence::entry)
                .distinct()
                .flatMap(entry -> tableOf(entry, rows))
                .toList();
    }

    /** The entry's table that prints most of the deciding rows, then most of their cells, and else its first. An entry without tables may be in a comparison. */
    private Stream<String> tableOf(String entry, List<Evidence> rows) {
        Set<Double> deciding = fractions(rows.stream().map(ClaimVariables::shown));
        Set<Double> beside = fractions(rows.stream().flatMap(row -> row.cell().values().values().stream()));
        List<Table> tables = exhibits.stream()
                .filter(Table.class::isInstance)
                .map(Table.class::cast)
                .toList();
        List<Table> own = tables.stream()
                .filter(each -> owned.getOrDefault(entry, List.of()).contains(each.id()))
                .toList();
        return (own.isEmpty() ? tables.stream().filter(each -> printed(each, beside) > 0) : own.stream())
                .sorted(Comparator.<Table>comparingLong(table -> -printed(table, deciding))
                        .thenComparingLong(table -> -printed(table, beside)))
                .limit(1)
                .map(Table::id);
    }

    /** A whole number could stand in any table. */
    private static Set<Double> fractions(Stream<Double> values) {
        return values.filter(value -> value != Math.rint(value)).collect(Collectors.toSet());
    }

    private static long printed(Table table, Set<Double> values) {
        return table.rows().stream()
                .flatMap(row -> row.entries().stream())
                .flatMap(entry -> entry instanceof TableEntry.Value number ? Stream.of(number.value()) : Stream.empty())
                .filter(values::contains)
                .distinct()
                .count();
    }
}
