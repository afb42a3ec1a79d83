<#import "/fcvar-model.ftl" as fcvar>
<#assign heading = "Robustness of the FCVAR" references = fcvar.references>

<#macro method analysis>
  <p>
    How far do the conclusions survive other choices? Two are followed here: whether the relation is stationary, judged by
    the estimate of <@m>d - b</@m> being below 1/2, and whether any restrictions are rejected at 5%.
    A fractional filter remembers the start of
    the sample, so both can turn on how that start is treated. A level parameter <@m>\mu</@m> replaces <@m>X_t</@m> by
    <@m>X_t - \mu</@m> (<@cite "johansen-nielsen-2016" true/>). Without one, the estimates depend on the origin of the
    data, and so, for prices in logs, on their unit.
  </p>
</#macro>

<#assign alternatives = {"level": "With a level parameter", "first-row": "With the first row subtracted",
  "free-orders": "With the orders left free"}>

<#-- The conclusions, as true or false, or "" where a cell has none. -->
<#function stationary cell><#return cell.v["d-b"]???then((cell.v["d-b"] < 0.5)?c, "")></#function>
<#function rejected cell><#return cell.v.lr???then(significant(cell, "lr.p")?c, "")></#function>

<#-- The cells that have a conclusion and a given model to compare it with, and those of samples in which one departs from it. -->
<#function compare cells given conclusion>
  <#local known = cells?filter(cell -> conclusion(cell) != "" && (given[cell.sample]?? && conclusion(given[cell.sample]) != ""))>
  <#local moved = distinct(known?filter(cell -> conclusion(cell) != conclusion(given[cell.sample])), "sample")>
  <#return {"all": known, "changed": known?filter(cell -> moved?seq_contains(cell.sample))}>
</#function>

<#function givenIn entry>
  <#local given = {}>
  <#list entry.cells?filter(cell -> cell.spec == "") as cell><#local given += {cell.sample: cell}></#list>
  <#return given>
</#function>

<#-- How often a conclusion is reached in the model as given and in each alternative, and whether it survives them. -->
<#macro survival entry conclusion question claim>
  <#local given = givenIn(entry) base = givenIn(entry)?values?filter(cell -> conclusion(cell) != "")>
  <#local all = compare(entry.cells?filter(cell -> alternatives[cell.spec]??), given, conclusion)>
  <#if all.all?has_content>
    <p>
      ${question} In the model as given, ${claim} in ${often(base, conclusion)}.
      <#list alternatives as spec, opening>
        <#local cells = all.all?filter(cell -> cell.spec == spec)>
        <#if cells?has_content>${opening} that is so in ${often(cells, conclusion)}.</#if>
      </#list>
      <#if all.changed?has_content>So this verdict comes from the specification as much as from the data.
      <#else>So this verdict does not depend on the specification.</#if>
    </p>
  </#if>
</#macro>

<#function often cells conclusion>
  <#return share(cells?filter(cell -> conclusion(cell) == "true")?size, cells?size, "sample")>
</#function>

<#macro orders cells>
  <#local related = cells?filter(cell -> cell.v["d-b"]??)>
  <@m>d</@m> ${span(cells, "d")}<#if related?has_content> and <@m>d - b</@m> ${span(related, "d-b")}</#if><#t>
</#macro>

<#macro findings analysis>
  <#list analysis.entries as entry>
    <#if (analysis.entries?size > 1)><h3>The model${fcvar.named(entry.name)}</h3></#if>
    <#local given = givenIn(entry) others = entry.cells?filter(cell -> alternatives[cell.spec]??)>
    <p>
      <@ref entry.id/> sets the specifications side by side.
      <#if given?has_content>In the model as given, <@orders given?values/>.</#if>
      <#if others?has_content>In the others, <@orders others/>.</#if>
    </p>
    <@survival entry stationary "Is the relation stationary?" "its memory is below 1/2"/>
    <@survival entry rejected "Do the restrictions hold?" "they are rejected"/>
    <@exhibit entry.id/>
    <#local cells = entry.cells?filter(cell -> cell.spec?starts_with("N="))>
    <#if cells?has_content && made(entry.id + "-initial-values")>
      <#local free = cells?filter(cell -> cell.v["unrestricted.b"]?? && cell.v.lr??)>
      <p>
        As the number of initial values varies (<@ref entry.id + "-initial-values"/>), <@orders cells/>.
        <#if free?has_content>Without the restrictions <@m>b</@m> ${span(free, "unrestricted.b")},
        and the statistic that tests them ${span(free, "lr", 1)}.</#if>
        <@outcome cells given "these choices"/>
      </p>
      <@exhibit entry.id + "-initial-values"/>
    </#if>
    <#local cells = entry.cells?filter(cell -> cell.spec?starts_with("window="))>
    <#if cells?has_content && made(entry.id + "-windows")>
      <#local related = cells?filter(cell -> cell.v["d-b"]??)>
      <p>
        In rolling windows (<@ref entry.id + "-windows"/>), <@orders cells/>.
        <#if related?has_content>The estimate of <@m>d - b</@m> is below 1/2 in
        ${share(related?filter(cell -> cell.v["d-b"] < 0.5)?size, related?size, "window")}.</#if>
      </p>
    </#if>
    <#list entry.exhibits as id><@exhibit id/></#list>
  </#list>
</#macro>

<#-- Which of the two verdicts some other fits overturn. -->
<#macro outcome cells given choices>
  <#local verdicts = [["on whether the relation is stationary", compare(cells, given, stationary)],
    ["on the restrictions", compare(cells, given, rejected)]]>
  <#list verdicts?filter(each -> each[1].all?has_content) as each>
    <#local moved = distinct(each[1].changed, "sample")?size all = distinct(each[1].all, "sample")?size>
    ${each?is_first?then("The verdict", "That")} ${each[0]}
    <#if moved == 0>survives ${choices}<#else>is overturned by some of ${choices}<#if all gt 1> in
    ${share(moved, all, "sample")}</#if></#if>.
    <#local choices = "them">
  </#list>
</#macro>

<#macro summary analysis>
  <#list analysis.entries[0..*2] as entry>
    <@outcome entry.cells?filter(cell -> alternatives[cell.spec]?? || cell.spec?starts_with("N=")), givenIn(entry),
      "the other specifications of the FCVAR" + fcvar.named(entry.name)/>
  </#list>
</#macro>
