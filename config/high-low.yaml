# Dvořáková (2014), "Fractional Cointegration of Daily High and Low Stock Prices", Charles University in Prague.
# To study other prices, change the datasets and periods, and delete `overrides` and `published`.
title: Fractional cointegration of daily high and low stock prices
abstract: >
  A day’s high and low prices share a trend, and their difference, the range, measures volatility. This report asks how
  long the memory of the range is, and whether high and low are fractionally cointegrated. It follows the design of
  Sylvie Dvořáková’s thesis (Charles University in Prague, 2014), before and after the peak of December 2007.
references:
  - Dvořáková, S. (2014). Fractional Cointegration of Daily High and Low Stock Prices. Rigorous thesis, Charles University
    in Prague.

datasets:
  sp500: {label: S&P 500, file: sp500.csv, source: "Yahoo Finance, ^GSPC"}
  ftse100: {label: FTSE 100, file: ftse100.csv, source: "Yahoo Finance, ^FTSE, daily history", optional: true}
  dax: {label: DAX, file: dax.csv, source: "Yahoo Finance, ^GDAXI, daily history", optional: true}
  nikkei225: {label: NIKKEI 225, file: nikkei225.csv, source: "Yahoo Finance, ^N225, daily history", optional: true}
  px: {label: PX, file: px.csv, source: "Stooq, ^PX, daily history", optional: true}

series:
  high: log(high)
  low: log(low)
  range: log(high) - log(low)

periods:
  2003-2012: {from: 2003-01-01, to: 2012-12-31, label: 2003–2012}
  2003-2007: {from: 2003-01-01, to: 2007-12-31, label: 2003–2007}
  2008-2012: {from: 2008-01-01, to: 2012-12-31, label: 2008–2012}

questions:
  - long-memory: range
  - stationary: range
  - mean-reverting: range
  - cointegrated: [high, low]
  - memory-changed: range
  - memory-differs: range

# The thesis's conclusions, in our words.
claims:
  - {by: &thesis Dvořáková (2014), says: The range has long memory., question: long-memory}
  - {by: *thesis, says: High and low are cointegrated., question: cointegrated}
  - {by: *thesis, says: "Over the whole period, the range is not stationary.", question: stationary, answer: no, period: 2003-2012}
  - {by: *thesis, says: "Before the crisis, the ranges of the PX and the NIKKEI 225 are stationary.", question: stationary,
    dataset: [px, nikkei225], period: 2003-2007}
  - {by: *thesis, says: The range is more persistent from 2008 than before., question: memory-changed, higher: 2008-2012}
  - {by: *thesis, says: The range has less memory in Prague and Tokyo than in the other markets., question: memory-differs,
    higher: [sp500, ftse100, dax]}
  - {by: *thesis, says: The model fits worse if its relation must be the range., rejects: true, analysis: fcvar, spec: restricted,
    statistic: lr.p}

analyses:
  - plot: {series: [[high, low], [range]], compare: [high]}
  - descriptive: {series: [high, low, range]}
  - acf: {series: [range], lags: 40}
  - adf: {series: [high, low, range]}
  - kpss: {series: [high, low, range]}
  - elw: {series: [high, low, range], bandwidths: [0.5, 0.6], detrended: [high, low, range]}
  - gph: {series: [high, low, range], bandwidths: [0.5, 0.6], detrended: [high, low, range]}
  - equality: {series: [high, low], bandwidths: [0.5, 0.6]}
  - semiparametric-rank: {series: [high, low], bandwidth: 0.6}
  - johansen: {series: [high, low], vecm: false}
  # The thesis's model has no level term, so its estimates depend on the unit of price.
  # It prints standard errors from the Hessian, as `standard-errors: hessian` would; the robust ones here are larger.
  # For your own prices, prefer `deterministic: level`.
  - fcvar-rank: &model
      series: [high, low]
      lags: 1
      deterministic: none
      initial-values: 60
  - fcvar: {<<: *model, name: unrestricted, rank: 1, show: [estimates, diagnostics], save: []}
  - fcvar: {<<: *model, name: restricted, rank: 1, beta: [1, -1], show: [estimates, diagnostics, maxima], save: [covariance]}
  # The ordinary VECM, tested against the FCVAR.
  - fcvar: {<<: *model, name: vecm, rank: 1, d: 1, b: 1, show: [diagnostics], save: []}
  - memory-comparison: {series: range, fcvar: [restricted, unrestricted]}
  # What the thesis does not examine.
  - memory-robustness: {series: [range], periods: [2003-2012]}
  - fcvar-robustness: {<<: *model, beta: [1, -1], other-initial-values: []}
  - fcvar-out-of-sample: {<<: *model, beta: [1, -1], combinations: {range: [1, -1]}, periods: [2003-2012]}

