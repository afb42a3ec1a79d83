package org.fracstudy.method.memory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.EstimationException;
import org.fracstudy.numeric.Fourier;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;

/**
 * The short-run dynamics that a series with long memory may have. One autoregressive or one moving-average term is
 * fitted together with d, by the Whittle likelihood of all frequencies. Every model that fits nearly as well as the
 * best is kept, since a short sample cannot tell such a term from memory.
 */
public final class ShortRunDynamics {
    /** A model is kept within this likelihood ratio of the best, which is a one-sided test at 10%. */
    private static final double PLAUSIBLE = 1.64;
    /** The best model is evident beyond this likelihood ratio against no dynamics, which is a test at 1%. */
    private static final double EVIDENT = 6.63;

    private static final double STEP = 0.025;
    private static final double PILOT_BANDWIDTH = 0.7;
    /** Frequencies within a tenth of each other are pooled, so that the cost of a model is free of T. */
    private static final int BANDS_PER_E_FOLD = 10;

    /**
     * (1 − ar·L)Δᵈx = (1 + ma·L)ε, where at least one of the two coefficients is zero.
     *
     * @param deviance minus twice the log-likelihood, up to a constant
     */
    public record Model(double d, double ar, double ma, double deviance) {}

    private final double[] x;
    private final Model plain;
    private final List<Model> models;
    private final double[] shocks;

    private ShortRunDynamics(double[] x, Model plain, List<Model> models) {
        this.x = x;
        this.plain = plain;
        this.models = models;
        shocks = shocks(chosen(model -> true));
    }

    /** Fits every model. */
    public static ShortRunDynamics of(double[] x) {
        int n = x.length;
        EstimationException.requireRows(n, 8, "a model of the short-run dynamics");
        double pilot = PilotMemory.of(x, (int) FastMath.pow((double) n, PILOT_BANDWIDTH));
        var bands = Bands.of(differenced(x, pilot));
        // A root nearer to 1 than this is memory by another name, and every sample would allow it.
        int steps = (int) (Math.max(0.5, 1 - 2 / Math.sqrt(n)) / STEP + 1e-9);
        var models = new ArrayList<Model>();
        Model plain = bands.fit(pilot, 0, 0, pilot);
        Model ar = plain;
        Model ma = plain;
        for (int i = -steps; i <= steps; i++) {
            ar = bands.fit(pilot, i * STEP, 0, ar.d);
            ma = bands.fit(pilot, 0, i * STEP, ma.d);
            models.add(i == 0 ? plain : ar);
            models.add(i == 0 ? plain : ma);
        }
        // Nor is a series taken to be overdifferenced only so that a root can undo it.
        models.removeIf(model -> model.d < Math.min(-0.5, plain.d));
        models.sort(Comparator.comparingDouble(Model::deviance));
        return new ShortRunDynamics(x.clone(), plain, models);
    }

    /** Δᵈx, less what a level and a drift would leave in it. */
    private static double[] differenced(double[] x, double d) {
        double[] u = FractionalFilter.difference(Vectors.demean(x), d);
        double[][] terms = {Vectors.ones(x.length), FractionalFilter.weights(d - 1, x.length)};
        return Vectors.plus(u, -1, Matrices.combine(LeastSquares.solve(u, terms), terms, x.length));
    }

    /** The best of some models if BIC prefers it, and otherwise the one without dynamics. */
    public Model chosen(Predicate<Model> among) {
        return models.stream()
                .filter(among)
                .findFirst()
                .filter(best -> plain.deviance - best.deviance > FastMath.log(x.length))
                .orElse(plain);
    }

    /** The shocks of the model that BIC chooses. The caller must not change them. */
    public double[] shocks() {
        return shocks;
    }

    /** The shocks of a model. */
    public double[] shocks(Model model) {
        return filter(differenced(x, model.d), -model.ar, -model.ma);
    }

