questions:
  - long-memory: &range {series: range<only>}
  - stationary: *range
  - mean-reverting: *range
  - cointegrated: &pair {series: [high, low]<only>}
analyses:
  - plot: {series: [[high, low], [range]]<only>}
  - descriptive: &prices {series: [high, low, range]<only>}
  - acf: *range
  - adf: *prices
  - kpss: *prices
  - elw: {<<: *prices, bandwidths: [0.5, 0.6]}
  - gph: {<<: *prices, bandwidths: [0.5, 0.6]}
  - equality: *pair
  - semiparametric-rank: *pair
  # The level parameter keeps the estimates free of the unit of price.
  - fcvar-rank: &model {<<: *pair, lags: 1, deterministic: level, initial-values: 0}
  # The model to read. A free d trades off against the lags, so d is 1, as for a random walk, and the relation is the range.
  - fcvar: {<<: *model, name: main, rank: 1, beta: [1, -1], d: 1, lags: 2, b-bounds: [0.25, 1], show: [estimates, diagnostics]}
  # Its rivals are a check. They show nothing of their own, because fcvar-comparison sets them beside it.
  - fcvar: &rival {<<: *model, name: unrestricted, rank: 1, show: [], save: []}
  - fcvar: {<<: *rival, name: restricted, beta: [1, -1]}
  - fcvar: {<<: *rival, name: unit-root, beta: [1, -1], d: 1}
  - fcvar-comparison: {fcvar: [main, unit-root, restricted, unrestricted]<only>}
  - memory-comparison: {<<: *range, fcvar: [main, unit-root, restricted]}
