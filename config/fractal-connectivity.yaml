# The two illustrations of Baek, Kechagias and Pipiras (2020), "Asymptotics of bivariate local Whittle estimators with
# applications to fractal connectivity". Their data do not ship with fracstudy: name their folder with DATA=dir. A third pair does.
title: Fractal connectivity and fractional cointegration
abstract: >
  Two series with long memory may share a component, which is cointegration, or only be correlated at long horizons,
  which is fractal connectivity. This report tells the two apart by bivariate local Whittle estimation, after Baek,
  Kechagias and Pipiras. Their illustrations are stock market volatility in New York and London, and US inflation in
  goods and in services. Where those data are not at hand, it takes absolute daily returns in Frankfurt and London.

datasets:
  realized-variance:
    label: Realized variance
    file: realized-variance.csv
    source: "Oxford-Man Institute’s Realized Library (Heber, Lunde, Shephard and Sheppard): daily 5-minute realized
      variance, in columns date, spx_rv5 and ftse_rv5"
    optional: true
    series: {sp500: log(spx_rv5), ftse100: log(ftse_rv5)}
  inflation:
    label: US inflation
    file: us-cpi-goods-services.csv
    source: "US Bureau of Labor Statistics, through FRED: seasonally adjusted monthly consumer prices of commodities and of
      services, in columns date, goods_sa and services_sa"
    optional: true
    series: {goods: diff(log(goods_sa)), services: diff(log(services_sa))}
    periods:
      1956-2008: {from: 1956-01, to: 2008-01, label: 1956–2008}
  europe:
    label: Frankfurt and London
    file: eu-stock-markets.csv
    instead-of: [realized-variance, inflation]
    source: "Erste Bank, through EuStockMarkets in R: daily closes of 1991–1998, here as absolute returns. Not the authors’ data"
    series: {dax: abs(diff(log(DAX))), ftse100: abs(diff(log(FTSE)))}

labels: {sp500: S&P 500, ftse100: FTSE 100, dax: DAX}

# The authors' conclusions, in our words. Each is tested at both bandwidths.
claims:
  - {by: &paper "Baek, Kechagias and Pipiras", says: The two markets’ volatilities are cointegrated., rejects: true,
    dataset: realized-variance, analysis: connectivity, statistic: lr.p}
  - {by: *paper, says: "Beyond that, they are not connected.", rejects: false, dataset: realized-variance, analysis: connectivity,
    statistic: adjusted.p}
  - {by: *paper, says: Inflation in goods and in services is connected., value: 1, dataset: inflation, analysis: connectivity,
    statistic: connected}

analyses:
  - plot: {series: [[sp500, ftse100]]}
  - connectivity: {series: [sp500, ftse100], bandwidths: [0.5, 0.6]}

overrides:
  - {dataset: inflation, plot: {series: [[goods, services]]}, connectivity: {series: [goods, services]}}
  - {dataset: europe, plot: {series: [[dax, ftse100]]}, connectivity: {series: [dax, ftse100]}}
