<#assign heading = "Fractal connectivity" headline = true>
<#assign references = {
  "baek-kechagias-pipiras-2020": {"authors": "Baek, Kechagias and Pipiras", "year": "2020",
    "names": "Baek, C., S. Kechagias and V. Pipiras",
    "title": "Asymptotics of bivariate local Whittle estimators with applications to fractal connectivity",
    "venue": "Journal of Statistical Planning and Inference", "pages": "205, 245–268"},
  "robinson-2008": {"authors": "Robinson", "year": "2008", "names": "Robinson, P. M.",
    "title": "Multiple local Whittle estimation in stationary systems", "venue": "Annals of Statistics", "pages": "36, 2508–2530"}
}>

<#macro method analysis>
  <p>
    Do two series move together in the long run, and in which way? Following <@cite "robinson-2008"/> and
    <@cite "baek-kechagias-pipiras-2020"/>, near frequency zero the spectrum of <@m>(x_1 - \beta x_2,\ x_2)</@m> is
  </p>
  <@equation>f(\lambda) \sim \begin{pmatrix} \omega_{11}\lambda^{-2d_1} &amp; \omega_{12}e^{-i\phi}\lambda^{-d_1-d_2}
    \\ \omega_{12}e^{i\phi}\lambda^{-d_1-d_2} &amp; \omega_{22}\lambda^{-2d_2} \end{pmatrix},</@equation>
  <p>
    which is fitted to the first <@m>m</@m> Fourier frequencies by the Whittle likelihood. The series are
    <em>cointegrated</em> if <@m>\beta \ne 0</@m> in the model that imposes <@m>d_1 &lt; d_2</@m>, and <em>connected</em> if the squared coherence
    <@m>\rho^2 = \omega_{12}^2/(\omega_{11}\omega_{22})</@m> is not zero. That makes four cases. With <@m>\beta = 0</@m> and no
    connectivity, <@m>2m\hat\rho^2</@m> is <@m>\chi^2(2)</@m>. An estimated <@m>\beta</@m> passes its error to the real part of
    <@m>r_1 + ir_2 = \omega_{12}e^{-i\phi}</@m>, so for the cointegrated model we derive the adjusted statistic
  </p>
  <@equation>2m\,\frac{\kappa\hat r_1^2 + \hat r_2^2}{\hat\omega_{11}\hat\omega_{22}},
    \qquad \kappa = 1 - \frac{\left(\sum_j \lambda_j^{\hat d_1 - \hat d_2}\right)^2}{m\sum_j \lambda_j^{2(\hat d_1
    - \hat d_2)}}.</@equation>
  <#if any(analysis.cells, "lr.p.calibrated")>
    <p>
      The Wald test of <@m>\beta = 0</@m> can reject too often when <@m>d_1 = d_2</@m>, where <@m>\beta</@m> is not identified, so
      we follow the likelihood ratio (LR). To calibrate the tests we divide each statistic by an estimate of how much a changing
      variance inflates it, and LR also by <@m>(1 + 1.5/m)^2</@m>.
    </p>
  </#if>
</#macro>

<#macro findings analysis>
  <#local fits = having(analysis.cells, "d1") outside = where(fits, "within-theory", 0)>
  <p>
    The estimates of memory are in <@refs analysis/>,
    <#if shows(analysis, "spectrum")>those of the spectrum in <@refs analysis "spectrum"/>,</#if> and the tests in <@refs analysis "tests"/>.
    <#if outside?has_content>
      In <#if outside?size == fits?size>every tabulated fit<#else>${outside?size} of the ${fits?size} tabulated fits</#if> a memory lies outside
      <@m>[0, 1/2)</@m>. The estimates are not confined to that range, though the authors’ limit theory stops there.
    </#if>
  </p>
  <#list analysis.entries as entry>
    <#list grouped(entry.cells, "sample") as cells>
      <#local verdicts = having(cells, "words.verdict") scans = where(cells, "spec", "scan")>
      <#local asymptotic = differing(verdicts, "words.wald-verdict", "words.verdict")>
      <#if verdicts?has_content || scans?has_content>
        <p>
          <#if verdicts?has_content>The series <@pair cells[0]/> are classed as <@cases verdicts/>.</#if>
          <#if asymptotic?has_content>
            The Wald test, with no calibration, would class them as <@cases asymptotic "wald-verdict"/>.
          </#if>
          <#list (opened.connectivity!false)?then([], scans) as scan><@overBandwidths scan/></#list>
        </p>
      </#if>
    </#list>
  </#list>
  <#if where(analysis.cells, "spec", "scan")?has_content>
    <p>
      A small <@m>m</@m> gives noisy estimates and a large one lets in short-run dynamics. <@refs analysis "shares"/>
      ${(analysis.entries?size == 1)?then("counts", "count")} the verdicts, and the figures trace the estimates against
      <@m>m</@m>.
    </p>
  </#if>
