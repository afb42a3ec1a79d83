package org.fracstudy.report.prose;

import static org.fracstudy.report.prose.TemplateVariables.map;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.Timeline;
import org.fracstudy.study.Study;
import org.fracstudy.study.data.Dataset;
import org.fracstudy.study.data.DatasetLoader;
import org.fracstudy.study.data.PreparedDataset;
import org.fracstudy.study.data.PreparedSample;
import org.fracstudy.words.Advice;

/** The data and their files as templates see them. */
final class DatasetVariables {
    private DatasetVariables() {}

    static Map<String, Object> of(Study study) {
        return map(
                "datasets",
                        study.datasets().stream().map(DatasetVariables::dataset).toList(),
                "samples", study.samples().size(),
                "absent", study.absent().stream().map(DatasetVariables::absent).toList(),
                "inputs",
                        study.inputs().stream()
                                .map(file -> map("name", file.name(), "sha256", file.sha256()))
                                .toList());
    }

    private static Map<String, Object> dataset(PreparedDataset data) {
        Dataset dataset = data.dataset();
        var labels = new LinkedHashMap<String, String>();
        data.samples().forEach(prepared -> labels.putAll(prepared.sample().labels()));
        // Of what reading assumed, only this changes what the series are.
        List<String> combined = data.notes().stream()
                .filter(note -> note.contains("`intraday`"))
                .toList();
        return map(
                "id",
                dataset.named().id(),
                "label",
                dataset.named().label(),
                "source",
                Objects.requireNonNullElse(dataset.config().source(), ""),
                "abstract",
                dataset.config().synopsis().strip(),
                "stands_in",
                !dataset.config().insteadOf().isEmpty(),
                "files",
                dataset.fileNames(),
                "formulas",
                data.formulas(),
                "labels",
                labels,
                "constructed",
                constructed(data.formulas(), labels),
                "assumed",
                facts(data.notes()),
                "combined",
                facts(combined),
                "dropped",
                facts(data.dropped()),
                "warnings",
                facts(data.warnings()),
                "samples",
                data.samples().stream().map(DatasetVariables::sample).toList());
    }

    private static List<String> facts(List<String> sentences) {
        return sentences.stream().map(Advice::fact).toList();
    }

    /** The series whose formulas need stating: not a column as it stands, nor "log x" for log(x). */
    private static List<String> constructed(Map<String, String> formulas, Map<String, String> labels) {
        return formulas.entrySet().stream()
                .filter(series -> !series.getValue().equals(series.getKey()))
                .filter(series -> !series.getValue()
                        .equals(labels.getOrDefault(series.getKey(), "").replaceFirst("^log (.*)", "log($1)")))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static Map<String, Object> sample(PreparedSample prepared) {
        Sample sample = prepared.sample();
        return map(
                "period",
                sample.period().id(),
                "label",
                sample.label(),
                "n",
                sample.size(),
                "dates",
                dates(sample),
                "withheld",
                Objects.requireNonNullElse(prepared.withheld(), ""));
    }

    /** The first and the last date, each with a day to sort it by, or nothing if the rows have none. */
    private static List<Map<String, Object>> dates(Sample sample) {
        Timeline timeline = sample.timeline();
        return sample.size() == 0 || !timeline.dated()
                ? List.of()
                : Stream.of(0, sample.size() - 1)
                        .map(row -> map(
                                "label",
                                timeline.label(row),
                                "day",
                                timeline.days()[row],
                                "unit",
                                timeline.unit().name()))
                        .toList();
    }

    private static Map<String, Object> absent(DatasetLoader.Absent absent) {
        return map("label", absent.named().label(), "files", absent.files(), "source", absent.source());
    }
}
