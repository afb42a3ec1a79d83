<#import "../robinson-model.ftl" as model>
<#assign heading = "Choice of trend and cycle" references = {
  "box-pierce-1970": {"authors": "Box and Pierce", "year": "1970", "names": "Box, G. E. P. and D. A. Pierce",
    "title": "Distribution of residual autocorrelations in autoregressive-integrated moving average time series models",
    "venue": "Journal of the American Statistical Association", "pages": "65, 1509–1526"}
}>

<#macro method analysis>
  <p>
    Which model describes a series best? The candidates fall into families by their number of poles and by whether the trend
    breaks. Within each, preference goes first to models whose residuals pass the tests of <@cite "box-pierce-1970"/> and
    <@cite "ljung-box-1978"/>, then to those that a likelihood ratio does not reject, and then to the lowest of the criteria
  </p>
  <@equation>\mathrm{AIC} = -2 \log L + 2k \qquad \mathrm{or} \qquad \mathrm{SIC} = -2 \log L + k \log T.</@equation>
  <p>
    The same order of preference then picks among the families. <@m>L</@m> is the Gaussian likelihood at the estimates, and
    <@m>k</@m> counts the parameters, a period as one. No likelihood ratio compares one pole with two, because the period is
    not identified when <@m>d_2 = 0</@m>. Neither criterion charges for the search over periods, so both lean towards two poles.
  </p>
</#macro>

<#macro findings analysis>
  <#local chosen = analysis.cells?filter(cell -> cell.spec == "chosen")>
  <p>The best of each family is in <@refs analysis/>. <@restate analysis/></p>
  <#list chosen as cell>
    <p>
      For <@model.name cell chosen/><#if cell.words["break"]??>, with <@m>b</@m> the observation of ${cell.words["break"]},</#if>
      the model is
    </p>
    <@equation>${cell.words.equation}</@equation>
    </#list>
  <#local doubts = {}>
  <#list chosen as cell><#list cell.cautions as reason><#local doubts += {reason: (doubts[reason]![]) + [cell]}></#list></#list>
  <#list doubts><p><#items as reason, cells>For <@model.names cells chosen/>, ${reason}. </#items></p></#list>
</#macro>

<#macro summary analysis>
  <#local chosen = analysis.cells?filter(cell -> cell.spec == "chosen")>
  <#local kinds = [
    [chosen?filter(cell -> cell.v.poles == 1), "no cycle"],
    [chosen?filter(cell -> cell.v.poles == 2 && cell.v.d2 gt 0), "a cycle"],
    [chosen?filter(cell -> cell.v.poles == 2 && cell.v.d2 lte 0), "a spectral trough in place of a cycle"]]
    ?filter(kind -> kind[0]?has_content)>
  <#local broken = chosen?filter(cell -> cell.v["break"]??)>
  <#list kinds>
    The best model of trend and cycle has <#items as kind>${kind[1]} for <@model.names kind[0] chosen/><#sep>,
    <#if kind?index == kinds?size - 2>and </#if></#items>.
    <#-- What makes a cell unreliable follows these sentences anyway. -->
    <#local doubted = chosen?filter(cell -> cell.cautions?size gt cell.unreliable?size)>
    <#local same = doubted?size == broken?size && doubted?filter(cell -> cell.v["break"]??)?size == broken?size>
    <#if broken?has_content>Its trend breaks<#if same>, and its fit is doubtful,</#if> for <@model.names broken chosen/>.</#if>
    <#if doubted?has_content && !same>Its fit is doubtful<#if doubted?size lt chosen?size> for
    <@model.names doubted chosen/></#if>.</#if>
  </#list>
</#macro>
