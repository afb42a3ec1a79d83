package org.fracstudy.analysis.cycles;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.inference.Bootstrap;
import org.fracstudy.inference.TestResult;
import org.fracstudy.method.cycles.ModelChoice;
import org.fracstudy.method.cycles.ModelChoice.Candidate;
import org.fracstudy.method.cycles.Poles;
import org.fracstudy.method.cycles.RobinsonFit;
import org.fracstudy.method.cycles.Trend.Terms;
import org.fracstudy.work.Lazy;

/** The best model of each family, and the best of those. */
final class ChosenModels {
    /** What Robinson’s test needs for the simplest model. */
    static final int FEWEST_ROWS = 17;

    private final FittedModels models;
    private final ModelChoice rule;
    private final List<RobinsonModel> specs;
    private final List<Lazy<RobinsonFit>> fits;

    /** Nothing under asymptotic inference, where the criterion alone decides. */
    private final Optional<Lazy<TestResult>> cycleTest;

    /** Chooses on the first rows of the sample alone. */
    ChosenModels(Sample sample, SeriesName series, int rows, ChoiceOptions options, Optional<Bootstrap> bootstrap) {
        models = new FittedModels(sample, series, rows, options.model(), options.periods());
        rule = options.rule();
        specs = options.specs(series);
        fits = models.estimate(specs);
        cycleTest = bootstrap.filter(unused -> options.cycle()).map(each -> Lazy.now(() -> models.testForCycle(each)));
    }

    Optional<TestResult> cycleTest() {
        return cycleTest.filter(Lazy::succeeds).map(Lazy::get);
    }

    /** No criterion charges for the search over periods, so a second pole must be a peak that the test finds. */
    private boolean admits(Candidate candidate) {
        Poles poles = candidate.fit().poles();
        return !poles.cyclical()
                || cycleTest.isEmpty()
                || (poles.d2() > 0
                        && cycleTest().filter(test -> test.rejects(Cell.LEVEL)).isPresent());
    }

    FittedModels models() {
        return models;
    }

    /** The family's models that could be estimated. With none, it fails as the first did. */
    List<Candidate> candidates(ModelFamily family) {
        List<Lazy<RobinsonFit>> own = IntStream.range(0, specs.size())
                .filter(i -> specs.get(i).family() == family)
                .mapToObj(fits::get)
                .toList();
        boolean any = own.stream().anyMatch(Lazy::succeeds);
        return rule.assess(own.stream()
                .filter(each -> !any || each.succeeds())
                .map(Lazy::get)
                .toList());
    }

    Candidate best(ModelFamily family) {
        return rule.best(candidates(family));
    }

    Candidate best() {
        var winners = new ArrayList<Lazy<Candidate>>();
        specs.stream()
                .map(RobinsonModel::family)
                .distinct()
                .forEach(family -> winners.add(Lazy.now(() -> best(family))));
        List<Candidate> found = winners.stream()
                .filter(Lazy::succeeds)
                .map(Lazy::get)
                .filter(this::admits)
                .toList();
        return found.isEmpty() ? winners.get(0).get() : rule.best(found);
    }

    /** Records which model a cell is about, and any doubt about its choice. */
    void describe(Cell cell, Candidate candidate) {
        RobinsonFit fit = candidate.fit();
        RobinsonModel model = RobinsonModel.of(fit);
        cell.dependsOnOrigin(specs.stream().anyMatch(each -> each.terms() == Terms.NONE));
        cell.put("poles", model.cyclical() ? 2 : 1)
                .put("cycle", fit.poles().d2() > 0)
                .put("broken", model.terms().hasBreak())
                .put("ar-order", 0);
        cell.put(
                RobinsonModel.errorsKey(model.errors()) + "-order",
                model.errors().order());
        model.terms().regressors().forEach(each -> cell.put("has-" + RobinsonCells.key(each), true));
        RobinsonCells.putSettings(cell, fit, models.sample().timeline());
        cell.putWords("family", model.family().label)
                .putWords("errors", model.errorsLabel())
                .putWords("terms", model.termsLabel());
        if (!candidate.white()) {
            cell.caution("cycles.caution.choice.none-passes");
        } else if (candidate.rejected()) {
            cell.caution("cycles.caution.choice.all-rejected");
        }
    }
}
