<#--
  Why an analysis seems to differ from an answer. The answers settle their questions, so a section concludes nothing of its
  own on them: it says once, beside its results, why they leave the answer standing.
-->
<#import "/answers.ftl" as answers>

<#assign ofSeries = ["long-memory", "stationary", "mean-reverting"] told = {}>

<#function answersTo question><#return valuesOf(where(questions, "question", question), "answers")></#function>

<#-- The cells whose series or system has one of some answers to a question, in their sample. -->
<#function answeredAs cells question verdicts=["yes", "no", "unclear"]>
  <#return matching(cells, where(answersTo(question), "answer", verdicts), "dataset", "period",
    (question == "cointegrated")?then("system", "series"))>
</#function>

<#-- The cells whose series has an interval behind its answers. -->
<#function asked cells><#return matching(cells, having(answersTo(ofSeries), "estimates"), "dataset", "period", "series")></#function>

<#function keyOf each series=each.series><#return [each.dataset, each.period, series]?join("|")></#function>

<#-- Whether the values from one to another miss the interval for the memory of a series, which any question about it gives. -->
<#function misses key from to>
  <#if !bySeries??>
    <#local estimated = having(answersTo(ofSeries), "estimates")>
    <#local members = having(having((analyses.persistence.cells)![], "v.lower"), "v.upper")>
    <#assign bySeries = gathered(estimated?map(each -> each.estimates[0]) + members?map(cell -> cell.v),
      (estimated + members)?map(each -> keyOf(each)))>
  </#if>
  <#return bySeries[key]?? && (to lt bySeries[key][0].lower || from gt bySeries[key][0].upper)>
</#function>

<#-- " for a and b" or " in three cases", or nothing if those are all the cases. -->
<#function among some cells>
  <#local own = firsts(grouped(some, "sample", "series")) all = grouped(cells, "sample", "series")?size>
  <#if own?size == all><#return ""></#if>
  <#if samples == 1 && own?size lte 4><#return " for " + listed(valuesOf(own, "label"))></#if>
  <#return " in " + counted(own?size, "case")>
</#function>

<#-- The reasons for one analysis, unless they have been given. -->
<#macro explain analysis>
  <#if told[analysis.name]?? || !questions?has_content><#return></#if>
  <#assign told += {analysis.name: true}>
  <#local cells = analyses[analysis.name].cells>
  <#switch analysis.name>
    <#on "adf", "df-gls", "phillips-perron", "zivot-andrews", "lee-strazicich">
      <@unitRoot having(whereNot(cells, "spec", "difference"), "shown.p")/>
    <#on "kpss"><@stationarity having(cells, "shown.p")/>
    <#on "elw", "two-step-elw", "local-whittle", "gph"><@estimator analysis.name, asked(having(cells, "shown.lower"))/>
    <#on "engle-granger", "phillips-ouliaris"><@relations analysis.name/> <@withoutUnitRoots analysis.name, cells/>
    <#default><@relations analysis.name/>
  </#switch>
</#macro>

<#-- The same as a paragraph, if there is anything to say. -->
<#macro paragraph analysis>
  <#local text><@explain analysis/></#local>
  <#if text?markup_string?trim != ""><p>${text}</p></#if>
</#macro>

<#macro unitRoot cells>
  <#local hits = rejecting(cells) kept = except(cells, hits)>
  <#local open = answeredAs(hits, "mean-reverting", ["no", "unclear"])>
  <#local unsteady = except(answeredAs(hits, "stationary", ["no", "unclear"]), open)>
  <#local fading = answeredAs(kept, "mean-reverting", "yes") + answeredAs(kept, "stationary", "yes")>
  <#if unsteady?has_content>
    The rejection${among(unsteady, cells)} does not go against the answer on stationarity, since the test also rejects for a memory
    between 1/2 and 1.
  </#if>
  <#if open?has_content>
    Despite the rejection${among(open, cells)}, the answers allow a unit root, because they admit accounts, such as a random walk beneath noise,
    under which this test rejects too often.
  </#if>
  <#if fading?has_content>
    The failure to reject${among(fading, cells)} does not go against the answer that shocks fade, since the test has little power
    against long memory, a trend or shifts in level.
  </#if>
</#macro>

