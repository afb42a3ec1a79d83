<#-- The macros and phrases that every template can use. docs/templates.md describes them, and the functions that count for them. -->
<#global placed = {} cited = {} sources = {} firstPage = false opened = {} summarised = [] cautioned = {} leftOut = []>

<#-- Mathematics, in LaTeX. -->
<#macro m><x-math><#nested></x-math></#macro>
<#macro equation id=""><x-equation<#if id != ""> id="${id}"</#if>><#nested></x-equation></#macro>

<#-- Places a table or figure, unless it stands elsewhere already. -->
<#macro exhibit id>
  <#if !placed[id]??><#global placed += {id: true}><x-exhibit ref="${id}"></x-exhibit></#if>
</#macro>

<#-- Ends a paragraph with the exhibits that it has discussed, by their parts, and begins the next. -->
<#macro pause entries parts>
  </p><#list exhibitsOf(entries, parts) as id><@exhibit id/></#list><p>
</#macro>

<#-- "Table 3", "Figure 2", "Section 4" or "(1)", as a link. -->
<#macro ref id><x-ref ref="${id}"></x-ref></#macro>

<#-- "Table 3 and Table 5": one part of each entry of an analysis. The main table's part is "". -->
<#macro refs analysis part="">
  <#local ids = exhibitsOf(analysis.entries, part)>
  <#list ids as id><@ref id/><#sep>${joint(id?index, ids?size)}</#list><#t>
</#macro>

<#-- Whether the report prints that part of some entry. -->
<#function shows analysis part><#return except(exhibitsOf(analysis.entries, part), omitted)?has_content></#function>

<#-- "Author (year)", or with bare=true "Author year", as a link to the references. -->
<#macro cite key bare=false>
  <#local source = sources[key]>
  <#global cited += {key: source}>
  <a href="#source-${key}">${source.authors} ${bare?then(source.year, "(" + source.year + ")")}</a><#t>
</#macro>

<#-- "a", "a and b", "a, b and c". A long list is cut short. -->
<#function listed items most=6 conjunction="and">
  <#local shown = (items?size > most)?then(items[0..<most - 1] + [(items?size - most + 1) + " others"], items)>
  <#if shown?size < 2><#return shown?join("")></#if>
  <#-- Names such as "Korea, Rep." need a stronger mark between them. -->
  <#local commas = shown?size gt 2 && shown?join("")?contains(", ")>
  <#return shown[0..<shown?size - 1]?join(commas?then("; ", ", ")) + commas?then("; ", " ") + conjunction + " " + shown?last>
</#function>

<#-- A count as a sentence prints it: in words up to nine. -->
<#function spelt n>
  <#return (n > 0 && n < 10)?then(["one", "two", "three", "four", "five", "six", "seven", "eight", "nine"][n - 1], n?string(",##0"))>
</#function>

<#-- "one sample", "13 samples". -->
<#function counted n noun plural=noun + "s">
  <#return spelt(n) + " " + (n == 1)?then(noun, plural)>
</#function>

<#-- "is 0.62" or "lies between 0.57 and 0.69": of some numbers, or of one statistic over some cells. -->
<#function spanOf numbers places=2>
  <#local low = num(numbers?min, places) high = num(numbers?max, places)>
  <#return (low == high)?then("is " + low, "lies between " + low + " and " + high)>
</#function>
<#function span cells statistic places=2><#return spanOf([least(cells, statistic), greatest(cells, statistic)], places)></#function>

<#-- "0.62" or "0.57 to 0.69", in the same way. -->
<#function extentOf numbers places=2>
  <#local low = num(numbers?min, places) high = num(numbers?max, places)>
  <#return (low == high)?then(low, low + " to " + high)>
</#function>
<#function extent cells statistic places=2><#return extentOf([least(cells, statistic), greatest(cells, statistic)], places)></#function>

