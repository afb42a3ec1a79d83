package org.fracstudy.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.fracstudy.report.author.CitedEntries;
import org.fracstudy.report.folder.Manifest;
import org.fracstudy.report.prose.Templates;
import org.fracstudy.report.render.pdf.UserFigure;
import org.fracstudy.report.render.pdf.UserPaper;
import org.fracstudy.study.PrintedNumber;
import org.fracstudy.study.Study;
import org.fracstudy.study.config.JsonLayout;
import org.fracstudy.study.config.PublicConfig;
import org.fracstudy.study.config.StudyConfig;
import org.fracstudy.study.data.Extract;
import org.fracstudy.study.files.ExtractIndex;
import org.fracstudy.study.files.InputFile;
import org.fracstudy.study.files.MarkdownComments;
import org.fracstudy.work.Lazy;
import org.jspecify.annotations.Nullable;

/** Puts what a study used of its files under inputs/, with names that are safe on any system. */
final class InputCopies {
    static final String DATA = "inputs/data/";

    private static final int MAX_NAME = 100;

    private final Study study;
    private final Map<String, byte[]> files;
    private final Set<String> taken = new HashSet<>(Set.of(DATA + ExtractIndex.FILE));
    private final List<Manifest.Input> inputs = new ArrayList<>();
    private final List<Object> index = new ArrayList<>();

    private InputCopies(Study study, Map<String, byte[]> files) {
        this.study = study;
        this.files = files;
    }

    /** Adds the copies to the folder's files, and lists every input, copied or not, in the study's order. */
    static List<Manifest.Input> store(Study study, Map<String, byte[]> files) {
        return new InputCopies(study, files).store();
    }

    private List<Manifest.Input> store() {
        Set<String> withheld = study.unshared().stream()
                .flatMap(dataset -> dataset.parts().stream())
                .map(part -> part.file().sha256())
                .collect(Collectors.toSet());
        boolean whole = study.config().study().copies() == StudyConfig.Copies.ORIGINALS;
        InputFile config = PublicConfig.of(study.inputs().get(0), Map.of());
        var extracts = Lazy.of(() -> Extract.of(study.datasets(), study.unused(), config.text()));
        var cited = Lazy.of(() -> CitedEntries.of(study));
        for (InputFile file : study.inputs()) {
            if (withheld.contains(file.sha256())) {
                list(file, null, file.sha256());
            } else if (whole && file.tables().isEmpty()) {
                copy(file, file.name(), file.bytes());
            } else if (file.kind() == InputFile.Kind.DATA) {
                extract(file, extracts.get().get(List.of(file.request(), file.name())));
            } else {
                byte[] used = switch (file.kind()) {
                    case CONFIG -> config.bytes();
                    case MARKDOWN ->
                        file.withText(MarkdownComments.removed(file.text())).bytes();
                    case BIBLIOGRAPHY -> cited.get().in(file);
                    case TEMPLATE ->
                        study.isUnused(file)
                                ? new byte[0]
                                : Templates.withoutComments(file).bytes();
                    case PUBLISHED -> PrintedNumber.withoutFurtherColumns(file);
                    case PAPER -> UserPaper.withoutTraces(file);
                    case IMAGE -> UserFigure.withoutTraces(file);
                    case FONT, DATA -> file.bytes();
                };
                copy(file, file.name(), used);
            }
        }
        if (!index.isEmpty()) {
            files.put(DATA + ExtractIndex.FILE, JsonLayout.bytes(index));
        }
        return inputs;
    }

    /** A file that was found and never read, as one of a dataset that lacks another, leaves only its name. */
    private void extract(InputFile file, @Nullable Extract extract) {
        if (extract == null) {
            copy(file, file.stem() + ".csv", new byte[0]);
        } else {
            String path = copy(file, file.stem() + ".csv", extract.csv());
            index.add(ExtractIndex.entry(file, path.substring(DATA.length()), extract.csv(), extract.tables()));
        }
    }

    private String copy(InputFile file, String name, byte[] bytes) {
        String path = pathFor(file, name);
        files.put(path, bytes);
        list(file, path, InputFile.sha256(bytes));
        return path;
    }

    private void list(InputFile file, @Nullable String path, String copySha256) {
        inputs.add(new Manifest.Input(file.kind(), file.request(), file.name(), path, file.sha256(), copySha256));
    }

    /** Where it can, a copy stands where the config's copy looks for it. */
    private String pathFor(InputFile file, String ownName) {
        String request = file.request().replace('\\', '/').replaceFirst("/+$", "");
        String within = request.matches("/.*|.*(:|\\.\\./).*")
                ? FilenameUtils.getName(request)
                : request.replaceAll("(^|(?<=/))\\./", "");
        String folder = switch (file.kind()) {
            case DATA -> "data/";
            case TEMPLATE -> within + "/";
            default -> within.substring(0, within.lastIndexOf('/') + 1);
        };
        String first = Stream.of((folder + ownName).split("/", -1))
                .map(InputCopies::safe)
                .collect(Collectors.joining("/", "inputs/", ""));
        String path = first;
        // Names that differ only in case are one file on Windows and macOS.
        for (int copy = 2; !taken.add(path.toLowerCase(Locale.ROOT)); copy++) {
            path = FilenameUtils.removeExtension(first) + "-" + copy + "." + FilenameUtils.getExtension(first);
        }
        return path;
    }

    private static String safe(String name) {
        String plain = name.replaceAll("[^A-Za-z0-9._^+=() -]|^[. ]|[. ]$", "_");
        return plain.isEmpty() ? "_" : plain.substring(Math.max(0, plain.length() - MAX_NAME));
    }
}
