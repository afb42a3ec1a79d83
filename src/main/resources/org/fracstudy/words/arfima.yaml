# Notes and cautions of the ARFIMA model.

# The values of "note" are a method, the terms, the range of d, and how the orders came about.
model:
  note: The estimates %s, with %s and $d$ %s. The orders are %s.
  exact: maximise the exact Gaussian likelihood
  conditional: minimise the conditional sum of squares
  no-mean: no mean
  mean: a mean
  trend: a linear trend
  range: between %s and %s
  chosen-orders: chosen by %s, up to $(%s, d, %s)$

regression:
  errors: Here $d$ is the memory of the errors of a regression on %s.
  asymptotic: The marks and the intervals use the robust standard error, “s.e.”, and the normal distribution.
  calibrated: >-
    “s.e.” is the robust standard error. The marks and the intervals also allow for a short sample and for the uncertainty in $d$.

robust-errors: Robust standard errors are in brackets.
asymptotic: The interval and the tests use that standard error and the normal distribution.
calibration: >-
  The interval and the tests are from the profile of the restricted likelihood, with inverse roots of at most $1 -
  1/\sqrt{T}$, or halfway from the largest estimate to 1. They allow for changing variance, bias and any choice of
  orders, so the interval need not be centred on $\hat d$.
parameters: >-
  There is no standard error on a bound, nor for $\mu$ when $\hat d \ge 1/2$. $\sigma^2$ is the error variance, and
  $\ell$ the log-likelihood.
residual-tests: The marks are from a wild bootstrap of the residuals, and from shuffling their squares.
orders: † marks the model with the least %s.
maxima: Up to %s maxima are listed where there are several. The first is the estimate.
calibrated-forecast-intervals: >-
  The intervals have coverage %s for normal errors, and allow for estimated parameters and any recent rise in
  variance.

# Cautions: reasons to doubt a result. Each is a lower-case clause, with no full stop and no mathematics.
caution:
  flat-likelihood: there are no standard errors, because the likelihood is flat in some direction
  residuals-untested: the residuals are not tested, because %s; change 'residual-lags'
  residuals-autocorrelated: the residuals are autocorrelated, so the model may need more terms and d may be biased
  may-be-nonstationary: >-
    the data do not rule out a d of 1/2 or more, where the exact likelihood and its interval stop; the conditional sum of squares allows any d
  d-on-bound: an estimate of d lies on a bound of the search, and the true value may lie beyond it
  interval-on-bound: the interval ends at a bound of the search for d
  d-outside-interval: the estimate of d lies outside its interval, which allows for its bias
  root-near-one: >-
    an AR or MA root is so near 1 that it acts like a whole difference, and d alone does not measure the persistence of
    that series
  root-on-bound: a root lies on the bound of the search, at the edge of the unit circle
  roots-cancel: an AR and an MA root nearly cancel, so those coefficients are poorly determined
  rival-maximum: another maximum of the likelihood is almost as high
