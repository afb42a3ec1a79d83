<#-- The first page: the answers, the main findings, what the reader must not miss, and a figure. -->
<#import "/answers.ftl" as answers>
<#import "/chapters.ftl" as chapters>
<#import "/claims.ftl" as claimed>
<#global firstPage = true>
<#-- Beside answers or claims, one analysis speaks for each chapter that has no answers. Otherwise all do. -->
<#assign voices = (questions + claims)?has_content?then(firsts(chapters.unansweredSpeakers()), joined(chapters.unansweredSpeakers()))>
<#assign crowded = questions?size gt 4>
<section class="summary" id="summary">
  <@frontMatter/>
  <#list having(datasets, "stands_in")>
    <p class="caution">
      The results are not about the data that this study was designed for, which were not found. They are about other
      data instead (<#items as dataset>${dataset.label}<#sep>; </#items>).
    </p>
  </#list>
  <#if questions?has_content>
    <h2 class="unnumbered">Answers</h2>
    <ul class="answers"><@answers.briefs/></ul>
    <#list set_aside><p class="caution"><#items as sentence>${sentence} </#items></p></#list>
  </#if>
  <#if !questions?has_content><h2 class="unnumbered">Findings</h2></#if>
  <ul>
    <#if !crowded><#list voices as name>
    <li><@chapters.finding name, questions?has_content?then(1, 4)/></li><#global summarised += [name]>
  </#list></#if>
    <#if claims?has_content && crowded><li><@claimed.tally/></li></#if>
    <#assign compared = replication.printed - replication.not_run>
    <#if (compared > 0)>
      <li>Of ${counted(compared, "number")} compared with those printed in ${replication.label}, ${replication.matches}
      ${(replication.matches == 1)?then("matches", "match")},
      ${replication.close} ${(replication.close == 1)?then("is", "are")} close and
      ${replication.differs} ${(replication.differs == 1)?then("differs", "differ")}.</li>
    </#if>
  </ul>
  <#if claims?has_content && !crowded><@claimed.all/></#if>
  <#if questions?has_content><p><@answers.basis (!crowded && voices?has_content) || claims?has_content/></p></#if>
  <#global firstPage = false>
  <#-- Without answers, a verdict that is known not to hold its size says so here even if no item quotes it. -->
  <#assign unquoted = (questions + claims)?has_content?then([], valuesOf(analyses?values, "cells"))>
  <#list except(distinct(unquoted, "unreliable"), cautioned?keys)>
    <p class="caution">
      <#items as reason>
        <#assign places = only(distinct(where(unquoted, "unreliable", reason), "analysis"), sections)>
        <#list places>In <#items as name><@ref "section-" + name/><#sep>${joint(name?index, places?size)}</#items>,
        ${reason}.<#else>${reason?cap_first}.</#list>
      </#items>
    </p>
  </#list>
  <#-- No answer rests on another analysis, so beside answers the first page leaves their doubts to their sections. -->
  <#assign undecided = (questions?has_content && !set_aside?has_content)?then([], valuesOf(analyses?values, "undecided"))>
  <#assign doubts = questions?has_content?then(0, doubtful)>
  <#list only(distinct(undecided, "analysis"), sections)>
    <p>Where a test or an interval could not be made to hold its level, no verdict is given
    (<#items as name><@ref "section-" + name/><#sep>, </#items>).</p>
  </#list>
  <#assign withheld = having(valuesOf(datasets, "samples"), "withheld")>
  <#assign suspect = crowded?then(having(datasets, "warnings"), having(datasets, "warnings", "dropped"))>
  <#-- Data that others stand in for have their caution above. -->
  <#assign missing = any(datasets, "stands_in")?then([], absent)>
  <#if missing?has_content || withheld?has_content || suspect?has_content || (failed + doubts > 0)>
    <p class="caution">
      <#if missing?has_content>
        ${listed(valuesOf(missing, "label"))} ${(missing?size == 1)?then("is", "are")} left out,
        because the data were not found.
      </#if>
      <#if withheld?has_content>
        There are no estimates for ${listed(valuesOf(withheld, "label"))},
        <#if distinct(withheld, "withheld")?size == 1 && !crowded>because ${withheld[0].withheld?replace("`", "")}.
        <#else>where the data do not allow them.</#if>
      </#if>
      <#if suspect?size == 1 && (suspect[0].dropped + suspect[0].warnings)?size == 1 && !crowded>
        <#if datasets?size gt 1>${suspect[0].label}: </#if>${(suspect[0].dropped + suspect[0].warnings)[0]?replace("`", "")}
      <#elseif suspect?has_content>
        There are warnings about the data<#if datasets?size gt 1> (${listed(valuesOf(suspect, "label"), 4)})</#if>.
      </#if>
      <#if (missing + withheld + suspect)?has_content && sections?seq_contains("data")><@ref "section-data"/>
      ${(samples gt longest_table)?then("says where to find", "has")} the details.</#if>
      <#if (failed + doubts > 0)>
        <#if samples gt longest_table>The file manifest.json says<#else>Lettered notes to the tables say</#if> why
        <#if (failed > 0)>${counted(failed, "estimate")} failed<#if (doubts > 0)> and </#if></#if><#t>
        <#if (doubts > 0)>${counted(doubts, "estimate needs", "estimates need")} caution<#t>
        <#elseif doubtful gt 0 || any(analyses?values, "undecided")><#lt>, and why others need caution</#if>.<#lt>
      </#if>
    </p>
  </#if>
  <#-- The last figure that a template offers as its headline, or else the first that is small enough. -->
  <#assign reported = only(analyses?keys, sections)>
  <#assign figures = joined((reported?filter(offersHeadline)?reverse + reported)?map(smallFigures))>
  <#assign plots = (questions?has_content && sections?seq_contains("plot"))?then(smallFigures("plot"), [])>
  <#if answers.isWorthDrawing()>
    <@exhibit "answers"/>
  <#elseif plots?has_content>
    <@exhibit plots?last.id/>
  <#elseif figures?has_content>
    <@exhibit figures[0].id/>
  </#if>
</section>

<#function offersHeadline name><#return prose[name].headline!false></#function>
<#function smallFigures name><#return atMost(where(exhibits[name]![], "kind", "figure"), "rows", 2)></#function>
