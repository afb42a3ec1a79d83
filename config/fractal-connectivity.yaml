# The two illustrations of Baek, Kechagias and Pipiras (2020), "Asymptotics of bivariate local Whittle estimators with
# applications to fractal connectivity". Their data do not ship with fracstudy: name their folder with DATA=dir. A third pair does.
title: Fractal connectivity and fractional cointegration
abstract: >
  Two series with long memory may share a component, which is cointegration, and may be correlated at long horizons,
  which is fractal connectivity. Baek, Kechagias and Pipiras (2020) tell the two apart by bivariate local Whittle estimation.
  They find that stock market volatility in New York and London is cointegrated but not connected, and that US inflation in goods
  and in services is connected. We use their estimator over a range of bandwidths, with tests calibrated for the sample.

datasets:
  realized-variance:
    label: Realized variance
    file: realized-variance.csv # with the columns date, spx_rv5 and ftse_rv5
    source: "Oxford-Man Institute’s Realized Library (Heber, Lunde, Shephard and Sheppard): daily sums of squared 5-minute returns"
    abstract: Their conclusions are tested at two bandwidths fixed in advance, and may not hold at others.
    optional: true
    series: {sp500: log(spx_rv5), ftse100: log(ftse_rv5)}
  inflation:
    label: US inflation
    file: us-cpi-goods-services.csv # with the columns date, goods_sa and services_sa
    source: "US Bureau of Labor Statistics, through FRED: seasonally adjusted monthly consumer prices of commodities and of services"
    optional: true
    series: {goods: diff(log(goods_sa)), services: diff(log(services_sa))}
    periods:
      1956-2008: {from: 1956-01, to: 2008-01, label: 1956–2008}
  europe:
    label: Frankfurt and London
    file: eu-stock-markets.csv
    instead-of: [realized-variance, inflation]
    source: "Erste Bank, through EuStockMarkets in R: daily closes of 1991–1998, here as absolute returns"
    abstract: We apply it to absolute daily returns in Frankfurt and London.
    series: {dax: abs(diff(log(DAX))), ftse100: abs(diff(log(FTSE)))}

labels: {sp500: S&P 500, ftse100: FTSE 100, dax: DAX}

# The authors' conclusions, in our words. Each is tested at the two default bandwidths, and not at any picked from the scan.
claims:
  - &claim {by: "Baek, Kechagias and Pipiras (2020)", says: the two markets’ volatilities are cointegrated, rejects: true,
    dataset: realized-variance, analysis: connectivity, statistic: lr.p, evidence: the likelihood-ratio test,
    cases: fixed bandwidths}
  - {<<: *claim, says: the volatilities are not connected once a common component is removed, rejects: false, statistic: adjusted.p,
    evidence: the adjusted test of no connectivity}
  - {<<: *claim, says: inflation in goods and in services is connected, dataset: inflation, spec: [m=T^0.5, m=T^0.6], statistic: p,
    evidence: the test of no connectivity}
  - {<<: *claim, says: inflation stays connected once a common component is removed, dataset: inflation, statistic: adjusted.p,
    evidence: the adjusted test of no connectivity}

analyses:
  - plot: {series: [[sp500, ftse100]]}
  - connectivity: {series: [sp500, ftse100]}

overrides:
  - {dataset: inflation, plot: {series: [[goods, services]]}, connectivity: {series: [goods, services]}}
  - {dataset: europe, plot: {series: [[dax, ftse100]]}, connectivity: {series: [dax, ftse100]}}

report:
  exhibits: {connectivity-spectrum: {omit: true}}
