<#import "/fcvar-model.ftl" as fcvar>
<#assign heading = "Exclusion and weak exogeneity" references = fcvar.references>

<#macro method analysis>
  <#if analysis.cells?has_content && every(analysis.cells, "rank")><#return></#if>
  <@fcvar.model analysis>
    Which series belong in the long run, and which adjust to it? A series whose row of <@m>\beta</@m> is zero can be left
    out of the relations. One whose row of <@m>\alpha</@m> is zero is weakly exogenous: it does not respond to a
    deviation, so its own shocks drive a common trend.
  </@fcvar.model>
</#macro>

<#macro findings analysis>
  <#local untested = having(analysis.cells, "rank")>
  <p><#if untested?size lt analysis.cells?size>The likelihood-ratio tests are in <@refs analysis/>.</#if> <@restate analysis/>
    <#if untested?has_content>
      <#if samples gt 1>In ${listed(distinct(untested, "sample"))} the<#else>The</#if> model has
      ${distinct(untested?map(lack))?join(" or ")} at the rank that its tests choose,
      so there is nothing to test.
    </#if>
    <#local reversed = having(analysis.cells, "reversed.lr.p")>
    <#if reversed?has_content>The asymptotic test, which rejects too often,
    would reject in ${counted(reversed?size, "further case")}.</#if>
  </p>
</#macro>

<#function lack cell><#return (cell.v.rank == 0)?then("no relation", "no common trend")></#function>

<#-- What the tests of one hypothesis say of a series. A failure to reject is not evidence for the hypothesis. -->
<#function outcome cells>
  <#return tally(rejecting(cells, "lr.p"), cells, "can be rejected", "cannot be rejected")>
</#function>

<#macro summary analysis>
  <#list grouped(analysis.cells, "entry") as own>
    <#list {"exclusion": "Exclusion from the relations", "weak-exogeneity": "Weak exogeneity"} as spec, hypothesis>
      <#local cells = where(own, "spec", spec) first = true>
      <#if cells?has_content>
        ${hypothesis}<#if fcvar.which(own, analysis) != ""> in the model${fcvar.which(own, analysis)}</#if><#t>
        <@alike cells outcome; names, clause>${first?then("", "; it")} ${clause} for ${names}<#local first = false></@alike>.<#lt>
      </#if>
    </#list>
    <#local exogeneity = where(own, "spec", "weak-exogeneity")>
    <#local silent = partition(rejecting(exogeneity, "lr.p"), exogeneity, "sample").none>
    <#if silent?has_content>
      Where there is a relation, some series must adjust to it. That none is shown to<#if samples gt 1> in
      ${listed(valuesOf(firsts(silent), "sample"))}</#if>
      means that the data cannot say which, or that the rank is too high.
    </#if>
  </#list>
</#macro>
