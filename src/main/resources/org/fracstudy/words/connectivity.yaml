# Notes and cautions of the analysis of fractal connectivity.

calibration: >-
  The calibration allows for the number of frequencies and for changing variance.
  With cointegration, $\phi$, $\omega_{12}$ and $\rho^2$ have no reliable standard error.

estimates:
  series: The first and second series are %s.
  cointegrated-memory: In the cointegrated model, $d_1$ is the memory of the first less $\beta$ times the second.
  coherence: >-
    $\hat\rho^2$ is far from normal near zero, so two standard errors can span zero where the test of no connectivity rejects.
    The test decides.
  spectrum: $r_1 + ir_2 = \omega_{12}e^{-i\phi}$. The periodogram is divided by $T$, not by $2\pi T$.

tests:
  statistics: >-
    Test (1) is $2m\hat\rho^2$ in the model with $\beta = 0$, and (2) the adjusted test in the cointegrated model. Test
    (3) is $2m\hat\rho^2$ in the cointegrated model, which rejects too often.
  verdict-by-lr: LR, (1) and (2) are calibrated. The verdict follows the LR test, and then (2) if it rejects and (1) if not, all at 5%.
  verdict-by-wald: >-
    The verdict follows the Wald test, and then (2) if it rejects and (1) if not, all at 5%. The Wald test rejects too
    often when the memories are equal.

scan:
  shares: >-
    Shares of the bandwidths, which are evenly spaced in $\ln m$ from %s, with at least 8 frequencies and fewer than
    $T/2$. A fit whose memories lie on an edge of the range searched never counts as cointegrated, even if LR rejects.
  range: $T^{%s}$ to $T^{%s}$
  bands: >-
    Shaded bands are pointwise 95% intervals. Connectivity is judged by the critical value, since a band for $\rho^2$ is poor
    near zero.
    The phase is defined up to multiples of $\pi$, and is drawn without such
    jumps, so it can differ from the table’s by $\pi$.
  gaps: >-
    Gaps are bandwidths at which the memories lie on an edge of the range searched, or at which a standard error is over
    four times its median. The critical value applies to the adjusted coherence.

# Cautions: reasons to doubt a result. Each is a lower-case clause, with no full stop and no mathematics.
caution:
  memories-on-edge: >-
    the memories lie on an edge of the range searched, where β may not be identified and no standard error or Wald test
    applies
