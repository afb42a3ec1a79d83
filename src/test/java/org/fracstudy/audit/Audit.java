package org.fracstudy.audit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The study of wrong and missed findings: {@code make audit}. It keeps its counts in docs/audit.csv, and writes the
 * tables of docs/audit.md from them. Arguments choose what is counted again, by a word of its entry or its world.
 */
public final class Audit {
    static final double LEAST_SIZE = 0.02;
    static final double MOST_SIZE = 0.08;
    static final double MOST_WRONG = 0.10;
    /** The share of the published test's power that calibration must keep. */
    static final double LEAST_POWER = 0.9;
    /** How often an answer that must be settled is right. */
    static final double LEAST_RIGHT = 0.7;

    static final Path COUNTS = Path.of("docs/audit.csv");
    static final Path PAGE = Path.of("docs/audit.md");

    /** The claims of one world, and how to count them in at most so many draws. */
    record Part(List<Tally.Claim> claims, IntFunction<List<Tally>> count) {}

    /** A search held against brute force, whose table stands on its method's page. */
    private record Search(String name, String page, Supplier<String> table) {}

    private Audit() {}

    static List<Experiment> experiments() {
        return Stream.of(
                        UnitRootExperiments.all(),
                        CointegrationExperiments.all(),
                        BreakExperiments.all(),
                        FcvarExperiments.all(),
                        MemoryExperiments.all(),
                        CycleExperiments.all(),
                        ForecastExperiments.all())
                .flatMap(List::stream)
                .toList();
    }

    static List<Part> parts() {
        return Stream.of(
                        Stream.of(AnswerWorlds.required(), AnswerWorlds.further(), DirtyWorlds.all())
                                .flatMap(List::stream)
                                .map(world -> new Part(world.claims(), world::tallies)),
                        experiments().stream().map(each -> new Part(claims(each), most -> tallies(each, most))),
                        GroupWorld.all().stream().map(world -> new Part(world.claims(), world::tallies)))
                .flatMap(parts -> parts)
                .toList();
    }

    public static void main(String[] words) throws IOException {
        int most = Integer.parseInt(System.getenv().getOrDefault("AUDIT_DRAWS", "1000"));
        for (Part part : parts()) {
            if (part.claims().stream().anyMatch(claim -> chosen(claim.entry() + " in " + claim.world(), words))) {
                List<Tally> counted = part.count().apply(most);
                counted.forEach(tally -> System.out.println(tally.fields()));
                save(counted);
            }
        }
        save(List.of());
        for (Search search : List.of(
                new Search("fcvar-search", "fcvar.md", FcvarSearches::table),
                new Search("cycle-search", "cycles.md", CycleSearches::table),
                new Search("arfima-search", "arfima.md", ArfimaSearches::table))) {
            if (words.length == 0 || List.of(words).contains(search.name())) {
                Path page = Path.of("docs/methods", search.page());
                Files.writeString(
                        page,
                        AuditPage.filled(
                                Files.readString(page),
                                search.name(),
                                search.table().get()));
            }
        }
    }

    private static boolean chosen(String name, String[] words) {
        return words.length == 0 || Arrays.stream(words).anyMatch(name::contains);
    }

    /** Replaces some rows, and drops those of claims that are no longer made. A run that is cut short keeps its work. */
    private static void save(List<Tally> counted) throws IOException {
        Map<Tally.Claim, Tally> known = Stream.concat(Tally.read(COUNTS).stream(), counted.stream())
                .collect(Collectors.toMap(Tally::claim, tally -> tally, (older, newer) -> newer));
        Tally.write(
                COUNTS,
                parts().stream()
                        .flatMap(part -> part.claims().stream())
                        .map(known::get)
                        .filter(Objects::nonNull)
                        .toList());
        Files.writeString(PAGE, AuditPage.filled(Files.readString(PAGE), Tally.read(COUNTS)));
    }

    static List<Tally.Claim> claims(Experiment experiment) {
        return experiment.checks().stream()
                .map(check -> new Tally.Claim(experiment.entry(), check.label(), experiment.world(), experiment.rows()))
                .toList();
    }

    private static List<Tally> tallies(Experiment whole, int most) {
        Experiment experiment = whole.withDraws(Math.min(most, whole.draws()));
        List<Experiment.Count> counts = experiment.run();
        List<Experiment.Power> powers = experiment.alternative().isPresent()
                ? experiment.power()
                : counts.stream()
                        .map(count -> new Experiment.Power(Double.NaN, Double.NaN))
                        .toList();
        return IntStream.range(0, counts.size())
                .mapToObj(i -> new Tally(
                        claims(experiment).get(i),
                        counts.get(i).check().kind(),
                        experiment.draws(),
                        counts.get(i).published(),
                        counts.get(i).wrong(),
                        counts.get(i).withheld(),
                        experiment
                                .alternative()
                                .map(Experiment.Alternative::world)
                                .orElse(""),
                        powers.get(i).published(),
                        powers.get(i).here()))
                .toList();
    }
}
