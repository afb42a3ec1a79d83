<#assign heading = "The cointegration tests side by side">

<#macro method analysis>
  <p>
    Do the tests agree? All have the null hypothesis of no cointegration, but they differ in the alternative and in how
    they allow for short-run dynamics. They share their data, so a count of rejections is a description and not a test.
  </p>
</#macro>

<#function totals cells><#return cells?filter(cell -> cell.shown.tests??)></#function>
<#function split total><#return total.shown.rejections gt 0 && total.shown.rejections lt total.shown.tests></#function>

<#-- The tests behind one total, grouped by method. -->
<#function families entry total>
  <#local own = entry.cells?filter(cell -> cell.sample == total.sample && cell.shown.rejects??)>
  <#return grouped(own?map(cell -> cell + {"family": cell.words.family}), "family")>
</#function>

<#function rejections cells><#return cells?filter(cell -> cell.shown.rejects == 1)?size></#function>

<#-- "Engle–Granger and Johansen do not reject; Gregory–Hansen rejects in 6 of 9 variants". -->
<#function sides groups>
  <#local yes = groups?filter(own -> rejections(own) == own?size)?map(own -> own[0].family) clauses = []>
  <#local no = groups?filter(own -> rejections(own) == 0)?map(own -> own[0].family)>
  <#if no?has_content><#local clauses += [listed(no) + (no?size == 1)?then(" does", " do") + " not reject"]></#if>
  <#if yes?has_content><#local clauses += [listed(yes) + (yes?size == 1)?then(" rejects", " reject")]></#if>
  <#list groups?filter(own -> rejections(own) gt 0 && rejections(own) lt own?size) as own>
    <#local clauses += [own[0].family + " rejects in " + share(rejections(own), own?size, "variant")?replace(" the ", " its ")]>
  </#list>
  <#return clauses?join("; ")>
</#function>

<#macro findings analysis>
  <p>The tests are collected in <@refs analysis/>. <@restate analysis/></p>
  <#list analysis.entries as entry>
    <#local disputed = totals(entry.cells)?filter(total -> split(total))>
    <#list disputed?take_while(total -> disputed?size lte 6) as total>
      <#local groups = families(entry, total)>
      <#local rejecting = groups?filter(own -> rejections(own) gt 0)?map(own -> own[0].words.analysis)>
      <p>
        <#if totals(analysis.cells)?size gt 1>In ${total.sample}${ofEntry([total], analysis)}, ${sides(groups)}.</#if>
        <#if rejecting?size == 1 && rejecting[0] == "gregory-hansen" && groups?size gt 1>
          Only tests that allow a break reject. A relation that shifted within the sample would have that effect, but
          these tests do not establish a shift.
        </#if>
        <#local kernel = [] lagged = []>
        <#list groups as own>
          <#local kernel += own?filter(cell -> cell.words.test == "zt")>
          <#local lagged += own?filter(cell -> cell.words.test == "adf" || cell.words.analysis == "engle-granger")>
        </#list>
        <#if lagged?has_content && rejections(kernel) * lagged?size gt rejections(lagged) * kernel?size>
          The <@m>Z_t</@m> tests reject more often than the ADF tests. Negative autocorrelation in the residuals’ changes
          has that effect even without cointegration, so the ADF tests are the safer guide.
        </#if>
      </p>
    </#list>
  </#list>
</#macro>

<#macro summary analysis>
  <#list analysis.entries?filter(entry -> totals(entry.cells)?has_content) as entry>
    <#local all = totals(entry.cells) disputed = all?filter(total -> split(total))>
    <#local yes = all?filter(total -> total.shown.rejections == total.shown.tests)
      no = all?filter(total -> total.shown.rejections == 0)>
    <#local every = all?filter(total -> total.shown.tests gt 1)?has_content?then("Every classical test", "The one classical test")
      + ofEntry(all, analysis)
      + entry.cells?filter(cell -> cell.v.statistic?? && !cell.shown.p??)?has_content?then(" with a p-value", "")>
    <#if yes?has_content>${every} ${tally(yes, all, "finds cointegration", "")}.</#if>
    <#if no?has_content>${every} ${tally(no, all, "fails to find cointegration", "")}.</#if>
    <#if disputed?has_content>
      At the 5% level, the classical tests of no cointegration${ofEntry(all, analysis)}
      ${tally(disputed, all, "disagree", "")}<#if all?size == 1>: ${sides(families(entry, all[0]))}</#if>.
    </#if>
  </#list>
</#macro>
