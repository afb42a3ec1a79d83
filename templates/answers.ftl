<#-- The answers in words. The program decides them: these macros only word a verdict and its reason. -->
<#assign estimators = {"elw": "exact local Whittle", "gph": "log-periodogram regression", "local-whittle": "local Whittle",
  "two-step-elw": "two-step exact local Whittle", "fcvar-rank": "the rank test of the FCVAR", "johansen": "Johansen’s test",
  "engle-granger": "the Engle–Granger test", "phillips-ouliaris": "the Phillips–Ouliaris test",
    "gregory-hansen": "the Gregory–Hansen test"}>

<#-- What the interval shows, for each question about one series. -->
<#assign shows = {
  "long-memory": {"yes": "above 0 even with short-run dynamics, a trend, seasons and level shifts allowed for",
    "no": "wholly below 1/4", "unclear": "on both sides of the line between short and long memory"},
  "stationary": {"yes": "below 1/2", "no": "above 1/2", "unclear": "on both sides of 1/2"},
  "mean-reverting": {"yes": "below 1", "no": "near or above 1", "unclear": "across both a unit root and a memory well short of one"}}>

<#assign remedies = {"few-rows": "a longer sample", "borderline": "a longer sample", "imprecise": "a longer sample",
  "slow-decay": "a longer sample", "slow-relation": "a longer sample", "short-run": "a longer sample",
  "shifts": "a period that is known to be free of shifts", "noise": "a less noisy measure of the series",
  "seasonal-root": "seasonally adjusted data", "methods-disagree": "a longer sample", "persistence-in-doubt": "a longer sample"}>

<#function with group answer><#return group.answers?filter(each -> each.answer == answer)></#function>
<#function estimated group><#return group.answers?filter(each -> each.estimates?has_content)></#function>

<#function areDoubted>
  <#list questions as group><#list group.answers as each>
    <#if !each.estimates?has_content
      || each.estimates?filter(estimate -> estimate.cautions?has_content)?has_content><#return true></#if>
  </#list></#list>
  <#return false>
</#function>

<#macro subject group>
  <#if group.label != ""><em>${group.label}</em><#elseif group.question == "cointegrated">the series<#else>each series</#if><#t>
</#macro>

<#macro question group>
  <#local it><@subject group/></#local>
  <#switch group.question>
    <#on "long-memory">Does ${it} have long memory?
    <#on "stationary">Is ${it} stationary?
    <#on "mean-reverting">Do shocks to ${it} fade?
    <#on "cointegrated">Are ${it} cointegrated?
    <#on "memory-changed">Did the memory of ${it} change?
    <#default>Does the memory of ${it} differ between the datasets?
  </#switch>
</#macro>

<#-- A period's name such as "late" would not read as a noun. -->
<#function nameOf each>
  <#return (each.name == each.period_label && !each.name?matches(".*\\d.*"))?then("the period “" + each.name + "”", each.name)>
</#function>

<#-- Whether some answers are few enough to name. -->
<#function areFew some group>
  <#return some?size lt group.answers?size && some?size lte 4 && (some?size * 2 lte group.answers?size || group.answers?size lte 6)>
</#function>

<#-- "both samples", "A and B", "11 of the 13 samples". -->
<#function which some group>
  <#local noun = (group.question == "memory-differs")?then("period", (group.question == "memory-changed")?then("comparison",
    (group.label != "")?then("sample", (distinct(group.answers, "label")?size == group.answers?size)?then("series", "case"))))>
  <#if areFew(some, group)><#return listed(some?map(nameOf))></#if>
  <#return share(some?size, group.answers?size, noun)?replace("seriess", "series")>
</#function>

<#-- The commonest reason of some answers. -->
<#function because some>
  <#local usual = grouped(some, "reason")?map(same -> {"count": -same?size, "first": same[0]})?sort_by("count")[0]>
  <#if usual.first.because == ""><#return ""></#if>
  <#local count = -usual.count>
  <#if count == some?size><#return ", because " + usual.first.because></#if>
  <#return (2 * count gte some?size && count gt 1)?then(", most often", ", for instance") + " because " + usual.first.because>
</#function>

