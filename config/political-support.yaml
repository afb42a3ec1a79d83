# Jones, Nielsen and Popiel (2014), "A fractionally cointegrated VAR analysis of economic voting and political support",
# Canadian Journal of Economics 47(4), 1078–1130. Run it with: make report CONFIG=config/political-support.yaml DATA=folder
title: What moves with interest and unemployment in the long run?
abstract: >
  Do three persistent series move together in the long run, which of them belong in the relation, and which adjust to it?
  This report asks that with a fractionally cointegrated VAR, in the steps of Jones, Nielsen and Popiel (2014). Their series
  are monthly support for the Liberal Party of Canada and unemployment, both in log odds, and the interest rate in percent.
  Where those are not at hand, US inflation takes the place of support, and all three series are quarterly and in percent.
references:
  - Jones, M. E. C., M. Ø. Nielsen and M. K. Popiel (2014). A fractionally cointegrated VAR analysis of economic voting
    and political support. Canadian Journal of Economics 47(4), 1078–1130.

datasets:
  canada:
    label: Canada
    file: voting-canada.csv
    source: "Jones, Nielsen and Popiel (2014); the table votingJNP2014 in the R package FCVAR, saved as CSV"
    optional: true
    series: {support: lib, interest: ir_can, unemployment: un_can}
  us:
    label: US economy
    file: us-macro.csv
    instead-of: canada
    source: "Federal Reserve Bank of St. Louis and Bureau of Labor Statistics, through statsmodels. Not the paper’s data"
    series: {inflation: 400 * diff(log(cpi)), interest: tbilrate, unemployment: unemp}

labels: {interest: interest rate}

questions:
  - cointegrated: {series: [support, interest, unemployment], datasets: canada}
  - cointegrated: {series: [inflation, interest, unemployment], datasets: us}

claims:
  - {says: "If there is a long-run relation, support belongs in it.", rejects: true, dataset: canada, analysis: fcvar, spec: support-excluded,
    statistic: lr.p}
  - {says: The interest rate adjusts to that relation., rejects: true, dataset: canada, analysis: fcvar,
    spec: interest-exogenous, statistic: lr.p}
  - {says: The memory of the series differs from that of a random walk., rejects: true, dataset: canada, analysis: fcvar,
    spec: d=1, statistic: lr.p}

analyses:
  - plot: {series: [[support, interest, unemployment]]}
  - fcvar-lags: &model
      series: [support, interest, unemployment]
      datasets: canada
      lags: 2
      orders: equal
      deterministic: level
  - fcvar-rank: *model
  - fcvar: {<<: &related {<<: *model, rank: 1}, name: unrestricted, forecast: 12, show: [estimates, relations, likelihood, roots]}
  # Three hypotheses. They show nothing of their own, because fcvar-comparison gives each a column.
  - fcvar: {<<: *related, name: d=1, d: 1, show: []}
  - fcvar: {<<: *related, name: support-excluded, restrictions: [beta.support = 0], bootstrap: 199, show: []}
  - fcvar: {<<: *related, name: interest-exogenous, restrictions: [alpha.interest = 0], bootstrap: 199, show: []}
  # Constants in place of the level parameter.
  - fcvar: {<<: *related, name: restricted-constant, deterministic: restricted-constant, initial-values: 12, show: []}
  - fcvar: {<<: *related, name: unrestricted-constant, deterministic: unrestricted-constant, initial-values: 12, show: []}
  - fcvar-comparison: {datasets: canada}
  - fcvar-hypotheses: *related
  - fcvar-residuals: *related
  - fcvar-responses: {<<: *related, horizon: 60}
  # The same steps on the data that ship with fracstudy.
  - fcvar-lags: &us {<<: *model, series: [inflation, interest, unemployment], datasets: us}
  - fcvar-rank: *us
  - fcvar: {<<: &us-related {<<: *us, rank: 1}, forecast: 12, show: [estimates, relations, likelihood, roots]}
  - fcvar-hypotheses: *us-related
  - fcvar-residuals: *us-related
  - fcvar-responses: {<<: *us-related, horizon: 12}

overrides:
  - {dataset: us, plot: {series: [[inflation, interest, unemployment]]}}
