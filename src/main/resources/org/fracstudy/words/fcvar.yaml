# Notes and cautions of the FCVAR.

model:
  one-series: The series is %s.
  ordered-series: The series are %s, in that order.
  series: The series are %s.
  settings: The model has %s.
  initial-values: There are %s initial values.
  no-initial-values: There are no initial values.
  initial-values-column: $N$ is the number of initial values.
  imposes: The model imposes %s.
  imposes-elsewhere: In %s it imposes %s.
  free-elsewhere: In %s it imposes no restriction.
  imposes-on-orders: It imposes %s.
  nothing: nothing
  widened: Where a restriction puts $d$ or $b$ on a bound, the model without it is searched beyond that bound.

# The items that follow "The model has".
setting:
  chosen-rank: $r$ chosen by tests at the level %s
  chosen-lags: $k \le %s$ chosen by %s
  full-rank: full rank, %s initial values
  full-rank-no-initial-values: full rank, no initial values
  level: a level parameter
  restricted-constant: a restricted constant
  unrestricted-constant: an unrestricted constant
  both-constants: a restricted and an unrestricted constant
  level-and-constant: a level parameter and an unrestricted constant
  first-row: '%s (the first row is subtracted)'
  largest-b: the local maximum with the largest $b$

estimates:
  gamma: $\gamma_{ij}$ is the effect of series $j$ on series $i$.
  beta: $\beta = (1, \beta_2)'$.
  seasons: The seasonal effects are not shown.
  fixed-parameter: A fixed parameter has no standard error.
  other-maxima: A local search could stop at any of these.

errors:
  short-sample: The sample is short, so a bootstrap has enlarged the standard errors until they give 95% intervals.
  short-forecasts: The sample is short, so the forecast intervals also allow for the error in the parameters.
  note: Standard errors, in brackets, %s.
  hessian: are from the Hessian, and those of other parameters than $\beta$ hold it fixed
  robust: are robust to heteroskedasticity, and those of other parameters than $\beta$ hold it fixed
  joint: are robust to heteroskedasticity, and allow for the uncertainty of any estimated $\beta$

tests:
  against-model: LR tests this model against the model “%s”.
  all-restrictions: LR tests all the restrictions at once, against the model without them.
  hypotheses: >-
    Exclusion sets the series’ row of $\beta$ to zero, and weak exogeneity its row of $\alpha$. Each is tested alone,
    against this model.
  replicates: The wild bootstrap has %s replicates.
  with-level: The calibrated test adds a level parameter, or a drift where the data need one.
  highs-and-lows: >-
    As the series are highs and lows, the verdicts on their common trend, on $\beta$ and on $d = 1$ come from
    statistics of our own, whatever the model’s terms and lags.
  calibration: >-
    The marks of LR, and any $p$-value not called asymptotic, are calibrated by a wild bootstrap in which the null hypothesis holds.

diagnostics:
  least-root: >-
    The least root is the smallest modulus apart from the imposed unit roots. The region of stability depends on $b$.
  ljung-box: The last columns are $p$-values of Ljung–Box tests over %s lags, for the residuals and for their squares.
  calibration: The Ljung–Box tests of the residuals are calibrated for heteroskedasticity and for the fitted parameters.

residuals:
  lags: Both tests cover %s lags.
  lags-asymptotic: >-
    Both tests cover %s lags. They take off no degrees of freedom for estimated parameters, and so are conservative.
  calibration: The white-noise tests are calibrated by a wild bootstrap.

lags:
  tests: >-
    LR tests the last lag, and chooses by testing down at the level %s. The white-noise tests are multivariate, over
    %s lags; a robust one allows for heteroskedasticity.

rank:
  tests: LR tests rank $r$ against full rank. The choice is the first rank not rejected at the level %s.
  bootstrap-chooses: The wild bootstrap has %s replicates, and makes the choice.

