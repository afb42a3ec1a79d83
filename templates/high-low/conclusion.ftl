<#import "findings.ftl" as found>
<#if found.memories?has_content && found.rankOne.all?has_content>
<section id="section-conclusion">
  <h2>Conclusion</h2>
  <p>
    <#if found.mostly(found.rankOne) && found.mostly(found.longMemory)>
      The thesis’s main result stands. High and low share one trend, and the range between them has long memory<#if
      !found.always(found.rankOne) || !found.always(found.longMemory)>, though not every sample suffices to show both</#if>.
    <#elseif found.mostly(found.rankOne)>
      High and low share one trend, as the thesis finds. That the range between them has long memory is not shown for most of these data.
    <#else>
      The thesis’s main result, that high and low are fractionally cointegrated, is not shown for most of these data.
    </#if>
    <#if found.notTheRange.all?has_content && found.mostly(found.rankOne)>
      <#if 2 * found.count(found.notTheRange) gte found.size(found.notTheRange)>That their relation is exactly the range is ${found.always(found.notTheRange)?then("", "often ")}rejected.
      <#else>That their relation is the range is ${found.notTheRange.hits?has_content?then("mostly ", "")}not rejected.</#if>
    </#if>
    <#if found.mostly(found.notStationary)>
      The range is ${found.always(found.notStationary)?then("", "mostly ")}not stationary, as the thesis has it.
    <#elseif found.mostly(found.stationary)>
      Unlike in the thesis, the range is ${found.always(found.stationary)?then("", "mostly ")}stationary.
    <#else>
      What the thesis says about the stationarity of the range goes beyond the data. It rests on point estimates, and the intervals around them
      ${(found.stationary.hits + found.notStationary.hits)?has_content?then("mostly ", "")}leave the question open.
    </#if>
    <#assign compared = found.changes?has_content?then(["periods"], []) + found.differences?has_content?then(["markets"], [])>
    <#if compared?has_content && !where(found.changes + found.differences, "answer", "yes")?has_content>
      No difference in memory between ${compared?join(" or ")} is established.
    </#if>
  </p>
  <#if found.nextDay.all?has_content>
    <p>
      <#assign simpler = found.beats(where(found.priceForecasts, "spec", "h=1"), "vecm")>
      Are highs and lows predictable?
      <#if !(found.nextDay.hits + found.laterDays.hits)?has_content>These data do not show it: the model never beats a random walk significantly.
      <#elseif found.often(found.laterDays)>They are, also beyond the next day.
      <#else>
        For the next day they are<#if !found.always(found.nextDay)>, in some cases</#if><#if 2 * simpler.worse?size gt simpler.all?size>, though an ordinary VECM without long memory
        ${(simpler.worse?size == simpler.all?size)?then("", "mostly ")}has smaller errors still</#if>. Beyond that day the model
        is not shown to do better than a random walk.
      </#if>
      <#if found.rangeBeatsVecm.hits?has_content>
        Where long memory helps is in forecasting the range<#if !found.often(found.rangeBeatsHar)>, and there the model is
        ${found.rangeBeatsHar.hits?has_content?then("seldom", "not")} significantly better than a simple autoregression on daily, weekly and monthly
        means</#if>.
      </#if>
    </p>
  </#if>
</section>
</#if>
