<#include "../panel-sources.ftl">
<#assign heading = "Residual-based tests of fractional cointegration" headline = true>

<#macro method analysis>
  <p>Does a regressor account for the long memory of a series, or of a panel of them? In the regression</p>
  <@equation>y_{it} = \mu_i + \beta x_{it} + u_{it}, \qquad x_{it} \sim I(d), \quad u_{it} \sim I(\gamma),</@equation>
  <p>
    unit <@m>i</@m> has the level <@m>\mu_i</@m>, the regressor has memory <@m>d</@m>, and the error has memory <@m>\gamma</@m>.
    There is fractional cointegration if <@m>\gamma &lt; d</@m>, and the null hypothesis is <@m>\gamma = d</@m>.
    <@cite "wang-wang-chan-2015"/> test it for one unit with <@m>F_w</@m>, and <@cite "olaniran-2024"/> for a panel with
    <@m>M_w</@m>. Both compare
  </p>
  <@equation>\frac{\sum_{i,t} \Delta^{\hat\gamma} x_{it}}{\sqrt{\sum_{i,t} (\Delta^{\hat d} x_{it})^2}}</@equation>
  <p>
    with the standard normal distribution. That needs a regressor of mean zero, since any other level enters the sum, and
    regressors that are independent across units: one that is common to <@m>n</@m> units multiplies the variance by
    <@m>n</@m>. Demeaning <@m>x</@m> cures the first fault, but leaves a test that seldom rejects unless the gap between
    <@m>d</@m> and <@m>\gamma</@m> is wide.
  </p>
  <p>
    The statistic grows with <@m>\hat d - \hat\gamma</@m>, so we use a test of our own, of that difference itself,
    which no level can move. Its distribution comes from a wild bootstrap under the null hypothesis, which gives all shocks
    of a date the same random sign and so keeps the dependence between units. The published tests assume that
    short-run dynamics do not reach the frequencies used.
    <#if any(analysis.cells, "bootstrap.p.calibrated")>Ours allows for an autoregression in each series.</#if>
  </p>
</#macro>

<#function tested cells><#return having(having(cells, "gap"), "series")></#function>

<#-- The cells of each entry and sample in which a unit was tested. -->
<#function groupsOf analysis><#return partition(tested(analysis.cells), analysis.cells, "entry", "sample").any></#function>

<#-- "for A and B, but not for C", by the named p-value. -->
<#macro among units p>
  <#local yes = rejecting(units, p) no = except(units, yes)>
  <#local unit = (units?size < units[0].dimension)?then("unit that could be tested", "unit")>
  <#if units?size == 1>${yes?has_content?then("finds", "does not find")} cointegration for <em>${units[0].label}</em><#t>
  <#elseif !no?has_content>finds cointegration for every ${unit}<#t>
  <#elseif !yes?has_content>does not find cointegration for any ${unit}<#t>
  <#elseif (yes?size > no?size)>finds cointegration for every ${unit} but <@names no/><#t>
  <#else>finds cointegration for ${share(yes?size, units?size, "unit")} (<@names yes/>)<#t>
  </#if>
</#macro>

<#macro names cells><em>${listed(valuesOf(cells, "label"))}</em></#macro>

<#macro lead cells>
  <#local units = tested(cells) panels = where(cells, "spec", "panel")>
  <#if (samples > 1)>In ${cells[0].sample}, the<#else>The</#if> ${firstPage?then("residual-based ", "")}bootstrap
  test<#if cells[0].entry != ""> (${cells[0].entry})</#if>
  <@among units "bootstrap.p"/>.
  <#list panels as panel>
    For the panel, with one <@m>\beta</@m>, it ${significant(panel, "bootstrap.p")?then("rejects", "does not reject")} the
    hypothesis of no cointegration.
  </#list>
</#macro>

