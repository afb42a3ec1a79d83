# Notes and cautions of the residual tests of fractional cointegration in panels.

test:
  regressor: The regressor is %s.
  memories: Memories are local Whittle estimates with %s.
  slope: >-
    $\hat\beta$ is by least squares with an intercept for each unit where $\hat d > 0.5$, and otherwise by tapered
    narrow-band least squares over %s frequencies.
  bootstrap: The test is one-sided. Its uncalibrated $p$-value, which results.csv keeps, is from %s bootstrap samples.
  equal-memory: Equal memory is tested between each unit and its regressor.
  panel: >-
    The panel has one $\beta$, its memories are means over the units, and its test of equal memory is among the units.
  figure: >-
    Local Whittle estimates. Under cointegration a unit has the memory of its regressor, and its residual has less.
  gap-calibration: >-
    The calibrated test uses at most $T^{0.7}$ frequencies, and bootstraps each series from its own autoregression,
    so its $p$-value need not follow the printed gap.
  calibration: Tests of equal memory allow for changing variance, and for the bias of each estimate.

published:
  one-unit: >-
    With an intercept, the statistic of one unit is $F_w$. Where $\beta$ is by narrow-band least squares, no mean enters
    it, and the first two forms agree.
  panel: >-
    The panel has an intercept for each unit. The pooled $F_w$ lays the units end to end, with one intercept for all and
    $\hat\beta$ by least squares.
  forms: >-
    $M_w$ as printed demeans $y$ but not $x$ in least squares. The last statistic is the first with $x$ demeaned; for the
    panel, $x$ is then added up over the units. The $p$-values are two-sided. These tests can reject far too often or far too seldom,
    and are shown for comparison with the papers.

simulation:
  layout: A rate is a size where $\gamma = d$, and otherwise a power. Columns are numbers of dates $T$.
  replicates: Each design has %s replicates, and Error is the largest simulation standard error in its row.
  one-unit: There is one unit, with fixed effects $\mu_i = %s i$ and %s with the constant $c = %s$.
  units: There are %s units, with fixed effects $\mu_i = %s i$ and %s with the constant $c = %s$.
  common-regressor: one common regressor
  own-regressors: independent regressors
  bandwidths: The bandwidth is %s, and the narrow band has %s frequencies.
  printed: >-
    Columns are numbers of observations $N = nT$, with $n = %s$ units. In the panel, $M_w$ is as printed and $F_w$ has
    one intercept. In one series of $N$ dates, $M_w$ has an intercept and no fixed effects, and $F_w$ has the fixed
    effects and no intercept. Each design has %s replicates, and no simulation standard error exceeds %s.
  figure: The line marks the level, which is what a test should reject where $\gamma = d$.

# Cautions: reasons to doubt a result. Each is a lower-case clause, with no full stop and no mathematics.
caution:
  memories-differ: the unit and its regressor seem to differ in memory, which cointegration does not allow
