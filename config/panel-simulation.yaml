# The Monte Carlo study of Olaniran, Olaniran, Allohibi, Alharbi and Ismail (2024), Mathematics 12, 1172. It needs no data,
# and takes under a minute on two cores. With the paper's 5000 replicates it takes five times as long.
title: Size and power of residual-based tests of fractional cointegration in panels
abstract: >
  Olaniran et al. (2024) propose a test of fractional cointegration for panels. They find by simulation that it has a better size
  and more power than its rival, an older test for one series that is applied to the pooled units. We simulate their panel of five
  units, which we take to be independent as its assumptions do, with 100, 250 and 500 dates, and add a bootstrap test of our own. We also simulate one long
  series with as many observations, a design found by trial.
  Their printed rates are held against that series, and their conclusions against the panel.
seed: 2024

# The paper's conclusions, in our words.
claims:
  - &claim {by: Olaniran et al. (2024), says: their test has more power than its rival, rejects: true, analysis: panel-simulation,
    statistic: mw.stronger.p, evidence: a one-sided test of equal power, cases: designs}
  - {<<: *claim, says: the rival rejects too seldom when d is below one half, spec: "size d=0.3 *", statistic: fw.undersized.p,
    evidence: a one-sided test of the nominal size}
  - {<<: *claim, says: their test comes nearer to the nominal size than its rival, statistic: mw.nearer.p,
    evidence: a one-sided test that both are equally near}
  - {<<: *claim, says: their test reaches the nominal size in large samples, rejects: false, spec: "*T=500", statistic: mw.size.p,
    evidence: "with 2,500 observations, a test of that size"}
  - {<<: *claim, says: the power of their test rises with the sample, spec: "*T=500", statistic: mw.rising.p,
    evidence: "a one-sided test of equal power with 500 and 2,500 observations"}

analyses:
  # The paper gives no bandwidth for its simulation. The default is that of its application.
  - panel-simulation: &design
      name: size
      memories: [[0.3, 0.3], [0.6, 0.6], [0.8, 0.8], [1, 1]]
      correlations: [0, 0.5]
      lengths: [100, 250, 500]
      units: 5
      effect: 5
      replicates: 1000
      beside: olaniran-2024.csv
  - panel-simulation:
      <<: *design
      name: power
      memories: [[1, 0.9], [1, 0.6], [1, 0.3], [1, 0], [0.9, 0.6], [0.9, 0.3], [0.6, 0.3], [0.6, 0], [0.4, 0.1]]
      correlations: [0]

report:
  supplement: [replication]

published:
  file: olaniran-2024.csv
  label: Olaniran et al. (2024)
  # Two standard errors of the difference between two rates near one half, with the paper's 5000 replicates each.
  close:
    - {within: 0.02}
  notes:
    - {spec: "power *", statistic: "series.fw.*", note: "Powers of Fw. No design that was tried gives them, and the cause is not known.
        With the fixed effects that give its printed sizes, Fw has far less power than printed."}
    - {spec: "size *", statistic: "series.mw.*", note: "Sizes of Mw. It rejects a true hypothesis more often than printed, in one series
        and mostly in the panel too. The cause is not known; the paper does not give the bandwidth of its simulation."}
    - {spec: ["power d=0.9*", "power d=0.6*"], statistic: "series.mw.0.1", note: "Powers of Mw at the 10% level, for d = 0.9 and d = 0.6.
        Table 2 of the paper repeats its 5% columns there digit for digit, which looks like a copying error."}
    - {spec: "power *", note: "Other powers of Mw. Most differences are of the size of the simulation error, and those beyond it are mainly
        in the shortest series. The printed table is not one set of draws: six of its powers, four
        of them for Mw, are lower at the 10% level than at 5%."}
    - {spec: "size d=1 *", note: "Sizes of Fw for d = 1. It rejects more often than printed, as Mw does there. The cause is not known."}
    - {spec: "size *", note: "Other sizes of Fw. The differences are of the size of the simulation error."}
