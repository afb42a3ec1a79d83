package org.fracstudy.method.unitroot;

import java.util.Arrays;
import org.fracstudy.EstimationException;
import org.fracstudy.numeric.NormalEquations;
import org.jspecify.annotations.Nullable;

/**
 * The regression of ΔSₜ on deterministic pieces, Sₜ₋₁ and k lags of ΔS, from moments. The products of two lags differ
 * from those of the two before them by a row at each end, so the cost is free of T. A search runs millions of these,
 * which is why it does not use least squares by QR.
 */
public final class DickeyFullerRegression {
    /** A sum of squares that falls below this fraction of itself has no digits left. */
    static final double EXACT = 1e-11;

    /** The t statistic of Sₜ₋₁. */
    public record Fit(double statistic, int lags) {}

    private final int from;
    private final int terms;
    private final int lags;
    private final int rows;
    /** The place of Sₜ₋₁ among the columns: before the lags to compare their orders, or after them to test it. */
    private final int level;
    /** The lower triangle of the moments. ΔSₜ is the last column. */
    private final double[][] a;

    private final NormalEquations regression;

    private DickeyFullerRegression(SeriesMoments s, LineSegment[] pieces, int lags, boolean levelFirst) {
        this.lags = lags;
        from = lags + 1;
        terms = pieces.length;
        rows = s.length() - from;
        level = levelFirst ? terms : terms + lags;
        a = new double[terms + lags + 2][];
        for (int i = 0; i < a.length; i++) {
            a[i] = new double[i + 1];
        }
        addSeries(s);
        addPieces(s, pieces);
        regression = NormalEquations.of(a, EXACT);
        if (regression.collinear() || regression.sumOfSquares() == 0) {
            throw new EstimationException("the series follows its lags and the deterministic terms exactly");
        }
    }

    /**
     * Compares lag orders on the rows that the longest leaves, and fits the chosen one on all that it can use. With no
     * choice the order is the longest.
     */
    public static Fit fit(SeriesMoments s, LineSegment[] pieces, LagOrders.@Nullable Chooser choice, int maxLags) {
        int lags = choice == null || maxLags == 0
                ? maxLags
                : new DickeyFullerRegression(s, pieces, maxLags, true).choose(choice);
        return new Fit(new DickeyFullerRegression(s, pieces, lags, false).statistic(), lags);
    }

    private int choose(LagOrders.Chooser choice) {
        double[] squares = new double[lags + 1];
        Arrays.setAll(squares, k -> regression.sumOfSquares(terms + 1 + k));
        return choice.choose(squares, rows, terms + 1);
    }

    private double statistic() {
        return regression.lastTValue(rows);
    }

    /** The place of ΔSₜ₋ⱼ. */
    private int change(int j) {
        return j == 0 ? a.length - 1 : level == terms ? terms + j : terms + j - 1;
    }

    private void set(int i, int j, double value) {
        a[Math.max(i, j)][Math.min(i, j)] = value;
    }

    private void addSeries(SeriesMoments s) {
        int end = s.length() - 1;
        double first = s.at(lags);
        double last = s.at(end);
        // head[j] and tail[j] are ΔS at j rows before the last one dropped, and before the last of all.
        double[] head = new double[lags];
        double[] tail = new double[lags];
        double squares = s.squares() - last * last;
        for (int j = 0; j < lags; j++) {
            double early = s.at(lags - j - 1);
            head[j] = s.at(lags - j) - early;
            tail[j] = s.at(end - j) - s.at(end - j - 1);
            squares -= early * early;
        }
        set(level, level, squares);
        double cross = 0;
        for (int h = 0; h <= lags; h++) {
            double product = s.changeProduct(h);
            for (int j = 0; j + h < lags; j++) {
                product -= head[j] * head[j + h];
            }
            if (h == 0) {
                cross = (last * last - first * first - product) / 2;
            }
            set(level, change(h), cross);
            set(change(0), change(h), product);
            if (h < lags) {
                cross += product + first * head[h] - last * tail[h];
            }
            for (int j = 0; j + h < lags; j++) {
                product += head[j] * head[j + h] - tail[j] * tail[j + h];
                set(change(j + 1), change(j + h + 1), product);
            }
        }
    }

    private void addPieces(SeriesMoments s, LineSegment[] pieces) {
        for (int i = 0; i < terms; i++) {
            LineSegment piece = pieces[i];
            for (int j = 0; j <= i; j++) {
                a[i][j] = piece.dot(pieces[j], from);
            }
            int before = Math.max(from, piece.start()) - 1;
            int last = piece.end() - 1;
            a[level][i] = s.weighted(before, last, piece.at(1), piece.slope());
            for (int j = 0; j <= lags; j++) {
                // Summation by parts.
                a[change(j)][i] = piece.at(last) * s.at(last - j)
                        - piece.at(before) * s.at(before - j)
                        - (piece.slope() == 0 ? 0 : s.weighted(before - j, last - j, piece.slope(), 0));
            }
        }
    }
}
