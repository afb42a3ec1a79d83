<#assign heading = "Dates of structural breaks" references = {
  "bai-perron-2003": {"authors": "Bai and Perron", "year": "2003", "names": "Bai, J. and P. Perron",
    "title": "Computation and analysis of multiple structural change models",
    "venue": "Journal of Applied Econometrics", "pages": "18, 1–22"}
}>

<#macro method analysis>
  <p>
    When did a series change its mean or trend? <@cite "bai-perron-2003"/> find the dates <@m>b_1, \dots, b_m</@m> that
    minimise
  </p>
  <@equation>\sum_{i=0}^{m} \; \sum_{t = b_i + 1}^{b_{i+1}} (x_t - \theta_i' D_t)^2,</@equation>
  <p>
    where <@m>D_t</@m> is a constant, or a constant and a trend. The method assumes that the series is stationary within
    each regime.
  </p>
</#macro>

<#macro findings analysis>
  <p>
    The ${above(analysis.cells, "breaks", 0)?has_content?then("tests and dates", "tests")} are in
    <@refs analysis/>, and the fitted regimes in <@refs analysis "regimes"/>.
    <#list analysis.entries as entry>
      <@alike entry.cells, fitOf; names, clause>For ${names}, the fit has ${clause}. </@alike>
    </#list>
    <#if any(analysis.cells, "cautions")>The lettered notes qualify this.</#if>
  </p>
</#macro>

<#-- A report without questions or claims has no other way to say what was found. -->
<#macro summary analysis>
  <#list (questions + claims)?has_content?then([], having(analysis.entries, "cells")) as entry>
    <li><@alike entry.cells, fitOf; names, clause>For ${names} the Bai–Perron fit has ${clause}. </@alike></li>
  </#list>
</#macro>

<#function fitOf cells>
  <#local fewest = least(cells, "breaks") most = greatest(cells, "breaks") tested = having(cells, "shown.p")>
  <#return (fewest lt most)?then((fewest == 0)?then("at most ", spelt(fewest) + " to "), "")
    + (most == 0)?then("no break", counted(most, "break")) + " in " + cells[0].words.model
    + (cells?size == 1 && most gt 0)?then(", after " + cells[0].words.dates, "")
    + tested?has_content?then(", and the test " + rejects(tested, "stability"), "")>
</#function>