<#-- "none of the four fits", "two of the four fits", "3 of the 12 fits", "all 12 fits". -->
<#function share some all noun>
  <#if all == 1><#return (some == 1)?then("the one ", "no ") + noun></#if>
  <#if some == all><#return (all == 2)?then("both " + noun + "s", "all " + counted(all, noun))></#if>
  <#if some == 0 && all == 2><#return "neither " + noun></#if>
  <#return (some == 0)?then("none", (all < 10)?then(spelt(some), some?c)) + " of the " + counted(all, noun)>
</#function>

<#-- Whether a sentence about one cell must name its sample. It need not if the study has its series nowhere else. -->
<#function needsSample cell><#return samples gt 1 && (cell.elsewhere!true)></#function>

<#-- Whether a sentence that stands outside its section must say what some cells are about, because the study has other data too. -->
<#function needsSubject cells><#return cells?has_content && distinct(cells, "dataset")?size lt datasets?size></#function>

<#-- The labels of the datasets of some cells, and those as " (label)" where a sentence needs them. -->
<#function dataOf cells><#return listed(valuesOf(where(datasets, "id", distinct(cells, "dataset")), "label"))></#function>
<#function fromData cells><#return needsSubject(cells)?then(" (" + dataOf(cells) + ")", "")></#function>

<#-- The labels of the series of a cell's system: "a and b". -->
<#function systemOf cell><#return listed(lookUp(cell.options.series, cell.labels))></#function>

<#-- The system of some cells of one entry, if that tells them from the analysis's other entries. Else nothing. -->
<#function ownSystem cells analysis>
  <#local system = systemOf(cells[0]) others = whereNot(analysis.cells, "entry", cells[0].entry)?map(systemOf)>
  <#return (others?has_content && !others?seq_contains(system))?then(system, "")>
</#function>

<#-- What follows a test's name to say which entry is meant: " for a and b", " (name)" or nothing. -->
<#function ofEntry cells analysis>
  <#local system = ownSystem(cells, analysis)>
  <#return (system != "")?then(" for " + system, (cells[0].entry == "")?then("", " (" + cells[0].entry + ")"))>
</#function>

<#-- The summary of an analysis within its section, with its cautions, unless its chapter has just opened with it. -->
<#macro restate analysis>
  <#local template = prose[analysis.name]>
  <#if !(opened[analysis.name]!false)>
    <@template.summary analysis/> <@cautions template.quoted???then(template.quoted(analysis), analysis.cells)/>
  </#if>
</#macro>

<#-- Why some cells' verdicts or intervals may not hold their size. Beyond two reasons, the tables have the rest. -->
<#macro cautions cells>
  <#local all = distinct(cells, "sample") reasons = commonest(cells, "unreliable")>
  <#local most = (firstPage && !(questions + claims)?has_content)?then(reasons?size, 2)>
  <#list reasons[0..*most] as reason>
    <#local hit = where(cells, "unreliable", reason) some = distinct(hit, "sample") names = distinct(hit, "label")>
    <#local named = every(hit, "series") && names?size lte 2 && names?size lt distinct(where(cells, "sample", some), "label")?size>
    <#local models = distinct(hit?map(modelOf)) ofFew = !models?seq_contains("“”") && models?size lt distinct(where(cells, "sample", some)?map(modelOf))?size>
    ${reason?is_first?then("But", "Also,")}<#if named> for ${listed(names)}<#elseif ofFew> in ${listed(models)}</#if><#if some?size lt all?size> ${named?then("in", "for")}
    ${(some?size lte 2)?then(listed(some), share(some?size, all?size, "sample"))}</#if> ${reason}.
    <#if firstPage><#global cautioned += {reason: true}></#if>
  </#list>
  <#if reasons?size gt most>The notes to its tables have ${counted(reasons?size - most, "further caution")}.</#if>
</#macro>

<#-- The name of the entry that a cell is, or repeats in a comparison. -->
<#function modelOf cell><#return "“" + ((cell.settings.entry)!(cell.entry!""))?replace("-", " ") + "”"></#function>

<#-- Whether some cells are of more series than a paragraph can take in turn. -->
<#function crossSection cells><#return distinct(cells, "series")?size gt 6></#function>

