<#import "/fcvar-model.ftl" as fcvar>
<#assign heading = "Exclusion and weak exogeneity" references = fcvar.references>

<#macro method analysis>
  <@fcvar.model analysis>
    Which series belong in the long run, and which adjust to it? A series whose row of <@m>\beta</@m> is zero can be left
    out of the relations. One whose row of <@m>\alpha</@m> is zero is weakly exogenous: it does not respond to a
    deviation, so its own shocks drive a common trend.
  </@fcvar.model>
</#macro>

<#macro findings analysis>
  <#local untested = analysis.cells?filter(cell -> cell.v.rank??)>
  <p><#if untested?size lt analysis.cells?size>The likelihood-ratio tests are in <@refs analysis/>.</#if> <@restate analysis/>
    <#if untested?has_content>
      <#if samples gt 1>In ${listed(distinct(untested, "sample"))} the<#else>The</#if> rank tests find
      ${distinct(untested?map(cell -> {"lack": (cell.v.rank == 0)?then("no relation", "no common trend")}), "lack")?join(" or ")},
      so there is nothing to test.
    </#if>
    <#local reversed = analysis.cells?filter(cell -> cell.reversed["lr.p"]!false)>
    <#if reversed?has_content>The asymptotic test, which rejects too often,
    would reject in ${counted(reversed?size, "further case")}.</#if>
  </p>
</#macro>

<#-- What the tests of one hypothesis say of a series. A failure to reject is not evidence for the hypothesis. -->
<#function outcome cells>
  <#return tally(cells?filter(cell -> significant(cell, "lr.p")), cells, "can be rejected", "cannot be rejected")>
</#function>

<#macro summary analysis>
  <#list grouped(analysis.cells, "entry") as own>
    <#list {"exclusion": "Exclusion from the relations", "weak-exogeneity": "Weak exogeneity"} as spec, hypothesis>
      <#local cells = own?filter(cell -> cell.spec == spec) first = true>
      <#if cells?has_content>
        ${hypothesis}<#if fcvar.which(own, analysis) != ""> in the model${fcvar.which(own, analysis)}</#if><#t>
        <@alike cells outcome; names, clause>${first?then("", "; it")} ${clause} for ${names}<#local first = false></@alike>.<#lt>
      </#if>
    </#list>
    <#local silent = grouped(own?filter(cell -> cell.spec == "weak-exogeneity"), "sample")
      ?filter(cells -> !cells?filter(cell -> significant(cell, "lr.p"))?has_content)>
    <#if silent?has_content>
      Where there is a relation, some series must adjust to it. That none is shown to<#if samples gt 1> in
      ${listed(silent?map(cells -> cells[0].sample))}</#if>
      means that the data cannot say which, or that the rank is too high.
    </#if>
  </#list>
</#macro>
