<#import "/fcvar-model.ftl" as fcvar>
<#assign heading = "Impulse responses of the FCVAR">

<#macro method analysis>
  <@fcvar.model analysis>
    How long does a shock last? Solved for <@m>X_t</@m>, the model gives the path of each series after a single shock. In
    the long run a common trend’s response behaves like <@m>h^{d-1}</@m> after <@m>h</@m> steps, so it fades only if
    <@m>d &lt; 1</@m>, and then far more slowly than in a stationary VAR.
  </@fcvar.model>
</#macro>

<#macro findings analysis>
  <p>
    The responses are in <#if shows(analysis, "")><@refs analysis/> and </#if><@refs analysis "figure"/>.
    <#list grouped(analysis.cells, "entry") as own>
      <#local series = grouped(own, "series")[0..*4]>
      <#list series>
        <#if (analysis.entries?size > 1)>In the model${fcvar.named(own[0].entry)}, the<#else>The</#if> response to a series’ own
        shock at the last step, as a multiple of that on impact,
        <#items as cells>
          ${spanOf(valuesOf(cells, "derived.remaining"))?remove_beginning(cells?is_first?then("", "is "))}
          for <em>${cells[0].label}</em><#t>
          <#sep>${joint(cells?index, series?size)}<#t>
        </#items>.<#lt>
      </#list>
    </#list>
    <#if any(analysis.cells, "response.0.1.lower")>
      The bands show how far the data determine each response, given the rank and the lags.
    <#else>
      These are point estimates.
    </#if>
  </p>
</#macro>