<#-- "has a median of 0.41 and quartiles of 0.35 and 0.47". It names no extreme, since estimates alone rank nothing. -->
<#function quartiles cells statistic places=2>
  <#return "has a median of ${num(quantile(cells, statistic, 0.5), places)}"
    + " and quartiles of ${num(quantile(cells, statistic, 0.25), places)} and ${num(quantile(cells, statistic, 0.75), places)}">
</#function>

<#--
  A clause on where something holds: "rejects it in all 13 samples", "rejects it in 11 of the 13 samples (not in A and
  B)", "does not reject it in any of the 13 samples". A sample counts when all its cells are among the hits. The first
  page gives the counts without the names.
-->
<#function verdict hits cells does doesNot names=!firstPage>
  <#local all = distinct(cells, "sample") held = partition(hits, cells, "sample")>
  <#local yes = valuesOf(firsts(held.all), "sample") no = except(all, yes)>
  <#if all?size == 1><#return yes?has_content?then(does, doesNot) + needsSample(cells[0])?then(" in " + all?first, "")></#if>
  <#if !no?has_content><#return does + (all?size == 2)?then(" in both samples", " in all " + spelt(all?size) + " samples")></#if>
  <#if !yes?has_content>
    <#return doesNot + (all?size == 2)?then(" in either sample", " in any of the " + spelt(all?size) + " samples")>
  </#if>
  <#local count = does + " in " + (all?size < 10)?then(spelt(yes?size), yes?size) + " of the " + spelt(all?size) + " samples">
  <#if !names><#return count></#if>
  <#if (yes?size <= 3 && yes?size <= no?size)><#return count + " (" + listed(yes) + ")"></#if>
  <#return (no?size <= 3)?then(count + " (not in " + listed(no) + ")", count)>
</#function>

<#-- Whether in some sample every cell is a hit. -->
<#function somewhere hits cells><#return partition(hits, cells, "sample").all?has_content></#function>

<#-- As `verdict`, where each cell stands for itself. If the cells of some sample disagree, it counts cases and not samples. -->
<#function tally hits cells does doesNot>
  <#if !partition(hits, cells, "sample").mixed?has_content><#return verdict(hits, cells, does, doesNot)></#if>
  <#return does + " in " + share(hits?size, cells?size, "case")>
</#function>

<#-- A tally of a test at the 5% level, from the name of its p-value. -->
<#function rejects cells hypothesis p="p">
  <#return tally(rejecting(cells, p), cells, "rejects " + hypothesis, "does not reject " + hypothesis)>
</#function>

<#macro abstractParagraphs>
  <#if written_abstract != "">${written_abstract?no_esc}
  <#elseif abstract != ""><#list abstract?trim?split("\n") as paragraph><p>${paragraph}</p></#list></#if>
  <#list distinct(having(datasets, "abstract"), "abstract")><p><#items as sentences>${sentences} </#items></p></#list>
</#macro>

<#-- LaTeX and Markdown keep these apart from the text, since a journal has its own place for them. -->
<#macro frontMatter>
  <#if abstract != ""><div class="abstract"><@abstractParagraphs/></div></#if>
  <#if keywords?has_content><p class="keywords"><em>Keywords:</em> ${keywords?join("; ")}</p></#if>
  <#if jel?has_content><p class="keywords"><em>JEL codes:</em> ${jel?join(", ")}</p></#if>
</#macro>

<#-- What parts an item of a list from the next: a comma, or "and" before the last. -->
<#function joint index size><#return (index == size - 2)?then(" and ", ", ")></#function>

<#-- The body once for each distinct clause that a function gives the series, with the labels of those that share it. -->
<#macro alike cells clauseOf>
  <#local series = grouped(cells, "series")>
  <#list gathered(valuesOf(firsts(series), "label"), series?map(clauseOf)) as clause, own>
    <#local names><#if own?size gt 6>${own?size}
    series<#else><#list own as label><em>${label}</em><#sep>${joint(label?index, own?size)}</#list></#if></#local>
    <#nested names, clause>
  </#list>
</#macro>
