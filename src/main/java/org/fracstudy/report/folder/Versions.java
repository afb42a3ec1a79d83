package org.fracstudy.report.folder;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.regex.Pattern;

/** The order of fracstudy's versions, in which 0.9.0 comes before 0.10.0. */
final class Versions {
    static final String SEE_CHANGELOG =
            "CHANGELOG.md, which comes with fracstudy, says which results each version has changed.";

    private static final Pattern NUMBER = Pattern.compile("\\d+");

    private Versions() {}

    static boolean isBefore(String version, String other) {
        return Arrays.compare(numbers(version), numbers(other)) < 0;
    }

    private static BigInteger[] numbers(String version) {
        return NUMBER.matcher(version)
                .results()
                .map(number -> new BigInteger(number.group()))
                .toArray(BigInteger[]::new);
    }
}
