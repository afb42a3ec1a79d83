package org.fracstudy.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.fracstudy.EstimationException;
import org.fracstudy.InputException;
import org.fracstudy.analysis.core.DummyOptions;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.question.Ask;
import org.fracstudy.question.Question;
import org.fracstudy.study.config.ClaimConfig;
import org.fracstudy.study.config.Config;
import org.fracstudy.study.config.Mistakes;
import org.fracstudy.study.config.PublicConfig;
import org.fracstudy.study.config.PublishedConfig;
import org.fracstudy.study.config.ReportOptions;
import org.fracstudy.study.config.StudyConfig;
import org.fracstudy.study.data.Dataset;
import org.fracstudy.study.data.DatasetLoader;
import org.fracstudy.study.data.DatasetLoader.Absent;
import org.fracstudy.study.data.PreparedDataset;
import org.fracstudy.study.data.PreparedSample;
import org.fracstudy.study.data.Sampler;
import org.fracstudy.study.data.UnusedSeries;
import org.fracstudy.study.files.InputFile;
import org.fracstudy.study.files.InputFile.Kind;
import org.fracstudy.study.files.InputLog;
import org.fracstudy.study.files.Inputs;
import org.fracstudy.study.files.MarkdownImages;
import org.fracstudy.study.files.RenamedInputs;
import org.fracstudy.study.files.Resources;
import org.fracstudy.study.files.Wildcards;

/**
 * A study that is read and checked, and ready to run.
 *
 * @param unused the datasets on which nothing runs
 */
