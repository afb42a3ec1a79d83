<#-- How the claims of a config fare, in words. -->
<#assign outcomes = {"holds": "holds", "contradicted": "is contradicted", "doubtfully-holds": "has doubtful support",
  "doubtfully-contradicted": "is contradicted by a doubtful result", "not-rejected": "is not rejected",
    "not-shown": "is not shown"}>

<#function casesOf claim outcome><#return claim.cases?filter(case -> case.outcome == outcome)></#function>

<#-- "for A and B", "in 11 of the 13 cases", or nothing for the only case. -->
<#function where some claim>
  <#local bySample = distinct(claim.cases, "sample")?size == claim.cases?size
    bySeries = distinct(claim.cases, "series")?size == claim.cases?size>
  <#if claim.cases?size == 1><#return ""></#if>
  <#if !firstPage && some?size lte 3 && some?size lt claim.cases?size && (bySample || bySeries)>
    <#return " for " + listed(some?map(case -> bySeries?then(case.series, case.sample)))>
  </#if>
  <#return " in " + share(some?size, claim.cases?size, "case")>
</#function>

<#-- "holds in 11 of the 13 cases and is not shown for A and B". -->
<#function fate claim>
  <#local found = outcomes?keys?filter(outcome -> casesOf(claim, outcome)?has_content)>
  <#if !found?has_content && datasets?filter(dataset -> dataset.stands_in)?has_content>
    <#return "is not examined, because it concerns the data that were not found">
  </#if>
  <#if !found?has_content><#return "is not examined, because the study has no such result"></#if>
  <#local support = casesOf(claim, "holds") + casesOf(claim, "doubtfully-holds")>
  <#if found?last == "not-shown" && support?size + casesOf(claim, "not-shown")?size == claim.cases?size
    && support?size gt 0 && support?size lte significance_level * claim.cases?size>
    <#return "is not shown: it has support in only " + share(support?size, claim.cases?size, "case") + ", which chance would give">
  </#if>
  <#if found?size == 1 && found[0]?starts_with("not-")><#return outcomes[found[0]]></#if>
  <#local parts = found?map(outcome -> outcomes[outcome] + where(casesOf(claim, outcome), claim))>
  <#if found?size gt 1 && (firstPage || casesOf(claim, found?last)?size gt 3)>
    <#local parts = parts[0..<parts?size - 1] + [outcomes[found?last] + " in the rest"]>
  </#if>
  <#return listed(parts)>
</#function>

<#macro verdict claim>
  <em>${claim.says}</em> This ${fate(claim)}.
  <#local doubted = claim.cases?filter(case -> case.doubts?has_content)>
  <#if doubted?has_content && !firstPage>The doubt is that ${doubted[0].doubts[0]}.</#if>
</#macro>

<#macro all>
  <#list grouped(claims, "by") as own>
    <#local whose = (own[0].by == "")?then("The hypotheses", "The conclusions of " + own[0].by)>
    <#if !own?filter(claim -> claim.cases?has_content)?has_content>
      <p>${whose} are not examined, because the study has none of the
      ${datasets?filter(dataset -> dataset.stands_in)?has_content?then("data", "results")} that they concern.</p><#continue>
    </#if>
    <p class="lead">${whose}, held against these data:</p>
    <ul><#list own as claim><li><@verdict claim/></li></#list></ul>
  </#list>
</#macro>

<#-- A count for a first page that has no room for the list. -->
<#macro tally>
  <#local wrong = claims?filter(claim -> casesOf(claim, "contradicted")?has_content)?size>
  <#local firm = claims?filter(claim -> !casesOf(claim, "contradicted")?has_content)
    ?filter(claim -> 2 * casesOf(claim, "holds")?size gt claim.cases?size)?size>
  <#local parts = [[firm, "holds", "hold", " in most or all cases"], [wrong, "is", "are", " contradicted at least once"],
    [claims?size - firm - wrong, "is", "are", " not established"]]?filter(part -> part[0] gt 0)>
  <#local by = claims[0].by>
  <#local nouns = (by == "")?then(["hypothesis", "hypotheses"], ["conclusion", "conclusions"])
    whose = (distinct(claims, "by")?size == 1 && by != "")?then(" of " + by, "")>
  <#if parts?size == 1>
    <#local number = (claims?size == 1)?then(0, 1)>
    The <#if number == 1>${spelt(claims?size)} </#if>${nouns[number]}${whose} ${parts[0][number + 1]}${parts[0][3]}.
  <#else>
    Of ${spelt(claims?size)} ${nouns[1]}${whose},
    ${listed(parts?map(part -> spelt(part[0]) + " " + part[(part[0] == 1)?then(1, 2)] + part[3]))}.
  </#if>
  <#if sections?seq_contains("conclusion")><@ref "section-conclusion"/> takes them one by one.</#if>
</#macro>
