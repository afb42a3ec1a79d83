# A short paper written in Markdown, on data that ship with fracstudy: make report CONFIG=config/paper.yaml
# docs/writing.md explains the Markdown. Add --format docx for Word, --format md for Pandoc, or --watch while you write.
title: How long does a turbulent market stay turbulent?
abstract: We estimate the memory of the daily range of the S&P 500 in two decades, and ask whether it changed.
keywords: [long memory, range, volatility]
jel: [C22, C58]

datasets:
  sp500: {label: S&P 500, file: sp500.csv, source: "Yahoo Finance, ^GSPC"}
series:
  high: log(high)
  low: log(low)
  range: log(high) - log(low)
periods:
  before: {from: 2000, to: 2009, label: 2000–2009}
  after: {from: 2010, to: 2019, label: 2010–2019}

questions:
  - long-memory: range
  - stationary: range
  - cointegrated: [high, low]
  - memory-changed: range
analyses:
  - plot: {series: [[range]]}
  - elw: {series: range, bandwidths: [0.5, 0.6]}
  - fcvar: {series: [high, low], beta: [1, -1], d: 1, lags: 2, b-bounds: [0.25, 1], show: [estimates], save: []}

report:
  sections: [paper/text.md, references]
  bibliography: paper/refs.bib
  exhibits:
    plot-series1:
      caption: The daily range of the S&P 500
      notes: The range is $R_t$ of @eq-range. The line parts the two decades.
    elw:
      caption: The memory $d$ of the range, by *exact local Whittle*
      notes: The bandwidth $m$ is the number of frequencies used. Square brackets hold 95% intervals, which allow for changing
        variance and for bias. The standard errors do not.
      hide: [Series, Rejects]
      decimals: 2
    fcvar:
      caption: The fractionally cointegrated VAR of @johansen-nielsen-2012
      notes: The model has one relation, two lags and a level parameter. The prices have the memory $d = 1$, and the range has $b$ less. Standard errors, in
        brackets, are robust to heteroskedasticity.
      hide: [AIC, BIC, r, k]
      order: [d - b]
    fcvar-equations: {omit: true}
