package org.fracstudy.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fracstudy.input.ReadOptions;
import org.fracstudy.study.starter.StarterConfig;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that shape the study of data files without a config. */
final class StarterOptions {
    @Option(names = "--join", description = "Makes the files, or the tickers of one file, one system.")
    private boolean join;

    @Option(
            names = "--series",
            paramLabel = "LIST",
            description = "The columns or formulas to study, with commas, such as 'cpi,growth=diff(log(gdp))'; by "
                    + "default all columns.")
    private List<String> series = new ArrayList<>();

    @Mixin
    private ReadFlags reading = new ReadFlags();

    boolean given() {
        return join || !series.isEmpty() || !reading.options().equals(ReadOptions.DEFAULTS);
    }

    StarterConfig of(List<Path> files) {
        return new StarterConfig(files, join, series, reading.options());
    }
}
