<#-- Macros and functions that every template can use. docs/templates.md describes them. -->
<#global placed = {} cited = {} sources = {} firstPage = false opened = {} cautioned = {}>

<#-- Mathematics, in LaTeX. -->
<#macro m><x-math><#nested></x-math></#macro>
<#macro equation id=""><x-equation<#if id != ""> id="${id}"</#if>><#nested></x-equation></#macro>

<#-- Whether the study made a table or figure. -->
<#function made id>
  <#list exhibits?values as own><#if own?filter(each -> each.id == id)?has_content><#return true></#if></#list>
  <#return false>
</#function>

<#-- Places a table or figure, unless it stands elsewhere already. -->
<#macro exhibit id>
  <#if !placed[id]??><#global placed += {id: true}><x-exhibit ref="${id}"></x-exhibit></#if>
</#macro>

<#-- Ends a paragraph with the exhibits that it has discussed, by their parts, and begins the next. -->
<#macro pause entries parts>
  </p><#list entries as entry><#list parts?map(part -> entry.id + (part == "")?then("", "-" + part))?filter(id -> made(id))
    as id><@exhibit id/></#list></#list><p>
</#macro>

<#-- "Table 3", "Figure 2", "Section 4" or "(1)", as a link. -->
<#macro ref id><x-ref ref="${id}"></x-ref></#macro>

<#-- "Table 3 and Table 5": one part of each entry of an analysis. The main table's part is "". -->
<#macro refs analysis part="">
  <#local ids = analysis.entries?map(entry -> entry.id + (part == "")?then("", "-" + part))?filter(id -> made(id))>
  <#list ids as id><@ref id/><#sep>${joint(id?index, ids?size)}</#list><#t>
</#macro>

<#-- "Author (year)", or with bare=true "Author year", as a link to the references. -->
<#macro cite key bare=false>
  <#local source = sources[key]>
  <#global cited += {key: source}>
  <a href="#source-${key}">${source.authors} ${bare?then(source.year, "(" + source.year + ")")}</a><#t>
</#macro>

<#-- "a", "a and b", "a, b and c". A long list is cut short. -->
<#function listed items most=6>
  <#local shown = (items?size > most)?then(items[0..<most - 1] + [(items?size - most + 1) + " others"], items)>
  <#return (shown?size < 2)?then(shown?join(""), shown[0..<shown?size - 1]?join(", ") + " and " + shown?last)>
</#function>

<#-- A count as a sentence prints it: in words up to nine. -->
<#function spelt n>
  <#return (n > 0 && n < 10)?then(["one", "two", "three", "four", "five", "six", "seven", "eight", "nine"][n - 1], n?string(",##0"))>
</#function>

<#-- "one sample", "13 samples". -->
<#function counted n noun plural=noun + "s">
  <#return spelt(n) + " " + (n == 1)?then(noun, plural)>
</#function>

<#-- The distinct values of one field of some cells, such as "sample" or "series". -->
<#function distinct cells field>
  <#local seen = {}>
  <#list cells as cell><#local seen += {cell[field]: true}></#list>
  <#return seen?keys>
</#function>

<#-- "is 0.62" or "lies between 0.57 and 0.69": one statistic over some cells. -->
<#function span cells statistic places=2>
  <#local values = cells?map(cell -> cell.v[statistic])>
  <#local low = num(values?min, places) high = num(values?max, places)>
  <#return (low == high)?then("is " + low, "lies between " + low + " and " + high)>
</#function>

<#-- "0.62" or "0.57 to 0.69". -->
<#function extent cells statistic places=2>
  <#return span(cells, statistic, places)?remove_beginning("is ")?remove_beginning("lies between ")?replace(" and ", " to ")>
</#function>

<#-- "none of the four fits", "two of the four fits", "3 of the 12 fits", "all 12 fits". -->
<#function share some all noun>
  <#if all == 1><#return (some == 1)?then("the one ", "no ") + noun></#if>
  <#if some == all><#return (all == 2)?then("both " + noun + "s", "all " + counted(all, noun))></#if>
  <#if some == 0 && all == 2><#return "neither " + noun></#if>
  <#return (some == 0)?then("none", (all < 10)?then(spelt(some), some?c)) + " of the " + counted(all, noun)>
</#function>

<#-- Whether a sentence about one cell must name its sample. It need not if the study has its series nowhere else. -->
<#function needsSample cell><#return samples gt 1 && (cell.elsewhere!true)></#function>

<#-- The labels of the series of a cell's system: "a and b". -->
<#function systemOf cell><#return listed(cell.options.series?map(name -> cell.labels[name]!name))></#function>

<#-- The system of some cells of one entry, if that tells them from the analysis's other entries. Else nothing. -->
<#function ownSystem cells analysis>
  <#local system = systemOf(cells[0]) others = analysis.cells?filter(cell -> cell.entry != cells[0].entry)?map(systemOf)>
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
  <#local where = {}>
  <#list cells as cell><#list cell.unreliable as reason><#local where += {reason: (where[reason]![]) + [cell]}></#list></#list>
  <#local all = distinct(cells, "sample")
    reasons = where?keys?map(reason -> {"text": reason, "count": -where[reason]?size})?sort_by("count")>
  <#local most = (firstPage && !(questions + claims)?has_content)?then(reasons?size, 2)>
  <#list reasons[0..*most]?map(reason -> reason.text) as reason>
    <#local some = distinct(where[reason], "sample")>
    ${reason?is_first?then("But", "Also,")}<#if some?size lt all?size> for
    ${(some?size lte 2)?then(listed(some), share(some?size, all?size, "sample"))}</#if> ${reason}.
    <#if firstPage><#global cautioned += {reason: true}></#if>
  </#list>
  <#if reasons?size gt most>The notes to its tables have ${counted(reasons?size - most, "further caution")}.</#if>