<#macro verdicts group>
  <#local kinds = ["yes", "no", "unclear"]?map(answer -> with(group, answer))?filter(some -> some?has_content)>
  <#list kinds?map(some -> {"count": -some?size, "some": some})?sort_by("count")?map(each -> each.some) as some>
    <#if group.answers?size == 1><b>${some[0].answer?cap_first}</b><#else><b>${some[0].answer?cap_first}</b> for
    ${which(some, group)}</#if>${because(some)}.
  </#list>
</#macro>

<#function interval estimate>
  <#return num(estimate.value, 2) + " (95% interval " + num(estimate.lower, 2) + " to " + num(estimate.upper, 2) + ")">
</#function>

<#-- The estimates of a group, after "is" or "runs". -->
<#macro spread group>
  <#local own = estimated(group)?map(each -> {"value": each.estimates[0].value, "name": nameOf(each), "estimate": each.estimates[0]})>
  <#if own?size lte 2>
    is <#list own as each>${interval(each.estimate)}<#if each.name != ""> for ${each.name}</#if><#sep> and </#list><#t>
  <#else>
    <#local own = own?sort_by("value")>
    runs from ${num(own?first.value, 2)} (${own?first.name}) to ${num(own?last.value, 2)} (${own?last.name})<#t>
    <#local q = group.quartiles>
    <#if own?size gte 8>, with a median of ${num(q[2], 2)} and quartiles of ${num(q[1], 2)} and ${num(q[3], 2)}</#if><#t>
  </#if>
</#macro>

<#macro changes group>
  <#local own = estimated(group) rose = estimated(group)?filter(each -> each.estimates[1].value gt each.estimates[0].value)>
  <#if own?size == 1>
    The memory is ${interval(own[0].estimates[0])} in ${own[0].estimates[0].period}, and ${interval(own[0].estimates[1])} in
    ${own[0].estimates[1].period}.
  <#else>
    <#local sizes = own?map(each -> {"v": {"change": each.estimates[1].value - each.estimates[0].value}})>
    The estimate is higher in <#if distinct(own, "period")?size == 1>${nameOf(own[0] + {"name": own[0].period_label})}
    than before<#else>the later
    period</#if>
    in ${share(rose?size, own?size, "comparison")}, and the change ${span(sizes, "change")}.
  </#if>
</#macro>

<#macro differences group>
  <#list estimated(group)[0..*firstPage?then(1, 3)] as each>
    <#local low = each.estimates?first high = each.estimates?last>
    <#if each.name != "">In ${nameOf(each)} the<#else>The</#if> estimate runs from ${num(low.value, 2)} (${low.dataset}) to
    ${num(high.value, 2)} (${high.dataset}).
  </#list>
</#macro>

<#-- The numbers behind an answer. Those of a series are given once, with the first question about it. -->
<#macro evidence group>
  <#local first = questions?filter(other -> shows[other.question]?? && other.answers?map(each -> each.name + each.label)?join("|")
    == group.answers?map(each -> each.name + each.label)?join("|"))>
  <#if !estimated(group)?has_content><#return></#if>
  <#if group.question == "memory-changed"><@changes group/>
  <#elseif group.question == "memory-differs"><@differences group/>
  <#elseif group.question == "cointegrated">
    <#if group.answers?size == 1>
      The gap <@m>b</@m> in memory between the series and their steadiest combination<#if group.answers[0].answer == "yes">,
      ${group.answers[0].estimates[0].combination},</#if> is ${interval(group.answers[0].estimates[0])}.
    <#elseif !firstPage || questions?size lte 4>
      The gap <@m>b</@m> in memory between the series and their steadiest combination <@spread group/>.
    </#if>
  <#else>
    <#if first[0].question == group.question>The memory <@m>d</@m> <@spread group/>.</#if>
    <#if group.answers?size == 1 && !(group.question == "long-memory" && group.answers[0].answer == "unclear")>
      The interval lies ${shows[group.question][group.answers[0].answer]}.
    </#if>
  </#if>
  <#if group.question == "stationary" && with(group, "yes")?has_content><@around group/></#if>
  <@members group/>
  <#if !first?has_content || first[0].question == group.question><@doubts group/></#if>
