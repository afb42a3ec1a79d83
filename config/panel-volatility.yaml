# The application of Olaniran, Olaniran, Allohibi, Alharbi and Ismail (2024), Mathematics 12, 1172.
# Its data do not ship with fracstudy: name their folder with DATA=dir. A panel of five stocks does.
title: Fractional cointegration of volatilities with that of the market
abstract: >
  Does the volatility of the US stock market account for the long memory in the volatility of its parts? Olaniran et al. (2024)
  propose a test of fractional cointegration for panels, and conclude with it that the market does not, for five industries singly
  or together. We apply their test, the older test for one series that it extends, and a bootstrap test of our own. A simulation of
  panels like the one that they analyse shows which of the three can be trusted. Volatility is the root of a month’s sum of squared
  daily returns.

datasets:
  industries:
    label: US industries
    file: french-5-industry-daily.csv
    source: "Kenneth French’s Data Library: daily value-weighted returns of the 5 industry portfolios, with Mkt-RF and RF from the
      daily three factors, in percent"
    abstract: The industries and months are theirs. Our market return is French’s, and they built their own, so the
      statistics need not agree.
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
    source: "the R package fBasics: daily closes of five Dow Jones stocks, and the NYSE Composite"
    abstract: Our panel is five large US stocks, and our market the NYSE Composite. The simulation keeps the paper’s 240 months, which is
      twice as many as ours.
    series:
      market: monthly(diff(100 * log(NYSE)), volatility)
      KO: monthly(diff(100 * log(KO)), volatility)
      GE: monthly(diff(100 * log(GE)), volatility)
      IBM: monthly(diff(100 * log(IBM)), volatility)
      MRK: monthly(diff(100 * log(MRK)), volatility)
      JPM: monthly(diff(100 * log(JPM)), volatility)
    periods:
      1991-2000: {from: 1991-01, to: 2000-12, label: 1991–2000}

labels: {market: the market, Cnsmr: Consumer, Manuf: Manufacturing, HiTec: Technology, Hlth: Health,
  KO: Coca-Cola, GE: General Electric, MRK: Merck, JPM: J. P. Morgan}

# The paper's conclusions, in our words.
claims:
  - &panel {by: Olaniran et al. (2024), says: the panel is not cointegrated with the market, rejects: false, analysis: residual-test,
    dataset: industries, spec: panel, statistic: bootstrap.p, evidence: our test of no cointegration, cases: industries}
  - &single {<<: *panel, says: no single industry is cointegrated with the market, spec: [''], series: '*'}
  - &equal {<<: *panel, says: the industries have the same memory, series: [''], spec: equality, statistic: p,
    evidence: the test of equal memory}
  - {<<: *single, says: their own test finds no industry cointegrated, statistic: mw.p, evidence: "with our market series, their test"}
  - {<<: *panel, says: their own test finds no cointegration in the panel, statistic: mw.p, evidence: "with our market series, their test"}
  - {<<: *single, says: the older test finds the four industries other than Technology cointegrated, rejects: true,
    series: [Cnsmr, Manuf, Hlth, Other], statistic: p, evidence: the older test}
  # The same questions of the stocks.
  - {<<: *panel, by: '', dataset: stocks}
  - {<<: *single, by: '', dataset: stocks, says: no single stock is cointegrated with the market, cases: stocks}
  - {<<: *equal, by: '', dataset: stocks, says: the stocks have the same memory}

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

report:
  exhibits: {panel-simulation-figure: {omit: true}}
