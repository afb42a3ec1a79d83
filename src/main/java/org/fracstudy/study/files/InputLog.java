package org.fracstudy.study.files;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fracstudy.InputException;
import org.fracstudy.input.DataFile;
import org.fracstudy.input.ReadOptions;
import org.fracstudy.study.files.InputFile.Kind;

/** Reads each file once, and remembers all that were read. */
public final class InputLog implements Inputs {
    private record Limit(int mebibytes, String what, String cure) {}

    private static final Map<Kind, Limit> LIMITS = Map.of(
            Kind.MARKDOWN,
            new Limit(1, "Markdown", "Shorten the text, or write two reports"),
            Kind.BIBLIOGRAPHY,
            new Limit(20, "BibTeX", "Export fewer works, or export them without abstracts"),
            Kind.TEMPLATE,
            new Limit(2, "templates", "Keep only those that you changed in their folder"),
            Kind.PUBLISHED,
            new Limit(4, "printed numbers", "List fewer"),
            Kind.FONT,
            new Limit(48, "fonts", "Name only those that the text needs"),
            Kind.IMAGE,
            new Limit(48, "images", "Save them with fewer pixels"),
            Kind.PAPER,
            new Limit(48, "paper", "Export it with smaller images"));

    private final Map<Kind, Long> sizes = new EnumMap<>(Kind.class);
    private final Inputs source;
    private final Map<List<Object>, List<InputFile>> found = new LinkedHashMap<>();

    public InputLog(Inputs source) {
        this.source = source;
    }

    @Override
    public InputFile config() {
        return source.config();
    }

    @Override
    public List<InputFile> find(Kind kind, String request, List<String> folders) {
        return found.computeIfAbsent(List.of(kind, request), key -> withinLimit(source.find(kind, request, folders)));
    }

    /** The readers of data and of the config have limits of their own. */
    private List<InputFile> withinLimit(List<InputFile> files) {
        for (InputFile file : files) {
            Limit limit = LIMITS.get(file.kind());
            long bytes = sizes.merge(file.kind(), (long) file.bytes().length, Long::sum);
            if (limit != null && bytes > (long) limit.mebibytes << 20) {
                throw new InputException(file.origin() + " takes the study's " + limit.what + " over the limit of "
                        + limit.mebibytes + " MiB in all. " + limit.cure + ".");
            }
        }
        return files;
    }

    @Override
    public String searched(Kind kind, List<String> folders) {
        return source.searched(kind, folders);
    }

    @Override
    public DataFile parse(InputFile file, ReadOptions reading) {
        return source.parse(file, reading);
    }

    /** The config, then every file read, in the order first asked for. */
    public List<InputFile> files() {
        var files = new ArrayList<>(List.of(config()));
        found.values().forEach(files::addAll);
        return files;
    }
}
