package org.fracstudy.study.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.fracstudy.InputException;
import org.fracstudy.analysis.core.Sample.Named;
import org.fracstudy.input.DataFile;
import org.fracstudy.input.DataTable;
import org.fracstudy.input.KeyValues;
import org.fracstudy.study.config.Config;
import org.fracstudy.study.config.DatasetConfig;
import org.fracstudy.study.config.FileConfig;
import org.fracstudy.study.config.Mistakes;
import org.fracstudy.study.data.Dataset.Part;
import org.fracstudy.study.files.InputFile;
import org.fracstudy.study.files.InputFile.Kind;
import org.fracstudy.study.files.Inputs;
import org.fracstudy.study.files.Wildcards;

/** Finds and reads the files of a config's datasets. A pattern, or a file of many tickers, gives several datasets. */
public final class DatasetLoader {
    private final Config config;
    private final Inputs inputs;
    private final Mistakes mistakes;
    private final List<Dataset> datasets = new ArrayList<>();
    private final List<Absent> absent = new ArrayList<>();
    private final Map<String, List<Extract.Stored>> extracts = new HashMap<>();

    /** An optional dataset whose files were not found. */
    public record Absent(Named named, List<String> files, String source) {
        public String sentence() {
            return named.label() + " is left out, because " + String.join(" and ", files)
                    + (files.size() == 1 ? " was" : " were") + " not found."
                    + (source.isEmpty() ? "" : " Source: " + source + ".");
        }
    }

    public DatasetLoader(Config config, Inputs inputs, Mistakes mistakes) {
        this.config = config;
        this.inputs = inputs;
        this.mistakes = mistakes;
        config.study().datasets().forEach((id, dataset) -> {
            try {
                if (isWanted(id, dataset)) {
                    load(id, dataset);
                }
            } catch (InputException e) {
                mistakes.add(e);
            }
        });
        var seen = new HashSet<String>();
        for (Dataset dataset : datasets) {
            if (!seen.add(dataset.named().id())) {
                mistakes.add(
                        config.lineOf(dataset.config()),
                        "two datasets would be named '" + dataset.named().id() + "'. List each under its own name");
            }
        }
    }

    public List<Dataset> datasets() {
        return datasets;
    }

    public List<Absent> absent() {
        return absent;
    }

    /** A dataset that stands in for others is not wanted while one of those is there. */
    private boolean isWanted(String id, DatasetConfig dataset) {
        List<String> earlier = config.study().datasets().entrySet().stream()
                .takeWhile(each -> !each.getKey().equals(id))
                .filter(each -> each.getValue().optional())
                .map(Map.Entry::getKey)
                .toList();
        dataset.insteadOf().stream()
                .filter(other -> !earlier.contains(other))
                .forEach(other -> mistakes.add(
                        config.lineOf(other),
                        "'instead-of' names '" + other + "', which is no optional dataset listed before this one. "
                                + Mistakes.suggest(other, earlier)));
        return absent.stream().map(each -> each.named().id()).toList().containsAll(dataset.insteadOf());
    }

    private void load(String id, DatasetConfig dataset) {
        var named = new Named(id, Objects.requireNonNullElse(dataset.label(), id));
        Map<String, FileConfig> files = dataset.files().isEmpty() ? Map.of("", firstFound(dataset)) : dataset.files();
        List<String> missing = files.values().stream()
                .filter(file -> find(file).isEmpty())
                .map(DatasetLoader::request)
                .toList();
        if (!missing.isEmpty()) {
            noteAbsent(
                    named,
                    dataset,
                    Stream.concat(
                                    missing.stream(),
                                    dataset.otherwise().stream()
                                            .filter(each -> !dataset.optional())
                                            .map(DatasetLoader::request))
                            .toList());
            return;
        }
        var parts = new ArrayList<Part>();
        files.forEach((alias, file) -> parts.addAll(partsOf(id, alias, file, dataset)));
        if (!dataset.files().isEmpty() || dataset.join()) {
            datasets.add(new Dataset(named, id, dataset, parts));
            return;
        }
        for (Part part : parts) {
            String spelt =
                    part.title().name().isEmpty() ? part.alias() : part.title().name();
            Named own = part.alias().isEmpty()
                    ? named
                    : new Named(
                            part.alias(),
                            dataset.labels().getOrDefault(part.alias(), spelt),
                            part.title().measure());
            var alone = new Part("", part.key(), part.address(), part.file(), part.table(), part.title());
            datasets.add(new Dataset(own, id, dataset, List.of(alone)));
        }
    }

