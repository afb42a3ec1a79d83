package org.fracstudy.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.Sample;
import org.fracstudy.analysis.core.Timeline;
import org.fracstudy.report.Report;
import org.fracstudy.study.Study;
import org.fracstudy.study.data.PreparedDataset;
import org.fracstudy.study.data.PreparedSample;
import org.fracstudy.study.files.DiskInputs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = "Checks a config, its data and its templates. It computes and writes nothing.",
        footer = "%nExample:%n  fracstudy check study.yaml")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "CONFIG", description = "The config to check.")
    private Path config;

    @Mixin
    private DataOptions data;

    @Override
    public Integer call() {
        Study study = Study.load(DiskInputs.of(config, data.folders()));
        Report.check(study, true);
        RunCommand.assume(study, command.commandLine().getErr());
        RunCommand.warn(
                Stream.concat(study.advice().stream(), study.warnings().stream())
                        .toList(),
                command.commandLine().getErr());
        PrintWriter out = command.commandLine().getOut();
        for (PreparedDataset dataset : study.datasets()) {
            for (PreparedSample prepared : dataset.samples()) {
                Sample sample = prepared.sample();
                Timeline timeline = sample.timeline();
                boolean alone = dataset.isAloneInPeriod(prepared);
                // The label of one sample among several has the dates already.
                out.println(sample.label() + ": " + sample.size() + " rows"
                        + (sample.size() == 0 || !alone
                                ? ""
                                : ", " + timeline.label(0) + " to " + timeline.label(sample.size() - 1))
                        + (prepared.dropped() == 0 ? "" : ", " + prepared.dropped() + " incomplete dropped")
                        + (alone ? "" : ", for " + String.join("; ", prepared.users())));
            }
        }
        out.println(config + " has no mistakes.");
        return Main.DONE;
    }
}
