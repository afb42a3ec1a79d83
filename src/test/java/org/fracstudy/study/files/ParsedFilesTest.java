package org.fracstudy.study.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.fracstudy.input.DataFile;
import org.fracstudy.input.ReadOptions;
import org.junit.jupiter.api.Test;

class ParsedFilesTest {
    private static InputFile file(int last) {
        byte[] bytes = ("date,x\n2020-01-02,1\n2020-01-03," + last + "\n").getBytes(StandardCharsets.UTF_8);
        return new InputFile(InputFile.Kind.DATA, "a.csv", "a.csv", "a.csv", bytes);
    }

    @Test
    void parsesAgainOnlyIfTheFileHasChanged() {
        var parsed = new ParsedFiles();
        DataFile first = parsed.parse(file(2), ReadOptions.DEFAULTS);
        assertThat(parsed.parse(file(2), ReadOptions.DEFAULTS)).isSameAs(first);
        assertThat(parsed.parse(file(3), ReadOptions.DEFAULTS).table(null).column("x"))
                .containsExactly(1, 3);
    }
}
