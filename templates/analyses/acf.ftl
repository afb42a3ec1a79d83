<#import "/conflicts.ftl" as conflicts>
<#assign heading = "Autocorrelations">

<#macro method analysis>
  <p>
    How slowly does a shock fade? The autocorrelations of a series with short memory die out geometrically. Those of a
    stationary series with memory <@m>d</@m> fall only as
  </p>
  <@equation>\rho(k) \sim c\,k^{2d-1}, \qquad k \to \infty.</@equation>
</#macro>

<#macro findings analysis>
  <p>
    The autocorrelations are in <@refs analysis/>, with the test of <@cite "ljung-box-1978"/> that all are zero.
    <#if crossSection(analysis.cells)>
      The first ${quartiles(analysis.cells, "acf.1")}.
    <#else>
      <#list grouped(analysis.cells, "spec") as variant>
        <@alike variant lasting; names, clause>For <#if variant[0].settings.detrended??>detrended </#if>${names} they ${clause}. </@alike>
      </#list>
    </#if>
    <#if conflicts.answeredAs(where(analysis.cells, "all-above-band", 1), "long-memory", ["no", "unclear"])?has_content>
      A slow decay does not establish long memory, since a trend, a shift or an autoregressive root near 1 gives one too.
    </#if>
  </p>
</#macro>

<#function lasting cells>
  <#return tally(where(cells, "all-above-band", 1), cells,
    "stay significantly positive up to the last lag", "do not stay significantly positive up to the last lag")>
</#function>
