package org.fracstudy.method.unitroot;

/** The line intercept + slope·t on the rows from {@code start} up to {@code end}, and zero elsewhere. */
public record LineSegment(int start, int end, double intercept, double slope) {
    public static LineSegment step(int start, int end) {
        return new LineSegment(start, end, 1, 0);
    }

    /** 1, 2, 3, ... from the start. */
    public static LineSegment ramp(int start, int end) {
        return new LineSegment(start, end, 1.0 - start, 1);
    }

    public double at(int t) {
        return intercept + slope * t;
    }

    /** The inner product with another piece, over the rows from one on. */
    double dot(LineSegment other, int from) {
        int first = Math.max(from, Math.max(start, other.start));
        double count = Math.min(end, other.end) - first;
        if (count <= 0) {
            return 0;
        }
        double middle = first + (count - 1) / 2;
        return count
                * ((intercept + slope * middle) * (other.intercept + other.slope * middle)
                        + slope * other.slope * (count * count - 1) / 12);
    }
}
