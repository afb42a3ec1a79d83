<#assign heading = "The cointegration tests side by side">

<#macro method analysis>
  <p>
    Do the tests agree? All have the null hypothesis of no cointegration, but they differ in the alternative and in how
    they allow for short-run dynamics. They share their data, so a count of rejections is a description and not a test.
  </p>
</#macro>

<#-- The cells that count the tests of a sample, and those among them whose tests disagree. -->
<#function totals cells><#return having(cells, "shown.tests")></#function>
<#function disputes cells><#return below(above(totals(cells), "shown.rejections", 0), "shown.rejections", "shown.tests")></#function>

<#function testsBehind entry count><#return having(matching(entry.cells, count, "sample"), "shown.rejects")></#function>
<#function rejections tests><#return where(tests, "shown.rejects", 1)></#function>
<#function calibrated part><#return any(part.cells, "p.calibrated")></#function>
<#function families tests><#return partition(rejections(tests), tests, "words.family")></#function>

<#-- "Engle–Granger and Johansen do not reject; Gregory–Hansen rejects in six of its nine variants". -->
<#function sides tests>
  <#local no = valuesOf(firsts(families(tests).none), "words.family") yes = valuesOf(firsts(families(tests).all), "words.family")>
  <#return (no?has_content?then([listed(no) + (no?size == 1)?then(" does", " do") + " not reject"], [])
    + yes?has_content?then([listed(yes) + (yes?size == 1)?then(" rejects", " reject")], [])
    + families(tests).mixed?map(partly))?join("; ")>
</#function>

<#function partly variants>
  <#return variants[0].words.family + " rejects in " + share(rejections(variants)?size, variants?size, "variant")?replace(" the ", " its ")>
</#function>

<#macro findings analysis>
  <p>The tests are collected in <@refs analysis/>. <@restate analysis/></p>
  <#list analysis.entries as entry>
    <#local disputed = disputes(entry.cells)>
    <#list (disputed?size lte 6)?then(disputed, []) as count>
      <#local tests = testsBehind(entry, count) rejected = firsts(families(tests).any)>
      <p>
        <#if totals(analysis.cells)?size gt 1>In ${count.sample}${ofEntry([count], analysis)}, ${sides(tests)}.</#if>
        <#if rejected?size == 1 && rejected[0].words.analysis == "gregory-hansen" && families(tests).none?has_content>
          Only tests that allow a break reject, as they would if the relation had shifted within the sample.
        </#if>
        <#local kernel = where(tests, "words.test", "zt")
          lagged = distinct(where(tests, "words.test", "adf") + where(tests, "words.analysis", "engle-granger"))>
        <#if rejections(kernel)?size * lagged?size gt rejections(lagged)?size * kernel?size>
          The <@m>Z_t</@m> tests reject more often than the ADF tests. Negative autocorrelation in the residuals’ changes
          makes <@m>Z_t</@m> and <@m>Z_\alpha</@m> reject even without cointegration, so the ADF tests are the safer guide.
        </#if>
      </p>
    </#list>
  </#list>
</#macro>

<#macro summary analysis>
  <#list analysis.entries as entry>
    <#local all = totals(entry.cells) disputed = disputes(entry.cells)>
    <#if !all?has_content><#continue></#if>
    <#local yes = agreeing(all, "shown.rejections", "shown.tests") no = where(all, "shown.rejections", 0)>
    <#local each = above(all, "shown.tests", 1)?has_content?then("Every classical test", "The one classical test")
      + ofEntry(all, analysis) + every(having(entry.cells, "statistic"), "shown.p")?then("", " with a p-value")>
    <#if yes?has_content>${each} ${tally(yes, all, "finds cointegration", "")}.</#if>
    <#if no?has_content>${calibrated(entry)?then("Once calibrated, " + each?uncap_first, each)} ${tally(no, all, "fails to find cointegration", "")}.</#if>
    <#if disputed?has_content>
      At the 5% level, the classical tests of no cointegration${ofEntry(all, analysis)}
      ${tally(disputed, all, "disagree", "")}<#if all?size == 1>: ${sides(testsBehind(entry, all[0]))}</#if>.
    </#if>
  </#list>
</#macro>

<#-- What one sample's tests come to. -->
<#macro conclusion analysis>
  <#local all = totals(analysis.cells)>
  <#if all?size != 1 || all[0].shown.tests lt 2><#return></#if>
  <#local tests = testsBehind(analysis, all[0]) breaking = where(tests, "words.analysis", "gregory-hansen")>
  <#local steady = except(tests, breaking)>
  <#local between = (needsSubject(all) && systemOf(all[0]) != "")?then(" between " + systemOf(all[0]), fromData(all))>
  <#-- Where the question was asked, its answer draws the consequence. -->
  <#local answers = valuesOf(valuesOf(where(questions, "question", "cointegrated"), "answers"), "answer")>
  <#if !rejections(tests)?has_content>
    ${calibrated(analysis)?then("Once calibrated, no", "No")} classical test finds a relation${between}<#if breaking?has_content>, even one that may shift</#if>.
    <#if answers?seq_contains("yes")>They take the series to have unit roots, which the answer does not.
    <#elseif !answers?has_content>The data give no ground to expect that a gap between the series will close.</#if>
  <#elseif steady?has_content && !rejections(steady)?has_content>
    No classical test finds a relation${between} that lasts through the sample. The only rejections come from tests that let it shift
    once<#if !rejections(where(breaking, "words.test", "adf"))?has_content>, and none from their ADF form, which is the safer
    guide</#if>.
    <#if !answers?seq_contains("yes")>That is too little to rely on a gap between the series closing.</#if>
  <#elseif rejections(tests)?size lt tests?size>
    The evidence of the classical tests<#if between != ""> for a relation${between}</#if> depends on which is used: ${sides(tests)}.
  <#else>
    The classical tests agree that there is a relation${between}.
    <#if !answers?has_content>A gap between the series then tends to close.
    <#elseif !answers?seq_contains("yes")>They take the series to have unit roots, which the answer does not.</#if>
  </#if>
</#macro>
