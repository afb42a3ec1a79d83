package org.fracstudy.analysis.core;

import org.fracstudy.analysis.exhibit.Text;

/** The sentences with which a table says how its inference was calibrated. */
public final class CalibrationNotes {
    public static final Text RANDOM_SIGNS = wildBootstrap("the series itself");
    public static final Text WALKS = wildBootstrap("random walks with the dynamics of the data’s changes");
    public static final Text STATIONARY = wildBootstrap("a stationary autoregression fitted to the data");

    public static final Text COSINES =
            Text.of("The marks of the Diebold–Mariano tests are calibrated: the long-run variance is taken from $\\nu$ "
                    + "cosine transforms, "
                    + "with Student’s $t$ on $\\nu$ degrees of freedom. For $m$ forecasts, $\\nu$ is the lesser "
                    + "of $0.4 m^{2/3}$ and $m/2h$.");

    private CalibrationNotes() {}

    /** The note on p-values from a wild bootstrap of some model of the null hypothesis. */
    public static Text wildBootstrap(String model) {
        return Text.of(
                "The $p$-values and marks are calibrated by a wild bootstrap of %s, with up to 999 replicates.", model);
    }
}
