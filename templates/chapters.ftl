<#-- Which analyses make a chapter, and how a chapter opens. An analysis that is listed earlier has the first word. -->
<#import "/answers.ftl" as answers>
<#import "/conflicts.ftl" as conflicts>
<#assign all = [
  {"id": "data", "analyses": ["plot", "descriptive"]},
  {"id": "unit-roots", "heading": "Unit roots and breaks", "analyses": ["adf", "df-gls", "phillips-perron", "kpss",
    "zivot-andrews", "lee-strazicich", "bai-perron", "fractional-break", "break-dates"]},
  {"id": "memory", "heading": "Memory", "analyses": ["persistence", "group-memory", "memory-comparison", "arfima", "robinson", "elw", "two-step-elw",
    "local-whittle", "gph", "hou-perron", "hurst", "qu", "memory-change", "memory-break", "memory-rolling", "periodogram", "acf"]},
  {"id": "cycles", "heading": "Cycles", "analyses": ["robinson-choice", "robinson-cycle"]},
  {"id": "cointegration", "heading": "Cointegration", "analyses": ["memory-gap", "connectivity", "residual-test", "fcvar-rank",
    "cointegration-comparison", "johansen", "engle-granger", "phillips-ouliaris", "bayer-hanck", "gregory-hansen",
    "semiparametric-rank", "equality", "fcvar-lags"]},
  {"id": "model", "heading": "The model", "analyses": ["fcvar", "fcvar-comparison", "fcvar-hypotheses", "fmols", "ccr", "narrow-band",
    "fcvar-residuals", "fcvar-responses"]},
  {"id": "forecasts", "heading": "Forecasts", "analyses": ["robinson-forecast", "fcvar-out-of-sample"]},
  {"id": "robustness", "heading": "Robustness", "analyses": ["fcvar-robustness", "memory-robustness", "robinson-recursive"]},
  {"id": "simulation", "heading": "Simulation", "analyses": ["panel-simulation", "fcvar-simulation"]}]>

<#-- The analyses of a chapter that ran, in the config's order. Those that the answers rest on come first. -->
<#function members id>
  <#local own = only(analyses?keys, where(all, "id", id)[0].analyses) first = only(own, "persistence", "memory-gap")>
  <#return first + except(own, first)>
</#function>

<#-- What stands after the conclusion whatever the config says: our own procedures, and a model that has no relation to show. -->
<#function demoted>
  <#return questions?has_content?then(["persistence", "group-memory", "memory-gap"], [])
    + modelIsUnrelated()?then(["fcvar", "fcvar-hypotheses"], []) + modelEndsAtItsRank()?then(["fcvar-rank"], [])>
</#function>

<#-- The analyses that would get a section with nothing to say. -->
<#function speechless>
  <#if modelEndsAtItsRank()><#return ["fcvar-lags", "fcvar", "fcvar-hypotheses"]></#if>
  <#local tests = (analyses["fcvar-hypotheses"].cells)![]>
  <#return (analyses.fcvar?? && tests?has_content && every(tests, "v.rank"))?then(["fcvar-hypotheses"], [])>
</#function>

<#function modelIsUnrelated>
  <#local fits = having((analyses.fcvar.cells)![], "rank")>
  <#return fits?has_content && !above(fits, "rank", 0)?has_content && conflicts.answeredAs(fits, "cointegrated")?has_content>
</#function>

<#-- Whether the FCVAR was fitted only in search of a relation, and the rank test, which is printed, left it none. -->
<#function modelEndsAtItsRank>
  <#local steps = analyses?keys?filter(name -> name?starts_with("fcvar"))>
  <#return modelIsUnrelated() && steps?seq_contains("fcvar-rank") && !analyses.fcvar.failed
    && !except(steps, "fcvar-lags", "fcvar-rank", "fcvar", "fcvar-hypotheses")?has_content
    && !analyses.fcvar.entries?filter(isWantedForItself)?has_content>
</#function>
<#function isWantedForItself entry><#return entry.name != "" || !entry.options.rank?is_string || made(entry.id + "-forecasts")></#function>

<#function questionsOf chapter>
  <#return chapter.id?switch("cointegration", where(questions, "question", "cointegrated"),
    "memory", whereNot(questions, "question", "cointegrated"), [])>
</#function>

<#function isShown chapter>
  <#return questionsOf(chapter)?has_content || except(members(chapter.id), supplement + leftOut)?has_content
    || (chapter.id != "unit-roots" && speakers(chapter)?has_content)>
