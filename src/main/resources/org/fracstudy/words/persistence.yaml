# Notes and cautions of the estimates behind the answers.

memory: >-
  $\hat d$ and the ARMA orders are those of the model that fits best. Every model has a linear trend. The interval
  covers all the models that fit about as well, so it need not be centred on $\hat d$.
gap: >-
  The memories are by exact local Whittle with $m = T^{0.65}$, around a trend and any seasons. “Series” is the least
  among the series, and the gap has a 95% interval. “Fisher” combines Dickey–Fuller and Johansen tests, and $p$ is from
  a wild bootstrap of series that are not cointegrated.
half-life: >-
  “Least half-life” is a lower bound on the time in which a deviation of the combination halves, if it ever does. It is that of the
  fastest autoregression that the data allow at 95%.
group: The tests and intervals allow for dependence between the $N$ series.
group-mild: Dynamics are mild if there are no level shifts, and the errors are AR(1) with roots from 0 to 1/2.
at-limit: the interval stops at the limit of the search, and the data may allow a memory beyond it
set-aside: In %s, the estimate for %s sets aside %s.

# Rows that are set aside: how many, and their dates.
rows:
  repeated: "%s repeated %s (%s)"
  interpolated: "%s seemingly interpolated %s (%s)"
  extreme: "%s extreme %s (%s)"
  chiefly: chiefly %s
  scattered: throughout %s

# Cautions: reasons to doubt a result. Each is a lower-case clause, with no full stop and no mathematics.
caution:
  on-bound: the estimate lies on a bound of the search, and the memory may lie beyond it
  distorted: the estimates include %s
