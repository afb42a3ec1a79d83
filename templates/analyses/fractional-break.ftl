<#import "../robinson-model.ftl" as model>
<#assign heading = "A break under fractional integration" references = {
  "gil-alana-2008": {"authors": "Gil-Alana", "year": "2008", "names": "Gil-Alana, L. A.",
    "title": "Fractional integration and structural breaks at unknown periods of time",
    "venue": "Journal of Time Series Analysis", "pages": "29, 163–185"}
}>

<#macro method analysis>
  <p>If a series has a break, when was it? After <@cite "gil-alana-2008"/>, each regime has its own trend and order:</p>
  <@equation>y_t = \alpha_i + \beta_i t + x_t, \qquad (1-L)^{d_i} x_t = u_t, \qquad i = 1, 2.</@equation>
  <p>
    Time and the filter start afresh in each, and the date minimises the sum of squares of <@m>u_t</@m>. This is not a test:
    it gives a date whether or not there is a break. It also assumes one variance throughout, so in a series whose swings
    grow with its level the date is drawn towards the largest of them.
  </p>
</#macro>

<#macro findings analysis>
  <#local ends = where(analysis.cells, "at-end", 1)>
  <p>
    The estimates are in <@refs analysis/><#if shows(analysis, "profile")>, and the sum of squares at each date in
    <@refs analysis "profile"/></#if>.
    <#if analysis.cells?size lte 3>
      If there is a break, the old regime ends with
      <#list analysis.cells as cell>${cell.words["break"]} for
      <@model.name cell analysis.cells/><#sep>${joint(cell?index, analysis.cells?size)}</#list>.
    </#if>
    <#if ends?has_content>For <@model.names ends analysis.cells/> the date is at the edge of those tried,
    and should not be relied on.</#if>
  </p>
</#macro>

<#macro summary analysis>
  <#if !(questions + claims)?has_content && analysis.cells?size lte 3>
    If there is a break under fractional integration, the old regime ends with
    <#list analysis.cells as cell>${cell.words["break"]} for
    <@model.name cell analysis.cells/><#sep>${joint(cell?index, analysis.cells?size)}</#list>. This is no test of a break.
  </#if>
</#macro>
