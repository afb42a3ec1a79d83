<#-- What the templates of the analyses built on Robinson's test share. -->
<#assign references = {
  "robinson-1994": {"authors": "Robinson", "year": "1994", "names": "Robinson, P. M.",
    "title": "Efficient tests of nonstationary hypotheses",
    "venue": "Journal of the American Statistical Association", "pages": "89, 1420–1437"},
  "caporale-2012": {"authors": "Caporale, Cuñado and Gil-Alana", "year": "2012",
    "names": "Caporale, G. M., J. Cuñado and L. A. Gil-Alana",
    "title": "Modelling long-run trends and cycles in financial time series data",
      "publisher": "Working paper, revised September 2012. Published in 2013 in the Journal of Time Series Analysis 34, 405–421"}
}>

<#-- The cells of each series in each sample and entry, in order. -->
<#function bySeries cells><#return grouped(cells, "entry", "sample", "series")></#function>

<#-- A series' label, with its sample or entry where the label alone would be ambiguous among some cells. -->
<#macro name cell among>
  <#local same = matching(among, cell, "series")>
  <#local details = (distinct(same, "sample")?size > 1)?then([cell.sample], [])
    + (distinct(same, "entry")?size > 1 && cell.entry != "")?then([cell.entry], [])>
  <em>${cell.label}</em><#if details?has_content> (${details?join("; ")})</#if><#t>
</#macro>

<#-- The series of some cells as a list, or their number if they are many. -->
<#macro names cells among>
  <#if (cells?size > 6)>${cells?size} series<#else><#t>
    <#list cells as cell><@name cell among/><#sep>${joint(cell?index, cells?size)}</#list><#t>
  </#if>
</#macro>

<#function level cells><#return (100 * cells[0].options.confidence)?string("0.#") + "%"></#function>

<#-- The series in which a few changes outweigh all others, with their share. -->
<#macro outweighed cells>
  <#local some = firsts(bySeries(where(cells, "outweighed", 1)))>
  <#if some?has_content>
    The three largest changes make up
    <#if some?size gt 6>over half of the sum of squared changes of ${some?size} series<#t>
    <#else>
      <#list some as cell>${num(100 * cell.v["largest-changes"], 0)}%<#if cell?is_first> of the sum of squared changes</#if><#lt>
      for <@name cell cells/><#sep>${joint(cell?index, some?size)}</#list><#t>
    </#if>
    <#lt>, so those estimates rest on a few observations.
  </#if>
</#macro>

<#-- Where the estimates are: the main table, and that with a break. -->
<#macro tables analysis>
  <@refs analysis/><#if exhibitsOf(analysis.entries, "break")?has_content> and, with a break,<#lt>
  <@refs analysis "break"/></#if><#t>
</#macro>
