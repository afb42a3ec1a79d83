<#import "/fcvar-model.ftl" as fcvar>
<#import "/conflicts.ftl" as conflicts>
<#assign heading = "The fractionally cointegrated VAR" references = fcvar.references>

<#macro method analysis>
  <@fcvar.model analysis>
    Estimation is by maximum likelihood (<@cite "johansen-nielsen-2012" true/>), with a global search over <@m>d</@m> and
    <@m>b</@m>. A model is stable when its roots, apart from the imposed unit roots, lie outside the region
    <@m>\{1 - (1 - z)^b : |z| \le 1\}</@m>, which is the unit disc only for <@m>b = 1</@m> (<@cite "johansen-2008" true/>).
  </@fcvar.model>
</#macro>

<#macro findings analysis>
  <#list having(analysis.entries, "exhibits") as entry>
    <#if having(analyses.fcvar.entries, "exhibits")?size gt 1><h3>The
    model${entry.cells?has_content?then(fcvar.which(entry.cells, analysis), fcvar.named(entry.name))}</h3></#if>
    <#local fits = lacking(entry.cells, "spec")>
    <#if fits?has_content><@estimates entry fits/></#if>
    <#list entry.exhibits as id><@exhibit id/></#list>
  </#list>
</#macro>

<#function tied fits><#return !whereNot(fits, "options.orders", "equal")?has_content></#function>
<#function relations fits><#return above(fits, "rank", 1)?has_content?then("relations", "relation")></#function>

<#macro estimates entry fits>
  <p>
    <#if every(fits, "derived.fixed")>
      This model fixes <@m>d</@m> and <@m>b</@m><#if every(fits, "derived.vecm")> at 1,
      and so is the ordinary VECM</#if>.
    <#else>
      <#if made(entry.id)>In <@ref entry.id/>, <#else>The memory </#if><@m>d</@m>
      <#if every(fits, "options.d")>is fixed at ${extent(fits, "d")}.<#else>${span(fits, "d")}. <@conflicts.modelMemory fits/></#if>
      <#local related = having(fits, "derived.related")>
      <#if tied(fits) && related?has_content>
        The model sets <@m>b = d</@m>, so any relation has short memory by assumption.
      <#elseif related?has_content>
        The gap <@m>b</@m> ${span(related, "b")}, so the memory <@m>d - b</@m> of the ${relations(related)}
        ${span(related, "d-b")}.
      </#if>
      <#if !(opened.fcvar!false)><@fcvar.unlike related/></#if>
      <#local full = except(having(fits, "d-b"), related)>
      <#if full?has_content>
        The rank ${tally(full, fits, "is full", "")}, so the model has no common trend, and the memory <@m>d - b</@m> that it gives
        the series themselves ${span(full, "d-b")}. <@fcvar.conflict full/>
      </#if>
      <#local cornered = having(related, "derived.cornered")>
      <#if cornered?has_content>
        The relation ${tally(cornered, fits, "has no memory left", "")}. The lags may then have taken
        over part of the memory.
      </#if>
    </#if>
    <#if fits?size == 1 && fits[0].derived.related>
      The long-run ${relations(fits)} ${(fits[0].v.rank == 1)?then("is", "are")}
      <#list 1..fits[0].v.rank as j><@m>z_{<#if fits[0].v.rank gt 1>${j}</#if>t}</@m> =
      ${fits[0].words["relation." + j?c]}<#sep>${joint(j?index, fits[0].v.rank)}</#list>.
      <#if made(entry.id + "-equations") && any(fits, "rho.1") && any(fits, "options.subtract-first-row")>
        The constant here is <@m>\rho - \beta' X_1</@m>, since the model subtracts the first row.
      </#if>
      <#if made("memory-gap") && unproven(fits)?has_content>
        The steadiest combination in <@ref "memory-gap"/> need not agree: it is found without a model, after any trend is removed.
        With no relation established, the weights of both may be far from any true ones.
      </#if>
    </#if>
    <@incomplete fits/>
    <#if entry.options.rank?is_string>
      <#local unsettled = having((analyses["fcvar-rank"].undecided)![], "rank.withheld")>
      <#if having(fits, "rank.withheld")?has_content || matching(fits, unsettled, "sample", "system")?has_content>
        The tests do not settle the rank<#if fits?size gt 1> everywhere</#if>. The model takes the first that their bootstrap does not reject, which
      <#else>The rank that the tests choose</#if> ${span(fits, "rank", 0)}.
    </#if>
    <#if conflicts.answeredAs(where(fits, "rank", 0), "cointegrated", "yes")?has_content>
      At rank 0 the model leaves out the relation that the answer finds, and describes only each series’ own memory and the short run.
    </#if>
    <#if entry.options.lags?is_string>The number of lags chosen ${span(fits, "lags", 0)}.</#if>
    <#if made(entry.id + "-equations")><@ref entry.id + "-equations"/> has the coefficients of each equation.</#if>
    <#if fits?size gt 4><@pause [entry], ["", "equations"]/></#if>
    <@fcvar.tests fits/>
    The model ${tally(where(fits, "stable", 1), fits, "is stable", "is not stable")}<#rt>
    <#lt><#if made(entry.id + "-diagnostics")> (<@ref entry.id + "-diagnostics"/>)</#if>.
    <#local residuals = having(entry.cells, "q-squares.p")>
    <#if residuals?has_content && made(entry.id + "-diagnostics")>
      <#local levels = rejecting(residuals, "q.p")?size squares = rejecting(residuals, "q-squares.p")?size>
      <#local partly = having(where(analyses.fcvar.undecided, "entry", entry.name), "q-squares.p")?has_content>
      <#local noun = partly?then("such equation", (fits?size == 1)?then("equation", "fitted equation"))>
      ${partly?then("Where it gives a verdict, the", "The")} test of <@cite "ljung-box-1978"/> finds
      <#if levels + squares == 0>no autocorrelation in the residuals or in their squares.
      <#else>${(levels == 0)?then("no autocorrelated residuals", "autocorrelated residuals in " + share(levels, residuals?size, noun))},
      ${(levels == 0 || squares == 0)?then("but", "and")}
      ${(squares == 0)?then("no autocorrelated squares", "autocorrelated squares in " + share(squares, residuals?size, noun))}.</#if>
      <#if (squares > 0) && entry.options["standard-errors"] == "hessian">Such heteroskedasticity makes these standard errors too
      small.
      <#elseif (squares > 0)>The standard errors allow for such heteroskedasticity.</#if>
    </#if>
    <#if fits?size gt 4><@pause [entry], ["diagnostics"]/></#if>
    <#if made(entry.id + "-trends")><@trends entry, having(fits, "derived.leader")/></#if>
    <#if made(entry.id + "-relations")><@ref entry.id + "-relations"/> plots the ${relations(fits)} over time.</#if>
    <#if made(entry.id + "-components")>
      <@ref entry.id + "-components"/> splits each series into a permanent component, which moves with the common
      ${fits?filter(fit -> fit.dimension - fit.v.rank gt 1)?has_content?then("trends", "trend")} alone, and a transitory one. The more a series adjusts, the more
      of a deviation is transitory in it.
    </#if>
    <#if made(entry.id + "-maxima")>The likelihood has other local maxima (<@ref entry.id + "-maxima"/>).</#if>
    <#if made(entry.id + "-likelihood")><@ref entry.id + "-likelihood"/> shows how sharply the data determine the orders.</#if>
    <#if made(entry.id + "-roots")><@ref entry.id + "-roots"/> draws the roots against the region that they must avoid.</#if>
    <#if made(entry.id + "-forecasts")>The forecasts in <@ref entry.id + "-forecasts"/> solve the model forwards with no further
    errors.</#if>
  </p>
