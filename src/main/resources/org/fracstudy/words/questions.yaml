# The words of each question and each reason, for the terminal and the report alike. %s stands for the series.
#
# asks      the question
# asks-again  the same after another question about the series
# subject   what stands for the series where they are many
# heading   that of its column in a table
# yes, no   the answer as a clause. That of a yes also follows "whether"
# means     what a no leaves possible, which the first page says once
# several   the same where %s is plural
# of-named  the same after "For a and b,"
# follows   what an answer means for a reader who will model the series

long-memory:
  asks: Does %s have long memory?
  subject: each series
  asks-again: does it have long memory
  heading: Long memory
  yes: "%s has long memory"
  no: "%s has little or no long memory"
  means: A no to long memory rules out d ≥ 1/4, but not a weaker memory.
  of-named:
    yes: there is long memory
    no: there is little or no long memory
  several:
    yes: "%s have long memory"
    no: "%s have little or no long memory"
  follows:
    yes: Long memory means that the distant past helps to forecast, and that standard errors which assume short memory are too small.
    no: A series with little or no long memory gains little from a fractional model.
    unclear: Until long memory is ruled out, standard errors that assume short memory may be too small.

stationary:
  asks: Is %s stationary?
  subject: each series
  asks-again: is it stationary
  heading: Stationary
  yes: "%s is stationary"
  no: "%s is not stationary"
  of-named:
    yes: the data are stationary
    no: the data are not stationary
  several:
    yes: "%s are stationary"
    no: "%s are not stationary"
  follows:
    no: A series that is not stationary has no fixed variance, and its correlation with another such series can be spurious.
    unclear: While stationarity is open, inference should rest on methods that hold with or without it.

mean-reverting:
  asks: Do shocks to %s fade?
  subject: each series
  asks-again: do shocks to it fade
  heading: Shocks fade
  yes: shocks to %s fade
  no: shocks to %s fade very slowly or not at all
  means: "For shocks, a no means that they fade very slowly or not at all: it rules out d ≤ 3/4."
  of-named:
    yes: shocks fade
    no: shocks fade very slowly or not at all
  # A yes is drawn on only for a series that is not stationary.
  follows:
    yes: >-
      A series that is not stationary but whose shocks fade falls between the usual models: a stationary one forgets a shock too soon,
      and one in first differences never does.
    no: Where shocks fade very slowly or not at all, forecasts should not count on a return to some level.

cointegrated:
  asks: Are %s cointegrated?
  subject: the series
  heading: Cointegrated
  yes: "%s are cointegrated"
  no: "%s are cointegrated weakly or not at all"
  means: A no rules out a strong relation, but not a weak or very slow one.
  follows:
    yes: Series that are cointegrated share their most persistent movements, and a model of their changes alone would miss that link.
    no: Series that are cointegrated weakly or not at all can drift far apart, and a regression of one on another may be spurious.

memory-changed:
  asks: Did the memory of %s change?
  subject: each series
  yes: the memory of %s changed
  no: the memory of %s changed little if at all
  of-named:
    yes: the memory changed
    no: the memory changed little if at all

memory-differs:
  asks: Does the memory of %s differ between the datasets?
  subject: each series
  yes: the memory of %s differs between the datasets
  no: the memory of %s differs little if at all between the datasets

# A clause that follows "because". An answer that its interval alone decides needs none.
because:
  interval: ""
  around-shifts: shifts in the level or the trend account for the apparent persistence
  beyond-shifts: some memory remains when shifts in the level or the trend are allowed for
  net-of-shifts: the memory is under 1/2 once shifts in the level or the trend are allowed for
  antipersistent: the memory is negative, as when a series is differenced too often
  in-part: some of them are cointegrated among themselves
  short-memory: a series has little or no memory to share
  not-estimated: there is no estimate
  few-rows: there are too few rows to tell
  borderline: the estimate is too near the borderline to tell
  slow-decay: short memory with a slow decay fits about as well as long memory
  short-run: the estimate depends on how the short-run dynamics are modelled
  shifts: level shifts or a bending trend would also produce this memory
  noise: noise may hide part of the memory
  seasonal-root: the seasonal pattern may itself wander
  methods-disagree: the test and the estimate of the gap disagree
  persistence-in-doubt: a combination is steadier than the series, but they may not be persistent themselves
  slow-relation: no relation is found, but a weak or slow one cannot be ruled out
  small-difference: the intervals rule out a difference of 1/4 or more
  imprecise: the estimates are too imprecise to tell
  nothing-to-compare: there is no other sample, apart in time or place, to compare with

