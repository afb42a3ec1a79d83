<#--
  What the high-low study finds, computed once, so that its first page, chapters, table of conclusions and conclusion agree.
  A finding has the cases that were examined (`all`) and those in which it is found (`hits`). A case is a cell or an answer.
-->
<#function finding hits all><#return {"hits": hits, "all": all}></#function>

<#function cellsOf name><#return (analyses[name].cells)![]></#function>
<#function fitsOf entry><#return having(where(cellsOf("fcvar"), "entry", entry), "v.loglik")></#function>
<#function answersTo question><#return having(valuesOf(where(questions, "question", question), "answers"), "estimates")></#function>

<#function rejected cells p="p">
  <#local tested = having(cells, "shown." + p)>
  <#return finding(rejecting(tested, p), tested)>
</#function>
<#function rejectedAsPublished cells p="p">
  <#local tested = having(cells, "v." + p)>
  <#return finding(atMost(tested, p, significance_level), tested)>
</#function>
<#function answered question answer>
  <#local all = answersTo(question)>
  <#return finding(where(all, "answer", answer), all)>
</#function>

<#-- A sample has a finding if all its cases do. After `inAnyCase`, one is enough. -->
<#function inAnyCase found><#return finding(matching(found.all, found.hits, "sample"), found.all)></#function>
<#function samplesOf found><#return firsts(partition(found.hits, found.all, "sample").all)></#function>
<#function count found><#return samplesOf(found)?size></#function>
<#function size found><#return distinct(found.all, "sample")?size></#function>
<#function always found><#return found.all?has_content && count(found) == size(found)></#function>
<#function mostly found><#return found.all?has_content && 3 * count(found) gte 2 * size(found)></#function>

<#-- "in all 13 samples", "in 4 of the 13 samples", "in no sample". -->
<#function within found>
  <#return "in " + (count(found) == 0)?then("no sample", share(count(found), size(found), "sample"))>
</#function>

<#-- The library's `verdict` on a finding. The text has named a lone sample already. -->
<#function says found does doesNot names=true>
  <#if size(found) lte 1><#return always(found)?then(does, doesNot)></#if>
  <#return verdict(found.hits, found.all, does, doesNot, names)>
</#function>
<#function rejects found hypothesis names=true>
  <#return says(found, ("rejects " + hypothesis)?trim, ("does not reject " + hypothesis)?trim, names)>
</#function>

<#assign adf = where(cellsOf("adf"), "spec", "level") kpss = cellsOf("kpss") elw = where(cellsOf("elw"), "spec", "m=T^0.6")>
<#assign
  pricesRejectUnitRoot = inAnyCase(rejected(whereNot(adf, "series", "range")))
  changesRejectUnitRoot = rejected(whereNot(where(cellsOf("adf"), "spec", "difference"), "series", "range"))
  pricesRejectStationarity = rejected(whereNot(kpss, "series", "range"))
  rangeRejectsUnitRoot = rejected(where(adf, "series", "range"))
  rangeRejectsStationarity = rejected(where(kpss, "series", "range"))
  rangeRejectsStationarityAsPublished = inAnyCase(rejectedAsPublished(where(kpss, "series", "range")))
  conflict = finding(matching(samplesOf(rangeRejectsUnitRoot), samplesOf(rangeRejectsStationarity), "sample"), rangeRejectsUnitRoot.all)>

<#assign prices = whereNot(elw, "series", "range") trended = above(adf, "trend", 0)>
<#assign detrended = matching(where(cellsOf("elw"), "spec", "m=T^0.6 detrended"), trended, "sample")>
<#function aboveHalf cells><#return finding(above(having(cells, "shown.lower"), "shown.lower", 0.5), cells)></#function>
<#assign
  pricesNotStationary = aboveHalf(prices)
  pricesRejectOne = inAnyCase(rejected(prices, "one.p"))
  notTrendStationary = aboveHalf(detrended)
  detrendedRejectOne = inAnyCase(rejected(detrended, "one.p"))
  unequal = inAnyCase(rejected(cellsOf("equality")))
  unequalByOtherTuning = inAnyCase(rejected(cellsOf("equality"), "other-tuning.p"))>

<#assign
  longMemory = answered("long-memory", "yes")
  shortMemory = answered("long-memory", "no")
  stationary = answered("stationary", "yes")
  notStationary = answered("stationary", "no")
  fading = answered("mean-reverting", "yes")
  cointegrated = answered("cointegrated", "yes")
  memories = valuesOf(longMemory.all, "estimates")
  changes = answersTo("memory-changed")
  differences = answersTo("memory-differs")>

<#-- The thesis compares periods and markets by their estimates. -->
<#assign ranges = where(elw, "series", "range")>
<#function rises change>
  <#local own = where(ranges, "dataset", change.dataset) later = where(own, "period", change.period)>
  <#local earlier = own?filter(cell -> cell.sample?ends_with(change.estimates[0].period))>
  <#return earlier?has_content && later?has_content && later[0].v.d gt earlier[0].v.d>
</#function>

<#function ranked cells>
  <#local chosen = having(cells, "shown.rank")>
  <#return finding(where(chosen, "shown.rank", 1), chosen)>
