package org.fracstudy.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.fracstudy.InputException;
import org.fracstudy.analysis.core.Findings;
import org.fracstudy.analysis.core.ProgramError;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.Spec;
import org.fracstudy.analysis.describe.PlotAnalysis;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Figure;
import org.fracstudy.analysis.exhibit.Table;
import org.fracstudy.analysis.exhibit.TableBuilder;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.report.answers.AnswerExhibits;
import org.fracstudy.report.answers.AnswerVariables;
import org.fracstudy.report.answers.ClaimVariables;
import org.fracstudy.report.author.AuthorText;
import org.fracstudy.report.folder.Manifest;
import org.fracstudy.report.prose.TemplateVariables;
import org.fracstudy.report.prose.Templates;
import org.fracstudy.report.render.FontFile;
import org.fracstudy.report.render.Format;
import org.fracstudy.report.render.Manuscript;
import org.fracstudy.report.render.PaperDetails;
import org.fracstudy.report.render.TypesetReport;
import org.fracstudy.report.render.Typesetter;
import org.fracstudy.report.render.math.Formulas;
import org.fracstudy.report.render.pdf.UserPaper;
import org.fracstudy.report.render.table.CsvTable;
import org.fracstudy.report.tables.DescribedExhibits;
import org.fracstudy.study.Results;
import org.fracstudy.study.Study;
import org.fracstudy.study.StudySize;
import org.fracstudy.study.config.Author;
import org.fracstudy.study.config.ReportOptions;
import org.fracstudy.study.config.StudyConfig;
import org.fracstudy.study.data.PreparedSample;
import org.fracstudy.study.files.InputFile.Kind;
import org.fracstudy.study.replication.ClaimSubjects;
import org.fracstudy.study.replication.Comparison;
import org.fracstudy.work.Steps;

/** The report of one study: its sections, its templates, and their typesetting. */
public final class Report {
    private final Study study;
    private final Templates templates;

    /** A typeset report, with the config entry behind each exhibit. */
    record Rendered(
            TypesetReport typeset, List<Manifest.Shown> shown, List<Exhibit> made, List<Manifest.Quoted> quotes) {}

    /** An exhibit, its section, and the part of the config that makes it. */
    private record Made(Exhibit exhibit, String section, String origin) {}

    private Report(Study study) {
        this.study = study;
        templates = new Templates(
                study.inputs(Kind.TEMPLATE),
                study.sections().stream().filter(ReportOptions::isMarkdown).toList());
    }

    /** Checks the user's claims, templates, fonts and paper, before anything is estimated. With {@code settle}, doubts about a table are settled by estimates. */
    public static Report check(Study study, boolean settle) {
        StudySize.requireRoomForReport(study);
        var report = new Report(study);
        ClaimSubjects.check(study);
        DescribedExhibits.check(study, Typesetter.formulas(), settle);
        report.templates.check();
        AuthorText.check(study, report.templates, Typesetter.formulas());
        if (!study.inputs(Kind.FONT).isEmpty() || !study.inputs(Kind.PAPER).isEmpty()) {
            // Only the typesetter can tell whether a font or a paper is usable.
            Typesetter.typeset(report.manuscript("", Map.of(), PaperDetails.NONE), Set.of(Format.PDF));
        }
        return report;
    }

    /** An entry whose exhibits have a programming error is passed to {@code errors}, and the rest is typeset. */
    Rendered render(
            Results results, List<Comparison> comparisons, Set<Format> formats, BiConsumer<String, Throwable> errors) {
        var replication = new ReplicationSection(study, comparisons);
        var owned = new HashMap<String, List<String>>();
        var made = new ArrayList<Made>();
        AnswerExhibits.exhibits(results.groupAnswers(), results.answerGroups())
                .forEach(exhibit -> made.add(new Made(exhibit, "answers", "questions")));
        DataSection.exhibits(study).forEach(exhibit -> made.add(new Made(exhibit, "data", "datasets")));
        var described = Steps.meanwhile(() -> DescribedExhibits.of(results, Typesetter.formulas()));
        for (int i = 0; i < results.findings().size(); i++) {
            Findings<?> findings = results.findings().get(i);
            String analysis = findings.analysis().name();
            String origin = analysis + ", line "
                    + study.config().entries().get(i).written().line();
            List<Exhibit> exhibits = CoarsePlots.of(exhibits(withEstimates(findings), origin, errors), findings, study);
            owned.put(
                    findings.id(),
                    worthPlacing(exhibits).stream().map(Exhibit::id).toList());
            exhibits.forEach(exhibit -> made.add(new Made(exhibit, analysis, origin)));
        }
        for (Exhibit exhibit : described.get()) {
            made.add(new Made(
                    exhibit, DescribedExhibits.SECTION, exhibit instanceof Table ? "report.tables" : "report.figures"));
        }
        replication.exhibits().forEach(exhibit -> made.add(new Made(exhibit, "replication", "published")));
        Map<String, List<Exhibit>> bySection = bySection(made);
        var written = AuthorText.of(results, templates, Typesetter.formulas(), bySection);
        var offered = new LinkedHashMap<>(bySection);
        offered.replaceAll((section, own) -> section.equals(DescribedExhibits.SECTION)
                ? DescribedExhibits.worthPlacing(study, own)
                : worthPlacing(own));
        Map<String, Object> variables = TemplateVariables.of(
                results,
                study.sections().stream().map(Templates::sectionName).toList(),
                offered,
                owned,
                replication.model());
        variables.putAll(AnswerVariables.of(results));
        variables.put(
                "claims",
                ClaimVariables.of(results, made.stream().map(Made::exhibit).toList(), owned));
        variables.putAll(Map.of(
                "written_sections",
                written.sections(),
                "written_abstract",
                written.abstractHtml(),
                "written_sources",
                written.bibliography().cited()));
        if (!written.abstractHtml().isEmpty()) {
            variables.put("abstract", written.abstractText());
        }
        String body = templates.process("report.ftl", variables) + written.wordings();
        PaperDetails details = formats.contains(Format.TEX) || formats.contains(Format.MD)
                ? written.bibliography().details(body, study)
                : PaperDetails.NONE;
        TypesetReport typeset;
        try {
            typeset = Typesetter.typeset(manuscript(body, written.exhibits(), details), formats);
        } catch (InputException e) {
            throw templates.locate(e);
        }
        var shown = new ArrayList<Manifest.Shown>();
        typeset.numbers().forEach((id, number) -> {
            Exhibit exhibit = written.exhibits().get(id);
            if (exhibit != null) {
                made.stream()
                        .filter(each -> each.exhibit.id().equals(id))
                        .map(Made::origin)
                        .findFirst()
                        .or(() -> Optional.of("the author's text").filter(unused -> exhibit instanceof Table))
                        .ifPresent(origin -> shown.add(
                                new Manifest.Shown(id, number, exhibit.caption().toString(), origin)));
            }
        });
        return new Rendered(typeset, shown, made.stream().map(Made::exhibit).toList(), written.quotes());
    }

