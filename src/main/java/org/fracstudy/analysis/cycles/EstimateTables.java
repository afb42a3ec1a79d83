package org.fracstudy.analysis.cycles;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.core.Entries;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.method.cycles.ErrorModel;
import org.fracstudy.method.cycles.Trend.Regressor;
import org.fracstudy.method.cycles.Trend.Terms;

/** The tables of estimates, one without a break and one with, which differ for one and two poles only in the orders. */
record EstimateTables<O extends Record>(Findings<O> findings, Function<O, RobinsonOptions> model, boolean cyclical) {
    List<Exhibit> build(String caption, BiConsumer<TableBuilder.Row, Cell> orders, UnaryOperator<TableBuilder> notes) {
        var tables = new ArrayList<Exhibit>();
        for (boolean broken : new boolean[] {false, true}) {
            var layout =
                    new BySeries<>(findings, options -> model.apply(options).series());
            List<Terms> terms = layout.items().stream()
                    .flatMap(item -> model.apply(item.options()).specs(item.series(), cyclical).stream())
                    .map(RobinsonModel::terms)
                    .filter(each -> each.hasBreak() == broken)
                    .toList();
            if (terms.isEmpty()) {
                continue;
            }
            List<Regressor> used = terms.stream()
                    .flatMap(each -> each.regressors().stream())
                    .distinct()
                    .sorted()
                    .toList();
            var table = layout.table(
                    tables.isEmpty() ? "" : "break",
                    Text.of(caption + (broken ? ", around a broken trend" : "")),
                    (item, into) -> model.apply(item.options()).specs(item.series(), cyclical).stream()
                            .filter(candidate -> candidate.terms().hasBreak() == broken)
                            .forEach(candidate ->
                                    fill(item.rowIn(into), candidate, item.cell(candidate.spec()), used, orders)));
            if (showsBands(findings, cyclical)) {
                table.note(
                        "cycles.estimates.bands",
                        findings.setting(options -> percent(model.apply(options).confidence())));
            }
            table.note(
                    "cycles.estimates.brackets",
                    findings.setting(options -> Text.worded(
                            "cycles.estimates.range",
                            model.apply(options).range().get(0),
                            model.apply(options).range().get(1))));
            if (broken) {
                table.note("cycles.estimates.old-regime", oldRegime());
            }
            tables.add(notes.apply(table).build());
        }
        return tables;
    }

    static boolean showsBands(Findings<?> findings, boolean cyclical) {
        return anyShows(findings, cyclical ? "set.d1.lower" : "set.lower");
    }

    static boolean anyShows(Findings<?> findings, String statistic) {
        return findings.runs().stream().flatMap(run -> run.cells().stream()).anyMatch(cell -> cell.shows(statistic));
    }

    static String percent(double share) {
        return Numbers.exact(Math.rint(share * 1e6) / 1e4) + "%";
    }

    static String symbol(Regressor regressor) {
        return switch (regressor) {
            case ALPHA -> "\\alpha";
            case ALPHA1 -> "\\alpha_1";
            case ALPHA2 -> "\\alpha_2";
            case BETA -> "\\beta";
            case BETA2 -> "\\beta_2";
        };
    }

    private Text oldRegime() {
        return findings.setting(options -> model.apply(options)
                .breakDate()
                .map(
                        time -> Text.worded("cycles.estimates.given-date", time.toString()),
                        rule -> Text.worded("cycles.estimates.estimated-date")));
    }

    private void fill(
            TableBuilder.Row row,
            RobinsonModel candidate,
            Cell cell,
            List<Regressor> used,
            BiConsumer<TableBuilder.Row, Cell> orders) {
        boolean broken = candidate.terms().hasBreak();
        row.stub(broken ? "Break in" : "Terms", candidate.termsLabel()).stub("Errors", candidate.errorsLabel());
        if (broken
                && findings.runs().stream()
                        .anyMatch(run -> model.apply(run.options()).breakDate().value() == null)) {
            row.put("Date", Entries.words(cell, "break"));
        }
        orders.accept(row, cell);
        for (Regressor regressor : used) {
            String key = RobinsonCells.key(regressor);
            boolean own = candidate.terms().regressors().contains(regressor);
            row.put("$" + symbol(regressor) + "$", own ? Entries.estimate(cell, key, key + ".t") : TableEntry.BLANK);
        }
        for (int i = 1; cell.has(RobinsonCells.cosine(i)); i++) {
            String key = RobinsonCells.cosine(i);
            row.put(
                    Text.of("$\\gamma_{%s}$", i),
                    Entries.marked(cell, Entries.estimate(cell, key, key + ".t"), key + ".p"));
        }
        ErrorModel errors = candidate.errors();
        for (int k = 1; k <= errors.order(); k++) {
            row.put(
                    Text.of(
                            switch (errors.kind()) {
                                case AR, SEASONAL_AR -> "$\\phi_{%s}$";
                                case MA -> "$\\theta_{%s}$";
                                case BLOOMFIELD -> "$\\tau_{%s}$";
                            },
                            k * errors.spacing()),
                    Entries.value(cell, RobinsonModel.errorsKey(errors) + "." + k, Style.ESTIMATE));
        }
    }
}