</#macro>

<#macro members group>
  <#if group.question == "cointegrated" && with(group, "yes")?filter(each -> each.estimates[0].members gt 2)?has_content>
    Not every series need take part in the relation.
  </#if>
</#macro>

<#-- A stationary series may still rise or jump, and a reader who sees its plot must be told. -->
<#macro around group>
  <#local own = with(group, "yes")?map(each -> each.estimates[0])
    shifted = with(group, "yes")?filter(each -> each.estimates[0].shifts?has_content)>
  <#local terms = ["any linear trend"] + own?filter(each -> each.seasonal)?has_content?then(["the seasons"], [])>
  <#if shifted?has_content>
    <#local terms += [(group.answers?size == 1)?then("shifts at " + listed(own[0].shifts, 4),
      "the shifts found for " + which(shifted, group))]>
  </#if>
  Stationary here means around ${listed(terms)}.
</#macro>

<#macro doubts group>
  <#local own = estimated(group) reasons = {}>
  <#list own as each><#list each.estimates as estimate><#list estimate.cautions as reason>
    <#local reasons += {reason: (reasons[reason]![]) + [each]}>
  </#list></#list></#list>
  <#if shows[group.question]?? || group.question == "cointegrated">
    <#list reasons as reason, some><#if group.answers?size == 1>${reason?cap_first}<#else>For ${which(some, group)},
    ${reason}</#if>. </#list>
  </#if>
  <#list [own?filter(each -> each.estimates[0].needs_differencing)]?filter(some -> some?has_content && shows[group.question]??)
    as some>
    <#if group.answers?size == 1>It is<#else>For ${which(some, group)} it is</#if> well above 1,
    so the changes of the series would be the better subject of a study.
  </#list>
</#macro>

<#-- Why other analyses, taken alone, would give another answer. -->
<#macro reconcile group>
  <#list ["yes", "no"] as theirs>
    <#local names = {} some = []>
    <#list group.answers?filter(each -> each.answer != theirs) as each>
      <#local against = each.others?filter(other -> other.answer == theirs)>
      <#if against?has_content && !(group.question == "cointegrated" && theirs == "no" && each.answer == "unclear")>
        <#local some += [each]>
        <#list against as other><#local names += {estimators[other.analysis]: true}></#list>
      </#if>
    </#list>
    <#if some?has_content>
      <#local who = listed(names?keys)?replace(" and ", (some?size == 1)?then(" and ", " or "))
        where = (group.answers?size == 1)?then("", " for " + which(some, group))>
      <#local between = (group.label != "" && questions?filter(other -> other.question == "cointegrated")?size gt 1)
        ?then(" between " + group.label, "")>
      <#if group.question != "cointegrated">
        Taken alone, ${who} would ${firstPage?then("say " + theirs, "find that " + forNamed[group.question][theirs])}<#rt>
        <#lt>${where}<@bias (theirs == "yes") == (group.question == "long-memory")/>.
      <#elseif theirs == "yes">
        A relation${between} is found${where} by ${who}, but only on the strength of a model that the answer does not assume.
      <#else>
        No relation${between} is found${where} by ${who}, but a test that does not reject rules nothing out.
      </#if>
    </#if>
  </#list>
</#macro>

<#-- Why an estimator alone finds more memory, or less. The first page and the chapters each say it once. -->
<#assign explained = {}>
<#macro bias upwards>
  <#local key = upwards?c + firstPage?c>
  <#if !explained[key]??>
    <#assign explained += {key: true}>
    <#if upwards>, by putting even trends, shifts and short-run dynamics down to <@m>d</@m><#t>
    <#else>, with no allowance for noise or short-run dynamics, which can hide memory</#if><#t>
  </#if>
</#macro>

<#macro brief group>
  <@question group/> <@verdicts group/> <@evidence group/>
  <#if group.answers?size == 1><@reconcile group/></#if>
</#macro>

