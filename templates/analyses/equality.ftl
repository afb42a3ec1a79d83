<#import "/conflicts.ftl" as conflicts>
<#assign heading = "Equality of memory">

<#macro method analysis>
  <p>
    A model of cointegration gives its series one memory. The test of <@cite "nielsen-shimotsu-2007"/> holds whether or not they
    are cointegrated. With <@m>S</@m> the matrix of contrasts, <@m>G</@m> the spectral matrix of the differenced series
    near frequency zero and <@m>D</@m> its diagonal, it compares
  </p>
  <@equation>T_0 = m (S\hat d)'
    \left( \tfrac{1}{4} S \hat D^{-1} (\hat G \circ \hat G) \hat D^{-1} S' + h^2 I \right)^{-1} (S\hat d)</@equation>
  <p>with a <@m>\chi^2</@m> distribution. Under cointegration the test is conservative, and rests on the choice of <@m>h</@m>.</p>
</#macro>

<#macro findings analysis>
  <p>
    <#list having(analysis.entries, "cells") as entry>
      In <@ref entry.id/>, the test${ofEntry(entry.cells, analysis)} <@outcome entry.cells "p"/>. With the other choice of
      <@m>h</@m>, it <@outcome entry.cells "other-tuning.p"/>.
    </#list>
    <#if conflicts.answeredAs(rejecting(analysis.cells, "p", "other-tuning.p"), "cointegrated", "yes")?has_content>
      The answer on cointegration does not assume equal memory: it asks for a combination with less than the least persistent series.
    </#if>
  </p>
</#macro>

<#macro outcome cells p>
  <#local hits = rejecting(cells, p)>
  <#if hits?size == cells?size || !hits?has_content>${rejects(cells, "equal memory", p)}<#t>
  <#else>rejects equal memory in ${share(hits?size, cells?size, "case")}<#t>
  </#if>
</#macro>

<#-- Equal memory is a premise of what follows, and reaches the first page only if it is in doubt. -->
<#macro summary analysis>
  <#list partition(rejecting(analysis.cells), analysis.cells, "entry").any as cells>
    The Nielsen–Shimotsu test${ofEntry(cells, analysis)} <@outcome cells "p"/>.
  </#list>
</#macro>
