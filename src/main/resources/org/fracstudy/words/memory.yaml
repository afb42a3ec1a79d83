# Notes and cautions of the semiparametric estimates and tests of memory.

calibration: >-
  Intervals and tests are calibrated for the bandwidth and for changing variance, and widened by any bias that the
  data allow.
rejects: >-
  Square brackets hold 95% intervals, and “s.e.” is asymptotic. “Rejects” lists those of $d = 0$, ½ and 1 that a
  two-sided test rejects at 5%.
other-minima: The excess is the objective at the local minimum less its value at the global one.

estimator:
  gph: The regression uses frequencies 1 to $m$ of the levels.
  local-whittle: The periodogram is that of the levels.
  elw: Each estimate is the global minimum over $-1.5 \le d \le 3$.
  two-step-elw: The first step is the tapered estimate of Hurvich and Chen.
  hou-perron: >-
    Each estimate is the global minimum over $-0.5 \le d \le 0.99$ and $\theta \ge 0$. “Plain” is the local Whittle
    estimate, with $\theta = 0$.

periodogram: >-
  Each line is the log-periodogram regression, of slope $-2\hat d$, and ends at the vertical rule of its bandwidth.
  Beyond the 400th frequency only some ordinates are drawn.
change: >-
  The estimates are by exact local Whittle with %s, where $T$ is the length of each period. “From” is the start of the
  second. The change has its standard error in brackets, and $p$ tests that it is zero.
robustness-band: The band is the 95% interval of the ELW estimate.
limit-line: The line at 0.5 is the limit of stationarity.

rolling:
  columns: >-
    The estimates are by exact local Whittle. The last two columns count the windows whose 95% interval lies wholly
    below or above ½.
  figure: The date is the end of the window. The band is the 95% interval of each window alone.

comparison:
  marks: A series is stationary when its memory is below ½. The marks are those of a two-sided test that it is ½.
  fcvar: For the FCVAR the entry is $d - b$, the memory of the cointegrating relation.
  bars: The bars are 95% intervals.
  line: A series whose memory lies to the right of the line at 0.5 is not stationary.
  markers: A semiparametric method has a marker for each bandwidth.

equality:
  null-hypothesis: The null hypothesis is that %s have the same $d$.
  tunings: $T_0$ and $p$ use %s; $p'$ is the $p$-value with %s.
  frequencies: The memories are estimated over $m$ frequencies, and the spectral matrix over $m_1$.
  calibration: >-
    The $p$-values are calibrated for the bandwidth, changing variance and short-run dynamics, and give $h$ little
    weight unless the series seem cointegrated.

qu:
  null-hypothesis: >-
    The null hypothesis is that the series is $I(d)$, for any $d$. $\hat d$ is the local Whittle estimate. The 5%
    critical value is Qu’s asymptotic one, for $\varepsilon$ = %s.
  differences: “Diff.” counts the differences taken to bring the estimate below 0.75; $\hat d$ has them added back.
  calibration: >-
    The $p$-values are calibrated by a wild bootstrap of fractional noise with the data’s memory and short-run
    dynamics.

hurst:
  columns: >-
    The windows are %s. “Noise” is the slope that white noise has in expectation. The lags $q$ are %s, and Lo’s
    $p$-value is two-sided and asymptotic. The exact local Whittle estimate, with $m = T^{0.6}$, has its 95% interval in square brackets, and
    its $p$ tests $H = 1/2$.
  usual-windows: up to ten lengths, evenly spaced in logarithms
  usual-lags: from Andrews’s rule
  calibration: >-
    That interval and test are calibrated for short-run dynamics and changing variance. Lo’s test has no calibration of its own, so its
    verdict, p.calibrated in results.csv, is the local Whittle test’s.
  figure: The slope of each line is $\hat H$. The detrended fluctuation is in standard deviations of the series.

break:
  null-hypothesis: >-
    The null hypothesis is one $d$ and one autoregression throughout. It has $4(T/100)^{1/4}$ lags, or more to span a season. Each regime has at least %s
    of the sample.
  regimes: >-
    A rejection brings the last date of the first regime, and each regime’s exact local Whittle estimate with %s. Square brackets hold 95%
    intervals, which take the date as known.
  calibration: The $p$-values are calibrated by a wild bootstrap of that model.
  intervals: The intervals allow for bias and changing variance.
  figure: A vertical line marks the date where the test rejects. A broad peak leaves that date uncertain.

rank:
  series: The series are %s. $\bar d$ is the mean of their exact local Whittle estimates at %s.
  eigenvalues: >-
    The $g_i$ are the eigenvalues of the spectral matrix over $m_1$ frequencies; $L$ uses those of its correlation
    matrix. The rank $r$ minimises $L$.
  calibration: >-
    The rank is calibrated: $r$ is cut to the number of combinations with significantly less memory than every series, by
    a wild bootstrap at 5%.

# Cautions: reasons to doubt a result. Each is a lower-case clause, with no full stop and no mathematics.
caution:
  estimate-at-end: the estimate lies at an end of the range searched, so its standard error does not apply
  input-estimate-at-end: an estimate of the memory lies at an end of the range searched
  local-minimum: the second step stops at a local minimum, not at the global one
  missing-windows: some windows give no estimate inside the range searched
  hurst-of-levels: >-
    the series may not be stationary, and then the slope of the rescaled range stays near 1 whatever the memory; give the changes of a price, as in diff(x)
  regime-not-estimated: the memory of one regime is not estimated, because %s
  hou-perron:
    on-edge: >-
      Hou and Perron’s estimate lies on an edge of the range searched, where the data do not separate memory from level
      shifts