<#macro stationarity cells>
  <#local hits = rejecting(cells) kept = joined(partition(hits, cells, "sample", "series").none)>
  <#local steady = answeredAs(hits, "stationary", ["yes", "unclear"]) missed = answeredAs(kept, "stationary", "no")>
  <#local missed += answeredAs(kept, "long-memory", "yes")>
  <#if steady?has_content>
    The rejection${among(steady, cells)} does not
    ${answeredAs(hits, "stationary", "yes")?has_content?then("go against the answer on stationarity", "settle the answer on stationarity")}: the test also
    rejects for a series that is stationary with long memory or a slow decay, or around a trend or shifts that the test ignores.
  </#if>
  <#if missed?has_content>
    The failure to reject${among(missed, cells)} does not go against the answers, since a test that tolerates a slow autoregression
    has little power against long memory.
  </#if>
</#macro>

<#-- The yes and the no that an analysis would give in place of the answers, each with its group. -->
<#function dissent name>
  <#return joined(questions?map(group -> where(group.dissent, "analysis", name)?map(theirs -> theirs + {"group": group})))>
</#function>

<#function keepsMoreRows cases><#return every(cases, "estimates") && every(firsts(cases?map(each -> each.estimates)), "set_aside")></#function>

<#-- An estimator of d against the interval behind the answers. -->
<#macro estimator name cells>
  <#if !cells?has_content><#return></#if>
  <#local apart = cells?filter(cell -> misses(keyOf(cell), cell.shown.lower, cell.shown.upper)) views = dissent(name)>
  <#if apart?has_content>
    An interval here misses the one behind the answers${among(apart, cells)}<#t>
  <#else>
    <#if cells?size == 1>The interval overlaps<#else>Every interval overlaps</#if> the one behind the answers<#t>
  </#if>
  <#if views?has_content>
    <#local theirs = views[0] group = views[0].group>
    <#lt>, ${apart?has_content?then("and", "but")} taken alone this estimator would find that
    ${group.words["of-named." + theirs.answer]}<#if !group.single> for
    ${(theirs.some.few || cells?size gte theirs.some.total && samples lte longest_table)?then(answers.whichOf(theirs.some), counted(theirs.some.count, "case"))}</#if>.
  <#else>.</#if>
  <#local decided = answeredAs(cells, "stationary", ["yes", "no"])>
  <#if !(apart + views)?has_content && decided?has_content && above(below(decided, "shown.lower", 0.5), "shown.upper", 0.5)?size == cells?size>
    Taken alone this estimator would leave stationarity open, since ${(cells?size == 1)?then("its interval holds", "its intervals hold")} 1/2.
  </#if>
  <#if !(apart + views)?has_content><#return></#if>
  <#if views?has_content && keepsMoreRows(views[0].some.answers)>It keeps the rows that the answers set aside.
  <#elseif told.estimator??>The reason is the same as in <@ref "section-" + told.estimator/>.
  <#else>
    <#if sections?seq_contains(name)><#assign told += {"estimator": name}></#if>
    It reads the lowest frequencies as memory, whereas the answers also weigh a slow decay, trends, shifts, slow cycles and noise.
  </#if>
</#macro>

<#-- A test of cointegration against the answer. -->
<#macro relations name>
  <#list dissent(name) as theirs>
    <#local group = theirs.group cases = theirs.some.answers place = group.single?then("", " for " + answers.whichOf(theirs.some))>
    <#if group.question != "cointegrated"><#continue></#if>
    <#local place = (group.label != "" && group.among_others)?then(" between " + group.label, "") + place>
    <#if theirs.answer == "yes">This test finds a relation${place} where the answer does not, <@stricter name cases/>.
    <#else>This test misses the relation${place} that the answer finds<@blunter name cases/>.
    </#if>
  </#list>
</#macro>

<#-- A test on residuals that agrees with the answer is no support for it if the series have no unit root to begin with. -->
<#macro withoutUnitRoots name cells>
  <#local fading = where(answersTo("mean-reverting"), "answer", "yes")>
  <#local p = (name == "phillips-ouliaris")?then("zt.p", "p")>
  <#local hollow = rejecting(having(cells, "shown." + p), p)?filter(cell ->
    where(matching(fading, [cell], "dataset", "period"), "series", cell.system)?has_content)>
  <#if hollow?has_content && !dissent(name)?has_content>
    The rejection is weak evidence<#if hollow?size lt cells?size> in ${share(hollow?size, cells?size, "case")}</#if>, since the test assumes unit roots,
    and can reject without a relation when shocks to a series fade.
  </#if>
