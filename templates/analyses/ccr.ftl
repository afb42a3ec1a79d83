<#import "../classical.ftl" as classical>
<#assign heading = "Canonical cointegrating regression" references = {
  "park-1992": {"authors": "Park", "year": "1992", "names": "Park, J. Y.",
    "title": "Canonical cointegrating regressions",
    "venue": "Econometrica", "pages": "60, 119–143"},
  "andrews-1991": {"authors": "Andrews", "year": "1991", "names": "Andrews, D. W. K.",
    "title": "Heteroskedasticity and autocorrelation consistent covariance matrix estimation",
    "venue": "Econometrica", "pages": "59, 817–858"}
}>

<#macro method analysis>
  <p>
    Can the data be adjusted so that least squares estimates a cointegrating relation without bias? Let <@m>u_t</@m> hold
    the relation’s error and the regressors’ innovations <@m>u_{2t}</@m>, with covariance <@m>\Sigma</@m>, long-run
    covariance <@m>\Omega</@m> and one-sided covariance <@m>\Lambda</@m>, estimated as in <@cite "andrews-1991"/>.
    <@cite "park-1992"/> regresses <@m>y_t^*</@m> on <@m>x_t^*</@m> and the deterministic terms, where
  </p>
  <@equation>x_t^* = x_t - \hat\Lambda_2' \hat\Sigma^{-1} \hat u_t,
    \qquad y_t^* = y_t - \hat\beta' \hat\Lambda_2' \hat\Sigma^{-1} \hat u_t
    - \hat\omega_{12} \hat\Omega_{22}^{-1} \hat u_{2t},</@equation>
  <p>and <@m>\hat\beta</@m> is from least squares on the data as they stand.</p>
</#macro>

<#macro findings analysis><@classical.regression analysis/></#macro>
<#macro summary analysis><@classical.firstSlope analysis/></#macro>
