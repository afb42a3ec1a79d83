<#import "/conflicts.ftl" as conflicts>
<#assign heading = "Johansen’s rank tests" references = {
  "cavaliere-2014": {"authors": "Cavaliere, Rahbek and Taylor", "year": "2014", "names": "Cavaliere, G., A. Rahbek and A. M. R. Taylor",
    "title": "Bootstrap determination of the co-integration rank in heteroskedastic VAR models",
    "venue": "Econometric Reviews", "pages": "33, 606–650"},
  "johansen-1995": {"authors": "Johansen", "year": "1995", "names": "Johansen, S.",
    "title": "Likelihood-Based Inference in Cointegrated Vector Autoregressive Models",
    "publisher": "Oxford: Oxford University Press"},
  "doornik-1998": {"authors": "Doornik", "year": "1998", "names": "Doornik, J. A.",
    "title": "Approximations to the asymptotic distributions of cointegration tests",
    "venue": "Journal of Economic Surveys", "pages": "12, 573–593"}
}>

<#macro method analysis>
  <p>
    How many stationary relations tie the series together, if each has a unit root? In the vector error-correction model
    (VECM) of <@cite "johansen-1995"/>,
  </p>
  <@equation>\Delta X_t = \alpha \beta' X_{t-1} + \sum_{i=1}^{k} \Gamma_i \Delta X_{t-i} + \mu_0 + \mu_1 t + \varepsilon_t,</@equation>
  <p>
    that number is the rank <@m>r</@m> of <@m>\alpha \beta'</@m>. The trace test holds rank <@m>r</@m> against full rank,
    and the maximum-eigenvalue test holds it against <@m>r + 1</@m>. Each chooses the first rank that it does not reject
    at 5%. A restricted constant or trend enters through the relations alone. The asymptotic distributions are from
    <@cite "doornik-1998"/>.
    <#if any(outcomes(analysis), "rank.calibrated")>
      With them the tests find too many relations in short samples and under changing variance, so the verdicts follow the wild bootstrap of
      <@cite "cavaliere-2014"/>.
    </#if>
  </p>
</#macro>

<#function outcomes analysis><#return having(analysis.cells, "lags")></#function>

<#-- "chooses rank 1 in all 13 samples", with a clause for each rank that some sample has. -->
<#function chooses cells>
  <#local ranks = distinct(cells, "shown.rank")?sort>
  <#return "chooses " + listed(ranks?map(rank -> tally(where(cells, "shown.rank", rank), cells, "rank " + rank, "")))>
</#function>

<#function under cell>
  <#return cell.settings.deterministic?switch("none", "no deterministic terms",
    "constant", "an unrestricted " + cell.words.case, "trend", "an unrestricted " + cell.words.case, "a " + cell.words.case)>
</#function>

<#macro findings analysis>
  <#local all = outcomes(analysis)>
  <p>
    The tests are in <@refs analysis/>.
    <#list analysis.entries as entry>
      <#local cases = grouped(outcomes(entry), "spec")>
      <#list gathered(firsts(cases), cases?map(chooses)) as choice, alike>
        With ${listed(alike?map(under))?replace(" and ", " or ")}, the trace test${ofEntry(alike, analysis)} ${choice}.
      </#list>
    </#list>
    <#local other = differing(all, "shown.rank", "shown.max-eigenvalue-rank")>
    <#if other?has_content>
      The maximum-eigenvalue test chooses another rank<#if (all?size > 1)> in ${share(other?size, all?size, "model")}</#if>.
    <#elseif having(all, "shown.rank")?has_content>
      The maximum-eigenvalue test agrees<#if (all?size > 1)> throughout</#if>.
    </#if>
    <#local changed = differing(all, "shown.rank", "rank")>
    <#if changed?has_content>
      The asymptotic trace test would choose <#if all?size == 1>rank ${changed[0].v.rank}<#else>another rank in
      ${share(changed?size, all?size, "model")}</#if>.
    </#if>
    <#local full = agreeing(all, "shown.rank", "dimension") unsteady = where(conflicts.answersTo("stationary"), "answer", "no", "unclear")>
    <#if only(valuesOf(matching(unsteady, full, "dataset", "period"), "series"), valuesOf(full, "system"))?has_content>
      Full rank does not show that the series are stationary, since this model knows only unit roots and short memory, and a memory
      between the two can give it as well.
    <#elseif full?has_content>
      Full rank would mean that the series are stationary themselves, and not that they are cointegrated.
    </#if>
    <@conflicts.explain analysis/>
    <#if exhibitsOf(analysis.entries, "vecm")?has_content>
      The fitted relations, and the speed at which each series adjusts to them, are in <@refs analysis "vecm"/>.
      <#local fitted = having(all, "options.vecm") imposed = above(having(fitted, "options.rank"), "options.rank", "shown.rank")>
      <#if imposed?has_content>
        <#if imposed?size lt fitted?size>In ${share(imposed?size, fitted?size, "model")} the<#else>The</#if> rank imposed there exceeds
        that of the trace test, so a relation may be spurious.
      </#if>
    </#if>
  </p>
</#macro>

<#-- On the first page this test gives way to a comparison that includes it, or to the fractional test that nests it. -->
<#macro summary analysis>
  <#local all = outcomes(analysis)>
  <#if all?has_content && !(analyses["cointegration-comparison"].cells)?has_content
    && !(analyses["fcvar-rank"].cells)?has_content>
    <#local cells = matching(all, all[0], "entry", "spec")>
    With ${under(cells[0])}, Johansen’s trace test of ordinary cointegration<#if ownSystem(cells, analysis) != "">
    between ${ownSystem(cells, analysis)}</#if> ${chooses(cells)}.
  </#if>
</#macro>
