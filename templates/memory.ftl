<#-- The prose that the estimators of d share. -->

<#-- The cells whose memory is significantly above (side 1) or below (side -1) a value, by the name of its test. -->
<#function beyond cells p value side>
  <#return cells?filter(cell -> (cell.rejects[p]!false) && side * (cell.v.d - value) gt 0)>
</#function>

<#-- "significantly above 1/2 (not stationary) in both samples", or nothing if the tests settle no sample. -->
<#function sides cells p value name above="" below="">
  <#local clauses = []>
  <#list [[1, "above " + name + above], [-1, "below " + name + below]] as side>
    <#local hits = beyond(cells, p, value, side[0])>
    <#if somewhere(hits, cells)><#local clauses += [verdict(hits, cells, "significantly " + side[1], "")]></#if>
  </#list>
  <#return clauses?join(" and ")>
</#function>

<#-- What the tests of d = 0, 1/2 and 1 say of one series. -->
<#macro tests cells>
  <#local said = [sides(cells, "zero.p", 0, "0"), sides(cells, "half.p", 0.5, "1/2", " (not stationary)", " (stationary)"),
    sides(cells, "one.p", 1, "1", "", " (shocks fade)")]>
  <#-- What holds against 1/2 in every cell needs no saying against 0 or 1. -->
  <#local implied = [beyond(cells, "half.p", 0.5, 1)?size == cells?size, false,
    beyond(cells, "half.p", 0.5, -1)?size == cells?size]>
  <#local found = (0..2)?filter(i -> said[i] != "" && !implied[i])?map(i -> said[i])
    open = (0..2)?filter(i -> said[i] == "")?map(i -> [["0", "zero.p"], ["1/2", "half.p"], ["1", "one.p"]][i])>
  <#if cells?filter(cell -> cell.v.lower??)?has_content>
    <#if found?has_content>It is ${(distinct(cells, "sample")?size > 1)?then(found?join("; "), listed(found))}.</#if>
    <#local mixed = open?filter(value -> cells?filter(cell -> cell.rejects[value[1]]!false)?has_content)
      never = open?filter(value -> !mixed?map(each -> each[0])?seq_contains(value[0]))>
    <#if mixed?has_content>Only some of the tests tell it from ${mixed?map(value -> value[0])?join(" or from ")}.</#if>
    <#if never?has_content>The tests do not tell it from ${listed(never?map(value -> value[0]))?replace(" and ", " or ")}.</#if>
  </#if>
</#macro>

<#macro strictness cells>
  <#if (distinct(cells, "spec")?size > 1)>A difference counts as significant only if it is so at every bandwidth.</#if>
</#macro>

<#macro findings analysis>
  <p>
    The estimates are in <@refs analysis/>.
    <#local plain = analysis.cells?filter(cell -> !cell.spec?ends_with("detrended"))>
    <#if crossSection(plain)>
      Across the series, <@m>d</@m> ${quartiles(plain, "d")}.
    <#else>
      <#list grouped(plain, "series") as cells>
        For <em>${cells[0].label}</em>,
        <@m>d</@m> ${(distinct(cells, "sample")?size gt 15)?then(quartiles(cells, "d"), span(cells, "d"))}. <@tests cells/>
      </#list>
    </#if>
    <#if !crossSection(plain)><@strictness plain/></#if>
    <#local detrended = analysis.cells?filter(cell -> cell.spec?ends_with("detrended"))>
    <#list grouped(detrended, "series")>
      <@pause analysis.entries, [""]/>
      After a linear trend is removed (<@refs analysis "detrended"/>), the estimate is
      <#items as cells>${extent(cells, "d")} for
      <em>${cells[0].label}</em><#sep>${joint(cells?index, distinct(detrended, "series")?size)}</#items>.
    </#list>
    <#local rivalled = analysis.cells?filter(cell -> (cell.v["other-minima"]!0) gt 0)>
    <#if rivalled?has_content>
      <@pause analysis.entries, ["", "detrended"]/>
      In ${share(rivalled?size, analysis.cells?size, "case")} the objective has more than one minimum, and a local
      search could report the wrong one (<@refs analysis "minima"/>).
    </#if>
  </p>
</#macro>