public record Study(
        Config config,
        List<InputFile> inputs,
        List<PreparedDataset> datasets,
        List<Dataset> unused,
        List<Absent> absent,
        List<Task<?>> tasks,
        List<Ask> asks,
        List<PrintedNumber> printed,
        List<String> sections) {

    private static final List<String> BESIDE_CONFIG = List.of(".");

    /** The chapters of the high-low study, which a config must ask for. */
    private static final List<String> HIGH_LOW = Stream.of(
                    "summary",
                    "introduction",
                    "plots",
                    "unit-roots",
                    "memory",
                    "rank",
                    "model",
                    "survives",
                    "conclusion",
                    "supplement",
                    "procedures")
            .map(name -> "high-low/" + name)
            .toList();

    /** Reads the config and every file that it names. All mistakes found are thrown together, as an InputException. */
    public static Study load(Inputs source) {
        var inputs = new InputLog(source);
        StudyConfig config =
                Config.read(source.config(), Mistakes.in(source.config())).study();
        Map<String, String> shortPaths =
                config.copies() == StudyConfig.Copies.ORIGINALS ? Map.of() : PublicConfig.shortPaths(source.config());
        if (shortPaths.isEmpty()) {
            return read(inputs);
        }
        // What runs is the config that the output folder will hold. Mistakes are told in the user's own paths.
        var typed = new HashMap<String, String>();
        shortPaths.forEach((path, name) -> typed.put(name, path));
        try {
            return read(new InputLog(new RenamedInputs(inputs, PublicConfig.of(source.config(), shortPaths), typed)));
        } catch (InputException e) {
            read(inputs);
            throw e;
        }
    }

    private static Study read(InputLog inputs) {
        var mistakes = Mistakes.in(inputs.config());
        Config config = Config.read(inputs.config(), mistakes);
        Sampler.checkFormulas(config, mistakes);
        var loader = new DatasetLoader(config, inputs, mistakes);
        var plan = new Planner(config, loader, mistakes);
        var printed = new ArrayList<PrintedNumber>();
        PublishedConfig published = config.study().published();
        if (published != null) {
            require(Kind.PUBLISHED, published.file(), config, inputs, mistakes)
                    .forEach(file -> printed.addAll(PrintedNumber.read(file, mistakes)));
        }
        ReportOptions report = config.study().report();
        if (report.templates() != null) {
            require(Kind.TEMPLATE, report.templates(), config, inputs, mistakes);
        }
        report.fonts().forEach(font -> require(Kind.FONT, font, config, inputs, mistakes));
        report.bibliography().forEach(file -> require(Kind.BIBLIOGRAPHY, file, config, inputs, mistakes));
        Objects.requireNonNullElse(report.sections(), List.<String>of()).stream()
                .filter(ReportOptions::isMarkdown)
                .flatMap(file -> require(Kind.MARKDOWN, file, config, inputs, mistakes).stream())
                .flatMap(file -> MarkdownImages.requests(file).stream())
                // One that is absent is reported with its line, when the Markdown is read.
                .forEach(image -> inputs.find(Kind.IMAGE, image, BESIDE_CONFIG));
        if (report.appendix() != null && report.appendix().appendTo() != null) {
            require(Kind.PAPER, report.appendix().appendTo(), config, inputs, mistakes);
        }
        checkClaims(config, mistakes);
        List<String> sections = sections(config, inputs.files(), mistakes);
        mistakes.throwIfAny();
        return new Study(
                config,
                inputs.files(),
                plan.datasets(),
                plan.unused(),
                loader.absent(),
                plan.tasks(),
                plan.asks(),
                printed,
                sections);
    }

    private static void checkClaims(Config config, Mistakes mistakes) {
        List<String> analyses = config.entries().stream()
                .map(entry -> entry.analysis().name())
                .distinct()
                .toList();
        for (ClaimConfig claim : config.study().claims()) {
            Question question = claim.question();
            if (question != null && config.questions().stream().noneMatch(asked -> asked.question() == question)) {
                mistakes.add(
                        config.lineOf(claim),
                        "this claim rests on '" + question.key()
                                + "', which the study does not ask. Add it to 'questions'");
            }
            claim.rows().analysis().stream()
                    .filter(name -> analyses.stream().noneMatch(each -> Wildcards.matches(name, each)))
                    .forEach(name -> mistakes.add(
                            config.lineOf(claim),
                            "this claim rests on '" + name + "', which 'analyses' does not list. "
                                    + Mistakes.suggest(name, analyses)));
        }
    }

    /** The sections of the report, in order. */
    private static List<String> sections(Config config, List<InputFile> inputs, Mistakes mistakes) {
        var known = new ArrayList<>(List.of("summary", "contents", "data"));
        if (!config.study().report().described().isEmpty()) {
            known.add("tables");
        }
        config.entries().stream()
                .map(entry -> entry.analysis().name())
                .distinct()
                .forEach(known::add);
        known.addAll(List.of("replication", "conclusion", "references", "provenance"));
        ReportOptions options = config.study().report();
        var movable = new ArrayList<>(known.subList(known.indexOf("data") + 1, known.indexOf("conclusion")));
        config.entries()
                .forEach(entry -> movable.add(
                        entry.analysis().name() + " " + entry.common().name()));
        options.supplement().stream()
                .filter(name -> !movable.contains(name))
                .forEach(name -> mistakes.add(
                        config.lineOf(name),
                        "'supplement' names '" + name + "', which is none of this study's analyses. "
                                + Mistakes.suggest(name, movable)));
        List<String> chosen = options.sections();
        if (chosen == null) {
            return options.appendix() == null ? known : known.subList(known.indexOf("data"), known.size());
        }
        inputs.stream()
                .filter(file -> file.kind() == Kind.TEMPLATE && file.name().endsWith(".ftl"))
                .forEach(file -> known.add(file.stem()));
        known.addAll(HIGH_LOW);
        chosen.stream()
                .filter(name -> !known.contains(name) && !ReportOptions.isMarkdown(name))
                .forEach(name -> mistakes.add(
                        config.lineOf(name), "there is no section '" + name + "'. " + Mistakes.suggest(name, known)));
        return chosen.stream().distinct().toList();
    }

    private static List<InputFile> require(Kind kind, String request, Config config, Inputs inputs, Mistakes mistakes) {
        List<InputFile> files = inputs.find(kind, request, BESIDE_CONFIG);
        if (files.isEmpty()) {
            mistakes.add(
                    config.lineOf(request),
                    "cannot find " + (kind == Kind.TEMPLATE ? "any .ftl or .css file in " : "") + request
                            + " (looked in " + inputs.searched(kind, BESIDE_CONFIG)
                            + "). Give its path from the config's folder");
        }
        return files;
    }

    public List<InputFile> inputs(Kind kind) {
        return inputs.stream().filter(file -> file.kind() == kind).toList();
    }

    /** The datasets with `share: false`. */
    public List<Dataset> unshared() {
        return Stream.concat(datasets.stream().map(PreparedDataset::dataset), unused.stream())
                .filter(dataset -> !dataset.config().share())
                .toList();
    }

    public List<PreparedSample> samples() {
        return datasets.stream().flatMap(dataset -> dataset.samples().stream()).toList();
    }

    /** What the user should know about the data, a sentence or two each. */
    public List<String> warnings() {
        var warnings = new ArrayList<String>();
        absent.forEach(each -> warnings.add(each.sentence()));
        for (PreparedDataset dataset : datasets) {
            String label = dataset.dataset().named().label();
            Stream.concat(dataset.dropped().stream(), dataset.warnings().stream())
                    .forEach(sentence -> warnings.add(label + ": " + sentence));
            dataset.samples().stream()
                    .filter(prepared -> prepared.withheld() != null)
                    .forEach(prepared -> warnings.add(
                            prepared.sample().label() + " gets no estimates: " + prepared.withheld() + "."));
        }
        return warnings;
    }

    /** What reading assumed that bears on the results. */
    public List<String> assumptions() {
        return Dataset.assumptions(
                datasets.stream().map(PreparedDataset::dataset).toList());
    }

    /** What is no mistake in the config, but was probably not meant. */
    public List<String> advice() {
        var advice = new LinkedHashSet<>(UnusedSeries.warnings(config, datasets));
        for (Task<?> task : tasks) {
            Sample sample = task.prepared().sample();
            try {
                Config.parts(task.inSample())
                        .filter(DummyOptions.class::isInstance)
                        .forEach(part -> ((DummyOptions) part).columns(sample));
            } catch (EstimationException e) {
                advice.add(sample.label() + " will get no '"
                        + task.entry().analysis().name() + "', because " + e.getMessage() + ".");
            }
        }
        inputs(Kind.TEMPLATE).stream()
                .filter(this::isUnused)
                .forEach(file -> advice.add(file.origin() + " replaces no built-in template, and nothing uses it. "
                        + "Check its name, or list it under 'sections'."));
        return List.copyOf(advice);
    }

    public boolean isUnused(InputFile template) {
        String stem = FilenameUtils.getBaseName(template.name());
        return Resources.bytes("/org/fracstudy/templates/" + template.name()).isEmpty()
                && !sections.contains(template.stem())
                && inputs(Kind.TEMPLATE).stream()
                        .noneMatch(other -> !other.name().equals(template.name())
                                && other.text().contains(stem));
    }
}
