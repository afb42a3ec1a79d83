# Why a verdict is withheld: one entry for each constant of Withheld.
no-verdict: no verdict is given, because %s
withheld:
  replicates-fail: too many simulated samples gave no estimate
  memory-out-of-range: the memory of a series lies outside the range for which the method is made
  no-cycle: the test finds no cycle, and without one the period is not identified
  no-relation: the residuals show no sign of cointegration, without which the regression is spurious
  weak-relation: the errors may have as much memory as a regressor, and the slopes would then mean nothing
  no-model: the data do not allow the model that would calibrate it
  few-rows-decide: fewer than five observations bear on the hypothesis, too few to tell an effect from a large shock
  relation-is-volatility: >-
    the variance of the shocks rises with the relation, which makes β seem more precise than it is
  orders-on-bound: standard errors give no intervals where d or b is on a bound
  weak-orders: the data determine d and b too loosely for the standard errors to give intervals
  d-in-dispute: the standard error of d and the test of the price itself disagree on whether d may be 1
  price-is-no-walk: the test of the relation takes the price for a random walk, which the data reject
  suspect-rows: extreme, repeated or interpolated rows would decide it
  no-maximum: the search did not reach the maximum of the likelihood
  terms-missing: the data need a drift or a level that the model lacks
  short-run-changed: a change in the short-run dynamics fits the data better than a change in memory
  full-rank-means-little: the relations of the fit with full rank only lower the memory or stand in for a lag
reversed: only the asymptotic test rejects at 5%, and the calibrated one does not
only-calibrated: the marks are those of the calibrated test, and the statistic alone would earn none
reversed-with-bootstrap: the asymptotic test and the uncalibrated bootstrap reject at 5%, but the calibrated test, which decides, does not
