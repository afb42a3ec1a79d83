package org.fracstudy.analysis.cycles;

import java.util.List;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.method.cycles.ModelChoice;
import org.fracstudy.method.cycles.ModelChoice.Criterion;
import org.fracstudy.option.Option;

/** The candidate models and the rule that chooses among them, as keys of a config. */
public record ChoiceOptions(
        @Option(doc = "The candidates.", inline = true) RobinsonOptions model,

        @Option(doc = "Whether each candidate is also tried with a cyclical pole.", fallback = "true")
        boolean cycle,

        @Option(doc = "The lengths of cycle.", inline = true)
        PeriodOptions periods,

        @Option(doc = "The criterion that decides among the models that pass the tests.", fallback = "sic")
        Criterion criterion,

        @Option(
                doc = "The autocorrelations in the Box–Pierce and Ljung–Box tests.",
                fallback = "12",
                min = 1,
                max = 1000)
        int portmanteauLags,

        @Option(
                doc = "The significance level of those tests and of the likelihood ratios.",
                fallback = "0.05",
                min = 0,
                max = 0.5)
        double significance) {
    public ChoiceOptions {
        if (model.errors().anyMatch(errors -> errors.order() >= portmanteauLags)) {
            throw new IllegalArgumentException(
                    "'portmanteau-lags' must be above every order in 'ar', 'ma', 'bloomfield' and "
                            + "'seasonal-ar'. Raise it");
        }
    }

    List<RobinsonModel> specs(SeriesName name) {
        return Stream.concat(model.specs(name, false).stream(), cycle ? model.specs(name, true).stream() : Stream.of())
                .toList();
    }

    List<ModelFamily> families(SeriesName name) {
        return specs(name).stream()
                .map(RobinsonModel::family)
                .distinct()
                .sorted()
                .toList();
    }

    ModelChoice rule() {
        return ModelChoice.withDefaults()
                .with(criterion)
                .withLags(portmanteauLags)
                .withLevel(significance);
    }
}
