package org.fracstudy.report.answers;

import static org.fracstudy.report.prose.TemplateVariables.map;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.study.replication.Claim;
import org.fracstudy.study.replication.Claim.Case;
import org.fracstudy.study.replication.Claim.Outcome;

/** The claims, counted for templates/claims.ftl. */
final class ClaimVariables {
    /** A sentence gives the firm outcomes first. */
    private static final List<Outcome> ORDER = List.of(
            Outcome.HOLDS,
            Outcome.CONTRADICTED,
            Outcome.DOUBTFULLY_HOLDS,
            Outcome.DOUBTFULLY_CONTRADICTED,
            Outcome.NOT_REJECTED,
            Outcome.NOT_SHOWN,
            Outcome.NO_VERDICT);

    /** A sentence names up to so many cases, and counts more. */
    private static final int MOST_NAMED = 3;

    private ClaimVariables() {}

    static Map<String, Object> of(List<Claim> claims) {
        long contradicted = claims.stream()
                .filter(claim -> count(claim, Outcome.CONTRADICTED) > 0)
                .count();
        long firm = claims.stream()
                .filter(claim -> count(claim, Outcome.CONTRADICTED) == 0
                        && 2 * count(claim, Outcome.HOLDS) > claim.cases().size())
                .count();
        return map(
                "claims", claims.stream().map(ClaimVariables::claim).toList(),
                "claim_counts",
                        Stream.of(
                                        Map.entry("firm", firm),
                                        Map.entry("contradicted", contradicted),
                                        Map.entry("open", claims.size() - firm - contradicted))
                                .filter(part -> part.getValue() > 0)
                                .map(part -> map("kind", part.getKey(), "count", part.getValue()))
                                .toList());
    }

    private static Map<String, Object> claim(Claim claim) {
        int total = claim.cases().size();
        int support = count(claim, Outcome.HOLDS) + count(claim, Outcome.DOUBTFULLY_HOLDS);
        return map(
                "says", claim.config().says().strip().replaceFirst("(?<=[\\p{L}\\p{N})])$", "."),
                "by", claim.config().by(),
                "cases",
                        claim.cases().stream()
                                .map(each -> map(
                                        "sample",
                                        each.sample(),
                                        "series",
                                        each.series(),
                                        "outcome",
                                        key(each.outcome()),
                                        "doubts",
                                        each.doubts()))
                                .toList(),
                "outcomes",
                        ORDER.stream()
                                .filter(outcome -> count(claim, outcome) > 0)
                                .map(outcome -> outcome(claim, outcome))
                                .toList(),
                "support", support,
                "by_chance",
                        support > 0
                                && support <= Cell.LEVEL * total
                                && support + count(claim, Outcome.NOT_SHOWN) == total,
                "doubt",
                        claim.cases().stream()
                                .flatMap(each -> each.doubts().stream())
                                .findFirst()
                                .orElse(""));
    }

    /** Its cases have names if they are few, and their series or else their samples tell all cases apart. */
    private static Map<String, Object> outcome(Claim claim, Outcome outcome) {
        List<Case> own = cases(claim, outcome);
        int total = claim.cases().size();
        boolean few = own.size() <= MOST_NAMED && own.size() < total;
        List<String> names = Stream.<Function<Case, String>>of(Case::series, Case::sample)
                .filter(name ->
                        few && claim.cases().stream().map(name).distinct().count() == total)
                .findFirst()
                .map(name -> own.stream().map(name).toList())
                .orElse(List.of());
        return map("outcome", key(outcome), "count", own.size(), "few", few, "names", names);
    }

    private static List<Case> cases(Claim claim, Outcome outcome) {
        return claim.cases().stream().filter(each -> each.outcome() == outcome).toList();
    }

    private static int count(Claim claim, Outcome outcome) {
        return cases(claim, outcome).size();
    }

    private static String key(Outcome outcome) {
        return outcome.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
