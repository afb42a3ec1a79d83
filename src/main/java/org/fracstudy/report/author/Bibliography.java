package org.fracstudy.report.author;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fracstudy.InputException;
import org.fracstudy.analysis.Analyses;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.report.prose.Templates;
import org.fracstudy.report.render.PaperDetails;
import org.fracstudy.report.render.table.PrintedTable;
import org.fracstudy.report.render.text.Escape;
import org.fracstudy.study.Slugs;
import org.fracstudy.study.Study;
import org.fracstudy.study.config.Mistakes;
import org.fracstudy.study.config.StudyConfig;
import org.fracstudy.study.files.InputFile;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** The works that a report can cite: the author's, and those of the templates. */
public final class Bibliography {

    private static final Pattern LISTED = Pattern.compile("<li id=\"source-([^\"]+)\"");

    private static final Pattern COMMAND = Pattern.compile("\\\\[a-zA-Z]+");

    /** What both LaTeX and Pandoc take. */
    private static final Pattern PORTABLE_KEY = Pattern.compile("\\w++(?:[:./+-]\\w++)*+");

    private final Templates templates;
    private final Map<String, BibtexEntry> entries = new LinkedHashMap<>();
    private final Map<String, CitedWork> cited = new LinkedHashMap<>();
    private final Map<String, String> files = new HashMap<>();
    private final Mistakes all;
    private final Slugs ids = new Slugs();
    private @Nullable Map<String, CitedWork> builtIn;

    Bibliography(Study study, Templates templates, Mistakes all) {
        this.templates = templates;
        this.all = all;
        for (InputFile file : study.inputs(InputFile.Kind.BIBLIOGRAPHY)) {
            var mistakes = new Mistakes(file.origin());
            for (BibtexEntry entry : BibtexFile.read(file.text(), mistakes)) {
                BibtexEntry earlier = entries.putIfAbsent(entry.key(), entry);
                files.putIfAbsent(entry.key(), file.origin());
                if (earlier != null && !earlier.fields().equals(entry.fields())) {
                    mistakes.add(
                            entry.line(),
                            "the key '" + entry.key() + "' is taken by another entry, in " + files.get(entry.key())
                                    + ", line " + earlier.line() + ". Rename one");
                }
            }
            all.addAll(mistakes);
        }
    }

    /**
     * The work of a key, which then enters the references. An author's entry for a work that the templates know stands
     * for that.
     */
    Optional<CitedWork> cite(String key) {
        BibtexEntry entry = entries.get(key);
        return Optional.ofNullable(cited.computeIfAbsent(key, unused -> {
            if (entry == null) {
                return builtIn().get(key);
            }
            CitedWork own = published(entry, entries).work(ids.unique("own " + key));
            COMMAND.matcher(String.join(" ", own.fields().values()))
                    .results()
                    .findFirst()
                    .ifPresent(command -> all.add(new InputException(
                            files.get(key) + ", line " + entry.line() + ": the entry '" + key + "' has "
                                    + command.group() + ", which is not known. Write out what it stands for.")));
            return builtIn().values().stream()
                    .filter(work -> work.identity().equals(own.identity()))
                    .findFirst()
                    .map(work -> new CitedWork(work.id(), work.fields(), own.bibtex()))
                    .orElse(own);
        }));
    }

    /** With what it inherits from its crossref, and without what is private. */
    static BibtexEntry published(BibtexEntry entry, Map<String, BibtexEntry> entries) {
        BibtexEntry parent = entries.get(entry.fields().getOrDefault("crossref", ""));
        if (parent == null) {
            return entry.published();
        }
        var fields = new LinkedHashMap<>(entry.fields());
        fields.putIfAbsent("booktitle", parent.fields().getOrDefault("title", ""));
        parent.fields().forEach(fields::putIfAbsent);
        return new BibtexEntry(entry.type(), entry.key(), fields, entry.line()).published();
    }

    Collection<String> keys() {
        return Stream.concat(entries.keySet().stream(), builtIn().keySet().stream())
                .toList();
    }

