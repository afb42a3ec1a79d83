package org.fracstudy.analysis.fcvar;

import java.util.function.Supplier;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Statistics;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.method.fcvar.CharacteristicRoots;
import org.fracstudy.method.fcvar.FcvarEstimate;
import org.fracstudy.method.fcvar.FcvarFit;
import org.fracstudy.words.Words;

/**
 * Writes what the search of an FCVAR found, and the doubts about it, into cells. Indices in the names of statistics
 * count from 1.
 */
final class FcvarCells {
    /** A search whose likelihood is further than this from the direct filter's may have missed the maximum. */
    private static final double FILTER_TOLERANCE = 1e-3;

    static final Statistics SEARCH = Statistics.of("d b loglik other-maxima other.#.{d,b,loglik}");

    private FcvarCells() {}

    /** What the search over (d, b) found, and any reason to doubt it. */
    static Cell search(Cell cell, FcvarEstimate estimate) {
        FcvarFit fit = estimate.fit();
        cell.asEstimate().put("d", fit.d());
        if (fit.bIdentified()) {
            cell.put("b", fit.b());
        }
        cell.put("loglik", fit.logLikelihood())
                .put("other-maxima", fit.otherMaxima().size());
        int number = 1;
        for (FcvarFit.LocalMaximum other : fit.otherMaxima()) {
            String name = "other." + number++;
            cell.put(name + ".d", other.d()).put(name + ".b", other.b()).put(name + ".loglik", other.logLikelihood());
        }
        return doubts(cell, estimate);
    }

    static Cell doubts(Cell cell, FcvarEstimate estimate) {
        FcvarFit fit = estimate.fit();
        for (FcvarFit.Bound bound : fit.activeBounds()) {
            cell.caution("fcvar.caution.fit.on-bound", words(bound));
        }
        if (fit.filterError() > FILTER_TOLERANCE) {
            cell.caution("fcvar.caution.fit.imprecise");
        }
        if (estimate.constantsCollinear()) {
            cell.caution("fcvar.caution.fit.collinear-constants");
        }
        return distortions(cell, estimate);
    }

    static Cell dependence(Cell cell, FcvarEstimate estimate) {
        return cell.dependsOnOrigin(estimate.dependsOnOrigin()).dependsOnUnits(estimate.dependsOnUnits());
    }

    /** The doubts that reach whatever is computed from an estimate, such as forecasts and responses. */
    static Cell distortions(Cell cell, FcvarEstimate estimate) {
        dependence(cell, estimate);
        if (!estimate.converged()) {
            cell.caution("fcvar.caution.fit.not-converged");
        }
        if (estimate.startsWithJump()) {
            cell.caution(
                    "fcvar.caution.fit.initial-jump",
                    estimate.fit().parameters().gamma().length + 1);
        }
        return cell;
    }

    static String words(FcvarFit.Bound bound) {
        return Words.of(
                switch (bound) {
                    case LOWER_D -> "fcvar.bound.lower-d";
                    case UPPER_D -> "fcvar.bound.upper-d";
                    case LOWER_B -> "fcvar.bound.lower-b";
                    case UPPER_B -> "fcvar.bound.upper-b";
                    case B_AT_MOST_D -> "fcvar.bound.b-at-most-d";
                });
    }

    static void roots(Cell cell, CharacteristicRoots roots) {
        int number = 1;
        for (CharacteristicRoots.Root root : roots.roots()) {
            String name = "root." + number++;
            cell.put(name + ".re", root.re()).put(name + ".im", root.im()).put(name + ".unit", root.unit());
        }
        roots.roots().stream()
                .filter(root -> !root.unit())
                .mapToDouble(CharacteristicRoots.Root::modulus)
                .min()
                .ifPresent(least -> cell.put("least-modulus", least));
        stability(cell.put("stable", roots.isStable()), roots);
    }

    static void stability(Cell cell, CharacteristicRoots roots) {
        if (!roots.isStable()) {
            cell.unreliable("fcvar.caution.fit.unstable");
        }
    }

    /** A row for each other local maximum of a cell. */
    static void otherMaxima(Cell cell, Supplier<TableBuilder.Row> rows) {
        for (int i = 1; cell.has("other." + i + ".d"); i++) {
            String other = "other." + i;
            rows.get()
                    .group("Estimate")
                    .put("$d$", Entries.value(cell, "d"))
                    .put("$b$", Entries.value(cell, "b"))
                    .put("$\\ln L$", Entries.value(cell, "loglik"))
                    .group("Other maximum")
                    .put("$d$", Entries.estimate(cell, other + ".d"))
                    .put("$b$", Entries.estimate(cell, other + ".b"))
                    .put("$\\ln L$", Entries.value(cell, other + ".loglik"));
        }
    }
}
