# The application of Olaniran, Olaniran, Allohibi, Alharbi and Ismail (2024), Mathematics 12, 1172.
# Its data do not ship with fracstudy: name their folder with DATA=dir. A panel of five stocks does.
title: Fractional cointegration of volatilities with that of the market
abstract: >
  Does the volatility of the US stock market account for the long memory in the volatility of its parts? Olaniran et al. (2024)
  conclude that it does not for five industries, singly or as a panel. This report applies their tests to a panel of five
  monthly realized volatilities, and sets a bootstrap test beside them. It also simulates the size and power of each test, in
  panels with the length and memory of those in that paper’s application.

datasets:
  industries:
    label: US industries
    file: french-5-industry-daily.csv
    source: "Kenneth French’s Data Library: daily value-weighted returns of the 5 industry portfolios, with Mkt-RF and RF from the
      daily three factors, in percent"
    optional: true
    # Realized volatility is the root of a month's sum of squared daily returns.
    series:
      market: monthly("Mkt-RF" + RF, volatility)
      Cnsmr: monthly(Cnsmr, volatility)
      Manuf: monthly(Manuf, volatility)
      HiTec: monthly(HiTec, volatility)
      Hlth: monthly(Hlth, volatility)
      Other: monthly(Other, volatility)
    periods:
      2000-2019: {from: 2000-01, to: 2019-12, label: 2000–2019}
  stocks:
    label: Five US stocks
    file: us-stocks.csv
    instead-of: industries
    source: "The R package fBasics: daily closes of five Dow Jones stocks, and the NYSE Composite. Not the paper’s data"
    series:
      market: monthly(diff(100 * log(NYSE)), volatility)
      KO: monthly(diff(100 * log(KO)), volatility)
      GE: monthly(diff(100 * log(GE)), volatility)
      IBM: monthly(diff(100 * log(IBM)), volatility)
      MRK: monthly(diff(100 * log(MRK)), volatility)
      JPM: monthly(diff(100 * log(JPM)), volatility)
    periods:
      1991-2000: {from: 1991-01, to: 2000-12, label: 1991–2000}

labels: {market: Market, Cnsmr: Consumer, Manuf: Manufacturing, HiTec: Technology, Hlth: Health,
  KO: Coca-Cola, GE: General Electric, MRK: Merck, JPM: J. P. Morgan}

# The paper's conclusions, in our words.
claims:
  - {by: &paper Olaniran et al. (2024), says: The panel is not cointegrated with the market., rejects: false, analysis: residual-test,
    dataset: industries, spec: panel, statistic: bootstrap.p}
  - {by: *paper, says: No single industry is cointegrated with the market., rejects: false, analysis: residual-test,
    dataset: industries, series: [Cnsmr, Manuf, HiTec, Hlth, Other], statistic: bootstrap.p}
  - {by: *paper, says: The industries have the same memory., rejects: false, analysis: residual-test, series: [''],
    dataset: industries, spec: equality, statistic: p}
  - {by: *paper, says: "By their own test, Mw, neither an industry nor the panel is cointegrated.", rejects: false,
    analysis: residual-test, dataset: industries, statistic: mw.p}
  - {by: *paper, says: "By the older test, Fw, the four industries other than Technology are cointegrated.", rejects: true,
    analysis: residual-test, dataset: industries, series: [Cnsmr, Manuf, Hlth, Other], spec: [''], statistic: p}
  - {by: *paper, says: "By Fw, the pooled industries are not cointegrated.", rejects: false, analysis: residual-test,
    dataset: industries, spec: pooled, statistic: p}

analyses:
  - plot: {series: [[market, HiTec]]}
  # The paper rounds 240^0.75 = 60.98 up.
  - residual-test: {series: [Cnsmr, Manuf, HiTec, Hlth, Other], regressor: market, bandwidth: 61, datasets: industries}
  - residual-test: {series: [KO, GE, IBM, MRK, JPM], regressor: market, datasets: stocks}
  # Panels like the paper's: a common regressor with d = 0.55, and a mean of about 2.5 standard deviations of its shocks.
  - panel-simulation:
      memories: [[0.55, 0.55], [0.55, 0.45], [0.55, 0.35]]
      lengths: [240]
      regressor: common
      mean: 2.5
      bandwidth: 61
      replicates: 2000

overrides:
  - {dataset: stocks, plot: {series: [[market, IBM]]}}
