<#-- The thesis's conclusions in our words, each with how it fares in these data and why. One that they cannot examine is left out. -->
<#import "findings.ftl" as found>
<#assign all = []>

<#-- `table` holds the evidence. -->
<#macro conclusion says fares table>
  <#local why><#nested></#local>
  <#assign all += [{"says": says, "fares": fares, "why": why, "table": table}]>
</#macro>

<#-- For a claim that needs evidence in its favour. -->
<#function support finding against=[]>
  <#if found.always(finding)><#return "Holds"></#if>
  <#if found.count(finding) == 0><#return against?has_content?then("Contradicted", "Not shown")></#if>
  <#return (found.mostly(finding) && !against?has_content)?then("Mostly holds", "Holds in part")>
</#function>

<#-- For a claim that is the null hypothesis of a test. -->
<#function survival rejected>
  <#if found.count(rejected) == 0><#return "Not rejected"></#if>
  <#return found.mostly(rejected)?then("Contradicted", "Rejected in part")>
</#function>

<#if found.prices?has_content>
  <@conclusion "High and low are not stationary.", support(found.pricesNotStationary), "price-memory">
    Their memory is significantly above 1/2 ${found.within(found.pricesNotStationary)}
  </@conclusion>
</#if>
<#if found.detrended?has_content>
  <@conclusion "Nor are they stationary around a trend.", support(found.notTrendStationary), "price-memory">
    Where ADF has a trend and we remove it, that ${found.says(found.notTrendStationary, "remains so", "is no longer shown", found.within)}
  </@conclusion>
</#if>
<#if found.conflict.all?has_content>
  <@conclusion "ADF and KPSS conflict over the range.", support(found.conflict), "thesis-kpss">
    Once calibrated, both reject ${found.within(found.conflict)}
  </@conclusion>
</#if>
<#if found.memories?has_content>
  <@conclusion "The range has long memory.", support(found.longMemory, found.shortMemory.hits), "range-answers">
    Short memory is ruled out ${found.within(found.longMemory)}
  </@conclusion>
  <#assign calm = where(where(found.stationary.all, "dataset", "px", "nikkei225"), "period", "2003-2007")>
  <#assign others = except(found.stationary.all, calm)>
  <#if others?has_content>
    <#assign not = found.finding(where(others, "answer", "no"), others)>
    <@conclusion "The range is not stationary" + calm?has_content?then(", but for Tokyo and Prague before 2008.", "."),
      support(not, where(others, "answer", "yes")), "range-answers">
      The interval for its memory is above 1/2 ${found.within(not)}
    </@conclusion>
  </#if>
  <#if calm?has_content>
    <#assign is = found.finding(where(calm, "answer", "yes"), calm)>
    <@conclusion "There it is stationary.", support(is, where(calm, "answer", "no")), "range-answers">
      <#list calm as each>For ${each.sample} the interval is ${num(each.estimates[0].lower, 2)} to ${num(each.estimates[0].upper, 2)}<#sep>. </#list><#t>
    </@conclusion>
  </#if>
</#if>
<#if found.changes?has_content>
  <#assign changed = where(found.changes, "answer", "yes") rose = found.finding(changed?filter(found.rises), found.changes)>
  <@conclusion "The range is more persistent in the later period.", support(rose, except(changed, rose.hits)), "range-answers">
    <#assign rising = found.changes?filter(found.rises)?size>
    <#if found.changes?size == 1>
      Our estimate ${(rising == 1)?then("rises", "falls")}${changed?has_content?then("", ", but not")} significantly
    <#else>
      Our estimate rises in ${share(rising, found.changes?size, "market")}, and
      ${changed?has_content?then("the change is significant in " + spelt(changed?size), "no change is significant")}
    </#if>
  </@conclusion>
</#if>
<#assign east = valuesOf(where(datasets, "id", "px", "nikkei225"), "label")>
<#function isLeastInTheEast answer><#return east?seq_contains(answer.estimates?first.dataset)></#function>
<#if found.differences?has_content && east?has_content>
  <#assign least = found.differences?filter(isLeastInTheEast) differing = where(found.differences, "answer", "yes")>
  <@conclusion "It has the least memory in Tokyo and Prague.",
    (only(differing, least)?size == found.differences?size)?then("Holds", only(differing, least)?has_content?then("Holds in part", "Not shown")),
    "range-answers">
    One of them has the lowest estimate in ${share(least?size, found.differences?size, "period")},
    ${differing?has_content?then("and the markets differ significantly in " + spelt(differing?size), "but no difference is significant")}
  </@conclusion>