figure:
  likelihood: >-
    The log-likelihood is maximised over all other parameters, and measured from the estimate. Where it is within 3 of
    the maximum for two free orders, or 1.92 for one, they lie in the 95% confidence region.
  roots: >-
    The model is stable if no root but the imposed unit roots lies in the shaded region,
    $\{1 - (1 - z)^b : |z| \le 1\}$.
  relations: >-
    Zero is the level towards which the model pulls a relation, leaving aside any unrestricted constant or dummies.
  components: >-
    Each series is the sum of its two components. The transitory ones are $\alpha (\beta' \alpha)^{-1} z_t$, where
    $z_t$ holds the deviations from the long run.

trends:
  weights: >-
    The weights are $\alpha_\perp$, scaled to sum to one, with standard errors in brackets. They depend on the units of
    the series. For prices of one asset they are shares in price discovery.
  negative: >-
    Weights below 0 or above 1 cannot be read as shares. With two series, they mean that both move the same way after a deviation.
  information-share: >-
    The information share is a series’ part in the variance of the trend’s shocks, given the others’ shocks (ordered
    last) or before them (first).

comparison:
  models: 'In %s: %s.'
  with-initial-values: '%s, with %s initial values'
  without-initial-values: '%s, with no initial values'
  imposes: “%s” imposes %s.
  tests: LR tests what a model imposes, unless it names a larger model. Likelihoods compare only at the same $T$.
  bootstrap: $p^*$ is from the wild bootstrap.
  errors: Standard errors are in brackets, and a fixed parameter has none.

robustness:
  level: The model with a level parameter has no constant and no initial values.
  first-row: The model with the first row subtracted has no deterministic terms.
  free-orders: Where the model restricts $d$ or $b$, it is also shown without that.
  tests: LR tests the restrictions.
  windows: >-
    Each window has %s rows. The bands are 95% intervals, left out where the maximum lies on a bound or is otherwise
    in doubt.

responses:
  unit-shocks: A shock is a unit error in one equation.
  orthogonal-shocks: Shocks are orthogonal and of one standard deviation, by the Cholesky factor of $\Omega$.
  bands: The intervals have coverage %s at each step, from %s replicates of a block bootstrap.

simulation:
  coverage: >-
    There are %s samples, as long as the data and with their initial values. Coverage is the share whose 95% interval,
    from the Hessian, holds the true value; a sample without a standard error counts as a miss.

out-of-sample:
  ratios: 'Each entry is a ratio of root mean squared errors $h$ rows ahead: below 1 the FCVAR does better.'
  calibrated-marks: The marks are from tests of equal accuracy, which allow for forecasts that share one estimate.
  published-marks: The marks are from the modified Diebold–Mariano test, with Bartlett weights.
  clark-west: The tests are one-sided, and a rejection favours the FCVAR.
  clark-west-calibration: The $p$-values allow for forecasts that overlap, or that share one estimate of the VECM.
  not-nested: An entry is blank if the FCVAR does not nest the rival, or makes the same forecasts.
  holdout: The share of rows held out is %s.
  fitted-once: The models are estimated once, on the rows before.
  refitted: The models are estimated again every %s rows, on all rows so far.
  vecm: The VECM has a constant, %s, and the same rank and restrictions on $\alpha$ and $\beta$.
  same-lags: as many lags
  univariate: The %s model is fitted by conditional sum of squares, and the HAR model has windows of %s rows.

# The bounds that two cautions name.
bound:
  lower-d: the lower bound of d
  upper-d: the upper bound of d
  lower-b: the lower bound of b
  upper-b: the upper bound of b
  b-at-most-d: the bound b = d

# Cautions: reasons to doubt a result. Each is a lower-case clause, with no full stop and no mathematics.
caution:
  fit:
    on-bound: the maximum lies on %s
    imprecise: the search and the direct filter disagree on the likelihood, so the maximum is imprecise
    collinear-constants: the two constant terms are nearly collinear, so neither is well determined, and one would do
    not-converged: the search was still rising at its limit of steps, so the likelihood may have a higher maximum
    initial-jump: >-
      the model takes the jump from zero to the first observation for data, which distorts every estimate: set
      'initial-values' to at least %s, or use 'deterministic: level'
    unstable: the model is unstable
    unidentified: the restrictions do not identify α and β apart, only their product
    no-common-trends: the common trends are not given, because %s
  rank:
    unrestricted-constant: with an unrestricted constant there is no asymptotic p-value; set 'bootstrap' to get one
    no-lags: without lags b drops out at rank 0, so the p-value takes b from full rank and is only a guide
    full-means-little: >-
      full rank is chosen by a fit whose relations only lower the memory or stand in for a lag, which does not show that the
      series lack a common trend
    # The table of p-values says in its own words what it does not cover.
    outside-table: '%s'
  test:
    failed: the restrictions are not tested, because %s
    ranks-differ: the ranks differ, so there is no asymptotic p-value; set 'bootstrap' to get one
    larger-model-on-bound: >-
      the model that the restrictions are tested against has its maximum on %s
    residuals-untested: a test of the residuals is missing, because %s
  bootstrap:
    samples-left-out: the bootstrap leaves out samples that gave no estimate (%s)
    unstable: the model under the null hypothesis is unstable, so its bootstrap is in doubt
    failed: there is no bootstrap test, because %s
  responses:
    no-bands: there are no bands, because %s
    few-rows: there are no bands, because a bootstrap needs 100 rows to give them their coverage
  forecast:
    failed: there are no forecasts, because %s
    rival-failed: there are no %s forecasts, because %s
    vecm-not-converged: the search for the VECM reached its limit of steps
    unstable: a model behind the forecasts is unstable
    arfima-on-bound: an estimate of the ARFIMA model lies on a bound
    comparison-failed: a comparison is not tested, because %s