<#macro findings analysis>
  <p>
    The bootstrap tests are in <@refs analysis/>, and the published statistics in <@refs analysis "printed"/>. Verdicts are
    at the 5% level, with no allowance for the number of tests.
  </p>
  <#list groupsOf(analysis) as cells>
    <#local units = tested(cells)>
    <p>
      <#if !(opened[analysis.name]!false) || groupsOf(analysis)?size gt 1><@lead cells/></#if>
      <#list lacking(where(cells, "spec", "equality"), "series") as equality>
        The test of <@cite "nielsen-shimotsu-2007"/>, which stands in for the one that <@cite "olaniran-2024"/> use,
        <#if significant(equality)>rejects a common <@m>d</@m> for all units, although pooling them assumes one.
        <#else>does not reject a common <@m>d</@m> for all units.</#if>
      </#list>
    </p>
    <p>
      The level of the regressor can inflate the published statistics, so their rejections alone do not show cointegration.
      <@m>F_w</@m> <@among units "p"/>; with the regressor demeaned it
      <@among units "demeaned.p"/>. <@m>M_w</@m> as printed <@among units "mw.p"/>.
      <#list where(cells, "spec", "panel") as panel>
        It ${significant(panel, "mw.p")?then("finds", "does not find")} cointegration in the panel.
        <#if (panel.v["mw.beta"] - panel.v.beta)?abs gt 0.1 * panel.v.beta?abs>
          Demeaning only <@m>y</@m>, as it does, moves <@m>\hat\beta</@m> from ${num(panel.v.beta, 2)} to
          ${num(panel.v["mw.beta"], 2)}.
        </#if>
      </#list>
      <#list where(cells, "spec", "pooled") as pooled>
        The pooled <@m>F_w</@m>, on the units laid end to end, ${significant(pooled)?then("finds", "does not find")}
        cointegration.
        <#if significant(pooled)>The regressor’s level inflates it too, unless wide differences between the units’ levels take away its power.
        <#else>But it takes differences between the units’ levels for memory, and can lose all power.</#if>
      </#list>
    </p>
  </#list>
</#macro>

<#macro summary analysis>
  <#local groups = groupsOf(analysis)>
  <#if (groups?size > 3)>
    <#local units = tested(analysis.cells)>
    The residual-based bootstrap test finds cointegration for ${rejecting(units, "bootstrap.p")?size} of
    ${units?size} pairs.
  <#else>
    <#list groups as cells><@lead cells/></#list>
  </#if>
  <#if !every(rejecting(having(analysis.cells, "gap"), "p", "mw.p"), "rejects.bootstrap.p")>
    Published statistics, which the level of the regressor can inflate, find cointegration in cases where the bootstrap test finds none.
  </#if>
</#macro>

<#macro conclusion analysis>
  <#local groups = groupsOf(analysis)>
  <#if groups?size != 1><#return></#if>
  <#local units = tested(groups[0]) hits = rejecting(units, "bootstrap.p")>
  <#local regressor = (units[0].options.regressor?size == 1)?then(lookUp(units[0].options.regressor, units[0].labels)[0], "the regressor")>
  <#if !hits?has_content>
    There is no evidence that ${regressor}${fromData(units)} accounts for the long memory of ${(units?size == 1)?then(units[0].label, "any unit")}.
  <#else>
    ${regressor?cap_first}${fromData(units)} appears to account for at least part of the long memory of <#if hits?size == units?size && units?size gt 1>every
    unit.<#else><@names hits/><#if hits?size lt units?size>. For the other units that is not shown</#if>.</#if>
  </#if>
  <#if hits?size == 1 && units?size * hits[0].shown["bootstrap.p"] gt significance_level>
    One such result in ${spelt(units?size)} tests could be chance.
  </#if>
  <#if rejecting(lacking(where(groups[0], "spec", "equality"), "series"))?has_content>
    The units differ in memory, so their own tests say more than that of the panel.
  </#if>
  <#if rejecting(units, "p")?size gt rejecting(units, "demeaned.p")?size>
    ${rejecting(units, "demeaned.p")?has_content?then("Some of what", "What")} the published statistic finds goes when the regressor’s
    mean is removed, though that can also take away its power.
  </#if>
</#macro>
