package org.fracstudy.analysis.fcvar;

import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Predicate;
import org.fracstudy.EstimationException;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.DummyOptions;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.method.fcvar.CommonTrends;
import org.fracstudy.method.fcvar.Deterministics;
import org.fracstudy.method.fcvar.FcvarCovariance;
import org.fracstudy.method.fcvar.FcvarEstimate;
import org.fracstudy.method.fcvar.FcvarFit;
import org.fracstudy.method.fcvar.FcvarParameters;

/** Writes an FCVAR's parameters and their standard errors into cells. Indices in names count from 1. */
final class ParameterCells {
    static final Statistics STATISTICS = Statistics.of(
                    "d-b {alpha,beta,gamma#,omega}.#.# {mu,rho,xi}.# n parameters aic bic")
            .and(DummyOptions.STATISTICS);
    static final Statistics TRENDS = Statistics.of("alpha-perp.#.# information-share.#.{first,last}");

    private ParameterCells() {}

    /** The orders of a fit that another table has in full, with any reason to doubt them. */
    static Cell orders(Cell cell, FcvarEstimate estimate, FcvarOptions model) {
        FcvarFit fit = estimate.fit();
        cell.put("d", fit.d());
        if (fit.bIdentified()) {
            cell.put("b", fit.b());
        }
        memoryOfRelations(cell, fit);
        standardErrors(cell, estimate, model, List.of("d", "b", "d-b")::contains);
        return FcvarCells.doubts(cell.put("loglik", fit.logLikelihood()), estimate);
    }

    /** On the bound b = d the difference is only rounding error. */
    private static void memoryOfRelations(Cell cell, FcvarFit fit) {
        if (fit.parameters().rank() > 0) {
            cell.put("d-b", fit.activeBounds().contains(FcvarFit.Bound.B_AT_MOST_D) ? 0 : fit.d() - fit.b());
        }
    }

    /** Every parameter but d and b, with the standard error of each that is free. */
    static Cell parameters(Cell cell, FcvarEstimate estimate, FcvarOptions model) {
        FcvarFit fit = estimate.fit();
        FcvarParameters values = fit.parameters();
        Deterministics terms = model.deterministic();
        memoryOfRelations(cell, fit);
        put(cell, "alpha", values.alpha());
        put(cell, "beta", values.beta());
        for (int lag = 0; lag < values.gamma().length; lag++) {
            put(cell, "gamma" + (lag + 1), values.gamma()[lag]);
        }
        put(cell, "mu", terms.hasLevel() ? values.mu() : new double[0]);
        put(cell, "rho", terms.hasRestrictedConstant() ? values.rho() : new double[0]);
        put(cell, "xi", terms.hasUnrestrictedConstant() ? values.xi() : new double[0]);
        double[][] effects = estimate.regressorEffects();
        for (int m = 0; m < effects.length; m++) {
            put(cell, model.dummies().names().get(m), effects[m]);
        }
        put(cell, "omega", values.omega());
        standardErrors(cell, estimate, model, name -> true);
        fit.whyNoStandardErrors().ifPresent(reason -> cell.caution("core.caution.no-standard-errors", reason));
        if (!fit.identified()) {
            cell.caution("fcvar.caution.fit.unidentified");
        }
        return cell.put("n", fit.observations())
                .put("parameters", fit.freeParameters())
                .put("aic", fit.aic())
                .put("bic", fit.bic());
    }

    private static void standardErrors(
            Cell cell, FcvarEstimate estimate, FcvarOptions model, Predicate<String> wanted) {
        cell.showErrors(ending(model.standardErrors()));
        for (FcvarCovariance.Kind kind : FcvarCovariance.Kind.values()) {
            estimate.covariance(kind)
                    .ifPresent(matrix -> matrix.names().stream()
                            .filter(name -> wanted.test(name) && cell.has(statistic(name, model)))
                            .forEach(name ->
                                    cell.put(statistic(name, model) + ending(kind), matrix.standardError(name))));
        }
    }

    private static String ending(FcvarCovariance.Kind kind) {
        return switch (kind) {
            case HESSIAN -> ".se";
            case ROBUST -> Cell.ROBUST;
            case JOINT -> ".joint-se";
        };
    }

    /** The name in results.csv of a parameter of a covariance matrix, which knows its regressors only by number. */
    static String statistic(String parameter, FcvarOptions model) {
        List<String> parts = List.of(parameter.split("\\.", -1));
        return parts.get(0).equals("regressor")
                ? model.dummies().names().get(Integer.parseInt(parts.get(1)) - 1) + "." + parts.get(2)
                : parameter;
    }

    /** The weights of the common trends, and for a single trend the information shares. */
    static void trends(Cell cell, FcvarEstimate estimate) {
        FcvarParameters values = estimate.fit().parameters();
        if (values.rank() == 0 || values.rank() == values.variables()) {
            return;
        }
        try {
            var trends = CommonTrends.of(values);
            put(cell, "alpha-perp", trends.weights());
            for (FcvarCovariance.Kind kind : FcvarCovariance.Kind.values()) {
                estimate.covariance(kind)
                        .map(trends::standardErrors)
                        .ifPresent(errors -> each("alpha-perp", errors, (name, error) -> {
                            if (error > 0) {
                                cell.put(name + ending(kind), error);
                            }
                        }));
            }
            trends.informationShares().ifPresent(shares -> {
                each("information-share", shares[0], (name, share) -> cell.put(name + ".last", share));
                each("information-share", shares[1], (name, share) -> cell.put(name + ".first", share));
            });
        } catch (EstimationException e) {
            cell.caution("fcvar.caution.fit.no-common-trends", e.getMessage());
        }
    }

    private static void put(Cell cell, String name, double[][] values) {
        each(name, values, cell::put);
    }

    private static void put(Cell cell, String name, double[] values) {
        each(name, values, cell::put);
    }

    private static void each(String name, double[][] values, ObjDoubleConsumer<String> use) {
        for (int i = 0; i < values.length; i++) {
            each(name + "." + (i + 1), values[i], use);
        }
    }

    private static void each(String name, double[] values, ObjDoubleConsumer<String> use) {
        for (int i = 0; i < values.length; i++) {
            use.accept(name + "." + (i + 1), values[i]);
        }
    }
}
