package org.fracstudy.study.files;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.fracstudy.input.DataFile;
import org.fracstudy.input.Limits;
import org.fracstudy.input.ReadOptions;
import org.fracstudy.work.Cache;

/** Parses a data file once, though several datasets may name it and a run without a config looks at it first. */
public final class ParsedFiles {
    private final Cache<Request, DataFile> parsed = new Cache<>();

    private final Set<String> counted = ConcurrentHashMap.newKeySet();
    private final AtomicLong bytes = new AtomicLong();

    private record Request(String origin, String sha256, ReadOptions reading) {}

    public DataFile parse(InputFile file, ReadOptions reading) {
        return parsed.get(new Request(file.origin(), file.sha256(), reading), () -> {
            if (counted.add(file.sha256())) {
                Limits.requireInAll(file.origin(), bytes.addAndGet(file.bytes().length));
            }
            return DataFile.read(file.origin(), file.bytes(), reading);
        });
    }
}
