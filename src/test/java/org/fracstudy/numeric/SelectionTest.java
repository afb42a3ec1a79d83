package org.fracstudy.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

class SelectionTest {
    @Property(seed = "1", tries = 300)
    void findsWhatSortingDoesAmongTies(
            @ForAll @IntRange(min = 1, max = 200) int length,
            @ForAll @IntRange(min = 0, max = 100) int spread,
            @ForAll @DoubleRange(min = 0, max = 1) double share) {
        double[] values = Arrays.stream(new RandomStream(spread, length).normals(length))
                .map(value -> (double) Math.round(spread * value))
                .toArray();
        double[] sorted = Arrays.stream(values).sorted().toArray();
        assertThat(Selection.quantile(values, share)).isEqualTo(sorted[(int) (share * (length - 1))]);
    }
}
