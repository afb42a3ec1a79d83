<#-- How the claims of a config fare: a table with the evidence on each, and sentences from the same outcomes. -->

<#-- For each fate: its entry in the table, and what a count says of one claim and of several. -->
<#assign fates = {
  "holds": ["Holds", "holds", "hold"],
  "mostly-holds": ["Mostly holds", "mostly holds", "mostly hold"],
  "partly-holds": ["Holds in part", "holds in part", "hold in part"],
  "not-rejected": ["Not rejected", "is not rejected", "are not rejected"],
  "seldom-holds": ["Seldom holds", "seldom holds", "seldom hold"],
  "not-shown": ["Not established", "is not established", "are not established"],
  "partly-contradicted": ["Rejected in part", "is rejected in part", "are rejected in part"],
  "contradicted": ["Rejected", "is rejected", "are rejected"],
  "doubtful": ["In doubt", "is in doubt", "are in doubt"],
  "no-verdict": ["No verdict", "gets no verdict", "get no verdict"]}>

<#function examined><#return having(claims, "cases")></#function>
<#function decided claim><#return whereNot(claim.cases, "outcome", "no-verdict")></#function>
<#function supporting claim><#return where(claim.cases, "outcome", "holds", "doubtfully-holds")></#function>
<#function opposing claim><#return where(claim.cases, "outcome", "contradicted", "doubtfully-contradicted")></#function>

<#-- "A and B", "all five series", "2 of the 20 dates". -->
<#function some part claim>
  <#local all = decided(claim) whole = spelt(all?size) + " " + claim.noun + (all?size lt claim.cases?size)?then(" with a verdict", "")>
  <#if part?size == all?size && all?size gt 1><#return (all?size == 2)?then("both " + whole?keep_after(" "), "all " + whole)></#if>
  <#if !part?has_content><#return (all?size == 2)?then("neither", "none") + " of the " + whole></#if>
  <#if part?size lte 3 && every(part, "name")><#return listed(valuesOf(part, "name"))></#if>
  <#return (all?size lt 10)?then(spelt(part?size), part?size?c) + " of the " + whole>
</#function>

<#function others part claim>
  <#if part?size lte 3 && every(part, "name")><#return listed(valuesOf(part, "name"))></#if>
  <#return "the other" + (part?size == 1)?then("", " " + spelt(part?size))>
</#function>

<#-- The p-value of some tests that is nearest to the other verdict. -->
<#macro nearest part rejected>
  <#local sorted = part?sort_by("p") one = rejected?then(sorted?last, sorted?first)>
  <#local sign = (one.p_sign != "=" || distinct(part, "p_text")?size == 1)?then(one.p_sign, rejected?then("≤", "≥"))>
  (p&nbsp;${sign}&nbsp;${one.p_text})<#t>
</#macro>

<#macro byTests claim>
  <#local hits = supporting(claim) + opposing(claim) misses = where(claim.cases, "outcome", "not-shown", "not-rejected")>
  ${(claim.evidence == "")?then("The test", claim.evidence?cap_first)}<#t>
  <#if claim.cases?size == 1>
    <#lt> ${hits?has_content?then("rejects", "does not reject")} <@nearest claim.cases, hits?has_content/><#rt>
  <#elseif !hits?has_content>
    <#lt> rejects for ${some(hits, claim)} <@nearest misses false/><#rt>
  <#else>
    <#lt> rejects for ${some(hits, claim)} <@nearest hits true/><#rt>
    <#if misses?has_content>, but not for ${others(misses, claim)} <@nearest misses false/></#if><#t>
  </#if>
</#macro>

<#macro byValues claim>
  <#local hits = supporting(claim) misses = where(claim.cases, "outcome", "not-shown")>
  <#local clause = (claim.evidence == "")?then("the result is " + claim.value?c?replace("-", "−"), claim.evidence)>
  <#if claim.cases?size == 1>
    ${hits?has_content?then(clause?cap_first, "It is not the case that " + inSentence(clause))}<#t>
  <#else>
    ${clause?cap_first} for ${some(hits, claim)}<#t>
    <#if hits?has_content && misses?has_content && misses?size lte 3 && every(misses, "name")>
      , but not for ${others(misses, claim)}<#t>
    </#if>
  </#if>
</#macro>

