package org.fracstudy.method.cointegration;

/**
 * Where a statistic lies in a null distribution that was simulated from Gaussian data without serial correlation.
 *
 * @param bounded whether the statistic is beyond the table, so that the true p-value is below the 0.01 or above the
 *     0.99 given
 * @param onePercent the critical value at 1%; likewise at 5% and 10%
 * @param length the sample size that the values are for: that of the data, or the longest simulated if the data are
 *     longer
 */
public record Significance(
        double pValue, boolean bounded, double onePercent, double fivePercent, double tenPercent, int length) {}