    /** The series that a model makes of some shocks. */
    public static double[] generate(Model model, double[] shocks) {
        return FractionalFilter.difference(filter(shocks, model.ma, model.ar), -model.d);
    }

    /** (1 + above·L)/(1 − below·L). */
    private static double[] filter(double[] u, double above, double below) {
        double[] out = u.clone();
        for (int t = 1; t < u.length; t++) {
            out[t] += above * u[t - 1] + below * out[t - 1];
        }
        return out;
    }

    /** The largest bias that a plausible model gives to Σ weights[j − 1]·ln I(λⱼ), in size. */
    public double possibleBias(double[] weights) {
        double[] cosines = cosines(weights.length);
        return models.stream()
                .takeWhile(model -> model.deviance <= models.get(0).deviance + PLAUSIBLE)
                .mapToDouble(model -> Math.abs(bias(model, weights, cosines)))
                .max()
                .orElseThrow();
    }

    /** The bias that the best model gives to the same sum, or zero unless the data clearly need that model. */
    public double evidentBias(double[] weights) {
        Model best = models.get(0);
        return plain.deviance - best.deviance > EVIDENT ? bias(best, weights, cosines(weights.length)) : 0;
    }

    private double[] cosines(int count) {
        return Arrays.stream(Vectors.trend(count))
                .map(j -> FastMath.cos(2 * Math.PI * j / x.length))
                .toArray();
    }

    private static double bias(Model model, double[] weights, double[] cosines) {
        return Vectors.dot(
                weights,
                Arrays.stream(cosines)
                        .map(c -> FastMath.log(spectrum(model.ar, model.ma, c)))
                        .toArray());
    }

    private static double spectrum(double ar, double ma, double cosine) {
        return (1 + ma * ma + 2 * ma * cosine) / (1 + ar * ar - 2 * ar * cosine);
    }

    /** The periodogram summed over bands, with each band's size, cos λ, and ln |1 − e^(iλ)| less its overall mean. */
    private record Bands(double[] sums, double[] sizes, double[] cosines, double[] logs) {
        static Bands of(double[] u) {
            int count = (u.length - 1) / 2;
            double[] periodogram = Fourier.of(u.length, count).transform(u).periodogram();
            int[] starts = IntStream.iterate(0, j -> j < count, j -> j + Math.max(1, j / BANDS_PER_E_FOLD))
                    .toArray();
            double[][] bands = new double[4][starts.length];
            for (int b = 0; b < starts.length; b++) {
                int end = b + 1 < starts.length ? starts[b + 1] : count;
                double lambda = Math.PI * (starts[b] + 1 + end) / u.length;
                bands[0][b] = Vectors.sum(Arrays.copyOfRange(periodogram, starts[b], end));
                bands[1][b] = end - starts[b];
                bands[2][b] = FastMath.cos(lambda);
                bands[3][b] = FastMath.log(2 * FastMath.sin(lambda / 2));
            }
            return new Bands(
                    bands[0], bands[1], bands[2], Vectors.minus(bands[3], Vectors.dot(bands[1], bands[3]) / count));
        }

        Model fit(double pilot, double ar, double ma, double guess) {
            double[] whitened = new double[sums.length];
            double logSpectra = 0;
            for (int b = 0; b < sums.length; b++) {
                double spectrum = spectrum(ar, ma, cosines[b]);
                whitened[b] = sums[b] / spectrum;
                logSpectra += sizes[b] * FastMath.log(spectrum);
            }
            double rest = new LocalWhittleSearch(-1.5, 1.5, logs).minimum(whitened, guess - pilot);
            double total = 0;
            for (int b = 0; b < sums.length; b++) {
                total += whitened[b] * FastMath.exp(2 * rest * logs[b]);
            }
            return new Model(pilot + rest, ar, ma, 2 * (Vectors.sum(sizes) * FastMath.log(total) + logSpectra));
        }
    }
}
