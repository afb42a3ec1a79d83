<#-- Which analyses make a chapter, and how a chapter opens. An analysis that is listed earlier has the first word. -->
<#import "/answers.ftl" as answers>
<#assign all = [
  {"id": "data", "analyses": ["plot", "descriptive"]},
  {"id": "unit-roots", "heading": "Unit roots and breaks", "analyses": ["adf", "df-gls", "phillips-perron", "kpss",
    "zivot-andrews", "lee-strazicich", "bai-perron", "fractional-break", "break-dates"]},
  {"id": "memory", "heading": "Memory", "analyses": ["persistence", "memory-comparison", "arfima", "robinson", "elw", "two-step-elw",
    "local-whittle", "gph", "hou-perron", "qu", "memory-change", "memory-rolling", "periodogram", "acf"]},
  {"id": "cycles", "heading": "Cycles", "analyses": ["robinson-choice", "robinson-cycle"]},
  {"id": "cointegration", "heading": "Cointegration", "analyses": ["memory-gap", "connectivity", "residual-test", "fcvar-rank",
    "cointegration-comparison", "johansen", "engle-granger", "phillips-ouliaris", "gregory-hansen", "semiparametric-rank", "equality",
    "fcvar-lags"]},
  {"id": "model", "heading": "The model", "analyses": ["fcvar", "fcvar-comparison", "fcvar-hypotheses", "fmols", "ccr", "fcvar-residuals",
    "fcvar-responses"]},
  {"id": "forecasts", "heading": "Forecasts", "analyses": ["robinson-forecast", "fcvar-out-of-sample"]},
  {"id": "robustness", "heading": "Robustness", "analyses": ["fcvar-robustness", "memory-robustness", "robinson-recursive"]},
  {"id": "simulation", "heading": "Simulation", "analyses": ["panel-simulation", "fcvar-simulation"]}]>

<#-- The analyses of a chapter that ran, in the config's order. Those that the answers rest on come first. -->
<#function members id>
  <#local own = analyses?keys?filter(name -> all?filter(chapter -> chapter.id == id)[0].analyses?seq_contains(name))>
  <#local first = own?filter(name -> ["persistence", "memory-gap"]?seq_contains(name))>
  <#return first + own?filter(name -> !first?seq_contains(name))>
</#function>

<#function questionsOf chapter>
  <#return questions?filter(group -> chapter.id == (group.question == "cointegrated")?then("cointegration", "memory"))>
</#function>

<#function isShown chapter>
  <#return questionsOf(chapter)?has_content || members(chapter.id)?filter(name -> !supplement?seq_contains(name))?has_content
    || (chapter.id != "unit-roots" && speakers(chapter)?has_content)>
</#function>

<#-- The items of an analysis's summary, as markup. -->
<#function summaryOf name>
  <#if !analyses[name].cells?has_content || !prose[name].summary??><#return []></#if>
  <#local text><@prose[name].summary analyses[name]/></#local>
  <#return text?markup_string?split("</?li>", "r")?filter(item -> item?trim != "")?map(item -> item?trim?no_esc)>
</#function>

<#-- The analyses of a chapter that have a finding to give. -->
<#function speakers chapter>
  <#return chapter.analyses?filter(name -> analyses[name]?? && summaryOf(name)?has_content)>
</#function>

<#-- The finding of an analysis, with its cautions. -->
<#macro finding name most=3>
  <#list summaryOf(name)[0..*most] as item>${item} </#list>
  <@cautions (prose[name].quoted??)?then(prose[name].quoted(analyses[name]), analyses[name].cells)/>
</#macro>

<#-- Where a reader finds a section, if the report has it. -->
<#macro see name><#if sections?seq_contains(name)>See <@ref "section-" + name/>.</#if></#macro>

<#macro opening chapter>
  <#local groups = questionsOf(chapter) voices = speakers(chapter)>
  <#if groups?has_content><@answers.chapter groups "answers-" + chapter.id/></#if>
  <#if chapter.id == "unit-roots"><@unitRoots/></#if>
  <#if !groups?has_content && voices?has_content && chapter.id != "unit-roots">
    <p><@finding voices[0], (voices[0] == "fcvar")?then(1, 3)/><#if supplement?seq_contains(voices[0])>
    <@see voices[0]/></#if></p>
    <#global opened += {voices[0]: !supplement?seq_contains(voices[0])}>
    <#local voices = voices[1..]>
  </#if>
  <#list voices?filter(name -> supplement?seq_contains(name) && !(groups?has_content && chapter.id == "memory"))>
    <p><#items as name><@finding name/> <@see name/> </#items></p>
  </#list>
  <#list sections?filter(name -> chapter.analyses?seq_contains(name) && analyses[name]?? && supplement?seq_contains(name))
    ?filter(name -> chapter.id == "memory" && groups?has_content || !summaryOf(name)?has_content)>
    <#local names = []>
    <#items as name><#local names += [name]></#items>
    <p>Further evidence is in <#list names as name><@ref "section-" + name/><#sep>${joint(name?index, names?size)}</#list>.</p>
  </#list>
</#macro>

<#function agreement cells>
  <#local hits = cells?filter(cell -> significant(cell))?size>
  <#if hits == cells?size><#return "a unit root is rejected" + (hits == 1)?then("", " by every test")></#if>
  <#return (hits == 0)?then("a unit root is not rejected" + (cells?size == 1)?then("", " by any test"),
    "the tests of a unit root disagree")>
</#function>

<#macro unitRoots>
  <#local cells = []>
  <#list ["adf", "df-gls", "phillips-perron", "zivot-andrews", "lee-strazicich"] as name>
    <#local cells += ((analyses[name].cells)![])?filter(cell -> cell.spec != "difference" && cell.shown.p??)>
  </#list>
  <#if cells?has_content>
    <p>
      <@alike cells agreement; names, clause>For ${names}, ${clause}. </@alike>
      These tests choose between a unit root and short memory, and a series with long memory can fall on either side.
    </p>
  </#if>
</#macro>
