<#import "/conflicts.ftl" as conflicts>
<#assign heading = "Narrow-band least squares" references = {
  "robinson-1994-annals": {"authors": "Robinson", "year": "1994", "names": "Robinson, P. M.",
    "title": "Semiparametric analysis of long-memory time series", "venue": "Annals of Statistics", "pages": "22, 515–539"},
  "nielsen-frederiksen-2011": {"authors": "Nielsen and Frederiksen", "year": "2011", "names": "Nielsen, M. Ø. and P. Frederiksen",
    "title": "Fully modified narrow-band least squares estimation of weak fractional cointegration",
    "venue": "Econometrics Journal", "pages": "14, 77–120"}
}>

<#macro method analysis>
  <p>
    The relation <@m>y_t = \beta' x_t + u_t</@m> can be estimated with no model of the short run. If <@m>u_t</@m> has less memory than
    <@m>x_t</@m>, it matters least at the lowest frequencies, so <@cite "robinson-1994-annals"/> regresses on the first <@m>m</@m> alone.
    A correlation of <@m>u_t</@m> with <@m>x_t</@m> still biases that slope. The fully modified estimate of
    <@cite "nielsen-frederiksen-2011"/> measures the bias at the frequencies up to <@m>T^{0.8}</@m>, and removes it.
    <#if any(analysis.cells, "beta.lower.calibrated", "beta.1.lower.calibrated")>
      Their asymptotic interval is too narrow, so ours inverts a likelihood ratio. Over <@m>T^{0.7}</@m> frequencies, it regresses
      <@m>(1 - \phi L) \Delta^\delta y_t</@m> on <@m>x_t</@m>, filtered alike, and on the shocks of <@m>x_t</@m> and their first lag,
      with <@m>\delta</@m>, <@m>\phi</@m> and the memory of <@m>x_t</@m> profiled out.
    </#if>
  </p>
</#macro>

<#function bounded cells><#return having(cells, "shown.beta.lower", "shown.beta.1.lower")></#function>

<#function outside cells slope>
  <#return below(having(cells, slope), slope, "shown.beta.lower") + above(having(cells, slope), slope, "shown.beta.upper")>
</#function>

<#macro findings analysis>
  <p>
    The estimates are in <@refs analysis/>. <@restate analysis/>
    <#local single = having(analysis.cells, "shown.beta.lower")>
    <#if (outside(single, "beta") + outside(single, "fm.beta"))?has_content>
      An estimate can lie outside the interval, which allows for more of the bias and weighs more frequencies.
    </#if>
    <#local denied = rejecting(having(having((analyses.fcvar.cells)![], "derived.tests_unit_slope"), "shown.lr.p"), "lr.p")>
    <#if matching(atLeast(atMost(single, "shown.beta.lower", 1), "shown.beta.upper", 1), denied, "sample", "system")?has_content>
      The FCVAR can reject that slope because it assumes more about the memory and the short run.
    </#if>
    <#if conflicts.answeredAs(bounded(analysis.cells), "cointegrated", ["no", "unclear"])?has_content>
      An interval takes the relation for granted, though the answer on cointegration does not establish one.
    <#elseif conflicts.answeredAs(except(analysis.cells, bounded(analysis.cells)), "cointegrated", "yes")?has_content>
      A relation can be established, as in the answer on cointegration, and yet be too weak to bound its slopes.
    </#if>
  </p>
</#macro>

<#macro summary analysis>
  <#list having(analysis.entries, "cells") as entry>
    <#local cells = entry.cells modified = having(cells, "fm.beta") places = firsts(grouped(cells, "sample"))>
    <#local known = bounded(places) single = having(known, "beta")>
    <#if every(cells, "beta")>
      By narrow-band least squares${ofEntry(cells, analysis)}, the slope ${span(cells, "beta", decimals)}<#if modified?has_content>, and
      when fully modified it ${span(modified, "fm.beta", decimals)}</#if>.
    </#if>
    <#if single?has_content>
      <#local one = atLeast(atMost(single, "shown.beta.lower", 1), "shown.beta.upper", 1)>
      The 95% interval<#if places?size == 1>, ${num(single[0].shown["beta.lower"])} to ${num(single[0].shown["beta.upper"])},</#if>
      ${tally(one, single, "includes a slope of 1", "rules out a slope of 1")}.
    <#elseif known?has_content>
      <#local slopes = 1..<cells[0].dimension>
      By narrow-band least squares${ofEntry(cells, analysis)},
      <#list slopes as i>
        <#local clear = above(known, "shown.beta.${i?c}.lower", 0) + below(known, "shown.beta.${i?c}.upper", 0)>
        ${i?is_first?then("the 95% interval", "that")} for ${lookUp(cells[0].system, cells[0].labels)[i]}
        ${tally(clear, known, "rules out zero", "includes zero")}<#sep>${joint(i?index, slopes?size)}</#list>.
    </#if>
    <#local open = having(places, "withheld")>
    <#if open?has_content>
      The narrow-band regression${ofEntry(cells, analysis)} ${tally(open, places, "may be spurious", "")}, and so gets no interval.
    </#if>
  </#list>
</#macro>
