<#import "/fcvar-model.ftl" as fcvar>
<#assign heading = "The residuals of the FCVAR" references = fcvar.references>

<#macro method analysis>
  <p>
    Has the model left any serial correlation? With <@m>C_j</@m> the autocovariance matrix of the residuals at lag
    <@m>j</@m>, the portmanteau statistic of <@cite "hosking-1980"/> is
  </p>
  <@equation>Q = T(T + 2) \sum_{j=1}^{h} \frac{\mathrm{tr} \left( C_j' C_0^{-1} C_j C_0^{-1} \right)}{T - j}.</@equation>
  <p>
    Against <@m>\chi^2</@m> it rejects too often when the variance changes over time.
    The robust statistic scales the same autocovariances by
    their own sample variance, and stays valid then.
  </p>
</#macro>

<#macro findings analysis>
  <p>
    The tests are in <@refs analysis/>.
    <#list grouped(having(lacking(analysis.cells, "series"), "q"), "entry") as cells>
      <#local robust = having(cells, "robust")>
      For all equations${(cells[0].entry == "")?then("", " of" + fcvar.named(cells[0].entry))} at once, <@m>Q</@m>
      ${rejects(cells, "white noise", "q.p")}<#if robust?has_content>,
      and the robust test ${rejects(robust, "it", "robust.p")}</#if>.
    </#list>
    <#local single = having(having(analysis.cells, "series"), "robust")>
    <#if single?has_content>
      Taken one at a time, the robust test finds serial correlation in
      ${share(rejecting(single, "robust.p")?size, single?size, "equation")}.
    </#if>
  </p>
</#macro>
