# Notes and cautions of the classical tests and estimates of cointegration.

terms:
  constant: a constant
  trend: a constant and a trend

lags-by-t-test: $t$ tests of the last lag at 10%

# How a long-run variance is estimated: a kernel, and then a bandwidth.
smoothing:
  both: the %s kernel and %s
  quadratic-spectral: quadratic spectral
  bartlett: Bartlett
  parzen: Parzen
  given-bandwidth: a bandwidth of %s
  automatic-bandwidth: Andrews’ automatic bandwidth

# Tests whose values come from a simulated table. One of the last two notes follows one of the first three.
simulated:
  critical-values: The critical values are simulated from Gaussian data without serial correlation.
  p-values-too: Critical values and $p$-values are simulated from Gaussian data without serial correlation.
  phillips-ouliaris: >-
    The $p$-values of $Z_t$ are MacKinnon’s. Those of $Z_\alpha$ are simulated from Gaussian data without serial
    correlation.
  within-table: They allow for the length of the sample.
  beyond-table: The simulation ends at %s rows, and a longer sample gets the values of that length.

engle-granger:
  p-values: The $p$-values are MacKinnon’s for the number of regressors.

johansen:
  drift: Where the series drift and the case does not allow it, the calibrated tests are those of the case with a constant.
  null-hypothesis: The null hypothesis is rank $r$.
  terms: 'Deterministic terms: %s.'
  lags: They count lagged differences, one fewer than the VAR has lags.
  dummies: Each equation has %s.
  no-dummies: no further regressor
  critical-values: The 5% critical values are asymptotic, from Doornik’s gamma approximation.
  p-values-too: The 5% critical values and the $p$-values are asymptotic, from Doornik’s gamma approximation.
  calibration: >-
    The $p$-values and marks are calibrated by a wild bootstrap of the model at each rank, with up to 999 replicates.

vecm:
  rows: Each row is one relation, normalised on the first series.
  calibrated-errors: Standard errors are in brackets, and are calibrated by a wild bootstrap of the model.
  rank: The rank is %s.
  chosen-rank: the one that the trace test chooses
  fixed-rank: fixed at %s
  other-coefficients: The other coefficients are in results.csv.

regression:
  asymptotic-errors: Standard errors are in brackets, with no correction for degrees of freedom.
  covariance: The long-run covariance uses %s.
  wald: The Wald test is of %s.
  one-slope: a slope of %s
  slopes: slopes of %s
  calibration: >-
    The standard errors, $p$-values and marks are calibrated by a wild bootstrap of the cointegrated system, with up to
    999 replicates.

comparison:
  null-hypothesis: >-
    The null hypothesis is no cointegration, which for Johansen’s tests is rank 0. Verdicts are at the 5% level.
  own-tables: Each test’s own table gives its settings, and says how its $p$-value was made.

# Cautions: reasons to doubt a result. Each is a lower-case clause, with no full stop and no mathematics.
caution:
  outside-table: there is no p-value, because the simulated table covers only 30 rows or more
  wide-bandwidth: the bandwidth is over a tenth of the sample, so the standard errors and the Wald test are unreliable
