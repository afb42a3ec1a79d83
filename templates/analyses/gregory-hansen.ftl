<#assign heading = "Cointegration with a break" references = {
  "gregory-hansen-1996": {"authors": "Gregory and Hansen", "year": "1996", "names": "Gregory, A. W. and B. E. Hansen",
    "title": "Residual-based tests for cointegration in models with regime shifts",
    "venue": "Journal of Econometrics", "pages": "70, 99–126"}
}>

<#macro method analysis>
  <p>
    Does a shift in the relation hide cointegration? For each break date <@m>b</@m>, <@cite "gregory-hansen-1996"/> test
    the residuals of
  </p>
  <@equation>y_t = \mu_1 + \mu_2 \, 1(t > b) + \delta t + \beta_1' x_t + \beta_2' x_t \, 1(t > b) + e_t</@equation>
  <p>
    for a unit root, and take the least value of each statistic. The level shift has <@m>\delta = 0</@m> and
    <@m>\beta_2 = 0</@m>. The model with a trend frees <@m>\delta</@m>, and the regime shift frees <@m>\beta_2</@m>.
    A rejection is evidence of cointegration, but not by itself of a break.
  </p>
</#macro>

<#macro findings analysis>
  <p>
    The tests are in <@refs analysis/>, and the paths of two of them over the candidate dates in <@refs analysis "dates"/>.
    The coefficients on each side of the date that most favours cointegration are in <@refs analysis "relation"/>.
    <#list analysis.entries as entry>
      <#local tested = having(entry.cells, "shown.adf.p")>
      <#if tested?has_content && !rejecting(tested, "adf.p", "zt.p", "za.p")?has_content>
        None of the three statistics${ofEntry(tested, analysis)} rejects the null of no
        cointegration<#if distinct(tested, "spec")?size gt 1>, whichever shift is allowed</#if>.
        <#continue>
      </#if>
      <#if distinct(tested, "spec")?size gt 1 && distinct(tested, "sample")?size == 1>
        Of the ${spelt(tested?size)} kinds of shift${ofEntry(tested, analysis)}, <@m>\mathrm{ADF}^*</@m> finds cointegration with
        ${howMany(tested, "adf.p")}, <@m>Z_t^*</@m> with ${howMany(tested, "zt.p")} and <@m>Z_\alpha^*</@m> with
        ${howMany(tested, "za.p")}.
        <#continue>
      </#if>
      <#list grouped(tested, "spec") as cells>
        <#local adf = rejects(cells, "the null", "adf.p")
          agree = adf == rejects(cells, "the null", "zt.p") && adf == rejects(cells, "the null", "za.p")>
        Allowing for a ${cells[0].words.model}${ofEntry(cells, analysis)}, <@m>\mathrm{ADF}^*</@m>
        ${adf}<#if cells?size == 1> (least with the shift after ${cells[0].words["adf.dates"]})</#if><#if agree>, and <@m>Z_t^*</@m> and
        <@m>Z_\alpha^*</@m> agree.<#else>,
        <@m>Z_t^*</@m> ${rejects(cells, "it", "zt.p")}, and <@m>Z_\alpha^*</@m> ${rejects(cells, "it", "za.p")}.</#if>
      </#list>
    </#list>
  </p>
</#macro>

<#function howMany cells p>
  <#local count = rejecting(cells, p)?size>
  <#return (count == 0)?then("none", (count == cells?size)?then("each", spelt(count)))>
</#function>

<#-- Only a report without questions, claims or a comparison of tests needs this to say what was found. -->
<#macro summary analysis>
  <#local alone = !(questions + claims)?has_content && !analyses["cointegration-comparison"]??>
  <#local cells = alone?then(having(analysis.cells, "shown.adf.p"), []) hits = rejecting(cells, "adf.p")>
  <#if hits?has_content>
    The Gregory–Hansen ADF test, which allows for a shift in the relation, finds cointegration<#rt>
    <#lt><#if cells?size gt 1> in ${share(hits?size, cells?size, "case")}</#if>. That is no evidence that a shift occurred.
  <#elseif cells?has_content>
    The Gregory–Hansen ADF test finds no evidence of cointegration, even if the relation may shift.
  </#if>
</#macro>