    /** If none is found, the dataset's own file is the one that is missed. */
    private FileConfig firstFound(DatasetConfig dataset) {
        if (dataset.otherwise().isEmpty()) {
            return dataset.single();
        }
        return Stream.concat(Stream.of(dataset.single()), dataset.otherwise().stream())
                .filter(file -> !find(file).isEmpty())
                .findFirst()
                .orElse(dataset.single());
    }

    private void noteAbsent(Named named, DatasetConfig dataset, List<String> missing) {
        String source = Objects.requireNonNullElse(dataset.source(), "").replaceFirst("\\.$", "");
        if (dataset.optional()) {
            absent.add(new Absent(
                    named, missing.stream().map(FilenameUtils::getName).toList(), source));
            return;
        }
        mistakes.add(
                config.lineOf(dataset),
                "cannot find " + String.join(" or ", missing) + " (looked in "
                        + inputs.searched(Kind.DATA, config.study().dataDirs()) + "). "
                        + (source.isEmpty() ? "" : "Source: " + source + ". ")
                        + (missing.stream().map(FilenameUtils::getPath).anyMatch(Wildcards::isPattern)
                                ? "A star works only in a file's own name. "
                                : "")
                        + "Put it there, or name its folder with --data-dir (DATA=dir with make)");
    }

    /** The tables of one request. Where there may be several, each has its file's or ticker's name in its alias. */
    private List<Part> partsOf(String entry, String alias, FileConfig wanted, DatasetConfig dataset) {
        var parts = new ArrayList<Part>();
        for (InputFile file : find(wanted)) {
            requireHash(wanted, file);
            if (!file.tables().isEmpty()) {
                parts.addAll(storedParts(entry, alias, file));
                continue;
            }
            DataFile data = inputs.parse(file, wanted.reading());
            BiConsumer<String, DataTable> add = (own, table) -> parts.add(new Part(
                    dotted(alias, own),
                    alias,
                    dotted(alias, own),
                    file,
                    new ReadTable(file, data, table, dataset.share()),
                    titleOf(own, data)));
            String stem = Wildcards.isPattern(request(wanted)) ? file.stem() : "";
            List<String> tickers = wanted.ticker().isEmpty() ? data.tickers() : wanted.ticker();
            if (tickers.isEmpty()) {
                add.accept(stem, data.table(null));
            }
            for (String ticker : tickers) {
                String own = tickers.size() > 1 || (dataset.join() && stem.isEmpty()) ? ticker : stem;
                add.accept(own, data.table(ticker));
            }
        }
        return parts;
    }

    private static Dataset.Title titleOf(String ticker, DataFile data) {
        String name = KeyValues.labelOf(ticker, data.keys());
        return new Dataset.Title(
                name.equals(ticker) ? "" : name,
                KeyValues.differInMeasure(data.tickers().size(), data.keys()));
    }

    private List<Part> storedParts(String entry, String key, InputFile file) {
        List<Part> parts = extracts.computeIfAbsent(file.origin(), origin -> Extract.read(file)).stream()
                .filter(stored -> stored.entry().equals(entry) && stored.key().equals(key))
                .map(stored -> new Part(stored.alias(), key, stored.alias(), file, stored.table(), stored.title()))
                .toList();
        if (parts.isEmpty()) {
            throw new InputException(
                    file.origin() + " holds what a study used of " + file.name() + ", and that study had no dataset '"
                            + dotted(entry, key) + "'. Name the folder of the original data with --data-dir.");
        }
        return parts;
    }

    private void requireHash(FileConfig wanted, InputFile file) {
        String pinned = wanted.sha256();
        if (pinned != null && !pinned.equalsIgnoreCase(file.sha256())) {
            mistakes.add(
                    config.lineOf(pinned),
                    file.origin() + " is not the pinned file: its SHA-256 is " + file.sha256()
                            + ". Restore the file, or change 'sha256'");
        }
    }

    private List<InputFile> find(FileConfig file) {
        return inputs.find(Kind.DATA, request(file), config.study().dataDirs());
    }

    private static String request(FileConfig file) {
        return Objects.requireNonNull(file.file());
    }

    private static String dotted(String first, String second) {
        return first.isEmpty() || second.isEmpty() ? first + second : first + "." + second;
    }
}
