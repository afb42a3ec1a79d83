package org.fracstudy.method.unitroot;

import org.fracstudy.EstimationException;

/** A series less a broken line, Sₜ = yₜ − f(t). Its moments come from the sums of y, at a cost that is free of T. */
public final class DetrendedSeries implements SeriesMoments {
    private final RunningSums y;
    private final LineSegment[] line;
    private final double squares;
    private final double[] changeProducts;

    /** The pieces of f follow one another from the first row to the last. With none, f is zero. */
    public DetrendedSeries(RunningSums y, LineSegment... line) {
        this.y = y;
        this.line = line;
        double sum = y.squares(0, y.length());
        for (LineSegment piece : line) {
            sum += piece.dot(piece, 0) - 2 * y.weighted(piece.start(), piece.end(), piece.intercept(), piece.slope());
        }
        squares = sum;
        changeProducts = y.changeProducts();
        double before = changeProducts[0];
        subtract(steps(line));
        if (!(changeProducts[0] > DickeyFullerRegression.EXACT * before)) {
            throw new EstimationException("the series is an exact broken line");
        }
    }

    /** Δf, which is constant along each piece and at each jump between two. */
    private static LineSegment[] steps(LineSegment[] line) {
        var steps = new LineSegment[Math.max(0, 2 * line.length - 1)];
        for (int i = 0; i < line.length; i++) {
            int start = line[i].start();
            steps[2 * i] = new LineSegment(start + 1, line[i].end(), line[i].slope(), 0);
            if (i > 0) {
                steps[2 * i - 1] = new LineSegment(start, start + 1, line[i].at(start) - line[i - 1].at(start - 1), 0);
            }
        }
        return steps;
    }

    /** Turns the lagged products of Δy into those of Δy − Δf. */
    private void subtract(LineSegment[] steps) {
        for (int h = 0; h < changeProducts.length; h++) {
            for (int i = 0; i < steps.length; i++) {
                int start = steps[i].start();
                int end = steps[i].end();
                double sum = -y.change(start - h, end - h) - y.change(start + h, end + h);
                for (int j = i; j < steps.length && steps[j].start() < end + h; j++) {
                    int overlap = Math.min(end + h, steps[j].end()) - Math.max(start + h, steps[j].start());
                    sum += Math.max(0, overlap) * steps[j].intercept();
                }
                changeProducts[h] += steps[i].intercept() * sum;
            }
        }
    }

    @Override
    public int length() {
        return y.length();
    }

    @Override
    public double at(int t) {
        for (LineSegment piece : line) {
            if (t < piece.end()) {
                return y.at(t) - piece.at(t);
            }
        }
        return y.at(t);
    }

    @Override
    public double weighted(int from, int to, double intercept, double slope) {
        var weight = new LineSegment(from, to, intercept, slope);
        double sum = y.weighted(from, to, intercept, slope);
        for (LineSegment piece : line) {
            sum -= piece.dot(weight, 0);
        }
        return sum;
    }

    @Override
    public double squares() {
        return squares;
    }

    @Override
    public double changeProduct(int h) {
        return changeProducts[h];
    }
}
