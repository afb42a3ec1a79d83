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
      <#if found.mostly(found.notTheRange)>Their relation is not quite the range.
      <#elseif found.notTheRange.hits?has_content>In most samples nothing tells their relation from the range.
      <#else>Nothing tells their relation from the range.</#if>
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
      Are highs and lows predictable?
      <#if !found.often(found.nextDay)>These data do not show it: the model seldom or never beats a random walk by a significant margin.
      <#elseif found.often(found.laterDays)>They are, for the next day and beyond.
      <#else>For the next day they ${(found.nextDay.hits?size == found.nextDay.all?size)?then("", "often ")}are. Beyond it the model is not shown to do better than a random walk.</#if>
      <#if found.often(found.nextDay) && !found.often(found.pricesBeatVecm)>
        The gain is not shown to come from long memory, since the model seldom or never beats an ordinary VECM in forecasting them.
      </#if>
      <#if found.often(found.rangeForecast) && !found.often(found.laterDays)>
        What can be forecast is the range: how far the price will move, and not where.
      </#if>
    </p>
  </#if>
</section>
</#if>
