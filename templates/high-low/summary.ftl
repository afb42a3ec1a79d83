<#import "findings.ftl" as found>
<#import "conclusions.ftl" as thesis>
<section class="summary" id="summary">
  <@frontMatter/>
  <h2 class="unnumbered">Findings</h2>
  <p>
    <#if found.rankOne.all?has_content>
      <#if found.size(found.rankOne) gt 1>A sample is one market in one period.</#if>
      High and low ${found.says(found.rankOne, "are cointegrated", "are not shown to be cointegrated", false)}.
    </#if>
    <#if found.notTheRange.all?has_content>
      The hypothesis that their relation is exactly the range ${found.says(found.notTheRange, "is rejected", "is not rejected", false)}.
    </#if>
    <#if found.memories?has_content>
      The range ${found.says(found.longMemory, "is shown to have long memory", "is not shown to have long memory", false)}<#if
      found.always(found.fading) && found.longMemory.hits?has_content>: a shock to volatility fades, but slowly</#if>.
      Its order of integration <@m>d</@m> is estimated at ${extentOf(valuesOf(found.memories, "value"))}<#if made("answers")>
      (<@ref "answers"/>)</#if>, and stationarity ends at <@m>d = 1/2</@m>. ${found.stationarity()}
    </#if>
    <#if found.nextDay.all?has_content>
      Out of sample, a fractionally cointegrated model’s forecasts of high and low<#if found.size(found.nextDay) lt samples>, made for
      ${counted(found.size(found.nextDay), "sample")},</#if>
      <#if (found.nextDay.hits + found.laterDays.hits)?has_content>
        beat a random walk significantly in ${found.comparisons(found.nextDay)} a day ahead, and in
        ${found.laterDays.hits?has_content?then(found.comparisons(found.laterDays), "none")} further ahead.
        <#if found.nextDay.hits?has_content && !found.laterDays.hits?has_content>Such a gain can arise even if the price is a random walk.</#if>
      <#else>never beat a random walk significantly.</#if>
    </#if>
  </p>
  <p>
    <#if thesis.all?has_content>
      <@ref "thesis-conclusions"/> examines ${counted(thesis.all?size, "conclusion")} of the thesis: ${thesis.score()}.
    </#if>
    <#assign compared = replication.printed - replication.not_run>
    <#if compared gt 0>
      Of ${counted(compared, "distinct number")} in the thesis’s tables that can be compared, ${replication.matches} match ours, ${replication.close} are close
      and ${replication.differs} differ.
    </#if>
  </p>
  <#assign withheld = having(valuesOf(datasets, "samples"), "withheld") suspect = having(datasets, "warnings", "dropped")>
  <#if (absent + withheld + suspect + set_aside)?has_content>
    <p class="caution">
      <#list set_aside as sentence>${sentence} </#list>
      <#if absent?has_content>The data for ${listed(valuesOf(absent, "label"))} are not at hand.</#if>
      <#if withheld?has_content>Our files allow no estimates for ${listed(valuesOf(withheld, "label"))}.</#if>
      <#if suspect?has_content>Some rows of ${listed(valuesOf(suspect, "label"))} need care.</#if>
      See <@ref "section-data"/>.
    </p>
  </#if>
  <#if made("answers")><@exhibit "answers"/></#if>
</section>
