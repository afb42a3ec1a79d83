# Dvořáková (2014), "Fractional Cointegration of Daily High and Low Stock Prices", Charles University in Prague.
# To study other prices, change the datasets and periods, and delete `overrides` and `published`. Keep the names of the series.
title: Fractional cointegration of daily high and low stock prices
abstract: >
  A day’s high and low prices share a trend, and their difference, the range, measures volatility. This report repeats the study of
  Sylvie Dvořáková (2014), table for table, and asks which of its conclusions survive tests that allow for changing volatility and slow short-run dynamics.

datasets:
  sp500: {label: S&P 500, file: sp500.csv, source: "Yahoo Finance, ^GSPC"}
  ftse100: {label: FTSE 100, file: ftse100.csv, source: "Yahoo Finance, ^FTSE", optional: true}
  dax: {label: DAX, file: dax.csv, source: "Yahoo Finance, ^GDAXI", optional: true}
  nikkei225: {label: NIKKEI 225, file: nikkei225.csv, source: "Yahoo Finance, ^N225", optional: true}
  px: {label: PX, file: px.csv, source: "Stooq, ^PX", optional: true}

series:
  high: log(high)
  low: log(low)
  range: log(high) - log(low)

periods:
  &whole 2003-2012: {from: 2003-01-01, to: 2012-12-31, label: 2003–2012}
  2003-2007: {from: 2003-01-01, to: 2007-12-31, label: 2003–2007}
  2008-2012: {from: 2008-01-01, to: 2012-12-31, label: 2008–2012}

questions:
  - long-memory: range
  - stationary: range
  - mean-reverting: range
  - cointegrated: [high, low]
  - memory-changed: range
  - memory-differs: range

analyses:
  - plot: {series: [[high, low], [range]]}
  - acf: {series: [range], lags: 40}
  - adf: {series: [high, low, range]}
  - kpss: {series: [high, low, range]}
  - elw: &memory {series: [high, low, range], bandwidths: [0.5, 0.6], detrended: [high, low]}
  - gph: *memory
  - equality: {series: [high, low], bandwidths: [0.5, 0.6]}
  - semiparametric-rank: {series: [high, low], bandwidth: 0.6}
  # The thesis's model has no level term, so its estimates depend on the unit of price.
  - fcvar-rank: &model {series: [high, low], lags: 1, deterministic: none, initial-values: 60}
  - fcvar: {<<: *model, name: unrestricted, rank: 1, show: [estimates, diagnostics], save: []}
  - fcvar: {<<: *model, name: restricted, rank: 1, beta: [1, -1], show: [estimates], save: [covariance]}
  # What the thesis does not examine: the ordinary VECM, a level parameter, and forecasts.
  - fcvar: {<<: *model, name: vecm, rank: 1, d: 1, b: 1, show: [], save: []}
  - fcvar-robustness: {<<: *model, rank: 1, beta: [1, -1], other-initial-values: []}
  - fcvar-out-of-sample: {<<: *model, rank: 1, beta: [1, -1], combinations: {range: [1, -1]}, periods: [*whole]}

# The thesis's choices for single samples.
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
  - {dataset: [sp500, ftse100], period: 2003-2007, fcvar: {name: restricted, d: 1}}
  - {dataset: px, period: 2008-2012, fcvar: {name: restricted, d: 1}}
  - {period: 2003-2012, fcvar-robustness: {other-initial-values: [10, 30, 50, 70, 100]}}

