package org.fracstudy.inference;

/** A test's result beside details that only its method has, such as the lags that it chose. */
public interface DetailedTest {
    TestResult test();

    default double statistic() {
        return test().statistic();
    }

    /** See {@link TestResult#pValue}. */
    default double pValue() {
        return test().pValue();
    }
}
