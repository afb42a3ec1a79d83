<#import "/memory.ftl" as memory>
<#assign heading = "Memory that allows for level shifts">
<#assign references = {"hou-perron-2014": {"authors": "Hou and Perron", "year": "2014", "names": "Hou, J. and P. Perron",
  "title": "Modified local Whittle estimator for long memory processes in the presence of low frequency (and other) contaminations",
  "venue": "Journal of Econometrics", "pages": "182, 309–328"}}>

<#macro method analysis>
  <p>How much memory is left once level shifts and trends are allowed for? <@cite "hou-perron-2014"/> fit the spectrum</p>
  <@equation>f(\lambda) = G \left( \lambda^{-2d} + \theta \lambda^{-2} / T \right), \qquad \theta \ge 0,</@equation>
  <p>
    to the first <@m>m</@m> frequencies by the Whittle likelihood. The second term takes up the shifts. The method needs a
    stationary series and a wide bandwidth, which exposes it to short-run dynamics.
  </p>
</#macro>

<#macro findings analysis>
  <p>
    The estimates are in <@refs analysis/>.
    <#list grouped(analysis.cells, "series") as cells>
      For <em>${cells[0].label}</em>, <@m>d</@m> ${span(cells, "d")}<#rt>
      <#if above(cells, "theta", 0)?has_content>
        <#lt>, against ${extent(cells, "local-whittle")} with no allowance for shifts.
      <#else>
        <#lt>, and the fit gives shifts no weight.
      </#if>
      <@memory.tests cells/>
    </#list>
    <@memory.strictness analysis.cells/>
  </p>
</#macro>

<#macro summary analysis>
  <#local groups = grouped(analysis.cells, "series")[0..*4]>
  With level shifts allowed for, the memory <@m>d</@m> is
  <#list groups as cells>${extent(cells, "d")} for <em>${cells[0].label}</em><#sep>${joint(cells?index, groups?size)}</#list>.
</#macro>
