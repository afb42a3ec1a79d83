package org.fracstudy.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Table;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.report.prose.TemplateVariables;
import org.fracstudy.study.Key;
import org.fracstudy.study.PrintedNumber;
import org.fracstudy.study.Study;
import org.fracstudy.study.config.Config;
import org.fracstudy.study.config.DatasetConfig;
import org.fracstudy.study.config.PeriodConfig;
import org.fracstudy.study.config.PublishedConfig;
import org.fracstudy.study.replication.Cause;
import org.fracstudy.study.replication.Comparison;
import org.fracstudy.study.replication.Comparison.Status;

/** The tables and the template variables of the replication check. */
final class ReplicationSection {
    /** So many differences of no known cause are shown. */
    private static final int EXAMPLES = 10;

    private final Study study;
    private final List<Comparison> comparisons;
    private final List<Cause> causes;
    private final List<Comparison> unexplained;

    ReplicationSection(Study study, List<Comparison> comparisons) {
        this.study = study;
        this.comparisons = comparisons;
        PublishedConfig published = study.config().study().published();
        causes = published == null ? List.of() : Cause.of(published, comparisons);
        unexplained = comparisons.stream()
                .filter(each -> each.status() == Status.DIFFERS && each.note().isEmpty())
                .toList();
    }

    List<Exhibit> exhibits() {
        if (comparisons.isEmpty()) {
            return List.of();
        }
        var exhibits = new ArrayList<Exhibit>(List.of(agreement()));

        if (!unexplained.isEmpty()) {
            exhibits.add(unexplained());
        }
        return exhibits;
    }

    Map<String, Object> model() {
        PublishedConfig published = study.config().study().published();
        Map<String, Object> model = tally(comparisons);
        model.put("label", published == null ? "" : published.label());
        model.put("datasets", tallies(groupBy(this::dataset)));
        var explained = new LinkedHashMap<String, List<Comparison>>();
        causes.stream().filter(Cause::known).forEach(cause -> explained.put(cause.note(), cause.comparisons()));
        model.put("notes", tallies(explained));
        model.put("unexplained", unexplained.size());
        model.put(
                "close_rules",
                published == null
                        ? List.of()
                        : published.close().stream().map(Config::plain).toList());
        return model;
    }

    private static List<Map<String, Object>> tallies(Map<String, List<Comparison>> groups) {
        var tallies = new ArrayList<Map<String, Object>>();
        groups.forEach((label, some) -> {
            Map<String, Object> tally = tally(some);
            tally.put("label", label);
            tallies.add(tally);
        });
        return tallies;
    }

    private static Map<String, Object> tally(List<Comparison> some) {
        Map<String, Object> tally = TemplateVariables.map("printed", some.size());
        Stream.of(Status.values())
                .forEach(status -> tally.put(status.name().toLowerCase(Locale.ROOT), count(some, status)));
        return tally;
    }

    private Table agreement() {
        var table = new TableBuilder("replication", Text.of("Agreement with the printed numbers"));
        groupBy(this::dataset).forEach((label, some) -> tally(table.row(Text.plain("By dataset")), label, some));
        groupBy(each -> each.printed().source())
                .forEach((label, some) -> tally(table.row(Text.plain("By place in the paper")), label, some));
        return table.note("report.replication.match").build();
    }

    private static void tally(TableBuilder.Row row, String label, List<Comparison> some) {
        row.stub("", label.isEmpty() ? "Not stated" : label)
                .put("Printed", new TableEntry.Value(some.size(), Style.COUNT));
        for (Status status : Status.values()) {
            String header = switch (status) {
                case MATCHES -> "Match";
                case CLOSE -> "Close";
                case DIFFERS -> "Differ";
                case NOT_RUN -> "Not run";
            };
            row.put(header, new TableEntry.Value(count(some, status), Style.COUNT));
        }
    }

    private Table unexplained() {
        var table = new TableBuilder("replication-unexplained", Text.of("The largest differences of no known cause"));
        unexplained.stream()
                .sorted(Comparator.comparingDouble(each -> -each.relativeGap()))
                .limit(EXAMPLES)
                .forEach(each -> {
                    Key key = each.printed().key();
                    PeriodConfig period = study.config().study().periods().get(key.period());
                    String series = study.config().study().labels().getOrDefault(key.series(), key.series());
                    table.row(Text.EMPTY)
                            .stub("Data", dataset(each))
                            .put(
                                    "Period",
                                    TableEntry.words(
                                            "%s",
                                            period == null || period.label() == null ? key.period() : period.label()))
                            .put("Series", TableEntry.words("%s", series))
                            .put(
                                    "Place in the paper",
                                    TableEntry.words("%s", each.printed().source()))
                            .put("Result", TableEntry.words("%s", (key.spec() + " " + key.statistic()).strip()))
                            .put("Printed", printed(each.printed()))
                            .put("Here", here(each));
                });
        return table.note("report.replication.ranking").build();
    }

    private static TableEntry printed(PrintedNumber printed) {
        double value = printed.number().doubleValue();
        Style style = printed.printed().contains("e") ? Style.SCIENTIFIC : Style.EXACT;
        return new TableEntry.Value(value, printed.side() < 0 ? Style.BELOW : printed.side() > 0 ? Style.ABOVE : style);
    }

    private static TableEntry here(Comparison comparison) {
        double value = Objects.requireNonNull(comparison.value());
        return new TableEntry.Value(value, value == Math.rint(value) ? Style.COUNT : Style.ESTIMATE);
    }

    private Map<String, List<Comparison>> groupBy(Function<Comparison, String> label) {
        return comparisons.stream().collect(Collectors.groupingBy(label, LinkedHashMap::new, Collectors.toList()));
    }

    private String dataset(Comparison comparison) {
        String id = comparison.printed().key().dataset();
        DatasetConfig dataset = study.config().study().datasets().get(id);
        return dataset == null ? id : Objects.requireNonNullElse(dataset.label(), id);
    }

    private static int count(List<Comparison> some, Status status) {
        return (int) some.stream().filter(each -> each.status() == status).count();
    }
}
