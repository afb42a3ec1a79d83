<#--
  The answers in sentences. The program decides, counts and sorts them, and gives each group the words of its question.
  A value named `some` is a part of a group's answers. docs/templates.md lists the variables.
-->
<#assign estimators = {"elw": "exact local Whittle", "gph": "log-periodogram regression", "local-whittle": "local Whittle",
  "two-step-elw": "two-step exact local Whittle", "fcvar-rank": "the rank test of the FCVAR", "johansen": "Johansen’s test",
  "engle-granger": "the Engle–Granger test", "phillips-ouliaris": "the Phillips–Ouliaris test",
  "gregory-hansen": "the Gregory–Hansen test"}>

<#function areDoubted><#return answered.doubted></#function>

<#-- Some words with the series in place of their %s. -->
<#macro about words label otherwise>
  ${words?keep_before("%s")}<#if label == "">${otherwise}<#else><em>${label}</em></#if>${words?keep_after("%s")}<#t>
</#macro>

<#macro question group><@about group.words.asks group.label group.words.subject/></#macro>

<#-- A period's name such as "late" would not read as a noun. -->
<#function periodNamed label><#return label?matches(".*\\d.*")?then(label, "the period “" + label + "”")></#function>
<#function nameOf each><#return (each.name == each.period_label)?then(periodNamed(each.name), each.name)></#function>

<#-- "both samples", "A and B", "11 of the 13 samples". -->
<#function whichOf some>
  <#return some.few?then(listed(some.answers?map(nameOf)), share(some.count, some.total, some.unit)?replace("seriess", "series"))>
</#function>

<#-- The same for a conclusion: "most samples". -->
<#function roughlyWhich some>
  <#if some.few || some.count == some.total><#return whichOf(some)></#if>
  <#return some.most?then("most ", "some ") + some.unit?ensure_ends_with("s")>
</#function>

<#assign often = {"always": ",", "mostly": ", most often", "sometimes": ", for instance"}>

<#macro verdicts group>
  <#list group.verdicts as each>
    <b>${each.answer?cap_first}</b><#if !group.single> for ${whichOf(each.some)}</#if><#rt>
    <#lt><#if each.because != "">${often[each.often]} because ${each.because}</#if>.
  </#list>
</#macro>

<#function interval estimate>
  <#local from = num(estimate.lower, 2) to = num(estimate.upper, 2)>
  <#return estimate.precise?then(num(estimate.value, 2) + " (95% interval " + from + " to " + to + ")",
    "between " + from + " and " + to + " (95% interval)")>
</#function>

<#-- The estimates of a group, from its verb on. Only precise ones are ranked, and only if their intervals part. -->
<#macro spread group>
  <#if group.estimated?size lte 2>
    is <#list group.estimated as each>${interval(each.estimates[0])}<#if each.name != ""> for ${nameOf(each)}</#if><#sep> and </#list><#t>
    <#return>
  </#if>
  <#local q = group.quartiles ranked = group.rising?map(each -> each.estimates[0]) vague = group.estimated?size - ranked?size>
  <#if ranked?size gt 1 && ranked?first.upper lt ranked?last.lower>
    runs from ${num(ranked?first.value, 2)} (${nameOf(group.rising?first)}) to ${num(ranked?last.value, 2)} (${nameOf(group.rising?last)})<#t>
    <#if vague gt 0> where it is precise enough to rank</#if><#t>
  <#else>
    <#local all = group.estimated?map(each -> each.estimates[0])>
    has 95% intervals that lie between ${num(all?map(each -> each.lower)?min, 2)} and ${num(all?map(each -> each.upper)?max, 2)}<#t>
  </#if>
  <#if group.estimated?size gte 8>, with a median of ${num(q[2], 2)} and quartiles of ${num(q[1], 2)} and ${num(q[3], 2)}<#t>
    <#if ranked?size lt group.estimated?size> over all the estimates</#if><#t>
  </#if>
</#macro>

<#-- What a no rules out and an unclear answer leaves. Three questions about one series often leave the same. -->
<#assign implied = {}>
<#macro implications group>
  <#local few = group.answers?size lte 2 && (!firstPage || questions?size lte 4)>
  <#list (group.single || few)?then(group.answers, group.with.no.answers[0..*1])?filter(each -> each.implies != "") as each>
    <#local key = [firstPage?c, each.label, each.sample, each.implies]?join("|")>
    <#if !implied[key]?? && (group.single || !firstPage || questions?size lte 4)>
      <#assign implied += {key: true}>
      <#if group.single>${each.implies}<#else>For ${nameOf(each)}, ${each.implies?uncap_first}</#if>
    </#if>
  </#list>
