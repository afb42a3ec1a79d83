<#import "/fcvar-model.ftl" as fcvar>
<#assign heading = "The fractionally cointegrated VAR" references = fcvar.references>

<#macro method analysis>
  <@fcvar.model analysis>
    It is estimated by maximum likelihood (<@cite "johansen-nielsen-2012" true/>), with a global search over <@m>d</@m> and
    <@m>b</@m>. A model is stable when its roots, apart from the imposed unit roots, lie outside the region
    <@m>\{1 - (1 - z)^b : |z| \le 1\}</@m>, which is the unit disc only for <@m>b = 1</@m> (<@cite "johansen-2008" true/>).
  </@fcvar.model>
</#macro>

<#macro findings analysis>
  <#local shown = analysis.entries?filter(entry -> entry.exhibits?has_content)>
  <#list shown as entry>
    <#if analyses.fcvar.entries?filter(other -> other.exhibits?has_content)?size gt 1><h3>The
    model${entry.cells?has_content?then(fcvar.which(entry.cells, analysis), fcvar.named(entry.name))}</h3></#if>
    <#local fits = entry.cells?filter(cell -> cell.spec == "")>
    <#if fits?has_content><@estimates entry fits/></#if>
    <#list entry.exhibits as id><@exhibit id/></#list>
  </#list>
</#macro>

<#-- Whether the config leaves nothing of d and b to estimate. -->
<#function fixed fits>
  <#return !fits?filter(cell -> !(cell.options.d?? && (cell.options.b?? || cell.options.orders == "equal")))?has_content>
</#function>

<#function tied fits><#return !fits?filter(cell -> cell.options.orders != "equal")?has_content></#function>

<#-- At full rank every combination has memory d - b, and none is a cointegrating relation. -->
<#function hasRelation cell><#return cell.v["d-b"]?? && cell.v.rank lt cell.options.series?size></#function>
<#function relations fits>
  <#return fits?filter(cell -> cell.v.rank gt 1)?has_content?then("relations", "relation")>
</#function>

<#-- Whether a model with lags peaks on the bound b = d. -->
<#function isCornered cell>
  <#return cell.v.lags gt 0 && cell.v["d-b"] == 0 && cell.options.orders == "b-at-most-d" && !fixed([cell])>
</#function>

<#macro estimates entry fits>
  <p>
    <#if fixed(fits)>
      This model fixes <@m>d</@m> and <@m>b</@m><#if !fits?filter(cell -> cell.v.d != 1 || cell.v.b != 1)?has_content> at 1,
      and so is the ordinary VECM</#if>.
    <#else>
      <#if made(entry.id)>In <@ref entry.id/>, <#else>The memory </#if><@m>d</@m> ${span(fits, "d")}.
      <#local related = fits?filter(hasRelation)>
      <#if tied(fits)>
        The model sets <@m>b = d</@m>, so any relation has short memory by assumption.
      <#elseif related?has_content>
        The gap <@m>b</@m> ${span(related, "b")}, so the memory <@m>d - b</@m> of the ${relations(related)}
        ${span(related, "d-b")}.
      </#if>
      <#if !(opened.fcvar!false)><@fcvar.unlike related/></#if>
      <#local full = fits?filter(cell -> cell.v["d-b"]?? && !hasRelation(cell))>
      <#if full?has_content>
        The rank ${tally(full, fits, "is full", "")}, so the model has no common trend, and the memory <@m>d - b</@m> that it gives
        the series themselves ${span(full, "d-b")}. <@fcvar.conflict full/>
      </#if>
      <#local cornered = related?filter(isCornered)>
      <#if cornered?has_content>
        The relation ${tally(cornered, fits, "has no memory left", "")}. The lags may then have taken
        over part of the memory, and a model that fixes <@m>d</@m> is a steadier guide.
      </#if>
    </#if>
    <#if fits?size == 1 && hasRelation(fits[0])>
      The long-run ${relations(fits)} ${(fits[0].v.rank == 1)?then("is", "are")}
      <#list 1..fits[0].v.rank as j><@m>z_{<#if fits[0].v.rank gt 1>${j}</#if>t}</@m> =
      ${fits[0].words["relation." + j?c]}<#sep>${joint(j?index, fits[0].v.rank)}</#list>.
    </#if>
    <#if entry.options.rank?is_string>The rank that the tests choose ${span(fits, "rank", 0)}.</#if>
    <#if entry.options.lags?is_string>The number of lags chosen ${span(fits, "lags", 0)}.</#if>
    <#if made(entry.id + "-equations")><@ref entry.id + "-equations"/> has the coefficients of each equation.</#if>
    <#if fits?size gt 4><@pause [entry], ["", "equations"]/></#if>
    <@fcvar.tests fits/>
    The model ${tally(fits?filter(cell -> cell.v.stable == 1), fits, "is stable", "is not stable")}<#rt>
    <#lt><#if made(entry.id + "-diagnostics")> (<@ref entry.id + "-diagnostics"/>)</#if>.
    <#local residuals = entry.cells?filter(cell -> cell.v["q-squares.p"]??)>
    <#if residuals?has_content && made(entry.id + "-diagnostics")>
      <#local squares = residuals?filter(cell -> significant(cell, "q-squares.p"))?size>
      <#local levels = residuals?filter(cell -> significant(cell, "q.p"))?size
        noun = (fits?size == 1)?then("equation", "fitted equation")>
      The test of <@cite "ljung-box-1978"/> finds
      <#if levels + squares == 0>no autocorrelation in the residuals or in their squares.
      <#else>autocorrelation in the residuals of ${share(levels, residuals?size, noun)}, and in their squares in
      ${share(squares, residuals?size, noun)}.</#if>
      <#if (squares > 0) && entry.options["standard-errors"] == "hessian">Such heteroskedasticity makes these standard errors too
      small.
      <#elseif (squares > 0)>The standard errors allow for such heteroskedasticity.</#if>
    </#if>
    <#if fits?size gt 4><@pause [entry], ["diagnostics"]/></#if>
    <#if made(entry.id + "-trends")><@trends entry fits?filter(cell -> cell.v["alpha-perp.1.1"]??)/></#if>
    <#if made(entry.id + "-relations")><@ref entry.id + "-relations"/> plots the ${relations(fits)} over time.</#if>
    <#if made(entry.id + "-maxima")>The likelihood has other local maxima (<@ref entry.id + "-maxima"/>).</#if>
    <#if made(entry.id + "-likelihood")><@ref entry.id + "-likelihood"/> shows how sharply the data determine the orders.</#if>
    <#if made(entry.id + "-roots")><@ref entry.id + "-roots"/> draws the roots against the region that they must avoid.</#if>
    <#if made(entry.id + "-forecasts")>The forecasts in <@ref entry.id + "-forecasts"/> solve the model forwards with no further
    errors.</#if>
  </p>