</#macro>

<#macro incomplete fits>
  <#local some = having(fits, "derived.misses_terms")>
  <#if some?has_content>
    <#local samples = distinct(some, "sample")>
    But<#if some?size lt fits?size> in ${(samples?size lte 2)?then(listed(samples), share(some?size, fits?size, "fit"))}</#if> the data need a
    drift or a level that the model lacks, so ${(some?size lt fits?size)?then("its estimates there", "these estimates")} are a poor guide.
  </#if>
</#macro>

<#macro trends entry fits>
  <#local single = lacking(fits, "alpha-perp.1.2")>
  <@ref entry.id + "-trends"/> gives each series’ weight in the common ${(single?size == fits?size)?then("trend", "trends")}
  (<@cite "gonzalo-granger-1995" true/>)<#if single?has_content> and its information share (<@cite "hasbrouck-1995" true/>)</#if>.
  <#if single?has_content>
    <#local first = single[0].derived.leader>
    By the point estimates, <em>${first}</em>
    ${tally(where(single, "derived.leader", first), single, "has the largest weight", "")}.
  </#if>
</#macro>

<#function quoted analysis><#return having(having(analysis.cells, "d-b"), "options.show")></#function>

<#-- The fits whose series the study asks about in their sample, and does not find cointegrated. -->
<#function unproven fits>
  <#local asked = valuesOf(where(questions, "question", "cointegrated"), "answers")>
  <#return matching(fits, whereNot(asked, "answer", "yes"), "dataset", "period", "system")>