</#macro>

<#macro pair cell>
  <#local names = lookUp(cell.system, cell.labels)>
  <em>${names[0]}</em> and <em>${names[1]}</em><#if samples gt 1> (${cell.sample})</#if><#t>
</#macro>

<#macro bandwidths cells><@m>m = ${cells[0].v.m?c}</@m><#list cells[1..] as cell>${cell?is_last?then(" and", ",")}
${cell.v.m?c}</#list></#macro>

<#macro cases verdicts key="verdict">
  <#list grouped(verdicts, "words." + key) as same>${same[0].words[key]} at <@bandwidths same/><#sep>; </#list><#t>
</#macro>

<#function isSteady scan><#return scan.shown["share.commonest"] gte 0.8></#function>
<#function percent share><#return num(100 * share, 0) + "%"></#function>

<#assign classes = {"connected": "connected but not cointegrated", "cointegrated": "cointegrated but not connected",
  "both": "cointegrated and connected", "neither": "neither"}>

<#macro overBandwidths scan>
  <#local usual = scan.shown["share.commonest"]>
  <#if isSteady(scan)>
    The series <@pair scan/> are classed as ${scan.words.commonest} at ${(usual == 1)?then("all", percent(usual) + " of the")}
    ${spelt(scan.v.count)} bandwidths tried.
  <#else>
    <#local found = classes?keys?filter(kind -> scan.shown["share." + kind] gt 0)>
    For <@pair scan/> the verdict depends on the bandwidth. They are
    <#list found as kind>
      ${classes[kind]} at ${percent(scan.shown["share." + kind])}<#if kind?is_first> of the ${scan.v.count} bandwidths tried</#if><#t>
      <#sep>,<#if kind?index == found?size - 2> and</#if> <#t>
    </#list>.<#lt>
  </#if>
</#macro>

<#macro summary analysis>
  <#local scans = where(analysis.cells, "spec", "scan")>
  <#if scans?size gt 4>
    <li>The verdict on connectivity and cointegration is the same at 80% of the bandwidths or more for
    ${share(scans?filter(isSteady)?size, scans?size, "pair")}.</li>
  <#else>
    <#list scans as scan><li><@overBandwidths scan/></li></#list>
  </#if>
</#macro>

<#assign meanings = {
  "both": "share a persistent component, and what remains is still correlated with it at long horizons",
  "cointegrated": "share a persistent component, which accounts for all that they are found to have in common in the long run",
  "connected": "are correlated at long horizons, but no combination of them is found to have less memory",
  "neither": "show no link in the long run"}>

<#macro conclusion analysis>
  <#local scans = where(analysis.cells, "spec", "scan")>
  <#list (scans?size gt 4)?then([], scans) as scan>
    <#local both = scan.shown["share.both"] cointegrated = both + scan.shown["share.cointegrated"]>
    <#if isSteady(scan)>
      <#list meanings as kind, meaning>
        <#if scan.shown["share." + kind] == scan.shown["share.commonest"]>
          ${(scan.shown["share.commonest"] == 1)?then("The", "Over most of the range of bandwidths, the")} series <@pair scan/> ${meaning}.
        </#if>
      </#list>
    <#elseif scan.shown["share.neither"] lte 0.2>
      The series <@pair scan/> move together in the long run, but in which way depends on the bandwidth.
      <#local tabulated = where(matching(having(analysis.cells, "words.verdict"), scan, "entry", "sample"), "words.verdict", classes.cointegrated)>
      <#if tabulated?has_content && 2 * both gt cointegrated>
        The lack of connectivity at <@bandwidths tabulated/> is the exception: they are connected at
        ${(scan.v.count * both)?round} of the ${(scan.v.count * cointegrated)?round} bandwidths at which they are cointegrated.
      </#if>
    <#else>
      Whether <@pair scan/> move together in the long run depends on the bandwidth.
    </#if>
    <#if scan.v["share.wald"] - cointegrated gt 0.1>
      The Wald test would find cointegration at ${percent(scan.v["share.wald"])} of the bandwidths, where we find it at
      ${percent(cointegrated)}.
    </#if>
  </#list>
</#macro>
