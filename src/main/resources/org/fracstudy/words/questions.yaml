# The words of each question and each reason, for the terminal and the report alike. %s stands for the series.
#
# asks      the question
# subject   what stands for the series where they are many
# heading   that of its column in a table
# yes, no   the answer as a clause. That of a yes also follows "whether"
# of-named  the same after "For a and b,"
# interval  what follows "The interval lies"
# follows   what an answer means for a reader who will model the series

long-memory:
  asks: Does %s have long memory?
  subject: each series
  heading: Long memory
  yes: "%s has long memory"
  no: "%s has no long memory"
  of-named:
    yes: there is long memory
    no: there is no long memory
  interval:
    yes: above 0 even with short-run dynamics, a trend, seasons and level shifts allowed for
    no: wholly below 1/4
  follows:
    yes: Where memory is long, the distant past helps to forecast, and standard errors that assume short memory are too small.
    no: Where there is no long memory, a short-memory model is enough.

stationary:
  asks: Is %s stationary?
  subject: each series
  heading: Stationary
  yes: "%s is stationary"
  no: "%s is not stationary"
  of-named:
    yes: the data are stationary
    no: the data are not stationary
  interval:
    yes: below 1/2
    no: above 1/2
    unclear: on both sides of 1/2
  follows:
    no: A series that is not stationary has no fixed variance, and its correlation with another such series can be spurious.
    unclear: Where stationarity is open, it is safer to use methods that hold on both sides of it.

mean-reverting:
  asks: Do shocks to %s fade?
  subject: each series
  heading: Shocks fade
  yes: shocks to %s fade
  no: shocks to %s do not fade
  of-named:
    yes: shocks fade
    no: shocks do not fade
  interval:
    yes: below 1
    no: near or above 1
    unclear: across both a unit root and a memory well short of one
  follows:
    no: Where shocks do not fade, the series has no level to return to.

cointegrated:
  asks: Are %s cointegrated?
  subject: the series
  heading: Cointegrated
  yes: "%s are cointegrated"
  no: "%s are not cointegrated"
  follows:
    yes: Series that are cointegrated keep together in the long run, and a model of their changes alone would lose that.
    no: Series that are not cointegrated can drift apart for good, and a regression of one on another is spurious.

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
  no: the memory of %s is much the same in all datasets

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
  no-settling: The data rule out forecast errors whose variance levels off, or grows by under %s% when a long horizon doubles.
  no-reversion: The data rule out shocks with a half-life under %s.
  no-relation: The data rule out a relation whose deviations have a half-life under %s.
  slow-relation: A relation with a half-life under %s is ruled out. A slower one remains possible, as does none.
  any-relation: The data allow a relation that returns quickly, and they allow none.
  some-remain: The data allow %s. They rule out %s.
  all-remain: The data allow anything from short memory to a unit root.
  plain: If a plain ARFIMA model is right, d lies between %s and %s.

# The rows that would have had too much say.
set-aside:
  rows: For %s, the answers set aside %s.
  with-all: With every row, d would be %s.
  more: Rows are set aside in %s more of the estimates, as the notes to their tables say.
  others: The other analyses keep every row, and may therefore disagree with the answers.

# The kinds of series: d up to 0, under 1/2, under 1, and beyond.
account:
  short: short memory
  stationary: stationary long memory
  fading: nonstationary memory that fades
  lasting: a unit root

# For the reason of an unclear answer, what follows "might be settled by".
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