</#macro>

<#macro changes group>
  <#local first = group.estimated[0]>
  <#if group.estimated?size == 1>
    The memory is ${interval(first.estimates[0])} in ${first.estimates[0].period}, and ${interval(first.estimates[1])} in
    ${first.estimates[1].period}.
  <#else>
    The estimate is higher in <#if group.one_period>${periodNamed(first.period_label)} than before<#else>the later period</#if>
    in ${share(group.rises, group.estimated?size, "comparison")}, and the change ${span(group.changes, "change")}.
  </#if>
</#macro>

<#macro differences group>
  <#list group.estimated[0..*firstPage?then(1, 3)] as each>
    <#local low = each.estimates?first high = each.estimates?last>
    <#if each.name != "">In ${nameOf(each)} the<#else>The</#if>
    <#if low.precise && high.precise>estimate runs from ${num(low.value, 2)} (${low.dataset}) to ${num(high.value, 2)} (${high.dataset}).
    <#else>memory is ${interval(low)} for ${low.dataset}, and ${interval(high)} for ${high.dataset}.
    </#if>
  </#list>
</#macro>

<#macro gaps group>
  <#local first = group.answers[0]>
  <#if group.single>
    The gap <@m>b</@m> in memory between the series and their steadiest combination<#if first.answer == "yes">,
    ${first.estimates[0].combination},</#if> is ${interval(first.estimates[0])}.
    <#if first.answer == "yes" && first.estimates[0].lower lte 0>The yes rests on a test, which is sharper than that interval.</#if>
  <#elseif !firstPage || questions?size lte 4>
    The gap <@m>b</@m> in memory between the series and their steadiest combination <@spread group/>.
  </#if>
  <@implications group/>
  <@members group/>
  <@doubts group/>
</#macro>

<#-- The numbers of a series are given once, with the first question about it. -->
<#macro memories group>
  <#local lies = group.words["interval." + group.answers[0].answer]!"">
  <#if !group.repeats>The memory <@m>d</@m> <@spread group/>.</#if>
  <#if group.single && lies != "">The interval lies ${lies}.</#if>
  <@implications group/>
  <#if group.question == "stationary" && group.with.yes.count gt 0><@around group/></#if>
  <#if !group.repeats><@doubts group/></#if>
</#macro>

<#-- The numbers behind an answer. -->
<#macro evidence group>
  <#if !group.estimated?has_content><#return></#if>
  <#switch group.question>
    <#on "memory-changed"><@changes group/>
    <#on "memory-differs"><@differences group/>
    <#on "cointegrated"><@gaps group/>
    <#default><@memories group/>
  </#switch>
</#macro>

<#macro members group>
  <#if group.beyond_pairs!false>Not every series need take part in the relation.</#if>
</#macro>

<#-- A stationary series may still rise or jump, and a reader who sees its plot must be told. -->
<#macro around group>
  <#local terms = ["any linear trend"] + group.seasonal?then(["the seasons"], [])>
  <#if group.shifted.count gt 0>
    <#local terms += [group.single?then("shifts at " + listed(group.answers[0].estimates[0].shifts, 4),
      "the shifts found for " + whichOf(group.shifted))]>
  </#if>
  Stationary here means around ${listed(terms)}.
</#macro>

<#macro doubts group>
  <#list group.cautions as caution>
    <#if group.single>${caution.text?cap_first}<#else>For ${whichOf(caution.some)}, ${caution.text}</#if>.
  </#list>
  <#if group.far_above_one?? && group.far_above_one.count gt 0>
    <#if group.single>It is<#else>For ${whichOf(group.far_above_one)} it is</#if> well above 1,
    so the changes of the series would be the better subject of a study.
  </#if>
</#macro>

<#function keepsMoreRows answers>
  <#return answers?filter(each -> each.estimates?has_content && each.estimates[0].set_aside != "")?size == answers?size>
</#function>

