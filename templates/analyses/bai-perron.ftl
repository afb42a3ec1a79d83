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
    The ${analysis.cells?filter(cell -> cell.v.breaks gt 0)?has_content?then("tests and dates", "tests")} are in
    <@refs analysis/>, and the fitted regimes in <@refs analysis "regimes"/>.
    <#list analysis.entries as entry>
      <@alike entry.cells, fitOf; names, clause>For ${names}, the fit has ${clause}. </@alike>
    </#list>
    <#if analysis.cells?filter(cell -> cell.cautions?has_content)?has_content>The lettered notes qualify this.</#if>
  </p>
</#macro>

<#-- A report without questions or claims has no other way to say what was found. -->
<#macro summary analysis>
  <#list (questions + claims)?has_content?then([], analysis.entries?filter(entry -> entry.cells?has_content)) as entry>
    <li><@alike entry.cells, fitOf; names, clause>For ${names} the Bai–Perron fit has ${clause}. </@alike></li>
  </#list>
</#macro>

<#function fitOf cells>
  <#local counts = cells?map(cell -> cell.v.breaks) tested = cells?filter(cell -> cell.shown.p??)>
  <#local most = (counts?max == 0)?then("no break", counted(counts?max, "break"))>
  <#local dates = (cells?size == 1 && counts?max gt 0)?then(", after " + cells[0].words.dates, "")>
  <#local test = tested?has_content?then(", and the test " + rejects(tested, "stability"), "")>
  <#return (counts?min lt counts?max)?then((counts?min == 0)?then("at most ", spelt(counts?min) + " to "), "")
    + most + " in " + cells[0].words.model + dates
    + test>
</#function>
