<#-- The thesis's conclusions in our words, each with how it fares in these data and why. One that they cannot examine is left out. -->
<#import "findings.ftl" as found>
<#assign all = []>

<#-- `table` holds the evidence. -->
<#macro conclusion says fares table>
  <#local why><#nested></#local>
  <#assign all += [{"says": says, "fares": fares, "why": why, "table": table}]>
</#macro>

<#-- For a claim that needs evidence in its favour. survives.ftl states these rules. -->
<#function support finding against=[]>
  <#if found.count(finding) == 0><#return against?has_content?then("Contradicted", "Not shown")></#if>
  <#return (found.mostly(finding) && !against?has_content)?then("Holds", "Holds in part")>
</#function>

<#-- For a claim that is the null hypothesis of a test. -->
<#function survival rejected>
  <#if found.mostly(found.finding(except(rejected.all, rejected.hits), rejected.all))><#return "Not rejected"></#if>
  <#return found.mostly(rejected)?then("Contradicted", "Contradicted in part")>
</#function>

<#-- For a claim about estimates, which we do not test. -->
<#function resemblance finding><#return found.mostly(finding)?then("Reproduced", "Not reproduced")></#function>

<#if found.prices?has_content>
  <@conclusion "High and low are not stationary.", support(found.pricesNotStationary), "price-memory">
    Their memory is significantly above 1/2 ${found.within(found.pricesNotStationary)}
  </@conclusion>
</#if>
<#if found.detrended?has_content>
  <@conclusion "Nor are they stationary around a trend.", support(found.notTrendStationary), "price-memory">
    After detrending, <@m>d &gt; 1/2</@m> is significant in
    ${share(found.count(found.notTrendStationary), found.size(found.notTrendStationary), "sample")?replace("no sample", "no sample of those")} that ADF tests with a trend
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
    <@conclusion "The range is not stationary" + calm?has_content?then(", except in Tokyo and Prague before 2008.", "."),
      support(not, where(others, "answer", "yes")), "range-answers">
      The interval for its memory is above 1/2 ${found.within(not)}${calm?has_content?then(" outside that exception", "")}
    </@conclusion>
  </#if>
  <#if calm?has_content>
    <#assign is = found.finding(where(calm, "answer", "yes"), calm)>
    <@conclusion "In Tokyo and Prague before 2008 it is stationary.", support(is, where(calm, "answer", "no")), "range-answers">
      <#list calm as each>For ${each.sample} the interval is ${num(each.estimates[0].lower, 2)} to ${num(each.estimates[0].upper, 2)}<#sep>. </#list><#t>
      <#if !where(calm, "dataset", "px")?has_content>. Our data for Prague cannot say</#if><#t>
    </@conclusion>
  </#if>
</#if>
<#if found.changes?has_content>
  <#assign changed = where(found.changes, "answer", "yes") rose = found.finding(found.changes?filter(found.rises), found.changes)>
  <@conclusion "Its estimated memory is higher in the later period.", resemblance(rose), "thesis-elw">
    ELW at the wider bandwidth <#if found.changes?size == 1>${rose.hits?has_content?then("rises", "does not rise")}<#else>rises in
    ${share(rose.hits?size, found.changes?size, "market")}</#if>. By our intervals
    ${changed?has_content?then(counted(changed?size, "change is", "changes are"), "no change is")} significant
  </@conclusion>
</#if>
<#function isInTheEast cell><#return ["px", "nikkei225"]?seq_contains(cell.dataset)></#function>
<#assign periods = grouped(found.ranges, "period")?filter(cells -> cells?filter(isInTheEast)?has_content && cells?size gt 2)>
<#if periods?has_content>
  <#assign least = periods?filter(cells -> isInTheEast(cells?sort_by(["v", "d"])[0])) differing = where(found.differences, "answer", "yes")>
  <@conclusion "The estimate is lowest in Tokyo and Prague.", (3 * least?size gte 2 * periods?size)?then("Reproduced", "Not reproduced"), "thesis-elw">
    Tokyo or Prague has the lowest ELW estimate at the wider bandwidth in ${share(least?size, periods?size, "period")}. By our intervals
    ${differing?has_content?then("the markets differ significantly in " + spelt(differing?size), "no difference is significant")}
  </@conclusion>
