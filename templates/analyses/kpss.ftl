<#import "/conflicts.ftl" as conflicts>
<#assign heading = "Tests for stationarity">
<#assign references = {"kwiatkowski-1992": {"authors": "Kwiatkowski et al.", "year": "1992",
  "names": "Kwiatkowski, D., P. C. B. Phillips, P. Schmidt and Y. Shin",
  "title": "Testing the null hypothesis of stationarity against the alternative of a unit root",
  "venue": "Journal of Econometrics", "pages": "54, 159–178"},
  "sul-2005": {"authors": "Sul, Phillips and Choi", "year": "2005", "names": "Sul, D., P. C. B. Phillips and C.-Y. Choi",
  "title": "Prewhitening bias in HAC estimation", "venue": "Oxford Bulletin of Economics and Statistics", "pages": "67, 517–546"}}>

<#macro method analysis>
  <p>
    The test of <@cite "kwiatkowski-1992"/> takes stationarity with short memory as its null hypothesis. With
    <@m>S_t</@m> the partial sums of the demeaned or detrended series, and <@m>s^2(\ell)</@m> its long-run variance,
  </p>
  <@equation>\eta = \frac{1}{T^2 s^2(\ell)} \sum_{t=1}^{T} S_t^2.</@equation>
  <#if having(analysis.cells, "p.calibrated")?has_content>
    <p>
      Its published critical values reject too often for a stationary series that is persistent. The verdicts therefore rest on the prewhitened variance of
      <@cite "sul-2005"/>, with the autoregressive root held to at most <@m>1 - 1/\sqrt{2T}</@m>. A stationary series that returns
      more slowly than that cannot be told from a unit root.
    </p>
  </#if>
</#macro>

<#function stationarity cells>
  <#-- The calibrated verdict is the same at every lag. -->
  <#if every(cells, "p.calibrated")><#return rejects(where(cells, "spec", cells[0].spec), "stationarity")></#if>
  <#local several = (distinct(cells, "spec")?size > 1) hits = rejecting(cells)>
  <#if !several || !somewhere(hits, cells)><#return rejects(cells, "stationarity")></#if>
  <#return verdict(hits, cells, "rejects stationarity at every lag tried", "")>
</#function>

<#macro findings analysis>
  <p>
    The tests are in <@refs analysis/>.
    <@alike analysis.cells stationarity; names, clause>For ${names} the test ${clause}. </@alike>
    <#local adf = rejecting(where((analyses.adf.cells)![], "spec", "level"))>
    <#local both = matching(rejecting(analysis.cells), adf, "sample", "series")>
    <#local both = except(both, conflicts.asked(both))>
    <#if both?has_content>
      Where the Dickey–Fuller test rejects too, as it does at least once for ${listed(distinct(both, "label"))}, the
      evidence is against both <@m>I(0)</@m> and <@m>I(1)</@m>. Fractional integration is one explanation, and a break another.
    </#if>
    <@conflicts.explain analysis/>
  </p>
</#macro>