</#macro>

<#-- Whether some cells are of more series than a paragraph can take in turn. -->
<#function crossSection cells><#return distinct(cells, "series")?size gt 6></#function>

<#-- "has a median of 0.41 and quartiles of 0.35 and 0.47; it is lowest for A (0.2) and highest for B (0.6)". -->
<#function quartiles cells statistic places=2>
  <#local sorted = cells?sort_by(["v", statistic]) marks = []>
  <#list 1..3 as quarter>
    <#local place = (cells?size - 1) * quarter / 4 low = sorted[place?floor].v[statistic]>
    <#local marks += [num(low + (place - place?floor) * (sorted[place?ceiling].v[statistic] - low), places)]>
  </#list>
  <#local field = (distinct(cells, "series")?size gt 1)?then("label", "sample")>
  <#return "has a median of " + marks[1] + " and quartiles of " + marks[0] + " and " + marks[2] + "; it is lowest for "
    + sorted?first[field]
    + " (" + num(sorted?first.v[statistic], places) + ") and highest for " + sorted?last[field] + " ("
      + num(sorted?last.v[statistic], places) + ")">
</#function>

<#--
  A clause on where something holds: "rejects it in all 13 samples", "rejects it in 11 of the 13 samples (not in A and
  B)", "does not reject it in any of the 13 samples". A sample counts when all its cells are among the hits. The first
  page gives the counts without the names.
-->
<#function verdict hits cells does doesNot>
  <#local misses = {}>
  <#list cells as cell><#local misses += {cell.sample: (misses[cell.sample]!0) + 1}></#list>
  <#list hits as cell><#local misses += {cell.sample: misses[cell.sample] - 1}></#list>
  <#local all = misses?keys>
  <#local yes = all?filter(sample -> misses[sample] == 0) no = all?filter(sample -> misses[sample] != 0)>
  <#if all?size == 1><#return yes?has_content?then(does, doesNot) + needsSample(cells[0])?then(" in " + all?first, "")></#if>
  <#if !no?has_content><#return does + (all?size == 2)?then(" in both samples", " in all " + spelt(all?size) + " samples")></#if>
  <#if !yes?has_content>
    <#return doesNot + (all?size == 2)?then(" in either sample", " in any of the " + spelt(all?size) + " samples")>
  </#if>
  <#local count = does + " in " + (all?size < 10)?then(spelt(yes?size), yes?size) + " of the " + spelt(all?size) + " samples">
  <#if firstPage><#return count></#if>
  <#if (yes?size <= 3 && yes?size <= no?size)><#return count + " (" + listed(yes) + ")"></#if>
  <#return (no?size <= 3)?then(count + " (not in " + listed(no) + ")", count)>
</#function>

<#-- Whether in some sample every cell is a hit. -->
<#function somewhere hits cells>
  <#return grouped(cells, "sample")?filter(own -> own?size == hits?filter(hit -> hit.sample == own[0].sample)?size)?has_content>
</#function>

<#-- As `verdict`, where each cell stands for itself. If the cells of some sample disagree, it counts cases and not samples. -->
<#function tally hits cells does doesNot>
  <#local touched = {}>
  <#list hits as cell><#local touched += {cell.sample: true}></#list>
  <#if cells?filter(cell -> touched[cell.sample]??)?size == hits?size><#return verdict(hits, cells, does, doesNot)></#if>
  <#return does + " in " + share(hits?size, cells?size, "case")>
</#function>

<#-- Whether one test rejects. A cell that a template has made itself has only `v`. -->
<#function significant cell p="p"><#return (cell.rejects[p])!(cell.v[p] < significance_level)></#function>

<#-- A tally of a test at the 5% level, from the name of its p-value. -->
<#function rejects cells hypothesis p="p">
  <#return tally(cells?filter(cell -> significant(cell, p)), cells, "rejects " + hypothesis, "does not reject " + hypothesis)>
</#function>

<#macro abstractParagraphs>
  <#if abstract != ""><#list abstract?trim?split("\n") as paragraph><p>${paragraph}</p></#list></#if>
</#macro>

<#-- The cells in groups that agree in one field, in order of first appearance. -->
<#function grouped cells field>
  <#local groups = []>
  <#list distinct(cells, field) as value><#local groups += [cells?filter(cell -> cell[field] == value)]></#list>
  <#return groups>
</#function>

<#-- What parts an item of a list from the next: a comma, or "and" before the last. -->
<#function joint index size><#return (index == size - 2)?then(" and ", ", ")></#function>

<#-- The body once for each distinct clause that a function gives the series, with the labels of those that share it. -->
<#macro alike cells clauseOf>
  <#local labels = {}>
  <#list grouped(cells, "series") as own>
    <#local clause = clauseOf(own)>
    <#local labels += {clause: (labels[clause]![]) + [own[0].label]}>
  </#list>
  <#list labels as clause, own>
    <#local names><#if own?size gt 6>${own?size}
    series<#else><#list own as label><em>${label}</em><#sep>${joint(label?index, own?size)}</#list></#if></#local>
    <#nested names, clause>
  </#list>
</#macro>

<#-- Imported templates have namespaces of their own, and see only what is global. -->
<#global m = m equation = equation made = made exhibit = exhibit ref = ref refs = refs cite = cite pause = pause
  listed = listed spelt = spelt counted = counted share = share joint = joint span = span extent = extent quartiles = quartiles
  distinct = distinct grouped = grouped alike = alike crossSection = crossSection needsSample = needsSample
  verdict = verdict somewhere = somewhere tally = tally significant = significant rejects = rejects
  systemOf = systemOf ownSystem = ownSystem ofEntry = ofEntry restate = restate cautions = cautions>