</#if>
<#if found.spreads?has_content>
  <@conclusion "The estimate depends on the method.", resemblance(found.finding(above(found.spreads, "width", 0.1), found.spreads)),
    "thesis-comparison">
    Within a sample the estimates differ by ${extent(found.spreads, "width")}. We count a difference above 0.1
  </@conclusion>
</#if>
<#if found.unequal.all?has_content>
  <@conclusion "High and low have the same memory.", survival(found.unequal), "thesis-equality">
    With the tuning of the thesis’s table, the test ${found.rejects(found.unequal, "this", false)}
  </@conclusion>
</#if>
<#if found.rankOne.all?has_content>
  <@conclusion "They have one cointegrating relation.", support(found.rankOne), "thesis-rank">
    The calibrated test chooses rank 1 ${found.within(found.rankOne)}<#if
    where(where(found.rankOne.hits, "dataset", "nikkei225"), "period", "2008-2012")?has_content>. That includes Tokyo after 2007, where the
    thesis finds none and rightly suspects its search</#if>
  </@conclusion>
</#if>
<#if found.notTheRange.all?has_content>
  <@conclusion "The relation is very close to the range.", survival(found.notTheRange), "level-parameter">
    The thesis has no test. Ours ${found.rejects(found.notTheRange, "that it is the range", false)}
  </@conclusion>
</#if>
<#if found.unrestricted?has_content>
  <@conclusion "The high falls and the low rises to close a wide range.", resemblance(found.correcting), "thesis-unrestricted">
    The estimates of <@m>\alpha</@m> have those signs ${found.within(found.correcting)}
  </@conclusion>
  <@conclusion "The low overshoots.", resemblance(found.overshooting), "thesis-unrestricted">
    If the low alone falls, it makes up ${extentOf(found.unrestricted?map(found.recovery))} of that on the next day
  </@conclusion>
  <#if found.autocorrelated.all?has_content>
    <@conclusion "One lag suffices, despite marginal autocorrelation.", survival(found.autocorrelated), "model-checks">
      Autocorrelation is left in the residuals ${found.within(found.autocorrelated)}
    </@conclusion>
  </#if>
  <#if found.withErrors?has_content>
    <@conclusion "Changing variance hardly affects the standard errors.", resemblance(found.harmless), "model-checks">
      Allowing for it multiplies that of <@m>b</@m> by ${extentOf(found.withErrors?map(found.errorRatio), 1)}
    </@conclusion>
  </#if>
  <#-- The thesis names the samples, so other data cannot contradict it. -->
  <#if replication.printed gt replication.not_run && below(found.unrestricted, "least-modulus", 1)?has_content>
    <@conclusion "Some fitted models are unstable.", found.always(found.stable)?then("Not reproduced", "Reproduced"), "model-checks">
      The thesis’s condition is right only for <@m>b = 1</@m>. By the right one, the restricted and unrestricted models are stable ${found.within(found.stable)}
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
    found.nextDay.hits?has_content?then(found.often(found.laterDays)?then("Holds", "Holds in part"), "Not shown"), "forecasts">
    The thesis makes no forecast. Ours beat a random walk significantly in ${found.comparisons(found.nextDay)} a day ahead, and in
    ${found.comparisons(found.laterDays)} further ahead
  </@conclusion>
</#if>

<#-- What a count says of one conclusion and of several. -->
<#assign counts = [
  {"fares": ["Holds"], "one": "holds", "several": "hold"},
  {"fares": ["Holds in part"], "one": "holds in part", "several": "hold in part"},
  {"fares": ["Reproduced"], "one": "fits our estimates", "several": "fit our estimates"},
  {"fares": ["Not shown", "Not rejected"], "one": "is left open", "several": "are left open"},
  {"fares": ["Not reproduced", "Contradicted", "Contradicted in part"],
    "one": "is at odds with our results", "several": "are at odds with our results"}]>

<#-- "six hold, two hold in part and one is left open". -->
<#function score>
  <#local parts = []>
  <#list counts as kind>
    <#local n = where(all, "fares", kind.fares)?size>
    <#if n gt 0><#local parts += [spelt(n) + " " + (n == 1)?then(kind.one, kind.several)]></#if>
  </#list>
  <#return listed(parts)>
</#function>
