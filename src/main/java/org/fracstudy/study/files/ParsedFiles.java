package org.fracstudy.study.files;

import java.util.HashMap;
import java.util.Map;
import org.fracstudy.input.DataFile;
import org.fracstudy.input.ReadOptions;

/** The latest parse of each data file. Without a config, a file is read to choose the study and again to run it. */
public final class ParsedFiles {
    private final Map<String, Parsed> byOrigin = new HashMap<>();

    private record Parsed(String sha256, ReadOptions reading, DataFile data) {}

    public DataFile parse(InputFile file, ReadOptions reading) {
        Parsed known = byOrigin.get(file.origin());
        if (known == null || !known.sha256.equals(file.sha256()) || !known.reading.equals(reading)) {
            known = new Parsed(file.sha256(), reading, DataFile.read(file.origin(), file.bytes(), reading));
            byOrigin.put(file.origin(), known);
        }
        return known.data;
    }
}
