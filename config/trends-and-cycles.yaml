# Caporale, Cuñado and Gil-Alana (2012), "Modelling long-run trends and cycles in financial time series data".
# To study other series, change the dataset, periods and series, and delete `overrides`, `report.tables` and `published`.
title: Long-run trends and cycles in financial time series
abstract: >
  Caporale, Cuñado and Gil-Alana (2012) fit five annual US financial series, from 1871, with long memory both in the trend and at
  a cycle. They find cycles of 3 to 15 years in all five, prefer trends that break in 1973, and report that such models forecast
  better than ARIMA models. We repeat their steps, and add a test for a cycle that allows for the search over its length.

datasets:
  shiller:
    label: Shiller’s US series
    source: "Robert Shiller, nominal annual series in levels, for Market Volatility, chapter 26, from www.econ.yale.edu/~shiller/data.htm"
    abstract: The models are fitted to the paper’s series, which are nominal and in levels. Whether shocks fade is asked of the
      logarithms of dividends, earnings and prices, whose swings grow with their level.
    optional: true
    series: {log_dividends: log(dividends), log_earnings: log(earnings), log_price: log(price)}
    periods:
      1871-2010: {from: 1871, to: 2010, label: 1871–2010}
      1871-2011: {from: 1871, to: 2011, label: 1871–2011}
    file: chapt26.xlsx # as downloaded
    columns: &workbook {price: P, dividends: D, earnings: E, rate_1y: R, rate_long: RLONG}
    otherwise:
      - {file: shiller_chapt26.xlsx, columns: *workbook}
      - {file: shiller-annual.csv, columns: {price: price}}
  nelson-plosser:
    label: Nelson–Plosser
    file: nelson-plosser.csv
    instead-of: shiller
    source: "Nelson and Plosser’s series as extended by Schotman and van Dijk, through npext in the R package urca"
    abstract: We do so on Nelson and Plosser’s bond yield and log stock prices, with a break in 1946, since 1973 falls among the years
      that we hold out to forecast.
    series: {rate_long: interest, log_price: sp500}
    periods:
      1900-1988: {from: 1900, to: 1988, label: 1900–1988}

labels: {rate_1y: one-year rate, rate_long: bond yield, price: stock prices, log_price: log stock prices,
  log_dividends: log dividends, log_earnings: log earnings}

questions:
  - mean-reverting: {series: [log_dividends, log_earnings], periods: 1871-2010}
  - mean-reverting: {series: [rate_1y, rate_long, log_price], periods: 1871-2011}
  - mean-reverting: {series: [rate_long, log_price], periods: 1900-1988}

# The paper's conclusions, in our words.
claims:
  - {by: &paper "Caporale, Cuñado and Gil-Alana (2012)", says: each series has a persistent cycle, rejects: true,
    analysis: robinson-cycle, spec: test, statistic: p, evidence: the test of no cycle}
  - {by: *paper, says: memory is longer in the trend than at the cycle, value: 1, analysis: robinson-cycle,
    statistic: d1-above-d2, evidence: the order at frequency zero is the greater, cases: models}
  - {by: *paper, says: the best model has a broken trend, value: 1, analysis: robinson-choice, spec: chosen,
    statistic: broken, evidence: a model with a break is chosen}
  - {by: *paper, says: the series break in 1973, value: 1973, analysis: break-dates, statistic: first-year,
    evidence: the old regime ends with 1972, cases: estimated dates}
  - {by: *paper, says: fractional models forecast better than ARIMA models, value: 1, analysis: robinson-forecast,
    statistic: better, evidence: the calibrated test favours the fractional model, cases: comparisons}
  - {by: *paper, says: the estimates are stable over the last 25 years, value: 0, analysis: robinson-recursive,
    statistic: outside, evidence: every earlier estimate lies in the final 90% band}

analyses:
  - plot: {series: [[rate_1y, rate_long], [price]]}
  - robinson: &shared
      series: &series [rate_1y, rate_long, price]
      ar: [0, 1, 2]
      terms: [none, intercept, trend, level-slope-break]
      level-break-in: [rate_long]
      break: 1972 # the last year of the old regime; `estimate` dates it from the data
      confidence: 0.9 # the level at which the paper's bands reproduce
  - robinson-cycle: &model
      <<: *shared
      longest-cycle: 15 # the paper's longest; in 141 rows a longer cycle mimics the trend
  - bai-perron: {series: *series, differences: true, breaks: 1}
  - zivot-andrews: {series: *series}
  - lee-strazicich: {series: *series}
  - fractional-break: {series: *series}
  - break-dates: {first-year: true}
  - robinson-choice: *model
  - robinson-recursive: {<<: *model, holdout: 25}
  - robinson-forecast:
      <<: *model
      holdout: 30 # the least that allows a test ten years ahead
      horizon: 25
      test-horizons: [1, 5, 10]
      window: bartlett # equal weights give some tests a negative variance
      arima: {rate_1y: [0, 2], rate_long: [1, 0], price: [1, 0]}

# Dividends and earnings end a year earlier.
overrides:
  - period: 1871-2010
    plot: {series: [[dividends, earnings]]}
    robinson: &earlier {series: [dividends, earnings], level-break-in: []}
    robinson-cycle: *earlier
    bai-perron: &pair {series: [dividends, earnings]}
    zivot-andrews: *pair
    lee-strazicich: *pair
    fractional-break: *pair
    robinson-choice: *earlier
    robinson-recursive: *earlier
    robinson-forecast: {<<: *earlier, arima: {dividends: [2, 0], earnings: [0, 2]}}
  # A break in 1973 would fall within the holdout of these data, so theirs is in 1946.
  - period: 1900-1988
    plot: {series: [[rate_long], [log_price]]}
    robinson: &shipped {series: [rate_long, log_price], level-break-in: [], break: 1945}
    robinson-cycle: *shipped
    bai-perron: &two {series: [rate_long, log_price]}
    zivot-andrews: *two
    lee-strazicich: *two
    fractional-break: *two
    robinson-choice: *shipped
    robinson-recursive: *shipped
    robinson-forecast: {<<: *shipped, arima: {rate_long: [1, 0], log_price: [1, 0]}}