<#macro byAnswers claim>
  <#local groups = grouped(claim.cases, "answer", "outcome")>
  The answer is<#t>
  <#list groups as part>
    ${part?is_first?then(" ", joint(part?index - 1, groups?size))}${part[0].answer}<#t>
    <#if claim.cases?size gt 1> for ${some(part, claim)}</#if><#t>
    <#if part[0].answer == claim.answer && part[0].outcome != "holds"> (though not as claimed)</#if><#t>
  </#list>
</#macro>

<#-- The evidence on one claim, and where it is printed. -->
<#macro why claim>
  <#local withheld = where(claim.cases, "outcome", "no-verdict")>
  <#if !decided(claim)?has_content>
    ${withheld[0].doubts[0]?cap_first}.
  <#else>
    <#if claim.rests_on == "test"><@byTests claim/><#elseif claim.rests_on == "value"><@byValues claim/><#else><@byAnswers claim/></#if><#t>
    <#lt><#if claim.by_chance>, which chance would give</#if>.
    <#local reversed = having(decided(claim), "reversed")>
    <#if reversed?has_content>
      Without calibration it would<#if claim.cases?size gt 1> reject for ${spelt(reversed?size)} more</#if>.
    </#if>
    <#list distinct(decided(claim), "doubts")[0..*1] as doubt>
      <#local hit = where(decided(claim), "doubts", doubt)>
      But<#if hit?size lt decided(claim)?size && hit?size lte 3 && every(hit, "name")> for ${others(hit, claim)}</#if> ${doubt}.
    </#list>
    <#if withheld?has_content && withheld?size lte 3 && every(withheld, "name")>There is no verdict for ${others(withheld, claim)}.</#if>
  </#if>
  <#list claim.exhibits[0..*3]>See <#items as id><@ref id/><#sep>${joint(id?index, [claim.exhibits?size, 3]?min)}</#items>.</#list>
</#macro>

<#-- A statement within a sentence. A capital stays unless its word cannot be a name. -->
<#function inSentence text>
  <#local common = text?matches("(?s)(The|An?|No|Neither|Each|Every|All|Both|If|In|With|By|For|Over|Before|After|There|It|Its|They|Their) .*")>
  <#return common?then(text?uncap_first, text)?remove_ending(".")>
</#function>
<#function clause claim><#return inSentence(claim.says)></#function>

<#-- "A, that B, and that C". -->
<#function clauses own word last>
  <#local all = own?map(clause)>
  <#return (all?size == 1)?then(all[0], all[0..<all?size - 1]?join(", " + word + " ") + ", " + last + " " + word + " " + all?last)>
</#function>

<#-- "the six conclusions of A", "the hypothesis". -->
<#function subject own>
  <#local by = (distinct(own, "by")?size == 1)?then(own[0].by, "")>
  <#local nouns = (by == "")?then(["hypothesis", "hypotheses"], ["conclusion", "conclusions"])>
  <#return "the " + (own?size == 1)?then(nouns[0], spelt(own?size) + " " + nouns[1]) + (by == "")?then("", " of " + by)>
</#function>

<#function examinedSubject>
  <#return subject(examined()) + matching(lacking(claims, "cases"), examined(), "by")?has_content?then(" that can be examined", "")>
</#function>

<#function elsewhere><#return any(datasets, "stands_in") && any(examined(), "by")></#function>

<#macro table>
  <#if placed.claims??><#return></#if>
  <#global placed += {"claims": true}>
  <#local own = examined() several = distinct(own, "by")?size gt 1>
  <table class="exhibit" id="claims">
    <caption>${any(own, "by")?then("What survives", "The hypotheses and the evidence")}<#if elsewhere()> in other data</#if></caption>
    <thead><tr><th>${any(own, "by")?then("Conclusion", "Hypothesis")}</th><th>We find</th><th>Why</th></tr></thead>
    <tbody><#list own as claim>
      <tr>
        <td>${claim.says?cap_first}<#if several && claim.by != ""> (${claim.by})</#if></td>
        <td>${fates[claim.fate][0]?replace(" ", "\xA0")}</td>
        <td><@why claim/></td>
      </tr>
    </#list></tbody>
  </table>
  <#local tested = where(own, "rests_on", "test") open = where(own, "fate", "not-shown", "not-rejected")>
  <#if (tested + open)?has_content>
    <x-notes ref="claims">
      <#if tested?has_content>Each <@m>p</@m>-value is judged at the 5% level, taken alone.</#if>
      <#if where(open, "fate", "not-shown")?has_content>What is not established may still be true.</#if>
      <#if where(open, "fate", "not-rejected")?has_content>What is not rejected may still be false.</#if>
    </x-notes>
  </#if>
