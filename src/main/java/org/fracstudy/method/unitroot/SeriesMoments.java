package org.fracstudy.method.unitroot;

/** What a Dickey–Fuller regression needs of a series S, which a search over break dates can give without forming S. */
public interface SeriesMoments {
    int length();

    double at(int t);

    /** ΣSₜ² over all rows. */
    double squares();

    /** ΣΔSₜΔSₜ₋ₕ over all rows. */
    double changeProduct(int h);

    /** Σ (intercept + slope·t)Sₜ over the rows from one up to another. */
    default double weighted(int from, int to, double intercept, double slope) {
        double sum = 0;
        for (int t = from; t < to; t++) {
            sum += (intercept + slope * t) * at(t);
        }
        return sum;
    }
}