</#macro>

<#-- The series with the largest weight in a single trend. -->
<#function leader cell>
  <#local weights = (1..cell.options.series?size)?map(i -> cell.v["alpha-perp." + i?c + ".1"])>
  <#return cell.labels[cell.options.series[weights?seq_index_of(weights?max)]]>
</#function>

<#macro trends entry fits>
  <#local single = fits?filter(cell -> !cell.v["alpha-perp.1.2"]??)>
  <@ref entry.id + "-trends"/> gives each series’ weight in the common ${(single?size == fits?size)?then("trend", "trends")}
  (<@cite "gonzalo-granger-1995" true/>)<#if single?has_content> and its information share (<@cite "hasbrouck-1995" true/>)</#if>.
  <#if single?has_content>
    <#local first = leader(single[0])>
    By the point estimates, <em>${first}</em>
    ${tally(single?filter(cell -> leader(cell) == first), single, "has the largest weight", "")}.
  </#if>
</#macro>

<#function quoted analysis>
  <#return analysis.cells?filter(cell -> cell.v["d-b"]?? && cell.options.show?has_content)>
</#function>

<#-- Whether the study asks about cointegration of a fit's series in its sample, and does not answer yes. -->
<#function isUnproven cell>
  <#return questions?filter(group -> group.question == "cointegrated" && group.answers
    ?filter(each -> each.dataset == cell.dataset && each.period == cell.period && each.answer != "yes"
      && each.system?sort?join("|") == cell.options.series?sort?join("|"))?has_content)?has_content>
</#function>

<#macro summary analysis>
  <#local shown = quoted(analysis)>
  <#local moved = shown?filter(cell -> supplement?seq_contains("fcvar " + cell.entry))>
  <#list grouped(shown?filter(cell -> !supplement?seq_contains("fcvar " + cell.entry)) + moved, "entry")[0..*3] as fits>
    <#local name = fcvar.which(fits, analysis) tested = fits?filter(cell -> cell.shown["lr.p"]??)
      related = fits?filter(hasRelation)>
    <#if fixed(fits)>
      <#if tested?has_content>
        <#local vecm = !fits?filter(cell -> cell.v.d != 1 || cell.v.b != 1)?has_content>
        <#local ordinary = "the ordinary VECM" + (name == "")?then("", " (model" + name + ")")>
        <li>A likelihood-ratio test
        ${rejects(tested, vecm?then(ordinary, "the FCVAR" + name + " with fixed orders"), "lr.p")}.</li>
      </#if>
    <#elseif related?has_content>
      <li>
        In the ${firstPage?then("fractionally cointegrated VAR (FCVAR)", "FCVAR")}<#if grouped(shown, "entry")?size gt 1>${name}</#if>,
        the memory is
        ${extent(related, "d")}<#if !related?filter(cell -> !cell.options.d??)?has_content> by assumption</#if> for the
        series<#if tied(fits)>; that of the
        ${relations(related)} is zero by assumption<#else> and ${extent(related, "d-b")} for their ${relations(related)}</#if>.
        <#if related?size == 1 && !isUnproven(related[0])>
          <#if related[0].v.rank == 1>That relation is ${related[0].words["relation.1"]}.<#else>It has ${spelt(related[0].v.rank)}
          relations.</#if>
        </#if>
        <@fcvar.unlike related/>
        <#if related?filter(isUnproven)?has_content>The model takes a relation for granted<#if related?size gt 1> even
        where<#else>, though</#if> the answer on cointegration does not establish one.</#if>
        <#if related?filter(isCornered)?has_content>A memory of zero lies on the bound <@m>b = d</@m>,
        and is not to be relied on.</#if>
        <#if tested?has_content>A likelihood-ratio test
        ${rejects(tested, fcvar.hypothesis(tested, "its restrictions"), "lr.p")}.</#if>
      </li>
    </#if>
  </#list>
</#macro>