</#function>
<#assign rankOne = ranked(cellsOf("fcvar-rank")) semiparametricRankOne = ranked(cellsOf("semiparametric-rank"))>

<#assign unrestricted = fitsOf("unrestricted") restricted = fitsOf("restricted") variants = cellsOf("fcvar-robustness")>
<#assign
  notTheRange = rejected(where(variants, "spec", ""), "lr.p")
  notTheRangeAsPublished = rejectedAsPublished(where(variants, "spec", ""), "lr.p")
  notTheRangeWithLevel = rejectedAsPublished(where(variants, "spec", "level"), "lr.p")
  fractional = rejected(fitsOf("vecm"), "lr.p")
  correcting = finding(above(below(unrestricted, "alpha.1.1", 0), "alpha.2.1", 0), unrestricted)
  stable = finding(where(unrestricted + restricted, "stable", 1), unrestricted + restricted)>
<#function lowAdjustsMore fit><#return fit.v["alpha.2.1"]?abs gt fit.v["alpha.1.1"]?abs></#function>
<#-- The share of a fall in the low that it makes up the next day. Yesterday's weight is dI + b(αβ′ + Γ). -->
<#function recovery fit><#return 1 - fit.v.d - fit.v.b * (fit.v["alpha.2.1"] * fit.v["beta.2.1"] + fit.v["gamma1.2.2"])></#function>
<#function overshoots fit><#return recovery(fit) gt 1></#function>
<#function errorRatio fit><#return fit.v["b.robust-se"] / fit.v["b.se"]></#function>
<#function varianceIsHarmless fit><#return errorRatio(fit) lt 1.25></#function>
<#assign withErrors = having(having(unrestricted, "v.b.robust-se"), "v.b.se")>
<#assign
  lowLeads = finding(unrestricted?filter(lowAdjustsMore), unrestricted)
  overshooting = finding(unrestricted?filter(overshoots), unrestricted)
  harmless = finding(withErrors?filter(varianceIsHarmless), withErrors)
  autocorrelated = inAnyCase(rejected(where(cellsOf("fcvar"), "entry", "unrestricted"), "q.p"))>

<#-- How far the estimates of the range's memory lie apart in each sample. -->
<#function spread fit>
  <#local all = valuesOf(matching(where(cellsOf("elw") + cellsOf("gph"), "series", "range"), [fit], "sample"), "d")
    + valuesOf(matching(unrestricted + [fit], [fit], "sample"), "d-b")>
  <#return {"sample": fit.sample, "least": all?min, "greatest": all?max, "width": all?max - all?min}>
</#function>
<#assign spreads = restricted?map(spread)>

<#-- The forecasts that beat a rival significantly. Each series of each market is a case. -->
<#assign forecasts = cellsOf("fcvar-out-of-sample") priceForecasts = whereNot(forecasts, "series", "range")>
<#function beats cells rival>
  <#local tested = rejected(cells, rival + ".p")>
  <#return finding(below(tested.hits, rival + ".ratio", 1), tested.all) + {"losses": above(tested.hits, rival + ".ratio", 1),
    "worse": above(tested.all, rival + ".ratio", 1), "close": atLeast(atMost(tested.all, rival + ".ratio", 1), rival + ".ratio", 0.9995)}>
</#function>
<#assign
  nextDay = beats(where(priceForecasts, "spec", "h=1"), "random-walk")
  laterDays = beats(whereNot(priceForecasts, "spec", "h=1"), "random-walk")
  pricesBeatVecm = beats(priceForecasts, "vecm")
  rangeBeatsVecm = beats(where(forecasts, "series", "range"), "vecm")
  rangeBeatsHar = beats(where(forecasts, "series", "range"), "har")>

<#-- "has the smaller error in 15 of the 16 comparisons, with one significant win and no significant loss". -->
<#function record found>
  <#return "has the smaller error in " + share(found.all?size - found.worse?size, found.all?size, "comparison")
    + found.close?has_content?then(" (" + spelt(found.close?size) + " only before rounding)", "") + ", with "
    + (found.hits + found.losses)?has_content?then(significantly(found.hits, "win", "wins") + " and "
      + significantly(found.losses, "loss", "losses"), "no significant difference")>
</#function>
<#function significantly some one several>
  <#return some?has_content?then(counted(some?size, "significant " + one, "significant " + several), "no significant " + one)>
</#function>

<#-- "5 of the 8 comparisons". -->
<#function comparisons found><#return share(found.hits?size, found.all?size, "comparison")></#function>

<#-- Whether a finding is common enough to be more than chance. -->
<#function often found><#return 2 * found.hits?size gte found.all?size && found.hits?has_content></#function>

<#-- What the intervals say about stationarity. -->
<#function stationarity>
  <#local open = size(stationary) - count(stationary) - count(notStationary)>
  <#if open == size(stationary)><#return "Our interval does not settle whether the range is stationary."></#if>
  <#local parts = notStationary.hits?has_content?then([says(notStationary, "nonstationary", "", false)], [])
    + stationary.hits?has_content?then([says(stationary, "stationary", "", false)], [])>
  <#return "The range is " + listed(parts) + (open == 0)?then(".", "; in the " + (open == 1)?then("other", "others") + " our interval includes 1/2.")>
</#function>
