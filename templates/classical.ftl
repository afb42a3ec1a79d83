<#-- Sentences that the classical cointegration and break analyses share. -->
<#import "/conflicts.ftl" as conflicts>

<#assign bayerHanck = {
  "bayer-2013": {"authors": "Bayer and Hanck", "year": "2013", "names": "Bayer, C. and C. Hanck",
    "title": "Combining non-cointegration tests", "venue": "Journal of Time Series Analysis", "pages": "34, 83–95"}}>

<#function unitRoot cells><#return rejects(cells, "a unit root")></#function>

<#-- The verdicts of a unit root test on levels and differences. -->
<#macro levelsAndDifferences analysis>
  <p>
    The tests are in <@refs analysis/>, and the verdicts are at the 5% level.
    <#local judged = distinct(where(analysis.cells, "spec", "level"), "sample")?size>
    <#if samples gt longest_table && judged lt samples>A verdict can be given for ${share(judged, samples, "sample")}.</#if>
    <@alike where(analysis.cells, "spec", "level"), unitRoot; names, clause>For ${names} the test ${clause}. </@alike>
    <@conflicts.explain analysis/>
    <#local differences = where(analysis.cells, "spec", "difference")>
    <#if differences?has_content>
      <#local kept = except(differences, rejecting(differences))>
      In first differences the test <#if kept?has_content>fails to reject a unit root in
      ${share(kept?size, differences?size, "case")}<#else>${(differences?size == 1)?then("rejects a unit root", "rejects a unit root in " + (differences?size == 2)?then("both cases", "every case"))}</#if>.
    </#if>
  </p>
</#macro>

<#-- The verdicts of a unit root test with breaks, for each series and model. -->
<#macro unitRoots analysis>
  <p>
    The tests are in <@refs analysis/>.
    <#list analysis.entries as entry>
      <#list grouped(having(entry.cells, "shown.p"), "spec") as variant>
        <#local opening = "Allowing for " + variant[0].words.model + (entry.name == "")?then("", " (" + entry.name + ")") + ", for">
        <@alike variant unitRoot; names, clause>${opening} ${names} the test ${clause}. <#local opening = "For"></@alike>
      </#list>
    </#list>
    The dates are those least favourable to a unit root, and are no evidence that a break occurred.
    <#if shows(analysis, "dates")>How sharply they are set apart from other dates is shown in <@refs analysis "dates"/>.</#if>
  </p>
</#macro>

<#-- A sentence for each entry on one test of no cointegration. -->
<#macro noCointegration analysis subject p>
  <#list analysis.entries as entry>
    <#local cells = having(entry.cells, "shown." + p)>
    <#if cells?has_content>
      The ${subject}${ofEntry(cells, analysis)} ${rejects(cells, "the null of no cointegration", p)}.
    </#if>
  </#list>
</#macro>

<#-- The null hypothesis of the Wald test, unless it differs between samples. -->
<#function slopes cells>
  <#local nulls = distinct(cells?map(testedSlopes))>
  <#return (nulls?size == 1)?then(cells[0].v.beta???then("a slope of ", "slopes of ") + nulls[0], "the slopes in the table’s note")>
</#function>
<#function testedSlopes cell><#return listed((cell.options.beta![1])?map(inFull))></#function>
<#function inFull number><#return number?c?replace("-", "−")></#function>

<#-- The slopes and Wald tests of FMOLS or CCR. -->
<#macro regression analysis>
  <p>
    The estimates are in <@refs analysis/>.
    <#list having(analysis.entries, "cells")[(opened[analysis.name]!false)?then(1, 0)..] as entry><@slopeTest analysis entry/></#list>
    The standard errors and the test hold only if the series are cointegrated. If they are not, the regression is spurious.
  </p>
</#macro>

<#macro slopeTest analysis entry>
  <#local single = having(entry.cells, "beta") bandwidth = entry.options.bandwidth>
  <#local alone = matching(analysis.entries, entry, "options.bandwidth")?size == 1>
  <#local width = bandwidth?is_number?then("a bandwidth of " + bandwidth, "an automatic bandwidth")>
  By ${(analysis.name == "ccr")?then("canonical cointegrating regression", "fully modified least squares")}<#rt>
  <#lt><#if analysis.entries?size gt 1 && alone && ownSystem(entry.cells, analysis) == ""> with ${width}<#rt>
  <#lt><#else>${ofEntry(entry.cells, analysis)}</#if>, the
  <#if single?size == entry.cells?size>slope ${span(single, "beta", 3)}, and the</#if>
  Wald test ${rejects(entry.cells, slopes(entry.cells), "wald.p")}.
</#macro>

<#macro firstSlope analysis>
  <@slopeTest analysis, having(analysis.entries, "cells")[0]/>
  That takes cointegration for granted.
</#macro>

<#-- A report without questions or claims has no other way to say what a test with breaks found. -->
<#macro unitRootSummary analysis test>
  <#list (questions + claims)?has_content?then([], analysis.entries) as entry>
    <#list grouped(having(entry.cells, "shown.p"), "spec") as variant>
      <li><@alike variant unitRoot; names, clause>For ${names} the ${test} test, which allows for ${variant[0].words.model},
      ${clause}. </@alike></li>
    </#list>
  </#list>
</#macro>

<#-- The same for a test of cointegration, unless it is compared with others. -->
<#macro cointegrationSummary analysis subject p>
  <#if !(questions + claims)?has_content && !analyses["cointegration-comparison"]??><@noCointegration analysis subject p/></#if>
</#macro>
