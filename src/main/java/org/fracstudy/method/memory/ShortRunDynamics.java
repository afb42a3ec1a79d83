package org.fracstudy.method.memory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.EstimationException;
import org.fracstudy.method.memory.MemoryInterval.Bias;
import org.fracstudy.numeric.Fourier;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.Vectors;

/**
 * The short-run dynamics that a series with long memory may have. An autoregressive term, a moving-average term or both
 * are fitted together with d, by the Whittle likelihood of all frequencies. Every model is kept with its likelihood,
 * since a short sample cannot tell such terms from memory.
 */
public final class ShortRunDynamics {
    /** Below this, a moving average on top of long memory imitates noise with level shifts. */
    private static final double LEAST_BESIDE_SHIFTS = -0.61;
    /** A root within this over √T of 1 is memory by another name, and every sample would allow it. */
    private static final double NEAREST_ROOT = 2;
    /** But an autoregression this slow is common in economic data, and is allowed in any sample. */
    private static final double COMMON_ROOT = 0.9;
    /** The 5% value of T(1 − ρ̂) for a random walk, about its mean. */
    private static final double DICKEY_FULLER = 14.1;
    /** What a second term must add to the likelihood ratio, or every sample would allow two that nearly cancel. */
    private static final double SECOND_TERM = 4;

    /** With d this near to zero a model is a plain ARMA, the commonest rival of long memory, and its second term costs half. */
    private static final double SHORT_MEMORY = 0.1;

    /** But not with a slower root than this, which only imitates memory. */
    private static final double PLAIN_ROOT = 0.95;
    /** A model with this likelihood ratio against it moves no p-value that is printed. */
    private static final double RULED_OUT = 16;

    /** The 10% value of χ²(1). */
    private static final double TEN_PERCENT = 2.71;

    /** In fewer rows a test allows nearly every moving average, and the worst of them would leave Qu's test blind. */
    private static final int FEWEST_FOR_WORST_CASE = 100;

    private static final double STEP = 0.025;
    /** Beside a second term, each slow root of the grid lies this much nearer to 1 than the next. */
    private static final double APPROACH = 0.7;

    private static final double PILOT_BANDWIDTH = 0.7;
    /** Frequencies within a tenth of each other are pooled, so that the cost of a model is free of T. */
    private static final int BANDS_PER_E_FOLD = 10;

    /**
     * (1 − ar·L)Δᵈx = (1 + ma·L)ε.
     *
     * @param deviance minus twice the log-likelihood, up to a constant
     */
    public record Model(double d, double ar, double ma, double deviance) {
        boolean hasOneTermAtMost() {
            return ar == 0 || ma == 0;
        }

        /** Methods that tell memory from level shifts keep to such models, or they would lose their power. */
        boolean isUnlikeShifts() {
            return hasOneTermAtMost() && ma >= LEAST_BESIDE_SHIFTS;
        }
    }

    private final Bands bands;
    private final double[] x;
    private final Model plain;
    private final List<Model> models;
    private final double[] shocks;

    private ShortRunDynamics(double[] x, Bands bands, Model plain, List<Model> models) {
        this.x = x;
        this.bands = bands;
        this.plain = plain;
        this.models = models;
        shocks = shocks(chosen(Model::hasOneTermAtMost));
    }

    /** Fits every model. */
    public static ShortRunDynamics of(double[] x) {
        int n = x.length;
        EstimationException.requireRows(n, 8, "a model of the short-run dynamics");
        double pilot = PilotMemory.of(x, (int) FastMath.pow((double) n, PILOT_BANDWIDTH));
        var bands = Bands.of(differenced(x, pilot));
        Model plain = bands.fit(pilot, 0, 0, -1.5, pilot);
        var models = new ArrayList<>(List.of(plain));
        double guess = pilot;
        for (double[] terms : grid(x)) {
            // A series is not taken to be overdifferenced only so that a root can undo it.
            double leastD = Math.min(0, plain.d) - (1 - Math.max(terms[0], 0)) / 2;
            Model model = bands.fit(pilot, terms[0], terms[1], leastD - pilot, guess);
            models.add(model);
            guess = model.d;
        }
        models.sort(Comparator.comparingDouble(Model::deviance));
        return new ShortRunDynamics(x.clone(), bands, plain, models);
    }

    /** The pairs of an autoregressive and a moving-average coefficient that are tried, with neighbours together. */
    private static List<double[]> grid(double[] x) {
        double nearest = Math.max(0.5, 1 - NEAREST_ROOT / Math.sqrt(x.length));
        double slowest = Math.max(Math.max(COMMON_ROOT, nearest), rootOfLevels(x));
        var grid = new ArrayList<double[]>();
        coefficients(nearest).forEach(ma -> grid.add(new double[] {0, ma}));
        coefficients(slowest).forEach(ar -> grid.add(new double[] {ar, 0}));
        double[] slow = DoubleStream.iterate(slowest, root -> root > 0.4, root -> 1 - (1 - root) / APPROACH)
                .toArray();
        for (double ar : slow) {
            grid.add(new double[] {ar, 0});
            DoubleStream.concat(
                            Arrays.stream(slow).filter(root -> root < ar).map(root -> -root),
                            DoubleStream.of(-0.3, -0.15, 0.2, 0.4, 0.6))
                    .forEach(ma -> grid.add(new double[] {ar, ma}));
        }
        return grid;
    }

