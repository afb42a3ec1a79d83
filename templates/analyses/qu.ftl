<#assign heading = "True or spurious long memory">
<#assign references = {"qu-2011": {"authors": "Qu", "year": "2011", "names": "Qu, Z.", "title": "A test against spurious long memory",
  "venue": "Journal of Business & Economic Statistics", "pages": "29, 423–438"}}>

<#macro method analysis>
  <p>
    Level shifts or a smooth trend can pass for long memory. They raise the periodogram <@m>I</@m> at the very lowest
    frequencies, whereas true memory gives one slope throughout. <@cite "qu-2011"/> looks for the difference with
  </p>
  <@equation>W = \max_{\varepsilon m \le k \le m} \left| \sum_{j=1}^{k} \nu_j \left(
    \frac{I(\lambda_j)}{\hat G \lambda_j^{-2\hat d}} - 1 \right) \right| / \sqrt{\sum_{j=1}^{m} \nu_j^2},</@equation>
  <p>
    where <@m>\lambda_j = 2\pi j/T</@m>, <@m>\nu_j</@m> is <@m>\ln \lambda_j</@m> less its mean, and <@m>\hat G</@m> and
    <@m>\hat d</@m> are local Whittle estimates. The null hypothesis includes <@m>d = 0</@m>,
    so a series that passes need not have long memory.
  </p>
</#macro>

<#function outcome cells>
  <#local hits = rejecting(cells)>
  <#if hits?has_content && hits?size < cells?size && (distinct(cells, "spec")?size > 1)>
    <#return "rejects a pure I(d) process in " + share(hits?size, cells?size, "case")>
  </#if>
  <#return rejects(cells, "a pure I(d) process")>
</#function>

<#macro findings analysis>
  <p>
    The tests are in <@refs analysis/>.
    <@alike analysis.cells outcome; names, clause>For ${names}, the test ${clause}. </@alike>
    <#if rejecting(analysis.cells)?has_content>
      Where it rejects, an estimate of <@m>d</@m> may reflect level shifts or a trend. True memory beneath much noise, or
      beside strong seasons, can cause a rejection too.
    <#else>
      So there is no sign that level shifts or a trend account for the estimates of <@m>d</@m>,
      though a short sample would seldom show one.
    </#if>
    <#local reversed = except(above(analysis.cells, "statistic", "cv5"), rejecting(analysis.cells))>
    <#if reversed?has_content>
      In ${share(reversed?size, analysis.cells?size, "case")} <@m>W</@m> exceeds the asymptotic critical value, but by no
      more than short-run dynamics or a changing variance would explain.
    </#if>
  </p>
</#macro>

<#macro summary analysis>
  <#local doubted = partition(rejecting(analysis.cells), analysis.cells, "series").any>
  <#if !doubted?has_content>Qu’s test finds no sign that level shifts or a trend pass for long memory.
  <#elseif doubted?size == 1>Level shifts or a trend may pass for memory in <em>${doubted[0][0].label}</em>:
  Qu’s test ${outcome(doubted[0])}.
  <#else>By Qu’s test, level shifts or a trend may pass for memory in
  <em>${listed(valuesOf(firsts(doubted), "label"))}</em>.</#if>
  <#if doubted?has_content>It also rejects too often when true memory lies beneath much noise.</#if>
</#macro>
