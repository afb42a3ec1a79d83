# Notes and cautions of Robinson’s tests, with cycles, breaks and forecasts.

calibration: Bands and $p$-values are calibrated by a wild bootstrap of the model fitted at each order.

search:
  coarse-one-pole: In a sample this long, orders were first scanned in steps of 0.1 and then solved exactly.
  coarse-two-poles: >-
    In a sample this long, the search for two poles started from an approximate likelihood, and regions were traced on a coarser lattice.

estimates:
  brackets: Orders are searched %s. Round brackets hold $t$-values, which take the orders as known.
  bands: Square brackets hold %s bands.
  range: from %s to %s
  old-regime: The old regime ends %s.
  given-date: with %s
  estimated-date: at a date estimated by least squares, which the bands take as known
  pieces: A band spans every order that the test accepts, and any separate pieces are listed.

chebyshev:
  terms: The Chebyshev trend is $\alpha + \sum \gamma_i \cos(i\pi(t - 1/2)/T)$, with $i$ from 1 to %s.
  calibration: A $\gamma_i$ is marked only if it is significant at every order in the 50% band.

tests:
  sides: The tests are two-sided. A positive $\hat{s}$ points to a higher order than the one tested.
  calibration: The $p$-values come from the bands’ bootstrap, with more draws near 5%, so the two can differ at the very edge of a band.

cycle:
  periods: The period $r$ is searched %s.
  joint-bands: The two bands hold jointly, and take $r$ as known.
  test: The null hypothesis is the named model with one pole, and the $p$-values are from a wild bootstrap of it.
  tested-period: The period $r$ is that of the best model with a peak, by SIC.
  calibration: The bands are calibrated by a wild bootstrap of the fitted model.
  up-to-half: from %s to $T/2$
  up-to-longest: from %s to $\min(%s, T/2)$
  panels: Each panel uses the terms with the highest likelihood at the lowest order of the errors.
  profile: >-
    Points mark the estimates. At a gap the statistic has no downward zero that the search found, or the variance is
    over twice the least.
  region: Only that order is drawn. The lines mark a unit root and the absence of a cycle.

choice:
  columns: >-
    † marks the chosen model. BP and LB are the Box–Pierce and Ljung–Box tests over %s lags, and “Pass” counts the
    family’s models that pass both. LR tests against the family’s largest nesting model. Tests are asymptotic, at the
    %s level, and %s decides.
  calibration: The $p$-values serve only to rank the candidates.

break:
  date: >-
    The date is the last of the old regime. Each regime has at least %s of the sample and eight observations. Orders are
    searched from −1 to 3. SSR is the sum of squared residuals.
  profile: The estimate is the lowest point. A flat curve means that the date is poorly determined.
  coarse: >-
    The sample is long, so the new regime’s order was sought at every date only near those found at five dates.

recursive:
  columns: >-
    The first sample leaves out the last %s observations. “Samples” counts those that give an estimate.
  outside-own: “Outside” counts those whose asymptotic %s band excludes the last estimate.
  outside-whole: >-
    “Outside” counts those whose estimate lies outside the whole sample’s calibrated %s band.
  withheld: A series that gets no verdict has no count, and no band in the figure.
  figure: The date is the end of the sample. A gap is a sample that gives no estimate.
  figure-whole: The date is the end of the sample, and the band is the whole sample’s. A gap is a sample that gives no estimate.

forecast:
  holdout: >-
    The last $n$ = %s observations are held out, so $n + 1 - h$ forecasts are $h$ steps ahead. † marks the model that
    would have been chosen at the first origin. The ARIMA orders are %s.
  given-orders: fixed in advance
  chosen-orders: chosen there by %s, each from 0 to 2
  comparison: >-
    A negative statistic favours the fractional model. The loss is the squared error, the variance has %s weights on
    $h - 1$ autocovariances, and the tests are two-sided.
  bartlett-weights: Bartlett
  equal-weights: equal
  calibration: The marks follow a calibrated test, not the size of the statistic shown.
  figure: The vertical line is the origin. The fractional model is the one chosen on the data up to it.
  coarse: The ARIMA likelihoods were climbed only from the best maxima of Whittle’s approximation.

# Cautions: reasons to doubt a result. Each is a lower-case clause, with no full stop and no mathematics.
caution:
  bands:
    several-pieces: the orders that the test accepts fall into separate pieces, so the estimate does not settle them
    cut-off: a band reaches the end of the range searched, so the data say little about the orders
    few-changes-decide: >-
      three changes make up over half of the series’ sum of squared changes, so the estimates rest on a few rows
  cycle:
    period-at-end: the period is at the end of those searched
  choice:
    none-passes: the model’s residuals fail a portmanteau test
    all-rejected: the likelihood ratio rejects the model against a larger one
  break:
    date-at-end: the date is the first or last that the trimming allows
    order-at-end: an order is at the end of the range searched
  recursive:
    missing-estimates: some of the shorter samples give no estimate
  forecast:
    carried-over: at some origins the model has no estimate, and that of the origin before is used
    unit-root: at some origins the ARIMA model has a root on the unit circle
