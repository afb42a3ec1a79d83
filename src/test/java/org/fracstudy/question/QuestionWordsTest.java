package org.fracstudy.question;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.Stream;
import org.fracstudy.words.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** An edit of words/questions.yaml must fail here, and not in a report. */
class QuestionWordsTest {
    @ParameterizedTest
    @EnumSource(Question.class)
    void aQuestionAndItsAnswersNameTheSeriesOnce(Question question) {
        assertThat(question.asked("gdp")).containsOnlyOnce("gdp").endsWith("?");
        assertThat(question.asked("")).contains(" series ");
        assertThat(Stream.of("yes", "no").map(question.words()::get))
                .allSatisfy(clause -> assertThat(clause).containsOnlyOnce("%s"));
        if (question.isOfOneSeries()) {
            assertThat(question.words()).containsKeys("heading", "of-named.yes", "of-named.no");
        }
    }

    @Test
    void theReasonsThatAreWordedAreThoseThatExist() {
        var keys = Arrays.stream(Reason.values()).map(Reason::key).toList();
        assertThat(keysUnder("questions.because.")).containsExactlyInAnyOrderElementsOf(keys);
        assertThat(keysUnder("questions.remedy.")).isSubsetOf(keys);
    }

    private static Stream<String> keysUnder(String start) {
        return Words.inFile("questions").keySet().stream()
                .filter(key -> key.startsWith(start))
                .map(key -> key.substring(start.length()));
    }
}
