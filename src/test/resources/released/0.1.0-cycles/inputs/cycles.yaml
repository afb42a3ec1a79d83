datasets:
  macro: {file: macro.csv, date-column: none, decimal: point, source: The first 100 rows of two columns of data/us-macro.csv}
analyses:
  - robinson-cycle: &model {series: [realint, realinv], ar: [0, 2], terms: none}
  - robinson-choice: *model
