# Which of two markets for one asset leads? See docs/recipes/price-discovery.md.
# Run it with: make report CONFIG=config/price-discovery.yaml
# For your own markets, rewrite the title and the abstract, and change the file, the columns, the labels and the horizons.
title: Price discovery between Brent and West Texas crude oil
abstract: >
  Two markets for one asset should share one efficient price, and a spread between them should close. The market that does less of the
  closing is the one in which that price is discovered. A fractionally cointegrated VAR lets the spread close more slowly than an
  ordinary error-correction model allows. We chose the main model after trying about six specifications on the prices of Brent and West Texas
  crude oil, so for those prices its tests overstate the evidence. We report alternatives beside it.

datasets:
  oil:
    label: Crude oil
    file: brent-wti.csv
    source: "FRED, through the Python package arch: monthly spot prices in dollars a barrel"
    series:
      brent: log(Brent)
      wti: log(WTI)
      spread: log(Brent) - log(WTI)
      brent_return: 100 * diff(log(Brent))
      wti_return: 100 * diff(log(WTI))

labels: {brent: Brent, wti: WTI, brent_return: Brent return, wti_return: WTI return}

questions:
  - cointegrated: {series: [brent, wti]}

analyses:
  - plot: {series: [[brent, wti], spread]}
  - descriptive: {series: [brent_return, wti_return, spread]}
  - elw: {series: [brent, wti, spread]}
  # Prices are taken to have a unit root, and the memory of the gap between them is estimated. The constant
  # gives that gap a mean.
  - fcvar-lags: &model
      series: [brent, wti]
      d: 1
      lags: bic
      deterministic: restricted-constant
      subtract-first-row: true
      initial-values: 12
  - fcvar-rank: {<<: *model, name: main}
  - fcvar-rank: &other {series: [brent, wti], name: two-lags-and-a-level, d: 1, lags: 2, deterministic: level}
  - fcvar: {<<: &related {<<: *model, rank: 1}, name: main, show: [estimates, trends, components]}
  # Do the prices move one for one in the long run?
  - fcvar: {<<: *related, name: one-for-one, beta: [1, -1], against: main, show: []}
  # Does the leader depend on d = 1, or on the lags and the constant?
  - fcvar: {series: [brent, wti], name: free-d, rank: 1, lags: 1, deterministic: restricted-constant, subtract-first-row: true,
      initial-values: 12, show: []}
  - fcvar: {<<: *other, rank: 1, show: []}
  - fcvar-comparison: {}
  - fcvar-hypotheses: *related
  - narrow-band: {series: [brent, wti], bandwidths: [0.4, 0.5]}
  - fcvar-out-of-sample: {<<: *related, horizons: [1, 3, 12], holdout: 0.25, refit-every: 12, clark-west: true}

report:
  supplement: [fcvar-lags, fcvar-rank two-lags-and-a-level]
