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
      <#list grouped(analysis.cells, "spec") as variant><#list grouped(variant, "series") as cells>
        For <#if cells[0].settings.detrended??>detrended </#if><em>${cells[0].label}</em> the first ${span(cells, "acf.1")}, and
        they ${tally(where(cells, "all-above-band", 1), cells,
          "stay significantly positive up to the last lag", "do not stay significantly positive up to the last lag")}.
      </#list></#list>
    </#if>
  </p>
</#macro>
