package org.fracstudy.method.persistence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.fracstudy.EstimationException;
import org.fracstudy.numeric.LeastSquares;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;

/**
 * What one series gives to a {@link GroupMemory}: its log spectrum, and its shocks for the bootstrap.
 *
 * @param shocks those of its means in blocks of the group's calendar
 * @param blocks the block of each shock
 * @param replica the spectrum of series as long as the shocks
 */
record PooledSeries(
        Persistence memory, double[] logs, Design design, double[] shocks, int[] blocks, LogSpectrum replica) {
    private static final int LAGS = 2;

    /**
     * What series of one length share.
     *
     * @param weights those of the estimate for the mean, in which any bias stays
     * @param sharper those of the estimate for the test, which only the differences in bias harm
     * @param biases what the usual autoregressions add to the sharper estimate
     */
    record Design(LogSpectrum spectrum, double[] weights, double[] sharper, double[] biases, double[] memory) {
        /** The larger the group, the smaller a bias that would show, and so the more it costs. */
        static Design of(int rows, int cosines, int size) {
            var spectrum = new LogSpectrum(rows, cosines);
            // The interval allows for the slowest roots by itself, and the test only through these.
            List<double[]> usual = spectrum.autoregressions(0.04);
            double[] sharper = spectrum.weights(0.12 * Math.sqrt(size), usual);
            double[] biases = usual.stream()
                    .mapToDouble(curve -> Vectors.dot(sharper, curve))
                    .toArray();
            return new Design(
                    spectrum,
                    spectrum.weights(2 * Math.sqrt(size), spectrum.autoregressions(0.1)),
                    sharper,
                    biases,
                    spectrum.memory());
        }
    }

    /** The two linear estimates of d, or their variances, or their errors in a replicate. */
    record Pair(double forMean, double forTest) {}

    /**
     * Nothing if it fills too few blocks, or has no shocks.
     *
     * @param blockOfRow which must not fall
     * @param designs the design for a number of rows and of cosines
     */
    static Optional<PooledSeries> of(
            GroupMemory.Member member, int[] blockOfRow, BiFunction<Integer, Integer, Design> designs) {
        int[] blocks = Arrays.stream(blockOfRow).distinct().toArray();
        if (blocks.length < Persistence.FEWEST_ROWS) {
            return Optional.empty();
        }
        try {
            double[] x = deviations(member.memory());
            double[] sums = new double[blocks.length];
            int[] counts = new int[blocks.length];
            for (int t = 0; t < x.length; t++) {
                int place = Arrays.binarySearch(blocks, blockOfRow[t]);
                sums[place] += x[t];
                counts[place]++;
            }
            Arrays.setAll(sums, b -> sums[b] / counts[b]);
            Design design = designs.apply(x.length, blocks.length - 1);
            return Optional.of(new PooledSeries(
                    member.memory(),
                    design.spectrum.of(x),
                    design,
                    shocks(sums),
                    blocks,
                    new LogSpectrum(blocks.length, blocks.length - 1)));
        } catch (EstimationException e) {
            return Optional.empty();
        }
    }

    /** The series less its seasons, its trend and any clear shifts, with a sum of squares of 1. */
    private static double[] deviations(Persistence memory) {
        int rows = memory.adjusted().length;
        var columns = new ArrayList<>(List.of(Vectors.ones(rows), Vectors.trend(rows)));
        for (int shift :
                memory.aroundShifts() ? memory.shifts().stream().distinct().toList() : List.<Integer>of()) {
            columns.add(
                    IntStream.range(0, rows).mapToDouble(t -> t < shift ? 0 : 1).toArray());
            columns.add(IntStream.range(0, rows)
                    .mapToDouble(t -> Math.max(0, t - shift))
                    .toArray());
        }
        double[] rest = LeastSquares.fit(Vectors.demean(memory.adjusted()), columns.toArray(double[][]::new))
                .residuals();
        double size = Vectors.norm(rest);
        return Arrays.stream(rest).map(value -> value / size).toArray();
    }

    /** The residuals of an autoregression, which are zero where it lacks its lags. */
    private static double[] shocks(double[] x) {
        double[][] lags = new double[LAGS][];
        Arrays.setAll(lags, k -> Arrays.copyOfRange(x, k, x.length - LAGS + k));
        double[] shocks = new double[x.length];
        double[] residuals =
                LeastSquares.fit(Arrays.copyOfRange(x, LAGS, x.length), lags).residuals();
        System.arraycopy(residuals, 0, shocks, LAGS, residuals.length);
        return shocks;
    }

    Pair estimates() {
        return new Pair(Vectors.dot(design.weights, logs), Vectors.dot(design.sharper, logs));
    }

    /** Under normal shocks. */
    Pair variances() {
        return new Pair(
                LogSpectrum.VARIANCE * Vectors.dot(design.weights, design.weights),
                LogSpectrum.VARIANCE * Vectors.dot(design.sharper, design.sharper));
    }

    /** A replicate that gives each block a sign. Series that share d may differ in their dynamics, so the test's has a random bias. */
    Pair errors(double[] signs, RandomStream random) {
        double[] signed = new double[shocks.length];
        Arrays.setAll(signed, t -> signs[blocks[t]] * shocks[t]);
        double[] drawn = replica.of(signed);
        double bias = design.biases[(int) (random.uniform() * design.biases.length)];
        return new Pair(Vectors.dot(design.weights, drawn), Vectors.dot(design.sharper, drawn) + bias);
    }

    /** The sum of squares of the curve of memory. */
    double information() {
        return Vectors.dot(design.memory, design.memory);
    }

    /** The columns of a {@link MixtureProfile}. */
    double[][] columns(LogSpectrum.Dynamics dynamics) {
        var columns = new ArrayList<>(List.of(logs, design.memory));
        columns.addAll(design.spectrum.slowCurves(dynamics));
        columns.addAll(design.spectrum.movingAverages(dynamics));
        return columns.toArray(double[][]::new);
    }
}
