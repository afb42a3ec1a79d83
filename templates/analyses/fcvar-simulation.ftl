<#import "/fcvar-model.ftl" as fcvar>
<#assign heading = "Simulation of the fitted FCVAR">

<#macro method analysis>
  <@fcvar.model analysis>
    How well can a sample of this length reveal the model? Samples are drawn from the fitted model with normal errors, and the
    model is estimated on each by the same global search, with the same rank and lags.
  </@fcvar.model>
</#macro>

<#macro findings analysis>
  <p>
    The estimates are summarised in <@refs analysis/>.
    <#list grouped(where(analysis.cells, "spec", "d"), "entry") as cells>
      <#if (analysis.entries?size > 1)>In the model${fcvar.named(cells[0].entry)}, the<#else>The</#if> bias of <@m>d</@m>
      ${spanOf(valuesOf(cells, "derived.bias"), 3)},
      and its standard deviation ${span(cells, "sd", 3)}.
    </#list>
    <#local covered = having(analysis.cells, "coverage")>
    <#if covered?has_content>The coverage of the 95% intervals ${span(covered, "coverage")}.</#if>
    <#local failures = total(having(analysis.cells, "failures"), "failures")
      successes = total(having(analysis.cells, "replicates"), "replicates")>
    This rests on the simulated samples that gave an estimate: ${share(successes, successes + failures, "sample")}.
  </p>
</#macro>
