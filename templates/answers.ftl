<#--
  The answers in sentences. The program decides, counts and sorts them, and gives each group the words of its question.
  A topic is the groups that one estimate answers. A value named `some` is a part of a group's answers.
  docs/templates.md lists the variables.
-->

<#-- Some words with the series in place of their %s. -->
<#macro about words label otherwise>
  ${words?keep_before("%s")}<#if label == "">${otherwise}<#else><em>${label}</em></#if>${words?keep_after("%s")}<#t>
</#macro>

<#-- A period's name such as "late" would not read as a noun. -->
<#function periodNamed label><#return label?matches(".*\\d.*")?then(label, "the period “" + label + "”")></#function>
<#function nameOf each><#return (each.name == each.period_label)?then(periodNamed(each.name), each.name)></#function>

<#-- "both samples", "A and B", "11 of the 13 samples". -->
<#function whichOf some>
  <#return some.few?then(listed(some.answers?map(nameOf)), share(some.count, some.total, some.unit)?replace(some.unit + "s", pluralOf(some)))>
</#function>

<#-- The members of a group go by its noun, such as "countries". -->
<#function pluralOf some>
  <#return (together?size == 1 && together[0].size == some.total)?then(together[0].noun, some.unit?ensure_ends_with("s"))>
</#function>

<#-- The same for a conclusion: "most samples". -->
<#function roughlyWhich some>
  <#if some.few || some.count == some.total><#return whichOf(some)></#if>
  <#return some.most?then("most ", "some ") + pluralOf(some)>
</#function>

<#-- A name such as "Congo, Rep." ends a sentence with its own stop. -->
<#macro oneStop>
  <#local text><#nested></#local>
  ${text?markup_string?replace(r"(?<=\p{L})\.(</em>)?\.(?!\.)", ".$1", "r")?no_esc}<#t>
</#macro>

<#-- The first page. -->

<#-- Questions with the same answers are asked together. -->
<#macro briefs>
  <#list together as group><li><@oneStop>${group.asks} <@sentences group/></@oneStop></li></#list>
  <#list grouped(questions, "topic") as topic>
    <#list grouped(topic, "pattern") as groups>
      <li><@oneStop>
        <#local alone = groups[0].pooled && topic?is_first && groups?is_first>
        <@question groups, (!groups?is_first || (alone && together?size == 1 && together[0].label == groups[0].label)) && groups[0].label?length gt 24, alone/> <@verdicts groups/>
        <@meaning groups/>
        <#if groups?is_first><@evidence groups[0]/></#if>
        <#list where(groups, "question", "stationary") as group><@around group/></#list>
        <#if !chaptered><@implications groups/></#if>
      </@oneStop></li>
    </#list>
  </#list>
</#macro>

<#macro sentences group><@withSymbols group.sentences?join(" ")/></#macro>
<#macro withSymbols text>${text?esc?markup_string?replace(r"\b([dp])\b(?= )", "<em>$1</em>", "r")?no_esc}</#macro>

<#-- A no rules out less than the bare word suggests. That is said once for each question, unless there was no memory to share. -->
<#assign meant = {}>
<#macro meaning groups>
  <#list groups?filter(group -> group.words.means?? && whereNot(where(group.answers, "answer", "no"), "reason", "short-memory")?has_content) as group>
    <#if !meant[group.question]??><#assign meant += {group.question: true}><@withSymbols group.words.means/> </#if>
  </#list>
</#macro>

<#-- A long label is given once. -->
<#macro question groups again alone=false>
  <#if alone>Taking one at a time, <#if again>${groups[0].words["asks-again"]}<#else><@about groups[0].words.asks?remove_ending("?")?uncap_first groups[0].label groups[0].words.subject/></#if><#t>
  <#elseif again>${groups[0].words["asks-again"]?cap_first}<#t>
  <#else><@about groups[0].words.asks?remove_ending("?") groups[0].label groups[0].words.subject/></#if><#t>
  <#list groups[1..] as group>, <#if group?is_last>and </#if>${group.words["asks-again"]}</#list>?<#t>
