<#import "/memory.ftl" as memory>
<#assign heading = "Robustness of the memory to the bandwidth">

<#macro method analysis>
  <p>
    Does the memory depend on the bandwidth <@m>m</@m>? Few frequencies give a noisy estimate, and many let short-run
    dynamics bias it. A finding is safe when it holds over a wide range of <@m>m</@m>.
  </p>
</#macro>

<#macro findings analysis>
  <p>
    <#list grouped(where(analysis.cells, "settings.analysis", "elw"), "series") as cells>
      <#local between = memory.beyond(memory.beyond(cells, "zero.p", 0, 1), "one.p", 1, -1)>
      <#local doubted = having(cells, "unreliable")>
      For <em>${cells[0].label}</em><#if cells?is_first && made(analysis.entries[0].id)> (<@refs analysis/>)</#if>,
      the ELW estimate ${span(cells, "d")}.
      <#if between?size == cells?size>
        Its 95% interval stays between 0 and 1 at every bandwidth, so the finding of a fractional memory does not hang on that
        choice.
      <#else>
        Its 95% interval lies between 0 and 1 in ${share(between?size, cells?size, "case")}.
      </#if>
      <#local settled = memory.beyond(cells, "half.p", 0.5, 1) + memory.beyond(cells, "half.p", 0.5, -1)>
      It excludes 1/2, and so settles stationarity, in ${share(settled?size, cells?size, "case")}.
      <#if doubted?has_content>
        In ${share(doubted?size, cells?size, "case")}, with <@m>m</@m> of ${extent(doubted, "m", 0)}, the interval is in doubt:
        ${doubted[0].unreliable[0]}.
      </#if>
    </#list>
  </p>
</#macro>
