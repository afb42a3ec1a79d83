<#import "/fcvar-model.ftl" as fcvar>
<#assign heading = "Robustness of the FCVAR" references = fcvar.references>

<#macro method analysis>
  <p>
    How far do the conclusions survive other choices? Two are followed here: whether the relation is stationary, judged by
    the estimate of <@m>d - b</@m> being below 1/2, and whether any restrictions are rejected at 5%.
    A fractional filter remembers the start of
    the sample, so both can turn on how that start is treated. A level parameter <@m>\mu</@m> replaces <@m>X_t</@m> by
    <@m>X_t - \mu</@m> (<@cite "johansen-nielsen-2016" true/>).
  </p>
</#macro>

<#assign alternatives = {"level": "With a level parameter", "first-row": "With the first row subtracted",
  "free-orders": "With the orders left free"}>

<#-- The cells that have a conclusion, "stationary" or "rejected", and one of the model as given to compare it with. -->
<#function comparable cells conclusion>
  <#return having(having(sound(cells), "derived." + conclusion), "derived.given." + conclusion)>
</#function>

<#-- An alternative that is known to distort every estimate can overturn nothing. -->
<#function sound cells><#return except(cells, having(having(cells, "spec"), "starts-with-jump"))></#function>
<#function departures cells conclusion><#return differing(cells, "derived." + conclusion, "derived.given." + conclusion)></#function>

<#-- Whether the fits agree on the restrictions by construction: highs and lows have one test for every specification. -->
<#function foregone cells conclusion>
  <#return conclusion == "rejected" && every(cells, "derived.keeps_range") && !departures(cells, conclusion)?has_content>
</#function>

<#-- How often a conclusion is reached in the model as given and in each alternative, and whether it survives them. -->
<#macro survival entry conclusion question claim>
  <#local given = comparable(lacking(entry.cells, "spec"), conclusion)>
  <#local others = comparable(having(entry.cells, "settings.alternative"), conclusion)>
  <#if others?has_content>
    <p>
      ${question} In the model as given, ${claim} in ${often(given, conclusion)}.
      <#list alternatives as alternative, opening>
        <#local cells = where(others, "settings.alternative", alternative)>
        <#if cells?has_content>${opening} that is so in ${often(cells, conclusion)}.</#if>
      </#list>
      <#if departures(others, conclusion)?has_content>So this verdict comes from the specification as much as from the data.
      <#elseif foregone(others, conclusion)>But the calibrated test in highs and lows is the same in every
      specification, so this agreement is no sign of robustness.
      <#else>So this verdict does not depend on the specification.</#if>
    </p>
  </#if>
</#macro>

<#function often cells conclusion><#return share(where(cells, "derived." + conclusion, "yes")?size, cells?size, "sample")></#function>

<#macro orders cells>
  <#local related = having(cells, "d-b")>
  <@m>d</@m> ${span(cells, "d")}<#if related?has_content> and <@m>d - b</@m> ${span(related, "d-b")}</#if><#t>
</#macro>

<#macro findings analysis>
  <#list analysis.entries as entry>
    <#if (analysis.entries?size > 1)><h3>The model${fcvar.named(entry.name)}</h3></#if>
    <#local given = lacking(entry.cells, "spec") others = sound(having(entry.cells, "settings.alternative"))>
    <p>
      <@ref entry.id/> sets the specifications side by side.
      <#if given?has_content>In the model as given, <@orders given/>.</#if>
      <#if others?has_content>In the others, <@orders others/>.</#if>
      <#if sound(entry.cells)?size lt entry.cells?size>Fits that take the jump from zero to the first observation for data are
      distorted, and are not counted here.</#if>
    </p>
    <@survival entry "stationary" "Is the relation stationary?" "its memory is below 1/2"/>
    <@survival entry "rejected" "Do the restrictions hold?" "they are rejected"/>
    <@exhibit entry.id/>
    <#local cells = sound(having(entry.cells, "settings.initial_values"))>
    <#if cells?has_content && made(entry.id + "-initial-values")>
      <#local free = having(having(cells, "unrestricted.b"), "lr")>
      <p>
        As the number of initial values varies (<@ref entry.id + "-initial-values"/>), <@orders cells/>.
        <#if free?has_content>Without the restrictions <@m>b</@m> ${span(free, "unrestricted.b")},
        and the statistic that tests them ${span(free, "lr", 1)}.</#if>
        <@outcome cells "these choices"/>
      </p>
      <@exhibit entry.id + "-initial-values"/>
    </#if>
    <#local cells = having(entry.cells, "settings.window")>
    <#if cells?has_content && made(entry.id + "-windows")>
      <#local related = having(cells, "d-b")>
      <p>
        In rolling windows (<@ref entry.id + "-windows"/>), <@orders cells/>.
        <#if related?has_content>The estimate of <@m>d - b</@m> is below 1/2 in
        ${share(where(related, "derived.stationary", "yes")?size, related?size, "window")}.</#if>
      </p>
    </#if>
    <#list entry.exhibits as id><@exhibit id/></#list>
  </#list>
</#macro>

<#-- Which of the two verdicts some other fits overturn. -->
<#macro outcome cells choices>
  <#local verdicts = [{"on": "whether the relation is stationary", "conclusion": "stationary", "cells": comparable(cells, "stationary")},
    {"on": "the restrictions", "conclusion": "rejected", "cells": comparable(cells, "rejected")}]>
  <#list having(verdicts, "cells")?filter(verdict -> !foregone(verdict.cells, verdict.conclusion)) as each>
    <#local moved = distinct(departures(each.cells, each.conclusion), "sample")?size all = distinct(each.cells, "sample")?size>
    ${each?is_first?then("The verdict", "That")} on ${each.on}
    <#if moved == 0>survives ${choices}<#else>is overturned by some of ${choices}<#if all gt 1> in
    ${share(moved, all, "sample")}</#if></#if>.
    <#local choices = "them">
  </#list>
</#macro>

<#macro summary analysis>
  <#list analysis.entries[0..*2] as entry>
    <@outcome having(entry.cells, "settings.alternative", "settings.initial_values"),
      "the other specifications of the FCVAR" + fcvar.withSeries(fcvar.named(entry.name), entry.cells)/>
  </#list>
</#macro>