</#if>
<#if found.unequal.all?has_content>
  <@conclusion "High and low have the same memory.", survival(found.unequal), "thesis-equality">
    With the tuning of the thesis’s table, the test ${found.rejects(found.unequal, "this", found.within)}
  </@conclusion>
</#if>
<#if found.rankOne.all?has_content>
  <@conclusion "They have one cointegrating relation.", support(found.rankOne), "thesis-rank">
    The calibrated test chooses rank 1 ${found.within(found.rankOne)}
  </@conclusion>
  <#list where(where(found.rankOne.all, "dataset", "nikkei225"), "period", "2008-2012") as exception>
    <#assign one = exception.shown.rank == 1>
    <@conclusion "By the likelihood ratio, Tokyo has none after 2007.", one?then("Contradicted", "Holds"), "thesis-rank">
      <#if one>The thesis’s search stopped on the lower bound of <@m>b</@m>. At the highest maximum the rank is 1
      <#else>The rank chosen is ${exception.shown.rank}</#if>
    </@conclusion>
  </#list>
</#if>
<#if found.fractional.all?has_content>
  <@conclusion "Ordinary cointegration does not describe them.", support(found.fractional), "level-parameter">
    <@m>d = b = 1</@m> is rejected ${found.within(found.fractional)}
  </@conclusion>
</#if>
<#if found.notTheRange.all?has_content>
  <@conclusion "The relation can be taken to be the range.", survival(found.notTheRange), "level-parameter">
    The thesis has no test of it. Our test ${found.rejects(found.notTheRange, "it", found.within)}
  </@conclusion>
</#if>
<#if found.unrestricted?has_content>
  <@conclusion "The high falls and the low rises to close a wide range.", support(found.correcting), "thesis-unrestricted">
    The estimates of <@m>\alpha</@m> have those signs ${found.within(found.correcting)}. We do not test them
  </@conclusion>
  <#-- The thesis names the samples, so other data cannot contradict it. -->
  <#if replication.printed gt replication.not_run>
    <@conclusion "Some fitted models are unstable.", found.always(found.stable)?then("Contradicted", "Holds"), "">
      The thesis’s condition is right only for <@m>b = 1</@m>. By the right one, both models are stable ${found.within(found.stable)}
    </@conclusion>
  </#if>
</#if>
<#assign crossing = matching(above(found.restricted, "d-b", 0.5), below(found.unrestricted, "d-b", 0.5), "sample")>
<#if calm?? && calm?has_content>
  <#assign missed = matching(crossing, found.stationary.hits, "sample")>
  <@conclusion "The restricted model misses a stationary range.", missed?has_content?then("Holds", "Not shown"), "thesis-comparison">
    The restriction lifts <@m>d - b</@m> across 1/2 in ${crossing?has_content?then(counted(crossing?size, "sample"), "no sample")}<#if
    crossing?has_content>, ${missed?has_content?then("and", "but")} the range is known to be stationary in
    ${missed?has_content?then(spelt(missed?size), "none")} of them</#if>
  </@conclusion>
</#if>
<#if found.nextDay.all?has_content>
  <@conclusion "High and low are predictable.",
    found.often(found.nextDay)?then(found.often(found.laterDays)?then("Holds", "Holds in part"), "Not shown"), "forecasts">
    The thesis makes no forecast. Ours beat a random walk significantly in ${found.comparisons(found.nextDay)} a day ahead, and in
    ${found.comparisons(found.laterDays)} further ahead
  </@conclusion>
</#if>

<#assign kinds = [
  {"fares": ["Holds", "Mostly holds", "Not rejected"], "one": "stands", "several": "stand"},
  {"fares": ["Holds in part", "Rejected in part"], "one": "stands in part", "several": "stand in part"},
  {"fares": ["Not shown"], "one": "is not shown", "several": "are not shown"},
  {"fares": ["Contradicted"], "one": "is contradicted", "several": "are contradicted"}]>

<#-- "six stand, two stand in part and one is contradicted". -->
<#function score>
  <#local parts = []>
  <#list kinds as kind>
    <#local n = where(all, "fares", kind.fares)?size>
    <#if n gt 0><#local parts += [spelt(n) + " " + (n == 1)?then(kind.one, kind.several)]></#if>
  </#list>
  <#return listed(parts)>
</#function>
