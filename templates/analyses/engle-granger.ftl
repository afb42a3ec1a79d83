<#import "../classical.ftl" as classical>
<#assign heading = "The Engle–Granger test" references = {
  "engle-granger-1987": {"authors": "Engle and Granger", "year": "1987", "names": "Engle, R. F. and C. W. J. Granger",
    "title": "Co-integration and error correction: representation, estimation, and testing",
    "venue": "Econometrica", "pages": "55, 251–276"}
}>

<#macro method analysis>
  <p>
    Is some combination of the series stationary? <@cite "engle-granger-1987"/> regress one on the others, with any
    deterministic terms <@m>D_t</@m>, and test the residuals for a unit root:
  </p>
  <@equation>y_t = \beta' x_t + \delta' D_t + e_t,
    \qquad \Delta \hat e_t = \pi \hat e_{t-1} + \sum_{j=1}^{k} \psi_j \Delta \hat e_{t-j} + \varepsilon_t.</@equation>
  <p>
    Least squares makes residuals look stationary, so the <@m>t</@m>-ratio <@m>\tau</@m> of <@m>\pi</@m> has a
    distribution of its own, which depends on the number of series (<@cite "mackinnon-1994" true/>).
  </p>
</#macro>

<#macro findings analysis>
  <p>
    The results are in <@refs analysis/>, and the residuals in <@refs analysis "residuals"/>.
    <@classical.noCointegration analysis "test" "p"/>
  </p>
</#macro>

<#macro summary analysis><@classical.cointegrationSummary analysis "Engle–Granger test" "p"/></#macro>
