<#assign heading = "A change of memory at an unknown date" references = {
  "andrews-1993": {"authors": "Andrews", "year": "1993", "names": "Andrews, D. W. K.",
    "title": "Tests for parameter instability and structural change with unknown change point", "venue": "Econometrica",
    "pages": "61, 821–856"},
  "tanaka-1999": {"authors": "Tanaka", "year": "1999", "names": "Tanaka, K.", "title": "The nonstationary fractional unit root",
    "venue": "Econometric Theory", "pages": "15, 549–582"}
}>

<#macro method analysis>
  <p>
    Did the memory change at some date? Under the null hypothesis <@m>(1 - L)^d (x_t - f(t))</@m> is an autoregression with shocks
    <@m>e_t</@m>, where <@m>f</@m> is a line whose level may shift once. Where the true memory is higher than <@m>d</@m>, the shocks rise
    with <@m>z_t = \sum_j e_{t-j}/j</@m>, as <@cite "tanaka-1999"/> shows. With <@m>s_t</@m> the product of <@m>z_t</@m> and the residual of
    <@m>e_t</@m> on it, the statistic for a change after row <@m>k</@m> is
  </p>
  <@equation>\mathrm{LM}_k = \frac{\left(\sum_{t \le k} s_t\right)^2}{(1 - w_k)^2 \sum_{t \le k} s_t^2 + w_k^2 \sum_{t &gt; k} s_t^2},
    \qquad w_k = \frac{\sum_{t \le k} z_t^2}{\sum_t z_t^2}.</@equation>
  <p>
    The test is our own use of the sup-LM test of <@cite "andrews-1993"/>, and takes the greatest of these.
    <#if any(analysis.cells, "p.calibrated")>
      A change in the short-run dynamics can also make it reject. So each regime is then fitted as an ARFIMA model with one AR or MA coefficient, and the
      rejection stands unless a common <@m>d</@m> fits clearly better than a common coefficient.
    </#if>
    We put a change down to <@m>d</@m> only where that fits clearly better than a change in the short-run dynamics.
  </p>
</#macro>

<#-- A smaller difference between the two estimates is within their sampling error in almost any sample. -->
<#assign noticeable = 0.1>

<#macro outcome cell>
  <#local both = cell.v["before.d"]?? && cell.v["after.d"]?? rises = cell.v.rises == 1>
  <#local agrees = both && rises?then(1, -1) * (cell.v["after.d"] - cell.v["before.d"]) gt noticeable>
  <#if cell.v["in-d"] == 0>
    The persistence of <em>${cell.label}</em><#if needsSample(cell)> in ${cell.sample}</#if> ${rises?then("rose", "fell")} at about
    ${cell.words.break}, but the data do not tell whether its memory changed or its short-run dynamics.
    <#return>
  </#if>
  The memory of <em>${cell.label}</em><#if needsSample(cell)> in ${cell.sample}</#if> ${rises?then("rose", "fell")} at about
  ${cell.words.break}<#if agrees>, from an estimated ${num(cell.v["before.d"], 2)} to ${num(cell.v["after.d"], 2)}<#elseif both>,
  though the estimates from the lowest frequencies alone, ${num(cell.v["before.d"], 2)} and then ${num(cell.v["after.d"], 2)}, do not bear
  that out</#if>.
</#macro>

<#macro outcomes analysis most>
  <#local cells = analysis.cells hits = rejecting(cells) quiet = except(cells, hits)>
  <#if hits?size gt most>
    The test finds a change of persistence in ${share(hits?size, cells?size, "case")}, and a rise in
    ${share(where(hits, "rises", 1)?size, hits?size, "change")}. It is clearly one of memory in
    ${share(where(hits, "in-d", 1)?size, hits?size, "change")}.
  <#else>
    <#list hits as cell><@outcome cell/></#list>
    <#if quiet?has_content>
      The test finds no change of memory <#if quiet?size == 1>for <em>${quiet[0].label}</em><#if needsSample(quiet[0])> in
      ${quiet[0].sample}</#if><#elseif hits?has_content>in the other ${counted(quiet?size, "case")}<#else>in any of the
      ${counted(quiet?size, "case")}</#if>.
    </#if>
  </#if>
</#macro>

<#macro findings analysis>
  <p>
    The tests are in <@refs analysis/><#if shows(analysis, "figure")>, and the statistic at each date in <@refs analysis "figure"/></#if>.
    <@outcomes analysis 6/>
    <#if rejecting(analysis.cells)?has_content>A gradual change, or several, would also be dated at one point.</#if>
    <#if !every(analysis.cells, "rejects.p")>A small change, or one near an end of the sample, can go unseen.</#if>
  </p>
</#macro>

<#macro summary analysis><@outcomes analysis 3/></#macro>