</#macro>

<#-- A value may only describe the sample, and then confirms nothing. -->
<#function affirms own><#return where(own, "rests_on", "value")?has_content?then("find", "confirm")></#function>

<#-- One sentence on the claims that fare alike. -->
<#macro verdict claim own=[claim]>
  <#local noun = (claim.by == "")?then(["hypothesis", "hypotheses"], ["conclusion", "conclusions"])>
  <#local named = noun[(own?size == 1)?then(0, 1)] + " that " + clauses(own, "that", "and")>
  <#switch claim.fate>
    <#case "holds">${where(valuesOf(own, "cases"), "outcome", "no-verdict")?has_content?then("Wherever there is a verdict, we", "We")}
      ${affirms(own)} that ${clauses(own, "that", "and")}.<#break>
    <#case "mostly-holds">
      <#local rest = except(decided(claim), supporting(claim))>
      <#if rest?size lte 3 && every(rest, "name")>Except for ${others(rest, claim)},<#else>For ${some(supporting(claim), claim)}</#if>
      we ${affirms(own)} that ${clause(claim)}.<#break>
    <#case "partly-holds"><#case "seldom-holds">The ${named} is shown only for ${some(supporting(claim), claim)}.<#break>
    <#case "not-rejected">
      <#if own?size == 1 && decided(claim)?size gt 1>For ${some(decided(claim), claim)}, the<#else>The</#if> evidence is consistent with the
      ${named}.<#break>
    <#case "partly-contradicted">The ${named} fails for ${some(opposing(claim), claim)}.<#break>
    <#case "contradicted">We reject the ${named}.<#break>
    <#case "not-shown">The evidence does not establish that ${clauses(own, "that", "or")}.<#break>
    <#default>We cannot say whether ${clauses(own, "whether", "or")}.
  </#switch>
</#macro>

<#-- Claims with the same key share a sentence. One that holds or fails in part has its own. -->
<#function sentenceOf claim>
  <#return claim.fate?switch("mostly-holds", claim.says, "partly-holds", claim.says, "partly-contradicted", claim.says,
    "seldom-holds", claim.says, "doubtful", "no-verdict", claim.fate)>
</#function>

<#-- The outcomes as a paragraph gives them, in the config's order. -->
<#macro verdicts><#list gathered(examined(), examined()?map(sentenceOf))?values as own><@verdict own[0] own/> </#list></#macro>

<#macro unexamined>
  <#local own = lacking(claims, "cases") one = own?size == 1>
  <#if own?has_content>
    <#if matching(own, examined(), "by")?has_content>
      <#if absent?has_content>We do not examine whether<#else>The study has no result that could tell whether</#if>
      ${clauses(own, "whether", "or")}.
    <#else>
      ${subject(own)?cap_first} ${one?then("is", "are")} not examined, because the study has none of the
      ${absent?has_content?then("data", "results")} that ${one?then("it concerns", "they concern")}.
    </#if>
  </#if>
</#macro>

<#function countedFate fate>
  <#local count = where(claims, "fate", fate)?size>
  <#return spelt(count) + " " + fates[fate][(count == 1)?then(1, 2)]>
</#function>

<#-- A count, for the first page. -->
<#macro tally>
  <#local own = examined() found = only(fates?keys, distinct(own, "fate"))>
  <#if !own?has_content><@unexamined/><#return></#if>
  <#local whose = examinedSubject()>
  <#if found?size == 1>
    ${whose?cap_first} ${fates[found[0]][(own?size == 1)?then(1, 2)]}<#t>
  <#else>
    Of ${whose}, ${listed(found?map(countedFate), 10)}<#t>
  </#if>
  <#if elsewhere()> in these other data</#if><#if sections?seq_contains("conclusion")> (<@ref "claims"/>)</#if>.<#lt>
</#macro>

<#-- The first page has the count, unless no conclusion follows. -->
<#macro all>
  <#if firstPage>
    <p><@tally/><#if !sections?seq_contains("conclusion")> <@verdicts/></#if></p>
  <#elseif examined()?has_content>
    <p>
      <@ref "claims"/> sets ${examinedSubject()} beside our results.
      <#if elsewhere()>The data are not those of the source, so it shows only what carries over to them.</#if>
      <@verdicts/> <@unexamined/>
    </p>
    <@table/>
  <#else>
    <p><@unexamined/></p>
  </#if>
</#macro>
