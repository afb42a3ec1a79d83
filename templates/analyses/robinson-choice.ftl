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
    <#if having(analysis.cells, "cycle.p")?has_content>A second pole is therefore chosen only if it is a peak, and a bootstrap test that
    repeats the search finds a cycle at 5%.</#if>
  </p>
</#macro>

<#macro findings analysis>
  <#local chosen = where(analysis.cells, "spec", "chosen")>
  <p>The best of each family is in <@refs analysis/>. <@restate analysis/></p>
  <#list chosen as cell>
    <p>
      For <@model.name cell chosen/><#if cell.words["break"]??>, with <@m>b</@m> the observation of ${cell.words["break"]},</#if>
      the model is
    </p>
    <@equation>${cell.words.equation}</@equation>
  </#list>
  <#list except(distinct(chosen, "cautions"), distinct(chosen, "unreliable"))>
    <p><#items as reason>For <@model.names where(chosen, "cautions", reason), chosen/>, ${reason}. </#items></p>
  </#list>
</#macro>

<#function quoted analysis><#return where(analysis.cells, "spec", "chosen")></#function>

<#macro summary analysis>
  <#local chosen = where(analysis.cells, "spec", "chosen")>
  <#local kinds = having([
    {"cells": where(chosen, "poles", 1), "words": "no cycle"},
    {"cells": above(where(chosen, "poles", 2), "d2", 0), "words": "a cycle"},
    {"cells": atMost(where(chosen, "poles", 2), "d2", 0), "words": "a spectral trough in place of a cycle"}], "cells")>
  <#local broken = having(chosen, "break") withheld = where(analysis.undecided, "spec", "chosen")>
  <#list kinds>
    The best model of trend and cycle has <#items as kind>${kind.words} for <@model.names kind.cells chosen/>${fromData(kind.cells)}<#sep>,
    <#if kind?index == kinds?size - 2>and </#if></#items><#rt>
    <#lt><#if withheld?has_content>, and there is no verdict for <@model.names withheld, chosen + withheld/></#if>.
    <#if broken?has_content>Its trend is broken for <@model.names broken chosen/>, though that is no test of a break.</#if>
    <#-- What is unreliable follows this summary with its reason. -->
    <#local doubted = lacking(having(chosen, "derived.doubtful"), "unreliable")>
    <#if doubted?has_content>Its fit is doubtful<#if doubted?size lt chosen?size> for <@model.names doubted chosen/></#if>.</#if>
  </#list>
</#macro>

<#macro conclusion analysis>
  <#local chosen = where(analysis.cells, "spec", "chosen") without = having(where(chosen, "poles", 1), "cycle.p")>
  <#local tempted = without?filter(cell -> prefersTwoPoles(matching(having(having(analysis.cells, "sic"), "poles"), cell, "entry", "sample", "series")))>
  <#if tempted?has_content>
    For <@model.names tempted chosen/> a model with two poles has the least SIC, but
    the criterion does not charge for the search over periods. Once that is allowed for, no cycle is found.
  </#if>
  <#local outweighed = where(chosen, "outweighed", 1)>
  <#if outweighed?has_content>
    For <@model.names outweighed chosen/>, three changes outweigh all the others together, so any model of these series
    rests on a few observations.
  </#if>
</#macro>

<#function prefersTwoPoles cells><#return cells?has_content && cells?sort_by(["v", "sic"])[0].v.poles == 2></#function>
