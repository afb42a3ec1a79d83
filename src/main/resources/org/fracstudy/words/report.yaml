# Notes of the tables and figures in the report’s own sections.

data:
  counts: $T$ is the number of observations.
  dropped: Dropped rows lack a value.
  users: The sample “%s” is used by %s.
  coarse: The data may not be shared, so each point is the mean of %s or more rows, and shorter lines are left out.
  no-rows: The data may not be shared, so extremes and forecasts, which would give single rows away, are left out.

answers:
  memory-rules: The rules mark short memory ($d = 0$), the edge of stationarity ($d = 1/2$) and a unit root ($d = 1$).
  gap: >-
    The gap $b$ is how much less memory the steadiest combination has than the series. Without cointegration it is zero.
  because: $^{%s}$Because %s.

replication:
  match: >-
    A number matches when it is within one unit of the last printed digit, or on the right side of a printed bound. A
    printed count must be exact.
  ranking: Differences are ranked as a share of the larger number. A result is named as in replication.csv.

quote:
  change: ": the change is %s, with a 95% interval from %s to %s"
  caution: 'Caution about %s: %s.'
  other-breaks: the calibrated tests find another number of breaks
  calibrated-error: the calibrated standard error, which a 95% interval needs, is %s
  answer: the answer for %s
  answer-in: the answer for %s in %s

# For an estimate that is quoted, or stands in an author's table.
set-aside:
  subject: the estimate
  one-of-several: the estimate for %s
  rows: '%s sets aside %s'
  with-all: '%s sets aside %s; with every row, d would be %s'

missing-exhibits: The estimates themselves are in results.csv.

marks:
  one: '%s marks significance at the %s level.'
  several: '%s mark significance at the %s levels.'

braces: Braces hold the calibrated standard error, which a 95% interval needs.

# How a report says once what holds for many tables.
notes:
  throughout: '%s, here and in later tables.'
  see: See %s.
  source: '%s for %s'
  rest: the rest of %s
  letters: See also %s.
  letters-alone: Notes %s apply together.
  topic:
    model: the model
    columns: the columns
    errors: the standard errors
    settings: the settings
    calibration: the calibration

# Tables and figures that a config describes.
tables:
  errors: Standard errors are in round brackets.
  intervals: Square brackets hold %s% intervals.
  whiskers: The lines are %s% intervals.
  stars: The marks on an estimate are for the test that it is zero.
  calibrated-stars:
    all: The marks come from calibrated tests, and do not follow from the published standard errors or critical values.
    some: The marks on %s come from calibrated tests, and do not follow from the published standard errors or critical values.
  calibrated-intervals:
    all: The intervals are calibrated, and do not follow from the published standard errors.
    some: The intervals of %s are calibrated, and do not follow from the published standard errors.
  because: because %s
  doubt: 'For %s, %s.'
  below: the true value lies below the dot
  above: the true value lies above the dot
  absent: the data were not found
  unnamed: default
  heading: {dataset: Data, period: Period, analysis: Analysis, series: Series, spec: Setting, statistic: Statistic}
