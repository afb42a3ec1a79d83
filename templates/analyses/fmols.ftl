<#import "../classical.ftl" as classical>
<#assign heading = "Fully modified least squares" references = {
  "phillips-hansen-1990": {"authors": "Phillips and Hansen", "year": "1990", "names": "Phillips, P. C. B. and B. E. Hansen",
    "title": "Statistical inference in instrumental variables regression with I(1) processes",
    "venue": "Review of Economic Studies", "pages": "57, 99–125"},
  "andrews-1991": {"authors": "Andrews", "year": "1991", "names": "Andrews, D. W. K.",
    "title": "Heteroskedasticity and autocorrelation consistent covariance matrix estimation",
    "venue": "Econometrica", "pages": "59, 817–858"}
}>

<#macro method analysis>
  <p>
    If the series are cointegrated, what is the relation <@m>y_t = \theta' z_t + u_{1t}</@m>? Here <@m>z_t</@m> holds the
    regressors, whose innovations are <@m>u_{2t}</@m>, and the deterministic terms. <@cite "phillips-hansen-1990"/> remove
    the bias of least squares with the long-run covariance <@m>\Omega</@m> of <@m>(u_{1t}, u_{2t})</@m> and its
    one-sided part <@m>\Lambda</@m>, estimated as in <@cite "andrews-1991"/>:
  </p>
  <@equation>\hat\theta = \left( \sum z_t z_t' \right)^{-1} \left( \sum z_t (y_t
    - \hat\omega_{12} \hat\Omega_{22}^{-1} \hat u_{2t}) - n \hat\lambda^{+} \right),</@equation>
  <p>
    where <@m>\lambda^{+}</@m> is <@m>\lambda_{12} - \omega_{12} \Omega_{22}^{-1} \Lambda_{22}</@m> for the regressors
    and zero for the other terms.
  </p>
</#macro>

<#macro findings analysis><@classical.regression analysis/></#macro>
<#macro summary analysis><@classical.firstSlope analysis/></#macro>
