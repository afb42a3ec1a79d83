<#import "/fcvar-model.ftl" as fcvar>
<#assign heading = "The number of lags in the FCVAR" references = fcvar.references>

<#macro method analysis>
  <@fcvar.model analysis>
    How many lags <@m>k</@m> does the model need? Each number is tried at full rank, so that the answer does not depend on the
    rank. Too few leave the residuals correlated, which the test of <@cite "hosking-1980"/> detects. Too many give the
    likelihood rival maxima at small <@m>b</@m>.
  </@fcvar.model>
</#macro>

<#macro findings analysis>
  <p>
    The evidence is in <@refs analysis/>. <@choices analysis/>
    <#local fits = having(analysis.cells, "robust.p")>
    <#if fits?has_content>
      The robust test finds correlated residuals in
      ${share(rejecting(fits, "robust.p")?size, fits?size, "fit")}.
    </#if>
  </p>
</#macro>

<#macro choices analysis>
  <#list grouped(lacking(analysis.cells, "spec"), "entry") as cells>
    <#local tested = having(cells, "shown.lags.lr")>
    The number of lags${fcvar.named(cells[0].entry)} is ${extent(cells, "lags.aic", 0)} by AIC${tested?has_content?then(",", " and")}
    ${extent(cells, "lags.bic", 0)} by BIC<#if tested?has_content> and
    ${extentOf(valuesOf(tested, "shown.lags.lr"), 0)} by likelihood-ratio tests</#if>.
  </#list>
</#macro>