    /** Templates are not offered a figure of one number, though an author may still place it. */
    private static List<Exhibit> worthPlacing(List<Exhibit> exhibits) {
        return exhibits.stream()
                .filter(each -> !(each instanceof Figure figure && figure.showsOneNumber()))
                .toList();
    }

    private Map<String, List<Exhibit>> bySection(List<Made> made) {
        var bySection = new LinkedHashMap<String, List<Exhibit>>();
        var ids = new HashSet<String>();
        for (Made each : made) {
            if (!ids.add(each.exhibit.id())) {
                throw new InputException(study.inputs(Kind.CONFIG).get(0).origin() + ", " + each.origin
                        + ": two tables or figures would be called " + each.exhibit.id()
                        + ". Rename one.");
            }
            bySection.computeIfAbsent(each.section, key -> new ArrayList<>()).add(each.exhibit);
        }
        return bySection;
    }

    /** The CSV files of the tables that the config describes, for a run that renders nothing. */
    static Map<String, byte[]> describedTables(Results results) {
        var files = new HashMap<String, byte[]>();
        if (!results.study().config().study().report().tables().isEmpty()) {
            Formulas formulas = Typesetter.formulas();
            for (Exhibit exhibit : DescribedExhibits.of(results, formulas)) {
                if (exhibit instanceof Table table) {
                    files.put("tables/" + table.id() + ".csv", CsvTable.write(table, formulas));
                }
            }
        }
        return files;
    }

    /** The first page and the table of samples say which samples were withheld, so other tables need not. A plot shows
     * why.
     */
    private Findings<?> withEstimates(Findings<?> findings) {
        Set<Sample> withheld = study.samples().stream()
                .filter(each -> each.withheld() != null)
                .map(PreparedSample::sample)
                .collect(Collectors.toSet());
        Findings<?> others = findings.where(run -> !withheld.contains(run.sample()));
        return others.runs().isEmpty() || findings.analysis() instanceof PlotAnalysis ? findings : others;
    }

    private static List<Exhibit> exhibits(Findings<?> findings, String origin, BiConsumer<String, Throwable> errors) {
        try {
            return findings.exhibits();
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            errors.accept("the tables and figures of " + origin, e);
            // It takes the main table's place, so the prose still has something to refer to.
            var table =
                    new TableBuilder(findings.id(), findings.titled(Text.plain("Tables and figures that are missing")));
            table.row(Text.EMPTY)
                    .stub("Analysis", findings.analysis().name())
                    .fail(new ProgramError("", Spec.NONE, e).reason());
            return List.of(table.note("report.missing-exhibits").build());
        }
    }

    private Manuscript manuscript(String body, Map<String, Exhibit> exhibits, PaperDetails details) {
        StudyConfig config = study.config().study();
        return new Manuscript(
                config.title(),
                config.byline().stream().map(Author::name).toList(),
                config.date(),
                body,
                exhibits,
                config.report(),
                templates::text,
                study.inputs(Kind.FONT).stream()
                        .map(file -> new FontFile(file.name(), file.bytes()))
                        .toList(),
                study.inputs(Kind.PAPER).stream()
                        .map(UserPaper::withoutTraces)
                        .findFirst()
                        .orElse(null),
                study.unshared().isEmpty(),
                details);
    }
}
