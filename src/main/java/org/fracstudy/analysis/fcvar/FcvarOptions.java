package org.fracstudy.analysis.fcvar;

import java.util.ArrayList;
import java.util.List;
import org.fracstudy.EstimationException;
import org.fracstudy.analysis.core.DummyOptions;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.ValueOrRule;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.fcvar.Deterministics;
import org.fracstudy.method.fcvar.Fcvar;
import org.fracstudy.method.fcvar.FcvarCovariance;
import org.fracstudy.method.fcvar.FcvarEstimate;
import org.fracstudy.method.fcvar.FcvarSample;
import org.fracstudy.method.fcvar.FractionalOrders;
import org.fracstudy.method.fcvar.LagSelection;
import org.fracstudy.method.fcvar.NestedTest;
import org.fracstudy.option.Option;
import org.jspecify.annotations.Nullable;

/** The keys that every FCVAR analysis shares: the model apart from its rank and its restrictions on α and β. */
public record FcvarOptions(
        @Option(doc = "The series of the system.", minItems = 1, maxItems = 12, fixed = true)
        List<SeriesName> series,

        @Option(
                doc = "The number k of short-run matrices Γ, or the rule that chooses it at full rank.",
                fallback = "1",
                min = 0,
                max = 24)
        ValueOrRule<Integer, LagRule> lags,

        @Option(doc = "The most lags that a rule, or `fcvar-lags`, tries.", fallback = "3", min = 0, max = 24)
        int maxLags,

        @Option(doc = "First rows that enter the filters but not the likelihood.", fallback = "0", min = 0)
        int initialValues,

        @Option(
                doc = "The deterministic terms. With `level`, no shift of a series moves an estimate, and so "
                        + "no change in the unit of a price in logs.",
                fallback = "level")
        Deterministics deterministic,

        @Option(doc = "Measures each series from its first value, in place of a level parameter.", fallback = "false")
        boolean subtractFirstRow,

        @Option(doc = "How b relates to d.", fallback = "b-at-most-d")
        Relation orders,

        @Option(
                doc = "The least and greatest d.",
                fallback = "[0.01, 2]",
                minItems = 2,
                maxItems = 2,
                min = -1,
                max = 4)
        List<Double> dBounds,

        @Option(
                doc = "The least and greatest b.",
                fallback = "[0.01, 2]",
                minItems = 2,
                maxItems = 2,
                min = 0.001,
                max = 4)
        List<Double> bBounds,

        @Option(doc = "Fixes d.") @Nullable Double d,
        @Option(doc = "Fixes b.") @Nullable Double b,

        @Option(doc = "Linear restrictions: `[u, v, w]` imposes u·d + v·b = w.", fallback = "[]")
        List<List<Double>> orderRestrictions,

        @Option(doc = "Which local maximum of the likelihood is the estimate.", fallback = "highest")
        Fcvar.Choice maximum,

        @Option(
                doc = "The level at which a sequence of tests chooses the rank or the lags.",
                fallback = "0.05",
                min = 0.001,
                max = 0.5)
        double level,

        @Option(doc = "Dummies and exogenous series.", inline = true)
        DummyOptions dummies,

        @Option(
                doc = "The standard errors that tables show. `hessian` gives those of most papers, which "
                        + "need shocks of constant variance. `joint` are robust and also allow for the "
                        + "uncertainty of β.",
                fallback = "joint")
        FcvarCovariance.Kind standardErrors) {

    /** What chooses the number of lags: a criterion, or likelihood ratios from the longest model down. */
    public enum LagRule {
        AIC,
        BIC,
        LR
    }

    /** How b relates to d. */
    public enum Relation {
        B_AT_MOST_D,
        EQUAL,
        FREE
    }

    public FcvarOptions {
        if (orderRestrictions.stream().anyMatch(row -> row.size() != 3)) {
            throw new IllegalArgumentException("each of 'order-restrictions' takes three numbers, as in [1, -1, 0.4]");
        }
        if (series.stream().distinct().count() < series.size()) {
            throw new IllegalArgumentException("'series' names one series twice. Remove one");
        }
        if (dummies.exogenous().stream().anyMatch(series::contains)) {
            throw new IllegalArgumentException(
                    "a series cannot be both in 'series' and in 'exogenous'. Remove it from one");
        }
        if (subtractFirstRow && deterministic.hasLevel()) {
            throw new IllegalArgumentException(
                    "'subtract-first-row' takes the place of the level parameter. Add 'deterministic: none'");
        }
    }

    /** Whether d or b is fixed or linearly restricted. */
    boolean restrictsOrders() {
        return d != null || b != null || !orderRestrictions.isEmpty();
    }

    /** Whether the bounds and restrictions admit these orders. */
    boolean allowsOrders(double someD, double someB) {
        try {
            withoutLags().with(restrictedOrders().withD(someD).withB(someB));
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    /** Throws IllegalArgumentException if the bounds and restrictions leave no (d, b). */
    void validate() {
        withoutLags();
    }

    /** The model as written, with the lags that it has in this sample. */
    Fcvar model(Sample sample) {
        return withoutLags().withLags(lagsIn(sample));
    }

    /** The model as written, but for its lags. */
    Fcvar withoutLags() {
        return Fcvar.withDefaults()
                .withInitialValues(initialValues)
                .withFirstRowSubtracted(subtractFirstRow)
                .with(deterministic)
                .with(maximum)
                .with(restrictedOrders());
    }

    /** The orders against which the restrictions on d and b are tested. */
    FractionalOrders alternativeOrders() {
        return freeOrders().withRoomAround(restrictedOrders());
    }

    /** Whether the test needs wider bounds than the config's. */
    public boolean widensOrders() {
        return !Fcvar.withDefaults()
                .with(alternativeOrders())
                .equals(Fcvar.withDefaults().with(freeOrders()));
    }

    private FractionalOrders restrictedOrders() {
        FractionalOrders restricted = freeOrders();
        restricted = d == null ? restricted : restricted.withD(d);
        restricted = b == null ? restricted : restricted.withB(b);
        for (List<Double> row : orderRestrictions) {
            restricted = restricted.withRestriction(row.get(0), row.get(1), row.get(2));
        }
        return restricted;
    }

    private int lagsIn(Sample sample) {
        return lags.map(
                given -> given,
                rule -> rule == LagRule.LR && sample.inference().calibrated()
                        ? calibratedLags(sample)
                        : choose(lagSelection(sample), rule));
    }

    LagSelection lagSelection(Sample sample) {
        return new LagSelection(allLags(sample).stream().map(FcvarEstimate::fit).toList());
    }

    List<FcvarEstimate> allLags(Sample sample) {
        return List.of(sample.shared(
                FcvarEstimate[].class,
                List.of(series, dummies, withoutLags(), maxLags),
                () -> EstimationException.withRowsAside(
                                0, "lower 'max-lags'", () -> withoutLags().fitAllLags(data(sample), maxLags))
                        .toArray(FcvarEstimate[]::new)));
    }

    /** The lags at which testing down by calibrated tests first rejects. */
    int calibratedLags(Sample sample) {
        List<FcvarEstimate> all = allLags(sample);
        int chosen = maxLags;
        while (chosen > 0
                && (lagSelection(sample).lastLagTest(chosen).isEmpty()
                        || !TestCells.rejects(sample, NestedTest.of(all.get(chosen - 1), all.get(chosen)), level))) {
            chosen--;
        }
        return chosen;
    }

    int choose(LagSelection selection, LagRule rule) {
        return switch (rule) {
            case AIC -> selection.byAic();
            case BIC -> selection.byBic();
            case LR -> selection.byLikelihoodRatio(level);
        };
    }

    /** The bounds, without fixed values or linear restrictions. */
    FractionalOrders freeOrders() {
        var bounded = FractionalOrders.withDefaults()
                .withDBetween(dBounds.get(0), dBounds.get(1))
                .withBBetween(bBounds.get(0), bBounds.get(1));
        return switch (orders) {
            case B_AT_MOST_D -> bounded;
            case EQUAL -> bounded.withEqualOrders();
            case FREE -> bounded.withBFreeOfD();
        };
    }

    /** The sample's series, filtered once for all the models that use them. */
    FcvarSample data(Sample sample) {
        return sample.shared(FcvarSample.class, List.of(series, dummies), () -> unsharedData(sample));
    }

    /** The same for a model whose filtering no other will need. */
    FcvarSample unsharedData(Sample sample) {
        return FcvarSample.of(sample.values(series)).withRegressors(dummies.columns(sample));
    }

    /** A model's estimate on these series, which several entries may need. */
    FcvarEstimate estimate(Sample sample, Fcvar method) {
        return sample.shared(FcvarEstimate.class, List.of(series, dummies, method), () -> method.fit(data(sample)));
    }

    /** The settings as a table's note lists them. */
    Text describe() {
        return describe(lags.map(
                given -> Text.of("$k = %s$", given), rule -> Text.worded("fcvar.setting.chosen-lags", maxLags, rule)));
    }

    Text describe(Text onLags) {
        Text terms = switch (deterministic) {
            case NONE -> Text.worded("core.terms.none");
            case LEVEL -> Text.worded("fcvar.setting.level");
            case RESTRICTED_CONSTANT -> Text.worded("fcvar.setting.restricted-constant");
            case UNRESTRICTED_CONSTANT -> Text.worded("fcvar.setting.unrestricted-constant");
            case BOTH_CONSTANTS -> Text.worded("fcvar.setting.both-constants");
            case LEVEL_AND_UNRESTRICTED_CONSTANT -> Text.worded("fcvar.setting.level-and-constant");
        };
        var parts = new ArrayList<Text>(List.of(
                onLags,
                subtractFirstRow ? Text.worded("fcvar.setting.first-row", terms) : terms,
                Text.of("$%s \\le d \\le %s$", dBounds.get(0), dBounds.get(1)),
                Text.of("$%s \\le b \\le %s$", bBounds.get(0), bBounds.get(1))));
        parts.addAll(2, dummies.describe());
        if (orders != Relation.FREE) {
            parts.add(Text.of(orders == Relation.EQUAL ? "$b = d$" : "$b \\le d$"));
        }
        if (maximum == Fcvar.Choice.LARGEST_B) {
            parts.add(Text.worded("fcvar.setting.largest-b"));
        }
        return Text.list(parts, "and");
    }

    /** The restrictions on d and b, each as an equation. */
    List<Text> orderEquations() {
        var equations = new ArrayList<Text>();
        if (d != null) {
            equations.add(Text.of("$d = %s$", d));
        }
        if (b != null) {
            equations.add(Text.of("$b = %s$", b));
        }
        orderRestrictions.forEach(row -> equations.add(Text.of(
                row.get(1) < 0 ? "$%s d - %s b = %s$" : "$%s d + %s b = %s$",
                row.get(0),
                Math.abs(row.get(1)),
                row.get(2))));
        return equations;
    }
}