<#macro whatWouldChange>
  <#local cures = {} settled = false>
  <#list questions as group><#list group.answers as each>
    <#if each.answer != "unclear">
      <#local settled = true>
    <#elseif remedies[each.reason]??>
      <#local cures += {remedies[each.reason]: true}>
    </#if>
  </#list></#list>
  <#if settled>Each yes or no rests on a 95% interval<#if made("answers")> (<@ref "answers"/>)</#if>.
  It would change if more data moved that interval.</#if>
  <#list questions?filter(group -> group.question == "mean-reverting" && with(group, "no")?has_content)[0..*1] as group>
    Shocks are said not to fade where it reaches 1 and rules out a memory of <@m>3/4</@m>.
  </#list>
  <#if cures?has_content>What is unclear might be settled by
  ${cures?keys[0..*(questions?size gt 4)?then(1, 2)]?join(", or by ")}.</#if>
</#macro>

<#-- The opening of a chapter: the answers as statements, with what the first page has no room for. -->
<#macro chapter groups table>
  <p>
    <#list groups as group>
      <@statement group/>
      <#if group.question == "memory-changed" || group.question == "memory-differs" || appendix><@evidence group/></#if>
      <#if group.answers?size gt 1 || appendix><@reconcile group/></#if>
    </#list>
    <#if made(table)><@ref table/> has each answer, with the reason where it is unclear.</#if>
  </p>
  <#if made(table)><@exhibit table/></#if>
  <#if made("answers")><@exhibit "answers"/></#if>
</#macro>

<#-- What is said for a yes and for a no, after the subject; and after "whether". -->
<#assign predicates = {
  "long-memory": ["@ has long memory", "@ has no long memory", "@ has long memory"],
  "stationary": ["@ is stationary", "@ is not stationary", "@ is stationary"],
  "mean-reverting": ["shocks to @ fade", "shocks to @ do not fade", "shocks to @ fade"],
  "cointegrated": ["@ are cointegrated", "@ are not cointegrated", "@ are cointegrated"],
  "memory-changed": ["the memory of @ changed", "the memory of @ changed little if at all", "the memory of @ changed"],
  "memory-differs": ["the memory of @ differs between the datasets", "the memory of @ is much the same in all datasets",
    "the memory of @ differs between the datasets"]}>

<#-- What follows "For a and b," when those are series. -->
<#assign forNamed = {
  "long-memory": {"yes": "there is long memory", "no": "there is no long memory"},
  "stationary": {"yes": "the data are stationary", "no": "the data are not stationary"},
  "mean-reverting": {"yes": "shocks fade", "no": "shocks do not fade"},
  "memory-changed": {"yes": "the memory changed", "no": "the memory changed little if at all"}}>

<#-- "most samples": a count for a conclusion. -->
<#function roughly some group>
  <#if some?size == group.answers?size || areFew(some, group)><#return which(some, group)></#if>
  <#return (2 * some?size gt group.answers?size)?then("most", "some") + " " + which(group.answers, group)?keep_after_last(" ")>
</#function>

<#macro statement group exact=true>
  <#local label = (group.answers?size == 1 && group.answers[0].reason == "in-part")?then(group.answers[0].estimates[0].label,
    group.label)>
  <#local it><#if label == "">the series<#else><em>${label}</em></#if></#local>
  <#local named = group.label == "" && group.answers?size gt 1>
  <#list ["yes", "no"]?filter(answer -> with(group, answer)?has_content) as answer>
    <#local words = predicates[group.question][(answer == "yes")?then(0, 1)]?split("@") some = with(group, answer)>
    <#local opening = exact?then("The data show that", "On this evidence,")>
    <#if group.answers?size gt 1>For ${exact?then(which(some, group), roughly(some, group))}, <#else>${opening} </#if><#t>
    <#local open = answer?is_last?then(with(group, "unclear"), [])>
    <#if named && forNamed[group.question]??>${forNamed[group.question][answer]}<#else>${words[0]}${it}${words[1]}</#if><#t>
    <#if open?has_content>; for ${(open?size == 1)?then(nameOf(open[0]), "the rest")} it is unclear</#if>.<#lt>
  <#else>
    <#local words = predicates[group.question][2]?split("@")>
    ${exact?then("The data do not settle", "It remains open")} whether ${words[0]}${it}${words[1]}.
  </#list>
  <@members group/>
</#macro>
