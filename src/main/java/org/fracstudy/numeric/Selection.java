package org.fracstudy.numeric;

/** Quantiles without sorting. */
public final class Selection {
    private Selection() {}

    /** The value that would stand at this share of the way through the sorted values, rounded down; zero of none. It reorders them. */
    public static double quantile(double[] values, double share) {
        if (values.length == 0) {
            return 0;
        }
        int wanted = (int) (share * (values.length - 1));
        int from = 0;
        int to = values.length;
        while (true) {
            double a = values[from];
            double b = values[(from + to) >>> 1];
            double pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), values[to - 1]));
            int below = moveForward(values, from, to, pivot);
            if (wanted < below) {
                to = below;
            } else if (below > from) {
                from = below;
            } else {
                // The pivot is the least, and may be repeated.
                from = Math.max(from + 1, moveForward(values, from, to, Math.nextUp(pivot)));
                if (wanted < from) {
                    return pivot;
                }
            }
        }
    }

    /** Puts the values below a limit first, and returns where they end. It swaps every value, since a branch would be a toss of a coin. */
    private static int moveForward(double[] values, int from, int to, double limit) {
        int end = from;
        for (int t = from; t < to; t++) {
            double value = values[t];
            values[t] = values[end];
            values[end] = value;
            end += value < limit ? 1 : 0;
        }
        return end;
    }
}
