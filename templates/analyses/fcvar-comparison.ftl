<#import "/fcvar-model.ftl" as fcvar>
<#assign heading = "FCVAR models and hypotheses compared" references = fcvar.references>

<#macro method analysis>
  <p>
    Which restrictions do the data accept? Each model is held against a larger one, by default itself without its restrictions,
    by the ratio
  </p>
  <@equation>\mathrm{LR} = 2 \left( \ln L_{\mathrm{free}} - \ln L_{\mathrm{restricted}} \right).</@equation>
  <p>In large samples it is <@m>\chi^2</@m>, with a degree of freedom for each free parameter that the restrictions remove.
  <#if distinct(analysis.cells, "rank")?size gt 1>A test between models of different ranks is by bootstrap alone.</#if></p>
</#macro>

<#macro findings analysis>
  <p>
    <#local related = having(analysis.cells, "d-b")>
    Across the models in <@refs analysis/>, <@m>d</@m> ${span(analysis.cells, "d")}<#rt>
    <#lt><#if above(related, "d-b", 0)?has_content>, and the memory <@m>d - b</@m> of the relation ${span(related, "d-b")}</#if>.
    <@restate analysis/>
    <#local tested = having(having(analysis.cells, "shown.lr.p"), "lags")>
    <#if grouped(tested, "words.imposes")?filter(turnsOnLags)?has_content>
      Their lags differ, so the same restriction can fail in one model and stand in another.
    </#if>
    <#local resampled = having(analysis.cells, "derived.resampled") changed = having(resampled, "derived.reversed")>
    <#if resampled?has_content>
      The bootstrap, which allows for heteroskedasticity,
      <#if changed?has_content>reverses ${share(changed?size, resampled?size, "asymptotic verdict")}
        (on ${listed(grouped(changed, "spec")?map(nameOf))})<#else>reverses no asymptotic verdict</#if>.
    </#if>
  </p>
</#macro>

<#function turnsOnLags alike>
  <#return distinct(alike, "lags")?size gt 1 && partition(rejecting(alike, "lr.p"), alike, "sample").mixed?has_content>
</#function>

<#function nameOf cells><#return (cells[0].spec == "")?then("those of the unnamed model", fcvar.named(cells[0].spec)?trim)></#function>

<#-- The @ stands for the names of all the models that share this verdict. -->
<#function verdictOn cells><#return rejects(cells, "@", "lr.p")></#function>

<#macro summary analysis>
  <#local models = grouped(having(analysis.cells, "shown.lr.p"), "spec")>
  <#list gathered(models?map(nameOf), models?map(verdictOn))>
    At the 5% level, the test of restrictions on the FCVAR
    <#items as clause, names>${clause?keep_before("@")}${listed(names, 6, clause?starts_with("does not")?then("or", "and"))}${clause?keep_after("@")}<#sep>; it </#items>.
  </#list>
</#macro>
