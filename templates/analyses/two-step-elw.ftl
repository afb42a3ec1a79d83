<#import "/memory.ftl" as memory>
<#assign heading = "Memory: two-step exact local Whittle" findings = memory.findings>
<#assign references = {"hurvich-chen-2000": {"authors": "Hurvich and Chen", "year": "2000", "names": "Hurvich, C. M. and W. W. Chen",
  "title": "An efficient taper for potentially overdifferenced long-memory time series",
  "venue": "Journal of Time Series Analysis", "pages": "21, 155–180"}}>

<#macro method analysis>
  <p>
    <@cite "shimotsu-2010"/> starts from the tapered estimate of <@cite "hurvich-chen-2000"/>, which needs no knowledge of the
    mean, and goes downhill from there on the exact local Whittle objective,
  </p>
  <@equation>R(d) = \ln \left( \frac{1}{m} \sum_{j=1}^{m} I_{\Delta^d (x - \mu(d))}(\lambda_j) \right) - \frac{2d}{m}
    \sum_{j=1}^{m} \ln \lambda_j.</@equation>
  <p>The estimate is asymptotically normal for <@m>-1/2 &lt; d &lt; 2</@m>, whether or not the minimum it reaches is the global
  one.</p>
</#macro>
