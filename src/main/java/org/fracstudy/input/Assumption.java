package org.fracstudy.input;

import java.util.List;
import java.util.stream.Collectors;
import org.fracstudy.input.text.CellText;

/**
 * One thing that the reader decided on its own.
 *
 * @param finding a sentence without its full stop
 * @param keys those that override it
 * @param published the finding as an output folder may hold it: with no value, and no name of what was not read
 */
public record Assumption(String finding, List<ReadKey> keys, String published) {
    public Assumption(String finding, ReadKey... keys) {
        this(finding, List.of(keys), finding);
    }

    public Assumption publishedAs(String words) {
        return new Assumption(finding, keys, words);
    }

    /** A wrong separator or encoding shows at once, in a refusal or in garbled names. Any other guess may change what is analysed. */
    public boolean bearsOnResults() {
        return !keys.contains(ReadKey.SEPARATOR) && !keys.contains(ReadKey.ENCODING);
    }

    /** As the terminal prints it. */
    public String sentence() {
        return sentence(finding);
    }

    /** As the report prints it. */
    public String publishedSentence() {
        return sentence(published);
    }

    private String sentence(String words) {
        return keys.isEmpty()
                ? words + "."
                : keys.stream().map(CellText::key).collect(Collectors.joining("`, `", words + " (`", "`)."));
    }
}
