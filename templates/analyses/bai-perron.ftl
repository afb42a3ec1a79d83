<#assign heading = "Dates of structural breaks" references = {
  "bai-perron-2003": {"authors": "Bai and Perron", "year": "2003", "names": "Bai, J. and P. Perron",
    "title": "Computation and analysis of multiple structural change models",
    "venue": "Journal of Applied Econometrics", "pages": "18, 1–22"},
  "vogelsang-1997": {"authors": "Vogelsang", "year": "1997", "names": "Vogelsang, T. J.",
    "title": "Wald-type tests for detecting breaks in the trend function of a dynamic time series",
    "venue": "Econometric Theory", "pages": "13, 818–849"}
}>

<#macro method analysis>
  <p>
    When did a series change its mean or trend? <@cite "bai-perron-2003"/> find the dates <@m>b_1, \dots, b_m</@m> that
    minimise
  </p>
  <@equation>\sum_{i=0}^{m} \; \sum_{t = b_i + 1}^{b_{i+1}} (x_t - \theta_i' D_t)^2,</@equation>
  <p>
    where <@m>D_t</@m> is a constant, or a constant and a trend. Their <@m>\sup F</@m> test and BIC take the slow swings of a persistent
    series for breaks.
    <#if having(analysis.cells, "p.calibrated")?has_content>
      We therefore use a test of our own, after <@cite "vogelsang-1997"/>. In each regime, <@m>W_k</@m> is the Wald statistic for
      <@m>k \le 3</@m> further breaks, dated one at a time, in an autoregression of up to four lags. The greatest <@m>W_k/k^{0.7}</@m> is
      referred to a wild bootstrap of those autoregressions, and one break is added for as long as it rejects at 5%.
    </#if>
  </p>
</#macro>

<#macro findings analysis>
  <p>
    The ${above(analysis.cells, "shown.breaks", 0)?has_content?then("tests and dates", "tests")} are in
    <@refs analysis/><#if shows(analysis, "regimes")>, and the fitted regimes in <@refs analysis "regimes"/></#if>.
    <#list analysis.entries as entry>
      <#-- With a given number of breaks, the dates of many series would only repeat the table. -->
      <#local tested = having(entry.cells, "shown.p")>
      <#if entry.options.breaks?? && distinct(tested, "series")?size gt 2>
        <@alike tested stability; names, clause>For ${names} the test ${clause}. </@alike>
      <#else>
        <@alike having(entry.cells, "shown.breaks"), fitOf; names, clause>For ${names}, ${clause}. </@alike>
      </#if>
    </#list>
    <#if any(analysis.cells, "cautions")>The lettered notes qualify this.</#if>
  </p>
</#macro>

<#-- A report without questions or claims has no other way to say what was found. -->
<#macro summary analysis>
  <#list (questions + claims)?has_content?then([], having(analysis.entries, "cells")) as entry>
    <li><@alike having(entry.cells, "shown.breaks"), fitOf; names, clause>For ${names}, ${clause}. </@alike></li>
  </#list>
</#macro>

<#function stability cells><#return rejects(cells, "stability")></#function>

<#function fitOf cells>
  <#local fewest = least(cells, "shown.breaks") most = greatest(cells, "shown.breaks") tested = having(cells, "shown.p")>
  <#local found = (fewest lt most)?then((fewest == 0)?then("at most ", spelt(fewest) + " to "), "")
    + (most == 0)?then("no break", counted(most, "break")) + " in " + cells[0].words.model>
  <#local dates = (cells?size == 1 && most gt 0)?then("after " + cells[0].words.dates, "")>
  <#if every(cells, "breaks.calibrated")><#return "the tests find " + found + dates?has_content?then(", " + dates, "")></#if>
  <#return "the Bai–Perron fit " + cells[0].options.breaks???then("is given ", "of least BIC has ") + found
    + dates?has_content?then(", which it places " + dates, "")
    + tested?has_content?then(", and the test " + rejects(tested, "stability"), "")>
</#function>
