<#import "/memory.ftl" as memory>
<#assign heading = "The periodogram">

<#macro method analysis>
  <p>
    On logarithmic axes, the periodogram of a series with memory <@m>d</@m> scatters about a line of slope <@m>-2d</@m> at
    low frequencies. A bend shows where short-run dynamics set in, and the bandwidth <@m>m</@m> should stop short of it.
    A few high points at the far left suggest level shifts or a trend, and a spike elsewhere a season or a cycle.
  </p>
</#macro>

<#macro findings analysis>
  <p>
    The periodogram is in <@refs analysis "figure"/>, and the fitted lines are in <@refs analysis/>.
    <#list grouped(having(analysis.cells, "d"), "series") as cells>
      For <em>${cells[0].label}</em>, the slope implies a <@m>d</@m> of ${extent(cells, "d")}. <@memory.tests cells/>
    </#list>
    <@memory.strictness having(analysis.cells, "d")/>
  </p>
</#macro>
