<#-- How the claims of a config fare, in words. The program counts the cases. -->
<#assign outcomes = {"holds": "holds", "contradicted": "is contradicted", "doubtfully-holds": "has doubtful support",
  "doubtfully-contradicted": "is contradicted by a doubtful result", "not-rejected": "is not rejected",
  "not-shown": "is not shown", "no-verdict": "gets no verdict"}>

<#-- After one outcome of a claim: "for A and B", "in 11 of the 13 cases", "in the rest", or nothing. -->
<#function scope part claim last>
  <#local alone = claim.outcomes?size == 1>
  <#if claim.cases?size == 1 || (alone && part.outcome?starts_with("no"))><#return ""></#if>
  <#if last && !alone && (firstPage || !part.few)><#return " in the rest"></#if>
  <#if part.names?has_content && !firstPage><#return " for " + listed(part.names)></#if>
  <#return " in " + share(part.count, claim.cases?size, "case")>
</#function>

<#-- "holds in 11 of the 13 cases and is not shown for A and B". -->
<#function fate claim>
  <#if !claim.cases?has_content>
    <#return "is not examined, because "
      + any(datasets, "stands_in")?then("it concerns the data that were not found", "the study has no such result")>
  </#if>
  <#if claim.by_chance>
    <#return "is not shown: it has support in only " + share(claim.support, claim.cases?size, "case") + ", which chance would give">
  </#if>
  <#local parts = []>
  <#list claim.outcomes as part><#local parts += [outcomes[part.outcome] + scope(part, claim, part?is_last)]></#list>
  <#return listed(parts)>
</#function>

<#macro verdict claim>
  <em>${claim.says}</em> This ${fate(claim)}.
  <#if claim.doubt != "" && !firstPage>The doubt is that ${claim.doubt}.</#if>
</#macro>

<#macro all>
  <#list grouped(claims, "by") as own>
    <#local whose = (own[0].by == "")?then("The hypotheses", "The conclusions of " + own[0].by)>
    <#if any(own, "cases")>
      <p class="lead">${whose}, held against these data:</p>
      <ul><#list own as claim><li><@verdict claim/></li></#list></ul>
    <#else>
      <p>${whose} are not examined, because the study has none of the
      ${any(datasets, "stands_in")?then("data", "results")} that they concern.</p>
    </#if>
  </#list>
</#macro>

<#-- What is said of one claim and of several, for each of `claim_counts`. -->
<#assign fares = {
  "firm": ["holds in most or all cases", "hold in most or all cases"],
  "contradicted": ["is contradicted at least once", "are contradicted at least once"],
  "open": ["is not established", "are not established"]}>
<#function fare part><#return fares[part.kind][(part.count == 1)?then(0, 1)]></#function>
<#function countedFare part><#return spelt(part.count) + " " + fare(part)></#function>

<#-- A count for a first page that has no room for the list. -->
<#macro tally>
  <#local by = claims[0].by>
  <#local nouns = (by == "")?then(["hypothesis", "hypotheses"], ["conclusion", "conclusions"])
    whose = (distinct(claims, "by")?size == 1 && by != "")?then(" of " + by, "")>
  <#if claim_counts?size == 1>
    The ${(claims?size == 1)?then(nouns[0], spelt(claims?size) + " " + nouns[1])}${whose} ${fare(claim_counts[0])}.
  <#else>
    Of ${spelt(claims?size)} ${nouns[1]}${whose}, ${listed(claim_counts?map(countedFare))}.
  </#if>
  <#if sections?seq_contains("conclusion")><@ref "section-conclusion"/> takes them one by one.</#if>
</#macro>
