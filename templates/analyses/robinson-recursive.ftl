<#import "../robinson-model.ftl" as model>
<#assign heading = "Stability of the orders">

<#macro method analysis>
  <p>
    Do the estimates hang on the last few observations? The best model of the whole sample keeps its terms, break, period
    and kind of errors, and is estimated on samples that grow by one observation at a time.
  </p>
</#macro>

<#macro findings analysis>
  <#local moving = above(analysis.cells, "outside", 0) steady = where(analysis.cells, "outside", 0)>
  <p>
    The paths are in <@refs analysis "figure"/>, and their extremes in <@refs analysis/>.
    <#if steady?has_content>For <@model.names steady analysis.cells/>, the last estimate lies within every earlier band that could
    be computed.</#if>
    <#if moving?has_content>For <@model.names moving analysis.cells/>, at least one earlier band excludes the last estimate.</#if>
    The samples overlap, so this describes the estimates and does not test them.
  </p>
</#macro>
