# A paper on persistence across many countries: make report CONFIG=config/many-countries.yaml
# docs/recipes/many-countries.md says how to put in data of your own.
title: The persistence of real exchange rates in 17 countries
abstract: >
  Purchasing power parity holds in the long run if shocks to the real exchange rate fade, which they do if its order of integration d is
  below 1. We estimate d for 17 currencies against the US dollar, from 1973 to 1998, by Robinson’s test and by exact local Whittle.
  Since one country’s quarters settle little, we also pool the countries, and allow for the dollar that they share. The rate is in
  logarithms, and rises when the dollar buys more.

datasets:
  parity:
    file: parity.csv
    date-column: quarter
    source: Coakley, Fuertes and Smith (2006), by way of the R package plm
    labels: {AUS: Australia, AUT: Austria, BEL: Belgium, CAN: Canada, DEN: Denmark, FRA: France, GBR: United Kingdom, GER: Germany,
      IRL: Ireland, ITA: Italy, JAP: Japan, NED: Netherlands, NOR: Norway, NZL: New Zealand, SWE: Sweden, SWI: Switzerland,
      ZAF: South Africa}

# The log price of a dollar, less the log of the price level relative to that of the US.
series: {y: ls - ld}
labels: {y: the real exchange rate}

questions:
  - long-memory: y
  - stationary: y
  - mean-reverting: y

analyses:
  - descriptive: {series: y}
  - adf: {series: y}
  - kpss: {series: y}
  - robinson: {series: y, terms: intercept, ar: 0, bloomfield: 1}
  - elw: {series: y, bandwidths: 0.65}
  - group-memory: {members: countries}

references:
  - "Coakley, J., A. Fuertes and R. Smith (2006). Unobserved heterogeneity in panel time series models. Computational Statistics & Data
    Analysis 50, 2361–2380."

report:
  # The text between the tables is many-countries/results.ftl.
  templates: many-countries
  sections: [summary, results, conclusion, group-memory, persistence, references, provenance]
  exhibits:
    answers-memory: {caption: The answers for each country, decimals: 2}
    group-memory: {hide: [Group], decimals: 2}
    persistence: {caption: The models behind the answers, hide: [Series, d, Interval],
      notes: The ARMA orders are those of the model that fits best.}
  tables:
    moments:
      caption: Descriptive statistics
      rows: [dataset]
      labels: &country {dataset: Country}
      columns:
        - {heading: From, result: "sample,,,first"}
        - {heading: To, result: "sample,,,last"}
        - {heading: $T$, result: "sample,,,n"}
        - {heading: Mean, result: "descriptive,y,,mean"}
        - {heading: Std. dev., result: "descriptive,y,,sd"}
        - {heading: Skewness, result: "descriptive,y,,skewness"}
        - {heading: Kurtosis, result: "descriptive,y,,kurtosis"}
    unit-roots:
      caption: Tests for a unit root and for stationarity
      notes: The tests in levels have a constant. BIC chooses the lags of the ADF test. The KPSS statistic has the long lag, and its
        $p$ is that of the prewhitened test.
      rows: [dataset]
      labels: *country
      columns:
        - {group: "ADF, levels", heading: $\tau$, result: "adf,y,level,statistic", show: stars}
        - {group: "ADF, levels", heading: $p$, result: "adf,y,level,p"}
        - {group: "ADF, differences", heading: $\tau$, result: "adf,y,difference,statistic", show: stars}
        - {group: "ADF, differences", heading: $p$, result: "adf,y,difference,p"}
        - {group: KPSS, heading: $\eta$, result: "kpss,y,long,statistic", show: stars}
        - {group: KPSS, heading: $p$, result: "kpss,y,long,p"}
    orders:
      caption: The order of integration $d$, with 95% intervals
      rows: [dataset]
      labels: *country
      columns:
        - {heading: "Robinson, white noise", result: "robinson,y,white-noise intercept,d", show: interval}
        - {heading: "Robinson, Bloomfield", result: "robinson,y,bloomfield1 intercept,d", show: interval}
        - {heading: Exact local Whittle, result: "elw,y,m=T^0.65,d", show: interval}
  figures:
    orders-plot:
      caption: The estimates of $d$ and their 95% intervals
      notes: The line marks a unit root.
      rules: [1]
      rows: [dataset]
      columns:
        - {group: "Robinson, white noise", heading: $d$, result: "robinson,y,white-noise intercept,d"}
        - {group: "Robinson, Bloomfield", heading: $d$, result: "robinson,y,bloomfield1 intercept,d"}
        - {group: Exact local Whittle, heading: $d$, result: "elw,y,m=T^0.65,d"}
