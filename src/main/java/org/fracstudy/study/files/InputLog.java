package org.fracstudy.study.files;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fracstudy.input.DataFile;
import org.fracstudy.input.ReadOptions;
import org.fracstudy.study.files.InputFile.Kind;

/** Reads each file once, and remembers all that were read. */
public final class InputLog implements Inputs {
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
        return found.computeIfAbsent(List.of(kind, request), key -> source.find(kind, request, folders));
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
