package org.fracstudy.study.files;

import java.util.List;
import java.util.Map;
import org.fracstudy.input.DataFile;
import org.fracstudy.input.ReadOptions;

/**
 * The same files under a config that has other names for some.
 *
 * @param typed what the user's own config has for each such name
 */
public record RenamedInputs(Inputs source, InputFile config, Map<String, String> typed) implements Inputs {
    @Override
    public List<InputFile> find(InputFile.Kind kind, String request, List<String> folders) {
        return source
                .find(
                        kind,
                        asTyped(request),
                        folders.stream().map(this::asTyped).toList())
                .stream()
                .map(file -> file.askedAs(request))
                .toList();
    }

    private String asTyped(String name) {
        return typed.getOrDefault(name, name);
    }

    @Override
    public String searched(InputFile.Kind kind, List<String> folders) {
        return source.searched(kind, folders);
    }

    @Override
    public DataFile parse(InputFile file, ReadOptions reading) {
        return source.parse(file, reading);
    }
}