    /**
     * Tells apart the author's cited works that would be cited alike: those of namesakes by an initial, and the others by a
     * letter. A work of the templates stays as it is.
     */
    void tellApart() {
        Map<String, List<CitedWork>> alike = Stream.concat(
                        cited.values().stream(), cited.isEmpty() ? Stream.empty() : builtIn().values().stream())
                .collect(Collectors.toMap(CitedWork::id, work -> work, (first, same) -> first, LinkedHashMap::new))
                .values()
                .stream()
                .sorted(Comparator.comparing((CitedWork work) -> work.field("names"))
                        .thenComparing(CitedWork::identity))
                .collect(Collectors.groupingBy(work -> work.field("authors") + work.field("year")));
        cited.replaceAll((key, work) -> {
            if (builtIn().containsKey(work.id())) {
                return work;
            }
            List<CitedWork> rivals = Objects.requireNonNull(alike.get(work.field("authors") + work.field("year")));
            List<CitedWork> own = rivals.stream()
                    .filter(other -> other.initial().equals(work.initial()))
                    .toList();
            List<CitedWork> lettered = own.stream()
                    .filter(other -> !builtIn().containsKey(other.id()))
                    .toList();
            CitedWork told = own.size() > 1 ? work.lettered(PrintedTable.letter(lettered.indexOf(work))) : work;
            return own.size() < rivals.size() ? told.withInitial() : told;
        });
    }

    /** The fields of the works that the author cites, by their ids. */
    public Map<String, Map<String, String>> cited() {
        return cited.values().stream()
                .collect(
                        Collectors.toMap(CitedWork::id, CitedWork::fields, (first, same) -> first, LinkedHashMap::new));
    }

    /** With a .bib file of the works in a report's list of references. */
    public PaperDetails details(String body, Study study) {
        StudyConfig config = study.config().study();
        List<String> typed = config.references();
        List<String> analyses = study.config().entries().stream()
                .map(entry -> entry.analysis().name())
                .distinct()
                .toList();
        var works = new HashMap<>(builtIn != null ? builtIn : ofTemplates(analyses));
        cited.values().forEach(work -> works.put(work.id(), work));
        var keyed = new HashMap<String, PaperDetails.Work>();
        var listed = new ArrayList<String>();
        LISTED.matcher(body)
                .results()
                .map(match -> works.get(match.group(1)))
                .filter(Objects::nonNull)
                .forEach(work -> {
                    String source = work.bibtex();
                    String own = source.substring(source.indexOf('{') + 1, source.indexOf(",\n"));
                    String key = PORTABLE_KEY.matcher(own).matches() && !works.containsKey(own) ? own : work.id();
                    keyed.put(work.id(), new PaperDetails.Work(key, work.field("authors"), work.field("year")));
                    listed.add(PortableBibtex.of(source, key, work.field("year")));
                });
        Stream<String> plain = IntStream.range(0, typed.size())
                .mapToObj(i -> new BibtexEntry(
                                "misc", "reference-" + (i + 1), Map.of("note", Escape.latex(typed.get(i))), 0)
                        .source());
        return new PaperDetails(
                config.byline(),
                config.keywords(),
                keyed,
                Stream.concat(listed.stream(), plain)
                        .collect(Collectors.joining("\n", "% The works that the report cites.\n", "")));
    }

    private Map<String, CitedWork> builtIn() {
        if (builtIn == null) {
            builtIn = ofTemplates(Analyses.ALL.stream().map(Analysis::name).toList());
        }
        return builtIn;
    }

    private Map<String, CitedWork> ofTemplates(List<String> analyses) {
        var works = new LinkedHashMap<String, CitedWork>();
        for (Element list : Jsoup.parse(templates.process("source-list.ftl", Map.of("names", analyses)))
                .select("dl")) {
            var fields = new LinkedHashMap<String, String>();
            list.select("dd").forEach(field -> fields.put(field.attr("title"), field.text()));
            works.put(
                    list.id(),
                    new CitedWork(list.id(), fields, entryOf(list.id(), fields).source()));
        }
        return works;
    }

    /** The templates list names as "Dickey, D. A., W. A. Fuller and ...", and pages as "74, 427–431". */
    private static BibtexEntry entryOf(String key, Map<String, String> work) {
        var fields = new LinkedHashMap<String, String>();
        fields.put(
                "author",
                Escape.latex(work.getOrDefault("names", "")).replaceAll("(?<=^[^,]{1,200},.{1,2000}), ", " and "));
        fields.put("title", "{" + Escape.latex(work.getOrDefault("title", "")) + "}");
        fields.put("year", work.getOrDefault("year", ""));
        fields.put("journal", Escape.latex(work.getOrDefault("venue", "")));
        fields.put("publisher", Escape.latex(work.getOrDefault("publisher", "")));
        String[] pages = work.getOrDefault("pages", "").split(", ", 2);
        fields.put("volume", pages[0]);
        fields.put("pages", pages.length > 1 ? pages[1].replace("–", "--") : "");
        fields.values().removeIf(String::isEmpty);
        return new BibtexEntry(fields.containsKey("journal") ? "article" : "book", key, fields, 0);
    }
}
