package org.fracstudy.study.files;

import java.util.HashMap;
import java.util.Map;
import org.fracstudy.input.DataFile;
import org.fracstudy.input.ReadOptions;

/** Parses a data file once, though several datasets may name it and a run without a config looks at it first. */
public final class ParsedFiles {
    private final Map<Request, DataFile> parsed = new HashMap<>();

    private record Request(String origin, String sha256, ReadOptions reading) {}

    public DataFile parse(InputFile file, ReadOptions reading) {
        return parsed.computeIfAbsent(
                new Request(file.origin(), file.sha256(), reading),
                request -> DataFile.read(file.origin(), file.bytes(), reading));
    }
}
