# Save this as study.yaml, then: fracstudy run study.yaml
title: <title>
# authors: [Your name]
abstract: <notes>

# Paths start from this file's folder. A dataset also takes `label` and `source`, and keys such as
# `date-order` or `bad-rows: drop` that say how its file is read.
datasets:
<datasets>
# Each series is a formula over the columns, such as 100 * diff(log(close)).
<series>
# Without periods, each file is taken whole. With two, you can also ask `memory-changed`.
# periods:
#   before: {to: 2007-12-31}
#   after: {from: 2008-01-01}

# With `own`, a series with missing values costs the others no rows.
sample: <sample>

questions:
<questions>
# A bandwidth of 0.5 is m = T^0.5.
analyses:
<analyses>
report:
  # These sections stand after the conclusion.
  supplement: <supplement>
  # paper: letter
<lengths>