</#macro>

<#assign often = {"always": ",", "mostly": ", most often", "sometimes": ", for instance"}>

<#-- Among many answers, the same reason is not given again. -->
<#assign reasons = {}>
<#macro verdicts groups>
  <#list groups[0].verdicts as each>
    <#local own = having(where(valuesOf(groups, "verdicts"), "answer", each.answer), "because")>
    <#if each.some.total gt 2 && own?has_content>
      <#if reasons[own[0].because]??><#local own = []><#else><#assign reasons += {own[0].because: true}></#if>
    </#if>
    <#local becauses = distinct(whereNot(own, "often", "always")?has_content?then(own[0..*1], own), "because")>
    <b>${each.answer?cap_first}</b><#if !groups[0].single> for ${whichOf(each.some)}<#elseif groups?size == 3 && each.answer != "unclear"> to all three</#if><#rt>
    <#lt><#if own?has_content>${often[own[0].often]}
    because ${becauses?join(", and because ")}</#if>.
  </#list>
</#macro>

<#-- The numbers behind an answer. -->
<#macro evidence group>
  <#if !group.estimated?has_content><#return></#if>
  <#if group.answers?size gt 6 && group.estimated?size lt group.answers?size>
    Only ${group.estimated?size} of the ${group.answers?size} have an estimate.
  </#if>
  <#switch group.question>
    <#on "memory-changed"><@changes group/>
    <#on "memory-differs"><@differences group/>
    <#on "cointegrated"><@gaps group/> <@members group/> <@doubts group/>
    <#default><@spread group>The memory <@m>d</@m></@spread> <@doubts group/>
  </#switch>
</#macro>

<#function interval estimate>
  <#local from = num(estimate.lower, 2) to = num(estimate.upper, 2)>
  <#return estimate.precise?then(num(estimate.value, 2) + " (95% interval " + from + " to " + to + ")",
    "between " + from + " and " + to + " (95% interval)")>
</#function>

<#-- The estimates of a group, as a sentence whose subject is nested. Cases are set against each other only if their intervals part. -->
<#macro spread group>
  <#local cases = group.estimated q = group.quartiles>
  <#if cases?size lte 2>
    <#nested> is <#list cases as each>${interval(each.estimates[0])}<#if each.name != ""> for ${nameOf(each)}</#if><#sep> and </#list>.
    <#return>
  </#if>
  <#local ends = cases?map(each -> each.estimates[0] + {"name": nameOf(each)})>
  <#local low = ends?sort_by("upper")?first high = ends?sort_by("lower")?last>
  <#-- The group's mean and test have said where the memory lies, and whether it differs. -->
  <#if group.pooled>
    The 95% interval of a single series is typically ${typicalWidth(ends)} wide.
    <#return>
  </#if>
  <#if cases?size gte 8>
    <#nested> has a median of ${num(q[2], 2)} and quartiles of ${num(q[1], 2)} and ${num(q[3], 2)}.
  </#if>
  <#if low.upper gte high.lower>
    <#if cases?size gte 8>It<#else><#nested></#if> cannot be ranked, since every 95% interval holds
    ${extentOf([high.lower, low.upper])}.
  <#elseif cases?size lt 8>
    <#nested> is at most ${num(low.upper, 2)} for ${low.name} and at least ${num(high.lower, 2)} for ${high.name}, by their 95% intervals.
  <#else>
    Its 95% intervals are typically ${typicalWidth(ends)} wide.
  </#if>
</#macro>

<#function typicalWidth ends><#return num(quantile(ends?map(each -> {"width": each.upper - each.lower}), "width", 0.5), 2)></#function>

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
    <#if each.answer == "yes" && low.precise && high.precise>
      estimate runs from ${num(low.value, 2)} (${low.dataset}) to ${num(high.value, 2)} (${high.dataset}).
    <#else>memory is ${interval(low)} for ${low.dataset}, and ${interval(high)} for ${high.dataset}.
    </#if>
  </#list>
