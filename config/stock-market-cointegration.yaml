# Do the UK and US stock markets share a long-run trend? The classical tests, side by side.
# ftse100.csv is not shipped: download it as `source` says, and run `make report CONFIG=... DATA=folder`.
# A German and British pair ships with fracstudy.
title: Cointegration of the UK stock market with another
abstract: >
  If two stock markets are cointegrated, a gap between them closes in time, and a long-term investor gains little
  by holding both. We take the usual steps: unit root tests, the tests of Engle and Granger, of Phillips and Ouliaris and of Johansen, and
  that of Gregory and Hansen, which lets the relation shift once. A bootstrap makes each allow for the changing volatility of returns.

datasets:
  uk-us:
    label: UK and US
    source: "Yahoo Finance, daily history of ^FTSE and ^GSPC"
    files:
      ftse: {file: ftse100.csv}
      sp: {file: sp500.csv}
    abstract: The markets are the FTSE 100 and the S&P 500, in logarithms, on the days of 2003–2012 when both traded.
    optional: true
    series: {uk: log(ftse.close), us: log(sp.close)}
    periods:
      2003-2012: {from: 2003-01-01, to: 2012-12-31, label: 2003–2012}
  uk-germany:
    label: UK and Germany
    file: eu-stock-markets.csv
    instead-of: uk-us
    source: "Erste Bank, through EuStockMarkets in R: daily closes of 1991–1998, without their dates"
    abstract: The markets are the FTSE 100 and the DAX, in logarithms, daily from 1991 to 1998.
    series: {uk: log(FTSE), germany: log(DAX)}

labels: {uk: FTSE 100, us: S&P 500, germany: DAX}

questions:
  - cointegrated: {series: [uk, us], datasets: uk-us}
  - cointegrated: {series: [uk, germany], datasets: uk-germany}

analyses:
  - plot: {series: [[uk, us]]}
  - adf: {series: [uk, us]}
  - zivot-andrews: {series: [uk, us], lags: 2}
  - engle-granger: {<<: &us {series: [uk, us], datasets: uk-us}, lags: 2}
  - phillips-ouliaris: *us
  # The model has rank 1 whatever the tests choose, to show the relation that they judge.
  - johansen: {<<: *us, lags: 2, deterministic: [restricted-constant, constant, restricted-trend], rank: 1}
  - gregory-hansen: {<<: *us, lags: 2}
  - cointegration-comparison: *us
  # Andrews' automatic bandwidth leads. A short one follows, to show how much the standard errors depend on it.
  - fmols: {name: automatic, <<: *us, deterministic: trend}
  - fmols: {<<: *us, deterministic: trend, bandwidth: 10}
  - ccr: {name: automatic, <<: *us, deterministic: trend}
  - ccr: {<<: *us, deterministic: trend, bandwidth: 10}
  # A system keeps its series, so the second pair has entries of its own.
  - engle-granger: {<<: &germany {series: [uk, germany], datasets: uk-germany}, lags: 2}
  - phillips-ouliaris: *germany
  - johansen: {<<: *germany, lags: 2, rank: 1}
  - gregory-hansen: {<<: *germany, lags: 2}
  - cointegration-comparison: *germany
  - fmols: {<<: *germany, deterministic: trend}
  - ccr: {<<: *germany, deterministic: trend}

overrides:
  - dataset: uk-germany
    plot: {series: [[uk, germany]]}
    adf: &pair {series: [uk, germany]}
    zivot-andrews: *pair

report:
  supplement: [persistence, zivot-andrews, fmols, ccr]
  exhibits:
    zivot-andrews-dates: {omit: true}
    fmols-automatic: {caption: "FMOLS regression of FTSE 100 on S&P 500, with the automatic bandwidth"}
    ccr-automatic: {caption: "CCR regression of FTSE 100 on S&P 500, with the automatic bandwidth"}
