# Notes on descriptive statistics, autocorrelations and time plots.

moments: The standard deviation has divisor $T - 1$. A normal variable has kurtosis 3.

acf:
  ljung-box: $Q$ is the Ljung–Box statistic over %s lags.
  band: The shaded band is $\pm 1.96/\sqrt{T}$, which holds 95% of the autocorrelations of white noise.
  calibration: Significance is calibrated by a wild bootstrap of the series.

plot:
  later-period: A vertical line marks where a later period begins.
  standardised: Each line is $(x_t - \min x)/(\max x - \min x)$.
  one-dataset: There is one dataset to show.
  shared-dates: Only the %s dates that all datasets share are used.
  own-dates: The datasets share no dates, so each uses its own.
