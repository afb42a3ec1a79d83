package org.fracstudy.method.unitroot;

import org.fracstudy.inference.DetailedTest;
import org.fracstudy.inference.TestResult;

/**
 * A test of a unit root or of stationarity.
 *
 * @param lags the lagged differences of the regression, or the lags of the long-run variance
 * @param maxLags the longest order considered
 */
public record UnitRootTest(TestResult test, int lags, int maxLags) implements DetailedTest {}
