# Long enough for a coarse pass, which 0.1.0 did not have.
datasets:
  simulated: {file: walk.csv, date-column: none, source: A simulated random walk with drift}
analyses:
  - robinson-cycle: {series: walk, ar: 0, terms: none}
