<#import "/fcvar-model.ftl" as fcvar>
<#assign heading = "Cointegration rank: likelihood-ratio test">
<#assign references = fcvar.references + {"mackinnon-nielsen-2014": {"authors": "MacKinnon and Nielsen", "year": "2014",
  "names": "MacKinnon, J. G. and M. Ø. Nielsen",
  "title": "Numerical distribution functions of fractional unit root and cointegration tests",
  "venue": "Journal of Applied Econometrics", "pages": "29, 161–171"}}>

<#macro method analysis>
  <@fcvar.model analysis>
    <@cite "johansen-nielsen-2012"/> test each rank against full rank by the likelihood ratio. For <@m>b &lt; 1/2</@m>
    it is asymptotically <@m>\chi^2</@m>. Above that its distribution depends on <@m>b</@m>, and is simulated in the
    manner of <@cite "mackinnon-nielsen-2014"/>.
    <#if analysis.cells?filter(cell -> cell.v["p.calibrated"]??)?has_content>
      Those limits can be far from the truth in a real sample, so the rank is chosen by a wild bootstrap, as in
      <@cite "boswijk-2016"/>, which also allows for heteroskedasticity.
    <#elseif analysis.cells?filter(cell -> cell.v["bootstrap.p"]??)?has_content>
      The wild bootstrap, as in <@cite "boswijk-2016"/>, also allows for heteroskedasticity.
    </#if>
  </@fcvar.model>
</#macro>

<#macro findings analysis>
  <p>
    The tests are in <@refs analysis/>. <@restate analysis/>
    <#local choices = analysis.cells?filter(cell -> cell.v.rank?? && cell.v["rank.calibrated"]??)>
    <#local moved = choices?filter(cell -> cell.v.rank != cell.v["rank.calibrated"] && cell.options.bootstrap == 0)>
    <#if moved?has_content>The asymptotic test ${tally(moved, choices, "would choose another rank", "")}.</#if>
    <#local fits = analysis.cells?filter(cell -> cell.v.loglik??)>
    <#local rivalled = fits?filter(cell -> cell.v["other-maxima"] gt 0)>
    <#if rivalled?has_content>
      <@pause analysis.entries, [""]/>
      In ${share(rivalled?size, fits?size, "fit")} the likelihood has more than one local maximum (<@refs analysis "maxima"/>).
    </#if>
  </p>
</#macro>

<#function quoted analysis><#return analysis.cells?filter(cell -> cell.shown.rank??)></#function>

<#macro summary analysis>
  <#list grouped(analysis.cells?filter(cell -> cell.shown.rank??), "entry") as cells>
    <#local usual = 0 most = 0>
    <#list 0..cells?map(cell -> cell.shown.rank)?max as rank>
      <#local count = cells?filter(cell -> cell.shown.rank == rank)?size>
      <#if (count > most)><#local usual = rank most = count></#if>
    </#list>
    <#local found = usual?switch(0, "no cointegration", cells[0].options.series?size, "full rank (no common trend)",
      counted(usual, "cointegrating relation"))>
    The rank test of the ${firstPage?then("fractionally cointegrated VAR (FCVAR)", "FCVAR")}<#if cells[0].entry != "">
    “${cells[0].entry}”</#if>
    ${tally(cells?filter(cell -> cell.shown.rank == usual), cells, "finds " + found, "")}.
  </#list>
</#macro>
