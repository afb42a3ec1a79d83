<#import "../robinson-model.ftl" as model>
<#assign heading = "Break dates across methods">

<#macro method analysis>
  <p>
    Do the methods agree on when a series broke, if it did? They assume different orders of integration and different kinds of break, so
    a date on which they agree is the more credible.
  </p>
</#macro>

<#function isScattered cells>
  <#local dates = valuesOf(cells, "derived.dates")>
  <#return cells?size gt 1 && 2 * where(dates, "code", commonest(dates, "code")[0])?size lte cells?size>
</#function>

<#macro findings analysis>
  <#local groups = model.bySeries(above(analysis.cells, "breaks", 0))>
  <p>
    The dates are side by side in <@refs analysis/>.
    <#local apart = groups?filter(isScattered)>
    <#if groups?size gt 3>
      <#if apart?has_content>For <@model.names firsts(apart), analysis.cells/> no date is shared by most of the methods.</#if>
    <#else>
      <#list groups as cells>
        <#local dates = valuesOf(cells, "derived.dates")?sort_by("code")>
        <#if cells?is_first>They fall </#if><#t>
        <#if dates?first.code == dates?last.code>at ${dates?first.words}<#else>between ${dates?first.words}<#lt>
        and ${dates?last.words}</#if><#t>
        <#lt> for <@model.name cells[0] analysis.cells/>${cells?is_last?then(".", joint(cells?index, groups?size))}
      </#list>
    </#if>
    A date alone is no evidence that there was a break.
  </p>
</#macro>