# The thesis's choices for single samples, and this report's figures.
overrides:
  - {period: 2003-2007, acf: {detrended: [high, low]}}
  - {dataset: [sp500, ftse100, dax], period: 2003-2007, adf: &trend {trend-in: [high, low]}, kpss: *trend}
  - {dataset: sp500, period: 2003-2012, fcvar-rank: &n70 {initial-values: 70}, fcvar: *n70, fcvar-robustness: *n70}
  - {dataset: sp500, period: 2003-2007, fcvar-rank: &n80 {initial-values: 80}, fcvar: *n80, fcvar-robustness: *n80}
  - {dataset: [ftse100, nikkei225, px], period: 2003-2012, fcvar-rank: *n80, fcvar: *n80, fcvar-robustness: *n80}
  - {dataset: ftse100, period: 2003-2007, fcvar-rank: *n70, fcvar: *n70, fcvar-robustness: *n70}
  - {dataset: ftse100, period: 2008-2012, fcvar-rank: &n30 {initial-values: 30}, fcvar: *n30, fcvar-robustness: *n30}
  - {dataset: dax, period: 2003-2007, fcvar-rank: &n50 {initial-values: 50}, fcvar: *n50, fcvar-robustness: *n50}
  - {dataset: dax, period: 2008-2012, fcvar-rank: *n80, fcvar: *n80, fcvar-robustness: *n80}
  # The thesis fixed d here to make its optimiser converge. A global search does not need that.
  - {dataset: [sp500, ftse100], period: 2003-2007, fcvar: {name: restricted, d: 1}, fcvar-robustness: {d: 1}}
  - {dataset: px, period: 2008-2012, fcvar: {name: restricted, d: 1}, fcvar-robustness: {d: 1}}
  # Figures for the whole period only.
  - period: 2003-2012
    fcvar: {name: unrestricted, show: [estimates, diagnostics, likelihood, roots]}
    fcvar-robustness: {other-initial-values: [10, 30, 50, 70, 100], window: 1000, windows: 13}

report:
  supplement: [descriptive, acf, adf, kpss, elw, gph, equality, semiparametric-rank, johansen, fcvar-rank, fcvar unrestricted,
    fcvar vecm, persistence, memory-comparison, memory-robustness, fcvar-robustness, fcvar-out-of-sample, replication]

published:
  file: dvorakova-2014.csv
  label: Dvořáková (2014)
  close:
    - {statistic: n, percent: 1}
    - {statistic: [lr, cv5, "eigenvalue*"], percent: 5}
    - {statistic: ["alpha*", "gamma*", statistic], within: 0.1}
    - {within: 0.01}
  notes:
    - {dataset: sp500, period: 2003-2012, analysis: elw, series: range, spec: m=T^0.5, note: "The printed estimate for the
        S&P 500 range in 2003–2012, at the smaller bandwidth, is a local minimum of the objective. This report gives the
        global one, and lists the other."}
    - {dataset: nikkei225, period: 2008-2012, analysis: fcvar-rank, spec: r=1, note: "For the NIKKEI 225 in 2008–2012 the
        thesis’s search stopped on the lower bound of b, and so it rejected rank 1. At the global maximum, high and low
        are cointegrated after all."}
    - {analysis: gph, statistic: se, note: "The thesis prints π/√(6T) as the GPH standard error. The asymptotic one is
        π/√(24m), which is over twice as large."}
    - {analysis: adf, note: "The Dickey–Fuller p-values differ even on the thesis’s own rows, most of all with a trend. The
        cause is unknown. The values here agree with statsmodels."}
    - {dataset: nikkei225, period: 2003-2012, analysis: sample, note: "The NIKKEI 225’s printed T = 2543 is a misprint for
        2453, the sum of its two halves. This download has one day fewer."}
    - {statistic: cv5, note: "The thesis rounds χ² critical values to two decimals. For b above one half, those here come
        from fracstudy’s own simulation."}
    - {dataset: px, note: "The PX prices come from another vendor than the thesis’s, which used stocktrading.cz."}
    - {dataset: [ftse100, dax, nikkei225], note: "The FTSE 100, DAX and NIKKEI 225 are later downloads than the thesis’s,
        and their rows are not quite the same. The S&P 500 has the thesis’s very rows."}
