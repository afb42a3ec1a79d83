<#assign heading = "Memory over time">

<#macro method analysis>
  <p>
    Is the memory stable? It is estimated here in windows of equal length that move through the sample. Neighbouring windows
    share most of their rows, so the estimates wander smoothly even when <@m>d</@m> is constant, and the highest and the lowest
    can lie a whole band apart by chance. The figure describes, and is no test of a change.
  </p>
</#macro>

<#macro findings analysis>
  <p>
    The estimates are in <@refs analysis "figure"/>, and their extremes in <@refs analysis/>.
    <#list grouped(analysis.cells, "series") as cells>
      <#local windows = 0 above = 0 below = 0>
      <#list cells as cell>
        <#local windows += cell.v.windows above += cell.shown["above-half"] below += cell.shown["below-half"]>
      </#list>
      For <em>${cells[0].label}</em>, <@m>d</@m> runs from ${num(cells?map(cell -> cell.v.lowest)?min, 2)} to
      ${num(cells?map(cell -> cell.v.highest)?max, 2)}.
      <#if above + below == 0>Its 95% interval includes 1/2 in every window.
      <#else>Its 95% interval lies above 1/2 in ${share(above, windows, "window")},
      and below in ${(below == 0)?then("none", below?c)}.</#if>
    </#list>
  </p>
</#macro>