</#function>

<#-- The items of an analysis's summary, as markup. -->
<#function summaryOf name>
  <#if !analyses[name].cells?has_content || !prose[name].summary??><#return []></#if>
  <#local text><@prose[name].summary analyses[name]/></#local>
  <#return except(text?markup_string?split("</?li>", "r")?map(trimmed), "")?map(asMarkup)>
</#function>
<#function trimmed text><#return text?trim></#function>
<#function asMarkup text><#return text?no_esc></#function>

<#-- The analyses of a chapter that have a finding to give. -->
<#function speakers chapter><#return only(chapter.analyses, analyses?keys)?filter(hasFinding)></#function>
<#function hasFinding name><#return summaryOf(name)?has_content></#function>

<#-- The speakers of each chapter that has no answers. -->
<#function unansweredSpeakers><#return all?filter(isUnanswered)?map(speakers)></#function>
<#function isUnanswered chapter><#return !questionsOf(chapter)?has_content></#function>

<#-- The finding of an analysis, with its cautions. -->
<#macro finding name most=3>
  <#list summaryOf(name)[0..*most] as item>${item} </#list>
  <@cautions (prose[name].quoted??)?then(prose[name].quoted(analyses[name]), analyses[name].cells)/>
</#macro>

<#-- Where a reader finds a section, if the report has it. -->
<#macro see name><#if sections?seq_contains(name)>See <@ref "section-" + name/>.</#if></#macro>

<#macro opening chapter>
  <#local groups = questionsOf(chapter)>
  <#local text><@openingFindings chapter groups/></#local>
  ${text}
  <#local moved = except(only(only(only(sections, chapter.analyses), analyses?keys), supplement), "persistence", "group-memory", "memory-gap")>
  <#local further = except(moved, groups?has_content?then(only(speakers(chapter), "connectivity", "residual-test"), speakers(chapter)))>
  <#list further>
    <p><#if !except(further, "fcvar-lags")?has_content>The choice of lags is
    <#else>${(text?markup_string?trim == "")?then("The supporting results on this subject are", "Further evidence is")}</#if> in
    <#items as name><@ref "section-" + name/><#sep>${joint(name?index, further?size)}</#items>.</p>
  </#list>
</#macro>

<#macro openingFindings chapter groups>
  <#local voices = speakers(chapter)>
  <#if groups?has_content><@answers.chapter groups "answers-" + chapter.id/></#if>
  <#if chapter.id == "unit-roots"><@unitRoots/></#if>
  <#-- The model's own section follows at once, so what the first page has said of it is not said a third time. -->
  <#if (voices[0]!"") == "fcvar" && summarised?seq_contains("fcvar") && !supplement?seq_contains("fcvar")>
    <#local voices = voices[1..]>
  <#elseif !groups?has_content && voices?has_content && chapter.id != "unit-roots">
    <p><@finding voices[0], (voices[0] == "fcvar")?then(1, 3)/><#if supplement?seq_contains(voices[0])>
    <@see voices[0]/></#if></p>
    <#global opened += {voices[0]: !supplement?seq_contains(voices[0])}>
    <#local voices = voices[1..]>
  </#if>
  <#-- Beside the answers, an analysis of the same question is only pointed to. Its section says how it bears on them. -->
  <#local told = only(groups?has_content?then(only(voices, "connectivity", "residual-test"), voices), supplement)>
  <#list told><p><#items as name><@finding name/> <@see name/> </#items></p></#list>
</#macro>

<#function agreement cells>
  <#local hits = rejecting(cells)?size>
  <#if hits == cells?size><#return "a unit root is rejected" + (hits == 1)?then("", " by every test")></#if>
  <#local by = any(cells, "reversed.p")?then(" by any calibrated test", (cells?size == 1)?then("", " by any test"))>
  <#return (hits == 0)?then("a unit root is not rejected" + by, "the tests of a unit root disagree")>
</#function>

<#macro unitRoots>
  <#local tests = only(["adf", "df-gls", "phillips-perron", "zivot-andrews", "lee-strazicich"], analyses?keys)>
  <#local cells = having(whereNot(valuesOf(lookUp(tests, analyses), "cells"), "spec", "difference"), "shown.p")>
  <#if cells?has_content>
    <p>
      <@alike cells agreement; names, clause>For ${names}, ${clause}. </@alike>
      These tests choose between a unit root and short memory, and a series with long memory can fall on either side.
    </p>
  </#if>
</#macro>
