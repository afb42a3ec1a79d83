package org.fracstudy.report;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.stream.Collectors;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.question.Answer;
import org.fracstudy.report.author.Quotes;
import org.fracstudy.report.folder.Manifest;
import org.fracstudy.report.render.Format;
import org.fracstudy.report.render.Typesetter;
import org.fracstudy.report.tables.DescribedExhibits;
import org.fracstudy.study.Key;
import org.fracstudy.study.KeyedCsv;
import org.fracstudy.study.Progress;
import org.fracstudy.study.Results;
import org.fracstudy.study.RunCache;
import org.fracstudy.study.Runner;
import org.fracstudy.study.Study;
import org.fracstudy.study.files.Csv;
import org.fracstudy.study.replication.Comparison;
import org.fracstudy.study.replication.Replication;
import org.fracstudy.work.Steps;
import org.jspecify.annotations.Nullable;

/**
 * The whole of an output folder, in memory. Its bytes depend on the inputs and the formats, and on nothing else.
 *
 * @param allRows the rows of results.csv, with those that the folder may not hold
 * @param inputs one for each of the study's
 * @param files contents by path within the folder
 * @param warnings from typesetting
 * @param programErrors the failures that are the program's fault, by the place that each struck
 */
public record Output(
        Results results,
        Map<Key, Double> allRows,
        List<Manifest.Input> inputs,
        List<Comparison> comparisons,
        SortedMap<String, byte[]> files,
        List<String> warnings,
        Map<String, Throwable> programErrors) {
    public static final String GIT_ATTRIBUTES = ".gitattributes";

    /** The share of a long run that goes to estimates, and not to typesetting. */
    private static final double ESTIMATING = 0.8;

    /** The nearest such file wins, so this also overrules core.autocrlf and a repository's own text=auto or eol. */
    private static final String KEEP_LINE_ENDS = """
            # These files are checked byte for byte, so git must not change their line ends.
            * -text
            """;

    /** Runs a study on the caller's fork-join pool. With no formats, nothing is rendered. */
    public static Output of(Study study, Set<Format> formats, Progress progress) {
        return of(study, formats, progress, null);
    }

    /** The same, taking from a cache what an earlier study has computed. */
    public static Output of(Study study, Set<Format> formats, Progress progress, @Nullable RunCache cache) {
        Report report = formats.isEmpty() ? null : Report.check(study, false);
        if (report == null && !study.config().study().report().tables().isEmpty()) {
            DescribedExhibits.check(study, Typesetter.formulas(), false);
        }
        double estimating = report == null ? 1 : ESTIMATING;
        Results computed =
                Runner.run(study, (fraction, activity) -> progress.report(fraction * estimating, activity), cache);
        Results results = computed.forPublication();
        List<Comparison> comparisons = Replication.check(results);
        var files = new TreeMap<String, byte[]>();
        var copies = new TreeMap<String, byte[]>();
        var copied = Steps.meanwhile(() -> InputCopies.store(study, copies));
        var numbers = Steps.meanwhile(() -> numberFiles(results, comparisons));
        var exhibits = new ArrayList<Manifest.Shown>();
        List<String> warnings = List.of();
        Map<String, Throwable> errors = ProgramErrors.of(results);
        List<Exhibit> made = List.of();
        List<Manifest.Quoted> quotes = List.of();
        if (report != null) {
            progress.report(estimating, "Typesetting");
            var done = new DoubleAdder();
            try {
                Report.Rendered rendered = Steps.watched(
                        advance -> {
                            done.add(advance * (1 - estimating));
                            progress.report(estimating + done.sum(), "Typesetting");
                        },
                        () -> report.render(results, comparisons, formats, errors::put));
                files.putAll(rendered.typeset().files());
                warnings = rendered.typeset().warnings();
                exhibits.addAll(rendered.shown());
                made = rendered.made();
                quotes = rendered.quotes();
            } catch (RuntimeException e) {
                if (errors.isEmpty()) {
                    throw e;
                }
                // A template may quote the very result or table that an error took. The other numbers still stand.
                errors.put("the report, which could not be typeset after that", e);
            }
        }
        if (report == null) {
            files.putAll(Report.describedTables(results));
        }
        if (formats.contains(Format.TEX)) {
            files.put("macros.tex", Macros.of(results, new Quotes(results, made)));
        }
        files.putAll(numbers.get());
        List<Manifest.Input> inputs = copied.get();
        files.putAll(copies);
        files.put("README.md", EditorsReadme.of(results, errors, inputs, exhibits, formats));
        files.put(GIT_ATTRIBUTES, KEEP_LINE_ENDS.getBytes(StandardCharsets.UTF_8));
        files.put(Manifest.FILE, ManifestWriter.write(results, formats, inputs, exhibits, quotes, files));
        progress.report(1, "Writing");
        return new Output(results, computed.rows(), inputs, comparisons, files, warnings, errors);
    }

    /** Where each copy of an input came from, by its path in the folder. */
    public Map<String, Path> originals() {
        var originals = new HashMap<String, Path>();
        for (int i = 0; i < inputs.size(); i++) {
            String path = inputs.get(i).path();
            if (path != null) {
                originals.put(path, Path.of(results.study().inputs().get(i).origin()));
            }
        }
        return originals;
    }

    private static Map<String, byte[]> numberFiles(Results results, List<Comparison> comparisons) {
        var files = new HashMap<String, byte[]>();
        files.put(Manifest.RESULTS, resultsCsv(results.rows()));
        files.put("answers.csv", answersCsv(results));
        files.put("replication.csv", replicationCsv(comparisons));
        files.putAll(SavedTableFiles.of(results));
        return files;
    }

    public static byte[] resultsCsv(Map<Key, Double> rows) {
        var csv = new KeyedCsv("value");
        rows.forEach(csv::add);
        return csv.bytes();
    }

    private static byte[] replicationCsv(List<Comparison> comparisons) {
        var csv = new KeyedCsv("printed", "value", "status", "note");
        for (Comparison each : comparisons) {
            String value = each.value() == null ? "" : Numbers.exact(each.value());
            csv.add(
                    each.printed().key(),
                    each.printed().printed(),
                    value,
                    each.status().word(),
                    each.note());
        }
        return csv.bytes();
    }

    private static byte[] answersCsv(Results results) {
        var csv = new Csv();
        csv.row(List.of("dataset", "period", "question", "series", "answer", "evidence"));
        for (Answer each : results.answers()) {
            String evidence =
                    each.evidence().stream().map(key -> String.join(",", key)).collect(Collectors.joining(";"));
            csv.row(List.of(
                    each.ask().dataset().id(),
                    each.ask().period().id(),
                    each.question().key(),
                    each.series(),
                    each.verdict().key(),
                    evidence));
        }
        return csv.bytes();
    }
}
