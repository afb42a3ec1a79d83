<#import "../classical.ftl" as classical>
<#assign heading = "The Phillips–Ouliaris tests" references = {
  "phillips-ouliaris-1990": {"authors": "Phillips and Ouliaris", "year": "1990", "names": "Phillips, P. C. B. and S. Ouliaris",
    "title": "Asymptotic properties of residual based tests for cointegration",
    "venue": "Econometrica", "pages": "58, 165–193"},
  "andrews-1991": {"authors": "Andrews", "year": "1991", "names": "Andrews, D. W. K.",
    "title": "Heteroskedasticity and autocorrelation consistent covariance matrix estimation",
    "venue": "Econometrica", "pages": "59, 817–858"}
}>

<#macro method analysis>
  <p>
    Do the residuals of one series on the others have a unit root? <@cite "phillips-ouliaris-1990"/> fit
    <@m>\hat e_t = \rho \hat e_{t-1} + v_t</@m> on <@m>n</@m> rows, and allow for serial correlation through the variance
    <@m>\gamma</@m> and the long-run variance <@m>\omega</@m> of <@m>v_t</@m>, estimated as in <@cite "andrews-1991"/>:
  </p>
  <@equation>Z_\alpha = n (\hat\rho - 1) - \frac{n^2 (\hat\omega - \hat\gamma)}{2 \sum \hat e_{t-1}^2},
    \qquad Z_t = \frac{Z_\alpha}{n} \sqrt{\frac{\sum \hat e_{t-1}^2}{\hat\omega}}.</@equation>
  <p>
    Both reject too often when changes in the residuals are negatively autocorrelated, as they are for markets that close
    at different hours.<#if any(analysis.cells, "zt.p.calibrated")> The bootstrap here corrects
    much of that, but not all.</#if>
  </p>
</#macro>

<#macro findings analysis>
  <#local zt><@m>Z_t</@m> test</#local>
  <#local za><@m>Z_\alpha</@m> test</#local>
  <p>
    The results are in <@refs analysis/>.
    <@classical.noCointegration analysis zt "zt.p"/>
    <#if differing(having(having(analysis.cells, "shown.zt.p"), "shown.za.p"), "rejects.zt.p", "rejects.za.p")?has_content>
      <@classical.noCointegration analysis za "za.p"/>
    <#elseif any(analysis.cells, "shown.za.p")>
      The ${za} agrees.
    </#if>
  </p>
</#macro>

<#macro summary analysis>
  <#local test>Phillips–Ouliaris <@m>Z_t</@m> test</#local>
  <@classical.cointegrationSummary analysis test "zt.p"/>
</#macro>
