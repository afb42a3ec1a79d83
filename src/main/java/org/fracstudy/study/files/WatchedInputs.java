package org.fracstudy.study.files;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.fracstudy.InputException;
import org.fracstudy.input.DataFile;
import org.fracstudy.input.ReadOptions;

/** Inputs that remember what was asked of them, found or not, and can tell when the answer would be another. */
public final class WatchedInputs implements Inputs {
    private final Inputs source;
    private final Map<Supplier<List<InputFile>>, List<String>> answers = new ConcurrentHashMap<>();

    public WatchedInputs(Inputs source) {
        this.source = source;
    }

    @Override
    public InputFile config() {
        return source.config();
    }

    @Override
    public List<InputFile> find(InputFile.Kind kind, String request, List<String> folders) {
        Supplier<List<InputFile>> search = () -> source.find(kind, request, folders);
        // If the search fails, the next that does not is a change.
        answers.put(search, List.of(""));
        List<InputFile> found = search.get();
        answers.put(search, contents(() -> found));
        return found;
    }

    @Override
    public String searched(InputFile.Kind kind, List<String> folders) {
        return source.searched(kind, folders);
    }

    @Override
    public DataFile parse(InputFile file, ReadOptions reading) {
        return source.parse(file, reading);
    }

    /** It compares contents, since a file's time may not move between two quick edits. */
    public boolean changed() {
        return answers.entrySet().stream()
                .anyMatch(each -> !contents(each.getKey()).equals(each.getValue()));
    }

    /** The names and hashes of some files, or one empty name if they cannot be read. */
    public static List<String> contents(Supplier<List<InputFile>> search) {
        try {
            return search.get().stream()
                    .map(file -> file.origin() + " " + file.sha256())
                    .toList();
        } catch (InputException e) {
            return List.of("");
        }
    }
}