published:
  file: dvorakova-2014.csv
  label: Dvořáková (2014)
  close:
    - {statistic: n, percent: 1, label: sample sizes}
    - {statistic: [lr, cv5, "eigenvalue*"], percent: 5, label: "likelihood ratios, critical values and eigenvalues"}
    - {statistic: ["alpha*", "gamma*", statistic], within: 0.1, label: "α, Γ and the test of equal memory"}
    - {within: 0.01}
  notes:
    - {dataset: sp500, period: 2003-2012, analysis: elw, series: range, spec: m=T^0.5, statistic: d, note: "The printed estimate for the
        S&P 500 range in 2003–2012, at the smaller bandwidth, is a local minimum of the objective, where a two-step
        search such as the thesis’s can end. This report gives the global one."}
    - {dataset: nikkei225, period: 2008-2012, analysis: fcvar-rank, spec: r=1, note: "For the NIKKEI 225 in 2008–2012 the
        thesis’s search stopped on the lower bound of b, and so it rejected rank 1. At the global maximum, high and low
        are cointegrated after all."}
    - {analysis: gph, statistic: se, note: "The thesis prints π/√(6T) as the GPH standard error. The asymptotic one is
        π/√(24m), which is over twice as large."}
    - {analysis: adf, note: "The Dickey–Fuller p-values differ even where the data appear to be the same, most of all with a trend. The
        cause is unknown. The values here agree with statsmodels."}
    - {dataset: nikkei225, period: 2003-2012, analysis: sample, note: "The NIKKEI 225’s printed T = 2543 is a misprint for
        2453, the sum of its two halves. This download has one day fewer."}
    - {statistic: cv5, note: "The thesis rounds χ² critical values to two decimals. For b above one half, those here come
        from fracstudy’s own simulation."}
    - {dataset: px, note: "The PX prices come from another vendor than the thesis’s, which used stocktrading.cz."}
    - {dataset: [ftse100, dax, nikkei225], note: "The FTSE 100, DAX and NIKKEI 225 are later downloads than the thesis’s,
        and their prices appear to differ slightly. The DAX has one day more, and the NIKKEI 225 one fewer."}

report:
  sections: [high-low/summary, high-low/introduction, data, high-low/plots, high-low/unit-roots, high-low/memory,
    high-low/rank, high-low/model, high-low/survives, high-low/conclusion, references, high-low/supplement, high-low/procedures,
    replication, provenance]
  # These notes replace the built-in ones, whose facts the text gives once.
  exhibits:
    answers:
      caption: The memory of the range, and the cointegration gap of high and low
      notes: Lines are 95% intervals. For the range, only those narrower than 1/2 have a point. The range is stationary if $d < 1/2$.
    thesis-rank:
      notes: $N$ is the number of initial values, CV the asymptotic 5% critical value, and $r_c$ the rank that $p_c$ chooses.
        For rank 1, $p_c$ is from a statistic of our own.
    thesis-unrestricted:
      notes: The relation is the high plus $\beta_2$ times the low. Brackets hold standard errors from the Hessian, as in the thesis.
    thesis-restricted:
      notes: $\beta = (1, -1)'$.
    thesis-comparison:
      notes: For the FCVAR it is $d - b$. Without the restriction, that is the memory of a relation close to the range.
    level-parameter:
      notes: LR tests $\beta = (1, -1)'$ with $d$ and $b$ free. One calibrated $p$-value serves both models. It comes from a
        statistic of our own, and is no function of either LR. The s.e. is robust.
    forecasts:
      notes: The ratio of root mean squared errors is below 1 where the FCVAR does better. $p_c$ is for equal accuracy.
    range-forecasts:
      notes: The ratio of root mean squared errors is below 1 where the FCVAR does better.
    model-checks:
      notes: The thesis prints the inverse of the least modulus. Stable is 1 where Johansen’s condition holds. The Ljung–Box test has 12 lags.
  # The thesis's ten tables come first.
  tables:
    thesis-adf:
      <<: &by-sample {rows: [dataset, period], usable-only: true}
      caption: $p$-values of the augmented Dickey–Fuller test of a unit root
      notes: Trend is 1 where the regressions for the high and the low have one. BIC chooses the lags.
      columns:
        - {heading: Trend, result: "adf,high,level,trend"}
        - {group: High, heading: $p$, result: "adf,high,level,p", show: published}
        - {group: High, heading: $p_c$, result: "adf,high,level,p"}
        - {group: Low, heading: $p$, result: "adf,low,level,p", show: published}
        - {group: Low, heading: $p_c$, result: "adf,low,level,p"}
        - {group: Range, heading: $p$, result: "adf,range,level,p", show: published}
        - {group: Range, heading: $p_c$, result: "adf,range,level,p"}
        - {group: Change in high, heading: $p$, result: "adf,high,difference,p", show: published}
        - {group: Change in high, heading: $p_c$, result: "adf,high,difference,p"}
        - {group: Change in low, heading: $p$, result: "adf,low,difference,p", show: published}
        - {group: Change in low, heading: $p_c$, result: "adf,low,difference,p"}
    thesis-kpss:
      <<: *by-sample
      caption: $p$-values of the KPSS test of stationarity
      notes: The short and long lags are $3\sqrt{T}/13$ and $10\sqrt{T}/14$. Trends are as in the Dickey–Fuller test.
      across: [series]
      labels: {high: High, low: Low, range: Range}
      columns:
        - {heading: "$p$, short", result: "kpss,short,p", show: published}
        - {heading: "$p$, long", result: "kpss,long,p", show: published}
        - {heading: $p_c$, result: "kpss,long,p"}
    thesis-elw:
      <<: *by-sample
      caption: Exact local Whittle estimates of memory
      notes: H, L and R are the high, the low and the range. s.e.$_c$ is the longer arm of the calibrated interval for $d_R$, divided by 1.96.
      across: [spec]
      where: {spec: [m=T^0.5, m=T^0.6]}
      columns:
        - {heading: $T$, result: "sample,,n"}
        - {heading: $m$, result: "elw,range,m"}
        - {heading: $d_H$, result: "elw,high,d"}
        - {heading: $d_L$, result: "elw,low,d"}
        - {heading: $d_R$, result: "elw,range,d"}
        - {heading: s.e., result: "elw,range,se", show: published}
        - {heading: s.e.$_c$, result: "elw,range,se"}
    thesis-gph:
      <<: *by-sample
      caption: Log-periodogram (GPH) estimates of memory
      notes: H, L and R are the high, the low and the range. s.e.$_c$ is the longer arm of the calibrated interval for $d_R$, divided by 1.96.
      across: [spec]
      where: {spec: [m=T^0.5, m=T^0.6]}
      columns:
        - {heading: $m$, result: "gph,range,m"}
        - {heading: $d_H$, result: "gph,high,d"}
        - {heading: $d_L$, result: "gph,low,d"}
        - {heading: $d_R$, result: "gph,range,d"}
        - {heading: s.e., result: "gph,range,se", show: published}
        - {heading: s.e.$_c$, result: "gph,range,se"}
    thesis-equality:
      <<: *by-sample
      caption: Tests that high and low have the same memory
      notes: $T_0$ has the tuning $h^2 = 1/\ln T$. The last column of each group has $h = 1/\ln T$.
      across: [spec]
      where: {spec: [m=T^0.5, m=T^0.6]}
      columns:
        - {heading: $T_0$, result: "equality,,statistic"}
        - {heading: $p$, result: "equality,,p", show: published}
        - {heading: $p_c$, result: "equality,,p"}
        - {heading: "$p_c$, other $h$", result: "equality,,other-tuning.p"}
    thesis-semiparametric-rank:
      <<: *by-sample
      caption: The cointegration rank by the method of Nielsen and Shimotsu
      notes: $m = T^{0.6}$ and $m_1 = T^{0.55}$. The eigenvalues $\delta$ are multiplied by $10^4$. The rank $r$ minimises $L$,
        which uses the eigenvalues of the correlation matrix.
      decimals: 4
      columns:
        - {heading: $\bar d$, result: "semiparametric-rank,,,d-mean"}
        - {heading: $\delta_1$, result: "semiparametric-rank,,,eigenvalue1", times: 10000}
        - {heading: $\delta_2$, result: "semiparametric-rank,,,eigenvalue2", times: 10000}
        - {group: '$v = m_1^{-0.45}$', heading: $L(0)$, result: "semiparametric-rank,,v=m1^-0.45,loss0"}
        - {group: '$v = m_1^{-0.45}$', heading: $L(1)$, result: "semiparametric-rank,,v=m1^-0.45,loss1"}
        - {group: '$v = m_1^{-0.45}$', heading: $r$, result: "semiparametric-rank,,v=m1^-0.45,rank", show: published}
        - {group: '$v = m_1^{-0.05}$', heading: $L(0)$, result: "semiparametric-rank,,v=m1^-0.05,loss0"}
        - {group: '$v = m_1^{-0.05}$', heading: $L(1)$, result: "semiparametric-rank,,v=m1^-0.05,loss1"}
        - {group: '$v = m_1^{-0.05}$', heading: $r$, result: "semiparametric-rank,,v=m1^-0.05,rank", show: published}
        - {heading: $r_c$, result: "semiparametric-rank,,v=m1^-0.45,rank"}
    thesis-rank:
      <<: *by-sample
      caption: Likelihood-ratio tests of the cointegration rank
      columns:
        - {heading: $N$, result: "fcvar-rank,,,initial-values"}
        - {group: Rank 0, heading: $d$, result: "fcvar-rank,,r=0,d"}
        - {group: Rank 0, heading: $b$, result: "fcvar-rank,,r=0,b"}
        - {group: Rank 0, heading: LR, result: "fcvar-rank,,r=0,lr"}
        - {group: Rank 0, heading: CV, result: "fcvar-rank,,r=0,cv5"}
        - {group: Rank 0, heading: $p_c$, result: "fcvar-rank,,r=0,p"}
        - {group: Rank 1, heading: $d$, result: "fcvar-rank,,r=1,d"}
        - {group: Rank 1, heading: $b$, result: "fcvar-rank,,r=1,b"}
        - {group: Rank 1, heading: LR, result: "fcvar-rank,,r=1,lr"}
        - {group: Rank 1, heading: CV, result: "fcvar-rank,,r=1,cv5"}
        - {group: Rank 1, heading: $p_c$, result: "fcvar-rank,,r=1,p"}
        - {group: Rank 2, heading: $d$, result: "fcvar-rank,,r=2,d"}
        - {group: Rank 2, heading: $b$, result: "fcvar-rank,,r=2,b"}
        - {heading: $r_c$, result: "fcvar-rank,,,rank"}
    thesis-unrestricted:
      <<: *by-sample
      caption: The FCVAR without restrictions
      columns:
        - {heading: $d$, result: "fcvar,,unrestricted,d", show: [published, se]}
        - {heading: $b$, result: "fcvar,,unrestricted,b", show: [published, se]}
        - {heading: $\beta_2$, result: "fcvar,,unrestricted,beta.2.1"}
        - {heading: $\alpha_H$, result: "fcvar,,unrestricted,alpha.1.1", show: [published, se]}
        - {heading: $\alpha_L$, result: "fcvar,,unrestricted,alpha.2.1", show: [published, se]}
        - {heading: '$\gamma_{11}$', result: "fcvar,,unrestricted,gamma1.1.1", show: [published, se]}
        - {heading: '$\gamma_{12}$', result: "fcvar,,unrestricted,gamma1.1.2", show: [published, se]}
        - {heading: '$\gamma_{21}$', result: "fcvar,,unrestricted,gamma1.2.1", show: [published, se]}
        - {heading: '$\gamma_{22}$', result: "fcvar,,unrestricted,gamma1.2.2", show: [published, se]}
    thesis-restricted:
      <<: *by-sample
      caption: The FCVAR whose relation is the range
      columns:
        - {heading: $d$, result: "fcvar,,restricted,d"}
        - {heading: $b$, result: "fcvar,,restricted,b"}
        - {heading: $\alpha_H$, result: "fcvar,,restricted,alpha.1.1"}
        - {heading: $\alpha_L$, result: "fcvar,,restricted,alpha.2.1"}
        - {heading: '$\gamma_{11}$', result: "fcvar,,restricted,gamma1.1.1"}
        - {heading: '$\gamma_{12}$', result: "fcvar,,restricted,gamma1.1.2"}
        - {heading: '$\gamma_{21}$', result: "fcvar,,restricted,gamma1.2.1"}
        - {heading: '$\gamma_{22}$', result: "fcvar,,restricted,gamma1.2.2"}
    thesis-comparison:
      <<: *by-sample
      caption: The memory of the range by each method
      columns:
        - {group: GPH, heading: '$m = T^{0.5}$', result: "gph,range,m=T^0.5,d"}
        - {group: GPH, heading: '$m = T^{0.6}$', result: "gph,range,m=T^0.6,d"}
        - {group: ELW, heading: '$m = T^{0.5}$', result: "elw,range,m=T^0.5,d"}
        - {group: ELW, heading: '$m = T^{0.6}$', result: "elw,range,m=T^0.6,d"}
        - {group: FCVAR, heading: Restricted, result: "fcvar,,restricted,d-b"}
        - {group: FCVAR, heading: Unrestricted, result: "fcvar,,unrestricted,d-b"}
    range-answers:
      <<: *by-sample
      caption: The memory of the range, by our own interval
      notes: The gap is how much less memory the steadiest combination of high and low has than they do.
      columns:
        - {heading: $d$, result: "persistence,range,,d"}
        - {group: 95% interval, heading: From, result: "persistence,range,,lower"}
        - {group: 95% interval, heading: To, result: "persistence,range,,upper"}
        - {heading: Long memory?, result: "long-memory,range", show: answer}
        - {heading: Stationary?, result: "stationary,range", show: answer}
        - {heading: Shocks fade?, result: "mean-reverting,range", show: answer}
        - {heading: Gap, result: "memory-gap,,*,gap"}
        - {heading: Cointegrated?, result: "cointegrated", show: answer}
    level-parameter:
      <<: *by-sample
      caption: Is the relation the range, and is the model fractional?
      columns:
        - {group: No constant, heading: $d - b$, result: "fcvar-robustness,,,d-b"}
        - {group: No constant, heading: LR, result: "fcvar-robustness,,,lr"}
        - {group: No constant, heading: $p$, result: "fcvar-robustness,,,lr.p", show: published}
        - {group: Level parameter, heading: $d - b$, result: "fcvar-robustness,,level,d-b"}
        - {group: Level parameter, heading: s.e., result: "fcvar-robustness,,level,d-b.robust-se", show: published}
        - {group: Level parameter, heading: LR, result: "fcvar-robustness,,level,lr"}
        - {group: Level parameter, heading: $p$, result: "fcvar-robustness,,level,lr.p", show: published}
        - {group: Either model, heading: $p_c$, result: "fcvar-robustness,,,lr.p"}
        - {group: $d = b = 1$, heading: LR, result: "fcvar,,vecm,lr"}
        - {group: $d = b = 1$, heading: $p_c$, result: "fcvar,,vecm,lr.p"}
    forecasts:
      <<: *by-sample
      caption: Forecasts of high and low against a random walk (RW) and the ordinary VECM
      rows: [dataset, period, series]
      where: {series: [high, low]}
      across: [spec]
      columns:
        - {heading: RW, result: "fcvar-out-of-sample,random-walk.ratio"}
        - {heading: $p_c$, result: "fcvar-out-of-sample,random-walk.p"}
        - {heading: VECM, result: "fcvar-out-of-sample,vecm.ratio"}
        - {heading: $p_c$, result: "fcvar-out-of-sample,vecm.p"}
    range-forecasts:
      <<: *by-sample
      caption: Forecasts of the range against the VECM and the HAR model
      across: [spec]
      columns:
        - {heading: VECM, result: "fcvar-out-of-sample,range,vecm.ratio"}
        - {heading: $p_c$, result: "fcvar-out-of-sample,range,vecm.p"}
        - {heading: HAR, result: "fcvar-out-of-sample,range,har.ratio"}
        - {heading: $p_c$, result: "fcvar-out-of-sample,range,har.p"}
    detrended:
      <<: *by-sample
      caption: The memory of high and low around a linear trend
      notes: H and L are the high and the low.
      across: [analysis, spec]
      where: {analysis: [elw, gph], spec: [m=T^0.5 detrended, m=T^0.6 detrended]}
      columns:
        - {heading: $d_H$, result: "high,d"}
        - {heading: $d_L$, result: "low,d"}
    price-memory:
      <<: *by-sample
      caption: Calibrated 95% intervals for the memory of high and low
      notes: By exact local Whittle, with $m = T^{0.6}$.
      across: [spec, series]
      where: {spec: [m=T^0.6, m=T^0.6 detrended], series: [high, low]}
      labels: {m=T^0.6: Levels, m=T^0.6 detrended: Detrended}
      columns:
        - {heading: From, result: "elw,lower"}
        - {heading: To, result: "elw,upper"}
    model-checks:
      <<: *by-sample
      caption: Checks of the unrestricted FCVAR
      columns:
        - {group: Roots, heading: Least modulus, result: "fcvar,,unrestricted,least-modulus"}
        - {group: Roots, heading: Stable, result: "fcvar,,unrestricted,stable"}
        - {group: Roots, heading: If restricted, result: "fcvar,,restricted,stable"}
        - {group: s.e. of $b$, heading: Hessian, result: "fcvar,,unrestricted,b.se", show: published}
        - {group: s.e. of $b$, heading: Robust, result: "fcvar,,unrestricted,b.robust-se", show: published}
        - {group: Ljung–Box $p_c$, heading: High, result: "fcvar,high,unrestricted residuals,q.p"}
        - {group: Ljung–Box $p_c$, heading: Low, result: "fcvar,low,unrestricted residuals,q.p"}
    range-models:
      <<: *by-sample
      caption: What the interval for the memory of the range allows for
      notes: The orders are those of the best model. Weighted is 1 where the errors are divided by a forecast of their size.
      columns:
        - {heading: Days used, result: "persistence,range,,n"}
        - {heading: AR order, result: "persistence,range,,ar-order"}
        - {heading: MA order, result: "persistence,range,,ma-order"}
        - {heading: "Season, in days", result: "persistence,range,,seasons"}
        - {heading: Shifts, result: "persistence,range,,shifts"}
        - {heading: Weighted, result: "persistence,range,,weighted"}