</#macro>

<#macro gaps group>
  <#local first = group.answers[0]>
  <#if group.single && first.answer == "yes">
    <#local gap = first.estimates[0]>
    Their steadiest combination, ${gap.combination}, has less memory than they do<#rt>
    <#lt><#if gap.lower gt 0>, by ${interval(gap)}<#else>, though the data do not say by how much</#if>.
  <#elseif group.single || !firstPage || questions?size lte 4>
    <@spread group>The gap in memory between the series and their steadiest combination</@spread>
  </#if>
</#macro>

<#macro members group>
  <#if group.beyond_pairs!false>Not every series need take part in the relation.</#if>
</#macro>

<#-- A stationary series may still rise or jump, and a reader who sees its plot must be told. -->
<#macro around group>
  <#if group.with.yes.count == 0><#return></#if>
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
  <#else>
    <#if group.at_limit?? && group.at_limit.count gt 0>
      <#if group.single>The<#else>For ${whichOf(group.at_limit)} the</#if> interval stops at the limit of the search.
    </#if>
  </#list>
  <#if group.far_above_one?? && group.far_above_one.count gt 0>
    <#if group.single>The<#else>For ${whichOf(group.far_above_one)} the</#if> memory is well above 1,
    so even the changes of the series have long memory.
  </#if>
</#macro>

<#-- Whose the procedures are, and where a reader finds them. Findings that stand beside the answers are not theirs. -->
<#macro basis besideOthers=false>
  <#local own = only(sections, "persistence", "group-memory", "memory-gap")>
  <#if !besideOthers>The answers are<#elseif questions?size == 1 && questions[0].single>The answer to the question above is
  <#else>The answers to the questions above are</#if> at the 5% level, by procedures of our own<#list own> (<#items as name><@ref "section-" + name/><#sep>${joint(name?index, own?size)}</#items>)</#list>.
  <#if questions?filter(group -> group.answers?size gte 20)?has_content>Among so many, a few may be wrong by chance.</#if>
  <#if whereNot(questions, "question", "cointegrated")?has_content>
    The memory <@m>d</@m> is 0 for short memory and 1 for a random walk, and a series is stationary if <@m>d &lt; 1/2</@m>.
  </#if>
</#macro>

<#-- The chapters and the conclusion. -->

<#-- What a no rules out or an unclear answer leaves, once for a case. Of a topic's questions the last says most. -->
<#assign implied = {}>
<#macro implications groups>
  <#list groups?reverse as group>
    <#local cases = having(group.with.no.answers + (group.answers?size lte 2)?then(group.with.unclear.answers, []), "implies")>
    <#list cases[0..*1] as each>
      <#local key = each.label + "|" + each.sample>
      <#if !implied[key]??>
        <#assign implied += {key: true}>
        <#if group.single>${each.implies}
        <#else>For ${nameOf(each)}, <#if group.with[each.answer].count gt 1>for instance, </#if>${each.implies?uncap_first}</#if>
      </#if>
    </#list>
  </#list>
</#macro>

<#-- The opening of a chapter: the answers as statements, with what the first page has no room for. -->
<#macro chapter groups table>
  <#assign findings = 0>
  <#local method = (table == "answers-cointegration")?then("memory-gap", "persistence")>
  <#local shown = made(table)?then(table, (made(method) && where(groups, "single", true)?has_content)?then(method, ""))>
  <#if method == "persistence" && together?has_content && made("group-memory")>
    <p>
      <@ref "group-memory"/> gives the mean memory.
      <#list together[0..*2] as group>
        <#if together?size gt 1>For ${group.label}<#if group.setting != ""> (${group.setting})</#if>, ${group.members}<#else>${group.members?cap_first}</#if>
        tell as much about it as ${group.effective?round} independent ${(group.effective?round == 1)?then("one", "ones")} would.
      </#list>
    </p>
    <@exhibit "group-memory"/>
  </#if>
  <p>
    <#list grouped(groups, "topic") as topic>
      <@account topic/>
      <#if topic[0].question?starts_with("memory-") || appendix><@evidence topic[0]/></#if>
      <@implications topic/>
    </#list>
    <#if shown != ""><@ref shown/> has the ${(method == "persistence")?then("intervals behind the answers", "numbers")}.</#if>
    <#if method == "memory-gap" && groups?size == 1 && groups[0].single><@persistent groups[0].answers[0]/></#if>
    <#if method == "memory-gap" && shown != "" && atMost(valuesOf(where(valuesOf(groups, "answers"), "answer", "yes"), "estimates"), "lower", 0)?has_content>
      The interval for the gap can include zero even where the answer is yes, because the answer rests on the test, which is sharper.
    </#if>
  </p>
  <#if shown != ""><@exhibit shown/></#if>
  <#if isWorthDrawing()><@exhibit "answers"/></#if>
