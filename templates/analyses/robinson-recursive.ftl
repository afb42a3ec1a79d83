<#import "../robinson-model.ftl" as model>
<#assign heading = "Stability of the orders">

<#macro method analysis>
  <p>
    Do the estimates hang on the last few observations? The best model of the whole sample keeps its terms, break, period
    and kind of errors, and is estimated on samples that grow by one observation at a time.
  </p>
</#macro>

<#macro findings analysis>
  <#local moving = above(analysis.cells, "shown.outside", 0) steady = where(analysis.cells, "shown.outside", 0)>
  <#local whole = having(analysis.cells, "outside.calibrated")?has_content>
  <p>
    The paths are in <@refs analysis "figure"/>, and their extremes in <@refs analysis/>.
    <#if steady?has_content>For <@model.names steady analysis.cells/>, <#if whole>every earlier estimate lies within the whole
    sample’s band<#else>the last estimate lies within every earlier band that could be computed</#if>.</#if>
    <#if moving?has_content>For <@model.names moving analysis.cells/>, at least one earlier <#if whole>estimate lies outside the whole
    sample’s band<#else>band excludes the last estimate</#if>.</#if>
    The samples overlap, so this describes the estimates and does not test them.
  </p>
</#macro>