    /** A little above the first autocorrelation, if Dickey and Fuller's coefficient test tells that from 1 at 5%. */
    private static double rootOfLevels(double[] x) {
        double[] centred = Vectors.demean(x);
        double[] changes = Vectors.difference(x);
        double fromOne = Vectors.dot(changes, changes) / (2 * Vectors.dot(centred, centred));
        return x.length * fromOne > DICKEY_FULLER ? 1 - APPROACH * fromOne : 0;
    }

    /** An even number of them, so that none is zero. */
    private static DoubleStream coefficients(double largest) {
        return Arrays.stream(Vectors.grid(-largest, largest, 2 * (int) Math.ceil(largest / STEP)));
    }

    /** Δᵈx, less what a level and a drift would leave in it. */
    static double[] differenced(double[] x, double d) {
        double[] u = FractionalFilter.difference(Vectors.demean(x), d);
        double[][] terms = {Vectors.ones(x.length), FractionalFilter.weights(d - 1, x.length)};
        return Vectors.plus(u, -1, Matrices.combine(LeastSquares.solve(u, terms), terms, x.length));
    }

    /** The best of some models if BIC prefers it, and otherwise the one without dynamics. */
    public Model chosen(Predicate<Model> among) {
        return best(among, FastMath.log(x.length));
    }

    /** The same by AIC, for a test that a missed term would spoil more than a needless one. */
    Model likeliest(Predicate<Model> among) {
        return best(among, 2);
    }

    /**
     * The model under which Qu's statistic is likely to be largest. A negative term bends the spectrum as level shifts do,
     * so where AIC finds one, this is the most negative moving average that a test at 10% allows.
     */
    Model nearestToShifts() {
        if (x.length < FEWEST_FOR_WORST_CASE) {
            return chosen(Model::isUnlikeShifts);
        }
        Model found = likeliest(Model::isUnlikeShifts);
        return found.ar + found.ma >= 0
                ? found
                : models.stream()
                        .filter(model -> model.isUnlikeShifts() && model.deviance <= found.deviance + TEN_PERCENT)
                        .min(Comparator.comparingDouble(Model::ma))
                        .orElseThrow();
    }

    private Model best(Predicate<Model> among, double penalty) {
        return models.stream()
                .filter(among)
                .findFirst()
                .filter(best -> plain.deviance - best.deviance > penalty)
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

    /**
     * The bias that each of some models would give an estimator.
     *
     * @param inflation how much a changing variance has raised the likelihood ratios
     */
    List<Bias> biases(ToDoubleFunction<Model> bias, double inflation, Predicate<Model> among) {

        ToDoubleFunction<Model> misfit = model -> model.deviance / inflation
                + (model.hasOneTermAtMost()
                        ? 0
                        : SECOND_TERM / (Math.abs(model.d) < SHORT_MEMORY && model.ar <= PLAIN_ROOT ? 2 : 1));
        double least = models.stream().filter(among).mapToDouble(misfit).min().orElseThrow();
        return models.stream()
                .filter(among.and(model -> misfit.applyAsDouble(model) < least + RULED_OUT))
                .map(model -> new Bias(bias.applyAsDouble(model), misfit.applyAsDouble(model) - least))
                .toList();
    }

    /** What a model adds to Σ weights[j − 1]·ln I(λⱼ). */
    ToDoubleFunction<Model> regressionBias(double[] weights) {
        double[] pooled = bands.pooled(weights);
        return model -> Vectors.dot(
                pooled,
                Arrays.stream(bands.spectra(model, pooled.length))
                        .map(FastMath::log)
                        .toArray());
    }

    /** The local Whittle estimate from a model's short-run spectrum at m frequencies. A large bias is not linear. */
    ToDoubleFunction<Model> whittleBias(int m) {
        double[] sizes = bands.pooled(Vectors.ones(m));
        double[] logs = Arrays.copyOf(bands.logs, sizes.length);
        var search = new LocalWhittleSearch(-1.5, 1.5, Vectors.minus(logs, Vectors.dot(sizes, logs) / m));
        return model -> {
            double[] sums = bands.spectra(model, sizes.length);
            Arrays.setAll(sums, b -> sums[b] * sizes[b]);
            return search.minimum(sums, 0);
        };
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

        /** The sums over the bands of weights on the first frequencies, as far as they reach. */
        double[] pooled(double[] weights) {
            var pooled = DoubleStream.builder();
            for (int b = 0, from = 0; b < sizes.length && from < weights.length; from += (int) sizes[b++]) {
                pooled.add(Vectors.sum(Arrays.copyOfRange(weights, from, from + (int) sizes[b])));
            }
            return pooled.build().toArray();
        }

        double[] spectra(Model model, int count) {
            return Arrays.stream(cosines, 0, count)
                    .map(cosine -> spectrum(model.ar, model.ma, cosine))
                    .toArray();
        }

        /** The series has been differenced by the pilot estimate, and its d is at least pilot + leastRest. */
        Model fit(double pilot, double ar, double ma, double leastRest, double guess) {
            double[] whitened = new double[sums.length];
            double logSpectra = 0;
            for (int b = 0; b < sums.length; b++) {
                double spectrum = spectrum(ar, ma, cosines[b]);
                whitened[b] = sums[b] / spectrum;
                logSpectra += sizes[b] * FastMath.log(spectrum);
            }
            double rest = new LocalWhittleSearch(leastRest, 1.5, logs).minimum(whitened, guess - pilot);
            double total = 0;
            for (int b = 0; b < sums.length; b++) {
                total += whitened[b] * FastMath.exp(2 * rest * logs[b]);
            }
            double deviance = 2 * (Vectors.sum(sizes) * FastMath.log(total) + logSpectra);
            return new Model(pilot + rest, ar, ma, deviance);
        }
    }
}
