<#import "/conflicts.ftl" as conflicts>
<#assign heading = "Cointegration rank: semiparametric estimate">

<#macro method analysis>
  <p>
    How many cointegrating relations are there? Each one makes an eigenvalue of the spectral matrix vanish at frequency
    zero. For <@m>n</@m> series whose spectral correlation matrix has the eigenvalues
    <@m>\delta_1 \ge \delta_2 \ge \ldots</@m>, <@cite "nielsen-shimotsu-2007"/> choose the rank <@m>u</@m> that minimises
  </p>
  <@equation>L(u) = v\,(n - u) - \sum_{i=1}^{n-u} \hat\delta_i, \qquad u = 0, \ldots, n - 1.</@equation>
  <p>
    A larger penalty <@m>v</@m> favours a higher rank. Correlated shocks also make an eigenvalue small, so a calibrated rank counts
    only the combinations that a test of our own finds to have less memory than every series.
  </p>
</#macro>

<#macro findings analysis>
  <#list analysis.entries as entry>
    <#local choices = having(entry.cells, "rank")>
    <#if !choices?has_content><#continue></#if>
    <p>
      <#local hits = above(choices, "shown.rank", 0) cut = below(choices, "shown.rank", "rank")>
      In <@ref entry.id/>, the rank${ofEntry(choices, analysis)} ${spanOf(valuesOf(choices, "shown.rank"), 0)}. The method
      <#if somewhere(hits, choices)>${verdict(hits, choices, "finds cointegration under every penalty", "")}.
      <#else>${tally(hits, choices, "finds cointegration only", "does not find cointegration")}.</#if>
      <#if cut?has_content>
        In ${share(cut?size, choices?size, "case")} <@m>L</@m> alone would choose a higher rank, but the relation does not have
        significantly less memory than the series. Correlated shocks can cause that, and so can too few frequencies.
      </#if>
      <#if conflicts.answeredAs(except(choices, hits), "cointegrated", "yes")?has_content>
        A rank of 0 rules no relation out, and so does not go against the answer on cointegration.
      </#if>
      <#if conflicts.answeredAs(hits, "cointegrated", ["no", "unclear"])?has_content>
        The answer on cointegration asks for more, since short-run dynamics alone can make a combination seem to have less memory.
      </#if>
    </p>
  </#list>
</#macro>
