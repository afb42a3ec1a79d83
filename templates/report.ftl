<#-- The whole report. Each analysis has a template in analyses/, and every other section one of its own name. -->
<#include "sources.ftl">
<#import "chapters.ftl" as chapters>
<#import "conflicts.ftl" as conflicts>
<#import "fcvar-model.ftl" as fcvar>
<#global prose = {}>
<#list analyses?keys as name>
  <#import "analyses/${name}.ftl" as own>
  <#global prose += {name: own} sources += own.references!{}>
</#list>
<#if appendix>
  <header class="title"><h1>${("Appendix " + appendix_prefix?replace("[ .-]+$", "", "r"))?trim}</h1><p>${title}</p></header>
<#else>
  <#include "title.ftl">
</#if>
<#assign demoted = chaptered?then(chapters.demoted(), [])>
<#global leftOut = chaptered?then(chapters.speechless(), [])>
<#global supplement = supplement + demoted sections = except(sections, leftOut)>
<#if chaptered>
  <#if !appendix>
    <#include "summary.ftl">
    <#-- A few pages need no contents. -->
    <#if analyses?size gt 8 || samples gt 6><#include "contents.ftl"></#if>
  </#if>
  <#include "data.ftl">
  <#list chapters.members("data")?filter(inMain)?filter(hasMoreToShow) as name><@subsection name/></#list>
  <#if sections?seq_contains("tables") && inMain("tables")><#include "tables.ftl"></#if>
  <#list whereNot(chapters.all, "id", "data")?filter(chapters.isShown) as chapter>
    <section id="chapter-${chapter.id}">
      <h2>${chapter.heading}</h2>
      <@chapters.opening chapter/>
      <#list chapters.members(chapter.id)?filter(inMain) as name><@subsection name/></#list>
    </section>
  </#list>
  <#if inMain("replication")><#include "replication.ftl"></#if>
  <#include "conclusion.ftl">
  <#list sections?filter(inSupplement) + fcvar.keepsRange()?then(["highs-and-lows"], [])>
    <section id="chapter-supplement">
      <h2>Supporting results</h2>
      <#items as name><@subsection name true/></#items>
    </section>
  </#list>
  <#include "references.ftl">
  <#include "provenance.ftl">
<#else>
  <#-- The references are written last, since an appendix after them may cite too. -->
  <#assign texts = {}>
  <#if fcvar.keepsRange() && !sections?seq_contains("highs-and-lows")>
    <#assign last = sections?seq_index_of(sections?filter(name -> name?starts_with("fcvar"))?last)>
    <#global sections = sections[0..last] + ["highs-and-lows"] + sections[last + 1..]>
  </#if>
  <#list except(sections, idle + ["references"]) as name><#assign html><@section name/></#assign><#assign texts += {name: html}></#list>
  <#list except(sections, idle) as name><#if name == "references"><@section name/><#else>${texts[name]}</#if></#list>
  <#-- What an author cites is listed even if the config forgets the section. -->
  <#if written_sources?has_content && !sections?seq_contains("references")><#include "references.ftl"></#if>
</#if>

<#function inMain name>
  <#return prose[name]???then(entriesOf(name, false)?has_content, !supplement?seq_contains(name))>
</#function>

<#-- A plot that stands on the first page needs no section. -->
<#function hasMoreToShow name>
  <#return name != "plot" || except(valuesOf(analyses.plot.entries, "exhibits"), placed?keys)?has_content>
</#function>

<#function inSupplement name>
  <#return prose[name]???then(entriesOf(name, true)?has_content, !inMain(name) && (name != "replication" || replication.printed gt 0))>
</#function>

<#-- The entries of an analysis that stand after the conclusion, or those that do not. -->
<#function entriesOf name moved>
  <#if leftOut?seq_contains(name)><#return []></#if>
  <#if demoted?seq_contains(name)><#return moved?then(analyses[name].entries, [])></#if>
  <#return where(analyses[name].entries, "supplementary", moved)>
</#function>

<#macro section name moved=false>
  <#if !prose[name]??><#include name + ".ftl"><#return></#if>
  <#local entries = chaptered?then(entriesOf(name, moved), analyses[name].entries)>
  <#local id = "section-" + name + (moved && inMain(name))?then("-supplement", "")>
  <@analysisSection prose[name], analyses[name] + {"entries": entries, "cells": valuesOf(entries, "cells")},
    id, valuesOf(entries, "exhibits")/>
</#macro>

<#-- A section whose headings go down one level. -->
<#macro subsection name moved=false>
  <#local html><@section name moved/></#local>
  ${html?markup_string?replace("<(/?)h3", "<$1h4", "r")?replace("<(/?)h2", "<$1h3", "r")
    ?replace("<section ", "<section class=\"subsection\" ", "f")?no_esc}
</#macro>

<#macro analysisSection template analysis id exhibitIds>
  <section id="${id}">
    <h2>${template.heading}</h2>
    <@template.method analysis/>
    <#if analysis.cells?has_content>
      <@template.findings analysis/>
      <@conflicts.paragraph analysis/>
    <#elseif analysis.failed && !analysis.undecided?has_content && made(analysis.entries[0].id)>
      <p class="caution">No estimate could be made. The notes to <@refs analysis/> give the reasons.</p>
    </#if>
    <#-- The notes of the tables say why a verdict is withheld. The text does only if they are not printed, or it leaves such tests out. -->
    <#local printed = shows(analysis, "")?then(having(analysis.entries, "exhibits"), analysis.entries)>
    <#local undecided = where(analysis.undecided, "entry", valuesOf(printed, "name"))>
    <#list distinct(undecided, "withheld") as reason>
      <#if samples gt longest_table>
        <p>In this section, verdicts are withheld for
        ${share(distinct(where(undecided, "withheld", reason), "sample")?size, samples, "sample")}, because ${reason}.
        <#if reason?is_last && analysis.unestimated gt 0>For ${spelt(analysis.unestimated)} more, no estimate could be made.</#if></p>
      <#elseif !analysis.cells?has_content>
        <p>Here no verdict is given, because ${reason}.</p>
      <#else>
        <#local uncounted = having(where(undecided, "withheld", reason), "undecided") some = distinct(uncounted, "sample")>
        <#local whose = (some?size lt samples)?then(" for " + listed(some), "")>
        <#if uncounted?has_content && !(uncountedTold!{})[reason + whose]??>
          <#global uncountedTold = (uncountedTold!{}) + {reason + whose: true}>
          <p>Some results${whose} get no verdict, because ${reason}. Here and below, the text leaves them out.</p>
        </#if>
      </#if>
    </#list>
    <#list exhibitIds as each><@exhibit each/></#list>
  </section>
</#macro>
