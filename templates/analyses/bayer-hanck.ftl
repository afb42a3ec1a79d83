<#import "../classical.ftl" as classical>
<#assign heading = "The Bayer–Hanck test" references = classical.bayerHanck>

<#macro method analysis>
  <p>
    The Engle–Granger test and Johansen’s often disagree, and neither is always the more powerful. <@cite "bayer-2013"/> combine their
    <@m>p</@m>-values by Fisher’s rule,
  </p>
  <@equation>\text{EG–J} = -2 (\ln p_{\text{EG}} + \ln p_{\text{J}}),</@equation>
  <p>
    where Johansen’s is the maximum-eigenvalue test of rank 0. It restricts the last deterministic term, if any, to the relation, and
    so can differ widely from a test that leaves that term free. Large values of EG–J reject. Each series is taken to have a unit root.
    <#if any(analysis.cells, "p.calibrated")>
      The verdict is from our own bootstrap form, which takes no series as the dependent one. It combines the Dickey–Fuller statistic
      of the combination with the least variance, relative to that of its changes, with Johansen’s at one lagged change.
    </#if>
  </p>
</#macro>

<#macro findings analysis>
  <p>
    The results are in <@refs analysis/>.
    <@classical.noCointegration analysis "combined test" "p"/>
  </p>
</#macro>

<#macro summary analysis><@classical.cointegrationSummary analysis "Bayer–Hanck test" "p"/></#macro>
