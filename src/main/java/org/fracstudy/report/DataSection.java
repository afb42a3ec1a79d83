package org.fracstudy.report;

import java.util.List;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.analysis.exhibit.TableEntry;
import org.fracstudy.analysis.exhibit.TableEntry.Style;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.study.Study;
import org.fracstudy.study.config.PeriodConfig;
import org.fracstudy.study.data.PreparedDataset;
import org.fracstudy.study.data.PreparedSample;

/** The table of samples. */
final class DataSection {
    private DataSection() {}

    static List<Exhibit> exhibits(Study study) {
        if (study.datasets().isEmpty()) {
            return List.of();
        }
        var table = new TableBuilder("samples", Text.of("Samples"));
        boolean periods = study.samples().stream()
                .anyMatch(prepared -> !prepared.sample().period().id().equals(PeriodConfig.ALL));
        boolean dropped = study.datasets().stream()
                .flatMap(dataset -> dataset.samples().stream())
                .anyMatch(prepared -> prepared.dropped() > 0);
        for (PreparedDataset dataset : study.datasets()) {
            for (int i = 0; i < dataset.samples().size(); i++) {
                PreparedSample prepared = dataset.samples().get(i);
                Sample sample = prepared.sample();
                var row = table.row(Text.EMPTY)
                        .stub("Data", i == 0 ? sample.dataset().label() : "");
                if (periods) {
                    row.stub("Period", sample.period().label());
                }
                boolean empty = sample.size() == 0;
                List<String> cautions = prepared.withheld() == null ? List.of() : List.of(prepared.withheld());
                row.put(
                                "First",
                                TableEntry.words(
                                        "%s", empty ? "" : sample.timeline().label(0)))
                        .put(
                                "Last",
                                TableEntry.words(
                                        "%s", empty ? "" : sample.timeline().label(sample.size() - 1)))
                        .put("$T$", new TableEntry.Value(sample.size(), Style.COUNT, List.of(), Double.NaN, cautions));
                if (dropped) {
                    row.put("Dropped", new TableEntry.Value(prepared.dropped(), Style.COUNT));
                }
            }
        }
        table.note("report.data.counts");
        if (dropped) {
            table.note("report.data.dropped");
        }
        for (PreparedDataset dataset : study.datasets()) {
            dataset.samples().stream()
                    .filter(prepared -> !dataset.isAloneInPeriod(prepared))
                    .forEach(prepared -> table.note(
                            "report.data.users", nameOf(prepared, dataset), String.join("; ", prepared.users())));
        }
        return List.of(table.build());
    }

    /** Samples that nearly fill a period share its label. */
    private static String nameOf(PreparedSample prepared, PreparedDataset dataset) {
        Sample sample = prepared.sample();
        return dataset.samples().stream()
                                        .filter(other -> other.sample().label().equals(sample.label()))
                                        .count()
                                > 1
                        && sample.size() > 0
                ? sample.label() + ", " + sample.timeline().label(0) + " to "
                        + sample.timeline().label(sample.size() - 1)
                : sample.label();
    }
}
