<#import "../classical.ftl" as classical>
<#assign heading = "A unit root or a broken trend" references = {
  "zivot-andrews-1992": {"authors": "Zivot and Andrews", "year": "1992", "names": "Zivot, E. and D. W. K. Andrews",
    "title": "Further evidence on the Great Crash, the oil-price shock, and the unit-root hypothesis",
    "venue": "Journal of Business & Economic Statistics", "pages": "10, 251–270"}
}>

<#macro method analysis>
  <p>
    Is an apparent unit root only a break in a trend? <@cite "zivot-andrews-1992"/> take the least <@m>t</@m>-ratio
    <@m>\tau</@m> of <@m>\pi</@m>, over break dates <@m>b</@m>, in
  </p>
  <@equation>\Delta x_t = c + \delta t + \theta \, 1(t > b) + \gamma \max(0, t - b) + \pi x_{t-1}
    + \sum_{j=1}^{k} \psi_j \Delta x_{t-j} + \varepsilon_t.</@equation>
  <p>
    A break in the intercept is <@m>\theta</@m>, and one in the trend is <@m>\gamma</@m>. The null hypothesis has no
    break, so a unit root with a large break can also cause a rejection.
  </p>
</#macro>

<#macro findings analysis><@classical.unitRoots analysis/></#macro>

<#macro summary analysis><@classical.unitRootSummary analysis "Zivot–Andrews"/></#macro>
