package org.fracstudy.study.starter;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.fracstudy.InputException;
import org.fracstudy.input.DataFile;
import org.fracstudy.input.ReadOptions;
import org.fracstudy.study.StudySize;
import org.fracstudy.study.files.DiskInputs;
import org.fracstudy.study.files.InputFile;
import org.fracstudy.study.files.Inputs;
import org.fracstudy.study.files.ParsedFiles;

/**
 * The study of some data files: what {@code init} prints, and what a run without a config uses.
 *
 * @param join whether the files, or the tickers of one, are one system
 * @param series columns or formulas, or none for all
 * @param reading how each file is read
 */
public record StarterConfig(List<Path> files, boolean join, List<String> series, ReadOptions reading) {
    private static final int MOST_NAMED = 4;

    /**
     * A config that names the files as given. A file that needs a key to be read only gives a warning, since the config
     * is where that key goes.
     */
    public String text(Consumer<String> warn) {
        var named = new LinkedHashMap<String, Path>();
        files.forEach(file -> named.put(file.toString().replace('\\', '/'), file));
        named.values().forEach(DataFile::bytes);
        return yaml(named, new ParsedFiles(), mistake -> warn.accept(String.valueOf(mistake.getMessage())))
                .text();
    }

    /** The same study, whose config has only the files' names, so that no output depends on where they lie. */
    public Inputs inputs(List<Path> dataDirs, Consumer<String> note) {
        var given = new LinkedHashMap<String, Path>();
        for (Path file : files.stream().distinct().toList()) {
            Path found = dataDirs.stream()
                    .map(folder -> folder.resolve(file))
                    .filter(Files::isRegularFile)
                    .findFirst()
                    .orElse(file);
            given.put(unique(String.valueOf(file.getFileName()), given.keySet()), found);
        }
        var parsed = new ParsedFiles();
        StarterYaml yaml = yaml(given, parsed, mistake -> {
            throw mistake;
        });
        yaml.notes().forEach(note);
        return new DiskInputs(
                InputFile.generatedConfig(yaml.text().getBytes(StandardCharsets.UTF_8)),
                Path.of(""),
                dataDirs,
                given,
                parsed);
    }

    /** A mistake in a run without a config, with the way to get one. */
    public InputException explain(InputException mistake) {
        var lines = new ArrayList<>(List.of(String.valueOf(mistake.getMessage())));
        if (files.stream().allMatch(Files::isRegularFile)) {
            lines.add("For a config that you can change: fracstudy init "
                    + files.stream().limit(MOST_NAMED).map(Path::toString).collect(Collectors.joining(" "))
                    + (join ? " --join" : "") + " > study.yaml");
        }
        return new InputException(lines);
    }

    private StarterYaml yaml(Map<String, Path> named, ParsedFiles parsed, Consumer<InputException> unreadable) {
        var ids = new HashSet<String>();
        var read = new ArrayList<StarterFile>();
        named.forEach((name, path) -> {
            String id = unique(FilenameUtils.getBaseName(name), ids);
            ids.add(id);
            try {
                InputFile file = DiskInputs.read(InputFile.Kind.DATA, name, name, path);
                read.add(StarterFile.of(name, id, parsed.parse(file, reading)));
            } catch (InputException e) {
                unreadable.accept(e);
                read.add(new StarterFile(name, id, Map.of(), "", List.of()));
            }
        });
        List<String> wanted =
                series.stream().flatMap(text -> items(text, read)).distinct().toList();
        boolean several = read.stream().mapToInt(file -> file.tables().size()).sum() > 1;
        var size = new StudySize();
        List<StarterDataset> datasets = join && several
                ? List.of(StarterDataset.joining(read, wanted, size))
                : read.stream()
                        .map(file -> StarterDataset.of(file, wanted, size))
                        .toList();
        return new StarterYaml(datasets, notes(datasets), reading);
    }

    /** Split at the commas outside brackets and quotes, unless the whole is a column. */
    private static Stream<String> items(String text, List<StarterFile> files) {
        if (files.get(0).headers().anyMatch(text::equals)) {
            return Stream.of(text);
        }
        var items = new ArrayList<String>();
        int depth = 0;
        int start = 0;
        boolean quoted = false;
        for (int i = 0; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : ',';
            quoted ^= c == '"';
            depth += quoted ? 0 : c == '(' ? 1 : c == ')' ? -1 : 0;
            if (c == ',' && (i == text.length() || (depth == 0 && !quoted))) {
                items.add(text.substring(start, i).strip());
                start = i + 1;
            }
        }
        return items.stream().filter(item -> !item.isEmpty());
    }

    /** Each sentence once, with the datasets that it is about unless it is about all. */
    private static List<String> notes(List<StarterDataset> datasets) {
        var about = new LinkedHashMap<String, Set<String>>();
        datasets.forEach(each -> each.notes()
                .forEach(note -> about.computeIfAbsent(note, key -> new LinkedHashSet<>())
                        .add(each.id())));
        return about.entrySet().stream()
                .map(each -> each.getValue().size() == datasets.size()
                        ? each.getKey()
                        : String.join(", ", each.getValue()) + ": " + each.getKey())
                .toList();
    }

    private static String unique(String name, Set<String> taken) {
        String extension = name.substring(FilenameUtils.removeExtension(name).length());
        String free = name;
        for (int copy = 2; taken.contains(free); copy++) {
            free = FilenameUtils.removeExtension(name) + "-" + copy + extension;
        }
        return free;
    }
}
