# Words that analyses of several packages share. In all these files %s stands for a value, and dollar signs enclose
# LaTeX. An entry that starts in lower case and is no caution is itself such a value: it names a setting, which may
# differ between samples.

calibration:
  random-walks: The $p$-values are calibrated by a wild bootstrap of random walks with the data’s short-run dynamics.
  cosines: >-
    The Diebold–Mariano tests of $m$ forecasts are calibrated by Student’s $t$, with a variance from $\min(0.4
    m^{2/3}, m/2h)$ cosine transforms.

depends-on:
  origin: If a model has no term for the level, its results depend on where each series has its zero.
  units: A given or common slope, and any test of it, depends on the units of the series.

null-hypothesis:
  unit-root: The null hypothesis is a unit root.
  no-cointegration: The null hypothesis is no cointegration.

regression-terms: The regression has %s.
long-run-variance: The long-run variance uses %s.
standard-errors: Standard errors are in brackets.
forecast-intervals: The intervals have coverage %s if the errors are normal and the parameters are as estimated.
missing-estimates: Estimates are missing for %s, because %s.

# A setting that differs between samples, as in "1 (but in DAX, 2)".
setting:
  usual: '%s (but %s)'
  exception: in %s, %s
  fixed: fixed
  given: given

lags:
  note: The lags $k$ are %s.
  chosen: chosen by %s
  chosen-up-to: chosen by %s, up to %s

terms:
  none: no deterministic terms

dummies:
  seasons: centred dummies for %s seasons
  impulses: an impulse dummy in %s
  steps: a step dummy from %s
  exogenous: the exogenous series %s

# Cautions: reasons to doubt a result. Each is a lower-case clause, with no full stop and no mathematics.
caution:
  no-standard-errors: there are no standard errors, because %s
  dummies-ignored: the asymptotic p-values do not allow for step dummies or exogenous series
