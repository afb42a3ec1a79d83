package org.fracstudy.study.config;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.fracstudy.analysis.exhibit.Numbers;

/** Jackson's settings for the manifest and the schema: the same line ends and digits on every system and JDK. */
public final class JsonLayout {
    private static final JsonFactory EXACT_NUMBERS = JsonFactory.builder()
            .addDecorator((factory, generator) -> new JsonGeneratorDelegate(generator) {
                @Override
                public void writeNumber(double value) throws IOException {
                    writeNumber(Numbers.exact(value));
                }
            })
            .build();

    private static final JSON WRITER = JSON.builder(EXACT_NUMBERS)
            .enable(JSON.Feature.WRITE_NULL_PROPERTIES, JSON.Feature.PRETTY_PRINT_OUTPUT)
            .prettyPrinter(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                            .withArrayEmptySeparator("")
                            .withObjectEmptySeparator(""))
                    .withObjectIndenter(new DefaultIndenter("  ", "\n")))
            .build();

    private JsonLayout() {}

    /** Maps, lists and scalars as a JSON file. */
    public static byte[] bytes(Object value) {
        try {
            return (WRITER.asString(value) + "\n").getBytes(StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
