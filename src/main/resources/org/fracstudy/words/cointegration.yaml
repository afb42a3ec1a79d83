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

# Tests whose values come from a simulated table. The last note may follow one of the others.
simulated:
  critical-values: The critical values are simulated for Gaussian random walks.
  p-values-too: Critical values and $p$-values are simulated for Gaussian random walks.
  noise-critical-values: The critical values are simulated for Gaussian white noise.
  noise-p-values-too: Critical values and $p$-values are simulated for Gaussian white noise.
  phillips-ouliaris: >-
    The $p$-values of $Z_t$ are MacKinnon’s, and those of $Z_\alpha$ are simulated for Gaussian random walks.
  beyond-table: The simulation stops at %s observations, which stand for any longer sample.

engle-granger:
  p-values: The $p$-values are MacKinnon’s for the number of regressors.

bayer-hanck:
  parts: The two tests that are combined have their asymptotic $p$-values.
  p-values: The $p$-value of their combination is simulated for Gaussian random walks.
  calibration: The $p$-value of their combination is from a wild bootstrap.

narrow-band:
  columns: >-
    The memories $d_x$ of a regressor and $d_u$ of the plain residuals are exact local Whittle estimates with
    $m = T^{0.6}$. The fully modified estimate differences the series $\gamma$ times.
  errors: Its asymptotic standard error, in brackets, exists only for a weak relation.
  calibration: The interval is from a profile likelihood, and is the same for every $m$.

johansen:
  drift: >-
    At some rank the series show a drift that the case does not allow. There the calibrated $p$-values are those of the case with an
    unrestricted constant, and not of the statistics shown.
  null-hypothesis: The null hypothesis is rank $r$.
  terms: 'Deterministic terms: %s.'
  lags: $k$ counts lagged differences.
  dummies: Each equation has %s.
  no-dummies: no further regressor
  critical-values: The 5% critical values are Doornik’s.
  p-values-too: The 5% critical values and the $p$-values are asymptotic, from Doornik’s gamma approximation.
  calibration: The $p$-values are calibrated by a wild bootstrap of the model at each rank.

vecm:
  rows: Each row is one relation, normalised on the first series.
  calibrated-errors: Asymptotic standard errors are in brackets. The calibration is by a wild bootstrap.
  rank: The rank is %s.
  chosen-rank: the one that the trace test chooses
  fixed-rank: fixed at %s

regression:
  asymptotic-errors: Standard errors are in brackets, with no correction for degrees of freedom.
  covariance: The long-run covariance uses %s.
  wald: The Wald test is of %s.
  one-slope: a slope of %s
  slopes: slopes of %s
  calibration: The calibrated standard errors and the $p$-values are from a wild bootstrap of the cointegrated system.

comparison:
  null-hypothesis: >-
    The null hypothesis is no cointegration, which for Johansen’s tests is rank 0. Verdicts are at the 5% level.

# Cautions: reasons to doubt a result. Each is a lower-case clause, with no full stop and no mathematics.
caution:
  outside-table: there is no p-value, because the simulated table covers only 30 rows or more
  not-modified: there is no fully modified estimate, because %s
  wide-bandwidth: the bandwidth is over a tenth of the sample, so the standard errors and the Wald test are unreliable
