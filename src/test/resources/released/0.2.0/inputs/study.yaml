title: A paper written by fracstudy 0.2.0
seed: 7
datasets:
  sp500: {label: S&P 500, file: sp500.csv, source: "Yahoo Finance, ^GSPC: the highs and lows of 2007 and 2008"}
series: {high: log(high), low: log(low), range: high - low}
questions:
  - long-memory: range
  - cointegrated: [high, low]
analyses:
  - adf: {series: [high, range], lags: 2}
  - kpss: {series: range}
  - gph: {series: range, bandwidths: 0.6}
  - elw: {series: range, bandwidths: 0.6}
  - fcvar-rank: {series: [high, low], lags: 0, deterministic: none, subtract-first-row: true, bootstrap: 19}
  - fcvar: {series: [high, low], lags: 1, rank: 1, deterministic: none, subtract-first-row: true, save: covariance,
            restrictions: [beta.high = -beta.low], show: [estimates]}
report:
  sections: [intro.md, summary, data, adf, kpss, gph, elw, fcvar-rank, fcvar, references]
  bibliography: refs.bib
  templates: mine