report:
  supplement: [persistence, bai-perron, zivot-andrews, lee-strazicich, fractional-break, robinson-cycle, tables, replication]
  exhibits:
    bai-perron-regimes: &out {omit: true}
    zivot-andrews-dates: *out
    lee-strazicich-dates: *out
    fractional-break-profile: *out
    robinson-tests: *out
  # The replication counts these numbers, which the other tables calibrate or withhold.
  tables-heading: Numbers that only the replication uses
  tables:
    as-published:
      caption: Our asymptotic 90% bands and periods, which the replication counts
      notes: WN is white noise. Each band is the unbroken one around the estimate, and is not calibrated. The paper states no level for
        the bands of its tables, and 90% is the one at which they reproduce.
      rows: [dataset, series, spec]
      where: {dataset: [shiller], spec: ["white-noise *", "ar1 *", "ar2 *"]}
      hide: [Data]
      labels: {spec: Model,
        ar1 intercept: "AR(1), intercept", ar1 level-break: "AR(1), break", ar1 level-slope-break: "AR(1), break",
        ar1 none: "AR(1), no terms", ar1 trend: "AR(1), trend", ar2 intercept: "AR(2), intercept",
        ar2 level-break: "AR(2), break", ar2 level-slope-break: "AR(2), break", ar2 none: "AR(2), no terms",
        ar2 trend: "AR(2), trend", white-noise intercept: "WN, intercept", white-noise level-break: "WN, break",
        white-noise level-slope-break: "WN, break", white-noise none: "WN, no terms", white-noise trend: "WN, trend"}
      columns:
        - {group: "One pole, $d$", heading: From, result: "*,robinson,lower", show: published}
        - {group: "One pole, $d$", heading: To, result: "*,robinson,upper", show: published}
        - {heading: $r$, result: "*,robinson-cycle,period", show: published}
        - {group: "Two poles, $d_1$", heading: From, result: "*,robinson-cycle,d1.lower", show: published}
        - {group: "Two poles, $d_1$", heading: To, result: "*,robinson-cycle,d1.upper", show: published}
        - {group: "Two poles, $d_2$", heading: From, result: "*,robinson-cycle,d2.lower", show: published}
        - {group: "Two poles, $d_2$", heading: To, result: "*,robinson-cycle,d2.upper", show: published}

published:
  file: caporale-2012.csv
  label: Caporale, Cuñado and Gil-Alana (2012)
  close:
    - {statistic: first-year, within: 1, label: the year of a break}
    - {statistic: ["alpha*", "beta*"], percent: 2, label: a coefficient of the trend or its t-value}
    - {within: 0.02}
  notes:
    - {analysis: robinson-cycle, note: "The two-pole estimates of the paper’s Tables 1 and 4 cannot be reproduced. The paper takes the
        period with the lowest statistic on a grid. But the statistic reaches zero at most periods, so rounding picks one.
        The test even rejects 12 of the 15 pairs of orders printed for white-noise errors in its Table 1, and one row there is
        printed three times. This report takes the period with the least Whittle variance, from 2 to 15: the paper searches
        up to half the sample, but prints none longer than 15."}
    - {analysis: break-dates, note: "Few break dates of the paper’s Table 3 reproduce. The paper states no lags, trimming or kind of
        break, and often prints two years or a range, and each printed year is compared with the one date found here. A printed
        year is read as the first of the new regime. Bai and Perron’s method stands for Bai’s, Lee and Strazicich’s later
        tests stand for that of 2001, and the misprint 1073 is read
        as 1973."}
    - {spec: "*break", note: "Most of the paper’s Table 5, with one pole and a break, does not reproduce, and the cause is unknown.
        Counting the new slope from the break or from the first year makes no difference to d, and no later break that was
        tried, up to 1988, gives the printed white-noise rows."}
    - {series: earnings, note: "Earnings differ even with white-noise errors, and one observation would explain that. With
        26.19 for 2008 in place of 14.88, those three orders and their bands agree with the paper to about 0.001, and the
        trend’s coefficients to 1%. That value was fitted to the printed numbers and found in no edition of the data, so it is not
        used here."}
    - {series: price, note: "Stock prices differ even with white-noise errors, where d is 1.01 against the printed 0.97 to
        0.98. The cause is unknown. Shiller revises his data, and the paper used an earlier edition."}
    - {spec: "ar*", note: "With autoregressive errors the statistic is flat and has several zeros. The paper does not say
        which it takes, or how it ends a band. This report takes the downward crossing with the least Whittle variance,
        and compares the unbroken asymptotic band around it. Without an intercept that rule can pick a zero near d = 0,
        beside an AR root near one."}
    - {statistic: "*.t", note: "With white-noise errors the printed t-values are larger by under 1%, as if the variance were
        not corrected for degrees of freedom. The 1.367 for the intercept of dividends looks like a misprint for 0.367."}
    - {note: "The other white-noise numbers of the paper’s Table 2 agree to 0.002. The bands compared are the asymptotic
        90% ones, which are narrower than the calibrated bands that this report relies on."}
