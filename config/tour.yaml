# Every analysis once, on data that ship with fracstudy: make report CONFIG=config/tour.yaml
# Replicates are few and searches narrow here, to keep it quick. docs/reference.md has all the options.
title: A tour of fracstudy
abstract: Each analysis that fracstudy offers, run once on data that suit it.

datasets:
  sp500:
    label: S&P 500
    file: sp500.csv
    source: "Yahoo Finance, ^GSPC"
    series: {high: log(high), low: log(low), range: log(high) - log(low)}
    periods: {2003-2004: {from: 2003, to: 2004, label: 2003–2004}}
  macro:
    label: US economy
    file: us-macro.csv
    source: Federal Reserve Bank of St. Louis, through statsmodels
    series: {consumption: log(realcons), income: log(realdpi)}
  sunspots:
    label: Sunspots
    file: sunspots.csv
    source: US National Geophysical Data Center, through statsmodels
    series: {activity: sqrt(SUNACTIVITY)}
  employment:
    label: US employment
    file: us-employment.csv
    source: US Bureau of Labor Statistics, through vega-datasets
    series:
      total: diff(log(nonfarm))
      building: diff(log(construction))
      factories: diff(log(manufacturing))
      shops: diff(log(retail_trade))

labels: {realint: real rate, infl: inflation, tbilrate: bill rate}

# A question brings `persistence` or `memory-gap`, on which its answer rests.
questions:
  - long-memory: {datasets: sp500, series: range}
  - stationary: {datasets: sp500, series: range}
  - cointegrated: {datasets: sp500, series: [high, low]}
  - cointegrated: {datasets: macro, series: [consumption, income]}

analyses:
  # Look at the data, and test for a unit root and for stationarity.
  - plot: {datasets: sp500, series: [[high, low], [range]]}
  - descriptive: &prices {datasets: sp500, series: [high, low, range]}
  - acf: &range {datasets: sp500, series: range}
  - adf: *prices
  - df-gls: *prices
  - phillips-perron: *prices
  - kpss: *prices

  # Four estimators of memory, and the memory against the bandwidth.
  - persistence: {datasets: employment, series: [building, factories, shops]}
  - group-memory: {datasets: employment, members: sectors}
  - elw: *prices
  - gph: *prices
  - local-whittle: *range
  - two-step-elw: *range
  - memory-robustness: *range
  - periodogram: *range
  - hurst: *range
  # Is the memory true, or made by level shifts? Does it change?
  - qu: *range
  - hou-perron: *range
  - memory-rolling: {<<: *range, window: 250, windows: 20}
  - memory-change: {<<: *range, at: 2004}
  - memory-break: *range
  # A full model of one series: its orders by BIC, tests of d, and forecasts.
  - arfima: {<<: *range, forecast: 20}
  # Do high and low have the same memory, and do they share it?
  - equality: &pair {datasets: sp500, series: [high, low]}
  - semiparametric-rank: *pair

  # The FCVAR: its lags, then its rank, with a wild bootstrap. A paper would use 999 replicates.
  - fcvar-lags: &model {<<: *pair, max-lags: 1, deterministic: none, subtract-first-row: true}
  - fcvar-rank: {<<: *model, bootstrap: 19}
  # Rank and lags chosen from the data, with forecasts and figures.
  - fcvar: {<<: *model, name: chosen, rank: tests, lags: bic, forecast: 10, show: [estimates, likelihood, roots]}
  # Restrictions are equations. With `show: []` this model appears only in the comparison.
  - fcvar: {<<: *model, name: symmetric, restrictions: [beta.high = -beta.low, alpha.high = -alpha.low], show: []}
  - fcvar-comparison: {datasets: sp500}
  - memory-comparison: {<<: *range, fcvar: symmetric}
  # White-noise tests, impulse responses, and samples drawn from the fitted model.
  - fcvar-hypotheses: *model
  - fcvar-residuals: *model
  - fcvar-responses: {<<: *model, horizon: 20, bootstrap: 39}
  - fcvar-simulation: {<<: *model, replicates: 10}
  # Forecasts of rows held out, against a VECM and a random walk.
  - fcvar-out-of-sample: {<<: *model, beta: [1, -1], combinations: {range: [1, -1]}}
  # Other deterministic terms and initial values, and rolling windows.
  - fcvar-robustness: {<<: *model, beta: [1, -1], other-initial-values: [0, 20, 40], window: 300, windows: 5}

  # Do consumption and income share a trend? Five tests, then all in one table.
  - engle-granger: &spending {datasets: macro, series: [consumption, income]}
  - phillips-ouliaris: *spending
  - bayer-hanck: *spending
  - johansen: {<<: *spending, deterministic: constant, rank: 1}
  - gregory-hansen: *spending
  - cointegration-comparison: *spending
  # The long-run elasticity, with a Wald test that it is 1.
  - fmols: *spending
  - ccr: *spending
  - narrow-band: *spending

  # Is the unit root in consumption only a broken trend? When did the real interest rate shift?
  - zivot-andrews: {datasets: macro, series: consumption}
  - lee-strazicich: {datasets: macro, series: consumption, breaks: [1, 2]}
  - bai-perron: {datasets: macro, series: realint}
  - fractional-break: {datasets: macro, series: realint, terms: intercept}
  - break-dates: {datasets: macro}

  # Robinson's test with one pole, and with a second that finds the eleven-year cycle of sunspots.
  - robinson: &trend {datasets: sunspots, series: activity, ar: [0, 1], terms: intercept}
  - robinson-cycle: &cycle {<<: *trend, shortest-cycle: 8, longest-cycle: 14}
  # The best of those models, its orders as the last years are added, and its forecasts against an ARIMA model.
  - robinson-choice: *cycle
  - robinson-recursive: {<<: *cycle, holdout: 8}
  - robinson-forecast: {<<: *cycle, holdout: 15, horizon: 10, test-horizons: 1, arima: {activity: [2, 0]}}

  # Do inflation and the bill rate share their long memory, or only move together?
  - connectivity: {datasets: macro, series: [infl, tbilrate], bandwidths: 0.6}
  # Does total employment growth account for the memory of each sector's?
  - residual-test: {datasets: employment, series: [building, factories, shops], regressor: total, replicates: 199}
  # How often do those tests reject in such a panel, without and with cointegration?
  - panel-simulation: {memories: [[0.6, 0.6], [0.6, 0.3]], lengths: 120, units: 3, regressor: common, levels: 0.05, replicates: 200}

# A table in a shape of your own, and the same as a figure. docs/tables.md explains them.
report:
  tables:
    estimators: &estimators
      caption: The memory $d$ by three estimators
      rows: [series]
      across: [spec]
      where: {dataset: sp500}
      columns:
        - {heading: GPH, result: "gph,d", show: interval}
        - {heading: Local Whittle, result: "local-whittle,d", show: interval}
        - {heading: ELW, result: "elw,d", show: interval}
  figures:
    estimators-plot: *estimators
