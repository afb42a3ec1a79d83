package org.fracstudy.question;

import java.util.List;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.Cell;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.analysis.persistence.Influence;
import org.fracstudy.words.Words;

/** What must be said wherever a number or an answer stands apart from its own table: its cautions, and the rows that it sets aside. */
public final class Doubts {
    private static final String WITH_ALL = "all-rows.d";

    private Doubts() {}

    /** As clauses. */
    public static List<String> of(Cell cell, String statistic) {
        // The one estimate that keeps every row.
        return statistic.equals(WITH_ALL)
                ? cell.cautions()
                : clauses(cell, Words.of("report.set-aside.subject")).toList();
    }

    /** A comparison says which of its estimates is meant. */
    public static List<String> of(Answer answer) {
        return answer.estimates().stream()
                .flatMap(each -> clauses(
                        each.cell(),
                        answer.estimates().size() == 1
                                ? Words.of("report.set-aside.subject")
                                : Words.of(
                                        "report.set-aside.one-of-several",
                                        each.run().sample().label())))
                .distinct()
                .toList();
    }

    private static Stream<String> clauses(Cell cell, String subject) {
        Double withAll = cell.values().get(WITH_ALL);
        return Stream.concat(
                cell.cautions().stream(),
                cell
                        .kept(Influence.class)
                        .map(kept -> ((Influence<?>) kept).setAside())
                        .filter(rows -> !rows.isEmpty())
                        .stream()
                        .map(rows -> withAll == null
                                ? Words.of("report.set-aside.rows", subject, rows)
                                : Words.of(
                                        "report.set-aside.with-all",
                                        subject,
                                        rows,
                                        Numbers.trueMinus(Numbers.fixed(withAll, 2)))));
    }
}
