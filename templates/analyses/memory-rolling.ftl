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
      <#local windows = total(cells, "windows") high = total(cells, "shown.above-half") low = total(cells, "shown.below-half")>
      For <em>${cells[0].label}</em>, <@m>d</@m> runs from ${num(least(cells, "lowest"), 2)} to ${num(greatest(cells, "highest"), 2)}.
      <#if high + low == 0>Its 95% interval includes 1/2 in every window.
      <#else>Its 95% interval lies above 1/2 in ${share(high, windows, "window")},
      and below in ${(low == 0)?then("none", low?c)}.</#if>
    </#list>
  </p>
</#macro>