<#-- Why other analyses, taken alone, would give another answer. -->
<#macro reconcile group>
  <#list group.dissent as theirs>
    <#local who = listed(lookUp(theirs.analyses, estimators))?replace(" and ", (theirs.some.count == 1)?then(" and ", " or "))
      place = group.single?then("", " for " + whichOf(theirs.some))>
    <#if group.question == "cointegrated">
      <#local between = (group.label != "" && group.among_others)?then(" between " + group.label, "")>
      <#if theirs.answer == "yes">
        A relation${between} is found${place} by ${who}, <@stricter theirs.some.answers/>.
      <#else>
        No relation${between} is found${place} by ${who}, but
        ${keepsMoreRows(theirs.some.answers)?then("from data that include the rows which the answer sets aside", "a test that does not reject rules nothing out")}.
      </#if>
    <#else>
      Taken alone, ${who} would
      ${firstPage?then("say " + theirs.answer, "find that " + group.words["of-named." + theirs.answer])}${place}<#rt>
      <#lt><#if keepsMoreRows(theirs.some.answers)>, by keeping the rows that the answer sets aside<#else><@bias theirs.more_memory/></#if>.
    </#if>
  </#list>
</#macro>

<#-- Why the answers do not follow a test that finds a relation. -->
<#macro stricter answers>
  <#local gaps = answers?filter(each -> each.estimates?has_content)?map(each -> each.estimates[0])>
  <#if keepsMoreRows(answers)>but from data that include the rows which the answer sets aside<#t>
  <#elseif answers?size != 1 || gaps?size != 1>but only on the strength of a model that the answer does not assume<#t>
  <#elseif answers[0].reason == "short-memory" || answers[0].reason == "persistence-in-doubt">
    but such a test takes the series to be persistent, and rejects for stationary series too<#t>
  <#elseif gaps[0].bent>but such a test takes the trends to be straight, and here one bends<#t>
  <#elseif answers[0].reason == "methods-disagree">but the combination may only be the least persistent series in disguise<#t>
  <#elseif gaps[0].tested_d lt 1>
    but such a test assumes unit roots. The answer allows for a memory of ${num(gaps[0].tested_d, 2)}, under which unrelated series keep
    closer together<#t>
  <#else>but one test of several may reject by chance. The answer pools tests with and without a trend, and together they have
    <@m>p</@m> = ${num(gaps[0].p, 2)}<#t>
  </#if>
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
  <#if group.single><@reconcile group/></#if>
</#macro>

<#macro whatWouldChange>
  <#if answered.settled>Each yes or no rests on a test at 5% or a 95% interval<#if made("answers")> (<@ref "answers"/>)</#if>.
  It would change if more data moved them.</#if>
  <#if answered.lasting>Shocks are said not to fade where the interval reaches 1 and rules out a memory of <@m>3/4</@m>.</#if>
  <#if answered.remedies?has_content>What is unclear might be settled by
  ${answered.remedies[0..*(questions?size gt 4)?then(1, 2)]?join(", or by ")}.</#if>
</#macro>

<#-- The opening of a chapter: the answers as statements, with what the first page has no room for. -->
<#macro chapter groups table>
  <p>
    <#list groups as group>
      <@statement group/>
      <#if group.question == "memory-changed" || group.question == "memory-differs" || appendix><@evidence group/></#if>
      <#if !group.single || appendix><@reconcile group/></#if>
    </#list>
    <#if made(table)><@ref table/> has each answer, with the reason where it is unclear.</#if>
  </p>
  <#if made(table)><@exhibit table/></#if>
  <#if made("answers")><@exhibit "answers"/></#if>
</#macro>

<#-- The answers of a group as clauses. A conclusion is not exact: it gives no counts. -->
<#macro statement group exact=true>
  <#local first = group.answers[0] open = group.with.unclear>
  <#local label = (group.single && first.reason == "in-part")?then(first.estimates[0].label, group.label)>
  <#list group.settled as answer>
    <#local some = group.with[answer] ofNamed = group.words["of-named." + answer]!"">
    <#if group.single>${exact?then("The data show that", "On this evidence,")}
    <#else>For ${exact?then(whichOf(some), roughlyWhich(some))},
    </#if>
    <#if label == "" && !group.single && ofNamed != "">${ofNamed}<#else><@about group.words[answer] label "the series"/></#if><#t>
    <#if answer?is_last && open.count gt 0>; for ${(open.count == 1)?then(nameOf(open.answers[0]), "the rest")} it is unclear</#if>.<#lt>
  <#else>
    ${exact?then("The data do not settle", "It remains open")} whether <@about group.words.yes label "the series"/>.
  </#list>
  <@members group/>
</#macro>

<#-- The answers' part of the conclusion, in paragraphs. -->
<#macro conclusion>
  <#list questions>
    <p><#items as group><@statement group false/></#items></p>
    <#list answered.consequences><p><#items as sentence>${sentence} </#items></p></#list>
  </#list>
</#macro>
