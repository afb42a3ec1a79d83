<#import "../classical.ftl" as classical>
<#assign heading = "Our test of cointegration" references = classical.bayerHanck>

<#macro method analysis>
  <p>
    Series are cointegrated if they are persistent and some combination of them has less memory, by a gap <@m>b &gt; 0</@m>.
    The test is our own adaptation of <@cite "bayer-2013"/>, and has not been published.
  </p>
  <p>
    <em>The gap.</em> Seasons are removed, and so is a linear trend, or a polynomial of degree up to 6 if BIC finds that the changes of
    some series bend. The steadiest combination has the least variance relative to that of its changes. The gap is the least memory of
    a series less that of the combination, both by exact local Whittle with <@m>m = T^{0.65}</@m>.
  </p>
  <p>
    <em>The test.</em> The series are filtered alike by <@m>\Delta^{d-1}</@m>, where <@m>d</@m> is that least memory plus one standard
    error and at most 1, or the lower end of its interval if that exceeds 1. We take the Dickey–Fuller statistic of the steadiest
    combination, with lags by BIC, and the root of Johansen’s largest eigenvalue, with one lagged change. Each is computed around a
    constant and around a linear trend, or around the polynomial alone. A wild bootstrap draws random walks that are not cointegrated.
    Its first 60 replicates, or 20 if the evidence is overwhelming, give each statistic a mean and a spread, and so a normal <@m>p</@m>-value. Fisher’s
    <@m>-2 \sum \ln p</@m> is then referred to the same bootstrap.
  </p>
  <p>
    <em>Answers.</em> The answer is no if the interval for the memory of some series reaches 0 and lies below 1/4. Otherwise a yes needs a
    rejection at 5%, a gap over 0.05, and persistent series. A series counts as persistent if its interval lies above 0. It also does if its
    interval passes 1/2 and a bootstrap DF-GLS test does not reject a unit root at 1%; where shifts widen the interval, a Dickey–Fuller test
    around a cubic trend must not reject at 1% either. The other way to a no needs <@m>p \ge 0.1</@m>, an interval for the gap that reaches 0 and lies below 1/4, and a
    half-life of the combination of at least 24.5 observations (half that around the trend) at the lower end of its 95% interval. Anything
    else is unclear.<#if differing(analysis.cells, "spec", "words.system")?has_content> A yes for some of the series is a yes for all, and a no must
    hold for every subset that is tested.</#if>
  </p>
</#macro>

<#macro findings analysis>
  <p>
    <#local systems = grouped(analysis.cells, "words.labels")>
    <#if systems?size == 1 || systems?size gt 6>
      In <@refs analysis/>, the test ${rejects(analysis.cells, "the hypothesis of no cointegration")}.
    <#else>
      The tests are in <@refs analysis/>.
      <#list systems as system>
        For ${system[0].words.labels}, the test ${rejects(system,
          system?is_first?then("the hypothesis of no cointegration", "it"))}.
      </#list>
    </#if>
    <#if atMost(rejecting(analysis.cells), "gap", 0.05)?has_content>
      A rejection shows no relation where the combination has about as much memory as one of the series.
    </#if>
    <#if differing(analysis.cells, "spec", "words.system")?has_content>
      Series of like memory are also tested apart from the others, which could hide their relation.
    </#if>
  </p>
</#macro>