</#macro>

<#-- Where the interval of a series holds 0, tests that no table shows decide whether it counts as persistent. -->
<#macro persistent answer>
  <#if answer.answer != "yes" && answer.reason != "persistence-in-doubt" || answer.reason == "in-part"><#return></#if>
  <#local own = where(matching((analyses.persistence.cells)![], [answer], "dataset", "period"), "series", answer.system)>
  <#local open = having(own, "v.unit-root.p")>
  <#local failing = open?filter(cell -> cell.v.upper lte 0.5 || cell.v["unit-root.p"] lte 0.01 || (cell.v["unit-root.bends.p"]!1) lte 0.01)>
  <#if answer.answer == "yes" && open?has_content>
    The yes takes <em>${listed(distinct(open, "label"))}</em> to be persistent because a unit root is not rejected at 1%, though short memory also fits.
  <#elseif answer.answer != "yes" && failing?has_content>
    The test of cointegration rejects, but a yes also needs persistent series. For <em>${listed(distinct(failing, "label"))}</em> short memory fits, and
    <#if atMost(failing, "upper", 0.5)?size == failing?size>the interval rules out a unit root<#elseif !atMost(failing, "upper", 0.5)?has_content>a
    bootstrap test of the Dickey–Fuller kind rejects a unit root at 1%<#else>a unit root is rejected</#if>.
  </#if>
</#macro>

<#-- A sentence gives one or two intervals better than a figure does. -->
<#function isWorthDrawing>
  <#local systems = where(questions, "question", "cointegrated")>
  <#local gaps = valuesOf(valuesOf(systems, "answers"), "estimates")?size>
  <#local memories = grouped(valuesOf(valuesOf(except(questions, systems), "answers"), "estimates"), "label", "dataset", "period")?size>
  <#return made("answers") && (gaps gt 2 || memories gt 2)>
</#function>

<#-- The words that open a finding. A second one in a row says "also". -->
<#assign findings = 0>
<#function finding exact>
  <#assign findings += 1>
  <#return exact?then("The data", "We") + (findings == 2)?then(" also", "") + exact?then(" show that", " find that")>
</#function>

