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
    would reject in ${counted(reversed?size, rejecting(having(analysis.cells, "shown.lr.p"), "lr.p")?has_content?then("further case", "case"))}.</#if>
    <@againstIntervals analysis/>
  </p>
</#macro>

<#-- Whether the test of one coefficient and the interval from a printed fit of the same model disagree about zero. -->
<#function differsFromInterval test>
  <#local fits = where(having(having((analyses.fcvar.cells)![], "options.show"), "rank"), "rank", 1)>
  <#local name = (test.spec == "exclusion")?then("beta.", "alpha.") + (test.system?seq_index_of(test.series) + 1)?c + ".1">
  <#list matching(fits, [test], "sample", "system")?filter(fit -> isSameModel(fit.options, test.options)) as fit>
    <#local error = fit.shown[name + (fit.options["standard-errors"] == "hessian")?then(".se", ".joint-se")]!0>
    <#if error gt 0><#return (fit.v[name]?abs gt 1.96 * error) != significant(test, "lr.p")></#if>
  </#list>
  <#return false>
</#function>

<#function isSameModel fit test>
  <#if fit.beta?has_content || fit.restrictions?has_content><#return false></#if>
  <#list ["rank", "lags", "deterministic", "initial-values", "orders", "d", "b"] as key>
    <#if (fit[key]!"")?string != (test[key]!"")?string><#return false></#if>
  </#list>
  <#return true>
</#function>

<#macro againstIntervals analysis>
  <#local tests = having(analysis.cells, "shown.lr.p")>
  <#list grouped(tests?filter(differsFromInterval), "spec")>
    The test and the 95% interval from the standard error disagree about zero for
    <#items as cells>the <@m>${(cells[0].spec == "exclusion")?then("\\beta", "\\alpha")}</@m> of
      ${listed(distinct(cells, "label"))}<#if distinct(tests, "sample")?size gt 1> in ${listed(distinct(cells, "sample"))}</#if><#sep>, and for </#items>.
    Trust the test, which fits the model again without the coefficient: the interval takes the likelihood to be symmetric around the estimate.
  </#list>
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
    <#local exogeneity = except(exogeneity, matching(exogeneity, where(analysis.undecided, "spec", "weak-exogeneity"), "sample", "entry"))>
    <#local silent = partition(rejecting(exogeneity, "lr.p"), exogeneity, "sample").none>
    <#if silent?has_content>
      Where there is a relation, some series must adjust to it. That none is shown to<#if samples gt 1> in
      ${listed(valuesOf(firsts(silent), "sample"))}</#if>
      means that the data cannot say which, or that the rank is too high.
    </#if>
  </#list>
</#macro>
