# Notes and cautions of the tests with breaks at unknown dates.

search:
  date: A date is the last of the old regime.
  trim: The trimming is %s at each end.

bai-perron:
  test: $\sup F$ tests no break against one. The number of breaks $m$ is %s.
  chosen: chosen by BIC, up to %s
  calibration: >-
    The $p$-values, and the breaks dated unless their number is fixed, are from a wild bootstrap test in an
    autoregression.
  trim: A date is the last of the old regime, and each regime has at least %s of the sample.
  interval: An interval for a date allows for serial correlation, and takes the break to be real.

gregory-hansen:
  relation: >-
    Least squares, with the shift at the date of $\mathrm{ADF}^*$. The coefficients describe a long-run relation only
    where the tests reject. The search for the date invalidates the usual standard errors.
  coarse: >-
    In a sample this long, a first pass over every date shortens the kernel, and the best dates are then computed
    exactly.
  figure: Each test takes its lowest point.

unit-root:
  coarse: In a sample this long, two breaks are sought on a grid of dates, and then date by date around its best pairs.
  figure: The test takes the lowest point.
  figure-two-breaks: The test takes the lowest point. With two breaks, the other is at its best date.

dates-by-method: Each date is the last of the old regime.

# Cautions: reasons to doubt a result. Each is a lower-case clause, with no full stop and no mathematics.
caution:
  late-start: the lags use up the earliest dates, so the search starts at %s
  break-at-end: a break lies at an end of the dates searched
  autocorrelation-misleads-test: >-
    the residuals are positively autocorrelated, so the test and BIC find breaks too readily
  outside-table:
    bai-perron: >-
      there is no p-value, because the simulated table covers only a trim of 0.05, 0.1, 0.15, 0.2 or 0.25, and 60 rows
      or more
    gregory-hansen: >-
      there is no p-value, because the simulated table covers only up to four regressors, a trim of 0.1, 0.15 or 0.2,
      and 60 rows or more
    lee-strazicich: >-
      there is no p-value, because the simulated table covers only a trim of 0.1 (with one break also 0.15 or 0.2), and
      30 rows or more
    zivot-andrews: >-
      there is no p-value, because the simulated table covers only a trim of 0.1, 0.15 or 0.2, and 30 rows or more
