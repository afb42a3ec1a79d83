# Notes and cautions of the tests of a unit root and of stationarity.

terms: >-
  Terms: c is a constant, t a trend.
differences: Differences are tested without the trend.
bartlett-kernel: The long-run variance has a Bartlett kernel with $\ell$ lags.
mackinnon: The 5% critical values are MacKinnon’s.
# Follows "up to" in the note on the lags.
usual-most-lags: $\lceil 12(T/100)^{1/4} \rceil$ if the sample allows

dickey-fuller-gls:
  critical-values: The 5% critical values are for normal errors at the sample’s length.

kpss:
  null-hypothesis: The null hypothesis is stationarity.
  critical-values: The 5% critical values are asymptotic.
  interpolated: The $p$-values of $\eta$ are tabulated from 0.01 to 0.10.
  calibration: The marks follow the prewhitened test, calibrated by a wild bootstrap of a stationary autoregression.
