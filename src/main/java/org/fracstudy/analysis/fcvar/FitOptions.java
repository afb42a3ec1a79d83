package org.fracstudy.analysis.fcvar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.ValueOrRule;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.fcvar.Fcvar;
import org.fracstudy.method.fcvar.FcvarEstimate;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.option.Option;

/** The keys of one FCVAR in full: the model, its rank, and its restrictions on α and β. */
public record FitOptions(
        @Option(doc = "The model.", inline = true) FcvarOptions model,

        @Option(
                doc =
                        "The cointegration rank. `tests` takes the first that is not rejected, as `inference` has them, and "
                                + "`calibrated` always calibrates them. `auto` is the number of vectors in `beta`, 1 with "
                                + "`restrictions`, and otherwise `tests`.",
                fallback = "auto",
                min = 0)
        ValueOrRule<Integer, RankRule> rank,

        @Option(doc = "Known cointegrating vectors: one such as `[1, -1]`, or a list of them.", fallback = "[]")
        List<List<Double>> beta,

        @Option(
                doc = "Linear equations such as `beta.1.1 = 0`, `alpha.1.1 = -alpha.2.1` or `rho.1 = 0`. An element "
                        + "names its series, by number or name, and then its relation.",
                fallback = "[]")
        List<Restriction> restrictions) {

    /** What chooses the rank. */
    public enum RankRule {
        AUTO,
        TESTS,
        CALIBRATED
    }

    public FitOptions {
        if (rank.map(number -> false, rule -> rule == RankRule.AUTO)) {
            rank = beta.isEmpty() && restrictions.isEmpty()
                    ? new ValueOrRule<>(null, RankRule.TESTS)
                    : new ValueOrRule<>(Math.max(1, beta.size()), null);
        }
        int dimension = model.series().size();
        Integer given = rank.value();
        model.validate();
        if (given == null) {
            if (!beta.isEmpty() || !restrictions.isEmpty()) {
                throw new IllegalArgumentException("'beta' and 'restrictions' need a number as the 'rank'");
            }

        } else if (given > dimension) {
            throw new IllegalArgumentException("'rank' can be at most " + dimension + ", the number of series");
        } else if (!beta.isEmpty()
                && (beta.size() != given || beta.stream().anyMatch(vector -> vector.size() != dimension))) {
            throw new IllegalArgumentException("'beta' needs as many vectors as the rank, " + given + ", each with "
                    + dimension + " numbers, one for each series");
        } else if (restrictions.stream().anyMatch(each -> each.mentions("rho"))
                && !model.deterministic().hasRestrictedConstant()) {
            throw new IllegalArgumentException("a restriction on rho needs 'deterministic: restricted-constant'");
        } else {
            restrict(model.withoutLags().withRank(given), model.series(), beta, restrictions)
                    .check(dimension);
        }
    }

    private static Fcvar restrict(
            Fcvar method, List<SeriesName> series, List<List<Double>> beta, List<Restriction> restrictions) {
        var onAlpha = new ArrayList<double[]>();
        var onBeta = new ArrayList<>(List.of(Matrices.identity(beta.size() * series.size())));
        var values = new ArrayList<>(beta.stream().flatMap(List::stream).toList());
        for (Restriction each : restrictions) {
            if (each.mentions("alpha")) {
                onAlpha.add(each.weights(series, method.rank()));
            } else {
                onBeta.add(each.weights(series, method.rank()));
                values.add(each.value());
            }
        }
        return method.withAlphaRestrictions(onAlpha.toArray(double[][]::new))
                .withBetaRestrictions(
                        onBeta.toArray(double[][]::new),
                        values.stream().mapToDouble(value -> value).toArray());
    }

    boolean restricted() {
        return restrictsRelations() || model.restrictsOrders();
    }

    boolean restrictsRelations() {
        return !beta.isEmpty() || !restrictions.isEmpty();
    }

    private int rankIn(Sample sample) {
        return rank.map(
                given -> given,
                rule -> RankTests.of(model, sample)
                        .chosenRank(
                                sample,
                                model.level(),
                                rule == RankRule.CALIBRATED
                                        || sample.inference().calibrated()));
    }

    /** The model as written, with the rank and lags that it has in this sample. */
    Fcvar method(Sample sample) {
        return method(model.model(sample).lags(), rankIn(sample));
    }

    Fcvar method(int lags, int chosenRank) {
        return restrict(model.withoutLags().withLags(lags).withRank(chosenRank), model.series(), beta, restrictions);
    }

    /** The model against which the restrictions are tested. */
    Fcvar freeMethod(Sample sample) {
        return model.model(sample).with(model.alternativeOrders()).withRank(rankIn(sample));
    }

    FcvarEstimate estimate(Sample sample) {
        return model.estimate(sample, method(sample));
    }

    FcvarEstimate freeEstimate(Sample sample) {
        return model.estimate(sample, freeMethod(sample));
    }

    /** Says why a choice of full rank would not show that the series lack a common trend. */
    void checkChoices(Cell cell, Sample sample) {
        if (rank.value() == null) {
            RankTests.of(model, sample).check(cell, sample, rankIn(sample));
        }
    }

    /** The restrictions, each as an equation. */
    List<Text> equations() {
        var equations = new ArrayList<Text>();
        for (int j = 0; j < beta.size(); j++) {
            String weights = String.join(", ", Collections.nCopies(beta.get(j).size(), "%s"));
            String name = beta.size() == 1 ? "\\beta" : "\\beta_{" + (j + 1) + "}";
            equations.add(
                    Text.of("$" + name + " = (" + weights + ")'$", beta.get(j).toArray()));
        }
        restrictions.forEach(
                each -> equations.add(each.equation(model.series(), Objects.requireNonNull(rank.value()))));
        equations.addAll(model.orderEquations());
        return equations;
    }

    /** The settings as a table's note lists them. */
    Text describe() {
        return Text.of(
                "%s, %s",
                rank.map(
                        given -> Text.of("$r = %s$", given),
                        rule -> Text.worded("fcvar.setting.chosen-rank", model.level())),
                model.describe());
    }
}
