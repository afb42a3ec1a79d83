questions:
  - long-memory: &system {series: <series><only>}
  - stationary: *system
  - mean-reverting: *system
  - cointegrated: *system
analyses:
  - plot: *system
  - descriptive: *system
  - acf: {<<: *system, lags: 20}
  - adf: *system
  - kpss: *system
  - elw: {<<: *system, bandwidths: [0.5, 0.6]}
  - gph: {<<: *system, bandwidths: [0.5, 0.6]}
  # The usual tests of cointegration, which assume unit roots. The report says why any differs from the answer.
  - engle-granger: *system
  - johansen: {<<: *system, deterministic: constant, vecm: false}
  # The lags come first, then the rank, then the model at that rank and its hypotheses.
  # With `orders: equal` a relation has short memory. A free b trades off against the lags, and needs a long sample.
  - fcvar-lags: &fitted {<<: *system, lags: bic, max-lags: <lags>, <model>}
  - fcvar-rank: *fitted
  - fcvar: *fitted
  - fcvar-hypotheses: *fitted
