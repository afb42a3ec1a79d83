package org.fracstudy.audit;

import java.util.Arrays;
import java.util.function.Function;
import org.apache.commons.math3.util.FastMath;
import org.fracstudy.numeric.FractionalFilter;
import org.fracstudy.numeric.Matrices;
import org.fracstudy.numeric.RandomStream;
import org.fracstudy.numeric.Vectors;

/** Simulated series whose truth is known. */
public final class Worlds {
    /** What drives a series. */
    public enum Shocks {
        NORMAL("normal"),
        /** GARCH(1, 1) with α = 0.08, β = 0.9 and t(7) innovations. */
        GARCH("GARCH"),
        /** The standard deviation triples after two thirds of the sample. */
        SHIFT("variance shift"),
        /** AR(1) with φ = 0.5. */
        AR("AR(1)"),
        /** MA(1) with θ = −0.5, as in the steps of a walk beneath noise. */
        MA("MA(1)");

        final String label;

        Shocks(String label) {
            this.label = label;
        }

        public double[] draw(RandomStream random, int length) {
            int runIn = this == GARCH || this == AR ? 200 : 0;
            double[] e = random.normals(runIn + length);
            double variance = 1;
            for (int t = 0; t < e.length; t++) {
                switch (this) {
                    case GARCH -> {
                        e[t] *= Math.sqrt(variance * 5) / Vectors.norm(random.normals(7));
                        variance = 0.02 + 0.08 * e[t] * e[t] + 0.9 * variance;
                    }
                    case SHIFT -> e[t] *= 3 * t < 2 * length ? 1 : 3;
                    case AR -> e[t] += t == 0 ? 0 : 0.5 * e[t - 1];
                    default -> {}
                }
            }
            for (int t = e.length - 1; this == MA && t > 0; t--) {
                e[t] -= 0.5 * e[t - 1];
            }
            return Arrays.copyOfRange(e, runIn, e.length);
        }
    }

    private Worlds() {}

    /** Independent type II fractionally integrated series: walks for d = 1, and the shocks themselves for d = 0. */
    public static double[][] integrated(int count, double d, Shocks shocks, RandomStream random, int length) {
        double[][] x = new double[count][];
        Arrays.setAll(x, i -> FractionalFilter.difference(shocks.draw(random, length), -d));
        return x;
    }

    /** A stationary AR(1). */
    public static double[] autoregression(double phi, Shocks shocks, RandomStream random, int length) {
        double[] x = shocks.draw(random, length);
        x[0] /= Math.sqrt(1 - phi * phi);
        for (int t = 1; t < length; t++) {
            x[t] += phi * x[t - 1];
        }
        return x;
    }

    /** xₜ = φxₜ₋ₛ + eₜ + θeₜ₋₁, as a world of one series. */
    static Function<RandomStream, double[][]> arma(double phi, int season, double theta, int length) {
        return random -> {
            double[] e = random.normals(length + 200);
            double[] x = new double[e.length];
            for (int t = season; t < x.length; t++) {
                x[t] = phi * x[t - season] + e[t] + theta * e[t - 1];
            }
            return new double[][] {Arrays.copyOfRange(x, 200, x.length)};
        };
    }

    /** The same with normal shocks, as a world of one series. */
    public static Function<RandomStream, double[][]> autoregressive(double phi, int length) {
        return random -> new double[][] {autoregression(phi, Shocks.NORMAL, random, length)};
    }

    /**
     * The daily log high and low of a martingale with 78 steps a day. Log volatility is I(0.55), with shocks of 0.2 whose
     * correlation with the day before's return is −0.7.
     */
    public static double[][] highsAndLows(RandomStream random, int days) {
        return highsAndLows(random, days, -0.7, 0.55);
    }

    /** The same with another correlation and memory. */
    public static double[][] highsAndLows(RandomStream random, int days, double leverage, double memory) {
        double own = Math.sqrt(1 - leverage * leverage);
        int steps = 78;
        double[][] moves = new double[days][];
        double[] news = new double[days];
        for (int t = 0; t < days; t++) {
            moves[t] = Matrices.scale(random.normals(steps), 1 / Math.sqrt(steps));
            news[t] = 0.2 * (t == 0 ? random.normal() : leverage * Vectors.sum(moves[t - 1]) + own * random.normal());
        }
        double[] logVolatility = FractionalFilter.difference(news, -memory);
        double[][] x = new double[2][days];
        double price = FastMath.log(100);
        for (int t = 0; t < days; t++) {
            double volatility = 0.01 * FastMath.exp(logVolatility[t]);
            x[0][t] = price;
            x[1][t] = price;
            for (double move : moves[t]) {
                price += volatility * move;
                x[0][t] = Math.max(x[0][t], price);
                x[1][t] = Math.min(x[1][t], price);
            }
        }
        return x;
    }
}
