<#-- The main text of config/many-countries.yaml. Its findings are computed, so it holds for other data too. -->
<#import "/answers.ftl" as answers>
<#assign noun = (together[0].noun)!"samples">

<#-- "none of the 17 countries", "Canada and Japan", "5 of the 17 countries". -->
<#function whom some all>
  <#if !some?has_content><#return "none of the " + spelt(all?size) + " " + noun></#if>
  <#return (some?size lte 4)?then(listed(valuesOf(some, "sample")), share(some?size, all?size, "member")?replace("members", noun))>
</#function>

<#-- What the intervals of one estimator say of d = 1. -->
<#macro orders cells>
  <#local judged = having(cells, "shown.lower") lower = below(judged, "shown.upper", 1) higher = above(judged, "shown.lower", 1)>
  <#if !judged?has_content>no interval can be given.<#return></#if>
  <@m>d</@m> ${span(cells, "d")}, and
  <#if lower?has_content>is significantly below 1 for ${whom(lower, judged)}<#if higher?has_content> and above 1 for ${whom(higher, judged)}</#if>.
  <#elseif higher?has_content>is significantly above 1 for ${whom(higher, judged)}.
  <#else>every interval holds 1.
  </#if>
</#macro>

<section id="section-data">
  <h2>Data and unit roots</h2>
  <#assign levels = having(where(analyses.adf.cells, "spec", "level"), "shown.p")
    changes = having(where(analyses.adf.cells, "spec", "difference"), "shown.p")
    kpss = having(where(analyses.kpss.cells, "spec", "long"), "shown.p")>
  <p>
    The data<#list distinct(having(datasets, "source"), "source")> come from <#items as source>${source}<#sep> and </#items>, and</#list>
    are described in <@ref "moments"/>.
    <#if any(datasets, "warnings")>Those of ${listed(valuesOf(having(datasets, "warnings"), "label"))} have gaps or other doubtful rows.</#if>
    <@ref "unit-roots"/> has the usual tests, with p-values from a wild bootstrap. At the 5% level, the augmented test of
    <@cite "dickey-fuller-1979"/> rejects a unit root for ${whom(rejecting(levels), levels)} in levels, and for
    ${whom(rejecting(changes), changes)} in first differences. The test of <@cite "kwiatkowski-1992"/>, prewhitened as in
    <@cite "sul-2005"/>, rejects stationarity for ${whom(rejecting(kpss), kpss)?ensure_ends_with(".")} Both tests choose between <@m>d = 0</@m> and
    <@m>d = 1</@m>, and have little power against the values between, so we estimate <@m>d</@m>.
    <#assign undecided = distinct(analyses.adf.undecided + analyses.robinson.undecided + analyses.elw.undecided, "sample")>
    <#if undecided?has_content>
      For ${listed(undecided)} some tests and intervals give no verdict, for the reasons in the notes to the tables. The text leaves those out.
    </#if>
  </p>
  <@exhibit "moments"/>
  <@exhibit "unit-roots"/>
</section>

<section id="section-orders">
  <h2>The order of integration</h2>
  <p>
    The model is <@m>y_t = \alpha + x_t</@m> with <@m>(1 - L)^d x_t = u_t</@m>, where <@m>u_t</@m> has short memory. The series is
    stationary if <@m>d &lt; 1/2</@m>, and its shocks fade if <@m>d &lt; 1</@m>. An interval holds each <@m>d</@m> that the score test of
    <@cite "robinson-1994"/> accepts, with limits from a wild bootstrap. We take <@m>u_t</@m> to be white noise, and then autocorrelated as
    in the exponential model of <@cite "bloomfield-1973"/> with one coefficient. The exact local Whittle estimator of
    <@cite "shimotsu-phillips-2005"/> needs no model for <@m>u_t</@m>. It uses the lowest <@m>T^{0.65}</@m> frequencies, and its intervals
    are widened by the bias that the data allow.
  </p>
  <p>
    <@ref "orders"/> and <@ref "orders-plot"/> give the estimates.
    With white noise, <@answers.oneStop><@orders where(analyses.robinson.cells, "spec", "white-noise intercept")/></@>
    With autocorrelated errors, <@answers.oneStop><@orders where(analyses.robinson.cells, "spec", "bloomfield1 intercept")/></@>
    By exact local Whittle, <@answers.oneStop><@orders analyses.elw.cells/></@>
  </p>
  <@exhibit "orders"/>
  <@exhibit "orders-plot"/>
</section>

<section id="section-answers">
  <h2>The ${noun} together and one by one</h2>
  <p>
    Each interval above holds only if its own model is right. The answers allow for a trend, level shifts and many kinds of short-run dynamics
    at once, so their intervals need not agree with those.
  </p>
  <@answers.chapter questions "answers-memory"/>
</section>