<#-- The answers of one topic. A few cases are each described whole, and more are counted question by question. -->
<#macro account groups exact=true>
  <#local first = groups[0] cases = first.answers unit = first.with.yes.unit>
  <#if groups?size == 1><@statement first exact false/><#return></#if>
  <#local kinds = gathered(cases, (0..<cases?size)?map(i -> groups?map(group -> group.answers[i].answer)?join(" ")))>
  <#if kinds?size == 1 || (kinds?size lte 3 && cases?size lte 6 && unit != "case")>
    <#list kinds as verdicts, own>
      <#local which = (kinds?size == 1)?then(whichOf(first.with[cases[0].answer]), listed(own?map(nameOf)))>
      <#local bySample = unit == "sample" && !first.single settles = verdicts?contains("yes") || verdicts?contains("no")>
      <#local opening = bySample?then("In " + which + ",", settles?then(finding(exact), "")) place = bySample?then(" in " + which, "")>
      <#if !settles && kinds?size == 1 && !bySample><#local which = "the series"></#if>
      <@describe groups, verdicts?split(" "), opening, (first.label == "")?then(which, ""), first.label == "" && own?size gt 1, place/>
    </#list>
  <#else>
    <#local all = valuesOf(groups, "answers") open = where(all, "answer", "unclear") mostly = 2 * open?size gt all?size>
    <#if mostly>Most answers<#if first.label != ""> about <em>${first.label}</em></#if> are unclear, <#if distinct(open, "because")?size gt 1>most often </#if>because
    ${commonest(open, "because")[0]}.</#if>
    <#-- A few cases that settle the same questions are named once. -->
    <#local exceptions = kinds?keys?filter(verdicts -> verdicts?contains("yes") || verdicts?contains("no"))>
    <#if mostly && first.label != "" && exceptions?size lte 2 && !exceptions?filter(verdicts -> kinds[verdicts]?size gt 4)?has_content>
      <#list exceptions as verdicts><@describe groups, verdicts?split(" "), "For " + listed(kinds[verdicts]?map(nameOf)) + ",", "it", false, "", true/> </#list>
    <#else>
      <#list having(groups, "settled") as group><@settled group, exact, false, mostly || !group?is_first/> </#list>
    </#if>
    <#if !mostly && open?has_content>The other answers are unclear.</#if>
  </#if>
</#macro>

<#-- "x has long memory and is not stationary, but shocks to it fade", and then what is unclear. -->
<#macro describe groups verdicts opening subject plural place brief=false>
  <#local known = [] open = [] they = plural?then("they", "it") them = plural?then("them", "it")>
  <#list groups as group>
    <#local verdict = verdicts[group?index] key = (verdict == "unclear")?then("yes", verdict)>
    <#local words = plural?then(group.words["several." + key]!group.words[key], group.words[key])>
    <#if verdict == "unclear"><#local open += [words]><#else><#local known += [words]></#if>
  </#list>
  <#if known?has_content>
    <#local contrast = verdicts?size gt 1 && verdicts[verdicts?size - 2] == "no" && verdicts?last == "yes"
      && groups[groups?size - 2].question == "stationary">
    ${opening} <@about known[0], brief?then("", groups[0].label), subject/><#t>
    <#list known[1..] as words>
      <#if words?starts_with("%s")> and${words?keep_after("%s")}<#else>, ${contrast?then("but", "and")} ${words?replace("%s", them)}</#if><#t>
    </#list>.<#lt>
    <#if open?has_content && !brief>
      Whether ${open?map(words -> words?replace("%s", words?starts_with("%s")?then(they, them)))?join(", or whether ")}<#if open?size gt 1>,</#if>
      is unclear.
    </#if>
  <#else>
    The data do not settle<#if place != "">,${place},</#if> whether <@about open[0] groups[0].label subject/><#t>
    <#list open[1..] as words>${words?is_last?then(" or", ",")} whether ${words?replace("%s", words?starts_with("%s")?then(they, them))}</#list>.<#lt>
  </#if>
</#macro>

<#-- One sentence for some groups that have no yes or no. Within a topic the series is named once. -->
<#macro unsettled groups>
  The data do not settle<#list groups as group><#if !group?is_first>${group?is_last?then(" or", ",")}</#if> whether <#rt>
    <#if !group?is_first && group.topic == groups[group?index - 1].topic>${group.words.yes?replace("%s", "it")}<#t>
    <#else><@about group.words.yes group.label group.words.subject/></#if><#t>
  </#list>.<#lt>
</#macro>

