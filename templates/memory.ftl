<#-- The prose that the estimators of d share. -->
<#import "/conflicts.ftl" as conflicts>

<#-- The cells whose memory is significantly above (side 1) or below (side -1) a value, by the name of its test. -->
<#function beyond cells p value side>
  <#local rejected = having(cells, "rejects." + p)>
  <#return (side == 1)?then(above(rejected, "d", value), below(rejected, "d", value))>
</#function>

<#-- "significantly above 1/2 (not stationary) in both samples", or nothing if the tests settle no sample. -->
<#function sides cells p value name ifAbove="" ifBelow="">
  <#local higher = beyond(cells, p, value, 1) lower = beyond(cells, p, value, -1)>
  <#return except([
    somewhere(higher, cells)?then(verdict(higher, cells, "significantly above " + name + ifAbove, ""), ""),
    somewhere(lower, cells)?then(verdict(lower, cells, "significantly below " + name + ifBelow, ""), "")], "")?join(" and ")>
</#function>

<#-- What the tests of d = 0, 1/2 and 1 say of one series. What holds against 1/2 in every cell needs no saying against 0 or 1. -->
<#macro tests cells>
  <#local values = [
    {"name": "0", "said": sides(cells, "zero.p", 0, "0"), "rejected": any(cells, "rejects.zero.p"),
      "implied": beyond(cells, "half.p", 0.5, 1)?size == cells?size},
    {"name": "1/2", "said": sides(cells, "half.p", 0.5, "1/2", " (not stationary)", " (stationary)"),
      "rejected": any(cells, "rejects.half.p")},
    {"name": "1", "said": sides(cells, "one.p", 1, "1", "", " (shocks fade)"), "rejected": any(cells, "rejects.one.p"),
      "implied": beyond(cells, "half.p", 0.5, -1)?size == cells?size}]>
  <#local found = valuesOf(lacking(having(values, "said"), "implied"), "said")>
  <#local mixed = valuesOf(having(lacking(values, "said"), "rejected"), "name")>
  <#local never = valuesOf(lacking(values, "said", "rejected"), "name")>
  <#if any(cells, "lower")>
    <#if found?has_content>It is ${(distinct(cells, "sample")?size > 1)?then(found?join("; "), listed(found))}.</#if>
    <#if mixed?has_content>Only some of the tests tell it from ${mixed?join(" or from ")}.</#if>
    <#if never?has_content>The tests do not tell it from ${listed(never)?replace(" and ", " or ")}.</#if>
  </#if>
</#macro>

<#macro strictness cells>
  <#if (distinct(cells, "spec")?size > 1)>A difference counts as significant only if it is so at every bandwidth.</#if>
</#macro>

<#-- Where these tests find memory, but our own interval for the same series reaches 0. -->
<#macro widerInterval cells>
  <#local open = matching(atMost((analyses.persistence.cells)![], "lower", 0), beyond(cells, "zero.p", 0, 1), "sample", "series")>
  <#if open?has_content && sections?seq_contains("persistence")>
    Our own interval (<@ref "section-persistence"/>) also allows for very slow short-run dynamics and for shifts, and does not rule out
    <@m>d = 0</@m> for ${listed(distinct(open, "label"))}<#if distinct(cells, "sample")?size gt 1> in ${listed(distinct(open, "sample"))}</#if>.
  </#if>
</#macro>

<#function testsInWords cells><#local text><@tests cells/></#local><#return text?markup_string?trim></#function>

<#-- Where the answers settle what the memory means, the estimates are only set beside them. -->
<#macro findings analysis>
  <p>
    The estimates are in <@refs analysis/>.
    <#local plain = lacking(analysis.cells, "settings.detrended") asked = conflicts.asked(plain)
      free = except(plain, matching(plain, asked, "series"))>
    <#if crossSection(plain) || distinct(plain, "sample")?size gt 15 && distinct(plain, "series")?size == 1>
      Across the ${crossSection(plain)?then("series", "samples")}, <@m>d</@m> ${quartiles(plain, "d")}.
    <#else>
      <#list grouped(asked, "series")>
        They put <@m>d</@m> at <#items as cells>${extent(cells, "d")} for
        <em>${cells[0].label}</em><#sep>${joint(cells?index, distinct(asked, "series")?size)}</#items>.
      </#list>
    </#if>
    <@conflicts.explain analysis/>
    <#if free?has_content && !crossSection(plain)>
      <#local series = grouped(free, "series")>
      <#list gathered(series, series?map(testsInWords)) as verdicts, alike>
        For <#list alike as cells><em>${cells[0].label}</em><#sep>${joint(cells?index, alike?size)}</#list>,
        the estimate of <@m>d</@m> ${span(joined(alike), "d")}. ${verdicts?no_esc}
      </#list>
      <@strictness free/>
      <@widerInterval free/>
    </#if>
    <#local detrended = having(analysis.cells, "settings.detrended")>
    <#list grouped(detrended, "series")>
      <@pause analysis.entries, [""]/>
      After a linear trend is removed (<@refs analysis "detrended"/>), the estimate is
      <#items as cells>${extent(cells, "d")} for
      <em>${cells[0].label}</em><#sep>${joint(cells?index, distinct(detrended, "series")?size)}</#items>.
    </#list>
    <#local rivalled = above(having(analysis.cells, "other-minima"), "other-minima", 0)>
    <#if rivalled?has_content>
      <@pause analysis.entries, ["", "detrended"]/>
      In ${(samples gt longest_table)?then("some cases", share(rivalled?size, analysis.cells?size, "case"))} the objective has more than one minimum, and the estimate is the
      global one (<@refs analysis "minima"/>).
    </#if>
  </p>
</#macro>
