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
    <#local fits = analysis.cells?filter(cell -> cell.v.loglik??)>
    <#list quoted(analysis)?filter(cell -> cell.shown.rank == cell.options.series?size)>
      <#local full = []>
      <#items as choice>
        <#local full += fits?filter(fit -> fit.sample == choice.sample && fit.entry == choice.entry
          && fit.spec == "r=" + choice.shown.rank?c)>
      </#items>
      <@fcvar.conflict full/>
    </#list>
    <#list grouped(analysis.cells?filter(cell -> cell.v.rank?? && cell.v["rank.calibrated"]??), "entry") as choices>
      <#local moved = choices?filter(cell -> cell.v.rank != cell.v["rank.calibrated"] && cell.options.bootstrap == 0)>
      <#if moved?has_content>
        The asymptotic test${ofEntry(choices, analysis)} ${tally(moved, choices, "would choose another rank", "")}.
      </#if>
    </#list>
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
    <#local ranks = []>
    <#list 0..cells?map(cell -> cell.shown.rank)?max as rank>
      <#local hits = cells?filter(cell -> cell.shown.rank == rank)>
      <#local found = rank?switch(0, "no cointegration", cells[0].options.series?size, "full rank (no common trend)",
        counted(rank, "cointegrating relation"))>
      <#if hits?has_content><#local ranks += [{"count": -hits?size, "words": tally(hits, cells, found, "")}]></#if>
    </#list>
    The rank test of the ${firstPage?then("fractionally cointegrated VAR (FCVAR)", "FCVAR")}${fcvar.which(cells, analysis)}
    finds ${listed(ranks?sort_by("count")?map(each -> each.words))}.
  </#list>
</#macro>
