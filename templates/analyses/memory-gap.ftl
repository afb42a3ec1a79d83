<#assign heading = "How cointegration is tested" references = {
  "bayer-2013": {"authors": "Bayer and Hanck", "year": "2013", "names": "Bayer, C. and C. Hanck",
    "title": "Combining non-cointegration tests", "venue": "Journal of Time Series Analysis", "pages": "34, 83–95"}}>

<#macro method analysis>
  <p>
    Series are cointegrated if they are persistent and some combination of them has less memory, by a gap <@m>b &gt; 0</@m>.
    The test is our adaptation of <@cite "bayer-2013"/>: Fisher’s combination of a residual Dickey–Fuller test and Johansen’s
    maximum-eigenvalue test, each around a constant and around a linear trend. Where a trend bends, a polynomial replaces both.
    The series are first filtered alike to have unit roots, and the <@m>p</@m>-value is from a wild bootstrap of series that are not
    cointegrated. A yes needs a rejection, and an estimate of the gap above 0.05. A no needs an interval that rules out a gap of
    1/4, and rules out only relations that return faster than a stated half-life.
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
