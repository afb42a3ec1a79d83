# Words that analyses of several packages share. In all these files %s stands for a value, and dollar signs enclose
# LaTeX. An entry that starts in lower case and is no caution is itself such a value: it names a setting, which may
# differ between samples.

calibration:
  random-walks: >-
    The $p$-values and marks are calibrated by a wild bootstrap of random walks with the dynamics of the data’s changes,
    with up to 999 replicates.
  cosines: >-
    The marks of the Diebold–Mariano tests are calibrated: the long-run variance is taken from $\nu$ cosine transforms,
    with Student’s $t$ on $\nu$ degrees of freedom. For $m$ forecasts, $\nu$ is the lesser of $0.4 m^{2/3}$ and $m/2h$.

depends-on:
  origin: >-
    A model that does not estimate the level of each series gives other results if the data are shifted, as when log prices
    are in cents instead of dollars.
  units: A slope that is given, or common to several series, depends on their units, and so does any test of it.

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
  chosen: chosen by %s on a common sample
  chosen-up-to: chosen by %s on a common sample, up to %s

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