# What a no rules out, and what an unclear answer leaves.
implies:
  no-long-memory: The data rule out a memory that would leave an autocorrelation above %s after %s.
  no-settling: >-
    The variance of forecast errors never levels off: it grows by %s% or more whenever a long horizon doubles.
  no-settling-barely: The variance of forecast errors never levels off, though it may grow very slowly.
  no-reversion: The data rule out shocks with a half-life under %s.
  no-relation: The data rule out a relation whose deviations have a half-life under %s.
  slow-relation: A relation with a half-life under %s is ruled out. A slower one remains possible, as does none.
  any-relation: The data are consistent both with a relation that returns quickly and with no relation.
  some-remain: The data allow %s. They rule out %s.
  all-remain: The data allow anything from short memory to at least a unit root.
  plain: If a plain ARFIMA model is right, with no autoregressive or moving-average root near 1, d lies between %s and %s.

# What a cross-section shows together. The clauses from `short` to `lasting` follow "On average".
group:
  members: the %s %s
  asks: What do %s show together about %s?
  asks-of-dataset: What do %s of %s show together?
  mean: Their mean memory d is %s (95% interval %s to %s).
  range: Their mean memory d lies between %s and %s, with 95% confidence.
  open: That leaves room for both short memory and a unit root.
  settled: On average %s.
  capped: The finding of long memory assumes no autoregressive root above %s, since a slower decay would pass for memory.
  short: there is little or no memory
  long: the memory is long
  above-half: the memory is too long for stationarity
  below-half: d is low enough for stationarity
  fading: the effect of a shock dies away
  lasting: the effect of a shock lasts, or all but lasts
  or-short: "%s, and even short memory is not ruled out"
  or-unit-root: "%s, though it is open whether the effect of a shock ever dies away"
  mild: Without level shifts or strong short-run dynamics, the interval would be %s to %s.
  differ: The %s differ in their memory, since a test rejects one d for all (%s).
  alike: A test does not reject one d for all the %s (%s), though they may differ by more than it can detect.
  left-out: The mean leaves out %s.
  aggregate: an aggregate, which repeats its parts
  aggregates: "%s aggregates, which repeat their parts"
  too-short: "%s series with too few usable rows"

# The rows that would have had too much say.
set-aside:
  rows: For %s, the answers set aside %s.
  with-all: With every row, d would be %s.
  more: The answers set aside extreme, repeated or interpolated rows in %s of the %s estimates.
  others: The other analyses keep every row.

figure:
  limit: An interval that reaches −1/2 or 5/2 stops at the limit of the search.
  vague: An interval for the memory of a series has no dot if it is wider than 1/2.
table:
  vague: No single estimate is given where the interval is wider than 1/2.
  half-life: >-
    “Least half-life” is a lower bound on the time in which half of a shock fades, if it ever does. It is that of the fastest
    autoregression that the data allow at 95%, or of fractional noise at the least $d$ if that is shorter.

# The kinds of series: d up to 0, under 1/2, under 1, and beyond.
account:
  short: short memory
  stationary: stationary long memory
  fading: nonstationary memory that fades
  lasting: a unit root

# For the reason of an unclear answer, what "might settle more".
remedy:
  few-rows: &more a longer sample
  borderline: *more
  imprecise: *more
  slow-decay: *more
  slow-relation: *more
  short-run: *more
  methods-disagree: *more
  persistence-in-doubt: *more
  shifts: a period that is known to be free of shifts
  noise: a less noisy measure of the series
  seasonal-root: seasonally adjusted data