<#-- The yes and the no of a group as sentences, which say "it" of a series that is named already. A conclusion is not exact: it gives no counts. -->
<#macro settled group exact rest named=false>
  <#local first = group.answers[0] open = group.with.unclear>
  <#local label = (group.single && first.reason == "in-part")?then(first.estimates[0].label, group.label)>
  <#list group.settled as answer>
    <#local some = group.with[answer] ofNamed = group.words["of-named." + answer]!"">
    <#if group.single>${finding(exact)}
    <#else>For ${exact?then(whichOf(some), roughlyWhich(some))},
    </#if>
    <#if label == "" && !group.single && ofNamed != "">${ofNamed}<#t>
    <#elseif (named || !answer?is_first) && group.words["asks-again"]??>${group.words[answer]?replace("%s", "it")}<#t>
    <#else><@about group.words[answer] label "the series"/></#if><#t>
    <#if rest && answer?is_last && open.count gt 0>; for ${(open.count == 1)?then(nameOf(open.answers[0]), "the rest")} it is unclear</#if>.<#lt>
  </#list>
</#macro>

<#-- The answers of one group. -->
<#macro statement group exact=true alone=true>
  <#if alone><#assign findings = 0></#if>
  <#if group.settled?has_content><@settled group exact true/><#else><@unsettled [group]/></#if>
  <#if exact><@members group/></#if>
</#macro>

<#-- The answers' part of the conclusion: what was found, what the model adds, and what follows. -->
<#macro conclusion>
  <#if !questions?has_content><#return></#if>
  <#assign findings = 0>
  <#local topics = grouped(questions, "topic") open = joined(topics?filter(topic -> !any(topic, "settled")))>
  <#list together>
    <p><#items as group>
      <#if together?size gt 1>For ${group.label}<#if group.setting != ""> (${group.setting})</#if>, taking<#else>Taking</#if> ${group.members}
      <#if together?size == 1 && group.of_one_dataset && datasets?size gt 1>of ${group.label}</#if> together,
      <#if group.settled != "">we find that on average ${group.settled}<#else>we can rule out neither short memory nor a unit root</#if>.
      ${group.assumption}
      <#if group.differs>Their memories differ.<#else>Their memories are not shown to differ.</#if>
    </#items></p>
  </#list>
  <p>
    <#if any(questions, "pooled")>A mean settles nothing for any one of them.</#if>
    <#list topics?filter(topic -> any(topic, "settled")) as topic><@account topic false/> </#list>
    <#list where(questions, "question", "cointegrated") as group><#if group.single && group.with.yes.count == 1><@relation group/></#if></#list>
    <#if questions?filter(group -> group.answers?size gte 20 && group.settled?has_content)?has_content>Among so many answers, a few may be wrong by chance.</#if>
    <#if open?has_content><@unsettled open/></#if>
    <#if answered.remedies?has_content>${answered.remedies[0..*2]?join(" or ")?cap_first} might settle more.</#if>
  </p>
  <#list answered.consequences><p><#items as sentence>${sentence} </#items></p></#list>
</#macro>

<#-- What the FCVAR makes of the one relation that was found. -->
<#macro relation group>
  <#import "/conflicts.ftl" as conflicts>
  <#local place = ["dataset", "period", "system"]>
  <#local fits = matching(lacking((analyses.fcvar.cells)![], "spec"), group.answers, place)>
  <#local tests = matching(where((analyses["fcvar-hypotheses"].cells)![], "spec", "weak-exogeneity"), group.answers, place)>
  <#local adjusting = distinct(rejecting(tests, "lr.p"), "label")>
  <#if leftOut?seq_contains("fcvar")><#return></#if>
  <#if fits?has_content && !above(fits, "rank", 0)?has_content>
    The FCVAR has no such relation at <#if fits[0].options.rank?is_string>the rank that its own test chooses<#else>its rank</#if>,
    so the study cannot say which series adjusts to it.
  <#elseif where(having(fits, "derived.leader"), "options.show", "components")?has_content && fits[0].dimension == 2>
    <#-- The FCVAR's own conclusion says who leads. -->
  <#elseif adjusting?has_content && !conflicts.farAstray(fits)?has_content && distinct(tests, "entry")?size == 1>
    In the FCVAR, <em>${listed(adjusting)}</em> ${(adjusting?size == 1)?then("adjusts", "adjust")} to the relation<#if adjusting?size lt tests?size>,
    while no other series is shown to</#if>.
  </#if>
</#macro>
