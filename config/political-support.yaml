# Jones, Nielsen and Popiel (2014), "A fractionally cointegrated VAR analysis of economic voting and political support",
# Canadian Journal of Economics 47(4), 1078–1130. Run it with: make report CONFIG=config/political-support.yaml DATA=folder
title: What moves with interest and unemployment in the long run?
abstract: >
  Jones, Nielsen and Popiel (2014) model support for Canada’s parties with a fractionally cointegrated VAR. They find a long-run
  equilibrium in which the Liberals do better when interest rates are low and unemployment is high. We estimate their model, with two lags and
  one relation. We then test the lags and the rank, and ask which series belong in the relation and which adjust to it. A bootstrap
  takes the place of their asymptotic tests.
references:
  - Jones, M. E. C., M. Ø. Nielsen and M. K. Popiel (2014). A fractionally cointegrated VAR analysis of economic voting
    and political support. Canadian Journal of Economics 47(4), 1078–1130.

datasets:
  canada:
    label: Canada
    file: voting-canada.csv
    source: "Jones, Nielsen and Popiel (2014), through the table votingJNP2014 in the R package FCVAR"
    abstract: We use their 316 months of data. Liberal support and unemployment are in log odds, and the interest rate is in percent.
    optional: true
    series: {support: lib, interest: ir_can, unemployment: un_can}
  us:
    label: US economy
    file: us-macro.csv
    instead-of: canada
    source: "the Federal Reserve Bank of St. Louis and the Bureau of Labor Statistics, through statsmodels"
    abstract: Our series are US inflation, interest and unemployment, quarterly and in percent. Inflation takes the place of support.
    series: {inflation: 400 * diff(log(cpi)), interest: tbilrate, unemployment: unemp}

labels: {interest: interest rate}

questions:
  - cointegrated: {series: [support, interest, unemployment], datasets: canada}
  - cointegrated: {series: [inflation, interest, unemployment], datasets: us}

# The paper's conclusions, in our words. All but the first take the relation as given.
claims:
  - {by: &paper "Jones, Nielsen and Popiel (2014)", says: the three series have a long-run relation, rejects: true, dataset: canada,
    analysis: fcvar-rank, spec: r=0, statistic: p, evidence: the test of rank zero}
  - &belongs {by: *paper, says: each series belongs in the fitted relation, rejects: true, dataset: canada, analysis: fcvar-hypotheses,
    spec: exclusion, statistic: lr.p, evidence: the test of exclusion}
  - &adjusts {<<: *belongs, says: support and unemployment adjust to the fitted relation, spec: weak-exogeneity,
    series: [support, unemployment], evidence: the test of weak exogeneity}
  - {<<: *adjusts, says: the interest rate does not adjust, rejects: false, series: interest}
  - {<<: *belongs, says: the memory of the model with two lags is not that of a random walk, analysis: fcvar, spec: d=1,
    evidence: the test of d = 1}
  # Two of the same questions of the US.
  - {<<: *belongs, by: '', dataset: us}
  - {<<: *adjusts, by: '', dataset: us, says: each series adjusts to the fitted relation, series: []}

analyses:
  - plot: {series: [[support, interest, unemployment]]}
  - fcvar-lags: &model
      series: [support, interest, unemployment]
      datasets: canada
      lags: 2
      orders: equal
      deterministic: level
  - fcvar-rank: *model
  - fcvar: {<<: &related {<<: *model, rank: 1}, name: unrestricted, forecast: 12, show: [estimates, relations]}
  # Three hypotheses. They show nothing of their own, because fcvar-comparison gives each a column.
  - fcvar: {<<: *related, name: d=1, d: 1, show: []}
  - fcvar: {<<: *related, name: support-excluded, restrictions: [beta.support = 0], show: []}
  - fcvar: {<<: *related, name: interest-exogenous, restrictions: [alpha.interest = 0], show: []}
  # Constants in place of the level parameter, for results.csv. Name them in fcvar-comparison to print them.
  - fcvar: {<<: *related, name: restricted-constant, deterministic: restricted-constant, initial-values: 12, show: []}
  - fcvar: {<<: *related, name: unrestricted-constant, deterministic: unrestricted-constant, initial-values: 12, show: []}
  - fcvar-comparison: {datasets: canada, fcvar: [unrestricted, d=1, support-excluded, interest-exogenous]}
  - fcvar-hypotheses: *related
  - fcvar-residuals: *related
  - fcvar-responses: {<<: *related, horizon: 60}
  # The same steps on the data that ship with fracstudy.
  - fcvar-lags: &us {<<: *model, series: [inflation, interest, unemployment], datasets: us}
  - fcvar-rank: *us
  - fcvar: {<<: &us-related {<<: *us, rank: 1}, show: [estimates, relations]}
  - fcvar-hypotheses: *us-related
  - fcvar-residuals: *us-related
  - fcvar-responses: {<<: *us-related, horizon: 12}

overrides:
  - {dataset: us, plot: {series: [[inflation, interest, unemployment]]}}

report:
  supplement: [persistence, fcvar-residuals, fcvar-responses]
  exhibits:
    fcvar-unrestricted-forecast-paths: &out {omit: true}
    fcvar-responses: *out
    fcvar-responses-2: *out