</#function>

<#macro granted fits>
  <#if unproven(fits)?has_content>The model takes a relation for granted<#if fits?size gt 1> even
  where<#else>, though</#if> the answer on cointegration does not establish one.</#if>
</#macro>

<#macro summary analysis>
  <#local shown = quoted(analysis) moved = where(shown, "entry", valuesOf(having(analysis.entries, "supplementary"), "name"))>
  <#list grouped(except(shown, moved) + moved, "entry")[0..*3] as fits>
    <#local name = fcvar.which(fits, analysis) tested = having(fits, "shown.lr.p") related = having(fits, "derived.related")>
    <#local family = (firstPage && fits?is_first)?then("fractionally cointegrated VAR (FCVAR)", "FCVAR")>
    <#local subject = fcvar.withSeries((grouped(shown, "entry")?size gt 1)?then(name, ""), fits)>
    <#if every(fits, "derived.fixed")>
      <#if tested?has_content>
        <#local ordinary = "the ordinary VECM" + (name == "")?then("", " (model" + name + ")")>
        <li><@fcvar.verdictOn tested, every(fits, "derived.vecm")?then(ordinary, "the FCVAR" + name + " with fixed orders")/></li>
      </#if>
    <#elseif related?has_content && conflicts.farAstray(related)?size == related?size>
      <li>
        The ${family}${subject}
        gives the series a memory of ${extent(related, "d")}. That is far from what ${conflicts.missedHave(related, 0.25)} alone, so its
        estimates are a poor guide. <@granted related/>
      </li>
    <#elseif related?has_content && (every(related, "derived.loose") || every(related, "derived.misses_terms"))>
      <li>
        <#local model = family + subject>
        <#if every(related, "derived.on_bound")>The orders of the ${model} lie on a bound, which leaves its estimates without intervals.
        <#elseif every(related, "derived.loose")>The data determine the orders of the ${model} too loosely to give its estimates intervals.
        <#else>The ${model} lacks a drift or a level that the data need, so its estimates are a poor guide.
        </#if>
        <@fcvar.unlike related/> <@granted related/>
        <@fcvar.verdictOn tested, fcvar.hypothesis(tested, "the model’s restrictions")/>
        <#if firstPage><@leadership only(discovering(analysis), fits)/></#if>
      </li>
    <#elseif related?has_content>
      <li>
        In the ${family}${subject},
        the memory is
        ${extent(related, "d")}<#if every(related, "options.d")> by assumption</#if> for the
        series<#if tied(fits)>; that of the
        ${relations(related)} is zero by assumption<#else> and ${extent(related, "d-b")} for their ${relations(related)}</#if>.
        <#if related?size == 1 && !unproven(related)?has_content>
          <#if related[0].v.rank == 1>That relation is ${related[0].words["relation.1"]}.<#else>It has ${spelt(related[0].v.rank)}
          relations.</#if>
        </#if>
        <@fcvar.unlike related/>
        <@granted related/>
        <@incomplete related/>
        <#if any(related, "derived.cornered")>A memory of zero lies on the bound <@m>b = d</@m>,
        and is not to be relied on.</#if>
        <@fcvar.verdictOn tested, fcvar.hypothesis(tested, "the model’s restrictions")/>
        <#if firstPage><@leadership only(discovering(analysis), fits)/></#if>
      </li>
    </#if>
  </#list>
</#macro>

<#-- The fits with one common trend whose components are shown, which a study does to ask who drives that trend. -->
<#function discovering analysis>
  <#return where(lacking(having(analysis.cells, "derived.leader"), "alpha-perp.1.2"), "options.show", "components")>
</#function>

<#-- Whether the rank test of these fits' model, or else every rank test of their series, finds no relation. -->
<#function rankless fits>
  <#local tests = matching(having((analyses["fcvar-rank"].cells)![], "shown.rank"), fits, "sample", "system")>
  <#local own = where(tests, "entry", fits[0].entry)>
  <#return tests?has_content && !above(own?has_content?then(own, tests), "shown.rank", 0)?has_content>
</#function>

