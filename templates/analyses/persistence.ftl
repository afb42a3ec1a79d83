<#assign heading = "How the memory is estimated">

<#macro method analysis>
  <p>
    A series has the memory <@m>d</@m> if its fractional difference <@m>\Delta^d x_t</@m> has short memory. Shocks then fade
    like <@m>h^{d-1}</@m> after <@m>h</@m> steps: at once for <@m>d = 0</@m>, and never for <@m>d \ge 1</@m>. The series is
    stationary if <@m>d &lt; 1/2</@m>. Slow short-run dynamics, a trend, seasons and shifts in level can all pass for
    memory. So the interval holds each <@m>d</@m> that fits the data under some autoregressive moving-average (ARMA) model of the
    short run, and it is
    widened where such a rival fits about as well.
  </p>
</#macro>

<#macro findings analysis>
  <#local shifted = where(analysis.cells, "around-shifts", 1) seasonal = above(analysis.cells, "seasons", 0)>
  <p>
    <@refs analysis/> ${(analysis.entries?size == 1)?then("says", "say")} what was allowed for.
    <#if seasonal?has_content>Seasons are allowed for<@among seasonal analysis.cells/>.</#if>
    <#if shifted?has_content>
      Shifts explain the data better than memory does<@among shifted analysis.cells/>, and <@m>d</@m> is the memory around them.
      <#if shifted?size == 1>${(shifted[0].v.shifts == 1)?then("There is one,", "They fall")} at
      ${listed((1..shifted[0].v.shifts)?map(i -> shifted[0].words["shift." + i?c]))}.</#if>
    </#if>
  </p>
</#macro>

<#macro among some cells><#if cells?size gt 1> in ${share(some?size, cells?size, "case")}</#if></#macro>
