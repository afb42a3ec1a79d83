datasets:
  simulated: {file: noise.csv, date-column: none, source: Simulated fractional noise plus white noise}
analyses:
  - robinson-forecast: &model {series: x, ar: 0, terms: intercept, cycle: false, holdout: 10, horizon: 1, test-horizons: [1], arima: {x: [1, 2]}}
  - robinson-forecast: {<<: *model, name: simple, arima: {x: [1, 0]}}
