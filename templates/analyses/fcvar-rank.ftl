<#import "/fcvar-model.ftl" as fcvar>
<#import "/conflicts.ftl" as conflicts>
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
    <#if any(analysis.cells, "p.calibrated")>
      Those limits can be far from the truth in a real sample, so the rank is chosen by a wild bootstrap, which also allows for
      heteroskedasticity. We adapt that of <@cite "cavaliere-2014"/> for the ordinary VAR<#if any(analysis.cells, "derived.keeps_range")>, but test
      the common trend of highs and lows as in <@ref "section-highs-and-lows"/></#if>.
    <#elseif any(analysis.cells, "bootstrap.p")>
      The wild bootstrap, as in <@cite "cavaliere-2014"/> for the ordinary VAR, also allows for heteroskedasticity.
    </#if>
  </@fcvar.model>
</#macro>

<#macro findings analysis>
  <p>
    The tests are in <@refs analysis/>. <@restate analysis/> <@conflicts.explain analysis/>
    <#local fits = having(analysis.cells, "loglik") full = agreeing(quoted(analysis), "shown.rank", "dimension")>
    <@fcvar.conflict matching(agreeing(fits, "settings.rank", "dimension"), full, "sample", "entry")/>
    <#list grouped(having(having(analysis.cells, "rank"), "rank.calibrated"), "entry") as choices>
      <#local moved = where(differing(choices, "rank", "rank.calibrated"), "options.bootstrap", 0)>
      <#if moved?has_content>
        The asymptotic test${ofEntry(choices, analysis)} ${tally(moved, choices, "would choose another rank", "")}.
      </#if>
    </#list>
    <#if leftOut?seq_contains("fcvar")>With no relation to estimate, we take the model no further.</#if>
    <#local rivalled = above(fits, "other-maxima", 0)>
    <#if rivalled?has_content>
      <@pause analysis.entries, [""]/>
      In ${share(rivalled?size, fits?size, "fit")} the likelihood has more than one local maximum (<@refs analysis "maxima"/>).
    </#if>
  </p>
</#macro>

<#function quoted analysis><#return having(analysis.cells, "shown.rank")></#function>

<#macro summary analysis>
  <#list grouped(quoted(analysis), "entry") as cells>
    <#local ranks = commonest(cells?sort_by(["shown", "rank"]), "shown.rank")>
    The rank test of the ${firstPage?then("fractionally cointegrated VAR (FCVAR)", "FCVAR")}${fcvar.which(cells, analysis)}
    <#-- Whether there is cointegration is for the answer to say, if there is one. -->
    <#if conflicts.answeredAs(cells, "cointegrated")?has_content>
      chooses ${listed(ranks?map(rank -> tally(where(cells, "shown.rank", rank), cells, "rank " + rank, "")))}.
      <#if ranks?seq_contains(cells[0].dimension)>Full rank would mean that the series have no common trend.</#if>
    <#else>finds ${listed(ranks?map(rank -> found(cells, rank)))}.</#if>
  </#list>
</#macro>

<#function found cells rank>
  <#local what = rank?switch(0, "no cointegration", cells[0].dimension, "full rank (no common trend)",
    counted(rank, "cointegrating relation"))>
  <#return tally(where(cells, "shown.rank", rank), cells, what, "")>
</#function>