<#-- Who leads, by the weights and by any tests of weak exogeneity in the same model. Weights that the data leave open name no leader. -->
<#macro leadership fits>
  <#if !fits?has_content><#return></#if>
  <#if rankless(fits)>The rank test finds no relation, and without one no series can be said to lead.<#return></#if>
  <#local leader = commonest(fits, "derived.leader")[0] led = where(fits, "derived.leader", leader)>
  <#local tests = matching(where((analyses["fcvar-hypotheses"].cells)![], "spec", "weak-exogeneity"), fits, "sample", "system")>
  <#local tests = having(tests, "shown.lr.p") adjusting = rejecting(tests, "lr.p")>
  <#if every(fits, "derived.loose")>
    <#local passive = except(distinct(tests, "label"), distinct(adjusting, "label"))>
    <#if !adjusting?has_content>The data do not establish which series leads.
    <#elseif !passive?has_content>Every series adjusts to a deviation<#if fits?size gt 1> in some sample<#else>, so none leads alone</#if>.
    <#else>Adjustment to a deviation is significant in ${listed(distinct(adjusting, "label"))}, and not in ${listed(passive)}<#rt>
      <#lt><#if passive?size == 1>, which points to ${passive[0]} as the leader</#if>.
      <#if passive?size == 1 && passive[0] == leader><@rivals fits leader/></#if>
    </#if>
    <#return>
  </#if>
  By the point estimates, ${leader} ${tally(led, fits, "has the largest weight in the common trend", "")}<#rt>
  <#lt><#if fits?size == 1 && fits[0].derived.leader_weight lte 1> (${num(fits[0].derived.leader_weight, 2)}, where the weights sum to 1)</#if><#rt>
  <#lt><#if any(fits, "alpha-perp.1.1.joint-se.withheld")>, but the data allow no interval for it</#if>.
  <#if !tests?has_content>
  <#elseif !adjusting?has_content>But no series is shown to adjust at the 5% level, so the data do not establish that it leads.
  <#elseif where(adjusting, "label", leader)?has_content>But it also adjusts to a deviation, and so does not lead alone.
  <#else>Adjustment is significant in ${listed(distinct(adjusting, "label"))}, and not in ${leader}.
  </#if>
  <@rivals fits leader/>
</#macro>

<#-- The study's other models of the same series that have another leader, or no relation. -->
<#macro rivals fits leader>
  <#local models = matching(having(analyses.fcvar.cells, "derived.leader"), fits, "sample", "system")>
  <#local others = whereNot(whereNot(where(models, "rank", fits[0].v.rank), "entry", fits[0].entry), "derived.leader", leader)>
  <#local unrelated = where(matching(having((analyses["fcvar-rank"].cells)![], "shown.rank"), fits, "sample", "system"), "shown.rank", 0)>
  <#if !(others + unrelated)?has_content><#return></#if>
  Which series leads depends on the model.
  <#list grouped(others, "derived.leader") as own>
    The largest weight is that of ${own[0].derived.leader} in the ${(distinct(own, "entry")?size == 1)?then("model", "models")}
    ${listed(distinct(own, "entry")?map(nameOf))}<#if every(own, "rejects.lr.p")>, which a test rejects</#if>.
  </#list>
  <#if unrelated?has_content>The rank test finds no relation<#if samples gt 1> for ${listed(distinct(unrelated, "sample"))}</#if> in the
  ${(distinct(unrelated, "entry")?size == 1)?then("model", "models")} ${listed(distinct(unrelated, "entry")?map(nameOf))}.</#if>
</#macro>

<#function nameOf entry><#return (entry == "")?then("without a name", fcvar.named(entry)?trim)></#function>

<#macro conclusion analysis>
  <#list grouped(discovering(analysis), "entry")[0..*1] as fits>
    <#if needsSubject(fits)>The FCVAR is that of ${systemOf(fits[0])}.</#if>
    <@leadership fits/>
    <#if rankless(fits)><#continue></#if>
    <#if fcvar.hypothesis(fits, "") != "" && !any(fits, "options.against") && rejecting(having(fits, "shown.lr.p"), "lr.p")?has_content>
      <#-- Other models may just have been named. -->
      <#local several = distinct(analysis.cells + ((analyses["fcvar-rank"].cells)![]), "entry")?size gt 1>
      The model ${several?then(nameOf(fits[0].entry), "also")} rests on <@m>d</@m> = ${extent(fits, "d")}, and a test ${rejects(having(fits, "shown.lr.p"), "that value", "lr.p")}.
    </#if>
    <#list matching(having(having(analysis.cells, "shown.lr.p"), "derived.tests_unit_slope"), fits, "sample", "system") as fit>
      <#if fit?is_first && fit?is_last>
        <#local slopes = matching(having((analyses["narrow-band"].cells)![], "shown.beta.lower"), fits, "sample", "system")>
        The FCVAR ${rejects([fit], "a one-for-one relation", "lr.p")} between the two series<#if significant(fit, "lr.p")
          && atLeast(atMost(slopes, "shown.beta.lower", 1), "shown.beta.upper", 1)?has_content>, but the narrow-band interval allows one</#if>.
      </#if>
    </#list>
  </#list>
</#macro>
