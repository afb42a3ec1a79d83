<#import "/memory.ftl" as memory>
<#assign heading = "Memory: local Whittle" findings = memory.findings>
<#assign references = {"robinson-1995": {"authors": "Robinson", "year": "1995", "names": "Robinson, P. M.",
  "title": "Gaussian semiparametric estimation of long range dependence", "venue": "Annals of Statistics", "pages": "23, 1630–1661"}}>

<#macro method analysis>
  <p>The local Whittle estimator (<@cite "robinson-1995" true/>) fits a power law to the periodogram <@m>I</@m> near frequency
  zero. It minimises</p>
  <@equation>R(d) = \ln \left( \frac{1}{m} \sum_{j=1}^{m} \lambda_j^{2d} I(\lambda_j) \right) - \frac{2d}{m}
    \sum_{j=1}^{m} \ln \lambda_j,</@equation>
  <p>
    where <@m>\lambda_j = 2\pi j/T</@m>. It is asymptotically normal for <@m>-1/2 &lt; d &lt; 3/4</@m>, and is pulled
    towards 1 when the true memory is above 1.
  </p>
</#macro>
