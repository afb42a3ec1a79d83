<#import "../classical.ftl" as classical>
<#assign heading = "LM tests of a unit root with breaks" references = {
  "lee-strazicich-2003": {"authors": "Lee and Strazicich", "year": "2003", "names": "Lee, J. and M. C. Strazicich",
    "title": "Minimum Lagrange multiplier unit root test with two structural breaks",
    "venue": "Review of Economics and Statistics", "pages": "85, 1082–1089"},
  "lee-strazicich-2013": {"authors": "Lee and Strazicich", "year": "2013", "names": "Lee, J. and M. C. Strazicich",
    "title": "Minimum LM unit root test with one structural break",
    "venue": "Economics Bulletin", "pages": "33, 2483–2492"}
}>

<#macro method analysis>
  <p>
    Is there a unit root, if the trend may break under either hypothesis? <@cite "lee-strazicich-2003"/> and
    <@cite "lee-strazicich-2013"/> estimate a broken trend <@m>Z_t</@m> from the differences, and call the deviation
    from it <@m>\tilde S_t</@m>. The statistic <@m>\tau</@m> is the least <@m>t</@m>-ratio of <@m>\phi</@m>, over the
    break dates, in
  </p>
  <@equation>\Delta x_t = \delta' \Delta Z_t + \phi \tilde S_{t-1} + \sum_{j=1}^{k} \psi_j \Delta \tilde S_{t-j}
    + \varepsilon_t.</@equation>
  <p>
    Its distribution is simulated without breaks. A true break in the intercept leaves the limit unchanged, but one in
    the trend moves it somewhat.
  </p>
</#macro>

<#macro findings analysis><@classical.unitRoots analysis/></#macro>

<#macro summary analysis><@classical.unitRootSummary analysis "Lee–Strazicich"/></#macro>
