# Notes and cautions of the tests of a unit root and of stationarity.

terms: 'Terms: c is a constant, and t a linear trend.'
differences: Differences are tested without the trend.
bartlett-kernel: The long-run variance has a Bartlett kernel with $\ell$ lags.
mackinnon: The 5% critical values are MacKinnon’s.
# Follows "up to" in the note on the lags.
usual-most-lags: $\lceil 12(T/100)^{1/4} \rceil$, or fewer in a short sample

dickey-fuller-gls:
  critical-values: The 5% critical values are for normal errors at the sample’s length.

kpss:
  null-hypothesis: The null hypothesis is stationarity.
  critical-values: The 5% critical values are asymptotic.
  interpolated: The $p$-values are interpolated in a table that runs from 0.01 to 0.10.

# Cautions: reasons to doubt a result. Each is a lower-case clause, with no full stop and no mathematics.
caution:
  few-rows-with-trend: >-
    with a trend and fewer than %s rows the test may almost never reject, so its silence is no evidence of a unit root