</#macro>

<#-- Why a test does not find the relation. -->
<#macro blunter name cases>
  <#local gaps = valuesOf(cases, "estimates")>
  <#local short = name != "fcvar-rank" || !whereNot(analyses[name].entries, "options.orders", "equal")?has_content>
  <#local tests = matching(where(having(analyses[name].cells, "settings.rank"), "settings.rank", 0), cases, "dataset", "period", "system")>
  <#if keepsMoreRows(cases)>, since it keeps the rows that the answer sets aside<#t>
  <#elseif cases?size == 1 && tests?size == 1 && below(having(tests, "shown.p"), "shown.p", 2 * significance_level)?has_content>
    , but only just (<@m>p</@m> = ${num(tests[0].shown.p)})<#t>
  <#elseif short && least(gaps, "combination_d") gt 0.25>
    <#lt>: it looks for one with short memory, whereas the steadiest combination keeps a memory of ${extent(gaps, "combination_d")}<#rt>
  <#else>, but a test that does not reject rules nothing out</#if><#t>
</#macro>

<#-- Why the answers do not follow a test that finds a relation. -->
<#macro stricter name cases>
  <#local gaps = valuesOf(cases, "estimates")>
  <#if keepsMoreRows(cases)>but from data that include the rows which the answer sets aside<#t>
  <#elseif cases?size != 1 || gaps?size != 1>but only on the strength of a model that the answer does not assume<#t>
  <#elseif cases[0].reason == "short-memory" || cases[0].reason == "persistence-in-doubt">
    but it takes the series to be persistent, and rejects for stationary series too<#t>
  <#elseif gaps[0].bent>but it takes the trends to be straight, and here one bends<#t>
  <#elseif cases[0].reason == "methods-disagree">but the combination may only be the least persistent series in disguise<#t>
  <#elseif gaps[0].tested_d lt 1 && name != "fcvar-rank">
    but it assumes unit roots, and with a memory of ${num(gaps[0].tested_d, 2)} unrelated series keep closer together<#t>
  <#else>but one test of several may reject by chance, and those that the answer pools have <@m>p</@m> = ${num(gaps[0].p, 2)} together<#t>
  </#if>
</#macro>

<#-- The fits of an FCVAR whose memory misses the interval of some series alone, by more than a margin. -->
<#function astray fits margin>
  <#return fits?filter(fit -> fit.v.rank lt fit.dimension && !fit.derived.less_persistent?has_content && missedBy(fit, margin)?has_content)>
</#function>

<#-- The labels of those series. -->
<#function missedBy fit margin>
  <#return lookUp(fit.system?filter(series -> misses(keyOf(fit, series), fit.v.d - margin, fit.v.d + margin)), fit.labels)>
</#function>

<#-- "x has" or "x and y have", of the series that some fits miss. -->
<#function missedHave fits margin>
  <#local labels = distinct(joined(fits?map(fit -> missedBy(fit, margin))))>
  <#return listed(labels) + (labels?size == 1)?then(" has", " have")>
</#function>

<#-- Those that miss by so much that they describe other series than the answers do. -->
<#function farAstray fits><#return astray(lacking(fits, "options.d"), 0.25)></#function>

<#macro modelMemory fits>
  <#if farAstray(fits)?has_content>
    That is far from the memory that ${missedHave(farAstray(fits), 0.25)} alone<#if made("persistence") && sections?seq_contains("persistence")>
    (<@ref "persistence"/>)</#if><#if fits?size gt 1>, in ${share(farAstray(fits)?size, fits?size, "fit")}</#if>.
    The model’s lags can stand in for memory, so its <@m>d</@m> is a poor guide.
  <#elseif astray(fits, 0.02)?has_content && !told.model??>
    <#assign told += {"model": true}>
    That differs from the memory that ${missedHave(astray(fits, 0.02), 0.02)} alone, because the model imposes one memory and one
    form of the short run on all.
  </#if>
</#macro>
